/* Headers and rows of a CSV database, as R writes them and as spreadsheets save them. */
#include "reaction/files/obigt_table.h"

#include "reaction/files/comment_line.h"
#include "reaction/species/name.h"
#include "text/ascii.h"
#include "text/sink.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

enum {
    MAX_TITLE_LINES = 20,
    MAX_BYTES = 32 << 20
};

/* No property of a substance comes near it, and beyond it the equations overflow. */
#define LARGEST_NUMBER 1e30

#define REFUSE(table, line, ...)                                                                             \
    supcrtne_database_report((table)->db, NULL, (long)(line), "layout", FINDING_ERROR, __VA_ARGS__)

static bool split(obigt_table *table, size_t index, size_t max_lines)
{
    table->no_memory |=
        !supcrtne_csv_split(table->file, index, max_lines, table->marks.separator, &table->row);
    return !table->no_memory;
}

/* In any letter case, and with a blank for an underscore. */
static bool is_heading(const char *cell, const char *headings)
{
    for (const char *at = headings + (*headings == '?');; at++) {
        size_t length = strcspn(at, "|"), i = 0;
        while (i < length &&
               (cell[i] == ' ' ? '_' : ascii_lower((unsigned char)cell[i])) == ascii_lower(at[i]))
            i++;
        if (i == length && !cell[i])
            return true;
        at += length;
        if (!*at)
            return false;
    }
}

static size_t find_heading(const csv_record *row, const char *headings, size_t from)
{
    for (size_t i = from; i < row->n_cells; i++)
        if (is_heading(row->cells[i], headings))
            return i;
    return SIZE_MAX;
}

static obigt_form form_of(const csv_record *row)
{
    static const struct {
        const char *first, *second;
        obigt_form form;
    } signs[] = {{"name", "logK1|logK_25", OBIGT_REACTIONS},
                 {"name", "HfPrTr|GfPrTr", OBIGT_BERMAN},
                 {"name", "G_ref", OBIGT_PYDEW},
                 {"name", "state|E_units|a1.a", OBIGT_SPECIES},
                 {"formula", "E_units|a1.a", OBIGT_SPECIES},
                 {"key", "author", OBIGT_REFERENCES},
                 {"element", "mass", OBIGT_ELEMENTS}};
    for (size_t k = 0; k < sizeof signs / sizeof *signs; k++)
        if (find_heading(row, signs[k].first, 0) != SIZE_MAX &&
            find_heading(row, signs[k].second, 0) != SIZE_MAX)
            return signs[k].form;
    return OBIGT_NONE;
}

obigt_table supcrtne_obigt_table_open(database *db, const text_file *file)
{
    obigt_table table = {.db = db, .file = file};
    for (; table.header < file->n_lines && table.header < MAX_TITLE_LINES; table.header++) {
        table.marks.separator = supcrtne_csv_separator(file->lines[table.header]);
        if (!split(&table, table.header, 1) || (table.form = form_of(&table.row)) != OBIGT_NONE)
            break;
    }
    return table;
}

void supcrtne_obigt_table_close(obigt_table *table)
{
    supcrtne_csv_record_free(&table->row);
}

static bool find_columns(obigt_table *table)
{
    char absent[512] = "";
    table->n_cells = table->row.n_cells;
    for (size_t k = 0; table->headings[k]; k++) {
        const char *heading = table->headings[k];
        size_t at = table->position[k] = find_heading(&table->row, heading, 0);
        if (at == SIZE_MAX && *heading != '?')
            supcrtne_append(absent, sizeof absent, ", ", "%.*s", (int)strcspn(heading, "|"), heading);
        if (at != SIZE_MAX && find_heading(&table->row, heading, at + 1) != SIZE_MAX) {
            REFUSE(table, table->header + 1, "two columns are headed \"%s\"; remove one",
                   table->row.cells[at]);
            return false;
        }
    }
    if (*absent)
        REFUSE(table, table->header + 1,
               "the header lacks %s; add each as a column, with NA where there is no value", absent);
    return !*absent;
}

static const char *cell_of(const obigt_table *table, int column)
{
    size_t at = table->position[column];
    return at < table->row.n_cells ? table->row.cells[at] : "";
}

static bool is_comment(const obigt_table *table, size_t index)
{
    return is_comment_line(table->file->lines[index], table->marks.separator);
}

/* The decimal mark shows only in the file as a whole. A spreadsheet may add any number of empty rows. */
static bool survey(obigt_table *table)
{
    size_t rows = 0, bytes = 0;
    for (size_t i = table->header + 1; i < table->file->n_lines && rows <= OBIGT_MAX_ROWS; i++) {
        const char *line = table->file->lines[i];
        rows += line[strspn(line, ",;\t \"")] != '\0';
        bytes += strlen(line) + 1;
    }
    if (rows > OBIGT_MAX_ROWS || bytes > MAX_BYTES) {
        REFUSE(table, 0, "more than the limit of %d rows or %d MiB; split it", OBIGT_MAX_ROWS,
               MAX_BYTES >> 20);
        return false;
    }
    for (size_t i = table->header + 1; i < table->file->n_lines; i += table->row.n_lines) {
        table->row.n_lines = 1;
        /* Between commas, only a quoted cell can hold one. */
        if (table->marks.has_point && table->marks.separator == ',' && !strchr(table->file->lines[i], '"'))
            continue;
        if (!split(table, i, is_comment(table, i) ? 1 : CSV_MAX_RECORD_LINES))
            return false;
        if (!is_comment(table, i))
            supcrtne_csv_note_marks(&table->marks, &table->row);
    }
    return true;
}

