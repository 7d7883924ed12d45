/* Moving a caller's numbers into lanes and out. */
#ifndef WATER_BATCH_INPUT_H
#define WATER_BATCH_INPUT_H

#include "numerics/lane.h"

/* A lane that is set aside still goes through the arithmetic, at a harmless temperature. */
#define BLOCK_IDLE_T 1000.0

/* Reads up to a lane of numbers. Missing ones repeat the last. */
LANE_INLINE lane block_read(const double *input, int n)
{
    lane x = lane_of(*input);
    if (n >= LANES)
        memcpy(&x, input, sizeof x);
    else if (n > 1)
        for (int i = 0; i < LANES; i++)
            x[i] = input[i < n ? i : n - 1];
    return x;
}

/* Writes the first n numbers of a lane. */
LANE_INLINE void block_write(lane x, int n, double *output)
{
    if (n >= LANES) {
        memcpy(output, &x, sizeof x);
        return;
    }
    LANE_UNROLL /* or it becomes a call of memcpy */
        for (int i = 0; i < LANES - 1 && i < n; i++) output[i] = x[i];
}

/* It goes by the bits, since comparing a NaN would trap in some hosts. */
LANE_INLINE lane_mask block_is_finite(lane x)
{
    return (lane)((lane_bits)x & (lane_bits)lane_of(INFINITY)) < INFINITY;
}

/* Zero for NaN and infinity. */
LANE_INLINE lane block_finite(lane x)
{
    return lane_select(block_is_finite(x), x, lane_of(0));
}

#endif
