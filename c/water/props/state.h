/* The property code as plain functions, for one state. */
#ifndef WATER_PROPS_STATE_H
#define WATER_PROPS_STATE_H

#include "h2o95.h"
#include "numerics/kernel.h"
#include "water/props/potential.h"

typedef struct {
    double T_min, T_max; /* K */
    double P_min, P_max; /* MPa */
} state_box;

/* Sets all of h2o95_state.value: what options->skip leaves out is NaN. */
typedef void derive_state_kernel(const h2o95_options *options, double molar_mass, const potential *phi,
                                 double P, double *value);
KERNEL_DECLARE(derive_state_kernel, h2o95_derive_state);

/* The same for two phases of one fluid at once, in little more than the time of one. */
typedef void derive_pair_kernel(const h2o95_options *options, double molar_mass,
                                const single_potential *first, const single_potential *second, double P,
                                double *first_value, double *second_value);
KERNEL_DECLARE(derive_pair_kernel, h2o95_derive_pair);

/* Replaces by their limits the values that diverge at a critical point. That of an analytic equation has a
 * finite cv and speed of sound. */
void h2o95_critical_limits(bool analytic, double *value);

/* H2O95_VAPOUR_FRACTION of a single phase. */
LANE_INLINE lane phase_vapour_fraction(lane phase)
{
    return lane_select(phase == (double)H2O95_PHASE_LIQUID, lane_of(0),
                       lane_select(phase == (double)H2O95_PHASE_VAPOUR, lane_of(1), lane_of(NAN)));
}

/* Whether an ice is the stable phase of water. */
bool h2o95_is_ice(double T, double P);

#endif
