/* The switch between the two equations is SUPCRT92's, and is abrupt. The critical-region equation has no
 * metastable states, so those always come from IAPS-84. */
#include "water/eos/iaps84/iaps84_model.h"

#include "numerics/conversions.h"
#include "numerics/range.h"
#include "numerics/root.h"
#include "water/eos/iaps84/iaps84_states.h"
#include "water/eos/iaps84/lvs_states.h"
#include "water/solve/relations.h"
#include "water/solve/state_equation.h"

#define LEAST_P 1e-30   /* MPa */
#define LEAST_RHO 1e-33 /* kg/m3 */

static bool uses_lvs(const h2o95_options *options)
{
    return !(options->variants & H2O95_VARIANT_NO_LVS);
}

/* dividing_density lies inside the dome of the equation that gave the state. */
static void label(double dividing_density, solution *found)
{
    if (found->phi.T >= LVS_TC)
        found->phase = found->P >= LVS_PC ? H2O95_PHASE_SUPERCRITICAL : H2O95_PHASE_VAPOUR;
    else
        found->phase = found->phi.rho >= dividing_density ? H2O95_PHASE_LIQUID : H2O95_PHASE_VAPOUR;
}

/* The heat capacity collapses in the cold, dense liquid: cv is 0.2 kJ/(kg K) at 300 K and 990 MPa. So a line
 * from 500 MPa at 0 C to 1500 MPa at 150 C cuts that corner off the valid range. */
static int corner_flag(double T, double P)
{
    return at_most(P, 500 + (T - ZERO_CELSIUS) * (1000.0 / 150)) ? 0 : H2O95_FLAG_EXTRAPOLATED;
}

static void describe(double P, int flags, solution *found)
{
    found->P = P;
    found->flags = flags | corner_flag(found->phi.T, P);
    label(IAPS84_OWN_RHOC, found);
}

static void evaluate(const iaps84_isotherm *isotherm, double rho, int flags, solution *found)
{
    h2o95_iaps84_potential(isotherm, rho, &found->phi);
    describe(potential_pressure(&found->phi), flags, found);
}

static void evaluate_root(const iaps84_isotherm *isotherm, double rho, double P, int flags, solution *found)
{
    h2o95_iaps84_potential(isotherm, rho, &found->phi);
    describe(P, flags, found);
}

/* Whether a phase was asked for, and the state found is of the other. */
static bool is_other_phase(const h2o95_options *options, const solution *found)
{
    return names_a_phase(options->phase) && found->phi.T < LVS_TC && found->phase != options->phase;
}

/* ---- Saturation ---- */

static bool saturates_by_lvs(const h2o95_options *options, double T)
{
    return uses_lvs(options) && T >= LVS_T_MIN;
}

static iaps84_coexistence coexistence(const h2o95_options *options, const iaps84_isotherm *isotherm)
{
    if (!saturates_by_lvs(options, isotherm->T))
        return h2o95_iaps84_coexistence(isotherm);
    lvs_coexistence pair = h2o95_lvs_coexistence(isotherm->T);
    return (iaps84_coexistence){pair.P, pair.liquid, pair.vapour};
}

static void saturate(bool by_lvs, double T, solution *liquid, solution *vapour)
{
    if (by_lvs) {
        h2o95_lvs_saturated(T, liquid, vapour);
    } else {
        iaps84_isotherm isotherm;
        h2o95_iaps84_fold(T, &isotherm);
        iaps84_coexistence pair = h2o95_iaps84_coexistence(&isotherm);
        evaluate_root(&isotherm, pair.liquid, pair.P, 0, liquid);
        evaluate_root(&isotherm, pair.vapour, pair.P, 0, vapour);
    }
    liquid->phase = H2O95_PHASE_LIQUID;
    vapour->phase = H2O95_PHASE_VAPOUR;
}

static int saturation_at_T(const h2o95_options *options, double T, solution *liquid, solution *vapour)
{
    if (!within(T, IAPS84_TRIPLE_T, LVS_TC))
        return H2O95_OUT_OF_RANGE;
    saturate(saturates_by_lvs(options, T), T, liquid, vapour);
    return H2O95_OK;
}

