/* The file that --from names: its rows block by block, and its other columns carried through to a table. */
#ifndef CLI_COMMON_SHEET_H
#define CLI_COMMON_SHEET_H

#include "cli/common/csv.h"
#include "cli/report/table_writer.h"

typedef struct {
    const char *name; /* for messages */
    size_t n_rows;    /* in the whole file */
    csv_table block;  /* the present rows. Its columns' present, given_in and heading hold from the start */

    byte_source source;
    csv_reader *reader;
    table_column *columns;
    char **headers; /* of the carried columns */
} sheet;

/* Checks the whole file, so that no fault is left for later, and prints the remarks. The path and the query's
 * requests must outlast the sheet. Close it either way; all zeros is a closed sheet. */
bool sheet_open(const char *path, const csv_query *query, sheet *samples, failure *why);
void sheet_close(sheet *samples);

/* Puts up to max_rows further rows in the block, and none at the end. It fails only if the file has changed
 * or cannot be read. */
bool sheet_next(sheet *samples, size_t max_rows, failure *why);
bool sheet_rewind(sheet *samples, failure *why);

/* A table's own columns and then the carried ones, which the sheet keeps. A heading that is taken gets _2, _3
 * and so on, with a message. */
const table_column *sheet_columns(sheet *samples, const table_column *own, size_t n_own, size_t *n_all);

/* Writes the carried cells of one row of the block. */
void sheet_carry(const sheet *samples, size_t row, table_writer *table);

#endif
