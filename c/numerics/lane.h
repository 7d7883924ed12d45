/* The lane type: one number for each state in flight. Formulas are written once over it.
 *
 * By default a lane is a double. A file that defines LANE_VECTOR before its includes gets the widest vector
 * of its instruction set. Either way the arithmetic operators work on lanes, with a double on one side if
 * need be, and a comparison gives a lane_mask, which combines with & and |.
 *
 * lane_select evaluates both of its arms, and hosts trap floating-point exceptions: keep both arms finite. */
#ifndef NUMERICS_LANE_H
#define NUMERICS_LANE_H

#include "numerics/range.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* LANE_UNROLL is for a loop over a constant table, so that the table folds into the code. Nothing folds
 * without optimisation, and a build with a sanitizer defines LANE_PLAIN: each kernel would take minutes to
 * compile. */
#if defined(LANE_PLAIN) || !defined(__OPTIMIZE__)
#define LANE_INLINE static inline __attribute__((unused))
#define LANE_UNROLL
#else
#define LANE_INLINE static inline __attribute__((always_inline, unused))
#if defined(__clang__)
#define LANE_UNROLL _Pragma("clang loop unroll(full)")
#else
#define LANE_UNROLL _Pragma("GCC unroll 96")
#endif
#endif

/* Each of these supplies lane, lane_mask, LANES, LANE_AT, and lane_of, _select, _any, _not, _abs, _min, _max,
 * _sqrt, _exp, _log and _atan. */
#if defined(LANE_VECTOR)
#include "numerics/lane_vector.h"
#else
#include "numerics/lane_scalar.h"
#endif

LANE_INLINE lane lane_clamp(lane x, double low, double high)
{
    return lane_min(lane_of(high), lane_max(lane_of(low), x));
}

LANE_INLINE lane_mask lane_none(void)
{
    return lane_of(1) < 0;
}

/* The comparisons of numerics/range.h. */
LANE_INLINE lane_mask lane_at_most(lane x, double limit)
{
    return x <= limit + RANGE_SLACK * fabs(limit);
}

LANE_INLINE lane_mask lane_at_least(lane x, double limit)
{
    return x + RANGE_SLACK * lane_abs(x) >= limit;
}

LANE_INLINE lane_mask lane_within(lane x, double low, double high)
{
    return lane_at_least(x, low) & lane_at_most(x, high);
}

/* A set of bits for each state. */
typedef lane_mask lane_flags;

LANE_INLINE lane_flags lane_flag(lane_mask mask, int bits)
{
    return (LANES > 1 ? mask : -mask) & bits;
}

/* From four numbers for each state to four lanes. */
LANE_INLINE void lane_transpose(double each[LANES][4], lane lanes[4])
{
    LANE_UNROLL
    for (int c = 0; c < 4; c++) {
        lane x = lane_of(0);
        LANE_UNROLL
        for (int i = 0; i < LANES; i++)
            LANE_AT(x, i) = each[i][c];
        lanes[c] = x;
    }
}

/* x^y for x > 0. */
LANE_INLINE lane lane_pow(lane x, double y)
{
    return lane_exp(y * lane_log(x));
}

/* c[0] + c[1] x + ... + c[n-1] x^(n-1), for a constant table. */
LANE_INLINE lane lane_polynomial(lane x, const double *c, int n)
{
    lane sum = lane_of(c[n - 1]);
    LANE_UNROLL
    for (int i = n - 2; i >= 0; i--)
        sum = c[i] != 0 ? sum * x + c[i] : sum * x;
    return sum;
}

/* power[i] = x^i for i <= n. The compiler drops those that are never read. */
LANE_INLINE void lane_powers(lane x, lane *power, int n)
{
    power[0] = lane_of(1);
    power[1] = x;
    LANE_UNROLL
    for (int i = 2; i <= n; i++)
        power[i] = power[i / 2] * power[i - i / 2];
}

/* x (x - 1) ... (x - k + 1) for k <= 3: what k scaled derivatives make of a power x. */
LANE_INLINE double falling_power(double x, int k)
{
    return (k > 0 ? x : 1) * (k > 1 ? x - 1 : 1) * (k > 2 ? x - 2 : 1);
}

/* Adding to this costs nothing: x + -0.0 is x for every x, which is not so for +0.0. */
#define LANE_EMPTY_SUM lane_of(-0.0)

#endif
