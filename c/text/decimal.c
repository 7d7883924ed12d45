/* A double is scaled by a power of ten in double-double arithmetic, which is good to about 1e-29. That
 * settles its digits unless it falls very near a rounding boundary; those rare cases go to the C library. */
#include "text/decimal.h"

#include <inttypes.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_POWER = 270,
    MAX_EXACT_POWER = 22
};

/* In units of the last digit: far above the error of the scaling, which is below 1e-11. */
static const double too_near = 1e-9;

typedef struct {
    double high, low;
} wide;

static wide powers[2 * MAX_POWER + 1];
static pthread_once_t powers_once = PTHREAD_ONCE_INIT;

static wide normalised(double high, double low)
{
    double sum = high + low;
    return (wide){sum, low - (sum - high)};
}

static void make_powers(void)
{
    wide *one = powers + MAX_POWER;
    *one = (wide){1, 0};
    for (int k = 1; k <= MAX_POWER; k++) {
        wide up = one[k - 1], down = one[1 - k];
        double product = 10 * up.high, quotient = down.high / 10;
        one[k] = normalised(product, fma(10, up.high, -product) + 10 * up.low);
        one[-k] = normalised(quotient, (fma(-10, quotient, down.high) + down.low) / 10);
    }
}

static wide power_of_ten(int k)
{
    pthread_once(&powers_once, make_powers);
    return powers[MAX_POWER + k];
}

typedef struct {
    uint64_t whole;
    double fraction; /* 0 <= fraction <= 1 */
} scaled;

static scaled carried(uint64_t whole, double rest)
{
    int64_t carry = (int64_t)rest;
    carry -= (double)carry > rest;
    return (scaled){whole + (uint64_t)carry, rest - (double)carry};
}

/* The product must be below 2^63. */
static inline scaled scale(double x, wide power)
{
    double high = x * power.high;
    double low = fma(x, power.high, -high) + x * power.low;
    int64_t whole = (int64_t)high;
    return carried((uint64_t)whole, (high - (double)whole) + low);
}

static bool within_table(double x)
{
    return x > 1e-250 && x < 1e250;
}

static uint64_t bits_of(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

/* floor(log10 x), or one less. */
static int leading_exponent(double x)
{
    int binary = (int)(bits_of(x) >> 52) - 1023;
    return (int)(binary * 0.30102999566398120 + 400) - 400;
}

double supcrtne_decimal_value(decimal number)
{
    if (number.digits <= UINT64_C(1) << 53 && abs(number.exponent) <= MAX_EXACT_POWER) {
        double power = power_of_ten(abs(number.exponent)).high;
        return number.exponent < 0 ? (double)number.digits / power : (double)number.digits * power;
    }
    /* With no decimal point in it, the text means the same in every locale. */
    char text[48];
    snprintf(text, sizeof text, "%" PRIu64 "e%d", number.digits, number.exponent);
    return strtod(text, NULL);
}

static decimal significant_by_library(double x, int n)
{
    char text[48];
    snprintf(text, sizeof text, "%.*e", n - 1, x);
    decimal number = {0, 0};
    const char *at = text;
    for (; *at != 'e'; at++)
        if (*at >= '0' && *at <= '9')
            number.digits = 10 * number.digits + (uint64_t)(*at - '0');
    number.exponent = (int)strtol(at + 1, NULL, 10) - (n - 1);
    return number;
}

bool supcrtne_decimal_round(double x, int decimals, uint64_t *rounded)
{
    wide power = power_of_ten(decimals);
    if (!(x < 1e18 / power.high))
        return false;
    scaled y = scale(x, power);
    *rounded = y.whole + (y.fraction > 0.5);
    return fabs(y.fraction - 0.5) > too_near;
}

decimal supcrtne_decimal_significant(double x, int n)
{
    if (!within_table(x))
        return significant_by_library(x, n);
    uint64_t limit = (uint64_t)power_of_ten(n).high;
    decimal number = {0, leading_exponent(x) - (n - 1)};
    for (; supcrtne_decimal_round(x, -number.exponent, &number.digits); number.exponent++)
        if (number.digits < limit)
            return number;
    return significant_by_library(x, n);
}

static decimal shortest_by_library(double x)
{
    int n = 1;
    while (n < 17 && supcrtne_decimal_value(significant_by_library(x, n)) != x)
        n++;
    return significant_by_library(x, n);
}

static bool near_whole(scaled y)
{
    return y.fraction < too_near || y.fraction > 1 - too_near;
}

decimal supcrtne_decimal_shortest(double x)
{
    if (x == 0)
        return (decimal){0, 0};
    if (!within_table(x))
        return shortest_by_library(x);
    int exponent = leading_exponent(x) - 16;
    wide power = power_of_ten(-exponent);
    scaled y = scale(x, power);

    /* Whatever lies within half the gap to either neighbour of x reads back as x. */
    uint64_t neighbour_bits[2] = {bits_of(x) - 1, bits_of(x) + 1};
    double neighbour[2];
    memcpy(neighbour, neighbour_bits, sizeof neighbour);
    scaled below = carried(y.whole, y.fraction + 0.5 * (neighbour[0] - x) * power.high);
    scaled above = carried(y.whole, y.fraction + 0.5 * (neighbour[1] - x) * power.high);
    if (near_whole(below) || near_whole(above))
        return shortest_by_library(x);

    uint64_t low = below.whole + 1, high = above.whole, nearest = y.whole;
    bool round_up = y.fraction > 0.5;
    for (; (low + 9) / 10 <= high / 10; exponent++) {
        round_up = nearest % 10 >= 5;
        nearest /= 10;
        low = (low + 9) / 10;
        high /= 10;
    }
    nearest += round_up;
    return (decimal){nearest < low ? low : nearest > high ? high : nearest, exponent};
}
