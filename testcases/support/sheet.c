/* Cutting CSV text into cells, and finding a cell by its row and heading. */
#include "support/sheet.h"

#include "support/command.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Unquotes and terminates the cell at *cursor, steps past it, and returns the character that ended it. */
static char cut_cell(char **cursor, char separator)
{
    char *from = *cursor, *to = from;
    bool quoted = false;
    for (; *from && (quoted || (*from != separator && *from != '\n')); from++) {
        if (quoted && from[0] == '"' && from[1] == '"')
            *to++ = *from++;
        else if (*from == '"')
            quoted = !quoted;
        else if (*from != '\r')
            *to++ = *from;
    }
    char end = *from;
    *to = '\0';
    *cursor = end ? from + 1 : from;
    return end;
}

sheet sheet_parse(const char *text, char separator)
{
    char *cursor = test_format("%s", text ? text : "");
    char **cells = test_keep(calloc(strlen(cursor) + 2, sizeof *cells));
    size_t n_cells = 0, n_columns = 0;
    while (*cursor) {
        if (strchr("#\r\n", *cursor)) {
            cursor += strcspn(cursor, "\n");
            cursor += *cursor != '\0';
            continue;
        }
        size_t first = n_cells;
        do
            cells[n_cells++] = cursor;
        while (cut_cell(&cursor, separator) == separator);
        n_columns = n_columns ? n_columns : n_cells;
        if (n_cells - first != n_columns) {
            CHECK_THAT(false, "a row has %zu cells under %zu headers", n_cells - first, n_columns);
            n_cells = first;
        }
    }
    return (sheet){n_columns ? n_cells / n_columns - 1 : 0, n_columns, cells, cells + n_columns};
}

sheet sheet_read(const char *path)
{
    const char *text = read_whole(path);
    if (!text)
        CHECK_THAT(false, "cannot read %s", path);
    return sheet_parse(text, ',');
}

sheet sheet_from(const char *program, const char *arguments)
{
    command_result result = run("%s %s --format csv", program, arguments);
    CHECK_THAT(result.status == 0, "%s %s: status %d: %s", program, arguments, result.status, result.err);
    return sheet_parse(result.out, ',');
}

const char *sheet_text(const sheet *table, size_t row, const char *column)
{
    for (size_t i = 0; row < table->n_rows && i < table->n_columns; i++)
        if (strcmp(table->header[i], column) == 0)
            return table->cells[row * table->n_columns + i];
    CHECK_THAT(false, "no row %zu in a column \"%s\"", row, column);
    return "";
}

double sheet_number(const sheet *table, size_t row, const char *column)
{
    const char *text = sheet_text(table, row, column);
    char *end;
    double number = strtod(text, &end);
    return end == text ? NAN : number;
}
