/* Laying out a number's digits. */
#include "text/decimal.h"
#include "text/number.h"

#include <math.h>
#include <string.h>

enum {
    MAX_FAST_DIGITS = 17
};

static size_t finish(char *buffer, char *end)
{
    *end = '\0';
    return (size_t)(end - buffer);
}

static size_t not_finite(char *buffer, double value)
{
    const char *word = isnan(value) ? "nan" : value < 0 ? "-inf" : "inf";
    return strlen(memcpy(buffer, word, strlen(word) + 1));
}

static char *put_sign(char *to, double value)
{
    if (signbit(value))
        *to++ = '-';
    return to;
}

static int count_digits(uint64_t digits)
{
    int n = 1;
    for (; digits >= 100000000; digits /= 100000000)
        n += 8;
    uint32_t rest = (uint32_t)digits;
    return n + (rest >= 10) + (rest >= 100) + (rest >= 1000) + (rest >= 10000) + (rest >= 100000) +
           (rest >= 1000000) + (rest >= 10000000);
}

/* Writes the last n digits so that they end at end, and returns those that are left. Four at a time keeps the
 * chain of divisions short. */
static uint64_t put_backwards(char *end, uint64_t digits, int n)
{
    static const char pairs[] = "00010203040506070809101112131415161718192021222324252627282930313233"
                                "34353637383940414243444546474849505152535455565758596061626364656667"
                                "6869707172737475767778798081828384858687888990919293949596979899";
    for (; n >= 4; n -= 4, digits /= 10000) {
        size_t four = (size_t)(digits % 10000), high = four * 5243 >> 19; /* four / 100 */
        end -= 4;
        memcpy(end, pairs + 2 * high, 2);
        memcpy(end + 2, pairs + 2 * (four - 100 * high), 2);
    }
    for (; n > 0; n--, digits /= 10)
        *--end = (char)('0' + digits % 10);
    return digits;
}

static char *put_fixed(char *to, uint64_t digits, int decimals)
{
    int n_whole = count_digits(digits) - decimals;
    char *point = to + (n_whole > 1 ? n_whole : 1), *end = decimals ? point + 1 + decimals : point;
    *point = '.';
    put_backwards(point, put_backwards(end, digits, decimals), (int)(point - to));
    return end;
}

static char *put_exponent(char *to, long exponent)
{
    *to++ = 'e';
    *to++ = exponent < 0 ? '-' : '+';
    if (exponent > -10 && exponent < 10)
        *to++ = '0';
    return put_fixed(to, (uint64_t)(exponent < 0 ? -exponent : exponent), 0);
}

static char *put_scientific(char *to, decimal number, int decimals)
{
    return put_exponent(put_fixed(to, number.digits, decimals), number.exponent + decimals);
}

/* As %g does: no trailing zeros, and an exponent only below 1e-4 or from 10^limit up. */
static char *put_general(char *to, decimal number, int limit)
{
    for (; number.digits && number.digits % 10 == 0; number.digits /= 10)
        number.exponent++;
    int decimals = count_digits(number.digits) - 1;
    int leading = number.exponent + decimals;
    if (leading < -4 || leading >= limit)
        return put_scientific(to, number, decimals);
    for (; number.exponent > 0; number.exponent--)
        number.digits *= 10;
    return put_fixed(to, number.digits, -number.exponent);
}

static int clamped(int decimals)
{
    return decimals < 0 ? 0 : decimals > NUMBER_MAX_DECIMALS ? NUMBER_MAX_DECIMALS : decimals;
}

/* ---- The same forms, for more digits than a uint64_t holds, and for ties ---- */

/* The point follows the digit of 10^units. */
static char *put_long(char *to, const long_decimal *number, long units, long decimals)
{
    long leading = long_decimal_leading(number);
    for (long power = leading > units ? leading : units; power >= units - decimals; power--) {
        if (power == units - 1)
            *to++ = '.';
        *to++ = (char)('0' + long_decimal_digit(number, power));
    }
    return to;
}

static char *put_long_fixed(char *to, double value, int decimals)
{
    long_decimal number;
    supcrtne_long_decimal_of_double(value, &number);
    supcrtne_long_decimal_round(&number, -decimals);
    return put_long(to, &number, 0, decimals);
}

/* Returns the power of ten of the first digit. */
static long round_to_digits(double value, int digits, long_decimal *number)
{
    supcrtne_long_decimal_of_double(value, number);
    supcrtne_long_decimal_round(number, long_decimal_leading(number) - (digits - 1));
    return long_decimal_leading(number);
}

static char *put_long_scientific(char *to, double value, int decimals)
{
    long_decimal number;
    long leading = round_to_digits(value, decimals + 1, &number);
    return put_exponent(put_long(to, &number, leading, decimals), leading);
}

static char *put_long_general(char *to, double value, int digits)
{
    long_decimal number;
    long leading = round_to_digits(value, digits, &number), last = leading - (digits - 1);
    while (last < leading && long_decimal_digit(&number, last) == 0)
        last++;
    if (leading < -4 || leading >= digits)
        return put_exponent(put_long(to, &number, leading, leading - last), leading);
    return put_long(to, &number, 0, last < 0 ? -last : 0);
}

/* ---- The writers ---- */

size_t supcrtne_number_fixed(char *buffer, double value, int decimals)
{
    uint64_t digits;
    decimals = clamped(decimals);
    if (!isfinite(value))
        return not_finite(buffer, value);
    if (!supcrtne_decimal_round(fabs(value), decimals, &digits))
        return finish(buffer, put_long_fixed(put_sign(buffer, value), value, decimals));
    return finish(buffer, put_fixed(put_sign(buffer, value), digits, decimals));
}

size_t supcrtne_number_scientific(char *buffer, double value, int decimals)
{
    decimals = clamped(decimals);
    if (!isfinite(value))
        return not_finite(buffer, value);
    if (decimals >= MAX_FAST_DIGITS)
        return finish(buffer, put_long_scientific(put_sign(buffer, value), value, decimals));
    decimal number =
        value == 0 ? (decimal){0, -decimals} : supcrtne_decimal_significant(fabs(value), decimals + 1);
    return finish(buffer, put_scientific(put_sign(buffer, value), number, decimals));
}

size_t supcrtne_number_general(char *buffer, double value, int digits)
{
    digits = digits < 1 ? 1 : clamped(digits);
    if (!isfinite(value))
        return not_finite(buffer, value);
    if (digits > MAX_FAST_DIGITS)
        return finish(buffer, put_long_general(put_sign(buffer, value), value, digits));
    decimal number = value == 0 ? (decimal){0, 0} : supcrtne_decimal_significant(fabs(value), digits);
    return finish(buffer, put_general(put_sign(buffer, value), number, digits));
}

size_t supcrtne_number_shortest(char *buffer, double value)
{
    if (!isfinite(value))
        return not_finite(buffer, value);
    return finish(buffer, put_general(put_sign(buffer, value), supcrtne_decimal_shortest(fabs(value)), 16));
}
