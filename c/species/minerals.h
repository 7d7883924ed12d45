/* Minerals and gases. heating_thermo comes first, and the others add to its results. */
#ifndef SPECIES_MINERALS_H
#define SPECIES_MINERALS_H

#include "species/species.h"
#include "species/states.h"

/* Sets G, S and Cp at 1 bar from the heat capacity alone, without latent heats; V is the record's. */
void heating_thermo(const species *s, const state_set *set, const thermo_arrays *out);

/* Helgeson et al. (1978): latent heats and pressure. */
void maier_kelley_add(const species *s, mineral_variant variant, const state_set *set,
                      const thermo_arrays *out);

/* Their quartz and coesite, whose volumes change with T and P. */
void quartz_add(const species *s, mineral_variant variant, const state_set *set, const thermo_arrays *out);

/* Holland & Powell (2011): the Tait volume, and Landau or Bragg-Williams ordering. */
void tait_add(const species *s, mineral_variant variant, const state_set *set, const thermo_arrays *out);
void ordering_add(const species *s, mineral_variant variant, const state_set *set, const thermo_arrays *out);

/* A transition's line, in K and bar. Its pressure needs a slope. */
double transition_temperature(const species_transition *transition, double P);
double transition_pressure(const species_transition *transition, double T);

/* How many transitions a mineral has passed. On a line the low phase holds. */
int mineral_phase(const species *s, double T, double P);

/* Joules in a cm3 bar. */
static inline double joules_per_volume(mineral_variant variant)
{
    return variant == MINERALS_ORIGINAL ? 0.023901488 * SPECIES_CALORIE : 0.1;
}

#endif
