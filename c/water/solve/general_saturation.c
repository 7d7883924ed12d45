/* Saturation from a potential alone. The two spinodals bracket the pressure, so no fitted start is needed. */
#include "numerics/range.h"
#include "numerics/root.h"
#include "water/solve/branch.h"
#include "water/solve/general.h"
#include "water/solve/relations.h"

/* Closer than this to the critical temperature, relatively, rounding costs more than the expansion does. */
#define NEAR_CRITICAL 1e-6

typedef struct {
    const state_equation *eq;
    potential liquid, vapour;
    double P;
    bool found;
} coexistence;

static root_sample gibbs_gap(void *context, double ln_P)
{
    coexistence *c = context;
    c->P = exp(ln_P);
    c->found = h2o95_branch_move(c->eq, c->P, &c->liquid) && h2o95_branch_move(c->eq, c->P, &c->vapour);
    return (root_sample){supersaturation(&c->liquid, &c->vapour, c->P), 1, 0};
}

static void place(coexistence *c, double T, double middle, double half_width)
{
    c->eq->evaluate(T, middle + half_width, &c->liquid);
    c->eq->evaluate(T, middle - half_width, &c->vapour);
    c->P = potential_pressure(&c->vapour);
    c->found = true;
}

static void saturate(coexistence *c, double T)
{
    const state_equation *eq = c->eq;
    if (!equation_has_loop(eq, T)) {
        place(c, T, eq->facts->rho_critical, 0);
        c->P = eq->facts->P_critical;
        return;
    }
    c->found = h2o95_branch_spinodal(eq, H2O95_PHASE_LIQUID, T, &c->liquid) &&
               h2o95_branch_spinodal(eq, H2O95_PHASE_VAPOUR, T, &c->vapour);
    if (!c->found)
        return;
    if (T > eq->facts->T_critical * (1 - NEAR_CRITICAL)) {
        /* The loop is a cubic, whose equal areas end sqrt(3) times as far out as its turns. */
        place(c, T, (c->liquid.rho + c->vapour.rho) / 2, sqrt(3) * (c->liquid.rho - c->vapour.rho) / 2);
        return;
    }
    double high = potential_pressure(&c->vapour), low = fmax(potential_pressure(&c->liquid), 1e-12 * high);
    root_find_and_evaluate(
        gibbs_gap, c,
        (root_search){log(low), log(high), log((low + high) / 2), 0, 1e-7 * (1 - low / high) + 1e-14});
}

static int store_phases(const coexistence *c, double P, solution *liquid, solution *vapour)
{
    if (!c->found)
        return H2O95_NO_CONVERGENCE;
    liquid->phi = c->liquid;
    vapour->phi = c->vapour;
    liquid->phase = H2O95_PHASE_LIQUID;
    vapour->phase = H2O95_PHASE_VAPOUR;
    liquid->P = vapour->P = P;
    liquid->flags = vapour->flags = equation_has_loop(c->eq, c->liquid.T) ? 0 : H2O95_FLAG_CRITICAL;
    return H2O95_OK;
}

int h2o95_general_saturation_at_T(const state_equation *eq, double T, solution *liquid, solution *vapour)
{
    coexistence c = {.eq = eq};
    if (!within(T, c.eq->T_saturation_min, c.eq->facts->T_critical))
        return H2O95_OUT_OF_RANGE;
    saturate(&c, T);
    return store_phases(&c, c.P, liquid, vapour);
}

typedef struct {
    coexistence phases;
    double P;
} boiling_search;

static root_sample pressure_gap(void *context, double T)
{
    boiling_search *s = context;
    saturate(&s->phases, T);
    double P = s->phases.P;
    return (root_sample){log(P / s->P), saturation_slope(&s->phases.liquid, &s->phases.vapour) / P, 0};
}

int h2o95_general_saturation_at_P(const state_equation *eq, double P, solution *liquid, solution *vapour)
{
    boiling_search s = {{.eq = eq}, P};
    double Tc = eq->facts->T_critical, Pc = eq->facts->P_critical;
    if (P <= 0 || !at_most(P, Pc) || pressure_gap(&s, eq->T_saturation_min).value > 1e-12)
        return H2O95_OUT_OF_RANGE;
    /* For most fluids ln(P/Pc) is close to 7 (1 - Tc/T). */
    root_find_and_evaluate(
        pressure_gap, &s, (root_search){eq->T_saturation_min, Tc, Tc / (1 - log(P / Pc) / 7), 0, 1e-12 * Tc});
    return store_phases(&s.phases, P, liquid, vapour);
}
