/* Numbers and missing-value marks, as people and spreadsheets write them. */
#include "text/csv_cell.h"

#include "text/ascii.h"
#include "text/number.h"
#include "text/text.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"

enum {
    MAX_CELL_BYTES = 100
};

static bool copy_plain(const char *cell, char plain[MAX_CELL_BYTES + 1])
{
    size_t length = strlen(cell);
    if (length > MAX_CELL_BYTES)
        return false;
    memcpy(plain, cell, length + 1);
    unsigned char bits = 0;
    for (size_t i = 0; i < length; i++)
        bits |= (unsigned char)cell[i];
    if (bits >= 0x80)
        supcrtne_text_make_plain(plain);
    return true;
}

/* Excel's are in the user's language: #DIV/0!, #WERT!, #NAME?, #N/A, #NV, and #### for too narrow a column.
 */
static bool is_error_value(const char *cell)
{
    if (strncmp(cell, "Err:", strlen("Err:")) == 0)
        return true;
    return cell[0] == '#' && cell[1] && !strchr(DIGITS " ", cell[1]) &&
           (strchr("!?", cell[strlen(cell) - 1]) || !cell[strspn(cell, "#/ABCDEFGHIJKLMNOPQRSTUVWXYZ")]);
}

bool supcrtne_csv_is_missing(const char *cell)
{
    /* Without their punctuation, so "nd" is also n.d., N/D and (n.d.), and "" is any dash, dot or star. */
    static const char *const marks[] = {"",
                                        "\u2026",
                                        "na",
                                        "nan",
                                        "nd",
                                        "nm",
                                        "nr",
                                        "ns",
                                        "nv",
                                        "ka",
                                        "bd",
                                        "bdl",
                                        "dl",
                                        "lod",
                                        "loq",
                                        "null",
                                        "none",
                                        "nil",
                                        "missing",
                                        "unknown",
                                        "unk",
                                        "tbd",
                                        "x",
                                        "nodata",
                                        "notavailable",
                                        "notmeasured",
                                        "notdetermined",
                                        "notdetected",
                                        "notreported",
                                        "notrecorded",
                                        "notanalysed",
                                        "notanalyzed",
                                        "notapplicable",
                                        "inf",
                                        "infinity"};
    char plain[MAX_CELL_BYTES + 1], *to = plain;
    if (ascii_is_digit(*cell) || !copy_plain(cell, plain))
        return false;
    if (is_error_value(plain))
        return true;
    for (const char *at = plain; *at; at++)
        if (!strchr(" -_./\\?*<>()[]", *at))
            *to++ = *at;
    *to = '\0';
    for (size_t i = 0; i < sizeof marks / sizeof marks[0]; i++)
        if (ascii_compare(plain, marks[i]) == 0)
            return true;
    return false;
}

/* Whether the digits up to end are in groups of three between marks: 1,500 or 12 345 678. */
static bool is_grouped(const char *cell, const char *end, char mark)
{
    cell += *cell == '-' || *cell == '+';
    size_t lead = strspn(cell, DIGITS);
    if (lead < 1 || lead > 3 || *cell == '0' || cell[lead] != mark)
        return false;
    for (cell += lead; cell < end; cell += 4)
        if (*cell != mark || strspn(cell + 1, DIGITS) != 3)
            return false;
    return cell == end;
}

bool supcrtne_csv_is_doubtful(const char *cell, char mark)
{
    char plain[MAX_CELL_BYTES + 1];
    return copy_plain(cell, plain) && strchr(plain, mark) == strrchr(plain, mark) &&
           is_grouped(plain, plain + strlen(plain), mark);
}

/* decimal_mark is '.' or ','. The other one, a blank or an apostrophe may separate thousands. */
static bool read_with_mark(const char *cell, char decimal_mark, double *value)
{
    char plain[MAX_CELL_BYTES + 1], *to = plain;
    if (!copy_plain(cell, plain))
        return false;
    const char *mark = strchr(plain, decimal_mark), *end = mark ? mark : plain + strlen(plain);
    const char groups[] = {decimal_mark == '.' ? ',' : '.', ' ', '\'', '\0'}, *group = groups;
    while (*group && !is_grouped(plain, end, *group))
        group++;
    for (const char *at = plain; *at; at++) {
        if (at < end && *at == *group)
            continue;
        if (*at == groups[0])
            return false;
        *to++ = (char)(at == mark ? '.' : *at);
    }
    *to = '\0';
    return supcrtne_number_parse(plain, value);
}

bool supcrtne_csv_is_number(const char *cell)
{
    double value;
    return read_with_mark(cell, '.', &value) || read_with_mark(cell, ',', &value);
}

void supcrtne_csv_note_marks(csv_marks *marks, const csv_record *row)
{
    for (size_t i = 0; i < row->n_cells; i++) {
        const char *cell = row->cells[i];
        double value;
        if (!marks->has_comma && strchr(cell, ',') && !supcrtne_csv_is_doubtful(cell, ','))
            marks->has_comma = read_with_mark(cell, ',', &value);
        if (!marks->has_point && strchr(cell, '.') && !supcrtne_csv_is_doubtful(cell, '.'))
            marks->has_point = read_with_mark(cell, '.', &value);
    }
}

/* The decimal mark of a doubtful number, or 0 if there is no telling. It follows the file's other numbers.
 * Failing those, only the mark that goes with the separator is trusted: a comma with semicolons, else a
 * point. */
static int mark_when_doubtful(const csv_marks *marks, const char *cell)
{
    int usual = marks->separator == ';' ? ',' : '.';
    if (marks->has_comma && marks->has_point)
        return 0;
    if (marks->has_comma)
        return ',';
    if (marks->has_point)
        return usual == ',' && strchr(cell, ',') ? 0 : '.';
    return supcrtne_csv_is_doubtful(cell, (char)usual) ? usual : 0;
}

bool supcrtne_csv_value(const csv_marks *marks, const char *cell, const char *heading, double *value,
                        failure *why)
{
    /* Where the point is plainly the decimal mark, a plain number needs no second look. */
    const char *end = marks->has_point && !marks->has_comma ? supcrtne_number_scan(cell, value) : NULL;
    if (end && !*end && end - cell <= MAX_CELL_BYTES)
        return true;
    *value = NAN;
    if (supcrtne_csv_is_missing(cell))
        return true;
    int mark = supcrtne_csv_is_doubtful(cell, '.') || supcrtne_csv_is_doubtful(cell, ',')
                   ? mark_when_doubtful(marks, cell)
                   : '.';
    if (!mark)
        return fail(why,
                    "the mark in \"%s\" may be a decimal mark or a thousands separator; remove it if it "
                    "separates thousands, or else add a 0 at the end",
                    cell);
    return read_with_mark(cell, (char)mark, value) || read_with_mark(cell, ',', value) ||
           fail(why, "\"%.80s\" is not a number; under \"%.80s\" write one, or NA where it may be missing",
                cell, heading);
}
