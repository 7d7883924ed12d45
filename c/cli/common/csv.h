/* Named columns from a CSV file as spreadsheets save it: commas, semicolons, tabs or blanks, decimal commas,
 * quotes, a title above the header, any letter case, extra columns, empty rows, # comments. */
#ifndef CLI_COMMON_CSV_H
#define CLI_COMMON_CSV_H

#include "cli/common/csv_query.h"
#include "text/text.h"

typedef struct {
    bool present;
    unit given_in;
    double *values; /* in K, MPa or kg/m3; NaN for an empty cell. NULL if absent, or for CSV_WORDS */
    char **words;   /* for CSV_WORDS: trimmed, and "" for an empty cell. NULL if absent */
} csv_column;

typedef struct {
    size_t n_rows, n_columns;
    csv_column *columns; /* one for each request, in their order */
    size_t *lines;       /* each row's line in the file */
    char **remarks;      /* for the user: what was inferred, and which columns and rows were not read */
    size_t n_remarks, remark_capacity;
} csv_table;

/* The header is the line that names the most requested columns; the caller checks which are present. It fails
 * if there is no header or no row, or on a cell that is not a number. Rows with every requested cell empty,
 * and a row headed Total or Sum, are left out. After a failure *table is empty. csv_rows.h gives a table row
 * by row instead, with all its cells. */
bool csv_parse(const text_file *file, const csv_query *query, csv_table *table, failure *why);

/* The same from a file, such as --from names. It also prints the remarks. */
bool csv_read(const char *path, const csv_query *query, csv_table *table, failure *why);

void csv_free(csv_table *table);

#endif
