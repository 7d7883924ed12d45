/* The guess at the saturation curve of IAPS-84: interpolation in a table that fits/iaps84.c prints. */
#include "water/eos/iaps84/iaps84_curve.h"

/* T ln(P), the liquid's density, and the vapour's P/(rho T), from the hot end to the cold. */
static const double knots[IAPS84_FIT_KNOTS][3] = {
#include "water/eos/iaps84/fits/iaps84.inc"
};

iaps84_coexistence h2o95_iaps84_guess_coexistence(double T)
{
    const double first = iaps84_fit_variable(IAPS84_FIT_T_MAX), last = iaps84_fit_variable(IAPS84_T_MIN);
    double place = (iaps84_fit_variable(T) - first) * ((IAPS84_FIT_KNOTS - 1) / (last - first));
    int i = (int)lane_clamp(place, 1, IAPS84_FIT_KNOTS - 3);
    double u = place - i;
    /* Lagrange's cubic through the knots at -1, 0, 1 and 2. */
    const double weight[4] = {u * (u - 1) * (u - 2) * (-1.0 / 6), (u + 1) * (u - 1) * (u - 2) * 0.5,
                              (u + 1) * u * (u - 2) * -0.5, (u + 1) * u * (u - 1) * (1.0 / 6)};
    double column[3] = {0};
    LANE_UNROLL
    for (int n = 0; n < 12; n++)
        column[n % 3] += weight[n / 3] * knots[i - 1 + n / 3][n % 3];
    double P = exp(column[0] / T);
    return (iaps84_coexistence){P, column[1], P / (column[2] * T)};
}
