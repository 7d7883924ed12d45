/* The tables of coefficients in a table file. */
#ifndef FORMATS_TAB_PARAMETERS_H
#define FORMATS_TAB_PARAMETERS_H

#include "formats/fields.h"
#include "formats/tab_run.h"

#define TAB_NAME_HEADING "       NAME            "
#define TAB_NAME_RULE "  --------------------"

/* Writes those that the reaction's species of one kind have. */
void tab_parameters(FILE *stream, const tab_run *run, const reaction *r, species_kind kind);

/* A name in columns 3 to 22, and the rest of the line after it. */
void tab_named_line(FILE *stream, const char *name, const field_line *line);

#endif
