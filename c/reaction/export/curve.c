/* Fitting and tabulating log K.
 *
 * Every curve is linear in the numbers that the file holds, be they eight values or a formula's coefficients.
 * So one table of factors, by state and by number, evaluates it for all reactions. */
#include "reaction/export/curve.h"

#include "text/number.h"

#include <math.h>
#include <string.h>

enum {
    GRID_FIT_TERMS = 5
};

/* Holds a formula to the value at 25 C, which users check first. */
static const double reference_weight = 300;

static const int in_turn[EXPORT_SURFACE_TERMS] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};

/* ---- Formulas, which we fit ---- */

/* PHREEQC's -analytic: log K = A1 + A2 T + A3/T + A4 log10(T) + A5/T^2 + A6 T^2. */
static void formula_factors(const export_path *path, least_squares_row *factors)
{
    for (size_t i = 0; i < path->n; i++) {
        double T = path->states->T[i];
        const least_squares_row terms = {1, T, 1 / T, log10(T), 1 / (T * T), T * T};
        memcpy(factors[i], terms, sizeof terms);
    }
}

/* PFLOTRAN's GEOTHERMAL_HPT, in tau = T/273.15 K and p = P/100 bar. */
static void surface_factors(const export_path *path, least_squares_row *factors)
{
    for (size_t i = 0; i < path->n; i++) {
        double tau = path->states->T[i] / ZERO_CELSIUS, p = supcrtne_export_path_P(path, i) / 100,
               L = log10(tau);
        const least_squares_row terms = {
            1,     tau,         1 / tau,    L,     tau * tau, 1 / (tau * tau), sqrt(tau),
            p,     p * tau,     p / tau,    p * L, 1 / p,     tau / p,         1 / (p * tau),
            p * p, p * p * tau, p * p / tau};
        memcpy(factors[i], terms, sizeof terms);
    }
}

static bool prepare_fit(curve_maker *maker, memory_pool *pool)
{
    const export_path *path = maker->path;
    const double *T = path->states->T, *P = path->states->P;
    size_t n = path->n;
    double span = T[n - 1] - T[0], *weight = supcrtne_pool_array(pool, n, sizeof *weight);
    if (!weight)
        return false;
    bool is_surface = maker->form == CURVE_SURFACE;
    for (size_t i = 0; i < n; i++) {
        /* Chebyshev's weight, which comes near to making the worst residual least. */
        double x = (2 * T[i] - T[0] - T[n - 1]) / span;
        weight[i] = T[i] == T[n] && P[i] == P[n]
                        ? reference_weight
                        : pow(1 - x * x + 1 / (double)(is_surface ? path->n_nodes : n), -0.25);
    }
    /* 1, 1/T, log T, T, 1/T^2, T^2. Over a short range the last would only cancel each other. */
    static const int formula_order[EXPORT_FIT_TERMS] = {0, 2, 3, 1, 4, 5};
    int n_terms = is_surface ? EXPORT_SURFACE_TERMS : span < 10 ? 3 : span < 40 ? 4 : EXPORT_FIT_TERMS;
    return supcrtne_least_squares_make(&maker->fit, pool, maker->factors[0], weight, n,
                                       is_surface ? in_turn : formula_order, n_terms);
}

static void fit_formula(const curve_maker *maker, log_K_curve *curve)
{
    least_squares_row coefficients;
    supcrtne_least_squares_solve(&maker->fit, maker->log_K, coefficients);
    for (int k = 0; k < EXPORT_SURFACE_TERMS; k++) {
        char text[NUMBER_SIZE];
        supcrtne_number_scientific(text, coefficients[k],
                                   maker->form == CURVE_SURFACE ? SURFACE_DECIMALS : CURVE_DECIMALS);
        supcrtne_number_parse(text, &curve->fit[k]);
    }
}

/* ---- Eight values, through which the program draws its own curve ---- */

/* Lagrange's polynomial through the values first to last, at state i. */
static void set_polynomial(const export_path *path, size_t first, size_t last, size_t i, double *factors)
{
    const double *t = path->states->t;
    for (size_t j = first; j <= last; j++) {
        factors[j] = 1;
        for (size_t k = first; k <= last; k++)
            if (k != j)
                factors[j] *= (t[i] - t[path->nodes[k]]) / (t[path->nodes[j]] - t[path->nodes[k]]);
    }
}

/* EQPT's cubic through points 1 to 4, and its quartic through points 4 to 8. */
static void eqpt_factors(const export_path *path, least_squares_row *factors)
{
    for (size_t i = 0; i < path->n; i++) {
        bool low = i <= path->nodes[3];
        set_polynomial(path, low ? 0 : 3, low ? 3 : EXPORT_GRID - 1, i, factors[i]);
    }
}

static void line_factors(const export_path *path, least_squares_row *factors)
{
    for (size_t i = 0, k = 0; i < path->n; i++) {
        k += i > path->nodes[k + 1];
        set_polynomial(path, k, k + 1, i, factors[i]);
    }
}

/* factors comes with the five terms of a curve that the program fits to the eight values by least squares. */
static bool fit_to_grid(memory_pool *pool, const export_path *path, least_squares_row *factors)
{
    least_squares_row at_nodes[EXPORT_GRID], coefficients[EXPORT_GRID];
    double weight[EXPORT_GRID];
    for (int j = 0; j < EXPORT_GRID; j++) {
        memcpy(at_nodes[j], factors[path->nodes[j]], sizeof at_nodes[j]);
        weight[j] = 1;
    }
    least_squares grid_fit;
    if (!supcrtne_least_squares_make(&grid_fit, pool, at_nodes, weight, EXPORT_GRID, in_turn, GRID_FIT_TERMS))
        return false;
    for (int j = 0; j < EXPORT_GRID; j++) {
        double unit[EXPORT_GRID] = {0};
        unit[j] = 1;
        supcrtne_least_squares_solve(&grid_fit, unit, coefficients[j]);
    }
    for (size_t i = 0; i < path->n; i++) {
        least_squares_row shares = {0};
        for (int j = 0; j < EXPORT_GRID; j++)
            for (int k = 0; k < GRID_FIT_TERMS; k++)
                shares[j] += coefficients[j][k] * factors[i][k];
        memcpy(factors[i], shares, sizeof shares);
    }
    return true;
}

