/* A vector of doubles, with its exponential and logarithm. A batch has a state in each element. A single call
 * with AVX2 fills one with several numbers of the same state.
 *
 * All is written with the compiler's vector extensions. x86 intrinsics stand in only where those have no word
 * for an instruction, and each has a portable form beside it. */
#ifndef NUMERICS_PACK_H
#define NUMERICS_PACK_H

#if defined(PACK_WIDTH)
/* Chosen by the build, to run one width's logic on another's instructions. */
#elif defined(LANE_PAIR) && defined(__SSE2__)
#define PACK_WIDTH 2
#define PACK_X86(name) _mm_##name##_pd
#elif defined(__AVX512F__) && defined(LANE_VECTOR)
#define PACK_WIDTH 8
#define PACK_X86(name) _mm512_##name##_pd
#elif defined(__AVX2__)
#define PACK_WIDTH 4
#define PACK_X86(name) _mm256_##name##_pd
#elif defined(__SSE2__)
#define PACK_WIDTH 2
#define PACK_X86(name) _mm_##name##_pd
#else
#define PACK_WIDTH 2
#endif

#if defined(__AVX2__)
#include <immintrin.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

typedef double pack __attribute__((vector_size(PACK_WIDTH * sizeof(double))));
typedef uint64_t pack_bits __attribute__((vector_size(sizeof(pack))));

LANE_INLINE pack pack_of(double x)
{
    return x - (pack){0};
}

/* ln 2 in two parts, the first so short that its product with an exponent is exact. */
#define LN2_HIGH 0x1.62e42fefa3800p-1
#define LN2_LOW 0x1.ef35793c76730p-45

/* For |x| <= 700: exp(x) = 2^k exp(r) with |r| <= ln(2)/2, where the series to r^12 is good to 2e-16. */
LANE_INLINE pack pack_exp(pack x)
{
    const double rounder = 0x1.8p52 + 1023; /* leaves k, with the exponent's bias, in the lowest bits */
    pack shifted = x * M_LOG2E + rounder;
    pack k = shifted - rounder;
    pack r = x - k * LN2_HIGH - k * LN2_LOW;
    pack r2 = r * r, r4 = r2 * r2;
    pack low = 1.0 / 2 + r * (1.0 / 6) + r2 * (1.0 / 24 + r * (1.0 / 120));
    pack middle = 1.0 / 720 + r * (1.0 / 5040) + r2 * (1.0 / 40320 + r * (1.0 / 362880));
    pack high = 1.0 / 3628800 + r * (1.0 / 39916800) + r2 * (1.0 / 479001600);
    pack series = r + r2 * (low + r4 * (middle + r4 * high));
    pack scale = (pack)((pack_bits)shifted << 52);
    return scale + scale * series;
}

/* For normal x > 0: x = 2^k m with m within a factor sqrt(2) of 1, and ln m = 2 atanh((m - 1)/(m + 1)), of
 * which the series to the 19th power is good to 3e-17. */
LANE_INLINE pack pack_log(pack x)
{
    const pack_bits one = (pack_bits)pack_of(1);
    pack_bits biased_k = ((pack_bits)x + (one - (pack_bits)pack_of(M_SQRT1_2))) >> 52;
    pack m = (pack)((pack_bits)x - (biased_k << 52) + one);
    pack k = (pack)(biased_k | (pack_bits)pack_of(0x1p52)) - (0x1p52 + 1023);
    pack s = (m - 1) / (m + 1);
    pack z = s * s, z2 = z * z, z4 = z2 * z2;
    pack low = 2.0 / 3 + z * (2.0 / 5) + z2 * (2.0 / 7 + z * (2.0 / 9));
    pack high = 2.0 / 11 + z * (2.0 / 13) + z2 * (2.0 / 15 + z * (2.0 / 17));
    return k * M_LN2 + (s * z * (low + z4 * (high + z4 * (2.0 / 19))) + (s + s));
}

#endif
