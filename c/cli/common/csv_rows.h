/* A table, row by row, with all its headings and cells. */
#ifndef CLI_COMMON_CSV_ROWS_H
#define CLI_COMMON_CSV_ROWS_H

#include "cli/common/csv_header.h"
#include "text/csv_cell.h"

typedef enum {
    CSV_ROW_DATA,
    CSV_ROW_TOTAL,     /* headed Total or Sum */
    CSV_ROW_COMMENT,   /* a comment that reads like a row */
    CSV_ROW_NO_VALUES, /* nothing in any requested column */
    CSV_ROW_HEADER,    /* the header again, as where files were joined */
    CSV_ROW_EMPTY,
    CSV_ROW_END
} csv_row_kind;

typedef struct {
    const text_file *file;
    const csv_query *query;
    csv_header header;
    csv_place *places; /* one for each request */

    csv_row_kind kind; /* of the present row */
    size_t line;       /* its line, from 1 */
    csv_record row;    /* its cells, which may be fewer than the headings */

    size_t next; /* the index of the line to read next */
    csv_marks marks;
} csv_rows;

/* The file and the query must outlast *rows. Close it either way. */
bool csv_rows_open(const text_file *file, const csv_query *query, csv_rows *rows, failure *why);
void csv_rows_close(csv_rows *rows);

/* Goes on to the next row, or to CSV_ROW_END. It passes over ruled lines and ordinary comments. */
bool csv_rows_next(csv_rows *rows, failure *why);

/* The present row's cell for a request; "" if it has none. */
const char *csv_rows_cell(const csv_rows *rows, size_t request);

/* Its number, in K, MPa or kg/m3; NaN if it is missing. */
bool csv_rows_number(const csv_rows *rows, size_t request, double *value, failure *why);

#endif
