/* The singular value decomposition of a tall matrix with few columns, each first scaled to length 1. */
#ifndef REACTION_FIT_SVD_H
#define REACTION_FIT_SVD_H

#include <stdbool.h>
#include <stddef.h>

enum {
    SVD_MOST_COLUMNS = 9
};

/* A = U diag(value) V' diag(length). */
typedef struct {
    size_t n_rows;
    int n_columns;
    double *U; /* by column; the caller's memory */
    double value[SVD_MOST_COLUMNS], length[SVD_MOST_COLUMNS];
    double V[SVD_MOST_COLUMNS][SVD_MOST_COLUMNS]; /* V[k] is right singular vector k */
} svd;

/* Decomposes the matrix that U holds. Returns the columns, as bits, that are zero or all but depend on each
 * other. Unless that is 0, the routines below have no meaning. */
unsigned supcrtne_svd_decompose(svd *d);

/* The greatest singular value over the least. */
double supcrtne_svd_condition(const svd *d);

/* Takes from b the part that the columns can explain. */
void supcrtne_svd_project_out(const svd *d, double *b);

/* The x that makes |A x - b| least. */
void supcrtne_svd_solve(const svd *d, const double *b, double *x);

/* An element of the inverse of A'A. */
double supcrtne_svd_covariance(const svd *d, int i, int j);

double supcrtne_dot(const double *a, const double *b, size_t n);

#endif
