/* The walk along an isotherm: steps that cannot clear a loop, and a search for each turn or root passed. */
#include "water/solve/branch.h"
#include "water/solve/relations.h"

#include "numerics/root.h"

/* Relative. The last step is Newton's or Halley's, so the error that remains is far smaller. */
#define DENSITY_TOLERANCE 1e-11

/* MPa: a pressure that no walk reaches. */
#define UNREACHABLE 1e100

/* kJ/(mol K), for a start only. */
#define ROUGH_GAS_CONSTANT 8.3145e-3

enum {
    MOST_STEPS = 2000
};

typedef struct {
    const state_equation *eq;
    double T, P;
    potential *phi;
    double sign; /* makes the quantity whose zero is sought rise with density */
} search;

static const potential *move_to(void *context, double rho)
{
    search *s = context;
    equation_probe(s->eq, s->T, rho, s->phi);
    return s->phi;
}

static root_sample with_sign(const search *s, double value, double slope)
{
    return (root_sample){s->sign * value, s->sign * slope, 0};
}

static root_sample pressure_excess(void *context, double rho)
{
    const search *s = context;
    const potential *phi = move_to(context, rho);
    root_sample sample = with_sign(s, potential_pressure(phi) - s->P, isotherm_slope(phi));
    sample.curvature = s->sign * isotherm_curvature(phi);
    return sample;
}

static root_sample stiffness(void *context, double rho)
{
    const potential *phi = move_to(context, rho);
    return with_sign(context, potential_stiffness(phi), stiffness_slope(phi) / rho);
}

static root_sample stiffness_trend(void *context, double rho)
{
    return with_sign(context, stiffness_slope(move_to(context, rho)), 0);
}

/* The zero between two densities. The search starts the given share of the way from a to b. */
static double find_between(root_sampler *function, search *s, double a, double b, bool negative_at_a,
                           double share, double tolerance)
{
    s->sign = (a < b) == negative_at_a ? 1 : -1;
    return root_find(function, s, (root_search){fmin(a, b), fmax(a, b), a + share * (b - a), tolerance, 0});
}

bool h2o95_find_turn(const state_equation *eq, const potential *from, bool rising, potential *to)
{
    potential trial;
    double end = to->rho;
    search s = {eq, from->T, 0, &trial, 1};
    if ((potential_stiffness(to) > 0) == rising) {
        /* A whole loop can hide between the two, where the stiffness dips towards zero and comes back. */
        double away = (rising ? 1 : -1) * (to->rho - from->rho);
        if (away * stiffness_slope(from) >= 0 || away * stiffness_slope(to) <= 0)
            return false;
        end = find_between(stiffness_trend, &s, from->rho, to->rho, stiffness_slope(from) < 0, 0.5, 1e-7);
        if ((potential_stiffness(move_to(&s, end)) > 0) == rising)
            return false;
    }
    equation_probe(eq, s.T, find_between(stiffness, &s, from->rho, end, !rising, 0.5, DENSITY_TOLERANCE), to);
    return true;
}

void h2o95_state_between(const state_equation *eq, double P, const potential *a, const potential *b,
                         potential *found)
{
    double excess_a = potential_pressure(a) - P, excess_b = potential_pressure(b) - P;
    double secant = excess_a == excess_b ? 0 : excess_a / (excess_a - excess_b);
    search s = {eq, a->T, P, found, 1};
    double rho =
        find_between(pressure_excess, &s, a->rho, b->rho, excess_a < excess_b, secant, DENSITY_TOLERANCE);
    eq->evaluate(s.T, rho, found);
}

bool h2o95_sole_root(const state_equation *eq, double T, double P, double guess, potential *found)
{
    search s = {eq, T, P, found, 1};
    eq->evaluate(
        T, root_find(pressure_excess, &s, (root_search){0, eq->rho_max, guess, DENSITY_TOLERANCE, 0}), found);
    return fabs(potential_pressure(found) - P) <= 1e-9 * P;
}

static double halt_at(double landmark, double from, double to)
{
    return (from < landmark && landmark < to) || (to < landmark && landmark < from) ? landmark : to;
}

/* Halley's step, cut short so that it cannot clear the gap to another branch. That gap closes at the critical
 * point, where it lies round the critical density. */
