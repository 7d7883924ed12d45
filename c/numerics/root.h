/* The root of a function that changes sign in a bracket: Halley's method, guarded by bisection.
 *
 * It is all inline, so that the function sought folds into the loop, and both libraries can use it. */
#ifndef NUMERICS_ROOT_H
#define NUMERICS_ROOT_H

#include <math.h>
#include <stdbool.h>

#ifdef __GNUC__
#define ROOT_INLINE static inline __attribute__((always_inline))
#else
#define ROOT_INLINE static inline
#endif

/* A curvature of 0 gives Newton's method, and a slope of 0 bisection. */
typedef struct {
    double value, slope, curvature;
} root_sample;

typedef root_sample root_sampler(void *context, double x);

/* The search ends with a step of at most relative |x| + absolute. That step is taken, so the error left is of
 * the order of its square, or with a curvature of its cube. */
typedef struct {
    double low, high, start;
    double relative, absolute;
} root_search;

ROOT_INLINE double root_clamp(double x, double low, double high)
{
    x = x > low ? x : low;
    return x < high ? x : high;
}

/* For a function that rises through zero. It cannot fail: after the first few steps every other one halves
 * the bracket. An end of the bracket is evaluated only if it is the start. */
ROOT_INLINE double root_find(root_sampler *function, void *context, root_search search)
{
    const int trusted_steps = 20, most_steps = 400;
    double low = search.low, high = search.high, x = root_clamp(search.start, low, high);
    for (int i = 0; i < most_steps; i++) {
        root_sample f = function(context, x);
        *(f.value < 0 ? &low : &high) = x;
        double next = 0.5 * (low + high), tolerance = search.relative * fabs(x) + search.absolute;
        if (f.slope > 0) {
            double square = f.slope * f.slope, corrected = square - 0.5 * f.value * f.curvature;
            double step = -f.value * f.slope / (corrected > 0.5 * square ? corrected : 0.5 * square);
            if (fabs(step) <= tolerance)
                return root_clamp(x + step, search.low, search.high);
            if (x + step > low && x + step < high && (i < trusted_steps || i % 2))
                next = x + step;
        } else if (f.slope == 0 && fabs(next - x) <= tolerance) {
            return next;
        }
        if (next <= low || next >= high)
            break;
        x = next;
    }
    return x;
}

/* The same, but the function's last call is at the root, so the context may keep what it found there. */
ROOT_INLINE double root_find_and_evaluate(root_sampler *function, void *context, root_search search)
{
    double x = root_find(function, context, search);
    function(context, x);
    return x;
}

/* ---- For a function whose slope is not known ---- */

typedef double root_function(void *context, double x);

typedef struct {
    root_function *function;
    void *context;
    double sign;     /* makes the function rise */
    double x, value; /* the point before, with that sign */
    bool undefined;
} root_secant;

/* The slope is that of the line to the point before. */
static inline root_sample root_secant_sample(void *context, double x)
{
    root_secant *s = context;
    double value = s->sign * s->function(s->context, x);
    s->undefined = isnan(value);
    if (s->undefined || value == 0)
        return (root_sample){0, 1, 0}; /* ends the search */
    bool has_slope = isfinite(value) && isfinite(s->value) && x != s->x;
    root_sample sample = {value, has_slope ? (value - s->value) / (x - s->x) : 0, 0};
    s->x = x;
    s->value = value;
    return sample;
}

/* The change of sign between a and b, which may be in either order, to rounding. At a jump of f that is no
 * root. Returns NaN if f does. */
static inline double root_between(root_function *f, void *context, double a, double f_a, double b, double f_b)
{
    if (isnan(f_a) || isnan(f_b))
        return NAN;
    if (f_a == 0 || f_b == 0)
        return f_a == 0 ? a : b;
    double sign = (a < b) == (f_a < 0) ? 1 : -1;
    double share = isfinite(f_a) && isfinite(f_b) && f_a != f_b ? f_a / (f_a - f_b) : 0.5;
    root_secant s = {f, context, sign, share < 0.5 ? a : b, sign * (share < 0.5 ? f_a : f_b), false};
    root_search search = {fmin(a, b), fmax(a, b), a + share * (b - a), 1e-14, 1e-15 * fabs(b - a)};
    double x = root_find(root_secant_sample, &s, search);
    return s.undefined ? NAN : x;
}

#endif
