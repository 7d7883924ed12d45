/* The tables of coefficients in a table file. */
#ifndef REACTION_FILES_TAB_PARAMETERS_H
#define REACTION_FILES_TAB_PARAMETERS_H

#include "reaction/files/tab_run.h"
#include "text/fields.h"
#include "text/sink.h"

#define TAB_NAME_HEADING "       NAME            "
#define TAB_NAME_RULE "  --------------------"

/* Writes those that the reaction's species of one kind have. */
void supcrtne_tab_parameters(sink *out, const tab_run *run, const reaction *r, species_kind kind);

/* A name in columns 3 to 22, and the rest of the line after it. */
void supcrtne_tab_named_line(sink *out, const char *name, const field_line *line);

#endif
