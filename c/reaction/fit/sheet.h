/* A CSV file whose columns are known by their headings: in any order and case, under any title lines, with
 * commas, semicolons or tabs, and with either decimal mark. */
#ifndef REACTION_FIT_SHEET_H
#define REACTION_FIT_SHEET_H

#include "reaction/fit/results.h"
#include "text/csv_cell.h"

enum {
    SHEET_MOST_COLUMNS = 8,
    SHEET_MOST_ROWS = 100000
};

/* One way to head a column. A number under it is times scale, plus offset. */
typedef struct {
    const char *heading; /* NULL ends a list */
    int column;
    double scale, offset;
} sheet_heading;

typedef struct {
    const sheet_heading *headings;
    unsigned required;  /* columns, as bits */
    const char *header; /* an example, for messages */
} sheet_form;

typedef struct {
    const text_file *file;
    size_t line; /* of the row, from 1 */
    csv_record record;
    csv_marks marks;
    const sheet_heading *heading[SHEET_MOST_COLUMNS]; /* NULL for a column that the file lacks */
    size_t cell_of[SHEET_MOST_COLUMNS];
} sheet;

/* Calls take for each row, and adds the file and line to its failure. Warns of columns that are not read. */
typedef bool sheet_taker(void *context, const sheet *row, failure *why);
bool supcrtne_sheet_read(const text_file *file, const sheet_form *form, sheet_taker *take, void *context,
                         results *out, failure *why);

/* "" if the row or the file lacks it. */
const char *supcrtne_sheet_text(const sheet *row, int column);

/* NaN if it is missing. */
bool supcrtne_sheet_number(const sheet *row, int column, double *value, failure *why);

/* The entry whose heading has the same letters and digits as the text, in any case; NULL if there is none. */
const sheet_heading *supcrtne_sheet_match(const sheet_heading *headings, const char *text);

#endif
