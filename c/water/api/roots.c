/* Every root of an isotherm. The turns cut it into monotonic pieces, each of which has one root or none. */
#include "numerics/range.h"
#include "water/api/request.h"
#include "water/props/scales.h"
#include "water/props/state.h"
#include "water/solve/branch.h"
#include "water/solve/phase.h"
#include "water/solve/relations.h"

/* Both phases count as stable this close to the saturation pressure, relatively: nine digits of it will do.
 */
#define SATURATION_BLUR 1e-8

#define MOST_STRIDE 2.0 /* kg/m3: far less than the distance between two bends of any isotherm */

typedef struct {
    potential phi;
    int phase; /* H2O95_PHASE_LIQUID or _VAPOUR for their branches, else H2O95_PHASE_ANY */
    bool rising;
} crossing;

typedef struct {
    size_t n;
    crossing at[H2O95_ROOTS_MAX]; /* by rising density */
} crossings;

static int open_isotherm(const h2o95_options *options, double T, double P, request *asked,
                         const state_equation **eq)
{
    if (!isfinite(T) || !isfinite(P) || T <= 0)
        return H2O95_BAD_INPUT;
    int status = open_equation(options, T, P, asked, eq);
    if (status != H2O95_OK)
        return status;
    const state_box *limits = &asked->fluid->limits;
    bool inside = within(T, (*eq)->T_coldest, limits->T_max) && at_most(fabs(P), limits->P_max) &&
                  (P <= 0 || at_most(limits->P_min, P));
    return inside ? H2O95_OK : H2O95_OUT_OF_RANGE;
}

/* Starts below the vapour's root, and below any turn. */
static double least_density(const state_equation *eq, double T, double P)
{
    potential phi;
    eq->evaluate(T, eq->rho_liquid, &phi);
    double dilute = eq->facts ? eq->rho_vapour : 1;
    return P > 0 ? fmin(dilute, 0.1 * P / (1e-3 * phi.R * T)) : dilute;
}

static void scan(const state_equation *eq, double T, double P, crossings *found)
{
    potential from, to;
    eq->evaluate(T, least_density(eq, T, P), &from);
    bool rising = true, may_turn = !eq->facts || equation_has_loop(eq, T);
    found->n = 0;
    for (; from.rho < eq->rho_max; from = to) {
        eq->evaluate(T, fmin(from.rho + fmin(0.2 * from.rho, MOST_STRIDE), eq->rho_max), &to);
        bool turned = may_turn && h2o95_find_turn(eq, &from, rising, &to);
        if ((potential_pressure(&from) >= P) != (potential_pressure(&to) >= P) &&
            found->n < H2O95_ROOTS_MAX) {
            crossing *next = &found->at[found->n++];
            *next = (crossing){.phase = H2O95_PHASE_ANY, .rising = rising};
            h2o95_state_between(eq, P, &from, &to, &next->phi);
        }
        rising = rising != turned;
    }
}

/* Marks the crossing that the solver takes for this phase, and returns it; NULL if there is none. */
static crossing *mark_phase(const state_equation *eq, int phase, double T, double P, crossings *found)
{
    potential own;
    if (!h2o95_phase_at_pressure(eq, phase, T, P, &own))
        return NULL;
    crossing *nearest = NULL;
    for (crossing *c = found->at; c < found->at + found->n; c++)
        if (c->rising && (!nearest || fabs(c->phi.rho - own.rho) < fabs(nearest->phi.rho - own.rho)))
            nearest = c;
    if (nearest)
        nearest->phase = phase;
    return nearest;
}

static h2o95_root root_properties(const request *asked, const crossing *c, double P)
{
    const potential *phi = &c->phi;
    double K = potential_stiffness(phi), E = thermal_pressure(phi), C = reduced_cv(phi);
    double s = phi->R * reduced_entropy(phi);
    const energy_scale *codata = &energy_scales[H2O95_SCALE_CODATA];
    bool water = asked->options->fluid == H2O95_FLUID_H2O;
    h2o95_root found = {
        .phase = c->phase,
        .flags = h2o95_state_flags(asked, phi->T, P, phi->rho, 1) & H2O95_FLAG_EXTRAPOLATED,
        .rho = phi->rho,
        .dP_drho = isotherm_slope(phi),
        .sound_squared = sound_squared(phi),
        .cv = phi->R * C,
        .cp = phi->R * (C + E * E / K),
        .entropy = water ? codata->M * (s + codata->k_s) : asked->fluid->molar_mass * s,
        .gibbs = phi->R * phi->T * reduced_gibbs(phi, P),
    };
    if (c->phase != H2O95_PHASE_ANY && phi->T >= asked->fluid->T_critical * (1 - CRITICAL_BLUR))
        found.phase = at_most(asked->fluid->P_critical, P) ? H2O95_PHASE_SUPERCRITICAL : H2O95_PHASE_VAPOUR;
    return found;
}

