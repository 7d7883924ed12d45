/* The second pass over a table, which gives its rows in blocks. */
#include "cli/common/csv.h"

#include "cli/common/csv_survey.h"
#include "cli/system/allocate.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_BLOCK_TEXT_BYTES = 4 << 20
};

struct csv_reader {
    csv_rows rows;
    size_t n_rows, n_given;
};

bool csv_open(const byte_source *from, const csv_query *query, bool carry, csv_reader **reader,
              csv_table *table, failure *why)
{
    *table = (csv_table){0};
    *reader = allocate(1, sizeof **reader);
    csv_rows *rows = &(*reader)->rows;
    if (!csv_rows_open(from, query, rows, why) || !csv_survey(rows, carry, table, &(*reader)->n_rows, why))
        return false;
    table->n_columns = rows->query.n;
    table->columns = allocate(table->n_columns, sizeof *table->columns);
    for (size_t i = 0; i < table->n_columns; i++) {
        csv_place place = rows->places[i];
        table->columns[i] = (csv_column){.present = place.match.readable, .given_in = place.match.given_in};
        if (place.match.readable)
            table->columns[i].heading = copy_text(rows->header.headings[place.position]);
    }
    return csv_rewind(*reader, why);
}

void csv_close(csv_reader *reader)
{
    if (reader)
        csv_rows_close(&reader->rows);
    free(reader);
}

size_t csv_count(const csv_reader *reader)
{
    return reader->n_rows;
}

bool csv_rewind(csv_reader *reader, failure *why)
{
    reader->n_given = 0;
    return csv_rows_rewind(&reader->rows, why);
}

static void forget_rows(csv_table *table)
{
    for (size_t i = 0; i < table->n_columns; i++)
        for (size_t row = 0; table->columns[i].words && row < table->n_rows; row++) {
            free(table->columns[i].words[row]);
            table->columns[i].words[row] = NULL;
        }
    table->n_rows = 0;
}

static void *renewed(void *old, size_t count, size_t size)
{
    free(old);
    return allocate(count, size);
}

static void make_room(csv_table *table, const csv_query *query, size_t n_rows)
{
    if (n_rows <= table->row_capacity)
        return;
    table->row_capacity = n_rows;
    table->lines = renewed(table->lines, n_rows, sizeof *table->lines);
    table->text_starts = renewed(table->text_starts, n_rows + 1, sizeof *table->text_starts);
    for (size_t i = 0; i < table->n_columns; i++) {
        csv_column *column = &table->columns[i];
        if (column->present && query->requests[i].kind == CSV_WORDS)
            column->words = renewed(column->words, n_rows, sizeof *column->words);
        else if (column->present)
            column->values = renewed(column->values, n_rows, sizeof *column->values);
    }
}

static void store_carried(csv_table *table, size_t row, const csv_record *record)
{
    size_t used = table->text_starts[row];
    for (size_t i = 0; i < table->n_carried; i++) {
        size_t position = table->carried[i].position;
        const char *cell = position < record->n_cells ? record->cells[position] : "";
        size_t size = strlen(cell) + 1;
        table->texts = grow(table->texts, &table->text_capacity, used + size, 1);
        memcpy(table->texts + used, cell, size);
        used += size;
    }
    table->text_starts[row + 1] = used;
}

static bool store_row(csv_table *table, const csv_rows *rows, failure *why)
{
    size_t row = table->n_rows++;
    table->lines[row] = rows->line;
    store_carried(table, row, &rows->row);
    for (size_t i = 0; i < table->n_columns; i++) {
        csv_column *column = &table->columns[i];
        if (column->words)
            column->words[row] = copy_text(csv_rows_cell(rows, i));
        if (column->values && !csv_rows_number(rows, i, &column->values[row], why))
            return false;
    }
    return true;
}

bool csv_next(csv_reader *reader, size_t max_rows, csv_table *table, failure *why)
{
    csv_rows *rows = &reader->rows;
    size_t left = reader->n_rows - reader->n_given, wanted = left < max_rows ? left : max_rows;
    forget_rows(table);
    make_room(table, &rows->query, wanted);
    while (table->n_rows < wanted && table->text_starts[table->n_rows] < MAX_BLOCK_TEXT_BYTES) {
        if (!csv_rows_next(rows, why) || (rows->kind == CSV_ROW_DATA && !store_row(table, rows, why)))
            return false;
        if (rows->kind == CSV_ROW_END)
            return fail_at(why, rows->window.file.name, 0, "the file changed while it was read");
    }
    reader->n_given += table->n_rows;
    return true;
}

void csv_free(csv_table *table)
{
    forget_rows(table);
    for (size_t i = 0; i < table->n_columns; i++) {
        free(table->columns[i].heading);
        free(table->columns[i].words);
        free(table->columns[i].values);
    }
    for (size_t i = 0; i < table->n_remarks; i++)
        free(table->remarks[i]);
    for (size_t i = 0; i < table->n_carried; i++)
        free(table->carried[i].heading);
    free(table->remarks);
    free(table->carried);
    free(table->texts);
    free(table->text_starts);
    free(table->columns);
    free(table->lines);
    *table = (csv_table){0};
}
