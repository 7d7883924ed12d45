/* What one cell of a table holds: a number with either decimal mark, or a mark for a missing value. */
#ifndef CLI_COMMON_CSV_CELL_H
#define CLI_COMMON_CSV_CELL_H

#include <stdbool.h>

/* Empty, a dash, n.d., a spreadsheet's error value such as #DIV/0!, and the like. */
bool csv_cell_is_missing(const char *cell);

/* decimal_mark is '.' or ','. The other one, a blank or an apostrophe may separate thousands. */
bool csv_cell_number(const char *cell, char decimal_mark, double *value);

/* With either decimal mark. */
bool csv_cell_is_number(const char *cell);

/* Whether the cell is like 1,500 or 1.500, which may be one and a half or fifteen hundred. */
bool csv_cell_is_doubtful(const char *cell, char mark);

#endif
