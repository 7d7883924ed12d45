/* log K(T) in the form that the target takes, and how far that form strays from the direct values. */
#include "formats/export/steps.h"
#include "formats/memory.h"
#include "formats/number.h"

#include <math.h>
#include <stdlib.h>

/* The columns in the order in which they join the fit: 1, 1/T, log T, T, 1/T^2, T^2. */
static const int fit_order[EXPORT_FIT_TERMS] = {0, 2, 3, 1, 4, 5};

/* Holds the fit to the value at 25 C, which users check first. */
static const double reference_weight = 300;

/* One QR decomposition of the weighted columns serves every reaction. */
struct curve_maker {
    const export_path *path;
    export_curve curve;
    int n_terms;
    double (*term)[EXPORT_FIT_TERMS]; /* by state, in PHREEQC's order */
    double (*Q)[EXPORT_FIT_TERMS];    /* by state, in fit_order */
    double R[EXPORT_FIT_TERMS][EXPORT_FIT_TERMS];
    double *weight;
};

static double dot(const curve_maker *maker, int j, int k)
{
    double sum = 0;
    for (size_t i = 0; i < maker->path->n; i++)
        sum += maker->Q[i][j] * maker->Q[i][k];
    return sum;
}

/* Gram-Schmidt, done twice, which keeps Q orthogonal though the columns are nearly dependent. */
static void decompose(curve_maker *maker)
{
    size_t n = maker->path->n;
    for (int k = 0; k < maker->n_terms; k++) {
        for (size_t i = 0; i < n; i++)
            maker->Q[i][k] = maker->weight[i] * maker->term[i][fit_order[k]];
        for (int pass = 0; pass < 2 * k; pass++) {
            int j = pass % k;
            double share = dot(maker, j, k);
            maker->R[j][k] += share;
            for (size_t i = 0; i < n; i++)
                maker->Q[i][k] -= share * maker->Q[i][j];
        }
        maker->R[k][k] = sqrt(dot(maker, k, k));
        for (size_t i = 0; i < n; i++)
            maker->Q[i][k] /= maker->R[k][k];
    }
}

curve_maker *curve_maker_new(const export_path *path, export_curve curve)
{
    curve_maker *maker = allocate(1, sizeof *maker);
    const double *T = path->states->T;
    size_t n = path->n;
    double span = T[n - 1] - T[0];
    /* Over a short range more terms would only cancel each other. */
    *maker = (curve_maker){.path = path,
                           .curve = curve,
                           .n_terms = span < 10   ? 3
                                      : span < 40 ? 4
                                                  : EXPORT_FIT_TERMS};
    maker->term = allocate(n, sizeof *maker->term);
    maker->Q = allocate(n, sizeof *maker->Q);
    maker->weight = allocate(n, sizeof *maker->weight);
    for (size_t i = 0; i < n; i++) {
        const double term[EXPORT_FIT_TERMS] = {1,          T[i], 1 / T[i], log10(T[i]), 1 / (T[i] * T[i]),
                                               T[i] * T[i]};
        for (int k = 0; k < EXPORT_FIT_TERMS; k++)
            maker->term[i][k] = term[k];
        /* Chebyshev's weight, which comes near to making the worst residual least. */
        double x = (2 * T[i] - T[0] - T[n - 1]) / span;
        maker->weight[i] = T[i] == T[n] ? reference_weight : pow(1 - x * x + 1 / (double)n, -0.25);
    }
    decompose(maker);
    return maker;
}

void curve_maker_free(curve_maker *maker)
{
    free(maker->term);
    free(maker->Q);
    free(maker->weight);
    free(maker);
}

static void fit(const curve_maker *maker, const double *log_K, double coefficients[EXPORT_FIT_TERMS])
{
    double x[EXPORT_FIT_TERMS] = {0};
    for (size_t i = 0; i < maker->path->n; i++)
        for (int k = 0; k < maker->n_terms; k++)
            x[k] += maker->Q[i][k] * maker->weight[i] * log_K[i];
    for (int k = EXPORT_FIT_TERMS - 1; k >= 0; k--) {
        if (k >= maker->n_terms)
            continue;
        for (int j = k + 1; j < maker->n_terms; j++)
            x[k] -= maker->R[k][j] * x[j];
        x[k] /= maker->R[k][k];
        char text[NUMBER_SIZE];
        number_scientific(text, x[k], CURVE_DECIMALS);
        number_parse(text, &coefficients[fit_order[k]]);
    }
}

/* To four decimals. 500 means "no data" to both programs, so it gives way to its neighbour. */
static double tabulate(double log_K)
{
    double rounded = round(log_K * 1e4) / 1e4;
    return rounded != 500 ? rounded : log_K < 500 ? 499.9999 : 500.0001;
}

/* EQPT's cubic through points 1 to 4, and its quartic through points 4 to 8. */
static double interpolate(const export_path *path, const double values[EXPORT_GRID], size_t i)
{
    const double *t = path->states->t;
    size_t first = i <= path->nodes[3] ? 0 : 3, last = first == 0 ? 3 : EXPORT_GRID - 1;
    double sum = 0;
    for (size_t j = first; j <= last; j++) {
        double above = values[j], below = 1;
        for (size_t k = first; k <= last; k++)
            if (k != j) {
                above *= t[i] - t[path->nodes[k]];
                below *= t[path->nodes[j]] - t[path->nodes[k]];
            }
        sum += above / below;
    }
    return sum;
}

static double evaluate(const curve_maker *maker, const export_entry *entry, size_t i)
{
    if (maker->curve == CURVE_POLYNOMIALS)
        return interpolate(maker->path, entry->log_K, i);
    double sum = 0;
    for (int k = 0; k < EXPORT_FIT_TERMS; k++)
        sum += entry->fit[k] * maker->term[i][k];
    return sum;
}

void curve_make(const curve_maker *maker, const double *dG, double dS_25, export_entry *entry)
{
    const export_path *path = maker->path;
    double *log_K = allocate(path->n + 1, sizeof *log_K);
    for (size_t i = 0; i <= path->n; i++)
        log_K[i] = log_K_of(dG[i], path->states->T[i]);
    entry->log_K_25 = log_K[path->n];
    /* From G and S, since the H of some records is missing or wrong. */
    entry->enthalpy_25 = dG[path->n] + REFERENCE_T * dS_25;
    if (maker->curve == CURVE_FORMULA)
        fit(maker, log_K, entry->fit);
    else
        for (size_t k = 0; k < EXPORT_GRID; k++)
            entry->log_K[k] = tabulate(log_K[path->nodes[k]]);
    for (size_t i = 0; maker->curve != CURVE_TABLE && i < path->n; i++) {
        double error = fabs(evaluate(maker, entry, i) - log_K[i]);
        if (error > entry->residual) {
            entry->residual = error;
            entry->residual_t = export_path_t(path, i);
        }
    }
    /* Rounded up, with a little for what lies between the states, so that the printed figure is a bound. */
    entry->residual = ceil(1.01 * entry->residual * 1e4 + 0.5) / 1e4;
    free(log_K);
}
