/* Fortran's list-directed input. */
#include "text/free_format.h"

#include "text/ascii.h"
#include "text/number.h"

#include <math.h>
#include <string.h>

#define SEPARATORS " \t\f,;"

const char *supcrtne_line_next(line_source *source)
{
    const char *text = NULL;
    if (source->repeat)
        text = source->last;
    else if (!source->file)
        text = source->fetch(source);
    else if (source->line < source->file->n_lines)
        text = source->file->lines[source->line];
    source->line += text != NULL;
    source->repeat = false;
    return source->last = text;
}

void supcrtne_line_back(line_source *source)
{
    source->line--;
    source->repeat = true;
}

size_t supcrtne_free_format_scan(const char *text, double *values, size_t n, const char **rest)
{
    size_t found = 0;
    for (; found < n; found++) {
        const char *end = supcrtne_number_scan(text + strspn(text, SEPARATORS), &values[found]);
        if (!end || (*end && !strchr(SEPARATORS "/!#", *end)))
            break;
        text = end;
    }
    *rest = text;
    return found;
}

bool supcrtne_free_format_counts(const char *text, long *counts, size_t n)
{
    for (size_t k = 0; k < n; k++) {
        double value;
        if (supcrtne_free_format_scan(text, &value, 1, &text) != 1 || value < 0 || value > 1e9 ||
            value != floor(value))
            return false;
        counts[k] = (long)value;
    }
    return true;
}

/* "0,5 1,5" is four numbers to Fortran. If that is more than are wanted, it may well have been meant as two.
 * Nothing but zeros reads the same either way. */
static bool may_have_decimal_commas(const char *text, const char *rest)
{
    double surplus;
    const char *end;
    if (supcrtne_free_format_scan(rest, &surplus, 1, &end) == 0 ||
        text + strspn(text, SEPARATORS "0.") >= end)
        return false;
    for (const char *at = text + 1; at < end; at++)
        if (*at == ',' && ascii_is_digit(at[-1]) && ascii_is_digit(at[1]))
            return true;
    return false;
}

bool supcrtne_free_format_read(line_source *source, double *values, size_t n, const char *what, failure *why)
{
    for (size_t found = 0; found < n;) {
        const char *text = supcrtne_line_next(source), *rest;
        if (!text)
            return fail_at(why, source->name, source->line, "the input ends before %s", what);
        found += supcrtne_free_format_scan(text, values + found, n - found, &rest);
        if (found == n && may_have_decimal_commas(text, rest))
            return fail_at(why, source->name, source->line,
                           "\"%.80s\" has too many numbers for %s; write decimals with a point, not a comma",
                           text, what);
        rest += strspn(rest, SEPARATORS);
        if (found < n && *rest)
            return fail_at(why, source->name, source->line, "expected %s, but \"%.60s\" is not a number",
                           what, rest);
    }
    return true;
}
