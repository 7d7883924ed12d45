/* IAPWS-95 for a single call: one isotherm is folded, and serves each density on it. */
#include "water/eos/iapws95/iapws95_states.h"

#include "water/eos/iapws95/ideal_fit.h"

typedef struct {
    double T, ideal[4];
    iapws95_isotherm residual;
} isotherm;

LANE_INLINE void fold(double T, isotherm *folded)
{
    double tau = IAPWS95_TC / T;
    folded->T = T;
    iapws95_fold(tau, 2, &folded->residual);
    iapws95_fitted_ideal(tau, folded->ideal);
}

LANE_INLINE void evaluate(const isotherm *folded, double rho, potential *phi)
{
    iapws95_set_ideal(folded->T, rho, folded->ideal, phi);
    iapws95_residual(&folded->residual, rho * (1 / IAPWS95_RHOC), 2, phi->A);
    phi->A[0][3] = NAN;
}

void KERNEL_NAME(h2o95_iapws95_densities)(double T, const double rho[], potential *first, potential *second)
{
    isotherm folded;
    fold(T, &folded);
    potential *const phi[3] = {first, second, NULL};
#pragma GCC unroll 1 /* a second copy would push a saturation call out of the instruction cache */
    for (int i = 0; phi[i]; i++)
        evaluate(&folded, rho[i], phi[i]);
    kernel_leave();
}

bool KERNEL_NAME(h2o95_iapws95_root)(double T, double P, potential *phi)
{
    double curve[4] = {0};
    if (T < IAPWS95_TC)
        saturation_curve(T, curve);
    density_bracket bracket = iapws95_stable_bracket(T, P, curve);
    isotherm folded;
    fold(T, &folded);
    evaluate(&folded, IAPWS95_RHOC * iapws95_refine(&folded.residual, P, bracket), phi);
    kernel_leave();
    return iapws95_confirms(phi, P);
}
