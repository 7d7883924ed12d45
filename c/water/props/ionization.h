/* The ionization constant of water on the molality scale: IAPWS R11-24. */
#ifndef WATER_PROPS_IONIZATION_H
#define WATER_PROPS_IONIZATION_H

#include "numerics/lane.h"
#include "water/props/constants.h"

LANE_INLINE lane_mask ionization_covers(lane T, lane P, lane rho)
{
    return lane_within(T, ZERO_CELSIUS, 1273.15) & lane_at_most(P, 1000) & (rho <= 1250);
}

LANE_INLINE lane ionization_pKw(lane over_T, lane rho)
{
    static const double ideal_gas[4] = {0.61415, 48251.33, -67707.93, 10102100};
    const double alpha0 = -0.702132, alpha1 = 8681.05, alpha2 = -24145.1;
    const double beta0 = 0.813876, beta1 = -51.4471, beta2 = -0.469920;
    lane D = 1e-3 * rho;
    lane Z = D * lane_exp(alpha0 + over_T * (alpha1 + alpha2 * over_T * lane_pow(D, 2.0 / 3)));
    lane hydration = M_LOG10E * lane_log(1 + Z) - Z / (1 + Z) * D * (beta0 + beta1 * over_T + beta2 * D);
    return lane_polynomial(over_T, ideal_gas, 4) - 12 * hydration + 2 * log10(1e-3 * IAPWS95_MOLAR_MASS);
}

#endif
