/* Finding states on IAPWS-95: stable, metastable, saturated and critical. */
#include "solve/iapws95_model.h"

#include "props/range.h"
#include "solve/equation.h"
#include "solve/iapws95_states.h"

static void evaluate(const h2o95_options *options, double T, double rho, potential *phi)
{
    KERNEL_CHOOSE(h2o95_iapws95_densities, kernel_width(options))(T, &rho, phi, NULL);
}

static int label(double P, int flags, root *found)
{
    found->P = P;
    found->phase = iapws95_phase(found->phi.T, P, found->phi.rho);
    found->flags = flags;
    return H2O95_OK;
}

static int critical_point(const h2o95_options *options, root *found)
{
    evaluate(options, IAPWS95_TC, IAPWS95_RHOC, &found->phi);
    return label(IAPWS95_PC, H2O95_FLAG_CRITICAL, found);
}

/* Walks from a saturated density into the dome until it has passed the pressure P or reached the density
 * goal, and leaves its last stride in *last. Returns false if the spinodal comes first. A stride is far
 * shorter than the unstable stretch beyond the spinodal, so it cannot land on another branch. */
static bool walk_branch(const h2o95_options *options, double T, double saturated, double P, double goal,
                        density_bracket *last)
{
    const double inward = saturated > 1 ? -1 : 1;
    double delta = saturated, stride = 1;
    for (int i = 0; i < 400 && stride > 1e-13 * delta; i++) {
        double longest = saturated > 1 ? fmin(0.02, 0.1 * (saturated - 1)) : 0.2 * delta * (1 - saturated);
        double length = fmin(fmin(stride, longest), fabs(goal - delta)), next = delta + inward * length;
        potential phi;
        evaluate(options, T, IAPWS95_RHOC * next, &phi);
        if (potential_stiffness(&phi) <= 0) {
            stride = length / 2;
        } else if (length == fabs(goal - delta) || inward * (potential_pressure(&phi) - P) >= 0) {
            *last = (density_bracket){fmin(delta, next), delta, fmax(delta, next)};
            return true;
        } else {
            delta = next;
        }
    }
    return false;
}

/* The liquid where the saturation curve gives no footing: below IAPWS95_T_MIN, or cold and highly compressed.
 * One of P and rho is given, and the other is NaN. */
static int cold_liquid(const h2o95_options *options, double T, double P, double rho, root *found)
{
    const equation *eq = h2o95_iapws95_equation(options, T, 0);
    if (T < eq->T_coldest)
        return H2O95_NO_SUCH_PHASE;
    if (isnan(P)) {
        eq->evaluate(T, rho, &found->phi);
        P = potential_pressure(&found->phi);
        if (fabs(P) > IAPWS95_P_MAX || !h2o95_branch_holds(eq, H2O95_PHASE_LIQUID, &found->phi))
            return H2O95_NO_SUCH_PHASE;
    } else if (!h2o95_follow_liquid(eq, T, P, &found->phi)) {
        return H2O95_NO_SUCH_PHASE;
    }
    return label(P, H2O95_FLAG_METASTABLE, found);
}

static int solve(const h2o95_options *options, double T, double P, const density_bracket *bracket, int flags,
                 root *found)
{
    if (!KERNEL_CHOOSE(h2o95_iapws95_root, kernel_width(options))(T, P, bracket, &found->phi))
        return H2O95_NO_CONVERGENCE;
    return label(P, flags, found);
}

/* The requested phase, where the other is the stable one. */
static int metastable(const h2o95_options *options, double T, double P, const double curve[4], root *found)
{
    bool liquid = options->phase == H2O95_PHASE_LIQUID;
    double saturated = curve[liquid ? SATURATED_LIQUID : SATURATED_VAPOUR];
    density_bracket bracket;
    if (!walk_branch(options, T, saturated, P, 1, &bracket))
        return H2O95_NO_SUCH_PHASE;
    /* Rounding may put the root a hair outside the dome. */
    double outside = saturated + 1e-3 * (saturated - 1) * fmin(1, saturated);
    *(liquid ? &bracket.high : &bracket.low) = outside;
    bool on_curve = within(P, curve[SATURATED_P], curve[SATURATED_P]);
    return solve(options, T, P, &bracket, on_curve ? 0 : H2O95_FLAG_METASTABLE, found);
}

static int at_pressure(const h2o95_options *options, double T, double P, root *found)
{
    bool liquid = options->phase == H2O95_PHASE_LIQUID, vapour = options->phase == H2O95_PHASE_VAPOUR;
    if (T < IAPWS95_T_MIN || (T < IAPWS95_COLD_T && P > IAPWS95_COLD_P_MAX))
        return liquid ? cold_liquid(options, T, P, NAN, found) : H2O95_OUT_OF_RANGE;
    if (iapws95_at_critical_T(T) && within(P, IAPWS95_PC, IAPWS95_PC))
        return critical_point(options, found);
    if ((liquid || vapour) && T <= IAPWS95_TC - SATURATION_LEAST_GAP) {
        double curve[4];
        saturation_curve(T, curve);
        if (liquid != (P >= curve[SATURATED_P]))
            return metastable(options, T, P, curve, found);
    }
    return P < IAPWS95_P_MIN ? H2O95_OUT_OF_RANGE : solve(options, T, P, NULL, 0, found);
}

