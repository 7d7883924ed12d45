#include "formats/fields.h"

#include "formats/number.h"
#include "formats/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void field_text(FILE *stream, const char *text, size_t width)
{
    size_t used = text_width(text);
    fprintf(stream, "%s%*s", text, used < width ? (int)(width - used) : 0, "");
}

void field_exponent(FILE *stream, double value, int width, int digits)
{
    char scientific[NUMBER_SIZE], text[NUMBER_SIZE];
    number_scientific(scientific, isfinite(value) ? fabs(value) : 0, digits - 1);
    long exponent = value == 0 ? 0 : strtol(scientific + digits + 2, NULL, 10) + 1;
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
    fwrite(text, 1, (size_t)at, stream);
}

void line_clear(field_line *line)
{
    line->length = 0;
    memset(line->text, ' ', sizeof line->text);
}

/* Returns false if the number is too wide. What rounds to zero has no sign. */
static bool put_number(field_line *line, size_t last, size_t width, int decimals, double value)
{
    char buffer[NUMBER_SIZE + 1];
    const char *text = buffer;
    size_t length = number_fixed(buffer, value, decimals);
    if (value <= 0 && value > -1 && buffer[0] == '-' && strspn(buffer, "-0.") == length) {
        text++;
        length--;
    }
    line->length = last;
    if (length + (decimals == 0) > width || !isfinite(value))
        return false;
    if (decimals == 0)
        line->text[--last] = '.';
    memcpy(line->text + last - length, text, length);
    return true;
}

void line_number(field_line *line, size_t last, size_t width, int decimals, double value)
{
    if (!put_number(line, last, width, decimals, value))
        memset(line->text + last - width, '*', width);
}

void line_fitted(field_line *line, size_t last, size_t width, int decimals, double value)
{
    for (; decimals > 0; decimals--)
        if (put_number(line, last, width, decimals, value))
            return;
    line_number(line, last, width, 0, value);
}

void line_words(field_line *line, size_t first, const char *words)
{
    size_t length = strlen(words);
    memcpy(line->text + first - 1, words, length);
    line->length = first - 1 + length;
}

void line_write(const field_line *line, size_t first, FILE *stream)
{
    if (line->length >= first)
        fwrite(line->text + first - 1, 1, line->length - first + 1, stream);
}
