/* The zero of a function within a bracket: Newton's method, with bisection as its guard. */
#ifndef NUMERICS_ZERO_H
#define NUMERICS_ZERO_H

typedef struct {
    double value;
    double slope; /* 0 if it is not known */
} tangent;

typedef tangent (*tangent_function)(void *context, double x);

/* The function is negative at below and positive at above, which may be in either order and are not evaluated
 * unless one is the guess. The result is within the tolerance of a change of sign, and is the last point at
 * which the function was called, so the context may keep what was found there. */
double h2o95_find_zero(tangent_function function, void *context, double below, double above, double guess,
                       double tolerance);

#endif
