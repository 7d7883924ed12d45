/* An old input keeps its phase: which state to compute for a (T, P) near the saturation curve. */
#include "numerics/range.h"
#include "water/eos/iaps84/iaps84_model.h"
#include "water/eos/iaps84/iaps84_states.h"
#include "water/eos/iaps84/lvs_states.h"

#define ON_CURVE 1e-6 /* MPa */

static double old_saturation_pressure(double T)
{
    iaps84_isotherm isotherm;
    h2o95_iaps84_fold(T, &isotherm);
    return h2o95_iaps84_coexistence(&isotherm).P;
}

/* Whether P is clear of the curves of IAPS-84, its critical-region equation and IAPWS-95, which agree to 0.1
 * %. */
static bool far_from_the_curves(double T, double P)
{
    double u = (T - 230) * (1.0 / 417);
    if (T > 648 || P > 23 * (u * u) * (u * u)) /* a bound from above that costs next to nothing */
        return true;
    double guess = T < IAPS84_FIT_T_MAX ? h2o95_iaps84_guess_coexistence(T).P : LVS_PC + 0.265 * (T - LVS_TC);
    return fabs(P - guess) > 0.002 * guess + ON_CURVE;
}

/* SUPCRT92's own tests. */
static int old_water(const h2o95_options *options, double T, double P)
{
    if (!(options->variants & H2O95_VARIANT_NO_LVS) && h2o95_lvs_covers_pressure(T, P))
        return lvs_nearly_boils(T, P) ? H2O95_KEEP_SATURATED_P : H2O95_KEEP_STABLE;
    bool on_curve = T <= LVS_TC && P <= LVS_PC && fabs(P - old_saturation_pressure(T)) <= ON_CURVE;
    return on_curve ? H2O95_KEEP_SATURATED_T : H2O95_KEEP_STABLE;
}

static int new_water(const h2o95_options *options, double T, double P)
{
    double new_P;
    if (h2o95_saturation_pressure(options, T, &new_P) != H2O95_OK)
        return H2O95_KEEP_STABLE;
    double old_P = T < LVS_T_MIN ? old_saturation_pressure(T) : new_P;
    if (fabs(P - new_P) <= ON_CURVE || fabs(P - old_P) <= ON_CURVE)
        return H2O95_KEEP_SATURATED_T;
    if ((P > old_P) == (P > new_P))
        return H2O95_KEEP_STABLE;
    return P > old_P ? H2O95_KEEP_LIQUID : H2O95_KEEP_VAPOUR;
}

int h2o95_supcrt_phase(const h2o95_options *options, double T_K, double P_MPa)
{
    /* The quiet comparisons turn NaN away without an exception. */
    if (!isless(fabs(P_MPa), 1e30) || !isless(fabs(T_K), 1e30) || !at_most(IAPS84_TRIPLE_T, T_K))
        return H2O95_KEEP_STABLE;
    int eos = options ? options->eos : H2O95_EOS_IAPWS95;
    if ((eos == H2O95_EOS_IAPWS95 || eos == H2O95_EOS_IAPS84) && far_from_the_curves(T_K, P_MPa))
        return H2O95_KEEP_STABLE;
    if (options && options->fluid != H2O95_FLUID_H2O)
        return H2O95_KEEP_STABLE;
    /* Other models' curves lie further from the old one, but none reaches this pressure. */
    if (P_MPa > 40)
        return H2O95_KEEP_STABLE;
    return eos == H2O95_EOS_IAPS84 ? old_water(options, T_K, P_MPa) : new_water(options, T_K, P_MPa);
}
