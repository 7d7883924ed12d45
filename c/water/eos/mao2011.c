#include "water/eos/mao2011.h"

#include "numerics/jet.h"
#include "water/eos/iapws95/evai95.h"

/* clang-format off */
static const power_term plain[] = {
    {1, -0.5,   0.081716378},
    {1, 0.875,  3.4878201},
    {1, 1,     -4.2402332},
    {2, 0.5,    0.45283988},
    {2, 0.75,  -0.43145525},
    {3, 0.375, -0.0025288211},
    {4, 1,      0.0082906020},
};
static const power_term damped[] = {
    {1, 4,     -0.56101024},
    {1, 6,      0.054697978},
};
/* clang-format on */

void h2o95_mao2011_potential(double T, double rho, potential *phi)
{
    double delta = rho / IAPWS95_RHOC, tau = IAPWS95_TC / T;
    jet damping = jet_exp(jet_linear(-delta, -delta, 0));
    h2o95_iapws95_ideal(T, rho, phi);
    h2o95_jet_set_residual(
        phi, jet_add(JET_TERMS(plain, delta, tau), 1, jet_multiply(damping, JET_TERMS(damped, delta, tau))));
}
