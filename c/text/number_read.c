/* Reading numbers, and the arithmetic that keeps them as they were typed. */
#include "text/ascii.h"
#include "text/decimal.h"
#include "text/number.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum {
    EXACT_DIGITS = 15, /* so many always fit a double */
    MAX_EXACT_POWER = 22
};

static const double exact_powers[MAX_EXACT_POWER + 1] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                         1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                         1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

typedef struct {
    const char *at;
    size_t left;
} cursor;

static int peek(const cursor *in)
{
    return in->left ? (unsigned char)*in->at : 0;
}

static void advance(cursor *in)
{
    in->at++;
    in->left--;
}

static bool at_digit(const cursor *in)
{
    return ascii_is_digit(peek(in));
}

static bool take_one_of(cursor *in, const char *choices)
{
    for (; *choices; choices++)
        if (peek(in) == *choices) {
            advance(in);
            return true;
        }
    return false;
}

static bool take_minus(cursor *in)
{
    return !take_one_of(in, "+") && take_one_of(in, "-");
}

/* A letter with no digits after it is left for the caller. */
static long take_exponent(cursor *in)
{
    cursor ahead = *in;
    if (!take_one_of(&ahead, "eEdD"))
        return 0;
    bool negative = take_minus(&ahead);
    long exponent = 0;
    for (; at_digit(&ahead); *in = ahead) {
        if (exponent < 100000000)
            exponent = 10 * exponent + (peek(&ahead) - '0');
        advance(&ahead);
    }
    return negative ? -exponent : exponent;
}

/* Digits beyond those that can matter leave only a mark that they were not all 0. */
static bool take_digits(cursor *in, bool after_point, long_decimal *number)
{
    bool any = at_digit(in);
    for (; at_digit(in); advance(in)) {
        number->exponent -= after_point;
        if (number->n >= LONG_DECIMAL_DIGITS) {
            number->exponent++;
            if (*in->at != '0')
                number->digits[LONG_DECIMAL_DIGITS - 1] = 1;
        } else if (number->n || *in->at != '0') {
            number->digits[number->n++] = (char)(*in->at - '0');
        }
    }
    return any;
}

static bool take_any_number(cursor *in, double *value)
{
    long_decimal number;
    number.n = 0;
    number.exponent = 0;
    bool negative = take_minus(in);
    bool any = take_digits(in, false, &number);
    if (take_one_of(in, "."))
        any |= take_digits(in, true, &number);
    if (!any)
        return false;
    number.exponent += take_exponent(in);
    double size = supcrtne_decimal_long_value(&number);
    if (isinf(size))
        return false;
    *value = negative ? -size : size;
    return true;
}

/* Most numbers have few digits and no exponent, and one division rounds those correctly. */
static inline bool take_number(cursor *in, double *value)
{
    const char *text = in->at;
    bool negative = peek(in) == '-';
    size_t at = negative, decimals = 0;
    uint64_t digits = 0;
    for (; at < in->left && ascii_is_digit(text[at]); at++)
        digits = 10 * digits + (uint64_t)(text[at] - '0');
    size_t n_whole = at - negative;
    if (at < in->left && text[at] == '.')
        for (at++; at < in->left && ascii_is_digit(text[at]); at++, decimals++)
            digits = 10 * digits + (uint64_t)(text[at] - '0');
    if (n_whole + decimals == 0)
        return peek(in) == '+' && take_any_number(in, value);
    int next = at < in->left ? ascii_lower(text[at]) : 0;
    if (n_whole + decimals > EXACT_DIGITS || next == 'e' || next == 'd')
        return take_any_number(in, value);
    *value = copysign((double)(int64_t)digits / exact_powers[decimals], -(int)negative);
    *in = (cursor){text + at, in->left - at};
    return true;
}

const char *supcrtne_number_scan(const char *text, double *value)
{
    cursor in = {text, SIZE_MAX};
    return take_number(&in, value) ? in.at : NULL;
}

const char *supcrtne_number_scan_plain(const char *text, double *value)
{
    bool negative = *text == '-';
    const char *first = text + negative, *at = first;
    uint64_t digits = 0;
    for (; ascii_is_digit(*at); at++)
        digits = 10 * digits + (uint64_t)(*at - '0');
    const char *point = at++;
    if (*point != '.')
        return NULL;
    for (; ascii_is_digit(*at); at++)
        digits = 10 * digits + (uint64_t)(*at - '0');
    if (at - first < 2 || at - first > EXACT_DIGITS + 1)
        return NULL;
    *value = copysign((double)(int64_t)digits / exact_powers[at - point - 1], -(int)negative);
    return at;
}

static void skip_space(cursor *in)
{
    while (ascii_is_space(peek(in)))
        advance(in);
}

bool supcrtne_number_parse_span(const char *text, size_t length, double *value)
{
    cursor in = {text, length};
    double found;
    skip_space(&in);
    if (!take_number(&in, &found))
        return false;
    skip_space(&in);
    if (peek(&in))
        return false;
    *value = found;
    return true;
}

bool supcrtne_number_parse(const char *text, double *value)
{
    return supcrtne_number_parse_span(text, SIZE_MAX, value);
}

bool supcrtne_number_parse_integer(const char *text, long low, long high, long *value)
{
    double found;
    if (!supcrtne_number_parse(text, &found) || found != floor(found) || fabs(found) > 0x1p53 ||
        found < (double)low || found > (double)high)
        return false;
    *value = (long)found;
    return true;
}

double supcrtne_number_shift(double value, int power)
{
    if (!isfinite(value) || power == 0)
        return value;
    decimal number = supcrtne_decimal_shortest(fabs(value));
    number.exponent += power;
    return copysign(supcrtne_decimal_value(number), value);
}

double supcrtne_number_step(double start, double step, double count)
{
    double plain = start + count * step, scale = 1;
    if (!isfinite(plain))
        return plain;
    for (int decimals = 0; decimals <= 22; decimals++) {
        if ((fabs(start) + fabs(count * step)) * scale > 1e15)
            break;
        double whole_start = nearbyint(start * scale), whole_step = nearbyint(step * scale);
        if (whole_start / scale == start && whole_step / scale == step)
            return (whole_start + count * whole_step) / scale;
        scale *= 10;
    }
    return plain;
}

double supcrtne_number_to_14_digits(double x)
{
    double size = fabs(x);
    if (!(size >= 1e-14 && size < 0x1p52))
        return x;
    /* The least power that brings it to 1e13. Its binary exponent gives that or one less; 1233/4096 is
     * log10 2. */
    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    int binary = (int)(bits >> 52) - 1023, k = 12 - ((binary + 4096) * 1233 / 4096 - 1233);
    k = k < 0 ? 0 : k > MAX_EXACT_POWER ? MAX_EXACT_POWER : k;
    k += (k < MAX_EXACT_POWER) & (size * exact_powers[k] < 1e13);

    /* The power is exact, so the quotient is the double nearest to the 14-digit decimal. */
    double scaled = size * exact_powers[k];
    int64_t whole = (int64_t)scaled;
    return copysign((double)(whole + (scaled - (double)whole >= 0.5)) / exact_powers[k], x);
}
