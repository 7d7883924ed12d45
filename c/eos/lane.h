/* The lane type: one number for each state in flight. Formulas are written once over it.
 *
 * By default a lane is a double. A file that defines LANE_VECTOR before its includes gets the widest vector
 * of its instruction set. Either way the arithmetic operators work on lanes, with a double on one side if
 * need be, and a comparison gives a lane_mask, which combines with & and |.
 *
 * lane_select evaluates both of its arms, and hosts trap floating-point exceptions: keep both arms finite. */
#ifndef H2O95_EOS_LANE_H
#define H2O95_EOS_LANE_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define LANE_INLINE static inline __attribute__((always_inline, unused))

/* For a loop over a constant table, so that the table folds into the code. */
#define LANE_UNROLL _Pragma("GCC unroll 64")

#define LANES 1
typedef double lane;
typedef int lane_mask;

LANE_INLINE lane lane_of(double x)
{
    return x;
}

LANE_INLINE lane lane_select(lane_mask mask, lane yes, lane no)
{
    return mask ? yes : no;
}

LANE_INLINE bool lane_any(lane_mask mask)
{
    return mask != 0;
}

#define lane_abs fabs
#define lane_sqrt sqrt
#define lane_exp exp
#define lane_log log
#define lane_atan atan

LANE_INLINE lane lane_min(lane a, lane b)
{
    return lane_select(a < b, a, b);
}

LANE_INLINE lane lane_max(lane a, lane b)
{
    return lane_select(a > b, a, b);
}

#endif
