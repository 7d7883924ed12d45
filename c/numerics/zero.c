/* Newton's method, guarded by bisection. */
#include "numerics/zero.h"

#include <math.h>
#include <stdbool.h>

/* Each step halves the bracket or the step before last, so a double runs out of digits well before this. */
enum {
    MOST_STEPS = 200
};

static bool between(double x, double a, double b)
{
    return x >= fmin(a, b) && x <= fmax(a, b);
}

double h2o95_find_zero(tangent_function function, void *context, double below, double above, double guess,
                       double tolerance)
{
    double x = between(guess, below, above) ? guess : (below + above) / 2;
    double step = 2 * fabs(above - below), step_before = step;
    for (int i = 0;; i++) {
        tangent here = function(context, x);
        if (here.value == 0 || step <= tolerance || i == MOST_STEPS)
            return x;
        *(here.value < 0 ? &below : &above) = x;
        double next = (below + above) / 2;
        if (2 * fabs(here.value) < fabs(here.slope) * step_before &&
            between(x - here.value / here.slope, below, above))
            next = x - here.value / here.slope;
        step_before = step;
        step = fabs(next - x);
        x = next;
    }
}
