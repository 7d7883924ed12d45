/* The static dielectric constant of Johnson & Norton (1991), Am. J. Sci. 291, 541, with which the HKF
 * parameters of the slop databases were fitted. */
#ifndef WATER_PROPS_JN91_H
#define WATER_PROPS_JN91_H

#include "numerics/conversions.h"
#include "water/props/partials.h"

LANE_INLINE lane_mask jn91_covers(lane T, lane P)
{
    return lane_within(T, ZERO_CELSIUS, 1273.15) & lane_at_most(P, 500);
}

/* eps = 1 + sum of a D^i t^j, with D in g/cm3 and t = T/298.15. The coefficients are floats on purpose:
 * SUPCRT92 holds them in single precision, and its reference Born values are those of the rounded set. */
LANE_INLINE partials jn91_dielectric(lane T, lane rho, lane P)
{
    (void)P;
    static const struct {
        int i, j;
        float a;
    } term[10] = {
        /* clang-format off */
        {1, -1,   14.70333593F},
        {2, -1,  212.8462733F},
        {2,  0, -115.4445173F},
        {2,  1,   19.55210915F},
        {3, -1,  -83.30347980F},
        {3,  1,   32.13240048F},
        {3,  2,   -6.694098645F},
        {4, -2,  -37.86202045F},
        {4, -1,   68.87359646F},
        {4,  0,  -27.29401652F},
        /* clang-format on */
    };
    lane over_T = 1 / T, over_rho = 1 / rho, D[5], up[3], down[3];
    lane_powers(1e-3 * rho, D, 4);
    lane_powers(T * (1 / 298.15), up, 2);
    lane_powers(298.15 * over_T, down, 2);
    partials eps = {.f = lane_of(1)};
    LANE_UNROLL
    for (int h = 0; h < 10; h++) {
        const int j = term[h].j;
        const double a = term[h].a, i = term[h].i;
        lane power = D[term[h].i] * (j < 0 ? down[-j] : up[j]);
        eps.f += a * power;
        eps.r += a * i * power;
        eps.rr += a * i * (i - 1) * power;
        eps.T += a * j * power;
        eps.Tr += a * i * j * power;
        eps.TT += a * j * (j - 1) * power;
    }
    return partials_unscaled(eps, over_T, over_rho);
}

#endif
