/* HKF parameters belong to the dielectric model that they were fitted with. This finds what log K would be
 * under that model, where another is in use. */
#ifndef SPECIES_FITTED_WATER_H
#define SPECIES_FITTED_WATER_H

#include "species/reaction.h"
#include "species/states.h"

/* A greater change in log K is remarked on. */
#define FITTED_WATER_TOLERANCE 0.1

enum {
    NO_DIELECTRIC = -1
};

/* The model of the first solute that was fitted with another than the one in use, or else NO_DIELECTRIC. */
int fitted_water_dielectric(const reaction *r, const thermo_model *model);

/* What dG of the reaction at state i would gain under that model, in J/mol; NaN beyond the range of its
 * solutes. The set has needs_born_of(dielectric), and the state is within the range of the model in use. */
double fitted_water_shift(const reaction *r, const thermo_model *model, int dielectric, const state_set *set,
                          size_t i);

#endif
