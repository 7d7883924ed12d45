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
    const char *header = rows->header_text;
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
    for (size_t i = 0; i < rows->query.n; i++)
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

/* Right under the header, a row with no label and no number may hold the units of the other columns. */
static bool is_second_header(const csv_rows *rows)
{
    for (size_t i = 0; i < rows->row.n_cells; i++)
        if (rows->line != rows->header.line + 2 || supcrtne_csv_is_number(rows->row.cells[i]))
            return false;
    return !rows->row.cells[0][strspn(rows->row.cells[0], "-")];
}

static csv_row_kind classify(const csv_rows *rows, const char *line, bool placed)
{
    bool empty = csv_filled_cells(&rows->row) == 0, no_values = true;
    /* In a row of units a dash says that there is none. */
    bool may_be_units = rows->line == rows->header.line + 2 && rows->row.n_cells > 1 &&
                        !rows->row.cells[0][strspn(rows->row.cells[0], "-")];
    for (size_t i = 0; i < rows->query.n; i++)
        no_values &= !*csv_rows_cell(rows, i) || (may_be_units && strcmp(csv_rows_cell(rows, i), "-") == 0);
    if (empty)
        return CSV_ROW_EMPTY;
    if (rows->header.n_lines == 1 && strcmp(line, rows->header_text) == 0)
        return CSV_ROW_HEADER;
    if (is_total(&rows->row))
        return CSV_ROW_TOTAL;
    if (rows->keeps_valueless && placed && rows->row.n_cells > 1 && rows->header.separator != ' ' &&
        !is_second_header(rows))
        return CSV_ROW_DATA;
    return no_values && (placed || rows->row.n_cells == 1) ? CSV_ROW_NO_VALUES : CSV_ROW_DATA;
}

static bool may_hide_value(const csv_rows *rows)
{
    for (size_t i = 0; i < rows->query.n && rows->header.separator == ' '; i++) {
        size_t position = rows->places[i].position;
        bool follows_request = false;
        for (size_t k = 0; k < rows->query.n; k++)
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
            why, rows->window.file.name, rows->line,
            "cannot tell which of the row's %zu cells is under which of the %zu headings; align the "
            "columns with two blanks or more between them, or separate the cells with commas",
            rows->row.n_cells, header->n_headings);
    for (size_t i = header->n_headings; i < rows->row.n_cells && *rows->row.cells[i] != '#'; i++)
        if (*rows->row.cells[i])
            return fail_at(why, rows->window.file.name, rows->line,
                           "the row has %zu cells but the header %zu%s", rows->row.n_cells,
                           header->n_headings,
                           header->separator == ',' ? "; decimal commas need semicolons between cells" : "");
    return true;
}

bool csv_rows_next(csv_rows *rows, failure *why)
{
    while (csv_window_move(&rows->window, rows->next, why)) {
        char *line = csv_window_line(&rows->window, rows->next);
        if (!line) {
            rows->kind = CSV_ROW_END;
            return true;
        }
        rows->line = ++rows->next;
        if (csv_is_rule(line))
            continue;
        if (is_comment(rows, line)) {
            rows->kind = CSV_ROW_COMMENT;
            if (comment_reads_like_row(rows, line))
                return true;
            continue;
        }
        bool placed =
            csv_cut_row(&rows->window.file, &rows->header, rows->line - 1 - rows->window.first, &rows->row);
        if (rows->row.unclosed)
            return fail_at(why, rows->window.file.name, rows->line,
                           "a quotation mark opens here and is never closed");
        rows->next += rows->row.n_lines - 1;
        rows->kind = classify(rows, line, placed);
        return rows->kind != CSV_ROW_DATA || check_cells(rows, placed, why);
    }
    return false;
}

static void add_prefixed(csv_rows *rows, const char *prefix)
{
    for (size_t i = 0, capacity = rows->query.n, same = capacity; i < rows->header.n_headings; i++) {
        if (ascii_compare_span(rows->header.headings[i], prefix, strlen(prefix)) != 0)
            continue;
        size_t n = rows->query.n++;
        rows->query.requests = rows->requests = grow(rows->requests, &capacity, n + 1, sizeof(csv_request));
        rows->places = grow(rows->places, &same, n + 1, sizeof(csv_place));
        rows->requests[n] = (csv_request){.names = prefix, .kind = CSV_NUMBER};
        rows->places[n] = (csv_place){i, {FIT_NAMED, UNIT_NONE, true}};
    }
}

bool csv_rows_open(const byte_source *from, const csv_query *query, csv_rows *rows, failure *why)
{
    *rows = (csv_rows){.query = *query,
                       .requests = allocate(query->n, sizeof(csv_request)),
                       .places = allocate(query->n, sizeof(csv_place))};
    rows->query.requests = memcpy(rows->requests, query->requests, query->n * sizeof(csv_request));
    if (!csv_window_open(&rows->window, from, why) ||
        !csv_find_header(&rows->window.file, query, &rows->header, rows->places, why))
        return false;
    if (query->number_prefix)
        add_prefixed(rows, query->number_prefix);
    rows->header_text = copy_text(csv_window_line(&rows->window, rows->header.line));
    rows->marks.separator = rows->header.separator;
    rows->next = rows->header.line + rows->header.n_lines;
    return true;
}

bool csv_rows_rewind(csv_rows *rows, failure *why)
{
    rows->next = rows->header.line + rows->header.n_lines;
    return csv_window_move(&rows->window, rows->next, why);
}

void csv_rows_close(csv_rows *rows)
{
    csv_window_close(&rows->window);
    csv_header_free(&rows->header);
    supcrtne_csv_record_free(&rows->row);
    free(rows->header_text);
    free(rows->requests);
    free(rows->places);
    *rows = (csv_rows){0};
}

bool csv_rows_number(const csv_rows *rows, size_t request, double *value, failure *why)
{
    const char *cell = csv_rows_cell(rows, request);
    csv_place place = rows->places[request];
    if (!supcrtne_csv_value(&rows->marks, cell, rows->header.headings[place.position], value, why)) {
        *value = NAN;
        return csv_is_lenient(&rows->query.requests[request]) ||
               fail_again(why, rows->window.file.name, rows->line, "%s", why->cause);
    }
    if (place.match.given_in != UNIT_NONE)
        *value = unit_convert(*value, place.match.given_in,
                              unit_base((quantity)rows->query.requests[request].kind));
    return true;
}
