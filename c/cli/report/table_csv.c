/* A table as CSV (RFC 4180, with LF line ends). */
#include "cli/report/table_back_end.h"
#include "text/csv_cell.h"
#include "text/number.h"

#include <math.h>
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

static void end_row(table_writer *table)
{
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
    char *to = table_room(table, NUMBER_SIZE + 1);
    if (table->column)
        *to++ = ',';
    if (!isnan(value))
        to += supcrtne_number_shortest(to, value + 0.0);
    table->n_pending = (size_t)(to - table->pending);
}

static void put_text(table_writer *table, const char *text)
{
    table_put(table, table->column ? "," : "");
    put_cell(table, text);
}

const table_back_end table_as_csv = {begin, put_number, put_text, end_row, NULL, NULL};
