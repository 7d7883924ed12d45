/* Densities, saturation and spinodals of the IAPS-84 function, each found within a bracket. */
#include "water/eos/iaps84/iaps84_states.h"

#include "numerics/root.h"

typedef struct {
    const iaps84_isotherm *isotherm;
    double target; /* a pressure, or the sign that makes a slope rise */
} isotherm_goal;

static root_sample pressure_excess(void *context, double rho)
{
    const isotherm_goal *goal = context;
    iaps84_pressure p = h2o95_iaps84_pressure(goal->isotherm, rho);
    return (root_sample){p.P - goal->target, p.slope, p.curvature};
}

double h2o95_iaps84_density_between(const iaps84_isotherm *isotherm, double P, double low, double high,
                                    double start)
{
    isotherm_goal goal = {isotherm, P};
    return root_find(pressure_excess, &goal, (root_search){low, high, start, 2e-7, 0});
}

static root_sample signed_slope(void *context, double rho)
{
    const isotherm_goal *goal = context;
    iaps84_pressure p = h2o95_iaps84_pressure(goal->isotherm, rho);
    return (root_sample){goal->target * p.slope, goal->target * p.curvature, 0};
}

static double spinodal_between(const iaps84_isotherm *isotherm, double stable, double unstable)
{
    isotherm_goal goal = {isotherm, stable > unstable ? 1 : -1};
    root_search search = {fmin(stable, unstable), fmax(stable, unstable), 0.5 * (stable + unstable), 1e-8, 0};
    return root_find(signed_slope, &goal, search);
}

static bool is_stable(const iaps84_isotherm *isotherm, double rho)
{
    return h2o95_iaps84_pressure(isotherm, rho).slope > 0;
}

/* ---- From IAPS84_FIT_T_MAX to the critical point ----
 *
 * Here an isotherm has a loop round the critical density, and up to 646.697 K a second one round 360.8 kg/m3.
 * So the liquid has one branch or two, and at each pressure the one with the lower g holds. */

typedef struct {
    double low, high; /* kg/m3 */
    double P_low, P_high;
} branch;

typedef struct {
    const iaps84_isotherm *isotherm;
    branch vapour, liquid[2];
    int n_liquid;
} branches;

static branch branch_between(const iaps84_isotherm *isotherm, double low, double high)
{
    return (branch){low, high, h2o95_iaps84_pressure(isotherm, low).P,
                    h2o95_iaps84_pressure(isotherm, high).P};
}

static branches find_branches(const iaps84_isotherm *isotherm)
{
    /* Densities that are stable throughout these temperatures, and the one where the second loop closes. */
    const double thin = 150, between_loops = 330, dense = 600, second_loop = 360.838;
    branches all = {.isotherm = isotherm, .n_liquid = 1};
    all.vapour = branch_between(isotherm, thin, spinodal_between(isotherm, thin, IAPS84_OWN_RHOC));
    double first = spinodal_between(isotherm, between_loops, IAPS84_OWN_RHOC);
    if (is_stable(isotherm, second_loop)) {
        all.liquid[0] = branch_between(isotherm, first, dense);
        return all;
    }
    all.liquid[0] = branch_between(isotherm, spinodal_between(isotherm, dense, second_loop), dense);
    all.liquid[1] = branch_between(isotherm, first, spinodal_between(isotherm, between_loops, second_loop));
    all.n_liquid = 2;
    return all;
}

/* The root of lowest g on some branches, of which one at least reaches P. Returns that g. */
static double lowest_root(const iaps84_isotherm *isotherm, const branch *list, int n, double P, double *rho)
{
    double lowest = INFINITY;
    for (const branch *b = list; b < list + n; b++) {
        if (n > 1 && (P < b->P_low || P > b->P_high))
            continue;
        iaps84_pressure unused;
        double candidate =
            h2o95_iaps84_density_between(isotherm, P, b->low, b->high, 0.5 * (b->low + b->high));
        double g = h2o95_iaps84_gibbs(isotherm, candidate, &unused);
        if (g < lowest) {
            lowest = g;
            *rho = candidate;
        }
    }
    return lowest;
}

