/* The root of a function between two points at which its signs differ. */
#ifndef NUMERICS_ROOT_H
#define NUMERICS_ROOT_H

#include <math.h>
#include <stdbool.h>

typedef double root_function(void *context, double x);

typedef struct {
    double a, f_a, b, f_b;
} root_bracket;

/* Moves the end of the same sign. Returns false if f_x is NaN. */
static inline bool root_narrow(root_bracket *ends, double x, double f_x)
{
    bool like_a = (f_x < 0) == (ends->f_a < 0);
    *(like_a ? &ends->a : &ends->b) = x;
    *(like_a ? &ends->f_a : &ends->f_b) = f_x;
    return !isnan(f_x);
}

/* Ridders' method. Narrows the bracket to rounding, and returns the point of the smaller |f|; at a jump of f
 * that is no root. Returns NaN if f does. */
static inline double root_between(root_function *f, void *context, double a, double f_a, double b, double f_b)
{
    root_bracket at = {a, f_a, b, f_b};
    for (int step = 0; step < 100 && at.f_a != 0 && at.f_b != 0; step++) {
        if (fabs(at.b - at.a) <= 4e-16 * (fabs(at.a) + fabs(at.b)))
            break;
        double middle = (at.a + at.b) / 2, f_middle = f(context, middle);
        double x = middle + (middle - at.a) * copysign(1, at.f_a) * f_middle /
                                sqrt(f_middle * f_middle - at.f_a * at.f_b);
        if (!root_narrow(&at, middle, f_middle))
            return NAN;
        if ((x - at.a) * (x - at.b) < 0 && !root_narrow(&at, x, f(context, x)))
            return NAN;
    }
    return fabs(at.f_a) < fabs(at.f_b) ? at.a : at.b;
}

#endif
