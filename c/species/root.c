#include "species/root.h"

#include <math.h>

/* Ridders' method, which at least halves the bracket at each step. */
double root_between(root_function *f, void *context, double a, double f_a, double b, double f_b)
{
    for (int step = 0; step < 100 && f_a != 0 && f_b != 0; step++) {
        if (fabs(b - a) <= 4e-16 * (fabs(a) + fabs(b)))
            break;
        double middle = (a + b) / 2, f_middle = f(context, middle);
        if (isnan(f_middle))
            return NAN;
        double x =
            middle + (middle - a) * copysign(1, f_a) * f_middle / sqrt(f_middle * f_middle - f_a * f_b);
        if ((f_middle < 0) == (f_a < 0)) {
            a = middle;
            f_a = f_middle;
        } else {
            b = middle;
            f_b = f_middle;
        }
        if (!((x - a) * (x - b) < 0))
            continue;
        double f_x = f(context, x);
        if (isnan(f_x))
            return NAN;
        if ((f_x < 0) == (f_a < 0)) {
            a = x;
            f_a = f_x;
        } else {
            b = x;
            f_b = f_x;
        }
    }
    return fabs(f_a) < fabs(f_b) ? a : b;
}
