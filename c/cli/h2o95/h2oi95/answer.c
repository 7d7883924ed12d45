/* Solving H2OI95's problems with libh2o95. Its Newton steps and its words for phases are kept, as its files
 * show them. */
#include "cli/h2o95/h2oi95/answer.h"

#include "cli/common/units.h"

#include <float.h>
#include <math.h>

const h2o95_options h2oi95_options = {.scale = H2O95_SCALE_CODATA};

static const double gas_constant = 0.46151805e-3;    /* MPa m3/(kg K), IAPWS R6-95 */
static const double least_delta = 100 * DBL_EPSILON; /* stands for a density of zero */
static const double densest_start = 6000; /* kg/m3: within the range of h2o95_evai95, and above every root */
/* MPa: as measured, where the melting curve starts. IAPWS-95 puts it lower by 4e-6 of itself. */
static const double triple_P = 611.657e-6;
static const double newton_tolerance = 1e-9;
static const double ice_III_P = 208.566; /* MPa, where ice Ih ends */

bool h2oi95_evaluate(const h2o95_model_info *model, double T, double rho, h2oi95_point *point)
{
    point->delta = rho / model->rho_critical;
    point->tau = model->T_critical / T;
    if (h2o95_evai95(point->delta, point->tau, &point->phi) != H2O95_OK)
        return false;
    point->P = rho * gas_constant * T * (1 + point->phi.residual[1][0]);
    point->dP_drho = gas_constant * T * (1 + 2 * point->phi.residual[1][0] + point->phi.residual[2][0]);
    return true;
}

/* Which root a start leads to depends on the limits of a step, so they are H2OI95's: up 10% or down 40%. The
 * liquid's pressure is too noisy to meet the tolerance everywhere, so a density that has settled counts too.
 */
static bool follow_newton(h2oi95_answer *answer, double T, double P, double *rho)
{
    h2oi95_point point;
    while (answer->n_points <= H2OI95_MAX_STEPS && h2oi95_evaluate(&answer->model, T, *rho, &point)) {
        double residual = fabs(point.P / P - 1), step = (P - point.P) / point.dP_drho;
        answer->steps[answer->n_points].rho = *rho;
        answer->steps[answer->n_points++].residual = residual;
        bool settled = residual <= newton_tolerance || fabs(step) <= 1e-12 * *rho;
        if (settled && !(fabs(step) <= 1e-6 * *rho))
            return true;
        *rho += fmax(-0.4 * *rho, fmin(step, 0.1 * *rho));
        if (settled)
            return true;
    }
    return false;
}

static int at_density(double T, double rho, h2o95_state *state)
{
    h2o95_options options = h2oi95_options;
    options.phase = H2O95_PHASE_ANY;
    return h2o95_caldlt(&options, T, rho, state);
}

/* Of the roots on the liquid's and the vapour's branches. */
static bool take_nearest_root(double T, double P, double start, double *rho)
{
    h2o95_root roots[H2O95_ROOTS_MAX];
    size_t n = 0;
    if (h2o95_roots(&h2oi95_options, T, P, H2O95_ROOTS_MAX, roots, &n) != H2O95_OK)
        return false;
    *rho = INFINITY;
    for (size_t i = 0; i < n && i < H2O95_ROOTS_MAX; i++)
        if (roots[i].phase != H2O95_PHASE_ANY && fabs(roots[i].rho - start) < fabs(*rho - start))
            *rho = roots[i].rho;
    return isfinite(*rho);
}

static int from_start(h2oi95_answer *answer, double T, double P, double start, h2o95_state *state)
{
    double rho = fmin(start, densest_start);
    answer->tolerance = newton_tolerance;
    if (!follow_newton(answer, T, P, &rho)) {
        answer->fell_back = take_nearest_root(T, P, start, &rho);
        if (!answer->fell_back)
            return H2O95_NO_CONVERGENCE;
    }
    int status = at_density(T, rho, state);
    state->value[H2O95_P] = P;
    return status;
}

/* Below 0 C, H2OI95 gives the liquid whatever the pressure. */
static int at_pressure(double T, double P, h2o95_state *state)
{
    h2o95_options options = h2oi95_options;
    options.phase = T < ZERO_CELSIUS ? H2O95_PHASE_LIQUID : H2O95_PHASE_STABLE;
    return h2o95_calpre(&options, T, P, state);
}

static int compute(h2oi95_answer *answer)
{
    const double *number = answer->problem.number;
    h2o95_state *first = &answer->rows[0].state, *second = &answer->rows[1].state;
    double rho_critical = answer->model.rho_critical;
    switch (answer->problem.form) {
    case H2OI95_T_PSAT:
        return number[0] < ZERO_CELSIUS ? H2O95_OUT_OF_RANGE
                                        : h2o95_calsct(&h2oi95_options, number[0], second, first);
    case H2OI95_P_TSAT:
        return h2o95_calscp(&h2oi95_options, number[0], second, first);
    case H2OI95_T_RHO:
    case H2OI95_T_DELTA:
        answer->tolerance = newton_tolerance;
        if (!(number[1] >= 0))
            return H2O95_BAD_INPUT;
        return at_density(number[0],
                          fmax(number[1] * (answer->problem.form == H2OI95_T_DELTA ? rho_critical : 1),
                               least_delta * rho_critical),
                          first);
    default:
        if (!(number[0] > 0 && number[1] > 0) || number[2] < 0)
            return H2O95_BAD_INPUT;
        return number[2] > 0 ? from_start(answer, number[0], number[1], number[2], first)
                             : at_pressure(number[0], number[1], first);
    }
}