/* Returns g of the vapour less g of the liquid. */
static double pair_at(const branches *all, double P, iaps84_coexistence *pair)
{
    *pair = (iaps84_coexistence){P, IAPS84_OWN_RHOC, IAPS84_OWN_RHOC};
    return lowest_root(all->isotherm, &all->vapour, 1, P, &pair->vapour) -
           lowest_root(all->isotherm, all->liquid, all->n_liquid, P, &pair->liquid);
}

static root_sample gibbs_gap(void *all, double P)
{
    iaps84_coexistence pair;
    double gap = pair_at(all, P, &pair);
    return (root_sample){gap, 1e3 * (1 / pair.vapour - 1 / pair.liquid), 0};
}

static iaps84_coexistence near_critical_coexistence(branches *all)
{
    double high = all->vapour.P_high;
    double low = fmin(high, fmin(all->liquid[0].P_low, all->liquid[all->n_liquid - 1].P_low));
    iaps84_coexistence pair;
    pair_at(all, root_find(gibbs_gap, all, (root_search){low, high, 0.5 * (low + high), 1e-11, 0}), &pair);
    return pair;
}

static double near_critical_density(const iaps84_isotherm *isotherm, double P)
{
    branches all = find_branches(isotherm);
    double rho = IAPS84_OWN_RHOC;
    if (P >= near_critical_coexistence(&all).P)
        lowest_root(isotherm, all.liquid, all.n_liquid, P, &rho);
    else
        lowest_root(isotherm, &all.vapour, 1, P, &rho);
    return rho;
}

/* ---- Any temperature ---- */

iaps84_coexistence h2o95_iaps84_coexistence(const iaps84_isotherm *isotherm)
{
    if (isotherm->T <= IAPS84_FIT_T_MAX)
        return iaps84_refine_coexistence(isotherm, h2o95_iaps84_guess_coexistence(isotherm->T));
    branches all = find_branches(isotherm);
    return near_critical_coexistence(&all);
}

double h2o95_iaps84_stable_density(const iaps84_isotherm *isotherm, double P)
{
    double T = isotherm->T, ideal = P / (1e-3 * IAPS84_R * T);
    if (T > IAPS84_FIT_T_MAX) {
        /* All the loops lie between these pressures, and beyond them an isotherm has one root. */
        if (T < IAPS84_OWN_TC && P > 21.7 && P < 22.1)
            return near_critical_density(isotherm, P);
        double crowded = ideal / (1 + ideal * (1 / IAPS84_RHO_MAX));
        return h2o95_iaps84_density_between(isotherm, P, 0, IAPS84_RHO_MAX, crowded);
    }
    iaps84_coexistence pair = h2o95_iaps84_guess_coexistence(T);
    if (fabs(P - pair.P) < 2 * IAPS84_FIT_ERROR * P)
        pair = iaps84_refine_coexistence(isotherm, pair);
    /* The margin takes a bracket just inside the dome, far short of the spinodal. */
    const double margin = 2 * IAPS84_FIT_ERROR;
    if (P >= pair.P)
        return h2o95_iaps84_density_between(isotherm, P, pair.liquid * (1 - margin), IAPS84_RHO_MAX,
                                            pair.liquid);
    return h2o95_iaps84_density_between(isotherm, P, 0, pair.vapour * (1 + margin), ideal);
}

double h2o95_iaps84_spinodal(const iaps84_isotherm *isotherm, const iaps84_coexistence *pair, bool liquid)
{
    if (isotherm->T > IAPS84_FIT_T_MAX) {
        branches all = find_branches(isotherm);
        if (!liquid)
            return all.vapour.high;
        return all.liquid[pair->liquid >= all.liquid[0].low ? 0 : all.n_liquid - 1].low;
    }
    /* A stride is shorter than the unstable stretch beyond the spinodal, so it cannot step over it. */
    double stride = liquid ? 0.97 : 1.1, rho = liquid ? pair->liquid : pair->vapour;
    while (is_stable(isotherm, rho * stride))
        rho *= stride;
    return spinodal_between(isotherm, rho, rho * stride);
}
