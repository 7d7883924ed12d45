/* Minerals and gases. supcrtne_heating_thermo comes first, and the others add to its results. */
#ifndef REACTION_THERMO_MINERALS_H
#define REACTION_THERMO_MINERALS_H

#include "reaction/species/species.h"
#include "reaction/thermo/state_set.h"

/* Sets G, S and Cp at 1 bar from the heat capacity alone, without latent heats; V is the record's. */
typedef void heating_kernel(const species *s, const state_set *set, const thermo_arrays *out);
KERNEL_DECLARE(heating_kernel, supcrtne_heating_thermo);

typedef void mineral_kernel(const species *s, mineral_variant variant, const state_set *set,
                            const thermo_arrays *out);

/* Helgeson et al. (1978): latent heats and pressure; and the same for state i alone. */
KERNEL_DECLARE(mineral_kernel, supcrtne_maier_kelley_add);
void supcrtne_maier_kelley_add_at(const species *s, mineral_variant variant, const state_set *set, size_t i,
                                  const thermo_arrays *out);

/* Their quartz and coesite, whose volumes change with T and P. */
KERNEL_DECLARE(mineral_kernel, supcrtne_quartz_add);

/* Holland & Powell (2011): the Tait volume with any Landau ordering; and Bragg-Williams ordering. */
KERNEL_DECLARE(mineral_kernel, supcrtne_tait_add);
KERNEL_DECLARE(mineral_kernel, supcrtne_bragg_williams_add);

/* ---- The models of CSV databases, which need no supcrtne_heating_thermo ---- */

typedef struct thermo_values {
    double G, H, S, V, Cp;
} thermo_values;

/* MODEL_CGL. It sets H too, which each polymorph has of its own. */
void supcrtne_cgl_thermo(const species *s, const state_set *set, const thermo_arrays *out);

/* The record that holds at a state: s, or one of s->above. */
const species *supcrtne_cgl_polymorph(const species *s, double T, double P);

/* The values of that one row at 1 bar, whatever its transitions. */
thermo_values supcrtne_cgl_at(const species *s, double T);

/* MODEL_BERMAN. Sets G, S, V and Cp. */
KERNEL_DECLARE(heating_kernel, supcrtne_berman_thermo);

/* ---- Transitions ---- */

/* A transition's line, in K and bar. Its pressure needs a slope. */
double supcrtne_transition_temperature(const species_transition *transition, double P);
double supcrtne_transition_pressure(const species_transition *transition, double T);

/* How many transitions a mineral has passed. On a line the low phase holds. */
int supcrtne_mineral_phase(const species *s, double T, double P);

/* Joules in a cm3 bar. SUPCRT92's factor is 4e-5 too great. */
static inline double joules_per_volume(mineral_variant variant)
{
    return variant == MINERALS_ORIGINAL ? 0.023901488 * JOULES_PER_CALORIE : 0.1;
}

#endif
