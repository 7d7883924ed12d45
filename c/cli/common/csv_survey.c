/* Checking a whole table, and an account of all that is not read. */
#include "cli/common/csv_survey.h"

#include "cli/system/allocate.h"
#include "text/ascii.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_NAMED_LINES = 10,
    MAX_NAMED_COLUMNS = 40
};

typedef struct {
    size_t n, first[MAX_NAMED_LINES];
} line_list;

/* Whether 1,500 can be read is known only at the end, and then holds for all like it. So the first of each
 * kind of cell is kept until then. */
typedef enum {
    NOT_A_NUMBER,
    DOUBTFUL_COMMA,
    DOUBTFUL_POINT,
    N_SUSPICIONS
} suspicion;

typedef struct {
    char *cell;
    size_t line, request;
} suspect;

typedef struct {
    line_list left_out[CSV_ROW_END], above_header;
    size_t *widths;                 /* for each heading, of the widest cell under it */
    suspect suspects[N_SUSPICIONS]; /* in the order of the file */
    size_t n_suspects;
    bool suspected[N_SUSPICIONS];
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

static void remark_on_unused(csv_table *table, const csv_rows *rows, const size_t *widths)
{
    char names[MAX_NAMED_COLUMNS * 90] = "";
    size_t n = 0;
    for (size_t i = 0; i < rows->header.n_headings; i++) {
        const char *heading = rows->header.headings[i];
        bool used = false;
        for (size_t k = 0; k < rows->query.n; k++)
            used |= rows->places[k].match.readable && rows->places[k].position == i;
        if (used || (!*heading && !widths[i]) || n++ >= MAX_NAMED_COLUMNS)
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
    for (size_t i = 0; i < rows->query.n; i++) {
        csv_place place = rows->places[i];
        if (place.match.fit == FIT_DESCRIBED)
            add_remark(table, format_text("the %s is taken from \"%s\"",
                                          quantity_name((quantity)rows->query.requests[i].kind),
                                          rows->header.headings[place.position]));
        if (unit_is_gauge(place.match.given_in))
            add_remark(table, format_text(UNIT_GAUGE_REMARK, unit_name(place.match.given_in)));
    }
    if (!table->carried)
        remark_on_unused(table, rows, seen->widths);
    remark_on_lines(table, &seen->above_header, "above the header");
    for (int kind = CSV_ROW_TOTAL; kind < CSV_ROW_END; kind++)
        remark_on_lines(table, &seen->left_out[kind], causes[kind]);
}

/* What stands above the header is a title, unless it has numbers wherever the rows do. */
static void find_rows_above(csv_rows *rows, line_list *found)
{
    for (size_t line = 0; line < rows->header.line; line++) {
        bool like_row = csv_cut_row(&rows->window.file, &rows->header, line, &rows->row);
        for (size_t i = 0; i < rows->query.n; i++)
            if (rows->places[i].match.readable && rows->query.requests[i].kind != CSV_WORDS)
                like_row &= supcrtne_csv_is_number(csv_rows_cell(rows, i));
        if (like_row)
            add_line(found, line + 1);
    }
}

static suspicion suspicion_of(const char *cell)
{
    if (supcrtne_csv_is_doubtful(cell, ','))
        return DOUBTFUL_COMMA;
    if (supcrtne_csv_is_doubtful(cell, '.'))
        return DOUBTFUL_POINT;
    return supcrtne_csv_is_missing(cell) || supcrtne_csv_is_number(cell) ? N_SUSPICIONS : NOT_A_NUMBER;
}

static void note_row(const csv_rows *rows, account *seen)
{
    for (size_t i = 0; i < rows->row.n_cells && i < rows->header.n_headings; i++) {
        const char *cell = rows->row.cells[i];
        size_t width = strlen(cell) > seen->widths[i] ? supcrtne_text_width(cell) : 0;
        if (width > seen->widths[i] || (*cell && !seen->widths[i]))
            seen->widths[i] = width ? width : 1;
    }
    for (size_t i = 0; i < rows->query.n; i++) {
        if (!rows->places[i].match.readable || csv_is_lenient(&rows->query.requests[i]))
            continue;
        const char *cell = csv_rows_cell(rows, i);
        suspicion kind = suspicion_of(cell);
        if (kind == N_SUSPICIONS || seen->suspected[kind])
            continue;
        seen->suspected[kind] = true;
        seen->suspects[seen->n_suspects++] = (suspect){copy_text(cell), rows->line, i};
    }
}

static bool names_saturation(const char *cell)
{
    return ascii_compare_span(cell + (*cell == 'P' || *cell == 'p'), "sat", strlen("sat")) == 0;
}

static bool clear_suspects(const csv_rows *rows, const account *seen, failure *why)
{
    for (const suspect *one = seen->suspects; one < seen->suspects + seen->n_suspects; one++) {
        if (rows->query.requests[one->request].kind == CSV_PRESSURE && names_saturation(one->cell))
            return fail_at(why, rows->window.file.name, one->line,
                           "\"%.40s\" is not a pressure; rows on the saturation curve need a sheet of their "
                           "own, for \"supcrtne table -P sat\" or \"h2o95 sat\"",
                           one->cell);
        const char *heading = rows->header.headings[rows->places[one->request].position];
        double value;
        if (!supcrtne_csv_value(&rows->marks, one->cell, heading, &value, why))
            return fail_again(why, rows->window.file.name, one->line, "%s", why->cause);
    }
    return true;
}

static bool note_rows(csv_rows *rows, account *seen, size_t *n_rows, failure *why)
{
    /* Empty lines count only between two rows. */
    line_list empty = {0};
    bool has_values = false;
    while (csv_rows_next(rows, why)) {
        if (rows->kind == CSV_ROW_END)
            return has_values ||
                   fail_at(why, rows->window.file.name, rows->header.line + 1, "no rows follow the header");
        if (rows->kind != CSV_ROW_COMMENT)
            supcrtne_csv_note_marks(&rows->marks, &rows->row);
        if (rows->kind != CSV_ROW_DATA) {
            if (rows->kind != CSV_ROW_EMPTY || *n_rows)
                add_line(rows->kind == CSV_ROW_EMPTY ? &empty : &seen->left_out[rows->kind], rows->line);
            continue;
        }
        for (size_t i = 0; i < rows->query.n && !has_values; i++)
            has_values = *csv_rows_cell(rows, i) || !rows->keeps_valueless;
        seen->left_out[CSV_ROW_EMPTY] = empty;
        note_row(rows, seen);
        ++*n_rows;
    }
    return false;
}

static void choose_carried(const csv_rows *rows, size_t *widths, csv_table *table)
{
    table->carried = allocate(rows->header.n_headings, sizeof *table->carried);
    for (size_t i = 0; i < rows->query.n; i++)
        if (rows->places[i].match.readable &&
            (csv_needs_unit(&rows->query.requests[i]) || rows->query.requests[i].shown))
            widths[rows->places[i].position] = SIZE_MAX;
    for (size_t i = 0; i < rows->header.n_headings; i++)
        if (widths[i] != SIZE_MAX && (widths[i] || *rows->header.headings[i]))
            table->carried[table->n_carried++] =
                (csv_carried){copy_text(rows->header.headings[i]), i, widths[i]};
}

bool csv_survey(csv_rows *rows, bool carry, csv_table *table, size_t *n_rows, failure *why)
{
    account seen = {.widths = allocate(rows->header.n_headings, sizeof(size_t))};
    find_rows_above(rows, &seen.above_header);
    for (size_t i = 0; i < rows->header.n_headings && carry && !rows->keeps_valueless; i++) {
        rows->keeps_valueless = *rows->header.headings[i];
        for (size_t k = 0; k < rows->query.n; k++)
            rows->keeps_valueless &= !rows->places[k].match.readable || rows->places[k].position != i;
    }
    bool done = note_rows(rows, &seen, n_rows, why) && clear_suspects(rows, &seen, why);
    if (done && carry)
        choose_carried(rows, seen.widths, table);
    if (done)
        add_remarks(table, rows, &seen);
    for (size_t i = 0; i < seen.n_suspects; i++)
        free(seen.suspects[i].cell);
    free(seen.widths);
    return done;
}
