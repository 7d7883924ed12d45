/* Reading numbers, and the arithmetic that keeps them as they were typed. */
#include "text/decimal.h"
#include "text/number.h"

#include <math.h>
#include <stdint.h>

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
    return peek(in) >= '0' && peek(in) <= '9';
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

static bool take_number(cursor *in, double *value)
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

const char *supcrtne_number_scan(const char *text, double *value)
{
    cursor in = {text, SIZE_MAX};
    return take_number(&in, value) ? in.at : NULL;
}

static void skip_space(cursor *in)
{
    while (take_one_of(in, " \t\f\v\r\n"))
        continue;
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
    /* These powers are exact, so the quotient below is the double nearest to the 14-digit decimal. */
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    size_t k = 0;
    while (k + 1 < sizeof powers / sizeof *powers && fabs(x) * powers[k] < 1e13)
        k++;
    return fabs(x) < 1e-14 ? x : round(x * powers[k]) / powers[k];
}
