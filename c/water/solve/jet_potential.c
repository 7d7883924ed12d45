/* A jet's coefficients are a potential's scaled derivatives over j! k!. */
#include "water/solve/jet_potential.h"

void h2o95_jet_set_residual(potential *phi, jet residual)
{
    for (int j = 0; j < 4; j++)
        for (int k = 0; k < 4; k++)
            phi->A[j][k] = residual.c[j][k] * jet_factorial[j] * jet_factorial[k];
}

static void add_tau_derivatives(double scaled[4], jet addend)
{
    for (int k = 0; k < 4; k++)
        scaled[k] += addend.c[0][k] * jet_factorial[k];
}

void h2o95_jet_add_residual(potential *phi, jet addend)
{
    add_tau_derivatives(phi->A[0], addend);
}

void h2o95_jet_add_ideal(potential *phi, jet addend)
{
    add_tau_derivatives(phi->ideal, addend);
}

/* g/RT is the stationary value of phi + P/(rho R T) over density. An error in the density therefore enters
 * squared, and the tangent of the isobar is enough for the third order. */
jet h2o95_jet_gibbs_on_isobar(const potential *phi, double P)
{
    double Z = P / (1e-3 * phi->R * phi->T * phi->rho);
    double slope = (Z - phi->A[1][1]) / potential_stiffness(phi);
    jet density = jet_linear(1, 0, slope);
    jet g = jet_add(jet_log(density), Z, jet_divide(jet_linear(1, 0, 1), density));
    for (int k = 0; k < 4; k++) {
        g.c[0][k] += phi->ideal[k] / jet_factorial[k];
        double power = 1;
        for (int j = 0; j + k < 4; j++) {
            g.c[0][j + k] += phi->A[j][k] * power / (jet_factorial[j] * jet_factorial[k]);
            power *= slope;
        }
    }
    return g;
}
