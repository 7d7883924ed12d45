/* A double is m 2^e with whole m and e. For negative e that is m 5^-e 10^e, so its digits take only
 * multiplication. */
#include "text/long_decimal.h"

#include <math.h>
#include <stdbool.h>
#include <string.h>

enum {
    LIMB = 1000000000,
    LIMB_DIGITS = 9,
    FRACTION_BITS = 52,
    LEAST_BINARY_EXPONENT = -1074
};

typedef struct {
    uint32_t limb[LONG_DECIMAL_DIGITS / LIMB_DIGITS + 1]; /* the lowest first */
    int n;
} long_whole;

static void append_limbs(long_whole *whole, uint64_t carry)
{
    for (; carry; carry /= LIMB)
        whole->limb[whole->n++] = (uint32_t)(carry % LIMB);
}

static void multiply_by_power(long_whole *whole, uint32_t base, int power)
{
    while (power > 0) {
        uint64_t factor = 1, carry = 0;
        for (; power > 0 && factor < LIMB; power--)
            factor *= base;
        for (int i = 0; i < whole->n; i++, carry /= LIMB) {
            carry += whole->limb[i] * factor;
            whole->limb[i] = (uint32_t)(carry % LIMB);
        }
        append_limbs(whole, carry);
    }
}

/* m times 2^binary_exponent. */
static void expand(uint64_t m, int binary_exponent, long_decimal *number)
{
    for (; m % 2 == 0 && binary_exponent < 0; m /= 2)
        binary_exponent++;
    long_whole whole;
    whole.n = 0;
    append_limbs(&whole, m);
    multiply_by_power(&whole, 2, binary_exponent);
    multiply_by_power(&whole, 5, -binary_exponent);
    number->n = 0;
    number->exponent = binary_exponent < 0 ? binary_exponent : 0;
    for (int i = whole.n - 1; i >= 0; i--)
        for (uint32_t place = LIMB / 10; place > 0; place /= 10)
            if (number->n || whole.limb[i] >= place)
                number->digits[number->n++] = (char)(whole.limb[i] / place % 10);
}

void supcrtne_long_decimal_of_whole(uint64_t whole, long exponent, long_decimal *number)
{
    expand(whole, 0, number);
    number->exponent = exponent;
}

/* The double that has these bits, or the point halfway from it to the next. */
static void expand_bits(uint64_t bits, bool halfway, long_decimal *number)
{
    const uint64_t hidden_bit = UINT64_C(1) << FRACTION_BITS;
    int biased = (int)(bits >> FRACTION_BITS);
    uint64_t m = bits % hidden_bit + (biased ? hidden_bit : 0);
    expand(2 * m + halfway, LEAST_BINARY_EXPONENT + (biased ? biased - 1 : 0) - 1, number);
}

void supcrtne_long_decimal_of_double(double x, long_decimal *number)
{
    expand_bits(bits_of(fabs(x)), false, number);
}

void supcrtne_long_decimal_round(long_decimal *number, long power)
{
    if (number->n == 0 || power <= number->exponent)
        return;
    int first_dropped = long_decimal_digit(number, power - 1);
    bool beyond_tie = false;
    for (long lower = power - 2; first_dropped == 5 && lower >= number->exponent; lower--)
        beyond_tie |= long_decimal_digit(number, lower) != 0;
    bool up =
        first_dropped > 5 || (first_dropped == 5 && (beyond_tie || long_decimal_digit(number, power) % 2));
    long kept = long_decimal_leading(number) - power + 1;
    number->n = kept > 0 ? (int)kept : 0;
    number->exponent = power;
    if (!up)
        return;
    for (; number->n > 0 && number->digits[number->n - 1] == 9; number->n--)
        number->exponent++;
    if (number->n == 0)
        number->digits[number->n++] = 0;
    number->digits[number->n - 1]++;
}

/* Whether the number rounds to something above the double that has these bits. */
static bool rounds_above(const long_decimal *number, uint64_t bits)
{
    long_decimal tie;
    expand_bits(bits, true, &tie);
    long difference = long_decimal_leading(number) - long_decimal_leading(&tie);
    long last = number->exponent < tie.exponent ? number->exponent : tie.exponent;
    for (long power = long_decimal_leading(number); difference == 0 && power >= last; power--)
        difference = long_decimal_digit(number, power) - long_decimal_digit(&tie, power);
    return difference > 0 || (difference == 0 && bits % 2);
}

double supcrtne_long_decimal_nearest(const long_decimal *number, double guess)
{
    uint64_t bits = bits_of(guess);
    while (bits < bits_of(INFINITY) && rounds_above(number, bits))
        bits++;
    while (bits > 0 && !rounds_above(number, bits - 1))
        bits--;
    memcpy(&guess, &bits, sizeof guess);
    return guess;
}
