/* Neutral solutes as their gas and a term of hydration: Akinfiev & Diamond (2003). */
#ifndef REACTION_THERMO_HYDRATION_H
#define REACTION_THERMO_HYDRATION_H

#include "reaction/species/species.h"
#include "reaction/thermo/state_set.h"

/* Turns the properties of the solute's gas into its own. The set needs water, but no dielectric constant. */
void supcrtne_hydration_add(const species *s, const thermo_model *model, const state_set *set,
                            const thermo_arrays *out);

#endif
