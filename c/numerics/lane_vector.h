/* A lane as wide as the instruction set allows. Define LANE_VECTOR and include numerics/lane.h, not this. */
#ifndef NUMERICS_LANE_VECTOR_H
#define NUMERICS_LANE_VECTOR_H

#include "numerics/pack.h"

#define LANES PACK_WIDTH
#define LANE_AT(x, i) (x)[i]
typedef pack lane;
typedef pack_bits lane_bits;
typedef __typeof__((lane){0} < (lane){1}) lane_mask;

#define lane_of pack_of
#define lane_log pack_log

LANE_INLINE lane lane_select(lane_mask mask, lane yes, lane no)
{
    return (lane)((mask & (lane_mask)yes) | (~mask & (lane_mask)no));
}

LANE_INLINE lane_mask lane_not(lane_mask mask)
{
    return ~mask;
}

LANE_INLINE bool lane_any(lane_mask mask)
{
#if defined(PACK_X86) && LANES < 8
    return PACK_X86(movemask)((lane)mask) != 0;
#elif defined(PACK_X86)
    return _mm512_test_epi64_mask((__m512i)mask, (__m512i)mask) != 0;
#else
    bool any = false;
    for (int i = 0; i < LANES; i++)
        any |= mask[i] != 0;
    return any;
#endif
}

/* Small whole numbers, as doubles. */
LANE_INLINE lane lane_of_flags(lane_mask flags)
{
    return (lane)(flags | (lane_mask)lane_of(0x1p52)) - 0x1p52;
}

LANE_INLINE lane lane_abs(lane x)
{
    return (lane)((lane_bits)x << 1 >> 1);
}

/* If either is NaN, lane_min and lane_max give b. */
#if defined(PACK_X86)
#define lane_min PACK_X86(min)
#define lane_max PACK_X86(max)
#define lane_sqrt PACK_X86(sqrt)
#else
LANE_INLINE lane lane_min(lane a, lane b)
{
    return lane_select(a < b, a, b);
}

LANE_INLINE lane lane_max(lane a, lane b)
{
    return lane_select(a > b, a, b);
}

LANE_INLINE lane lane_sqrt(lane x)
{
    for (int i = 0; i < LANES; i++)
        x[i] = sqrt(x[i]);
    return x;
}
#endif

LANE_INLINE lane lane_atan(lane x)
{
    for (int i = 0; i < LANES; i++)
        x[i] = atan(x[i]);
    return x;
}

/* Arguments beyond +-700 are taken as +-700. */
LANE_INLINE lane lane_exp(lane x)
{
    return pack_exp(lane_min(lane_of(700), lane_max(lane_of(-700), x)));
}

#endif
