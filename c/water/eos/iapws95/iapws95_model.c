/* Finding states on IAPWS-95: stable, metastable, saturated and critical. */
#include "water/eos/iapws95/iapws95_model.h"

#include "numerics/range.h"
#include "water/eos/iapws95/iapws95_states.h"
#include "water/solve/branch.h"
#include "water/solve/metastable.h"
#include "water/solve/phase.h"

static void evaluate(const h2o95_options *options, double T, double rho, potential *phi)
{
    KERNEL_CHOOSE(h2o95_iapws95_densities, kernel_width(options->width))(T, &rho, phi, NULL);
}

static int label(double P, int flags, solution *found)
{
    found->P = P;
    found->phase = (int)iapws95_phase(found->phi.T, P, found->phi.rho);
    found->flags = flags;
    return H2O95_OK;
}

static int critical_point(const h2o95_options *options, solution *found)
{
    evaluate(options, IAPWS95_TC, IAPWS95_RHOC, &found->phi);
    return label(IAPWS95_PC, H2O95_FLAG_CRITICAL, found);
}

/* The liquid where the saturation curve gives no footing: below IAPWS95_T_MIN, or cold and highly compressed.
 */
static int cold_liquid(const h2o95_options *options, double T, double P, solution *found)
{
    if (!h2o95_follow_liquid(h2o95_iapws95_equation(options, T, P), T, P, &found->phi))
        return H2O95_NO_SUCH_PHASE;
    return label(P, H2O95_FLAG_METASTABLE, found);
}

/* The requested phase, on the saturation curve or where the other is the stable one. The curve is rounded
 * differently at each width, so a pressure on it must not be left to the solver of the stable phase. */
static int beside_curve(const h2o95_options *options, double T, double P, const double curve[4],
                        solution *found)
{
    int side = options->phase == H2O95_PHASE_LIQUID ? SATURATED_LIQUID : SATURATED_VAPOUR;
    evaluate(options, T, IAPWS95_RHOC * curve[side], &found->phi);
    if (within(P, curve[SATURATED_P], curve[SATURATED_P]))
        return label(P, 0, found);
    const state_equation *eq = h2o95_iapws95_equation(options, T, P);
    if (!equation_has_loop(eq, T) || !h2o95_branch_move(eq, P, &found->phi))
        return H2O95_NO_SUCH_PHASE;
    return label(P, H2O95_FLAG_METASTABLE, found);
}

static int at_pressure(const h2o95_options *options, double T, double P, solution *found)
{
    bool liquid = options->phase == H2O95_PHASE_LIQUID;
    if (T < IAPWS95_T_MIN || (T < IAPWS95_COLD_T && P > IAPWS95_COLD_P_MAX))
        return liquid ? cold_liquid(options, T, P, found) : H2O95_OUT_OF_RANGE;
    if (iapws95_at_critical_T(T) && within(P, IAPWS95_PC, IAPWS95_PC))
        return critical_point(options, found);
    if (names_a_phase(options->phase) && T <= IAPWS95_TC - SATURATION_LEAST_GAP) {
        double curve[4];
        saturation_curve(T, curve);
        if (liquid ? at_most(P, curve[SATURATED_P]) : at_most(curve[SATURATED_P], P))
            return beside_curve(options, T, P, curve, found);
    }
    if (P < IAPWS95_P_MIN)
        return H2O95_OUT_OF_RANGE;
    if (!KERNEL_CHOOSE(h2o95_iapws95_root, kernel_width(options->width))(T, P, &found->phi))
        return H2O95_NO_CONVERGENCE;
    return label(P, 0, found);
}

static int evaluated(const h2o95_options *options, double T, double rho, solution *found)
{
    evaluate(options, T, rho, &found->phi);
    return label(potential_pressure(&found->phi), 0, found);
}

/* A density at which no fluid is stable: inside the dome, or beyond the limits of stable states. */
static int not_stable(const h2o95_options *options, double T, double rho, solution *found)
{
    evaluated(options, T, rho, found);
    bool on_branch = potential_stiffness(&found->phi) > 0 &&
                     h2o95_phase_holds(h2o95_iapws95_equation(options, T, 0), found->phase, &found->phi);
    /* Where the curve has ended, it is the flag for ice that marks a supersaturated vapour. */
    bool cold_vapour = T < IAPWS95_T_MIN && found->phase == H2O95_PHASE_VAPOUR;
    found->flags = !on_branch ? H2O95_FLAG_UNSTABLE : cold_vapour ? 0 : H2O95_FLAG_METASTABLE;
    return options->phase == H2O95_PHASE_ANY || (on_branch && options->phase == found->phase)
               ? H2O95_OK
               : H2O95_NO_SUCH_PHASE;
}

