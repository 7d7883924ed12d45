/* The master species of an export: those that stand for an element or for one of its oxidation states. */
#ifndef FORMATS_EXPORT_MASTERS_H
#define FORMATS_EXPORT_MASTERS_H

#include "formats/export/export.h"

/* Chooses the basis species, and those of the measured states, among the entries that are still in. */
bool export_choose_masters(export_plan *plan, failure *why);

/* Gives a master species to each other oxidation state that the remaining solutes have. */
void export_add_further_states(export_plan *plan);

#endif