static int saturation_pressure(const h2o95_options *options, double T, double *P)
{
    if (!within(T, IAPS84_TRIPLE_T, LVS_TC))
        return H2O95_OUT_OF_RANGE;
    iaps84_isotherm isotherm;
    h2o95_iaps84_fold(T, &isotherm);
    *P = coexistence(options, &isotherm).P;
    return H2O95_OK;
}

typedef struct {
    double P;
    solution *liquid, *vapour;
} boiling_goal;

/* ln P is nearly straight in -1/T, which is therefore the unknown. */
static root_sample boiling_excess(void *context, double minus_inverse_T)
{
    const boiling_goal *goal = context;
    double T = -1 / minus_inverse_T;
    saturate(false, T, goal->liquid, goal->vapour);
    double P = goal->vapour->P, slope = saturation_slope(&goal->liquid->phi, &goal->vapour->phi);
    return (root_sample){log(P / goal->P), T * T * slope / P, 0};
}

static int saturation_at_P(const h2o95_options *options, double P, solution *liquid, solution *vapour)
{
    /* SUPCRT92 allows 1e-7 bar below the triple point. */
    if (!within(P, IAPS84_TRIPLE_P - 1e-8, LVS_PC))
        return H2O95_OUT_OF_RANGE;
    if (uses_lvs(options) && P >= LVS_P_MIN) {
        saturate(true, h2o95_lvs_boiling_point(P), liquid, vapour);
    } else {
        const double cold = -1 / 273.0, hot = -1 / 647.1;
        double chord = cold + (hot - cold) * log(P / IAPS84_TRIPLE_P) / log(LVS_PC / IAPS84_TRIPLE_P);
        boiling_goal goal = {P, liquid, vapour};
        saturate(false, -1 / root_find(boiling_excess, &goal, (root_search){cold, hot, chord, 1e-9, 0}),
                 liquid, vapour);
    }
    liquid->P = vapour->P = P;
    return H2O95_OK;
}

/* ---- At a pressure ---- */

/* The requested phase on IAPS-84, where it is not the stable one. */
static int metastable(const iaps84_isotherm *isotherm, bool liquid, double P, solution *found)
{
    iaps84_coexistence pair = h2o95_iaps84_coexistence(isotherm);
    double end = h2o95_iaps84_spinodal(isotherm, &pair, liquid);
    double end_P = h2o95_iaps84_pressure(isotherm, end).P;
    if (liquid ? P <= end_P : P >= end_P)
        return H2O95_NO_SUCH_PHASE;
    double rho = liquid ? h2o95_iaps84_density_between(isotherm, P, end, IAPS84_RHO_MAX, pair.liquid)
                        : h2o95_iaps84_density_between(isotherm, P, 0, end, pair.vapour);
    evaluate_root(isotherm, rho, P, within(P, pair.P, pair.P) ? 0 : H2O95_FLAG_METASTABLE, found);
    return H2O95_OK;
}

static int at_pressure(const h2o95_options *options, double T, double P, solution *found)
{
    bool liquid = options->phase == H2O95_PHASE_LIQUID, stretched = !at_most(LEAST_P, P);
    if (!at_most(IAPS84_T_MIN, T) || (stretched && (!liquid || T >= LVS_TC)))
        return H2O95_OUT_OF_RANGE;
    iaps84_isotherm isotherm;
    h2o95_iaps84_fold(T, &isotherm);
    if (stretched)
        return metastable(&isotherm, true, P, found);

    if (uses_lvs(options) && h2o95_lvs_covers_pressure(T, P)) {
        h2o95_lvs_at_pressure(T, P, found);
        label(LVS_RHOC, found);
    } else {
        evaluate_root(&isotherm, h2o95_iaps84_stable_density(&isotherm, P), P, 0, found);
    }
    if (!is_other_phase(options, found))
        return H2O95_OK;
    if (saturates_by_lvs(options, T)) {
        solution pair[2];
        saturate(true, T, &pair[1], &pair[0]);
        if (within(P, pair[liquid].P, pair[liquid].P)) {
            found->phi = pair[liquid].phi;
            found->phase = pair[liquid].phase;
            found->flags = pair[liquid].flags;
            return H2O95_OK;
        }
    }
    return metastable(&isotherm, liquid, P, found);
}

/* ---- At a density ---- */

