/* Named columns from a CSV file as spreadsheets save it: commas, semicolons, tabs or blanks, decimal commas,
 * quotes, a title above the header, any letter case, extra columns, empty rows, # comments. Nothing here
 * opens a file or prints, except csv_read. */
#ifndef CLI_COMMON_CSV_H
#define CLI_COMMON_CSV_H

#include "cli/common/csv_query.h"
#include "text/text_stream.h"

typedef struct {
    bool present;
    unit given_in;
    char *heading;  /* NULL if absent */
    double *values; /* in the quantity's base unit; NaN for an empty cell. NULL if absent, or for CSV_WORDS */
    char **words;   /* for CSV_WORDS: trimmed, and "" for an empty cell. NULL if absent */
} csv_column;

/* A column that goes to the output as text. */
typedef struct {
    char *heading;
    size_t position, width; /* its index in the file, and its widest cell */
} csv_carried;

/* All the rows of a file, or a block of them. */
typedef struct {
    size_t n_rows, n_columns;
    csv_column *columns; /* one for each request, in their order, and then those with the query's prefix */
    size_t *lines;       /* each row's line in the file */
    char **remarks;      /* for the user: what was inferred, and which columns and rows were not read */
    size_t n_remarks, remark_capacity;
    csv_carried *carried;
    size_t n_carried;
    char *texts; /* a row's carried cells follow each other from its start, each with a NUL */
    size_t *text_starts;
    size_t row_capacity, text_capacity;
} csv_table;

typedef struct csv_reader csv_reader;

/* Goes through the whole source once, and describes it in a table that has no rows yet. The header is the
 * line that names the most requested columns; the caller checks which are present. It fails if there is no
 * header or no row, or on a cell that is not a number. A row headed Total or Sum is left out.
 *
 * With carry, every column but those read with a unit is kept as text too. Without it, or with no such
 * column, rows with every requested cell empty are left out. Either way, close the reader and free the table.
 */
bool csv_open(const byte_source *from, const csv_query *query, bool carry, csv_reader **reader,
              csv_table *table, failure *why);
void csv_close(csv_reader *reader);
void csv_free(csv_table *table);

size_t csv_count(const csv_reader *reader);

/* Replaces the table's rows by the next ones: at most max_rows, fewer if they are long, and none at the end.
 */
bool csv_next(csv_reader *reader, size_t max_rows, csv_table *table, failure *why);
bool csv_rewind(csv_reader *reader, failure *why);

/* All rows at once, with nothing carried: from a source, from bytes in memory, or from a file, whose remarks
 * are printed. After a failure *table is empty. */
bool csv_read_all(const byte_source *from, const csv_query *query, csv_table *table, failure *why);
bool csv_parse(const char *name, const void *bytes, size_t size, const csv_query *query, csv_table *table,
               failure *why);
bool csv_read(const char *path, const csv_query *query, csv_table *table, failure *why);

#endif
