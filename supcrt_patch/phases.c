/* Finds the phases for a call of H2O92, on the side of the saturation curve that the host expects. */
#include "phases.h"

#include "water/eos/iaps84/iaps84_model.h"
#include "water/eos/iaps84/lvs_states.h"

/* Brings back an input that the slack of SUPCRT92's limits has let past the critical point. */
static double up_to_critical(double x, double critical)
{
    return isgreater(x, critical) && x < critical + 2e-7 ? critical : x;
}

static int saturate(const h2o95_options *options, bool by_T, double x, h2o92_phases *found)
{
    int (*solve)(const h2o95_options *, double, h2o95_state *, h2o95_state *) =
        by_T ? h2o95_calsct : h2o95_calscp;
    found->saturated = true;
    found->T_replaced = !by_T;
    int status = solve(options, by_T ? lane_max(x, IAPS84_TRIPLE_T) : x, &found->liquid, &found->first);
    h2o95_model_info info;
    if (status == H2O95_OUT_OF_RANGE && h2o95_model(options, &info) == H2O95_OK)
        status = solve(options, up_to_critical(x, by_T ? info.T_critical : info.P_critical), &found->liquid,
                       &found->first);
    return status;
}

static h2o95_options with_phase(const h2o95_options *options, int phase)
{
    h2o95_options asked = *options;
    asked.phase = phase;
    return asked;
}

static int at_pressure(const h2o95_options *options, double T, double P, h2o92_phases *found)
{
    found->critical_box = h2o95_lvs_covers_pressure(T, P);
    int keep = h2o95_supcrt_phase(options, T, P);
    if (keep == H2O95_KEEP_STABLE)
        return h2o95_calpre(options, T, P, &found->first);
    if (keep == H2O95_KEEP_SATURATED_T || keep == H2O95_KEEP_SATURATED_P)
        return saturate(options, keep == H2O95_KEEP_SATURATED_T, keep == H2O95_KEEP_SATURATED_T ? T : P,
                        found);
    h2o95_options asked =
        with_phase(options, keep == H2O95_KEEP_LIQUID ? H2O95_PHASE_LIQUID : H2O95_PHASE_VAPOUR);
    return h2o95_calpre(&asked, T, P, &found->first);
}

/* One phase at a density, or H2O95_TWO_PHASE. */
static int one_phase(const h2o95_options *options, double T, double rho, h2o95_state *state)
{
    if (options->eos == H2O95_EOS_IAPS84 && (options->variants & H2O95_VARIANT_NO_LVS) && T >= LVS_T_MIN) {
        /* SUPCRT92 takes the dome from the critical-region equation even when told not to use it. */
        lvs_coexistence dome = h2o95_lvs_coexistence(T);
        if (T <= LVS_TC && rho >= dome.vapour && rho <= dome.liquid)
            return H2O95_TWO_PHASE;
        h2o95_options any = with_phase(options, H2O95_PHASE_ANY);
        int status = h2o95_caldlt(&any, T, rho, state);
        return status == H2O95_OK && state->value[H2O95_KAPPA] < 0 ? H2O95_NO_SUCH_PHASE : status;
    }
    int status = h2o95_caldlt(options, T, rho, state);
    if (status != H2O95_TWO_PHASE || at_most(IAPS84_TRIPLE_T, T))
        return status;
    /* Below the triple point there is no saturation to report, and what is accepted lies at the dome's edge.
     */
    h2o95_options asked = with_phase(options, rho > LVS_RHOC ? H2O95_PHASE_LIQUID : H2O95_PHASE_VAPOUR);
    return h2o95_caldlt(&asked, T, rho, state);
}

/* Whether the density is a saturated one to 1e-9 g/cm3, as when a host hands back what it was given. */
static bool on_dome(const h2o95_options *options, double T, double P, double rho)
{
    double saturation_P;
    if (T > 700 || P > 40 || h2o95_saturation_pressure(options, T, &saturation_P) != H2O95_OK ||
        fabs(P - saturation_P) > 1e-5)
        return false;
    h2o95_state liquid, vapour;
    return h2o95_calsct(options, T, &liquid, &vapour) == H2O95_OK &&
           fmin(fabs(rho - liquid.value[H2O95_RHO]), fabs(rho - vapour.value[H2O95_RHO])) <= 1e-6;
}

static int at_density(const h2o95_options *options, double T, double rho, h2o92_phases *found)
{
    int status = one_phase(options, T, rho, &found->first);
    if (status == H2O95_TWO_PHASE ||
        (status == H2O95_OK && on_dome(options, T, found->first.value[H2O95_P], rho))) {
        found->critical_box = T >= LVS_T_MIN;
        return saturate(options, true, T, found);
    }
    found->critical_box = lvs_covers_density(T, rho);
    bool by_lvs = found->critical_box && options->eos == H2O95_EOS_IAPS84 &&
                  !(options->variants & H2O95_VARIANT_NO_LVS);
    if (status == H2O95_OK && by_lvs && lvs_nearly_boils(T, found->first.value[H2O95_P]))
        return saturate(options, false, found->first.value[H2O95_P], found);
    return status;
}

int h2o92_find_phases(const h2o95_options *options, int given, double T, double P, double rho,
                      h2o92_phases *found)
{
    found->saturated = found->T_replaced = false;
    if (given == H2O95_GIVEN_T_P)
        return at_pressure(options, T, P, found);
    if (given == H2O95_GIVEN_T_RHO)
        return at_density(options, T, rho, found);
    bool by_T = given == H2O95_GIVEN_SAT_T;
    found->critical_box = by_T ? T >= LVS_T_MIN : P >= LVS_P_MIN;
    return saturate(options, by_T, by_T ? T : P, found);
}
