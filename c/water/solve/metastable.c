/* The supercooled liquid, followed down an isobar from the stable one (Vargas Torres, Tchijov, Cruz Leon &
 * Nagornov). Their test, that Newton's method still converges, often passes on another branch. Here the steps
 * shrink with the distance to the spinodal, so the path closes in on it and cannot cross it. */
#include "water/solve/metastable.h"

#include "numerics/root.h"
#include "water/solve/branch.h"
#include "water/solve/relations.h"

#define LEAST_STEP 1e-7 /* K */

/* Newton's method from a close guess, given up if it strays or meets dP/drho <= 0. */
static bool correct(const state_equation *eq, double T, double P, double guess, potential *found)
{
    double rho = guess, step = rho;
    for (int i = 0; i < 20 && fabs(rho - guess) < 0.02 * guess; i++) {
        eq->evaluate(T, rho, found);
        if (potential_stiffness(found) <= 0)
            return false;
        if (fabs(step) < 1e-9 * rho)
            return true;
        step = (potential_pressure(found) - P) / isotherm_slope(found);
        rho -= step;
    }
    return false;
}

/* One step towards the colder temperature T. False at a spinodal, where *at stays. */
static bool cool_a_step(const state_equation *eq, double T, double P, potential *at)
{
    double K = potential_stiffness(at), alpha = thermal_pressure(at) / (K * at->T);
    double K_T = -(2 * at->A[1][1] + at->A[2][1]) / at->T - stiffness_slope(at) * alpha;
    double step = fmax(1, 0.1 * (at->T - eq->facts->limits.T_min));
    /* Near a spinodal K goes as the square root of the distance, so this is half of what is left. */
    if (4 * step * fabs(K_T) > K)
        step = K / (4 * fabs(K_T));
    while (step >= LEAST_STEP) {
        double next = fmax(T, at->T - step);
        potential found;
        if (correct(eq, next, P, at->rho * (1 + alpha * (at->T - next)), &found)) {
            *at = found;
            return true;
        }
        step /= 2;
    }
    return false;
}

static bool cool(const state_equation *eq, double T, double P, potential *at)
{
    while (at->T > T)
        if (!cool_a_step(eq, T, P, at))
            return false;
    return true;
}

/* A liquid that is warm enough to be beyond doubt. */
static bool warm_liquid(const state_equation *eq, double P, potential *at)
{
    double T = fmax((P > 0 ? 0.77 : STRONGEST_LIQUID) * eq->facts->T_critical, eq->facts->limits.T_min);
    eq->evaluate(T, eq->rho_liquid, at);
    return h2o95_branch_move(eq, P, at);
}

static bool runs_away(const state_equation *eq, double P)
{
    return eq->P_runaway > 0 && P > eq->P_runaway;
}

static double coldest(const state_equation *eq, double P)
{
    return runs_away(eq, P) ? eq->facts->limits.T_min : eq->T_coldest;
}

bool h2o95_follow_liquid(const state_equation *eq, double T, double P, potential *found)
{
    return T >= coldest(eq, P) && warm_liquid(eq, P, found) && cool(eq, T, P, found);
}

typedef struct {
    const state_equation *eq;
    double P;
    const potential *warmer;
} cv_search;

static root_sample heat_capacity(void *context, double T)
{
    const cv_search *s = context;
    potential at = *s->warmer;
    cool(s->eq, T, s->P, &at);
    return (root_sample){reduced_cv(&at), 0, 0};
}

int h2o95_cool_to_limit(const state_equation *eq, double P, h2o95_liquid_limit *limit)
{
    if (!eq->facts)
        return H2O95_NOT_AVAILABLE;
    potential at;
    if (!warm_liquid(eq, P, &at))
        return H2O95_NO_SUCH_PHASE;

    double floor_T = coldest(eq, P), T_cv_zero = NAN;
    for (potential warmer = at; at.T > floor_T && cool_a_step(eq, floor_T, P, &at); warmer = at)
        if (isnan(T_cv_zero) && reduced_cv(&at) <= 0) {
            cv_search s = {eq, P, &warmer};
            T_cv_zero = root_find(heat_capacity, &s, (root_search){at.T, warmer.T, at.T, 0, LEAST_STEP});
        }
    if (at.T == floor_T && !runs_away(eq, P))
        return H2O95_NOT_AVAILABLE;
    bool spinodal = at.T > floor_T;
    /* The density is still a square root of the last step away, so it is carried on to K = 0. */
    double rho = at.rho * (1 - (spinodal ? potential_stiffness(&at) / stiffness_slope(&at) : 0));
    *limit = (h2o95_liquid_limit){.T = at.T, .rho = rho, .T_cv_zero = T_cv_zero, .spinodal = spinodal};
    return H2O95_OK;
}
