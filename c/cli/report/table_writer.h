/* A table written row by row, as text, CSV or JSON. Memory does not grow with the rows. */
#ifndef CLI_REPORT_TABLE_WRITER_H
#define CLI_REPORT_TABLE_WRITER_H

#include "cli/report/provenance.h"
#include "cli/report/table_column.h"

#include <stdbool.h>
#include <stdio.h>

typedef enum {
    TABLE_TEXT,
    TABLE_CSV,
    TABLE_JSON,
    TABLE_TAB /* SUPCRT92's layout: a choice of --format, but written elsewhere */
} table_format;

typedef struct table_writer table_writer;

/* The columns are borrowed until table_end. Text starts with the models' line and JSON holds the models; CSV
 * stays a plain table (cli/common/report.h sends its models to standard error). */
table_writer *table_begin(FILE *stream, table_format format, const table_column *columns, size_t n_columns,
                          const provenance *models);

/* The next cell; the row ends by itself after its last one. NaN, NULL and "" are an empty cell, which is null
 * in JSON. Infinity is inf, a string in JSON. Text that a spreadsheet would run gets a leading ' in CSV. */
void table_number(table_writer *table, double value);
void table_text(table_writer *table, const char *text);

/* A line between rows, in the text form only. */
void table_remark(table_writer *table, const char *text);

/* Rows of CSV or JSON can be laid out ahead of their turn, by other threads. A part takes cells as the table
 * does, and keeps their text until it is added. It may then be begun again. *part is NULL the first time. */
void table_part_begin(table_writer **part, const table_writer *table, size_t first_row);
void table_add_part(table_writer *table, table_writer *part);
void table_part_free(table_writer *part);

/* Ends the table and frees the writer. The stream stays open. */
void table_end(table_writer *table);

#endif
