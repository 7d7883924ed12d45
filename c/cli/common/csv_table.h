/* What is read from a CSV file. */
#ifndef CLI_COMMON_CSV_TABLE_H
#define CLI_COMMON_CSV_TABLE_H

#include "cli/common/units.h"

#include <stddef.h>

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

#endif
