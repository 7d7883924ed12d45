/* The course of a table, cell by cell, whatever its form. */
#include "cli/report/table_writer.h"
#include "cli/report/table_back_end.h"
#include "cli/system/allocate.h"

#include <stdlib.h>

enum {
    CACHE_LINE_BYTES = 128 /* so that the parts of two threads share none */
};

static void write_pending(table_writer *table)
{
    if (table->n_pending)
        fwrite(table->pending, 1, table->n_pending, table->stream);
    table->n_pending = 0;
}

table_writer *table_begin(FILE *stream, table_format format, const table_column *columns, size_t n_columns,
                          const provenance *models)
{
    table_writer *table = allocate(1, sizeof *table);
    table->back_end = format == TABLE_CSV    ? &table_as_csv
                      : format == TABLE_JSON ? &table_as_json
                                             : &table_as_text;
    table->stream = stream;
    table->columns = columns;
    table->n_columns = n_columns;
    table->back_end->begin(table, models);
    write_pending(table);
    return table;
}

static inline void next_cell(table_writer *table)
{
    if (++table->column < table->n_columns)
        return;
    table->back_end->end_row(table);
    table->column = 0;
    table->row++;
    if (table->stream)
        write_pending(table);
}

void table_number(table_writer *table, double value)
{
    table->back_end->number(table, value);
    next_cell(table);
}

void table_text(table_writer *table, const char *text)
{
    table->back_end->text(table, text ? text : "");
    next_cell(table);
}

void table_remark(table_writer *table, const char *text)
{
    if (table->back_end->remark && table->column == 0) {
        table->back_end->remark(table, text);
        write_pending(table);
    }
}

void table_part_begin(table_writer **part, const table_writer *table, size_t first_row)
{
    if (!*part) {
        *part = allocate(1, sizeof **part + CACHE_LINE_BYTES);
        **part = (table_writer){
            .back_end = table->back_end, .columns = table->columns, .n_columns = table->n_columns};
    }
    (*part)->row = first_row;
    (*part)->n_pending = 0;
}

void table_add_part(table_writer *table, table_writer *part)
{
    fwrite(part->pending, 1, part->n_pending, table->stream);
    table->row = part->row;
}

void table_part_free(table_writer *part)
{
    if (part)
        free(part->pending);
    free(part);
}

void table_end(table_writer *table)
{
    if (!table)
        return;
    while (table->column)
        table_text(table, NULL);
    if (table->back_end->end)
        table->back_end->end(table);
    write_pending(table);
    free(table->pending);
    free(table);
}