static void classify_root(const crossing *c, int less_stable, h2o95_root *r)
{
    /* On a rising piece only rounding, at a spinodal or the critical point, makes the slope negative. */
    bool tested = !c->rising || r->dP_drho > 0;
    r->reasons = (c->rising ? 0 : H2O95_REASON_SLOPE) |
                 (tested && r->sound_squared <= 0 ? H2O95_REASON_SOUND : 0) |
                 (tested && r->cp <= 0 ? H2O95_REASON_CP : 0) | (r->entropy <= 0 ? H2O95_REASON_ENTROPY : 0) |
                 (r->cv <= 0 ? H2O95_REASON_CV : 0) |
                 (c->rising && c->phase == H2O95_PHASE_ANY ? H2O95_REASON_FALSE_BRANCH : 0);
    if (r->reasons != 0) {
        r->kind = c->rising ? H2O95_ROOT_NONPHYSICAL : H2O95_ROOT_UNSTABLE;
    } else {
        r->reasons = less_stable;
        r->kind = less_stable ? H2O95_ROOT_METASTABLE : H2O95_ROOT_STABLE;
    }
}

int h2o95_roots(const h2o95_options *options, double T_K, double P_MPa, size_t capacity, h2o95_root *roots,
                size_t *count)
{
    request asked;
    const state_equation *eq;
    int status =
        count && (roots || capacity == 0) ? open_isotherm(options, T_K, P_MPa, &asked, &eq) : H2O95_BAD_INPUT;
    if (status != H2O95_OK)
        return status;
    crossings found;
    scan(eq, T_K, P_MPa, &found);
    const crossing *liquid = mark_phase(eq, H2O95_PHASE_LIQUID, T_K, P_MPa, &found);
    const crossing *vapour =
        equation_has_loop(eq, T_K) ? mark_phase(eq, H2O95_PHASE_VAPOUR, T_K, P_MPa, &found) : NULL;
    double excess = P_MPa > 0 ? 0 : -1;
    if (liquid && vapour && liquid != vapour)
        excess = supersaturation(&liquid->phi, &vapour->phi, P_MPa);
    bool ice = asked.options->fluid == H2O95_FLUID_H2O && h2o95_is_ice(T_K, P_MPa);

    for (size_t i = 0; i < found.n && i < capacity; i++) {
        const crossing *c = &found.at[found.n - 1 - i];
        bool less_stable = (c == liquid ? -excess : excess) > SATURATION_BLUR;
        roots[i] = root_properties(&asked, c, P_MPa);
        classify_root(c, (less_stable ? H2O95_REASON_OTHER_PHASE : 0) | (ice ? H2O95_REASON_ICE : 0),
                      &roots[i]);
    }
    *count = found.n;
    return H2O95_OK;
}

int h2o95_isotherm(const h2o95_options *options, double T_K, double P_MPa, size_t n, const double *rho_kg_m3,
                   double *pressures_MPa)
{
    request asked;
    const state_equation *eq;
    int status =
        rho_kg_m3 && pressures_MPa ? open_isotherm(options, T_K, P_MPa, &asked, &eq) : H2O95_BAD_INPUT;
    for (size_t i = 0; status == H2O95_OK && i < n; i++) {
        double rho = rho_kg_m3[i];
        pressures_MPa[i] = NAN;
        if (isfinite(rho) && rho >= LEAST_DENSITY && rho <= eq->rho_max) {
            potential phi;
            eq->evaluate(T_K, rho, &phi);
            pressures_MPa[i] = potential_pressure(&phi);
        }
    }
    return status;
}
