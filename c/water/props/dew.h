/* The dielectric constant of the Deep Earth Water model (Sverjensky, Harrison & Azzolini 2014). */
#ifndef WATER_PROPS_DEW_H
#define WATER_PROPS_DEW_H

#include "water/props/constants.h"
#include "water/props/fernandez97.h"

LANE_INLINE lane_mask dew_covers(lane T, lane P)
{
    return lane_within(T, DEW_LEAST_T, DEW_MOST_T) & lane_within(P, DEW_LEAST_P, DEW_MOST_P);
}

/* eps = exp(b) D^a, with D in g/cm3, and a and b each linear in t and sqrt(t), for t in Celsius. */
LANE_INLINE partials dew_power_law(lane T, lane rho)
{
    static const double a[] = {0.754875480393944, 6.81028783422197e-2, -1.57637700752506e-3};
    static const double b[] = {4.74797272182151, -6.87161761831994e-2, -8.01665106535394e-5};
    lane t = T - ZERO_CELSIUS, sqrt_t = lane_sqrt(t), ln_D = lane_log(1e-3 * rho), over_rho = 1 / rho;
    lane power = lane_polynomial(sqrt_t, a, 3), power_T = a[2] + 0.5 * a[1] / sqrt_t;
    lane of_sqrt_t = 0.5 * (b[1] + a[1] * ln_D) / sqrt_t, ln_T = b[2] + a[2] * ln_D + of_sqrt_t;
    lane eps = lane_exp(lane_polynomial(sqrt_t, b, 3) + power * ln_D);
    return (partials){.f = eps,
                      .T = eps * ln_T,
                      .r = eps * power * over_rho,
                      .TT = eps * (ln_T * ln_T - 0.5 * of_sqrt_t / t),
                      .Tr = eps * (power * ln_T + power_T) * over_rho,
                      .rr = eps * power * (power - 1) * over_rho * over_rho};
}

/* The power law is 4% high at 25 C and falls below 1 in steam, so Fernandez et al. stand in below its range.
 * It is kept out of line, so that the default model's kernels do not grow. */
static __attribute__((noinline, unused)) partials dew_dielectric(lane T, lane rho, lane P)
{
    lane_mask deep = (T >= DEW_LEAST_T * (1 - 1e-12)) & (P >= DEW_LEAST_P * (1 - 1e-12));
    partials own =
        dew_power_law(lane_max(T, lane_of(DEW_LEAST_T - 1)), lane_select(deep, rho, lane_of(1000)));
    if (!lane_any(lane_not(deep)))
        return own;
    partials other = fernandez97_dielectric(T, rho, P);
    return (partials){.f = lane_select(deep, own.f, other.f),
                      .T = lane_select(deep, own.T, other.T),
                      .r = lane_select(deep, own.r, other.r),
                      .TT = lane_select(deep, own.TT, other.TT),
                      .Tr = lane_select(deep, own.Tr, other.Tr),
                      .rr = lane_select(deep, own.rr, other.rr)};
}

#endif
