/* printf's formats, written to a sink. The C library's own would put a comma in numbers under some locales.
 */
#include "text/ascii.h"
#include "text/number.h"
#include "text/sink.h"

#include <math.h>
#include <string.h>

typedef struct {
    bool left, zeros;
    char sign;            /* what stands before a number that is not negative, or 0 */
    int width, precision; /* the precision is negative if there is none */
    int longs;
    bool is_size;
    char letter;
} conversion;

static int read_count(const char **format, va_list *values)
{
    if (**format == '*') {
        ++*format;
        return va_arg(*values, int);
    }
    int count = 0;
    for (; ascii_is_digit(**format); ++*format)
        count = 10 * count + **format - '0';
    return count;
}

/* format starts after the %. Returns where the conversion ends. */
static const char *read_conversion(const char *format, va_list *values, conversion *how)
{
    *how = (conversion){.precision = -1};
    for (; *format == '-' || *format == '+' || *format == ' ' || *format == '0'; format++) {
        how->left |= *format == '-';
        how->zeros |= *format == '0';
        if (*format == '+' || (*format == ' ' && !how->sign))
            how->sign = *format;
    }
    how->width = read_count(&format, values);
    if (how->width < 0) {
        how->left = true;
        how->width = -how->width;
    }
    if (*format == '.') {
        format++;
        how->precision = read_count(&format, values);
    }
    for (; *format == 'l' || *format == 'z'; format++) {
        how->longs += *format == 'l';
        how->is_size |= *format == 'z';
    }
    how->letter = *format;
    return format + (*format != '\0');
}

static void pad(sink *out, char with, size_t used, int width)
{
    char run[32];
    memset(run, with, sizeof run);
    for (size_t step; used < (size_t)width; used += step) {
        step = (size_t)width - used < sizeof run ? (size_t)width - used : sizeof run;
        supcrtne_sink_bytes(out, run, step);
    }
}

static void put_field(sink *out, const conversion *how, const char *text, size_t length)
{
    if (length >= (size_t)how->width) {
        supcrtne_sink_bytes(out, text, length);
        return;
    }
    size_t sign = how->zeros && length && strchr("+- ", *text);
    supcrtne_sink_bytes(out, text, sign);
    if (!how->left)
        pad(out, how->zeros ? '0' : ' ', length, how->width);
    supcrtne_sink_bytes(out, text + sign, length - sign);
    if (how->left)
        pad(out, ' ', length, how->width);
}

static size_t spell_real(char *to, const conversion *how, double value)
{
    int precision = how->precision < 0 ? 6 : how->precision;
    size_t sign = how->sign && !signbit(value);
    to[0] = how->sign;
    size_t length = how->letter == 'f' ? supcrtne_number_fixed(to + sign, value, precision)
                    : how->letter == 'g'
                        ? supcrtne_number_general(to + sign, value, precision ? precision : 1)
                        : supcrtne_number_scientific(to + sign, value, precision);
    for (char *next = to; how->letter == 'E' && *next; next++)
        *next = (char)ascii_upper(*next);
    return sign + length;
}

static size_t spell_digits(char *to, const conversion *how, unsigned long long value)
{
    unsigned base = how->letter == 'x' ? 16 : 10;
    size_t least = how->precision < 0 ? 1 : (size_t)how->precision, length = 0;
    for (unsigned long long rest = value; rest; rest /= base)
        length++;
    if (length < least)
        length = least < NUMBER_SIZE ? least : NUMBER_SIZE;
    for (size_t i = length; i > 0; i--, value /= base)
        to[i - 1] = "0123456789abcdef"[value % base];
    return length;
}

static size_t spell_signed(char *to, const conversion *how, va_list *values)
{
    long long value = how->is_size     ? va_arg(*values, ptrdiff_t)
                      : how->longs > 1 ? va_arg(*values, long long)
                      : how->longs     ? va_arg(*values, long)
                                       : va_arg(*values, int);
    to[0] = (char)(value < 0 ? '-' : how->sign);
    size_t sign = to[0] != '\0';
    unsigned long long bits = (unsigned long long)value;
    return sign + spell_digits(to + sign, how, value < 0 ? 0 - bits : bits);
}

static size_t spell_unsigned(char *to, const conversion *how, va_list *values)
{
    unsigned long long value = how->is_size     ? va_arg(*values, size_t)
                               : how->longs > 1 ? va_arg(*values, unsigned long long)
                               : how->longs     ? va_arg(*values, unsigned long)
                                                : va_arg(*values, unsigned);
    return spell_digits(to, how, value);
}

static void put_conversion(sink *out, conversion *how, va_list *values)
{
    char spelt[NUMBER_SIZE + 1];
    spelt[0] = '%';
    const char *text = spelt;
    size_t length = 1;
    if (how->letter == 's') {
        text = va_arg(*values, const char *);
        const char *end =
            how->precision < 0 ? text + strlen(text) : memchr(text, '\0', (size_t)how->precision);
        length = end ? (size_t)(end - text) : (size_t)how->precision;
    } else if (how->letter == 'c') {
        spelt[0] = (char)va_arg(*values, int);
    } else if (how->letter && strchr("ux", how->letter)) {
        length = spell_unsigned(spelt, how, values);
    } else if (how->letter == 'd') {
        length = spell_signed(spelt, how, values);
    } else if (how->letter && strchr("eEfg", how->letter)) {
        double value = va_arg(*values, double);
        how->zeros &= isfinite(value) != 0;
        length = spell_real(spelt, how, value);
    }
    put_field(out, how, text, length);
}

void supcrtne_sink_print_list(sink *out, const char *format, va_list values)
{
    va_list rest;
    va_copy(rest, values);
    while (*format) {
        size_t plain = strcspn(format, "%");
        supcrtne_sink_bytes(out, format, plain);
        format += plain;
        if (*format) {
            conversion how;
            format = read_conversion(format + 1, &rest, &how);
            put_conversion(out, &how, &rest);
        }
    }
    va_end(rest);
}

#define PRINT_ARGUMENTS(out, format)                                                                         \
    do {                                                                                                     \
        va_list values;                                                                                      \
        va_start(values, format);                                                                            \
        supcrtne_sink_print_list(out, format, values);                                                       \
        va_end(values);                                                                                      \
    } while (0)

void supcrtne_sink_print(sink *out, const char *format, ...)
{
    PRINT_ARGUMENTS(out, format);
}

size_t supcrtne_print(char *buffer, size_t capacity, const char *format, ...)
{
    sink out = supcrtne_sink_fixed(buffer, capacity);
    PRINT_ARGUMENTS(&out, format);
    return out.size;
}

void supcrtne_append(char *buffer, size_t capacity, const char *separator, const char *format, ...)
{
    sink out = {.bytes = buffer, .size = strlen(buffer), .capacity = capacity, .fixed = true};
    if (out.size)
        supcrtne_sink_text(&out, separator);
    PRINT_ARGUMENTS(&out, format);
}

char *supcrtne_print_new(const char *format, ...)
{
    sink out = {0};
    PRINT_ARGUMENTS(&out, format);
    return supcrtne_sink_take(&out);
}