/* GWB's curve, according to the documentation of the MOOSE geochemistry module. */
static void quartic_terms(const export_path *path, least_squares_row *factors)
{
    for (size_t i = 0; i < path->n; i++)
        for (int k = 0; k < GRID_FIT_TERMS; k++)
            factors[i][k] = pow(supcrtne_export_path_t(path, i) - supcrtne_export_path_t(path, 0), k);
}

/* PFLOTRAN's curve in a run with changing temperature. */
static void five_terms(const export_path *path, least_squares_row *factors)
{
    for (size_t i = 0; i < path->n; i++) {
        double T = path->states->T[i];
        const least_squares_row terms = {log(T), 1, T, 1 / T, 1 / (T * T)};
        memcpy(factors[i], terms, sizeof terms);
    }
}

/* To four decimals. 500 means "no data" to all the programs, and so does -500 to PFLOTRAN, so they give way
 * to their neighbours. */
static double tabulate(double log_K)
{
    double rounded = round(log_K * 1e4) / 1e4;
    return fabs(rounded) != 500 ? rounded : copysign(fabs(log_K) < 500 ? 499.9999 : 500.0001, log_K);
}

/* ---- Either kind ---- */

static const struct {
    const char *title;
    void (*set_factors)(const export_path *path, least_squares_row *factors);
    bool fitted_to_grid; /* set_factors gives the terms that the program fits to the eight values */
} curves[][EXPORT_MOST_CURVES] = {
    [CURVE_FORMULA] = {{"the fits", formula_factors, false}},
    [CURVE_SURFACE] = {{"the fits in temperature and pressure", surface_factors, false}},
    [CURVE_POLYNOMIALS] = {{"EQPT's polynomials, between the eight temperatures", eqpt_factors, false}},
    [CURVE_QUARTIC] = {{"the quartic that GWB fits to the eight values", quartic_terms, true}},
    [CURVE_LINES_OR_FIT] = {
        {"the straight lines between the eight values, in an isothermal run", line_factors, false},
        {"the five terms fitted to the eight values, in a run with changing temperature", five_terms, true}}};

const char *supcrtne_curve_title(curve_form form, int index)
{
    return index < EXPORT_MOST_CURVES ? curves[form][index].title : NULL;
}

static bool is_formula(curve_form form)
{
    return form == CURVE_FORMULA || form == CURVE_SURFACE;
}

bool supcrtne_curve_maker_init(curve_maker *maker, memory_pool *pool, const export_path *path,
                               curve_form form)
{
    *maker = (curve_maker){
        .path = path, .form = form, .log_K = supcrtne_pool_array(pool, path->n, sizeof *maker->log_K)};
    for (int c = 0; supcrtne_curve_title(form, c); c++) {
        maker->factors[c] = supcrtne_pool_array(pool, path->n, sizeof *maker->factors[c]);
        if (!maker->factors[c])
            return false;
        curves[form][c].set_factors(path, maker->factors[c]);
        if (curves[form][c].fitted_to_grid && !fit_to_grid(pool, path, maker->factors[c]))
            return false;
    }
    return !is_formula(form) || prepare_fit(maker, pool);
}

static curve_error worst_error(const curve_maker *maker, int c, const log_K_curve *curve)
{
    const double *numbers = is_formula(maker->form) ? curve->fit : curve->grid, *log_K = maker->log_K;
    int n = maker->form == CURVE_SURFACE   ? EXPORT_SURFACE_TERMS
            : maker->form == CURVE_FORMULA ? EXPORT_FIT_TERMS
                                           : EXPORT_GRID;
    curve_error worst = {0};
    for (size_t i = 0; i < maker->path->n; i++) {
        double sum = 0;
        for (int k = 0; k < n; k++)
            sum += numbers[k] * maker->factors[c][i][k];
        if (fabs(sum - log_K[i]) > worst.size)
            worst = (curve_error){fabs(sum - log_K[i]), i};
    }
    /* Rounded up, with a little for what lies between the states, so that the printed figure is a bound. */
    worst.size = ceil(1.01 * worst.size * 1e4 + 0.5) / 1e4;
    return worst;
}

log_K_curve supcrtne_curve_make(const curve_maker *maker, const double *dG, double dS_25)
{
    const export_path *path = maker->path;
    for (size_t i = 0; i < path->n; i++)
        maker->log_K[i] = log_K_of(dG[i], path->states->T[i]);
    /* dH comes from G and S, since the H of some records is missing or wrong. */
    log_K_curve curve = {.at_25 = log_K_of(dG[path->n], path->states->T[path->n]),
                         .enthalpy_25 = dG[path->n] + REFERENCE_T * dS_25};
    if (is_formula(maker->form))
        fit_formula(maker, &curve);
    else
        for (size_t k = 0; k < EXPORT_GRID; k++)
            curve.grid[k] = tabulate(maker->log_K[path->nodes[k]]);
    for (int c = 0; supcrtne_curve_title(maker->form, c); c++) {
        curve.errors[c] = worst_error(maker, c, &curve);
        curve.residual = fmax(curve.residual, curve.errors[c].size);
    }
    return curve;
}
