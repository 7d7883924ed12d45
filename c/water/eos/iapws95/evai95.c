/* The potential of IAPWS-95 with all its derivatives, Wagner & Pruss (2002), eq. 6.4, and the public call for
 * it. */
#include "water/eos/iapws95/evai95.h"

#include "h2o95.h"
#include "water/eos/iapws95/iapws95.h"
#include "water/eos/iapws95/ideal_fit.h"

static void residual_part(double delta, double tau, double A[4][4])
{
    iapws95_isotherm isotherm;
    iapws95_fold(tau, 3, &isotherm);
    iapws95_residual(&isotherm, delta, 3, A);
}

void h2o95_iapws95_ideal(double T, double rho, potential *phi)
{
    double ideal[4];
    iapws95_fitted_ideal(IAPWS95_TC / T, ideal);
    iapws95_set_ideal(T, rho, ideal, phi);
}

void h2o95_iapws95_potential(double T, double rho, potential *phi)
{
    h2o95_iapws95_ideal(T, rho, phi);
    residual_part(rho / IAPWS95_RHOC, IAPWS95_TC / T, phi->A);
}

int h2o95_evai95(double delta, double tau, h2o95_helmholtz *phi)
{
    if (!phi || !isfinite(delta) || !isfinite(tau) || delta <= 0 || tau <= 0)
        return H2O95_BAD_INPUT;
    if (delta > IAPWS95_MOST_DELTA || tau < IAPWS95_LEAST_TAU || tau > IAPWS95_MOST_TAU)
        return H2O95_OUT_OF_RANGE;
    static const double of_ln_delta[4] = {0, 1, -1, 2};
    potential parts;
    double thermal[4];
    iapws95_ideal(tau, thermal);
    iapws95_set_ideal(IAPWS95_TC / tau, delta * IAPWS95_RHOC, thermal, &parts);
    residual_part(delta, tau, parts.A);
    for (int j = 0; j < 4; j++)
        for (int k = 0; k < 4; k++) {
            double ideal = j == 0 ? parts.ideal[k] : k == 0 ? of_ln_delta[j] : 0;
            phi->ideal[j][k] = j + k <= 3 ? ideal : NAN;
            phi->residual[j][k] = j + k <= 3 ? parts.A[j][k] : NAN;
        }
    if (delta == 1 && tau == 1) {
        phi->residual[0][2] = -INFINITY;
        phi->residual[1][2] = phi->residual[0][3] = NAN;
    }
    return H2O95_OK;
}
