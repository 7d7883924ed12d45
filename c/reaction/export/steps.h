/* The steps that make a plan, in their order. Each works on the entries that are still in. One that runs out
 * of memory stops, and leaves the plan's pool failed. */
#ifndef REACTION_EXPORT_STEPS_H
#define REACTION_EXPORT_STEPS_H

#include "reaction/export/plan.h"

/* masters.c: chooses the basis species, and those of the measured oxidation states. */
bool supcrtne_export_choose_masters(export_plan *plan, failure *why);

/* Gives a master species to each other oxidation state that the solutes have. */
void supcrtne_export_add_further_states(export_plan *plan);

/* dissociation.c: sets the terms of the reactions, and makes auxiliary species of the solutes that would need
 * O2. Every element must have its basis species. */
void supcrtne_export_make_reactions(export_plan *plan);

/* chain.c: rewrites the reactions of the rarer auxiliary species in terms of the commonly measured ones. The
 * depth of a reaction is 0 if it has only basis species, and else one more than that of its deepest term. */
void supcrtne_export_chain(export_plan *plan);
int supcrtne_export_chain_depth(const export_entry *entry);

/* spelling.c: names the entries. */
void supcrtne_export_spell(export_plan *plan);

/* The length of the species' name, if no other species has the same. */
size_t supcrtne_export_usual_length(const export_target *target, const species *s);

#endif
