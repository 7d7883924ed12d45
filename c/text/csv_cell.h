/* What one cell of a table holds: a number with either decimal mark, or a mark for a missing value. */
#ifndef TEXT_CSV_CELL_H
#define TEXT_CSV_CELL_H

#include "text/csv_split.h"

/* Empty, a dash, n.d., a spreadsheet's error value such as #DIV/0!, and the like. */
bool supcrtne_csv_is_missing(const char *cell);

/* With either decimal mark. */
bool supcrtne_csv_is_number(const char *cell);

/* Whether the cell is like 1,500 or 1.500, which may be one and a half or fifteen hundred. */
bool supcrtne_csv_is_doubtful(const char *cell, char mark);

/* What a file shows of its decimal mark. Start with its separator and zeros, and note every row before
 * reading any number. */
typedef struct {
    char separator;
    bool has_comma, has_point; /* some number can only be read with that decimal mark */
} csv_marks;

void supcrtne_csv_note_marks(csv_marks *marks, const csv_record *row);

/* The number in a cell under that heading; NaN if it is missing. It fails, with no place, on other text and
 * on a number that can be read two ways. */
bool supcrtne_csv_value(const csv_marks *marks, const char *cell, const char *heading, double *value,
                        failure *why);

#endif
