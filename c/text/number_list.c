/* A double is scaled by the power of ten that makes the gap to its neighbours 1 to 10 units wide, exactly, in
 * whole numbers. What lies within half a gap reads back as that double. So the shortest form is the one
 * multiple of ten in that range, or else the nearest unit. Ties, and numbers that need an exponent, go the
 * long way. */
#include "text/number_list.h"

#include "text/digit_word.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

static char *put_any(char *to, double value)
{
    return isnan(value) ? to : to + supcrtne_number_shortest(to, value);
}

#ifdef __SIZEOF_INT128__

enum {
    MANTISSA_BITS = 52,
    POINT = 60, /* the binary places of a gap */
    NOT_PLAIN = -4,
    LEAST_SHIFT = 1,
    MOST_SHIFT = 66 /* 1e-4 is a mantissa over 2^66 */
};

__extension__ typedef unsigned __int128 wide_whole;

static const uint64_t powers_of_five[] = {
    1,          5,           25,           125,          625,           3125,           15625,
    78125,      390625,      1953125,      9765625,      48828125,      244140625,      1220703125,
    6103515625, 30517578125, 152587890625, 762939453125, 3814697265625, 19073486328125, 95367431640625};

/* mantissa / 2^shift is about *digits / 10^decimals, with 16 or 17 digits. False at a tie. */
static inline bool choose_digits(uint64_t mantissa, int shift, int decimals, uint64_t *digits)
{
    uint64_t gap = powers_of_five[decimals] << (POINT + decimals - shift);
    wide_whole scaled = (wide_whole)(mantissa << (64 - POINT)) * gap;
    uint64_t whole = (uint64_t)(scaled >> 64), fraction = (uint64_t)scaled, tens = whole / 10 * 10;
    uint64_t down = (whole - tens) << POINT | fraction >> (64 - POINT), up = (UINT64_C(10) << POINT) - down;
    uint64_t reach = gap / 2, half = UINT64_C(1) << 63;
    /* Without a branch, which would go either way at random. */
    uint64_t to_ten = 0 - (uint64_t)((down < reach) | (up < reach));
    *digits = (to_ten & (tens + 10 * (uint64_t)(up < reach))) | (~to_ten & (whole + (fraction > half)));
    return (down != reach) & (up != reach) & (fraction != half);
}

/* A number on its way to text. */
typedef struct spelling {
    uint64_t first;        /* all 17 digits, and then only the first */
    uint64_t middle, last; /* eight more each, as text */
    int n;                 /* without the zeros at the end */
    int n_whole;           /* before the point; down to -3 for 0.000d */
} spelling;

static inline void find_digits(double value, spelling *found)
{
    const uint64_t one = UINT64_C(1) << MANTISSA_BITS;
    uint64_t bits, digits;
    memcpy(&bits, &value, sizeof bits);
    int shift = 1023 + MANTISSA_BITS - (int)(bits >> MANTISSA_BITS & 0x7FF);
    *found = (spelling){.n_whole = NOT_PLAIN};
    /* 1233/4096 is log10 2. Below a power of two the gap is narrower, but those in range are written exactly.
     */
    int decimals = shift * 1233 / 4096 + 1;
    if (shift < LEAST_SHIFT || shift > MOST_SHIFT ||
        !choose_digits(one | (bits & (one - 1)), shift, decimals, &digits))
        return;
    bool is_short = digits < UINT64_C(10000000000000000);
    found->n_whole = 17 - is_short - decimals;
    found->first = digits * (1 + 9 * (uint64_t)is_short);
}

static inline void spell_digits(spelling *number)
{
    uint64_t first_nine = number->first / 100000000, first = number->first / UINT64_C(10000000000000000);
    uint64_t middle = spread_digits(first_nine - 100000000 * first);
    uint64_t last = spread_digits(number->first - 100000000 * first_nine);
    number->n = last ? 17 - __builtin_clzll(last) / 8 : middle ? 9 - __builtin_clzll(middle) / 8 : 1;
    number->first = first | '0';
    number->middle = middle | EACH_BYTE('0');
    number->last = last | EACH_BYTE('0');
}

static inline char *put_spelling(char *to, bool negative, spelling number)
{
    int n_whole = number.n_whole;
    *to = '-';
    to += negative;
    if (n_whole < 1) {
        put_word(to, EACH_BYTE('0') ^ ('0' ^ '.') << 8);
        to += 2 - n_whole;
    }
    to[0] = (char)number.first;
    put_word(to + 1, number.middle);
    put_word(to + 9, number.last);
    if (n_whole < 1)
        return to + number.n;

    /* The decimals are written again, one place further on. */
    if (n_whole <= 9) {
        put_word(to + 10, number.last);
        put_word(to + n_whole + 1,
                 (uint64_t)(((wide_whole)number.last << 64 | number.middle) >> 8 * (n_whole - 1)));
    } else {
        put_word(to + n_whole + 1, number.last >> 8 * (n_whole - 9));
    }
    to[n_whole] = '.';
    return to + (number.n > n_whole ? number.n + 1 : n_whole);
}

/* Each step is a long chain of multiplications. In a loop of its own, the processor runs several at once. */
size_t supcrtne_number_list(char *buffer, size_t n, const double *values)
{
    spelling numbers[NUMBER_LIST_MOST];
    for (size_t i = 0; i < n; i++)
        find_digits(values[i], &numbers[i]);
    for (size_t i = 0; i < n; i++)
        spell_digits(&numbers[i]);
    char *to = buffer;
    for (size_t i = 0; i < n; i++) {
        to = numbers[i].n_whole > NOT_PLAIN ? put_spelling(to, signbit(values[i]), numbers[i])
                                            : put_any(to, values[i]);
        *to++ = ',';
    }
    return (size_t)(to - buffer) - (n > 0);
}

#else

size_t supcrtne_number_list(char *buffer, size_t n, const double *values)
{
    char *to = buffer;
    for (size_t i = 0; i < n; i++) {
        to = put_any(to, values[i]);
        *to++ = ',';
    }
    return (size_t)(to - buffer) - (n > 0);
}

#endif
