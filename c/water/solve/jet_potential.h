/* Between a formula in jets and a potential, whose scaled derivatives are a jet's coefficients times j! k!.
 */
#ifndef WATER_SOLVE_JET_POTENTIAL_H
#define WATER_SOLVE_JET_POTENTIAL_H

#include "numerics/jet.h"
#include "water/props/potential.h"

/* Sets phi->A. */
LANE_INLINE void jet_set_residual(potential *phi, jet residual)
{
    memset(phi->A, 0, sizeof phi->A);
#define SET(j, k) phi->A[j][k] = residual.c[j][k] * (jet_factorial(j) * jet_factorial(k));
    JET_EACH(SET)
#undef SET
}

/* Sets what a state_equation's probe must, and so lets the compiler drop the rest of the formula. */
LANE_INLINE void jet_set_probe(potential *phi, double R, double T, double rho, jet residual)
{
    phi->R = R;
    phi->T = T;
    phi->rho = rho;
    phi->A[1][0] = residual.c[1][0];
    phi->A[2][0] = 2 * residual.c[2][0];
    phi->A[3][0] = 6 * residual.c[3][0];
}

/* Adds a function of temperature to phi->ideal or phi->A[0]. */
LANE_INLINE void jet_add_thermal(double scaled[4], jet addend)
{
    scaled[0] += addend.c[0][0];
    scaled[1] += addend.c[0][1];
    scaled[2] += 2 * addend.c[0][2];
    scaled[3] += 6 * addend.c[0][3];
}

/* g/RT as a function of temperature along the isobar P (MPa), on which phi lies. It is the stationary value
 * of phi + P/(rho R T) over density. An error in the density therefore enters squared, and the tangent of the
 * isobar is enough for the third order. */
static inline jet jet_gibbs_on_isobar(const potential *phi, double P)
{
    double Z = P / (1e-3 * phi->R * phi->T * phi->rho);
    double slope = (Z - phi->A[1][1]) / potential_stiffness(phi);
    jet density = jet_in_y(1, slope);
    jet g = jet_add(jet_log(density), Z, jet_divide(jet_in_y(1, 1), density));
#define ADD(j, k)                                                                                            \
    g.c[0][(j) + (k)] += (phi->A[j][k] * constant_power(slope, j) + ((j) == 0 ? phi->ideal[k] : -0.0)) *     \
                         (1 / (jet_factorial(j) * jet_factorial(k)));
    JET_EACH(ADD)
#undef ADD
    return g;
}

#endif
