/* Work on one state that is spread across a vector.
 *
 * A batch fills its vectors with states. A single call has only one, so with AVX2 it fills them with what it
 * has several of: the arguments of its exponentials and logarithms, and the orders of derivative in tau. The
 * formulas are the same either way. */
#ifndef NUMERICS_SPREAD_H
#define NUMERICS_SPREAD_H

#include "numerics/lane.h"

/* exp(SPREAD_FLOOR) is far below the rounding of any sum that it enters, and keeps products from
 * underflowing, which is slow. */
#define SPREAD_FLOOR (-200.0)

#if LANES == 1 && defined(__AVX2__) && !defined(PACK_WIDTH) && !defined(LANE_QUADRUPLE)
#include "numerics/pack.h"

/* A quantity with its derivatives in tau. Orders 0 to last_k fill rows 0 to TAU_ROW(last_k), and order k is
 * TAU_ORDER(rows[TAU_ROW(k)], k). */
typedef pack tau_orders;
#define TAU_ROW(k) (0 * (k))
#define TAU_ORDER(row, k) (row)[k]
#define TAU_EMPTY_SUM pack_of(-0.0)

LANE_INLINE tau_orders tau_row(int row, lane order0, lane order1, lane order2, lane order3)
{
    (void)row;
    return (pack){order0, order1, order2, order3};
}

LANE_INLINE void spread_each(bool logarithm, double least, lane *x, int n)
{
    LANE_UNROLL
    for (int i = 0; i < n; i += 4) {
        pack y = {x[i], x[i + (i + 1 < n)], x[i + 2 * (i + 2 < n)], x[i + 3 * (i + 3 < n)]};
        y = logarithm ? pack_log(y) : pack_exp(PACK_X86(max)(pack_of(least), y));
        LANE_UNROLL
        for (int j = 0; j < 4; j++)
            if (i + j < n)
                x[i + j] = y[j];
    }
}

#else

typedef lane tau_orders;
#define TAU_ROW(k) (k)
#define TAU_ORDER(row, k) (row)
#define TAU_EMPTY_SUM LANE_EMPTY_SUM

LANE_INLINE tau_orders tau_row(int row, lane order0, lane order1, lane order2, lane order3)
{
    return row == 0 ? order0 : row == 1 ? order1 : row == 2 ? order2 : order3;
}

LANE_INLINE void spread_each(bool logarithm, double least, lane *x, int n)
{
    LANE_UNROLL
    for (int i = 0; i < n; i++)
#if LANES > 1
        x[i] = logarithm ? pack_log(x[i]) : pack_exp(lane_max(lane_of(least), x[i]));
#else
        x[i] = logarithm ? lane_log(x[i]) : lane_exp(lane_max(least, x[i]));
#endif
}

#endif

/* Replaces each x[i] <= 700 by its exponential. */
LANE_INLINE void exp_each(lane *x, int n)
{
    spread_each(false, SPREAD_FLOOR, x, n);
}

/* The same for any x[i], which is first brought within the limit. */
LANE_INLINE void exp_each_within(double limit, lane *x, int n)
{
    LANE_UNROLL
    for (int i = 0; i < n; i++)
        x[i] = lane_min(lane_of(limit), x[i]);
    spread_each(false, -limit, x, n);
}

/* Replaces each x[i] > 0 by its logarithm. */
LANE_INLINE void log_each(lane *x, int n)
{
    spread_each(true, 0, x, n);
}

#endif
