/* The density of IAPWS-95 at given T and P, over the lane type.
 *
 * Below Tc an isotherm has false roots inside the dome, and one of them can have dP/drho > 0 and the least
 * Gibbs energy. So the root is bracketed on the right side of the saturation curve, where P rises with
 * density, and never leaves the bracket. The fitted start only decides how many steps it takes, which is
 * usually one. */
#ifndef WATER_EOS_IAPWS95_IAPWS95_DENSITY_H
#define WATER_EOS_IAPWS95_IAPWS95_DENSITY_H

#include "water/eos/iapws95/iapws95.h"
#include "water/eos/iapws95/saturation_curve.h"
#include "water/eos/iapws95/start_grid.h"

#define IAPWS95_T_MIN SATURATION_COLDEST
#define IAPWS95_T_MAX 5000.0
#define IAPWS95_P_MIN 1e-20
#define IAPWS95_P_MAX 1e5

/* Colder than this, isotherms turn over again in the compressed liquid, and are followed only so far. */
#define IAPWS95_COLD_T 254.0
#define IAPWS95_COLD_P_MAX 1000.0

/* In delta. */
typedef struct {
    lane low, start, high;
} density_bracket;

/* J = delta (1 + A10): the pressure in the units of the equation. */
LANE_INLINE lane iapws95_reduced_pressure(lane tau, lane P)
{
    return P * tau * (1e3 / (IAPWS95_R * IAPWS95_RHOC * IAPWS95_TC));
}

/* P has passed its limit by this delta, and has risen all the way from the saturated liquid. */
LANE_INLINE lane iapws95_densest(lane T)
{
    return lane_select(T < IAPWS95_COLD_T, lane_of(4.2), lane_of(14));
}

/* The saturation curve in lanes. Above Tc its values are those of the critical point. */
LANE_INLINE void iapws95_saturated(lane T, lane curve[4])
{
    double each[LANES][4];
    LANE_UNROLL
    for (int i = 0; i < LANES; i++)
        saturation_curve(LANE_AT(T, i), each[i]);
    lane_transpose(each, curve);
}

/* The pressure from which the liquid is stable. The margin covers the fit's error and its rounding, which
 * differs between widths, so that a saturation pressure from anywhere gives the liquid. */
LANE_INLINE lane iapws95_least_liquid_pressure(const lane curve[4])
{
    return curve[SATURATED_P] * (1 - 1e-13);
}

/* The stable root's bracket. It reaches a thousandth of the way into the dome, far short of the spinodals, so
 * that a state on the curve is inside it despite rounding. */
LANE_INLINE density_bracket iapws95_stable_limits(lane T, lane P, const lane curve[4])
{
    lane_mask cold = T < IAPWS95_TC, dense = P >= iapws95_least_liquid_pressure(curve);
    lane vapour = curve[SATURATED_VAPOUR], liquid = curve[SATURATED_LIQUID];
    density_bracket bracket;
    bracket.low = lane_select(cold & dense, liquid - 1e-3 * (liquid - 1), lane_of(0));
    bracket.high =
        lane_select(cold & lane_not(dense), vapour + 1e-3 * vapour * (1 - vapour), iapws95_densest(T));
    bracket.start = 0.5 * (bracket.low + bracket.high);
    return bracket;
}

/* Where the grid of starts has a state. T and P must be within the limits above. */
LANE_INLINE start_place iapws95_start_place(lane T, lane P, const lane curve[4])
{
    lane tau = IAPWS95_TC / T, P_dividing = start_dividing_pressure(T, iapws95_least_liquid_pressure(curve));
    return start_locate(T, tau, P, P_dividing, iapws95_reduced_pressure(tau, P));
}

/* The stable root's bracket, with the fitted start. */
LANE_INLINE density_bracket iapws95_stable_bracket(lane T, lane P, const lane curve[4])
{
    density_bracket bracket = iapws95_stable_limits(T, P, curve);
    start_place at = iapws95_start_place(T, P, curve);
    lane fitted = lane_of(0);
    LANE_UNROLL
    for (int i = 0; i < LANES; i++)
        LANE_AT(fitted, i) =
            start_interpolate(LANE_AT(at.node, i), LANE_AT(at.down, i), LANE_AT(at.across, i));
    bracket.start = lane_min(bracket.high, lane_max(bracket.low, fitted * at.unit));
    return bracket;
}

/* Halley's method, with bisection whenever a step would leave the bracket. A lane that has finished is left
 * as it is, so no result depends on its neighbours. */
LANE_INLINE lane iapws95_refine(const iapws95_isotherm *isotherm, lane P, density_bracket bracket)
{
    lane target = iapws95_reduced_pressure(isotherm->tau, P), delta = bracket.start;
    lane_mask busy = delta > 0;
    for (int i = 0; i < 100 && lane_any(busy); i++) {
        lane A[4][4];
        iapws95_residual(isotherm, delta, 0, A);
        lane excess = 1 + A[1][0] - target / delta; /* of J, over delta */
        lane K = 1 + 2 * A[1][0] + A[2][0], bend = 2 * A[1][0] + 4 * A[2][0] + A[3][0];
        lane K2 = K * K, divisor = lane_max(0.25 * K2 + 1e-60, K2 - 0.5 * excess * bend);
        lane step = excess * K / divisor, next = delta - delta * step;

        /* The relative error left is step^3 (bend^2/4K^2 - J'''/6K); the last term is bounded for the gas,
         * the liquid and the critical region. There the excess can also sink into the rounding first, or, at
         * the edge of the bracket, into the margin of the saturation pressure. */
        lane_mask inside = (K > 0) & (next >= bracket.low) & (next <= bracket.high) & (next > 0);
        lane_mask close = lane_abs(step) * step * step * (0.25 * bend * bend + 2 * K + 8 * K2) < 1e-12 * K2;
        lane_mask level = lane_abs(excess) < lane_select(inside, lane_of(2e-15), lane_of(3e-14));
        lane_mask done = (inside & close) | level;
        if (lane_any(lane_not(inside))) {
            lane halfway = 0.5 * (delta + lane_select(excess < 0, bracket.high, bracket.low));
            next = lane_select(inside, next, lane_select(level, delta, halfway));
        }
        next = lane_select(level & lane_not(close), delta, next);
        bracket.low = lane_select(excess < 0, delta, bracket.low);
        bracket.high = lane_select(excess < 0, bracket.high, delta);
        delta = lane_select(busy, next, delta);
        busy &= lane_not(done);
    }
    return delta;
}

/* Whether the full evaluation confirms the root, to a density within 1e-10 or a pressure within the rounding.
 */
LANE_INLINE lane_mask iapws95_confirms(const potential *phi, lane P)
{
    lane ideal_P = 1e-3 * IAPWS95_R * phi->T * phi->rho;
    return lane_abs(potential_pressure(phi) - P) < ideal_P * (1e-10 * potential_stiffness(phi) + 1e-12);
}

#endif
