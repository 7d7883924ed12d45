/* One-sided Jacobi rotations: pairs of columns are turned until all are orthogonal. No normal equations are
 * formed, so small singular values keep their digits. */
#include "reaction/fit/svd.h"

#include <math.h>

enum {
    MOST_SWEEPS = 60
};
#define ORTHOGONAL 1e-15 /* the cosine between two columns that need no more turning */
#define LEAST_VALUE 1e-8 /* of the greatest, for the columns to count as independent */
#define LARGE_SHARE 0.01 /* of a singular vector's length, for a column to be named */

double supcrtne_dot(const double *a, const double *b, size_t n)
{
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t i = 0; i < n; i++)
        sum += a[i] * b[i];
    return sum;
}

static double *column(const svd *d, int k)
{
    return d->U + (size_t)k * d->n_rows;
}

/* Returns the length that it had. */
static double normalize(double *a, size_t n)
{
    double length = sqrt(supcrtne_dot(a, a, n));
    for (size_t i = 0; length > 0 && i < n; i++)
        a[i] /= length;
    return length;
}

static void rotate(double *a, double *b, size_t n, double c, double s)
{
#pragma omp simd
    for (size_t i = 0; i < n; i++) {
        double first = c * a[i] - s * b[i];
        b[i] = s * a[i] + c * b[i];
        a[i] = first;
    }
}

/* False if they were orthogonal already. */
static bool make_orthogonal(svd *d, int j, int k)
{
    size_t n = d->n_rows;
    double *a = column(d, j), *b = column(d, k);
    double aa = supcrtne_dot(a, a, n), bb = supcrtne_dot(b, b, n), ab = supcrtne_dot(a, b, n);
    if (!(fabs(ab) > ORTHOGONAL * sqrt(aa * bb)))
        return false;
    double zeta = (bb - aa) / (2 * ab), t = copysign(1, zeta) / (fabs(zeta) + hypot(1, zeta));
    double c = 1 / hypot(1, t);
    rotate(a, b, n, c, c * t);
    rotate(d->V[j], d->V[k], (size_t)d->n_columns, c, c * t);
    return true;
}

static unsigned dependent_columns(const svd *d)
{
    double greatest = 0;
    for (int k = 0; k < d->n_columns; k++)
        greatest = fmax(greatest, d->value[k]);
    unsigned bits = 0;
    for (int k = 0; k < d->n_columns; k++)
        for (int j = 0; j < d->n_columns; j++)
            if (d->value[k] < LEAST_VALUE * greatest && fabs(d->V[k][j]) > LARGE_SHARE)
                bits |= 1U << j;
    return bits;
}

unsigned supcrtne_svd_decompose(svd *d)
{
    for (int k = 0; k < d->n_columns; k++) {
        d->length[k] = normalize(column(d, k), d->n_rows);
        if (!isfinite(d->length[k]))
            return 1U << k;
        for (int j = 0; j < d->n_columns; j++)
            d->V[k][j] = j == k;
    }
    bool turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
        turned = false;
        for (int j = 0; j < d->n_columns; j++)
            for (int k = j + 1; k < d->n_columns; k++)
                turned |= make_orthogonal(d, j, k);
    }
    unsigned empty = 0;
    for (int k = 0; k < d->n_columns; k++) {
        d->value[k] = normalize(column(d, k), d->n_rows);
        empty |= (unsigned)(d->length[k] == 0) << k;
    }
    return empty | dependent_columns(d);
}

double supcrtne_svd_condition(const svd *d)
{
    double least = INFINITY, greatest = 0;
    for (int k = 0; k < d->n_columns; k++) {
        least = fmin(least, d->value[k]);
        greatest = fmax(greatest, d->value[k]);
    }
    return greatest / least;
}

void supcrtne_svd_project_out(const svd *d, double *b)
{
    size_t n = d->n_rows;
    for (int k = 0; k < d->n_columns; k++) {
        const double *u = column(d, k);
        double share = supcrtne_dot(u, b, n);
#pragma omp simd
        for (size_t i = 0; i < n; i++)
            b[i] -= share * u[i];
    }
}

void supcrtne_svd_solve(const svd *d, const double *b, double *x)
{
    for (int j = 0; j < d->n_columns; j++)
        x[j] = 0;
    for (int k = 0; k < d->n_columns; k++) {
        double share = supcrtne_dot(column(d, k), b, d->n_rows) / d->value[k];
        for (int j = 0; j < d->n_columns; j++)
            x[j] += share * d->V[k][j] / d->length[j];
    }
}

double supcrtne_svd_covariance(const svd *d, int i, int j)
{
    double sum = 0;
    for (int k = 0; k < d->n_columns; k++)
        sum += d->V[k][i] * d->V[k][j] / (d->value[k] * d->value[k]);
    return sum / (d->length[i] * d->length[j]);
}
