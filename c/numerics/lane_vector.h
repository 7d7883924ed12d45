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

/* The angle is taken from 0, pi/4 or pi/2, whichever is nearest. For the tangent t of the rest, the series of
 * (atan t - t)/t^3, economised by Chebyshev's polynomials, is good to 6e-18. */
LANE_INLINE lane lane_atan(lane x)
{
    static const double c[11] = {-0.3333333333333333,  0.19999999999995643,  -0.14285714284690054,
                                 0.11111111016993042,  -0.09090904643318888, 0.07692184597340589,
                                 -0.06664529928267209, 0.05858299254810951,  -0.05086189029096255,
                                 0.03925178980948389,  -0.019200190093057356};
    const lane a = lane_abs(x), zero = lane_of(0), one = lane_of(1);
    lane_mask flat = a<M_SQRT2 - 1, steep = a> M_SQRT2 + 1;
    lane base = lane_select(flat, zero, lane_select(steep, lane_of(M_PI_2), lane_of(M_PI_4)));
    lane t = (lane_select(steep, zero, a) - lane_select(flat, zero, one)) /
             (lane_select(flat, zero, a) + lane_select(steep, zero, one));
    lane z = t * t, z2 = z * z, z4 = z2 * z2;
    lane low = c[0] + z * c[1] + z2 * (c[2] + z * c[3]), middle = c[4] + z * c[5] + z2 * (c[6] + z * c[7]);
    lane angle = base + (t + t * z * (low + z4 * (middle + z4 * (c[8] + z * c[9] + z2 * c[10]))));
    return (lane)((lane_bits)angle | ((lane_bits)x ^ (lane_bits)a));
}

/* Arguments beyond +-700 are taken as +-700. */
LANE_INLINE lane lane_exp(lane x)
{
    return pack_exp(lane_min(lane_of(700), lane_max(lane_of(-700), x)));
}

#endif
