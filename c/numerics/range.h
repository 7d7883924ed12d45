/* Comparison with the end of a published range. */
#ifndef NUMERICS_RANGE_H
#define NUMERICS_RANGE_H

#include <math.h>
#include <stdbool.h>

/* The slack lets a limit that was typed in other units, such as 0.01 degC, count as inside. */
#define RANGE_SLACK 1e-12

static inline bool at_most(double x, double limit)
{
    return x <= limit + RANGE_SLACK * fabs(limit);
}

static inline bool within(double x, double low, double high)
{
    return at_most(low, x) && at_most(x, high);
}

#endif