static int at_density(const h2o95_options *options, double T, double rho, solution *found)
{
    double delta = rho / IAPWS95_RHOC;
    if (delta > IAPWS95_MOST_DELTA || delta < IAPWS95_LEAST_DELTA || T < IAPWS95_TC / IAPWS95_MOST_TAU)
        return H2O95_OUT_OF_RANGE;
    if (T < IAPWS95_T_MIN || delta > iapws95_densest(T)) {
        bool any = options->phase == H2O95_PHASE_ANY;
        if (T < IAPWS95_COLD_T && (any || options->phase == H2O95_PHASE_LIQUID))
            return not_stable(options, T, rho, found);
        return any ? evaluated(options, T, rho, found) : H2O95_OUT_OF_RANGE;
    }
    if (T > IAPWS95_TC - SATURATION_LEAST_GAP) {
        evaluated(options, T, rho, found);
        /* The last sliver of the dome, which the fitted curve leaves out, counts as the critical point. */
        bool flat = fabs(delta - 1) < 1e-9 || potential_stiffness(&found->phi) <= 0;
        return iapws95_at_critical_T(T) && flat ? critical_point(options, found) : H2O95_OK;
    }

    double curve[4];
    saturation_curve(T, curve);
    if (iapws95_in_dome(T, delta, curve))
        return options->phase == H2O95_PHASE_STABLE ? H2O95_TWO_PHASE : not_stable(options, T, rho, found);
    if (options->phase == (delta > 1 ? H2O95_PHASE_VAPOUR : H2O95_PHASE_LIQUID))
        return H2O95_NO_SUCH_PHASE;
    return evaluated(options, T, rho, found);
}

int h2o95_iapws95_saturation_pressure(const h2o95_options *options, double T, double *P)
{
    (void)options;
    if (!within(T, SATURATION_T_MIN, IAPWS95_TC))
        return H2O95_OUT_OF_RANGE;
    double curve[4];
    saturation_curve(T, curve);
    *P = T > IAPWS95_TC - SATURATION_LEAST_GAP ? IAPWS95_PC : curve[SATURATED_P];
    return H2O95_OK;
}

int h2o95_iapws95_saturation_at_T(const h2o95_options *options, double T, solution *liquid, solution *vapour)
{
    if (!within(T, SATURATION_T_MIN, IAPWS95_TC))
        return H2O95_OUT_OF_RANGE;
    if (T > IAPWS95_TC - SATURATION_LEAST_GAP) {
        critical_point(options, liquid);
        *vapour = *liquid;
    } else {
        double curve[4];
        saturation_curve(T, curve);
        double rho[2] = {IAPWS95_RHOC * curve[SATURATED_LIQUID], IAPWS95_RHOC * curve[SATURATED_VAPOUR]};
        KERNEL_CHOOSE(h2o95_iapws95_densities, kernel_width(options->width))
        (T, rho, &liquid->phi, &vapour->phi);
        liquid->P = vapour->P = curve[SATURATED_P];
        liquid->flags = vapour->flags = 0;
    }
    liquid->phase = H2O95_PHASE_LIQUID;
    vapour->phase = H2O95_PHASE_VAPOUR;
    return H2O95_OK;
}

int h2o95_iapws95_saturation_at_P(const h2o95_options *options, double P, solution *liquid, solution *vapour)
{
    double T;
    int status = h2o95_iapws95_boiling_point(P, &T);
    if (status == H2O95_OK)
        status = h2o95_iapws95_saturation_at_T(options, T, liquid, vapour);
    liquid->P = vapour->P = P;
    return status;
}

/* ---- The equation alone, for its spinodals, its cold liquid and its false roots ---- */

static void evaluate_widest(double T, double rho, potential *phi)
{
    KERNEL_CHOOSE(h2o95_iapws95_densities, kernel_widest())(T, &rho, phi, NULL);
}

/* Below 254 K the isotherms turn over at high pressure, and the liquid is found by cooling. That spinodal
 * ends at 18805 MPa; beyond it the density runs away just below 254 K. */
static const fluid_facts iapws95_facts = {
    .molar_mass = IAPWS95_MOLAR_MASS, IAPWS95_CRITICAL_POINT, .limits.T_min = IAPWS95_COLD_T};

static const state_equation iapws95 = {
    .evaluate = evaluate_widest,
    .facts = &iapws95_facts,
    .rho_liquid = 1020,
    .rho_vapour = 1e-8,
    .rho_max = IAPWS95_MOST_DELTA * IAPWS95_RHOC,
    .T_saturation_min = WATER_TRIPLE_T,
    .T_coldest = 170,
    .P_runaway = 18805,
};

const state_equation *h2o95_iapws95_equation(const h2o95_options *options, double T, double P)
{
    (void)options, (void)T, (void)P;
    return &iapws95;
}

static const fluid_facts water = {
    .molar_mass = IAPWS95_MOLAR_MASS,
    IAPWS95_CRITICAL_POINT,
    .limits = {IAPWS95_T_MIN, IAPWS95_T_MAX, IAPWS95_P_MIN, IAPWS95_P_MAX},
    .valid = {251.165, 1273.15, 0, 1000},
};

const model h2o95_iapws95_model = {
    .name = "iapws95",
    .solvent = true,
    .n_fluids = 1,
    .fluids = &water,
    .at_pressure = at_pressure,
    .at_density = at_density,
    IAPWS95_SATURATION,
    .equation_at = h2o95_iapws95_equation,
};
