/* Laying out a number's digits. */
#include "formats/decimal.h"
#include "formats/number.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
    MAX_FAST_DIGITS = 17,
    DIGITS_SIZE = 40
};

static size_t finish(char *buffer, char *end)
{
    *end = '\0';
    return (size_t)(end - buffer);
}

static size_t not_finite(char *buffer, double value)
{
    return (size_t)(stpcpy(buffer, isnan(value) ? "nan" : value < 0 ? "-inf" : "inf") - buffer);
}

static char *put_sign(char *to, double value)
{
    if (signbit(value))
        *to++ = '-';
    return to;
}

/* Fills room from its end, with at least minimum digits, and returns how many. */
static int spell(uint64_t digits, int minimum, char room[DIGITS_SIZE])
{
    int n = 0;
    for (; digits >= 10; digits /= 100) {
        unsigned pair = (unsigned)(digits % 100);
        room[DIGITS_SIZE - ++n] = (char)('0' + pair % 10);
        room[DIGITS_SIZE - ++n] = (char)('0' + pair / 10);
    }
    for (; digits || n < minimum; digits = 0)
        room[DIGITS_SIZE - ++n] = (char)('0' + digits);
    return n;
}

static char *put_fixed(char *to, uint64_t digits, int decimals)
{
    char room[DIGITS_SIZE];
    int n = spell(digits, decimals + 1, room);
    for (; n > 0; n--) {
        if (n == decimals)
            *to++ = '.';
        *to++ = room[DIGITS_SIZE - n];
    }
    return to;
}

static char *put_scientific(char *to, decimal number, int decimals)
{
    int exponent = number.exponent + decimals;
    to = put_fixed(to, number.digits, decimals);
    *to++ = 'e';
    *to++ = exponent < 0 ? '-' : '+';
    if (exponent > -10 && exponent < 10)
        *to++ = '0';
    return put_fixed(to, (uint64_t)(exponent < 0 ? -exponent : exponent), 0);
}

/* As %g does: no trailing zeros, and an exponent only below 1e-4 or from 10^limit up. */
static char *put_general(char *to, decimal number, int limit)
{
    for (; number.digits && number.digits % 10 == 0; number.digits /= 10)
        number.exponent++;
    int decimals = 0;
    for (uint64_t bound = 10; bound <= number.digits; bound *= 10)
        decimals++;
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

/* The programs never leave the C locale, but a host of this code might. */
static size_t with_point(char *buffer, int length)
{
    char *comma = strchr(buffer, ',');
    if (comma)
        *comma = '.';
    return (size_t)length;
}

size_t number_fixed(char *buffer, double value, int decimals)
{
    uint64_t digits;
    decimals = clamped(decimals);
    if (!isfinite(value))
        return not_finite(buffer, value);
    if (!decimal_round(fabs(value), decimals, &digits))
        return with_point(buffer, snprintf(buffer, NUMBER_SIZE, "%.*f", decimals, value));
    return finish(buffer, put_fixed(put_sign(buffer, value), digits, decimals));
}

size_t number_scientific(char *buffer, double value, int decimals)
{
    decimals = clamped(decimals);
    if (!isfinite(value))
        return not_finite(buffer, value);
    if (decimals >= MAX_FAST_DIGITS)
        return with_point(buffer, snprintf(buffer, NUMBER_SIZE, "%.*e", decimals, value));
    decimal number = value == 0 ? (decimal){0, -decimals} : decimal_significant(fabs(value), decimals + 1);
    return finish(buffer, put_scientific(put_sign(buffer, value), number, decimals));
}

size_t number_general(char *buffer, double value, int digits)
{
    digits = digits < 1 ? 1 : clamped(digits);
    if (!isfinite(value))
        return not_finite(buffer, value);
    if (digits > MAX_FAST_DIGITS)
        return with_point(buffer, snprintf(buffer, NUMBER_SIZE, "%.*g", digits, value));
    decimal number = value == 0 ? (decimal){0, 0} : decimal_significant(fabs(value), digits);
    return finish(buffer, put_general(put_sign(buffer, value), number, digits));
}

size_t number_shortest(char *buffer, double value)
{
    if (!isfinite(value))
        return not_finite(buffer, value);
    return finish(buffer, put_general(put_sign(buffer, value), decimal_shortest(fabs(value)), 16));
}
