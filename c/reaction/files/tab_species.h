/* The part of a table file that lists a reaction's species and their data. */
#ifndef REACTION_FILES_TAB_SPECIES_H
#define REACTION_FILES_TAB_SPECIES_H

#include "reaction/calc/evaluator.h"
#include "reaction/files/tab_run.h"
#include "text/sink.h"

/* The evaluator has just given the reaction at 25 C and 1 bar. */
void supcrtne_tab_species(sink *out, const tab_run *run, const reaction *r, evaluator *at_25C);

#endif
