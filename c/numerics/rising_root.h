/* The root of a function that rises through zero once in a bracket: Halley's method, guarded by bisection. It
 * is inline and takes a curvature for the legacy water's speed; elsewhere numerics/zero.h serves, which needs
 * no slope. */
#ifndef NUMERICS_RISING_ROOT_H
#define NUMERICS_RISING_ROOT_H

#include "numerics/lane.h"

/* A curvature of 0 gives Newton's method. */
typedef struct {
    double value, slope, curvature;
} rising_sample;

typedef rising_sample rising_function(void *context, double x);

/* The search ends with a step of at most relative |x| + absolute. That step is taken, so the error left is of
 * the order of its square, or with a curvature of its cube. */
typedef struct {
    double low, high, start;
    double relative, absolute;
} rising_search;

/* It cannot fail: after the first few steps every other one halves the bracket. */
LANE_INLINE double rising_root(rising_function *function, void *context, rising_search search)
{
    const int trusted_steps = 20, most_steps = 400;
    double low = search.low, high = search.high, x = lane_clamp(search.start, low, high);
    for (int i = 0; i < most_steps; i++) {
        rising_sample f = function(context, x);
        *(f.value < 0 ? &low : &high) = x;
        double next = 0.5 * (low + high);
        if (f.slope > 0) {
            double square = f.slope * f.slope, corrected = square - 0.5 * f.value * f.curvature;
            double step = -f.value * f.slope / lane_max(corrected, 0.5 * square);
            if (fabs(step) <= search.relative * fabs(x) + search.absolute)
                return lane_clamp(x + step, search.low, search.high);
            if (x + step > low && x + step < high && (i < trusted_steps || i % 2))
                next = x + step;
        }
        if (next <= low || next >= high)
            break;
        x = next;
    }
    return x;
}

#endif
