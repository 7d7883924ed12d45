/* A table, row by row, with all its headings and cells. */
#ifndef CLI_COMMON_CSV_ROWS_H
#define CLI_COMMON_CSV_ROWS_H

#include "cli/common/csv_header.h"
#include "cli/common/csv_window.h"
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
    csv_window window;
    csv_query query; /* with a request added for each column that has the prefix */
    csv_request *requests;
    csv_header header;
    char *header_text; /* its first line */
    csv_place *places; /* one for each request */

    csv_row_kind kind; /* of the present row */
    size_t line;       /* its line, from 1 */
    csv_record row;    /* its cells, which may be fewer than the headings */

    size_t next;          /* the index of the line to read next */
    csv_marks marks;      /* the caller notes them in a first pass, before it reads numbers */
    bool keeps_valueless; /* a row with other cells than the requested ones is data */
} csv_rows;

/* Finds the header. Close it either way. */
bool csv_rows_open(const byte_source *from, const csv_query *query, csv_rows *rows, failure *why);
void csv_rows_close(csv_rows *rows);

/* Goes back to the first row. */
bool csv_rows_rewind(csv_rows *rows, failure *why);

/* Goes on to the next row, or to CSV_ROW_END. It passes over ruled lines and ordinary comments. */
bool csv_rows_next(csv_rows *rows, failure *why);

/* The present row's cell for a request; "" if it has none. */
const char *csv_rows_cell(const csv_rows *rows, size_t request);

/* Its number, in the quantity's base unit; NaN if it is missing. */
bool csv_rows_number(const csv_rows *rows, size_t request, double *value, failure *why);

#endif
