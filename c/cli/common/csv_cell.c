/* Numbers and missing-value marks, as people and spreadsheets write them. */
#include "cli/common/csv_cell.h"

#include "text/ascii.h"
#include "text/number.h"
#include "text/text.h"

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

bool csv_cell_is_missing(const char *cell)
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
    if ((*cell >= '0' && *cell <= '9') || !copy_plain(cell, plain))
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

bool csv_cell_is_doubtful(const char *cell, char mark)
{
    char plain[MAX_CELL_BYTES + 1];
    return copy_plain(cell, plain) && strchr(plain, mark) == strrchr(plain, mark) &&
           is_grouped(plain, plain + strlen(plain), mark);
}

bool csv_cell_number(const char *cell, char decimal_mark, double *value)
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

bool csv_cell_is_number(const char *cell)
{
    double value;
    return csv_cell_number(cell, '.', &value) || csv_cell_number(cell, ',', &value);
}
