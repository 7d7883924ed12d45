/* The spinodals between liquid and vapour, and the one that ends the supercooled liquid. */
#include "numerics/range.h"
#include "numerics/root.h"
#include "water/api/request.h"
#include "water/solve/branch.h"
#include "water/solve/metastable.h"
#include "water/solve/relations.h"

typedef struct {
    const state_equation *eq;
    int phase;
    double P; /* the pressure that is sought */
    potential phi;
    bool found;
} spinodal_search;

static int open_search(const h2o95_options *options, int phase, spinodal_search *s)
{
    request asked;
    s->phase = phase;
    return names_a_phase(phase) ? open_equation(options, 0, 0, &asked, &s->eq) : H2O95_BAD_INPUT;
}

/* Along a spinodal dP/drho is zero, so its slope is that of the isochore. */
static root_sample pressure_gap(void *context, double T)
{
    spinodal_search *s = context;
    s->found = !equation_has_loop(s->eq, T);
    if (s->found)
        s->eq->evaluate(T, s->eq->facts->rho_critical, &s->phi);
    else
        s->found = h2o95_branch_spinodal(s->eq, s->phase, T, &s->phi);
    return (root_sample){potential_pressure(&s->phi) - s->P,
                         ideal_pressure(&s->phi) * thermal_pressure(&s->phi) / T, 0};
}

int h2o95_spinodal_at_t(const h2o95_options *options, int phase, double T_K, double *P_MPa, double *rho_kg_m3)
{
    spinodal_search s = {0};
    int status =
        P_MPa && rho_kg_m3 && isfinite(T_K) && T_K > 0 ? open_search(options, phase, &s) : H2O95_BAD_INPUT;
    if (status != H2O95_OK)
        return status;
    if (!within(T_K, s.eq->T_coldest, s.eq->facts->T_critical))
        return H2O95_OUT_OF_RANGE;
    double P = pressure_gap(&s, T_K).value;
    if (!s.found)
        return H2O95_OUT_OF_RANGE;
    *P_MPa = P;
    *rho_kg_m3 = s.phi.rho;
    return H2O95_OK;
}

int h2o95_spinodal_at_p(const h2o95_options *options, int phase, double P_MPa, double *T_K, double *rho_kg_m3)
{
    spinodal_search s = {.P = P_MPa};
    int status = T_K && rho_kg_m3 && isfinite(P_MPa) ? open_search(options, phase, &s) : H2O95_BAD_INPUT;
    if (status != H2O95_OK)
        return status;
    const fluid_facts *facts = s.eq->facts;
    double coldest = phase == H2O95_PHASE_LIQUID
                         ? fmax(STRONGEST_LIQUID * facts->T_critical, facts->limits.T_min)
                         : s.eq->T_coldest;
    if (!at_most(P_MPa, facts->P_critical) || pressure_gap(&s, coldest).value > 0)
        return H2O95_OUT_OF_RANGE;
    double T =
        root_find(pressure_gap, &s, (root_search){coldest, facts->T_critical, facts->T_critical, 0, 1e-9});
    root_sample left = pressure_gap(&s, T);
    if (!s.found)
        return H2O95_NO_CONVERGENCE;
    /* More than a microkelvin's worth of pressure is left only where the spinodal jumps. */
    if (!(fabs(left.value) <= 1e-6 * fabs(left.slope) + 1e-9 * fabs(P_MPa)))
        return H2O95_OUT_OF_RANGE;
    *T_K = T;
    *rho_kg_m3 = s.phi.rho;
    return H2O95_OK;
}

int h2o95_metastable_limit(const h2o95_options *options, double P_MPa, h2o95_liquid_limit *limit)
{
    if (!limit || !isfinite(P_MPa))
        return H2O95_BAD_INPUT;
    const state_equation *eq;
    request asked;
    int status = open_equation(options, 0, P_MPa, &asked, &eq);
    if (status != H2O95_OK)
        return status;
    if (fabs(P_MPa) > asked.fluid->limits.P_max)
        return H2O95_OUT_OF_RANGE;
    return h2o95_cool_to_limit(eq, P_MPa, limit);
}