static int inside_dome(const h2o95_options *options, const iaps84_isotherm *isotherm, double rho,
                       solution *found)
{
    if (options->phase == H2O95_PHASE_STABLE)
        return H2O95_TWO_PHASE;
    iaps84_coexistence pair = h2o95_iaps84_coexistence(isotherm);
    bool dense = rho >= IAPS84_OWN_RHOC;
    double end = h2o95_iaps84_spinodal(isotherm, &pair, dense);
    bool on_branch = dense ? rho > end : rho < end;
    evaluate(isotherm, rho, on_branch ? H2O95_FLAG_METASTABLE : H2O95_FLAG_UNSTABLE, found);
    bool serves = options->phase == H2O95_PHASE_ANY || (on_branch && !is_other_phase(options, found));
    return serves ? H2O95_OK : H2O95_NO_SUCH_PHASE;
}

static bool in_dome(const h2o95_options *options, const iaps84_isotherm *isotherm, double rho)
{
    double T = isotherm->T;
    if (T >= (uses_lvs(options) ? LVS_TC : IAPS84_OWN_TC))
        return false;
    if (T < LVS_T_MIN) {
        iaps84_coexistence guess = h2o95_iaps84_guess_coexistence(T);
        if (rho < guess.vapour * (1 - IAPS84_FIT_ERROR) || rho > guess.liquid * (1 + IAPS84_FIT_ERROR))
            return false;
    }
    /* The margin lets a saturated density, found by another route, come back in. */
    const double rounding = 1e-10;
    iaps84_coexistence pair = coexistence(options, isotherm);
    return rho > pair.vapour * (1 + rounding) && rho < pair.liquid * (1 - rounding);
}

static int at_density(const h2o95_options *options, double T, double rho, solution *found)
{
    if (!at_most(IAPS84_T_MIN, T) || rho < LEAST_RHO || rho > IAPS84_RHO_MAX)
        return H2O95_OUT_OF_RANGE;
    iaps84_isotherm isotherm;
    h2o95_iaps84_fold(T, &isotherm);
    if (in_dome(options, &isotherm, rho))
        return inside_dome(options, &isotherm, rho, found);
    if (uses_lvs(options) && lvs_covers_density(T, rho)) {
        h2o95_lvs_at_density(T, rho, found);
        label(LVS_RHOC, found);
    } else {
        evaluate(&isotherm, rho, 0, found);
    }
    return is_other_phase(options, found) ? H2O95_NO_SUCH_PHASE : H2O95_OK;
}

/* ---- IAPS-84 alone, for all its roots and its spinodals ---- */

static void plain_potential(double T, double rho, potential *phi)
{
    iaps84_isotherm isotherm;
    h2o95_iaps84_fold(T, &isotherm);
    h2o95_iaps84_potential(&isotherm, rho, phi);
}

static const state_equation *equation_at(const h2o95_options *options, double T, double P)
{
    (void)options;
    static const fluid_facts own = {.molar_mass = IAPS84_MOLAR_MASS,
                                    .T_critical = IAPS84_OWN_TC,
                                    .P_critical = IAPS84_OWN_PC,
                                    .rho_critical = IAPS84_OWN_RHOC,
                                    .limits.T_min = IAPS84_T_MIN};
    static const state_equation plain = {
        .evaluate = plain_potential,
        .facts = &own,
        .rho_liquid = 1020,
        .rho_vapour = 1e-4,
        .rho_max = IAPS84_RHO_MAX,
        .T_coldest = IAPS84_T_MIN,
    };
    return h2o95_lvs_covers_pressure(T, P) ? NULL : &plain;
}

/* The limits hold all that SUPCRT92 accepts. */
static const fluid_facts water = {
    .molar_mass = IAPS84_MOLAR_MASS,
    .T_critical = LVS_TC,
    .P_critical = LVS_PC,
    .rho_critical = LVS_RHOC,
    .limits = {IAPS84_T_MIN, 2600, LEAST_P, 3100},
    .valid = {ZERO_CELSIUS, 1273.15, 0, 1500},
};

const model h2o95_iaps84_model = {
    .name = "iaps84",
    .solvent = true,
    .n_fluids = 1,
    .fluids = &water,
    .at_pressure = at_pressure,
    .at_density = at_density,
    .saturation_at_T = saturation_at_T,
    .saturation_at_P = saturation_at_P,
    .saturation_pressure = saturation_pressure,
    .equation_at = equation_at,
};
