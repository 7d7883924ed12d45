/* A table as CSV (RFC 4180, with LF line ends). */
#include "cli/report/table_back_end.h"
#include "text/csv_cell.h"

#include <string.h>

/* A carried number such as -8.5 is none, and must stay a number. */
static bool starts_formula(const char *text)
{
    while (*text && ((unsigned char)*text <= ' ' || *text == 0x7F))
        text++;
    return *text && strchr("=+-@", *text) && !supcrtne_csv_is_number(text);
}

/* A semicolon is quoted too, since many spreadsheets split there. */
static void put_cell(table_writer *table, const char *text)
{
    const char *quote = strpbrk(text, ",;\"") ? "\"" : "";
    table_put(table, quote);
    if (starts_formula(text))
        table_put(table, "'");
    while (*text) {
        if (*text == '"')
            table_put(table, "\"");
        text += table_put_character(table, text);
    }
    table_put(table, quote);
}

/* The last of them stands before the column end. */
static void put_waiting(table_writer *table, size_t end)
{
    if (table->n_waiting == 0)
        return;
    char *to = table_room(table, 1 + NUMBER_LIST_SIZE);
    *to = ',';
    to += end > table->n_waiting;
    table->n_pending =
        (size_t)(to - table->pending) + supcrtne_number_list(to, table->n_waiting, table->waiting);
    table->n_waiting = 0;
}

static void end_row(table_writer *table)
{
    put_waiting(table, table->n_columns);
    table_put(table, "\n");
}

static void begin(table_writer *table, const provenance *models)
{
    (void)models;
    for (size_t i = 0; i < table->n_columns; i++) {
        table_put(table, i ? "," : "");
        put_cell(table, table->columns[i].header);
    }
    end_row(table);
}

static void put_number(table_writer *table, double value)
{
    if (table->n_waiting == NUMBER_LIST_MOST)
        put_waiting(table, table->column);
    table->waiting[table->n_waiting++] = value + 0.0;
}

static void put_text(table_writer *table, const char *text)
{
    put_waiting(table, table->column);
    if (table->column)
        table_put(table, ",");
    if (*text)
        put_cell(table, text);
}

const table_back_end table_as_csv = {begin, put_number, put_text, end_row, NULL, NULL};
