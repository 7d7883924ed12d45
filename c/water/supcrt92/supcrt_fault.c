/* Where the water of the original SUPCRT92 is wrong. docs/faults.md describes each fault. */
#include "numerics/range.h"
#include "water/eos/iaps84/iaps84_model.h"
#include "water/eos/iaps84/lvs_states.h"

enum fault {
    NO_FAULT = 0,
    LOOSE_SATURATION = 2,
    LOOSE_CRITICAL_ROOT = 4,
    CLAMPED_DENSITY = 5,
    WRONG_BELL_DERIVATIVE = 6,
    STALE_RADIUS = 7,
    STOPS_ON_TENSION = 8,
    STOPS_ON_DENSITY = 9,
    CRITICAL_PLACEHOLDERS = 10,
    SKIPPED_DOME = 13
};

static const h2o95_options old_water = {.eos = H2O95_EOS_IAPS84};

static bool stops_on_tension(double T)
{
    return T > 647.06682 && !at_most(LVS_TC, T);
}

/* Further from the critical temperature its error in cp stays below 2e-5. */
static enum fault inside_critical_region(double T)
{
    return fabs(T - LVS_TC) < 1 ? LOOSE_CRITICAL_ROOT : NO_FAULT;
}

/* Up to 350 C the liquid's density is still good to 1e-5 at a given T, and up to 318 C to 3e-5 at a given P.
 */
static enum fault at_saturation(double T, bool by_P)
{
    if (at_most(LVS_TC, T))
        return CRITICAL_PLACEHOLDERS;
    if (stops_on_tension(T))
        return STOPS_ON_TENSION;
    if (T > 646.9)
        return LOOSE_CRITICAL_ROOT;
    return !at_most(T, by_P ? 591.15 : 623.15) && T < LVS_T_MIN ? LOOSE_SATURATION : NO_FAULT;
}

static enum fault at_boiling(double P)
{
    solution liquid, vapour;
    int status = h2o95_iaps84_model.saturation_at_P(&old_water, fmin(P, LVS_PC), &liquid, &vapour);
    return status == H2O95_OK ? at_saturation(liquid.phi.T, true) : NO_FAULT;
}

static enum fault outside_critical_region(double T, double rho)
{
    if (stops_on_tension(T))
        return STOPS_ON_TENSION;
    double shortfall = 1 - rho / 319;
    if (shortfall > 1e-10 && shortfall < 1e-7)
        return STOPS_ON_DENSITY;
    return T > 620 && T < 662 && rho > 80 && rho < 560 ? WRONG_BELL_DERIVATIVE : NO_FAULT;
}

static enum fault at_pressure(double T, double P)
{
    int keep = h2o95_supcrt_phase(&old_water, T, P);
    if (keep != H2O95_KEEP_STABLE)
        return keep == H2O95_KEEP_SATURATED_T ? at_saturation(T, false) : at_boiling(P);
    solution found;
    if (T < 620 || T > LVS_T_MAX || h2o95_iaps84_model.at_pressure(&old_water, T, P, &found) != H2O95_OK)
        return NO_FAULT;
    if (h2o95_lvs_covers_pressure(T, P))
        return lvs_covers_density(T, found.phi.rho) ? inside_critical_region(T) : CLAMPED_DENSITY;
    return outside_critical_region(T, found.phi.rho);
}

static enum fault at_density(double T, double rho)
{
    solution found;
    int status = h2o95_iaps84_model.at_density(&old_water, T, rho, &found);
    if (status == H2O95_TWO_PHASE)
        return rho > IAPS84_TRIPLE_RHO + 1e-4 ? SKIPPED_DOME : at_saturation(T, false);
    if (status != H2O95_OK || !lvs_covers_density(T, rho))
        return outside_critical_region(T, rho);
    if (lvs_nearly_boils(T, found.P))
        return at_boiling(found.P);
    return found.P <= LVS_PC ? STALE_RADIUS : inside_critical_region(T);
}

int h2o95_supcrt_fault(int given, double T_K, double P_MPa, double rho_kg_m3)
{
    if (!h2o95_supcrt_accepts(&old_water, given, T_K, P_MPa, rho_kg_m3))
        return NO_FAULT;
    switch (given) {
    case H2O95_GIVEN_T_P:
        return at_pressure(T_K, P_MPa);
    case H2O95_GIVEN_T_RHO:
        return at_density(T_K, rho_kg_m3);
    case H2O95_GIVEN_SAT_T:
        return at_saturation(T_K, false);
    default:
        return at_boiling(P_MPa);
    }
}

const char *h2o95_supcrt_fault_text(int fault)
{
    switch (fault) {
    case LOOSE_SATURATION:
        return "SUPCRT92 solves saturation only roughly here (F2)";
    case LOOSE_CRITICAL_ROOT:
        return "SUPCRT92 solves its critical-region equation only roughly here (F4)";
    case CLAMPED_DENSITY:
        return "SUPCRT92 clamps the density here (F5)";
    case WRONG_BELL_DERIVATIVE:
        return "SUPCRT92's dalpha/dT and X are slightly wrong here (F6)";
    case STALE_RADIUS:
        return "SUPCRT92's dalpha/dT and X are wrong here (F7)";
    case STOPS_ON_TENSION:
        return "SUPCRT92 stops at this temperature (F8)";
    case STOPS_ON_DENSITY:
        return "SUPCRT92 stops at this density (F9)";
    case CRITICAL_PLACEHOLDERS:
        return "SUPCRT92 gives placeholders at the critical point (F10)";
    case SKIPPED_DOME:
        return "SUPCRT92 takes this two-phase state for a liquid (F13)";
    default:
        return "";
    }
}
