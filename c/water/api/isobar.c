/* The public call for a state at a pressure and an enthalpy or an entropy.
 *
 * Both rise with T along an isobar wherever cp > 0, and jump at the boiling point. So the saturated phases
 * say on which side the state lies, and T is bracketed there. Each trial is a state of the model's own solver
 * at T and P, so no false root of the equation is ever seen. Below the melting curve cp can turn negative and
 * a value come round again, so there the isobar is followed down in short steps. */
#include "numerics/range.h"
#include "numerics/root.h"
#include "water/api/request.h"
#include "water/props/caloric_input.h"
#include "water/solve/isobar_start.h"
#include "water/solve/relations.h"

/* Of the excess, in K. As cp/R is 2.5 or more, T is then right to 2e-9 K. */
#define TOLERANCE 4e-9

#define COOLING_STEP 4.0 /* K */

typedef struct {
    request asked;
    double P;
    bool is_entropy;
    double value, stand_in_value; /* per kg; they differ only in a molar model */
    double T_hot;                 /* a trial that fails is too hot above this, and too cold below */

    solution best;
    double least;         /* the size of its excess */
    double T_last, slope; /* of the last trial; 0 if there was none */
} isobar;

/* False if the property is none that can be given. */
static bool set_value(isobar *line, int property, double value)
{
    const request *asked = &line->asked;
    caloric_input input = caloric_input_of(asked->options, property, 0);
    line->is_entropy = input.is_entropy;
    line->value = line->stand_in_value = caloric_input_value(input, value);
    if (asked->model->molar)
        line->value =
            caloric_input_value(caloric_input_of(asked->options, property, asked->fluid->molar_mass), value);
    return input.valid;
}

/* How far a state is above the value sought, as dh/R or T ds/R. Either rises by cp/R a kelvin. */
static double excess(const isobar *line, const solution *at)
{
    const potential *phi = &at->phi;
    double sought = (at->flags & H2O95_FLAG_STAND_IN ? line->stand_in_value : line->value) / phi->R;
    return line->is_entropy ? phi->T * (reduced_entropy(phi) - sought)
                            : phi->T * reduced_enthalpy(phi, line->P) - sought;
}

static void keep_if_best(isobar *line, const solution *at, double gap)
{
    if (fabs(gap) < line->least) {
        line->least = fabs(gap);
        line->best = *at;
    }
}

/* The slope is capped, since at the critical point any step would look like the last. A trial that fails has
 * none. */
static root_sample try_temperature(void *context, double T)
{
    const double steepest = 1e7;
    isobar *line = context;
    solution at;
    double slope = 0;
    if (solve_at_pressure(&line->asked, T, line->P, &at) == H2O95_OK)
        slope =
            isgreater(potential_stiffness(&at.phi), 1e-9) ? fmin(reduced_cp(&at.phi), steepest) : steepest;
    if (slope <= 0)
        return (root_sample){T > line->T_hot ? 1 : -1, 0, 0};
    double gap = excess(line, &at);
    keep_if_best(line, &at, gap);
    double curvature = line->slope > 0 && T != line->T_last ? (slope - line->slope) / (T - line->T_last) : 0;
    line->T_last = T;
    line->slope = slope;
    return (root_sample){fabs(gap) <= TOLERANCE ? 0 : gap, slope, curvature};
}

/* Near the critical point T and P all but fail to fix the state, while P and h or s fix it well. So the best
 * trial is corrected by Newton's method in T and density, which may not take it away from the root T. */
static bool correct(isobar *line, double T)
{
    h2o95_options options = *line->asked.options;
    options.phase = H2O95_PHASE_ANY;
    const request free_phase = {&options, line->asked.model, line->asked.fluid};
    solution at = line->best;
    for (int i = 0; i < 12 && isfinite(reduced_cv(&at.phi)); i++) {
        const potential *phi = &at.phi;
        double surplus = phi->T * (potential_pressure(phi) - line->P) / ideal_pressure(phi);
        double gap = excess(line, &at), E = thermal_pressure(phi), K = potential_stiffness(phi);
        if (i > 0 && fabs(gap) <= 10 * TOLERANCE && fabs(surplus) <= 10 * TOLERANCE) {
            at.P = line->P;
            at.phase = line->best.phase;
            at.flags = line->best.flags & ~H2O95_FLAG_CRITICAL;
            line->best = at;
            return true;
        }
        /* In dT and T dln(rho), the surplus has the slopes E and K, and the excess cv/R and -E. */
        double C = reduced_cv(phi), determinant = E * E + K * C;
        if (!(determinant > 0))
            return false;
        double next_T = phi->T - (E * surplus + K * gap) / determinant;
        double change = (E * gap - C * surplus) / (determinant * phi->T);
        if (!(fabs(next_T - T) < 1e-4 && fabs(change) < 0.5) ||
            solve_at_density(&free_phase, next_T, phi->rho * (1 + change), &at) != H2O95_OK)
            return false;
    }
    return false;
}

