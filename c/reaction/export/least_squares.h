/* Weighted linear least squares, for many sets of values at the same points. */
#ifndef REACTION_EXPORT_LEAST_SQUARES_H
#define REACTION_EXPORT_LEAST_SQUARES_H

#include "reaction/export/pool.h"

enum {
    LEAST_SQUARES_MOST_TERMS = 17
};

typedef double least_squares_row[LEAST_SQUARES_MOST_TERMS];

/* The QR decomposition of the weighted columns. */
typedef struct {
    size_t n_points;
    int n_columns;
    int term[LEAST_SQUARES_MOST_TERMS]; /* that each column stands for */
    least_squares_row *Q;               /* by point, and times its weight */
    least_squares_row R[LEAST_SQUARES_MOST_TERMS];
} least_squares;

/* terms[i][k] is term k at point i. The n_terms terms that order lists join the fit in turn, but for any that
 * the earlier ones all but repeat. A weight multiplies the residual, as 1/sigma does. False if the pool
 * fails. */
bool supcrtne_least_squares_make(least_squares *fit, memory_pool *pool, least_squares_row *terms,
                                 const double *weight, size_t n_points, const int *order, int n_terms);

/* A term that is not in the fit gets 0. */
void supcrtne_least_squares_solve(const least_squares *fit, const double *values,
                                  least_squares_row coefficients);

#endif
