/* A double is scaled by a power of ten in double-double arithmetic, which is good to about 1e-29. That
 * settles its digits unless it falls very near a rounding boundary; those rare cases go to long_decimal.c. */
#include "text/decimal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_EXACT_POWER = 22,
    COARSE_STEP = MAX_EXACT_POWER + 1,
    LEAST_COARSE_POWER = -12 * COARSE_STEP,
    SAFE_POWER = 250, /* within it, no part of a scaled number overflows or loses bits */
    WHOLE_DIGITS = 18 /* so many fit an int64_t */
};

/* In units of the last digit: far above the error of the scaling, which is below 1e-11. */
static const double too_near = 1e-9;

typedef struct {
    double high, low;
} wide;

static const double exact_powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                      1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* Every 23rd power of ten: the nearest double, and the nearest to what that leaves. */
static const wide coarse_powers[] = {{1e-276, -9.436808465446355e-293},
                                     {1e-253, -6.369110076296212e-270},
                                     {1e-230, -4.64396689151345e-247},
                                     {1e-207, 7.499710055933455e-224},
                                     {1e-184, -5.777891238658996e-201},
                                     {1e-161, -2.8120774630031374e-178},
                                     {1e-138, -6.71568372478654e-155},
                                     {1e-115, -5.064490231692858e-132},
                                     {1e-92, 1.1875228833981554e-109},
                                     {1e-69, 3.650620143794582e-86},
                                     {1e-46, -2.2999043453913218e-63},
                                     {1e-23, 3.956530198510069e-40},
                                     {1e0, 0.0},
                                     {1e23, 8388608.0},
                                     {1e46, 6.860180964052979e+28},
                                     {1e69, -7.253143638152923e+52},
                                     {1e92, -4.337729697461919e+75},
                                     {1e115, -1.5559416129466843e+98},
                                     {1e138, -3.2841562489204927e+121},
                                     {1e161, -3.774589324822815e+144},
                                     {1e184, -1.735666841696913e+167},
                                     {1e207, -3.889357755108839e+190},
                                     {1e230, -9.956644432600512e+213},
                                     {1e253, 6.364129306223241e+236}};

/* -276 <= k <= 275. */
static inline wide power_of_ten(int k)
{
    if (k >= 0 && k <= MAX_EXACT_POWER)
        return (wide){exact_powers[k], 0};
    wide coarse = coarse_powers[(k - LEAST_COARSE_POWER) / COARSE_STEP];
    double fine = exact_powers[(k - LEAST_COARSE_POWER) % COARSE_STEP], high = coarse.high * fine;
    return (wide){high, fma(coarse.high, fine, -high) + coarse.low * fine};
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

/* floor(log10 x), or one less. */
static int leading_exponent(double x)
{
    int binary = (int)(bits_of(x) >> 52) - 1023;
    return (int)(binary * 0.30102999566398120 + 400) - 400;
}

/* The first n digits, padded with zeros if there are fewer. */
static decimal first_digits(const long_decimal *number, int n)
{
    long leading = long_decimal_leading(number);
    decimal first = {0, (int)leading - (n - 1)};
    for (int i = 0; i < n; i++)
        first.digits = 10 * first.digits + (uint64_t)long_decimal_digit(number, leading - i);
    return first;
}

/* False if an error of this relative size could change the result. */
static bool value_by_scaling(decimal number, double error, double *value)
{
    if (abs(number.exponent) > SAFE_POWER)
        return false;
    wide power = power_of_ten(number.exponent);
    double head = (double)number.digits, tail = (double)((int64_t)number.digits - (int64_t)head);
    double high = head * power.high;
    double low = fma(head, power.high, -high) + head * power.low + tail * power.high;
    *value = high + (low - error * high);
    return *value == high + (low + error * high);
}

static bool is_one_rounding(decimal number)
{
    return number.digits <= UINT64_C(1) << 53 && abs(number.exponent) <= MAX_EXACT_POWER;
}

static double value_by_one_rounding(decimal number)
{
    double power = exact_powers[abs(number.exponent)];
    return number.exponent < 0 ? (double)number.digits / power : (double)number.digits * power;
}

double supcrtne_decimal_long_value(const long_decimal *number)
{
    long leading = long_decimal_leading(number);
    if (number->n == 0 || leading < -325)
        return 0;
    if (leading > 308)
        return INFINITY;
    bool cut = number->n > WHOLE_DIGITS;
    decimal first = first_digits(number, cut ? WHOLE_DIGITS : number->n);
    if (is_one_rounding(first))
        return value_by_one_rounding(first);
    double value;
    if (value_by_scaling(first, cut ? 1.1e-17 : 1e-28, &value))
        return value;
    int half = first.exponent / 2;
    return supcrtne_long_decimal_nearest(number, (double)first.digits * power_of_ten(half).high *
                                                     power_of_ten(first.exponent - half).high);
}

double supcrtne_decimal_value(decimal number)
{
    if (is_one_rounding(number))
        return value_by_one_rounding(number);
    long_decimal spelt;
    supcrtne_long_decimal_of_whole(number.digits, number.exponent, &spelt);
    return supcrtne_decimal_long_value(&spelt);
}

static decimal significant_exactly(double x, int n)
{
    long_decimal number;
    supcrtne_long_decimal_of_double(x, &number);
    supcrtne_long_decimal_round(&number, long_decimal_leading(&number) - (n - 1));
    return first_digits(&number, n);
}

bool supcrtne_decimal_round(double x, int decimals, uint64_t *rounded)
{
    wide power = power_of_ten(decimals);
    /* With nine digits or fewer, the plain product is good to 1e-6. */
    double plain = x < 1e9 && decimals <= MAX_EXACT_POWER ? x * power.high : INFINITY;
    if (plain < 1e9) {
        int64_t nearest = (int64_t)(plain + 0.5);
        *rounded = (uint64_t)nearest;
        if (fabs(plain - (double)nearest) < 0.4999)
            return true;
    }
    if (!(x < 1e18 / power.high))
        return false;
    scaled y = scale(x, power);
    *rounded = y.whole + (y.fraction > 0.5);
    return fabs(y.fraction - 0.5) > too_near;
}

decimal supcrtne_decimal_significant(double x, int n)
{
    if (!within_table(x))
        return significant_exactly(x, n);
    uint64_t limit = (uint64_t)power_of_ten(n).high;
    decimal number = {0, leading_exponent(x) - (n - 1)};
    for (; supcrtne_decimal_round(x, -number.exponent, &number.digits); number.exponent++)
        if (number.digits < limit)
            return number;
    return significant_exactly(x, n);
}

static decimal shortest_exactly(double x)
{
    int n = 1;
    while (n < 17 && supcrtne_decimal_value(significant_exactly(x, n)) != x)
        n++;
    return significant_exactly(x, n);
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
        return shortest_exactly(x);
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
        return shortest_exactly(x);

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
