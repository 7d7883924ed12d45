/* The root of a function between two points at which its signs differ. */
#ifndef NUMERICS_ROOT_H
#define NUMERICS_ROOT_H

typedef double root_function(void *context, double x);

/* Narrows the bracket to rounding, and returns the point of the smaller |f|; at a jump of f that is no root.
 * Returns NaN if f does. */
double root_between(root_function *f, void *context, double a, double f_a, double b, double f_b);

#endif
