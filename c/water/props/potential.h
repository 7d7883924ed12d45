/* What every equation of state hands to the property code: phi = a/RT and its derivatives to third order. */
#ifndef WATER_PROPS_POTENTIAL_H
#define WATER_PROPS_POTENTIAL_H

#include "numerics/lane.h"

/* Derivatives are scaled, so the reducing constants drop out: with tau any multiple of 1/T,
 *
 *     A[j][k] = rho^j tau^k d^(j+k) phi_residual / d rho^j d tau^k,    j + k <= 3
 *     ideal[k] = tau^k d^k phi_ideal / d tau^k
 *
 * phi_ideal is ln(rho) plus a function of T, and phi_residual is all the rest, so that P = rho R T (1 +
 * A[1][0]). For water, u and s are zero for the liquid at the triple point. */
#define POTENTIAL_MEMBERS(number)                                                                            \
    double R;   /* kJ/(kg K) */                                                                              \
    number T;   /* K */                                                                                      \
    number rho; /* kg/m3 */                                                                                  \
    number ideal[4];                                                                                         \
    number A[4][4];

/* That of one state, whatever a lane is. */
typedef struct {
    POTENTIAL_MEMBERS(double)
} single_potential;

#if defined(LANE_VECTOR) || defined(LANE_QUADRUPLE)
typedef struct {
    POTENTIAL_MEMBERS(lane)
} potential;
#else
typedef single_potential potential;
#endif

/* MPa */
LANE_INLINE lane potential_pressure(const potential *phi)
{
    return 1e-3 * phi->R * phi->T * phi->rho * (1 + phi->A[1][0]);
}

/* K = (dP/drho)/RT, which is positive where the fluid is mechanically stable. */
LANE_INLINE lane potential_stiffness(const potential *phi)
{
    return 1 + 2 * phi->A[1][0] + phi->A[2][0];
}

#endif
