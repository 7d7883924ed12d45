/* The master species of an export: those that stand for an element or for one of its oxidation states. */
#ifndef REACTION_EXPORT_MASTERS_H
#define REACTION_EXPORT_MASTERS_H

#include "reaction/export/export.h"

/* Chooses the basis species, and those of the measured states, among the entries that are still in. */
bool supcrtne_export_choose_masters(export_plan *plan, failure *why);

/* Gives a master species to each other oxidation state that the remaining solutes have. */
void supcrtne_export_add_further_states(export_plan *plan);

#endif
