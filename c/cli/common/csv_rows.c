/* What each line under a header is, and the numbers in it. */
#include "cli/common/csv_rows.h"

#include "cli/system/allocate.h"
#include "text/ascii.h"
#include "text/csv_cell.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *csv_rows_cell(const csv_rows *rows, size_t request)
{
    csv_place place = rows->places[request];
    return place.match.readable && place.position < rows->row.n_cells ? rows->row.cells[place.position] : "";
}

/* A spreadsheet's error value, and a sample's label such as #12, start with # and are no comments. Another
 * mark starts one only in a file whose header has it. */
static bool is_comment(const csv_rows *rows, const char *line)
{
    const char *header = rows->file->lines[rows->header.line];
    size_t mark = csv_comment_mark(line);
    if (!mark || (line[mark - 1] != '#' &&
                  (!csv_comment_mark(header) || header[csv_comment_mark(header) - 1] != line[mark - 1])))
        return false;
    line += strspn(line, " ");
    if (*line != '#' || line[1] == ' ')
        return true;
    char *first = copy_span(line, strcspn(line, (const char[]){rows->header.separator, '\0'}));
    bool is_error_value = supcrtne_csv_is_missing(first) && (line[1] != '#' || rows->header.separator != ' ');
    free(first);
    return !is_error_value &&
           (line[1] == '#' || !strpbrk(line, (const char[]){rows->header.separator, '\t', '\0'}));
}

static bool has_number(const csv_rows *rows)
{
    for (size_t i = 0; i < rows->query->n; i++)
        if (supcrtne_csv_is_number(csv_rows_cell(rows, i)))
            return true;
    return false;
}

static bool comment_reads_like_row(csv_rows *rows, char *line)
{
    const text_file alone = {.lines = &(char *){line + csv_comment_mark(line)}, .n_lines = 1};
    return csv_cut_row(&alone, &rows->header, 0, &rows->row) && has_number(rows);
}

static bool is_total(const csv_record *row)
{
    return row->n_cells &&
           (ascii_compare(row->cells[0], "total") == 0 || ascii_compare(row->cells[0], "sum") == 0);
}

static csv_row_kind classify(const csv_rows *rows, const char *line, bool placed)
{
    bool empty = true, no_values = true;
    for (size_t i = 0; i < rows->row.n_cells; i++)
        empty &= !*rows->row.cells[i];
    /* In a row of units a dash says that there is none. */
    bool may_be_units = rows->line == rows->header.line + 2 && rows->row.n_cells > 1 &&
                        !rows->row.cells[0][strspn(rows->row.cells[0], "-")];
    for (size_t i = 0; i < rows->query->n; i++)
        no_values &= !*csv_rows_cell(rows, i) || (may_be_units && strcmp(csv_rows_cell(rows, i), "-") == 0);
    if (empty)
        return CSV_ROW_EMPTY;
    if (rows->header.n_lines == 1 && strcmp(line, rows->file->lines[rows->header.line]) == 0)
        return CSV_ROW_HEADER;
    if (is_total(&rows->row))
        return CSV_ROW_TOTAL;
    return no_values && (placed || rows->row.n_cells == 1) ? CSV_ROW_NO_VALUES : CSV_ROW_DATA;
}

static bool may_hide_value(const csv_rows *rows)
{
    for (size_t i = 0; i < rows->query->n && rows->header.separator == ' '; i++) {
        size_t position = rows->places[i].position;
        bool follows_request = false;
        for (size_t k = 0; k < rows->query->n; k++)
            follows_request |= rows->places[k].match.readable && rows->places[k].position + 1 == position;
        if (rows->places[i].match.readable && !follows_request &&
            csv_layout_may_hide(&rows->header.layout, position))
            return true;
    }
    return false;
}

static bool check_cells(const csv_rows *rows, bool placed, failure *why)
{
    const csv_header *header = &rows->header;
    if (!placed || may_hide_value(rows))
        return fail_at(
            why, rows->file->name, rows->line,
            "cannot tell which of the row's %zu cells is under which of the %zu headings; align the "
            "columns with two blanks or more between them, or separate the cells with commas",
            rows->row.n_cells, header->n_headings);
    for (size_t i = header->n_headings; i < rows->row.n_cells && *rows->row.cells[i] != '#'; i++)
        if (*rows->row.cells[i])
            return fail_at(why, rows->file->name, rows->line, "the row has %zu cells but the header %zu%s",
                           rows->row.n_cells, header->n_headings,
                           header->separator == ',' ? "; decimal commas need semicolons between cells" : "");
    return true;
}

bool csv_rows_next(csv_rows *rows, failure *why)
{
    while (rows->next < rows->file->n_lines) {
        char *line = rows->file->lines[rows->next];
        rows->line = ++rows->next;
        if (csv_is_rule(line))
            continue;
        if (is_comment(rows, line)) {
            rows->kind = CSV_ROW_COMMENT;
            if (comment_reads_like_row(rows, line))
                return true;
            continue;
        }
        bool placed = csv_cut_row(rows->file, &rows->header, rows->line - 1, &rows->row);
        if (rows->row.unclosed)
            return fail_at(why, rows->file->name, rows->line,
                           "a quotation mark opens here and is never closed");
        rows->next += rows->row.n_lines - 1;
        rows->kind = classify(rows, line, placed);
        return rows->kind != CSV_ROW_DATA || check_cells(rows, placed, why);
    }
    rows->kind = CSV_ROW_END;
    return true;
}

bool csv_rows_open(const text_file *file, const csv_query *query, csv_rows *rows, failure *why)
{
    *rows = (csv_rows){.file = file, .query = query, .places = allocate(query->n, sizeof(csv_place))};
    if (!csv_find_header(file, query, &rows->header, rows->places, why))
        return false;
    rows->marks.separator = rows->header.separator;
    rows->next = rows->header.line + rows->header.n_lines;
    while (rows->kind != CSV_ROW_END) {
        if (!csv_rows_next(rows, why))
            return false;
        if (rows->kind != CSV_ROW_COMMENT && rows->kind != CSV_ROW_END)
            supcrtne_csv_note_marks(&rows->marks, &rows->row);
    }
    rows->next = rows->header.line + rows->header.n_lines;
    return true;
}

void csv_rows_close(csv_rows *rows)
{
    csv_header_free(&rows->header);
    supcrtne_csv_record_free(&rows->row);
    free(rows->places);
    *rows = (csv_rows){0};
}

bool csv_rows_number(const csv_rows *rows, size_t request, double *value, failure *why)
{
    const char *cell = csv_rows_cell(rows, request);
    csv_place place = rows->places[request];
    if (!supcrtne_csv_value(&rows->marks, cell, rows->header.headings[place.position], value, why))
        return fail_again(why, rows->file->name, rows->line, "%s", why->cause);
    if (place.match.given_in != UNIT_NONE)
        *value = unit_convert(*value, place.match.given_in,
                              unit_base((quantity)rows->query->requests[request].kind));
    return true;
}
