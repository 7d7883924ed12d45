/* A table for reading: aligned columns under their names and units. */
#include "cli/report/table_back_end.h"
#include "cli/system/allocate.h"
#include "text/number.h"
#include "text/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    GAP = 2,
    DEFAULT_DIGITS = 7
};

typedef struct {
    char *label, *unit;
    char *heading; /* the current one, in a COLUMN_HEADING */
    size_t width;
} layout;

typedef struct {
    bool titles_due;
    size_t used, edge; /* the width of the line so far, and where its last column should have ended */
    layout columns[];
} page;

static int digits_of(const table_column *column)
{
    return column->style == COLUMN_FIXED || column->digits ? column->digits : DEFAULT_DIGITS;
}

static layout lay_out(const table_column *column)
{
    const char *cut = column->label ? NULL : strrchr(column->header, '_');
    layout made = {0};
    made.label = cut ? copy_span(column->header, (size_t)(cut - column->header))
                     : copy_text(column->label ? column->label : column->header);
    made.unit = copy_text(cut ? cut + 1 : column->unit ? column->unit : "");
    made.width = (size_t)(column->width ? column->width : digits_of(column) + 6);
    if (made.width < supcrtne_text_width(made.label))
        made.width = supcrtne_text_width(made.label);
    if (made.width < supcrtne_text_width(made.unit))
        made.width = supcrtne_text_width(made.unit);
    return made;
}

static void put_clean(table_writer *table, const char *text)
{
    while (*text)
        text += table_put_character(table, text);
}

static void put_line(table_writer *table, const char *text)
{
    put_clean(table, text);
    table_put(table, "\n");
}

/* A cell that is too wide takes up the padding of those after it. */
static void put_cell(table_writer *table, size_t column, const char *text)
{
    page *own = table->own;
    size_t start = own->edge ? own->edge + GAP : 0, width = supcrtne_text_width(text);
    own->edge = start + own->columns[column].width;
    if (!width)
        return;
    if (table->columns[column].style != COLUMN_WORDS && start + width < own->edge)
        start = own->edge - width;
    size_t padding = start > own->used ? start - own->used : own->used != 0;
    memset(table_room(table, padding), ' ', padding);
    table->n_pending += padding;
    put_clean(table, text);
    own->used += padding + width;
}

static void end_line(table_writer *table)
{
    page *own = table->own;
    if (own->used)
        table_put(table, "\n");
    own->used = own->edge = 0;
}

static void put_titles(table_writer *table)
{
    page *own = table->own;
    own->titles_due = false;
    for (int line = 0; line < 2; line++) {
        for (size_t i = 0; i < table->n_columns; i++)
            if (table->columns[i].style != COLUMN_HEADING)
                put_cell(table, i, line ? own->columns[i].unit : own->columns[i].label);
        end_line(table);
    }
}

static void begin(table_writer *table, const provenance *models)
{
    page *own = allocate(1, sizeof *own + table->n_columns * sizeof(layout));
    table->own = own;
    own->titles_due = true;
    for (size_t i = 0; i < table->n_columns; i++)
        own->columns[i] = lay_out(&table->columns[i]);
    if (models) {
        char *line = provenance_line(models);
        put_line(table, line);
        free(line);
        if (table->n_columns && table->columns[0].style != COLUMN_HEADING)
            table_put(table, "\n");
    }
}

static void put_heading(table_writer *table, const char *text)
{
    page *own = table->own;
    char **current = &own->columns[table->column].heading;
    if (*current && strcmp(*current, text) == 0)
        return;
    free(*current);
    *current = copy_text(text);
    own->titles_due = true;
    table_put(table, "\n");
    put_line(table, text);
}

static void put_text(table_writer *table, const char *text)
{
    const page *own = table->own;
    if (table->columns[table->column].style == COLUMN_HEADING) {
        put_heading(table, text);
        return;
    }
    if (own->titles_due && !own->edge)
        put_titles(table);
    put_cell(table, table->column, text);
}

static void put_number(table_writer *table, double value)
{
    const table_column *column = &table->columns[table->column];
    char text[NUMBER_SIZE] = "-";
    if (column->style == COLUMN_FIXED && !isnan(value))
        supcrtne_number_fixed(text, value, column->digits);
    else if (!isnan(value))
        supcrtne_number_general(text, value, digits_of(column));
    bool negative_zero = text[0] == '-' && text[1] && !text[1 + strspn(text + 1, "0.")];
    put_text(table, text + negative_zero);
}

static void end(table_writer *table)
{
    page *own = table->own;
    for (size_t i = 0; i < table->n_columns; i++) {
        free(own->columns[i].label);
        free(own->columns[i].unit);
        free(own->columns[i].heading);
    }
    free(own);
}

const table_back_end table_as_text = {begin, put_number, put_text, end_line, put_line, end};
