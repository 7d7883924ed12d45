/* The rows of a CSV file. */
#include "formats/csv.h"

#include "formats/csv_header.h"
#include "formats/csv_split.h"
#include "formats/memory.h"
#include "formats/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_RECORD_LINES = 1000,
    MAX_NUMBER_BYTES = 100
};

typedef struct {
    const text_file *file;
    const csv_request *requests;
    csv_table *table;
    csv_header header;
    size_t *positions;
    csv_record record;
    size_t line;               /* of the record, from 1 */
    bool has_comma, has_point; /* some number can only be read with that decimal mark */
    failure *why;
} reader;

static bool is_missing(const char *cell)
{
    static const char *const marks[] = {"", "-", "NA", "N/A", "#N/A", "NaN", "null"};
    for (size_t i = 0; i < sizeof marks / sizeof marks[0] && (*cell < '0' || *cell > '9'); i++)
        if (strcasecmp(cell, marks[i]) == 0)
            return true;
    return false;
}

/* Whether the digits up to end are in groups of three between marks: 1,500 or 12 345 678. */
static bool is_grouped(const char *cell, const char *end, char mark)
{
    cell += *cell == '-' || *cell == '+';
    size_t lead = strspn(cell, "0123456789");
    if (lead < 1 || lead > 3 || *cell == '0' || cell[lead] != mark)
        return false;
    for (cell += lead; cell < end; cell += 4)
        if (*cell != mark || strspn(cell + 1, "0123456789") != 3)
            return false;
    return cell == end;
}

/* Whether the cell is like 1,500 or 1.500, which may be one and a half or fifteen hundred. */
static bool is_doubtful(const char *cell, char mark)
{
    return strchr(cell, mark) == strrchr(cell, mark) && is_grouped(cell, cell + strlen(cell), mark);
}

static bool parse_with_mark(const char *cell, char decimal_mark, double *value)
{
    const char *mark = strchr(cell, decimal_mark), *end = mark ? mark : cell + strlen(cell);
    char groups[] = {decimal_mark == '.' ? ',' : '.', ' ', '\'', '\0'}, plain[MAX_NUMBER_BYTES + 1];
    const char *group = groups;
    while (*group && !is_grouped(cell, end, *group))
        group++;
    size_t n = 0;
    for (; *cell; cell++) {
        if (cell < end && *cell == *group)
            continue;
        if (n == MAX_NUMBER_BYTES || *cell == groups[0])
            return false;
        plain[n++] = (char)(cell == mark ? '.' : *cell);
    }
    plain[n] = '\0';
    return number_parse(plain, value);
}

static bool note_marks(reader *in)
{
    for (size_t i = 0; i < in->record.n_cells; i++) {
        const char *cell = in->record.cells[i];
        double value;
        if (!in->has_comma && strchr(cell, ',') && !is_doubtful(cell, ','))
            in->has_comma = parse_with_mark(cell, ',', &value);
        if (!in->has_point && strchr(cell, '.') && !is_doubtful(cell, '.'))
            in->has_point = parse_with_mark(cell, '.', &value);
    }
    return true;
}

/* The decimal mark of a doubtful number, or 0 if there is no telling. It follows the file's other numbers.
 * Failing those, only the mark that goes with the separator is trusted: a comma with semicolons, else a
 * point. */
static int mark_when_doubtful(const reader *in, const char *cell)
{
    int usual = in->header.separator == ';' ? ',' : '.';
    if (in->has_comma && in->has_point)
        return 0;
    if (in->has_comma)
        return ',';
    if (in->has_point)
        return usual == ',' && strchr(cell, ',') ? 0 : '.';
    return strchr(cell, usual) ? usual : 0;
}

static bool read_number(reader *in, const char *cell, double *value)
{
    int mark = is_doubtful(cell, '.') || is_doubtful(cell, ',') ? mark_when_doubtful(in, cell) : '.';
    if (!mark)
        return fail_at(in->why, in->file->name, in->line,
                       "the mark in \"%s\" may be a decimal mark or a thousands separator; remove it if it "
                       "separates thousands, or else add a 0 at the end",
                       cell);
    if (parse_with_mark(cell, (char)mark, value) || parse_with_mark(cell, ',', value))
        return true;
    return fail_at(in->why, in->file->name, in->line, "\"%.80s\" is not a number", cell);
}

static const char *cell_of(const reader *in, size_t request)
{
    size_t position = in->positions[request];
    return in->table->columns[request].present && position < in->record.n_cells ? in->record.cells[position]
                                                                                : "";
}