static int evaluated(const h2o95_options *options, double T, double rho, int flags, root *found)
{
    evaluate(options, T, rho, &found->phi);
    if (options->phase == H2O95_PHASE_ANY && potential_stiffness(&found->phi) <= 0)
        flags = H2O95_FLAG_UNSTABLE;
    return label(potential_pressure(&found->phi), flags, found);
}

static int inside_dome(const h2o95_options *options, double T, double rho, const double curve[4], root *found)
{
    if (options->phase == H2O95_PHASE_STABLE)
        return H2O95_TWO_PHASE;
    double delta = rho / IAPWS95_RHOC;
    bool dense = delta > 1, any = options->phase == H2O95_PHASE_ANY;
    density_bracket last;
    bool on_branch = walk_branch(options, T, curve[dense ? SATURATED_LIQUID : SATURATED_VAPOUR],
                                 dense ? -INFINITY : INFINITY, delta, &last);
    if (!any && (!on_branch || dense != (options->phase == H2O95_PHASE_LIQUID)))
        return H2O95_NO_SUCH_PHASE;
    return evaluated(options, T, rho, on_branch ? H2O95_FLAG_METASTABLE : H2O95_FLAG_UNSTABLE, found);
}

static int at_density(const h2o95_options *options, double T, double rho, root *found)
{
    double delta = rho / IAPWS95_RHOC;
    if (delta > IAPWS95_MOST_DELTA || delta < IAPWS95_LEAST_DELTA || T < IAPWS95_TC / IAPWS95_MOST_TAU)
        return H2O95_OUT_OF_RANGE;
    if (T < IAPWS95_T_MIN || delta > iapws95_densest(T)) {
        if (options->phase == H2O95_PHASE_ANY)
            return evaluated(options, T, rho, 0, found);
        bool cold = options->phase == H2O95_PHASE_LIQUID && T < IAPWS95_COLD_T;
        return cold ? cold_liquid(options, T, NAN, rho, found) : H2O95_OUT_OF_RANGE;
    }
    if (T > IAPWS95_TC - SATURATION_LEAST_GAP) {
        evaluated(options, T, rho, 0, found);
        /* The last sliver of the dome, which the fitted curve leaves out, counts as the critical point. */
        bool flat = fabs(delta - 1) < 1e-9 || potential_stiffness(&found->phi) <= 0;
        return iapws95_at_critical_T(T) && flat ? critical_point(options, found) : H2O95_OK;
    }

    double curve[4];
    saturation_curve(T, curve);
    if (iapws95_in_dome(T, delta, curve))
        return inside_dome(options, T, rho, curve, found);
    if (options->phase == (delta > 1 ? H2O95_PHASE_VAPOUR : H2O95_PHASE_LIQUID))
        return H2O95_NO_SUCH_PHASE;
    return evaluated(options, T, rho, 0, found);
}

static int saturation_pressure(const h2o95_options *options, double T, double *P)
{
    (void)options;
    if (!within(T, SATURATION_T_MIN, IAPWS95_TC))
        return H2O95_OUT_OF_RANGE;
    double curve[4];
    saturation_curve(T, curve);
    *P = T > IAPWS95_TC - SATURATION_LEAST_GAP ? IAPWS95_PC : curve[SATURATED_P];
    return H2O95_OK;
}

static int saturation_at_T(const h2o95_options *options, double T, root *liquid, root *vapour)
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
        KERNEL_CHOOSE(h2o95_iapws95_densities, kernel_width(options))(T, rho, &liquid->phi, &vapour->phi);
        liquid->P = vapour->P = curve[SATURATED_P];
        liquid->flags = vapour->flags = 0;
    }
    liquid->phase = H2O95_PHASE_LIQUID;
    vapour->phase = H2O95_PHASE_VAPOUR;
    return H2O95_OK;
}

static int saturation_at_P(const h2o95_options *options, double P, root *liquid, root *vapour)
{
    double T;
    int status = h2o95_iapws95_boiling_point(P, &T);
    if (status == H2O95_OK)
        status = saturation_at_T(options, T, liquid, vapour);
    liquid->P = vapour->P = P;
    return status;
}

static const fluid_facts water = {
    .molar_mass = IAPWS95_MOLAR_MASS,
    .T_critical = IAPWS95_TC,
    .P_critical = IAPWS95_PC,
    .rho_critical = IAPWS95_RHOC,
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
    .saturation_at_T = saturation_at_T,
    .saturation_at_P = saturation_at_P,
    .saturation_pressure = saturation_pressure,
    .equation = h2o95_iapws95_equation,
};
