/* The requested columns of a whole table, and an account of all that was not read. */
#include "cli/common/csv.h"

#include "cli/common/csv_rows.h"
#include "cli/common/message.h"
#include "cli/system/allocate.h"
#include "cli/system/input.h"
#include "text/csv_cell.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_NAMED_LINES = 10,
    MAX_NAMED_COLUMNS = 40
};

typedef struct {
    size_t n, first[MAX_NAMED_LINES];
} line_list;

typedef struct {
    line_list left_out[CSV_ROW_END], above_header;
    bool *filled; /* for each heading: some row has a cell under it */
} account;

static void add_line(line_list *list, size_t line)
{
    if (list->n < MAX_NAMED_LINES)
        list->first[list->n] = line;
    list->n++;
}

static void add_remark(csv_table *table, char *remark)
{
    table->remarks =
        grow(table->remarks, &table->remark_capacity, table->n_remarks + 1, sizeof *table->remarks);
    table->remarks[table->n_remarks++] = remark;
}

static void remark_on_lines(csv_table *table, const line_list *list, const char *cause)
{
    char lines[300] = "";
    for (size_t i = 0; i < list->n && i < MAX_NAMED_LINES; i++)
        supcrtne_append(lines, sizeof lines, ", ", "%zu", list->first[i]);
    const char *plural = list->n > 1 ? "s" : "";
    if (list->n)
        add_remark(table, format_text("%zu row%s left out (%s): line%s %s%s", list->n, plural, cause, plural,
                                      lines, list->n > MAX_NAMED_LINES ? ", ..." : ""));
}

static void remark_on_unused(csv_table *table, const csv_rows *rows, const bool *filled)
{
    char names[MAX_NAMED_COLUMNS * 90] = "";
    size_t n = 0;
    for (size_t i = 0; i < rows->header.n_headings; i++) {
        const char *heading = rows->header.headings[i];
        bool used = false;
        for (size_t k = 0; k < rows->query->n; k++)
            used |= rows->places[k].match.readable && rows->places[k].position == i;
        if (used || (!*heading && !filled[i]) || n++ >= MAX_NAMED_COLUMNS)
            continue;
        if (*heading)
            supcrtne_append(names, sizeof names, ", ", "\"%.80s\"", heading);
        else
            supcrtne_append(names, sizeof names, ", ", "column %zu", i + 1);
    }
    if (n > MAX_NAMED_COLUMNS)
        supcrtne_append(names, sizeof names, " ", "and %zu more", n - MAX_NAMED_COLUMNS);
    if (n)
        add_remark(table, format_text("%s not used: %s", n > 1 ? "columns" : "column", names));
}

static void add_remarks(csv_table *table, const csv_rows *rows, const account *seen)
{
    static const char *const causes[CSV_ROW_END] = {[CSV_ROW_TOTAL] = "headed Total or Sum",
                                                    [CSV_ROW_COMMENT] = "marked as a comment",
                                                    [CSV_ROW_NO_VALUES] = "nothing in the columns used",
                                                    [CSV_ROW_HEADER] = "the header again",
                                                    [CSV_ROW_EMPTY] = "empty"};
    for (size_t i = 0; i < rows->query->n; i++) {
        csv_place place = rows->places[i];
        if (place.match.fit == FIT_DESCRIBED)
            add_remark(table, format_text("the %s is taken from \"%s\"",
                                          quantity_name((quantity)rows->query->requests[i].kind),
                                          rows->header.headings[place.position]));
        if (unit_is_gauge(place.match.given_in))
            add_remark(table, format_text(UNIT_GAUGE_REMARK, unit_name(place.match.given_in)));
    }
    remark_on_unused(table, rows, seen->filled);
    remark_on_lines(table, &seen->above_header, "above the header");
    for (int kind = CSV_ROW_TOTAL; kind < CSV_ROW_END; kind++)
        remark_on_lines(table, &seen->left_out[kind], causes[kind]);
}

