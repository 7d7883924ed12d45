/* A lane of one state. Include numerics/lane.h, not this. */
#ifndef NUMERICS_LANE_SCALAR_H
#define NUMERICS_LANE_SCALAR_H

#define LANES 1
#define LANE_AT(x, i) (x)
typedef int lane_mask;

#if defined(LANE_QUADRUPLE)
#include "numerics/lane_quadruple.h"
#else
typedef double lane;
#define lane_abs fabs
#define lane_sqrt sqrt
#define lane_exp exp
#define lane_log log
#define lane_atan atan
#endif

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

LANE_INLINE lane_mask lane_not(lane_mask mask)
{
    return !mask;
}

/* If either is NaN these give b. */
LANE_INLINE lane lane_min(lane a, lane b)
{
    return a < b ? a : b;
}

LANE_INLINE lane lane_max(lane a, lane b)
{
    return a > b ? a : b;
}

#endif