static bool store_cell(reader *in, size_t request, size_t row)
{
    csv_column *column = &in->table->columns[request];
    const char *cell = cell_of(in, request);
    if (column->words)
        column->words[row] = copy_text(cell);
    if (!column->values)
        return true;
    double *value = &column->values[row];
    *value = NAN;
    if (!is_missing(cell) && !read_number(in, cell, value))
        return false;
    if (column->given_in != UNIT_NONE)
        *value = unit_convert(*value, column->given_in, unit_base((quantity)in->requests[request].kind));
    return true;
}

static bool store_row(reader *in)
{
    csv_table *table = in->table;
    bool empty = true;
    for (size_t i = 0; i < table->n_columns; i++)
        empty &= !*cell_of(in, i) || strcmp(cell_of(in, i), "-") == 0;
    bool total = strcasecmp(in->record.cells[0], "total") == 0 || strcasecmp(in->record.cells[0], "sum") == 0;
    if (empty || total)
        return true;
    for (size_t i = in->header.n_cells; i < in->record.n_cells; i++)
        if (*in->record.cells[i] && *in->record.cells[i] != '#')
            return fail_at(in->why, in->file->name, in->line, "the row has %zu cells but the header %zu%s",
                           in->record.n_cells, in->header.n_cells,
                           in->header.separator == ',' ? "; decimal commas need semicolons between cells"
                                                       : "");
    table->lines[table->n_rows++] = in->line;
    for (size_t i = 0; i < table->n_columns; i++)
        if (!store_cell(in, i, table->n_rows - 1))
            return false;
    return true;
}

/* A spreadsheet's error value, and a sample's label such as #12, start with # and are no comments. */
static bool is_comment(const reader *in, const char *line)
{
    line += strspn(line, " ");
    return *line == '#' && (line[1] == ' ' || line[1] == '#' || !strchr(line, in->header.separator));
}

static bool for_each_record(reader *in, bool (*visit)(reader *))
{
    for (size_t at = in->header.line + in->header.n_lines; at < in->file->n_lines;) {
        in->line = at + 1;
        if (is_comment(in, in->file->lines[at])) {
            at++;
            continue;
        }
        csv_split(in->file, at, MAX_RECORD_LINES, in->header.separator, &in->record);
        if (in->record.unclosed)
            return fail_at(in->why, in->file->name, in->line,
                           "a quotation mark opens here and is never closed");
        if (!visit(in))
            return false;
        at += in->record.n_lines;
    }
    return true;
}

static bool read_rows(reader *in)
{
    csv_table *table = in->table;
    size_t most = in->file->n_lines;
    table->lines = allocate(most, sizeof *table->lines);
    for (size_t i = 0; i < table->n_columns; i++) {
        csv_column *column = &table->columns[i];
        if (column->present && in->requests[i].kind == CSV_WORDS)
            column->words = allocate(most, sizeof *column->words);
        else if (column->present)
            column->values = allocate(most, sizeof *column->values);
    }
    /* A lone column has no separator to show, and its numbers may have decimal commas. */
    if (in->header.n_cells == 1)
        in->header.separator = '\t';
    if (!for_each_record(in, note_marks) || !for_each_record(in, store_row))
        return false;
    return table->n_rows ||
           fail_at(in->why, in->file->name, in->header.line + 1, "no rows follow the header");
}

bool csv_parse_choice(const text_file *file, const csv_request *requests, size_t n_requests,
                      size_t first_choice, csv_table *table, failure *why)
{
    *table = (csv_table){.n_columns = n_requests, .columns = allocate(n_requests, sizeof(csv_column))};
    size_t *positions = allocate(n_requests, sizeof *positions);
    reader in = {.file = file, .requests = requests, .table = table, .positions = positions, .why = why};
    bool done = csv_find_header(file, requests, n_requests, first_choice, &in.header, table->columns,
                                positions, why) &&
                read_rows(&in);
    free(positions);
    csv_record_free(&in.record);
    if (!done)
        csv_free(table);
    return done;
}

bool csv_parse(const text_file *file, const csv_request *requests, size_t n_requests, csv_table *table,
               failure *why)
{
    return csv_parse_choice(file, requests, n_requests, n_requests, table, why);
}

void csv_free(csv_table *table)
{
    for (size_t i = 0; i < table->n_columns; i++) {
        for (size_t row = 0; table->columns[i].words && row < table->n_rows; row++)
            free(table->columns[i].words[row]);
        free(table->columns[i].words);
        free(table->columns[i].values);
    }
    free(table->columns);
    free(table->lines);
    *table = (csv_table){0};
}