static double next_density(const state_equation *eq, const potential *at, double excess)
{
    double reach = at->rho / 2;
    if (!equation_is_monotonic(eq, at->T))
        reach = fmin(reach, 0.05 * fmax(at->rho, eq->rho_liquid / 3));
    double slope = isotherm_slope(at), bend = 0.5 * excess * isotherm_curvature(at);
    if (fabs(bend) < 0.5 * slope * slope)
        slope -= bend / slope;
    double next = at->rho - (fabs(excess) < slope * reach ? excess / slope : copysign(reach, excess));
    return equation_has_loop(eq, at->T) ? halt_at(eq->facts->rho_critical, at->rho, next) : next;
}

typedef enum {
    AT_PRESSURE,
    AT_SPINODAL,
    AT_DENSITY,
    LOST
} walk_end;

/* Moves *at towards pressure P, until it meets that, a spinodal or the density rho_stop. At the
 * pressure the state is complete, and elsewhere only probed. */
static walk_end walk(const state_equation *eq, double P, double rho_stop, potential *at)
{
    for (int i = 0; i < MOST_STEPS; i++) {
        const potential from = *at;
        double excess = potential_pressure(&from) - P, next = next_density(eq, &from, excess);
        if (fabs(next - from.rho) <= DENSITY_TOLERANCE * next && fabs(excess) <= 1e-6 * ideal_pressure(at)) {
            eq->evaluate(from.T, halt_at(rho_stop, from.rho, next), at);
            return AT_PRESSURE;
        }
        equation_probe(eq, from.T, halt_at(rho_stop, from.rho, next), at);
        bool turned = !equation_is_monotonic(eq, from.T) && h2o95_find_turn(eq, &from, true, at);
        if ((excess > 0) != (potential_pressure(at) > P)) {
            const potential beyond = *at;
            h2o95_state_between(eq, P, &from, &beyond, at);
            return AT_PRESSURE;
        }
        if (turned)
            return AT_SPINODAL;
        if (at->rho == rho_stop)
            return AT_DENSITY;
    }
    return LOST;
}

static void start(const state_equation *eq, int phase, double T, potential *at)
{
    equation_probe(eq, T, phase == H2O95_PHASE_VAPOUR ? eq->rho_vapour : eq->rho_liquid, at);
}

bool h2o95_branch_move(const state_equation *eq, double P, potential *at)
{
    return walk(eq, P, eq->rho_max, at) == AT_PRESSURE;
}

bool h2o95_branch_root(const state_equation *eq, int phase, double T, double P, potential *found)
{
    bool monotonic = equation_is_monotonic(eq, T), reaches_zero = monotonic || phase == H2O95_PHASE_VAPOUR;
    if (reaches_zero && P <= 0)
        return false;
    double rho = monotonic || phase != H2O95_PHASE_VAPOUR ? eq->rho_liquid : eq->rho_vapour;
    if (reaches_zero) /* then every thinner state is on the branch too, and the ideal gas is nearer */
        rho = fmin(rho, P * eq->facts->molar_mass / (ROUGH_GAS_CONSTANT * T));
    equation_probe(eq, T, rho, found);
    return h2o95_branch_move(eq, P, found);
}

bool h2o95_branch_holds(const state_equation *eq, int phase, const potential *phi)
{
    if (equation_is_monotonic(eq, phi->T) || (phase == H2O95_PHASE_VAPOUR && phi->rho <= eq->rho_vapour))
        return true;
    if (potential_stiffness(phi) <= 0)
        return false;
    potential at;
    start(eq, phase, phi->T, &at);
    return at.rho == phi->rho ||
           walk(eq, copysign(UNREACHABLE, phi->rho - at.rho), phi->rho, &at) == AT_DENSITY;
}

bool h2o95_branch_spinodal(const state_equation *eq, int phase, double T, potential *found)
{
    bool vapour = phase == H2O95_PHASE_VAPOUR;
    start(eq, phase, T, found);
    if (potential_stiffness(found) <= 0 ||
        walk(eq, vapour ? UNREACHABLE : -UNREACHABLE, vapour ? eq->rho_liquid : eq->rho_vapour, found) !=
            AT_SPINODAL)
        return false;
    eq->evaluate(T, found->rho, found);
    return true;
}
