/* Fortran's F and E forms, and lines of fixed columns. */
#include "text/fields.h"

#include "text/digit_word.h"
#include "text/number.h"
#include "text/sink.h"
#include "text/text.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define NOT_PLAIN UINT64_MAX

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

/* The usual case: seven digits or fewer in a field of nine columns or more, and a scaled value so far from a
 * tie that its own rounding cannot matter. Returns the digits, or NOT_PLAIN. */
static inline uint64_t plain_digits(size_t width, int decimals, double value)
{
    static const double powers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
    if (width < 9 || decimals > 6)
        return NOT_PLAIN;
    double scaled = fabs(value) * powers[decimals];
    if (!(scaled < 9999999))
        return NOT_PLAIN;
    double sum = scaled + 0x1p52; /* its last bits are the nearest whole number */
    uint64_t bits;
    memcpy(&bits, &sum, sizeof bits);
    return fabs(sum - 0x1p52 - scaled) < 0.4999 ? (uint32_t)bits : NOT_PLAIN;
}

/* Fills nine columns from spread_digits, without a branch on the number's length. */
static inline void put_plain(char *end, int decimals, uint64_t word, bool negative)
{
    int units = 8 * (7 - decimals); /* the place, in bits, of the last digit before the point */
    int first = __builtin_ctzll(word | UINT64_C(1) << units) & ~7;
    uint64_t minus = (uint64_t)(negative & (word != 0)) * ('-' ^ ' '), whole = (UINT64_C(1) << units) - 1;
    word |= EACH_BYTE(' ') | EACH_BYTE('0') << first | minus << (first - 8);
    end[-9] = (char)word;
    put_word(end - 8, (word >> 8 & whole) | (uint64_t)'.' << units | (word & ~whole << 8));
}

static bool put_if_plain(char *end, size_t width, int decimals, double value)
{
    uint64_t digits = plain_digits(width, decimals, value);
    if (digits != NOT_PLAIN)
        put_plain(end, decimals, spread_digits(digits), signbit(value));
    return digits != NOT_PLAIN;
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
    if (!put_if_plain(line->text + last, width, decimals, value) &&
        !put_number(line, last, width, decimals, value))
        memset(line->text + last - width, '*', width);
}

/* Each step is a long chain of operations. In a loop of its own, the processor runs several at once. */
void supcrtne_line_numbers(field_line *line, size_t n, const field_form *forms, const double *values)
{
    uint64_t words[FIELD_MOST_NUMBERS];
    for (size_t k = 0; k < n; k++)
        words[k] = plain_digits(forms[k].width, forms[k].decimals, values[k]);
    for (size_t k = 0; k < n; k++)
        words[k] = words[k] == NOT_PLAIN ? NOT_PLAIN : spread_digits(words[k]);
    for (size_t k = 0; k < n; k++) {
        line->length = forms[k].last;
        if (words[k] == NOT_PLAIN)
            supcrtne_line_number(line, forms[k].last, forms[k].width, forms[k].decimals, values[k]);
        else
            put_plain(line->text + forms[k].last, forms[k].decimals, words[k], signbit(values[k]));
    }
}

void supcrtne_line_fitted(field_line *line, size_t last, size_t width, int decimals, double value)
{
    line->length = last;
    if (put_if_plain(line->text + last, width, decimals, value))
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
