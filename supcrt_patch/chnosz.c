/* CHNOSZ's ranges, as a change to SUPCRT92's. */
#include "chnosz.h"

#include "numerics/conversions.h"

#include <math.h>

/* With SUPCRT92's slack of 1e-7 in degC or bar. False for NaN, with no exception. */
static bool between(double x, double low, double high)
{
    return isgreaterequal(x, low - 1e-7) && islessequal(x, high + 1e-7);
}

static bool accepts_pressure(const h2o95_options *options, double T, double P)
{
    /* The tests for the ices of high pressure stay. They start where ice Ih ends. */
    const double ice_Ih_ends_bar = 2074.1;
    return h2o95_supcrt_accepts(options, H2O95_GIVEN_T_P, T, P, 0) ||
           (between(T - ZERO_CELSIUS, -20, 2250) && between(10 * P, 0.001, 30000) &&
            10 * P < ice_Ih_ends_bar);
}

/* The copy makes no test of a density, so the model's own limits decide. But below freezing no accepted
 * pressure gives over 1160 kg/m3, and not far beyond that the heat capacity of IAPS-84 turns negative. */
static bool accepts_density(double T, double rho)
{
    return between(T - ZERO_CELSIUS, -20, 2250) && isgreater(rho, 0) && (T > ZERO_CELSIUS || rho <= 1160);
}

bool h2o92_chnosz_accepts(const h2o95_options *options, int given, double T_K, double P_MPa, double rho_kg_m3)
{
    static const h2o95_options old_water = {.eos = H2O95_EOS_IAPS84};
    if (given == H2O95_GIVEN_T_P)
        return accepts_pressure(options, T_K, P_MPa);
    if (given == H2O95_GIVEN_T_RHO)
        return accepts_density(T_K, rho_kg_m3);
    /* Saturation ends at the old critical point, which CHNOSZ's own messages name. */
    return h2o95_supcrt_accepts(&old_water, given, T_K, P_MPa, rho_kg_m3);
}
