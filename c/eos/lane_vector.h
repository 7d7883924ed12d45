/* A lane as wide as the instruction set allows. Define LANE_VECTOR and include eos/lane.h, not this.
 *
 * All is written with the compiler's vector extensions. x86 intrinsics stand in only where those have no word
 * for an instruction, and each has a portable form beside it. */
#ifndef H2O95_EOS_LANE_VECTOR_H
#define H2O95_EOS_LANE_VECTOR_H

#if defined(__AVX512F__)
#include <immintrin.h>
#define LANES 8
#define LANE_X86(name) _mm512_##name##_pd
#elif defined(LANES)
/* Chosen by the build, to run one width's logic on another's instructions. */
#elif defined(__AVX2__)
#include <immintrin.h>
#define LANES 4
#define LANE_X86(name) _mm256_##name##_pd
#elif defined(__SSE2__)
#include <emmintrin.h>
#define LANES 2
#define LANE_X86(name) _mm_##name##_pd
#else
#define LANES 2
#endif

#define LANE_AT(x, i) (x)[i]
typedef double lane __attribute__((vector_size(LANES * sizeof(double))));
typedef uint64_t lane_bits __attribute__((vector_size(sizeof(lane))));
typedef __typeof__((lane){0} < (lane){1}) lane_mask;

LANE_INLINE lane lane_of(double x)
{
    return x - (lane){0};
}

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
#if defined(LANE_X86) && LANES < 8
    return LANE_X86(movemask)((lane)mask) != 0;
#elif defined(LANE_X86)
    return _mm512_test_epi64_mask((__m512i)mask, (__m512i)mask) != 0;
#else
    bool any = false;
    for (int i = 0; i < LANES; i++)
        any |= mask[i] != 0;
    return any;
#endif
}

LANE_INLINE lane lane_abs(lane x)
{
    return (lane)((lane_bits)x << 1 >> 1);
}

/* If either is NaN, lane_min and lane_max give b. */
#if defined(LANE_X86)
#define lane_min LANE_X86(min)
#define lane_max LANE_X86(max)
#define lane_sqrt LANE_X86(sqrt)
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

/* ln 2 in two parts, the first so short that its product with an exponent is exact. */
#define LN2_HIGH 0x1.62e42fefa3800p-1
#define LN2_LOW 0x1.ef35793c76730p-45

/* exp(x) = 2^k exp(r) with |r| <= ln(2)/2, where the series to r^12 is good to 2e-16. Arguments beyond +-700
 * are taken as +-700. */
LANE_INLINE lane lane_exp(lane x)
{
    const double rounder = 0x1.8p52 + 1023; /* leaves k, with the exponent's bias, in the lowest bits */
    x = lane_min(lane_of(700), lane_max(lane_of(-700), x));
    lane shifted = x * M_LOG2E + rounder;
    lane k = shifted - rounder;
    lane r = x - k * LN2_HIGH - k * LN2_LOW;
    lane r2 = r * r, r4 = r2 * r2;
    lane low = 1.0 / 2 + r * (1.0 / 6) + r2 * (1.0 / 24 + r * (1.0 / 120));
    lane middle = 1.0 / 720 + r * (1.0 / 5040) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
    lane high = 1.0 / 3628800 + r * (1.0 / 39916800) + r2 * (1.0 / 479001600);
    lane series = r + r2 * (low + r4 * (middle + r4 * high));
    lane scale = (lane)((lane_bits)shifted << 52);
    return scale + scale * series;
}

/* For normal x > 0: x = 2^k m with m within a factor sqrt(2) of 1, and ln m = 2 atanh((m - 1)/(m + 1)), of
 * which the series to the 19th power is good to 3e-17. */
LANE_INLINE lane lane_log(lane x)
{
    const lane_bits one = (lane_bits)lane_of(1);
    lane_bits biased_k = ((lane_bits)x + (one - (lane_bits)lane_of(M_SQRT1_2))) >> 52;
    lane m = (lane)((lane_bits)x - (biased_k << 52) + one);
    lane k = (lane)(biased_k | (lane_bits)lane_of(0x1p52)) - (0x1p52 + 1023);
    lane s = (m - 1) / (m + 1);
    lane z = s * s, z2 = z * z, z4 = z2 * z2;
    lane low = 2.0 / 3 + z * (2.0 / 5) + z2 * (2.0 / 7 + z * (2.0 / 9));
    lane high = 2.0 / 11 + z * (2.0 / 13) + z2 * (2.0 / 15 + z * (2.0 / 17));
    return k * M_LN2 + (s * z * (low + z4 * (high + z4 * (2.0 / 19))) + (s + s));
}

#endif
