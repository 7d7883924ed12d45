/* Fortran's F and E forms, and lines of fixed columns. */
#include "text/fields.h"

#include "text/number.h"
#include "text/sink.h"
#include "text/text.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void supcrtne_field_text(sink *out, const char *text, size_t width)
{
    size_t used = supcrtne_text_width(text);
    supcrtne_sink_print(out, "%s%*s", text, used < width ? (int)(width - used) : 0, "");
}

void supcrtne_field_exponent(sink *out, double value, int width, int digits)
{
    char scientific[NUMBER_SIZE], text[NUMBER_SIZE];
    supcrtne_number_scientific(scientific, isfinite(value) ? fabs(value) : 0, digits - 1);
    long exponent = 0;
    if (value != 0 && supcrtne_number_parse_integer(strchr(scientific, 'e') + 1, -999, 999, &exponent))
        exponent++;
    long size = labs(exponent);
    int length = (value < 0) + 2 + digits + (size > 99 ? 5 : 4), at = 0;
    while (at + length < width)
        text[at++] = ' ';
    if (value < 0)
        text[at++] = '-';
    text[at++] = '0';
    text[at++] = '.';
    text[at++] = scientific[0];
    for (int k = 1; k < digits; k++)
        text[at++] = scientific[k + 1];
    text[at++] = 'E';
    text[at++] = exponent < 0 ? '-' : '+';
    for (long power = size > 99 ? 100 : 10; power > 0; power /= 10)
        text[at++] = (char)('0' + size / power % 10);
    supcrtne_sink_bytes(out, text, (size_t)at);
}

void supcrtne_line_clear(field_line *line)
{
    line->length = 0;
    memset(line->text, ' ', sizeof line->text);
}

/* The usual case, straight into its place: the digits fit in 32 bits and in the field whatever the sign, and
 * the scaled value is so far from a tie that its own rounding cannot matter. */
static inline bool put_plain_number(char *end, size_t width, int decimals, double value)
{
    static const double powers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    if (width < (size_t)decimals + 3 || width > 11)
        return false;
    double scaled = fabs(value) * powers[decimals] + 0.5;
    if (!(scaled < powers[width - 2]))
        return false;
    uint32_t digits = (uint32_t)scaled;
    if (fabs(scaled - digits - 0.5) > 0.4999)
        return false;
    bool negative = value < 0 && digits > 0;
    for (; decimals > 0; decimals--, digits /= 10)
        *--end = (char)('0' + digits % 10);
    *--end = '.';
    do
        *--end = (char)('0' + digits % 10);
    while (digits /= 10);
    end[-1] = negative ? '-' : ' ';
    return true;
}

/* Returns false if the number is too wide. What rounds to zero has no sign. */
static bool put_number(field_line *line, size_t last, size_t width, int decimals, double value)
{
    char buffer[NUMBER_SIZE + 1];
    const char *text = buffer;
    size_t length = supcrtne_number_fixed(buffer, value, decimals);
    if (value <= 0 && value > -1 && buffer[0] == '-' && strspn(buffer, "-0.") == length) {
        text++;
        length--;
    }
    if (length + (decimals == 0) > width || !isfinite(value))
        return false;
    if (decimals == 0)
        line->text[--last] = '.';
    memcpy(line->text + last - length, text, length);
    return true;
}

void supcrtne_line_number(field_line *line, size_t last, size_t width, int decimals, double value)
{
    line->length = last;
    if (!put_plain_number(line->text + last, width, decimals, value) &&
        !put_number(line, last, width, decimals, value))
        memset(line->text + last - width, '*', width);
}

void supcrtne_line_fitted(field_line *line, size_t last, size_t width, int decimals, double value)
{
    line->length = last;
    if (put_plain_number(line->text + last, width, decimals, value))
        return;
    for (; decimals > 0; decimals--)
        if (put_number(line, last, width, decimals, value))
            return;
    supcrtne_line_number(line, last, width, 0, value);
}

void supcrtne_line_words(field_line *line, size_t first, const char *words)
{
    size_t length = strlen(words);
    memcpy(line->text + first - 1, words, length);
    line->length = first - 1 + length;
}

void supcrtne_line_write(const field_line *line, size_t first, sink *out)
{
    if (line->length >= first)
        supcrtne_sink_bytes(out, line->text + first - 1, line->length - first + 1);
}
