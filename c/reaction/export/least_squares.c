/* Least squares by Gram-Schmidt, done twice, which keeps Q orthogonal though the columns are nearly
 * dependent. */
#include "reaction/export/least_squares.h"

#include <math.h>
#include <string.h>

/* A column with less of its own than this would get a coefficient so large that 12 digits do not hold it. */
static const double least_own_part = 1e-9;

static double dot(const least_squares *fit, int j, int k)
{
    double sum = 0;
    for (size_t i = 0; i < fit->n_points; i++)
        sum += fit->Q[i][j] * fit->Q[i][k];
    return sum;
}

static void add_column(least_squares *fit, least_squares_row *terms, const double *weight, int term)
{
    int k = fit->n_columns;
    for (size_t i = 0; i < fit->n_points; i++)
        fit->Q[i][k] = weight[i] * terms[i][term];
    double whole = sqrt(dot(fit, k, k));
    for (int j = 0; j < k; j++)
        fit->R[j][k] = 0;
    for (int pass = 0; pass < 2 * k; pass++) {
        int j = pass % k;
        double share = dot(fit, j, k);
        fit->R[j][k] += share;
        for (size_t i = 0; i < fit->n_points; i++)
            fit->Q[i][k] -= share * fit->Q[i][j];
    }
    fit->R[k][k] = sqrt(dot(fit, k, k));
    if (fit->R[k][k] <= least_own_part * whole)
        return;
    for (size_t i = 0; i < fit->n_points; i++)
        fit->Q[i][k] /= fit->R[k][k];
    fit->term[fit->n_columns++] = term;
}

bool supcrtne_least_squares_make(least_squares *fit, memory_pool *pool, least_squares_row *terms,
                                 const double *weight, size_t n_points, const int *order, int n_terms)
{
    *fit = (least_squares){.n_points = n_points, .Q = supcrtne_pool_array(pool, n_points, sizeof *fit->Q)};
    if (!fit->Q)
        return false;
    for (int k = 0; k < n_terms; k++)
        add_column(fit, terms, weight, order[k]);
    for (size_t i = 0; i < n_points; i++)
        for (int k = 0; k < fit->n_columns; k++)
            fit->Q[i][k] *= weight[i];
    return true;
}

void supcrtne_least_squares_solve(const least_squares *fit, const double *values,
                                  least_squares_row coefficients)
{
    least_squares_row x = {0};
    for (size_t i = 0; i < fit->n_points; i++)
        for (int k = 0; k < fit->n_columns; k++)
            x[k] += fit->Q[i][k] * values[i];
    memset(coefficients, 0, sizeof x);
    for (int k = fit->n_columns - 1; k >= 0; k--) {
        for (int j = k + 1; j < fit->n_columns; j++)
            x[k] -= fit->R[k][j] * x[j];
        x[k] /= fit->R[k][k];
        coefficients[fit->term[k]] = x[k];
    }
}
