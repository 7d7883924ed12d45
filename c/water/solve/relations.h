/* What the solvers need of a potential, before any property is derived. */
#ifndef WATER_SOLVE_RELATIONS_H
#define WATER_SOLVE_RELATIONS_H

#include "water/props/potential.h"

/* rho R T, MPa */
static inline double ideal_pressure(const potential *phi)
{
    return 1e-3 * phi->R * phi->T * phi->rho;
}

/* dP/drho at constant T, MPa m3/kg */
static inline double isotherm_slope(const potential *phi)
{
    return 1e-3 * phi->R * phi->T * potential_stiffness(phi);
}

/* rho dK/drho, for the stiffness K */
static inline double stiffness_slope(const potential *phi)
{
    return 2 * phi->A[1][0] + 4 * phi->A[2][0] + phi->A[3][0];
}

/* d2P/drho2 at constant T, MPa (m3/kg)^2 */
static inline double isotherm_curvature(const potential *phi)
{
    return 1e-3 * phi->R * phi->T * stiffness_slope(phi) / phi->rho;
}

/* (dP/dT)/(rho R) at constant density */
static inline double thermal_pressure(const potential *phi)
{
    return 1 + phi->A[1][0] - phi->A[1][1];
}

/* cv/R */
static inline double reduced_cv(const potential *phi)
{
    return -phi->ideal[2] - phi->A[0][2];
}

/* m2/s2 */
static inline double sound_squared(const potential *phi)
{
    double E = thermal_pressure(phi);
    return 1e3 * phi->R * phi->T * (potential_stiffness(phi) + E * E / reduced_cv(phi));
}

/* s/R */
static inline double reduced_entropy(const potential *phi)
{
    return phi->ideal[1] - phi->ideal[0] + (phi->A[0][1] - phi->A[0][0]);
}

/* cp/R, off the spinodals */
static inline double reduced_cp(const potential *phi)
{
    double E = thermal_pressure(phi);
    return reduced_cv(phi) + E * E / potential_stiffness(phi);
}

/* h/RT at the given pressure */
static inline double reduced_enthalpy(const potential *phi, double P)
{
    return phi->ideal[1] + phi->A[0][1] + P / ideal_pressure(phi);
}

/* g/RT at the given pressure, which is less noisy than the liquid's own. */
static inline double reduced_gibbs(const potential *phi, double P)
{
    return phi->ideal[0] + phi->A[0][0] + P / ideal_pressure(phi);
}

/* To first order, ln(P/Psat) for a liquid and a vapour that are both at pressure P. */
static inline double supersaturation(const potential *liquid, const potential *vapour, double P)
{
    return (reduced_gibbs(vapour, P) - reduced_gibbs(liquid, P)) /
           (P / ideal_pressure(vapour) - P / ideal_pressure(liquid));
}

/* dP/dT along the saturation curve in MPa/K, by Clapeyron's equation. Where the phases all but coincide its
 * quotient is lost in rounding, and the mean of the two isochores' slopes takes over, being right to second
 * order in their distance. */
static inline double saturation_slope(const potential *liquid, const potential *vapour)
{
    if (liquid->rho - vapour->rho > 2e-5 * liquid->rho)
        return 1e-3 * liquid->R * (reduced_entropy(vapour) - reduced_entropy(liquid)) /
               (1 / vapour->rho - 1 / liquid->rho);
    return 0.5e-3 * liquid->R *
           (liquid->rho * thermal_pressure(liquid) + vapour->rho * thermal_pressure(vapour));
}

#endif
