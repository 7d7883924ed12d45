/* The part of a table file that lists a reaction's species and their data. */
#ifndef FORMATS_TAB_SPECIES_H
#define FORMATS_TAB_SPECIES_H

#include "formats/tab_run.h"
#include "species/probe.h"

/* The probe holds the reaction at 25 C and 1 bar. */
void tab_species(FILE *stream, const tab_run *run, const probe *at_25C);

#endif
