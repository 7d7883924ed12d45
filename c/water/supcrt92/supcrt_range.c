/* The inputs that SUPCRT92's water accepts (Johnson, Oelkers & Helgeson 1992). Its limits are stated in degC,
 * bar and g/cm3, which are therefore the units of t, p and d here. */
#include "numerics/conversions.h"
#include "water/eos/iaps84/iaps84_model.h"
#include "water/eos/iaps84/iaps84_states.h"
#include "water/eos/iaps84/lvs_states.h"

#define TRIPLE_T (IAPS84_TRIPLE_T - ZERO_CELSIUS)
#define TRIPLE_P (10 * IAPS84_TRIPLE_P)
#define TRIPLE_D (1e-3 * IAPS84_TRIPLE_RHO)
#define CRITICAL_T (LVS_TC - ZERO_CELSIUS)

static bool up_to(double x, double limit)
{
    return x <= limit + 1e-7;
}

static bool between(double x, double low, double high)
{
    return up_to(low, x) && up_to(x, high);
}

/* Washburn (1924). */
static double sublimation_pressure(double t)
{
    double T = t + 273.1;
    return 0.00133322 *
           pow(10, -2445.5646 / T + 8.2312 * log10(T) - 0.01677006 * T + 1.20514e-5 * T * T - 6.757169);
}

static bool accepts_pressure(double t, double p)
{
    /* The melting curves are two straight lines from the triple point of ice I, ice III and the liquid. */
    const double corner_t = -15, corner_p = 2074.1;
    if (!between(t, -20, 2250) || !between(p, 0.001, 30000))
        return false;
    if (p >= corner_p)
        return up_to(p, corner_p + 174.536875 * (t - corner_t));
    if (p >= TRIPLE_P)
        return up_to(corner_p - 138.1808049755630 * (t - corner_t), p);
    return up_to(p, sublimation_pressure(t));
}

static double density_over_ice(double t)
{
    iaps84_isotherm isotherm;
    h2o95_iaps84_fold(t + ZERO_CELSIUS, &isotherm);
    double P = 0.1 * sublimation_pressure(t), ideal = P / (1e-3 * IAPS84_R * isotherm.T);
    return 1e-3 * h2o95_iaps84_density_between(&isotherm, P, 0, 2 * ideal, ideal);
}

static bool accepts_density(double t, double d)
{
    const double densest = 1.380746664236870, corner_t = -15, corner_d = 1.087556315706026;
    if (!between(t, -20, 2250) || d <= 0 || !up_to(d, densest))
        return false;
    if (up_to(CRITICAL_T, t) || (t >= 145 && d >= TRIPLE_D))
        return up_to(d, densest - 1.683754394299287e-4 * (t - 145));
    if (up_to(d, TRIPLE_D))
        return t >= TRIPLE_T || up_to(d, density_over_ice(t));
    if (d <= corner_d)
        return up_to(corner_d - 0.005847974017321785 * (t - corner_t), d);
    return up_to(d, corner_d + 0.00183244 * (t - corner_t));
}

static bool accepts_saturation(const h2o95_options *options, bool by_T, double x)
{
    if (!up_to(by_T ? TRIPLE_T : TRIPLE_P, x))
        return false;
    if (up_to(x, by_T ? CRITICAL_T : 10 * LVS_PC))
        return true;
    h2o95_model_info info;
    return h2o95_model(options, &info) == H2O95_OK && !isnan(info.T_critical) &&
           up_to(x, by_T ? info.T_critical - ZERO_CELSIUS : 10 * info.P_critical);
}

/* False for NaN, without raising an exception, and for anything that could overflow. */
static bool is_usable(double x)
{
    return isless(fabs(x), 1e30);
}

int h2o95_supcrt_accepts(const h2o95_options *options, int given, double T_K, double P_MPa, double rho_kg_m3)
{
    switch (given) {
    case H2O95_GIVEN_T_P:
        return is_usable(T_K) && is_usable(P_MPa) && accepts_pressure(T_K - ZERO_CELSIUS, 10 * P_MPa);
    case H2O95_GIVEN_T_RHO:
        return is_usable(T_K) && is_usable(rho_kg_m3) &&
               accepts_density(T_K - ZERO_CELSIUS, 1e-3 * rho_kg_m3);
    case H2O95_GIVEN_SAT_T:
        return is_usable(T_K) && accepts_saturation(options, true, T_K - ZERO_CELSIUS);
    case H2O95_GIVEN_SAT_P:
        return is_usable(P_MPa) && accepts_saturation(options, false, 10 * P_MPa);
    default:
        return 0;
    }
}