static void set_description(h2oi95_row *row, const char *description, const char *short_form)
{
    row->description = description;
    row->short_form = short_form ? short_form : description;
}

/* A row that failed has no density, and is described by its T and P. */
static void describe(const h2o95_model_info *model, h2oi95_row *row)
{
    const double *value = row->state.value;
    double T = value[H2O95_T], P = value[H2O95_P], P_sat = model->P_critical;
    h2o95_saturation_pressure(&h2oi95_options, T, &P_sat);
    bool dense = row->failure ? P >= P_sat : value[H2O95_RHO] >= model->rho_critical;
    if (value[H2O95_KAPPA] < 0)
        set_description(row, "unstable", NULL);
    else if (row->state.flags & H2O95_FLAG_UNSTABLE)
        set_description(row, "non-physical", NULL);
    else if (P <= 0 && !row->failure)
        set_description(row, "unrealistic", NULL);
    else if (!(T >= ZERO_CELSIUS) || isnan(P))
        set_description(row, "unknown", NULL);
    else if (T > model->T_critical && P > model->P_critical)
        set_description(row, "supercritical fluid", "supercritical");
    else if (T > model->T_critical)
        set_description(row, "hot vapor", NULL);
    else if (row->state.flags & H2O95_FLAG_METASTABLE)
        set_description(row, dense ? "metastable liquid" : "metastable vapor", NULL);
    else if (P > model->P_critical)
        set_description(row, "compressed liquid", "comp. liquid");
    else
        set_description(row, dense ? "liquid" : "vapor", NULL);
}

static void add_melting(h2oi95_row *row)
{
    double T = row->state.value[H2O95_T], P = row->state.value[H2O95_P];
    bool at_triple_point = P > triple_P * (1 - 1e-5) && P < triple_P;
    h2o95_melting_temperature(at_triple_point ? triple_P : P, &row->T_melt, NULL);
    int first = P <= ice_III_P ? H2O95_ICE_IH : H2O95_ICE_III,
        last = P <= ice_III_P ? H2O95_ICE_IH : H2O95_ICE_VII;
    for (int ice = first; ice <= last && h2o95_melting_pressure(ice, T, &row->P_melt) != H2O95_OK; ice++)
        continue;
}

static void add_tension(h2oi95_row *row)
{
    double T = row->state.value[H2O95_T], P_sat;
    h2o95_state liquid;
    if (!(row->state.flags & H2O95_FLAG_UNSTABLE) &&
        h2o95_saturation_pressure(&h2oi95_options, T, &P_sat) == H2O95_OK &&
        fabs(row->state.value[H2O95_P] - P_sat) <= 1e-5 &&
        h2o95_calsct(&h2oi95_options, T, &liquid, NULL) == H2O95_OK)
        row->tension = liquid.value[H2O95_SIGMA];
}

static void mark_failed(const h2oi95_problem *problem, int status, h2oi95_row *row)
{
    h2oi95_form form = problem->form;
    bool saturated = form == H2OI95_T_PSAT || form == H2OI95_P_TSAT;
    row->failure = status == H2O95_NO_CONVERGENCE && form == H2OI95_T_P_RHOG
                       ? "no root was reached from this rhog"
                   : status == H2O95_OUT_OF_RANGE && saturated ? "off the saturation curve"
                                                               : h2o95_status_text(status);
    row->state = (h2o95_state){0};
    for (int id = 0; id < H2O95_STATE_CAPACITY; id++)
        row->state.value[id] = NAN;
    row->state.value[form == H2OI95_P_TSAT ? H2O95_P : H2O95_T] = problem->number[0];
    if (form == H2OI95_T_P || form == H2OI95_T_P_RHOG)
        row->state.value[H2O95_P] = problem->number[1];
}

static void finish_row(const h2oi95_answer *answer, h2oi95_row *row)
{
    const double *value = row->state.value;
    h2oi95_form form = answer->problem.form;
    h2oi95_point point;
    if (form != H2OI95_T_RHO && form != H2OI95_T_DELTA &&
        h2oi95_evaluate(&answer->model, value[H2O95_T], value[H2O95_RHO], &point))
        row->residual = fabs(point.P / value[H2O95_P] - 1);
    bool saturated_vapour = answer->n_rows == 2 && row == answer->rows;
    if (!saturated_vapour) {
        add_tension(row);
        add_melting(row);
    }
}

void h2oi95_solve(const h2oi95_problem *problem, h2oi95_answer *answer)
{
    bool saturated = problem->form == H2OI95_T_PSAT || problem->form == H2OI95_P_TSAT;
    *answer = (h2oi95_answer){.problem = *problem, .n_rows = saturated ? 2 : 1};
    h2o95_model(&h2oi95_options, &answer->model);
    int status = compute(answer);
    for (h2oi95_row *row = answer->rows; row < answer->rows + answer->n_rows; row++) {
        if (status == H2O95_OK)
            finish_row(answer, row);
        else
            mark_failed(problem, status, row);
        if (saturated)
            set_description(row, row == answer->rows ? "vapor" : "liquid", NULL);
        else
            describe(&answer->model, row);
    }
}