/* What stands above the header is a title, unless it has numbers wherever the rows do. */
static void find_rows_above(csv_rows *rows, line_list *found)
{
    for (size_t line = 0; line < rows->header.line; line++) {
        bool like_row = csv_cut_row(rows->file, &rows->header, line, &rows->row);
        for (size_t i = 0; i < rows->query->n; i++)
            if (rows->places[i].match.readable && rows->query->requests[i].kind != CSV_WORDS)
                like_row &= supcrtne_csv_is_number(csv_rows_cell(rows, i));
        if (like_row)
            add_line(found, line + 1);
    }
}

static bool store_row(csv_table *table, const csv_rows *rows, failure *why)
{
    size_t row = table->n_rows++;
    table->lines[row] = rows->line;
    for (size_t i = 0; i < table->n_columns; i++) {
        csv_column *column = &table->columns[i];
        if (column->words)
            column->words[row] = copy_text(csv_rows_cell(rows, i));
        if (column->values && !csv_rows_number(rows, i, &column->values[row], why))
            return false;
    }
    return true;
}

static bool read_rows(csv_table *table, csv_rows *rows, account *seen, failure *why)
{
    /* Empty lines count only between two rows. */
    line_list empty = {0};
    while (csv_rows_next(rows, why)) {
        if (rows->kind == CSV_ROW_END)
            return table->n_rows ||
                   fail_at(why, rows->file->name, rows->header.line + 1, "no rows follow the header");
        if (rows->kind != CSV_ROW_DATA) {
            if (rows->kind != CSV_ROW_EMPTY || table->n_rows)
                add_line(rows->kind == CSV_ROW_EMPTY ? &empty : &seen->left_out[rows->kind], rows->line);
            continue;
        }
        seen->left_out[CSV_ROW_EMPTY] = empty;
        for (size_t i = 0; i < rows->row.n_cells && i < rows->header.n_headings; i++)
            seen->filled[i] |= *rows->row.cells[i] != '\0';
        if (!store_row(table, rows, why))
            return false;
    }
    return false;
}

static bool read_table(csv_table *table, csv_rows *rows, failure *why)
{
    size_t most = rows->file->n_lines;
    table->lines = allocate(most, sizeof *table->lines);
    table->n_columns = rows->query->n;
    table->columns = allocate(table->n_columns, sizeof *table->columns);
    for (size_t i = 0; i < table->n_columns; i++) {
        csv_column *column = &table->columns[i];
        column->present = rows->places[i].match.readable;
        column->given_in = rows->places[i].match.given_in;
        if (column->present && rows->query->requests[i].kind == CSV_WORDS)
            column->words = allocate(most, sizeof *column->words);
        else if (column->present)
            column->values = allocate(most, sizeof *column->values);
    }
    account seen = {.filled = allocate(rows->header.n_headings, sizeof(bool))};
    find_rows_above(rows, &seen.above_header);
    bool done = read_rows(table, rows, &seen, why);
    if (done)
        add_remarks(table, rows, &seen);
    free(seen.filled);
    return done;
}

bool csv_parse(const text_file *file, const csv_query *query, csv_table *table, failure *why)
{
    *table = (csv_table){0};
    csv_rows rows;
    bool done = csv_rows_open(file, query, &rows, why) && read_table(table, &rows, why);
    csv_rows_close(&rows);
    if (!done)
        csv_free(table);
    return done;
}

bool csv_read(const char *path, const csv_query *query, csv_table *table, failure *why)
{
    text_file file;
    *table = (csv_table){0};
    bool done = input_read_text(path, &file, why) && csv_parse(&file, query, table, why);
    for (size_t i = 0; done && i < table->n_remarks; i++)
        message("%s: %s", file.name, table->remarks[i]);
    supcrtne_text_file_free(&file);
    return done;
}

void csv_free(csv_table *table)
{
    for (size_t i = 0; i < table->n_columns; i++) {
        for (size_t row = 0; table->columns[i].words && row < table->n_rows; row++)
            free(table->columns[i].words[row]);
        free(table->columns[i].words);
        free(table->columns[i].values);
    }
    for (size_t i = 0; i < table->n_remarks; i++)
        free(table->remarks[i]);
    free(table->remarks);
    free(table->columns);
    free(table->lines);
    *table = (csv_table){0};
}