bool supcrtne_obigt_table_start(obigt_table *table, const char *const *headings)
{
    table->headings = headings;
    table->next = table->header + 1;
    return split(table, table->header, 1) && find_columns(table) && survey(table);
}

bool supcrtne_obigt_table_has(const obigt_table *table, int column)
{
    return table->position[column] != SIZE_MAX;
}

/* A cell too many or too few would put every later number under the wrong heading. */
static bool is_whole(obigt_table *table)
{
    const csv_record *row = &table->row;
    size_t needed = 0, filled = csv_filled_cells(row);
    bool may_be_long =
        row->n_lines > 1 || strlen(table->file->lines[table->line - 1]) > NAME_MAX_BYTES - sizeof "(liq)";
    for (int k = 0; table->headings[k]; k++) {
        if (supcrtne_obigt_table_has(table, k) && table->position[k] >= needed)
            needed = table->position[k] + 1;
        if (may_be_long && strlen(cell_of(table, k)) > NAME_MAX_BYTES - sizeof "(liq)") {
            REFUSE(table, table->line, "a cell is longer than the limit of %zu bytes",
                   NAME_MAX_BYTES - sizeof "(liq)");
            return false;
        }
    }
    if (row->unclosed)
        REFUSE(table, table->line, "a quote is not closed");
    else if (filled > table->n_cells)
        REFUSE(table, table->line,
               "the row has %zu cells, and the header %zu; put quotes around a text with a \"%c\"", filled,
               table->n_cells, table->marks.separator);
    else if (row->n_cells < needed)
        REFUSE(table, table->line,
               "the row has only %zu cells, and the header %zu; write NA where there is no value",
               row->n_cells, table->n_cells);
    else
        return true;
    return false;
}

bool supcrtne_obigt_table_next(obigt_table *table)
{
    while (table->next < table->file->n_lines) {
        size_t index = table->next++;
        if (is_comment(table, index) ||
            strcmp(table->file->lines[index], table->file->lines[table->header]) == 0)
            continue;
        if (!split(table, index, CSV_MAX_RECORD_LINES))
            return false;
        table->next = index + table->row.n_lines;
        table->line = (long)index + 1;
        if (csv_filled_cells(&table->row) > 0 && is_whole(table))
            return true;
    }
    return false;
}

/* In capitals only, since Na is sodium. */
static bool is_na(const char *cell)
{
    if (*cell != 'N' && *cell != '#')
        return !*cell;
    return strcmp(cell, "NA") == 0 || strcmp(cell, "#N/A") == 0 || strcmp(cell, "N/A") == 0;
}

const char *supcrtne_obigt_table_text(obigt_table *table, int column)
{
    const char *cell = cell_of(table, column);
    if (is_na(cell))
        return "";
    char text[NAME_MAX_BYTES + 1];
    size_t length = 0;
    for (; cell[length]; length++)
        text[length] = (char)((unsigned char)cell[length] < ' ' ? ' ' : cell[length]);
    return supcrtne_database_keep(table->db, text, length);
}

/* A spreadsheet's #REF! or #DIV/0! is no missing value here, since a missing coefficient counts as 0. */
static bool read_number(const obigt_table *table, int column, double *value, failure *why)
{
    const char *cell = cell_of(table, column), *headings = table->headings[column];
    static const char *const marks[] = {"", "NA", "N/A", "#N/A", "NaN", "-"};
    bool has_digit = ascii_is_digit(cell[*cell == '-']);
    if (has_digit && supcrtne_csv_value(&table->marks, cell, "", value, why) &&
        islessequal(fabs(*value), LARGEST_NUMBER))
        return true;
    *value = NAN;
    for (size_t k = 0; k < sizeof marks / sizeof *marks; k++)
        if (ascii_compare(cell, marks[k]) == 0)
            return true;
    char heading[32];
    headings += *headings == '?';
    supcrtne_print(heading, sizeof heading, "%.*s", (int)strcspn(headings, "|"), headings);
    return supcrtne_csv_value(&table->marks, cell, heading, value, why) &&
           (islessequal(fabs(*value), LARGEST_NUMBER) ||
            fail(why, "\"%.80s\" is no value for \"%s\"; write a number, or NA if it is missing", cell,
                 heading));
}

bool supcrtne_obigt_table_numbers(obigt_table *table, const char *name, int first, int n, double *values)
{
    for (int k = 0; k < n; k++) {
        failure why;
        if (!read_number(table, first + k, &values[k], &why)) {
            supcrtne_database_report(table->db, &(species){.name = name}, table->line, "number",
                                     FINDING_ERROR, "%s", why.cause);
            return false;
        }
    }
    return true;
}
