/* HKF parameters belong to the dielectric model that they were fitted with. This finds what log K would be
 * under that model, where another is in use. */
#ifndef REACTION_CALC_FITTED_WATER_H
#define REACTION_CALC_FITTED_WATER_H

#include "reaction/calc/reaction.h"
#include "reaction/thermo/state_set.h"

/* A greater change in log K is remarked on. */
#define FITTED_WATER_TOLERANCE 0.1

enum {
    NO_DIELECTRIC = -1
};

/* What holds for a reaction at every state. */
typedef struct fitted_water {
    int dielectric; /* of the first solute that was fitted with another than the one in use; or NO_DIELECTRIC
                     */
    double omega_r; /* the reaction's Born coefficient at 25 C and 1 bar */
    double omega_slope; /* the sum of its solutes' supcrtne_hkf_omega_slope_bound */
} fitted_water;

fitted_water supcrtne_fitted_water_of(const reaction *r, const thermo_model *model);

/* What log K at state i would gain under that model, if that is more than the tolerance; otherwise 0, as also
 * beyond the range of that model's solutes. The set has needs_born_of the model, and the state is within the
 * range of the one in use. */
double supcrtne_fitted_water_shift(const fitted_water *fitted, const reaction *r, const thermo_model *model,
                                   const state_set *set, size_t i);

#endif