static bool search(isobar *line, double low, double high, double start)
{
    line->slope = 0;
    double T = root_find(try_temperature, line, (root_search){low, high, start, 0, 1e-10});
    if (line->least > TOLERANCE)
        try_temperature(line, T);
    if (line->least <= 10 * TOLERANCE) /* where cp is large, the rounding of T shows */
        return true;
    if (!isfinite(line->least))
        return false;
    /* cv is infinite at the critical point, so the correction starts beside it. */
    if (line->best.flags & H2O95_FLAG_CRITICAL &&
        solve_at_pressure(&line->asked, T + 1e-6, line->P, &line->best) != H2O95_OK)
        return false;
    return correct(line, T);
}

/* From here up, cp is positive. */
static double surely_fluid(const isobar *line)
{
    const fluid_facts *fluid = line->asked.fluid;
    double T = fmax(fluid->valid.T_min, fluid->limits.T_min), melting = 715;
    if (line->asked.options->fluid != H2O95_FLUID_H2O || line->P < 200)
        return T;
    h2o95_melting_temperature(line->P, &melting, NULL);
    return fmax(T, melting);
}

static bool find_between(isobar *line, double low, double high)
{
    double T = root_clamp(surely_fluid(line), low, high);
    double start = isobar_start(line->is_entropy, line->P, line->value), margin = 1e-6 * (high - T);
    if (T < high && search(line, T, high, root_clamp(start, T + margin, high - margin)))
        return true;
    for (root_sample at = try_temperature(line, T); at.value > 0 && T > low;) {
        double above = T;
        T = fmax(low, T - COOLING_STEP);
        at = try_temperature(line, T);
        if (at.value < 0)
            return search(line, T, above, above);
    }
    return line->least <= TOLERANCE;
}

/* For a phase that was asked for, or else the stable one. boiling is the saturated phase that it joins. */
static int finish_phase(isobar *line, const solution *boiling, h2o95_state *state)
{
    const fluid_facts *fluid = line->asked.fluid;
    int phase = line->asked.options->phase;
    double low = phase == H2O95_PHASE_LIQUID ? 0.2 * fluid->T_critical : fluid->limits.T_min;
    double high = fluid->limits.T_max;
    line->T_hot = 0.7 * high;
    if (phase == H2O95_PHASE_LIQUID && line->P < fluid->P_critical) {
        high = fluid->T_critical * (1 - 1e-9);
        line->T_hot = STRONGEST_LIQUID * high;
    }
    if (boiling) {
        double gap = excess(line, boiling);
        keep_if_best(line, boiling, gap);
        *(gap > 0 ? &high : &low) = boiling->phi.T;
    }
    if (line->least > TOLERANCE && !find_between(line, low, high))
        return names_a_phase(phase) ? H2O95_NO_SUCH_PHASE : H2O95_OUT_OF_RANGE;
    h2o95_finish_state(&line->asked, &line->best, state);
    return H2O95_OK;
}

int h2o95_isobar_at(const h2o95_options *options, double P_MPa, int property, double value,
                    h2o95_state *state)
{
    isobar line;
    request *asked = &line.asked;
    if (h2o95_open_request(options, asked) != H2O95_OK || asked->options->phase == H2O95_PHASE_ANY)
        return H2O95_BAD_OPTIONS;
    if (!state || !isfinite(P_MPa) || !isfinite(value) || !set_value(&line, property, value))
        return H2O95_BAD_INPUT;
    const state_box *limits = &asked->fluid->limits;
    int phase = asked->options->phase;
    if (!at_most(fabs(P_MPa), limits->P_max) ||
        (phase != H2O95_PHASE_LIQUID && !at_most(limits->P_min, P_MPa)))
        return H2O95_OUT_OF_RANGE;
    line.P = P_MPa;
    line.least = INFINITY;

    solution pair[2];
    if (P_MPa <= 0 || P_MPa >= asked->fluid->P_critical ||
        solve_saturation_at_P(asked, P_MPa, &pair[0], &pair[1]) != H2O95_OK)
        return finish_phase(&line, NULL, state);
    if (names_a_phase(phase))
        return finish_phase(&line, &pair[phase == H2O95_PHASE_VAPOUR], state);
    double liquid = excess(&line, &pair[0]), vapour = excess(&line, &pair[1]);
    if (liquid >= -TOLERANCE || vapour <= TOLERANCE)
        return finish_phase(&line, &pair[liquid < -TOLERANCE], state);
    h2o95_finish_mixture(asked, pair, liquid / (liquid - vapour), state);
    return H2O95_OK;
}
