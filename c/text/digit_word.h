/* Eight decimal digits in one 64-bit word, so that they are made and moved together. */
#ifndef TEXT_DIGIT_WORD_H
#define TEXT_DIGIT_WORD_H

#include <stdint.h>
#include <string.h>

#define EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

/* Eight digits as the bytes 0 to 9, the first in the lowest. Each step halves every group at once. */
static inline uint64_t spread_digits(uint64_t eight)
{
    uint64_t high = eight * 109951163 >> 40, fours = high | (eight - 10000 * high) << 32;
    high = (fours * 10486 >> 20) & UINT64_C(0x0000007F0000007F);
    uint64_t pairs = high | (fours - 100 * high) << 16;
    high = (pairs * 103 >> 10) & UINT64_C(0x000F000F000F000F);
    return high | (pairs - 10 * high) << 8;
}

/* The lowest byte comes first. */
static inline void put_word(char *to, uint64_t word)
{
    if (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)
        word = __builtin_bswap64(word);
    memcpy(to, &word, sizeof word);
}

#endif
