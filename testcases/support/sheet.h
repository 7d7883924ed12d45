/* A CSV table for tests: reference data, or a program's output. It is kept apart from the product's own
 * reader, so that a fault there cannot hide itself. Lines that start with # are comments. It lasts until the
 * test ends. */
#ifndef TESTCASES_SHEET_H
#define TESTCASES_SHEET_H

#include <stddef.h>

typedef struct {
    size_t n_rows, n_columns; /* the header is not counted as a row */
    char **header;
    char **cells;
} sheet;

sheet sheet_parse(const char *text, char separator);

/* A comma-separated file. If it cannot be read, the test fails and the sheet is empty. */
sheet sheet_read(const char *path);

/* What a program prints for these arguments with --format csv. The test fails unless its status is 0. */
sheet sheet_from(const char *program, const char *arguments);

/* If there is no such row or column, the test fails and the cell is empty. An empty cell's number is NaN. */
const char *sheet_text(const sheet *table, size_t row, const char *column);
double sheet_number(const sheet *table, size_t row, const char *column);

#endif
