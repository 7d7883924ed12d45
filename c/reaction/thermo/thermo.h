/* Standard properties of a species, water included, across a set of states:
 *
 *     supcrtne_thermo_model_init(&model, &water, MINERALS_CONSISTENT);
 *     state_set *set = supcrtne_state_set_new(n, NEEDS_WATER | NEEDS_SOLVENT | NEEDS_STEAM);
 *     supcrtne_state_set_fill(set, &model, requests, n);
 *     supcrtne_thermo_arrays_new(&out, n);
 *     supcrtne_species_thermo(s, &model, set, &out);
 *     unsigned usable = supcrtne_species_known(s, &model, set, i);
 */
#ifndef REACTION_THERMO_THERMO_H
#define REACTION_THERMO_THERMO_H

#include "reaction/species/species.h"
#include "reaction/thermo/linear_kernel.h"
#include "reaction/thermo/state_fill.h"

/* The NEEDS_ bits that a set must have for this species. */
unsigned supcrtne_species_needs(const species *s);

/* False for a row of the model DEW in any other water, where it has no values. */
static inline bool species_suits_water(const species *s, const thermo_model *model)
{
    return !s->row.dew_only ||
           (model->water.eos == H2O95_EOS_ZD2005 && model->water.dielectric == H2O95_DIELECTRIC_DEW);
}

/* Apparent G and H of formation, S, V and Cp at every state of the set. A value is NaN where the equations
 * fail, but is computed beyond their stated range, and with zeros for what the record lacks. */
void supcrtne_species_thermo(const species *s, const thermo_model *model, const state_set *set,
                             const thermo_arrays *out);

/* Whether the species can be a part of a linear sum; and adding one that can. */
bool supcrtne_species_is_linear(const species *s, mineral_variant variant);
void supcrtne_species_add(linear_sum *sum, const species *s, double coefficient, mineral_variant variant);

/* The properties that the record has the data for at a state. */
unsigned supcrtne_species_recorded(const species *s, double T_K, double P_bar);

bool supcrtne_species_is_charged(const species *s, mineral_variant variant);

/* The properties that may be used at state i, by all of the above and by water's status. */
unsigned supcrtne_species_known(const species *s, const thermo_model *model, const state_set *set, size_t i);

#endif
