/* Equations are numbered as in Shock & Helgeson (1988), as the WORM portal's estimator quotes them. Their
 * constants are in calories. */
#include "reaction/fit/correlations.h"

#include "reaction/thermo/hkf.h"

#define CAL JOULES_PER_CALORIE
#define CM3 10.0 /* in a J/bar */
#define PSI_R (HKF_PSI + REFERENCE_P)
#define THETA_R (REFERENCE_T - HKF_THETA)

/* The Born functions that the correlations were made with. */
#define PUBLISHED_Y (-5.802e-5)
#define PUBLISHED_X (-3.09e-7)

/* y = slope x + intercept, with energies in J. Vn is the volume without solvation. */
static const struct {
    double slope, intercept;
} a1_of_Vn = {0.013684 * CAL, 0.1765 * CAL}, /* eq. 85 */
    sigma_of_Vn = {1.11, 1.8},               /* eq. 87: sigma = a1 + a2/(Psi + Pr), in cm3 */
    a4_of_a2 = {-4.134, -27790 * CAL},       /* eq. 88 */
    c2_of_Cp = {2037, -30346 * CAL};         /* eq. 89 */

static void add_Vn(correlation *row, double times)
{
    row->factor[PARAMETER_A1] += times * CM3;
    row->factor[PARAMETER_A2] += times * CM3 / PSI_R;
    row->factor[PARAMETER_A3] += times * CM3 / THETA_R;
    row->factor[PARAMETER_A4] += times * CM3 / (PSI_R * THETA_R);
}

/* The uncertainties are a choice: near the scatter of the common ions, and generous for a4. */
correlation supcrtne_correlation(int index)
{
    const double sigma[N_CORRELATIONS] = {0.1 * CAL, 3, 1e4 * CAL, 3e4 * CAL};
    correlation row;
    switch (index) {
    case 0:
        row = (correlation){"a1 from V", PARAMETERS_OF_VOLUME, {[PARAMETER_A1] = 1}, -a1_of_Vn.intercept};
        add_Vn(&row, -a1_of_Vn.slope);
        break;
    case 1:
        row = (correlation){"a2 from V",
                            PARAMETERS_OF_VOLUME,
                            {[PARAMETER_A1] = CM3, [PARAMETER_A2] = CM3 / PSI_R},
                            -sigma_of_Vn.intercept};
        add_Vn(&row, -sigma_of_Vn.slope);
        break;
    case 2:
        row = (correlation){"a4 from a2",
                            PARAMETERS_OF_VOLUME,
                            {[PARAMETER_A2] = -a4_of_a2.slope, [PARAMETER_A4] = 1},
                            -a4_of_a2.intercept};
        break;
    default:
        row = (correlation){"c2 from Cp",
                            1U << PARAMETER_C2,
                            {[PARAMETER_C1] = -c2_of_Cp.slope,
                             [PARAMETER_C2] = 1 - c2_of_Cp.slope / (THETA_R * THETA_R),
                             [PARAMETER_OMEGA] = -c2_of_Cp.slope * PUBLISHED_X * REFERENCE_T},
                            -c2_of_Cp.intercept};
    }
    for (int k = 0; k < N_PARAMETERS; k++)
        row.factor[k] /= sigma[index];
    row.constant /= sigma[index];
    return row;
}

/* Eqs. 45 to 47, 56 and 57. */
double supcrtne_estimate_omega(double S, double z)
{
    const double alpha[] = {72, 141, 211, 286}, eta = HKF_ETA / CAL;
    if (z != round(z) || fabs(z) < 1 || fabs(z) > 4)
        return NAN;
    return CAL * (eta * (S / CAL - alpha[(int)fabs(z) - 1]) / (eta * PUBLISHED_Y - 100) - 53870 * z);
}

/* With eqs. 4, 5, 8, 11 and 31. */
void supcrtne_estimate_hkf(species_hkf *k, double V, double Cp, double Q, double X)
{
    double Vn = V + CM3 * k->omega * Q;
    k->a1 = a1_of_Vn.slope * Vn + a1_of_Vn.intercept;
    k->a2 = PSI_R * ((sigma_of_Vn.slope * Vn + sigma_of_Vn.intercept) / CM3 - k->a1);
    k->a4 = a4_of_a2.slope * k->a2 + a4_of_a2.intercept;
    k->a3 = THETA_R * (Vn / CM3 - k->a1 - k->a2 / PSI_R) - k->a4 / PSI_R;
    k->c2 = c2_of_Cp.slope * Cp + c2_of_Cp.intercept;
    k->c1 = Cp - k->omega * REFERENCE_T * X - k->c2 / (THETA_R * THETA_R);
}
