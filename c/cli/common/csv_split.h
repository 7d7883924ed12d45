/* Cutting the records of a CSV file into cells. */
#ifndef CLI_COMMON_CSV_SPLIT_H
#define CLI_COMMON_CSV_SPLIT_H

#include "text/text.h"

/* Start with all zeros, and use again for each record. */
typedef struct {
    char **cells; /* unquoted and trimmed */
    size_t n_cells;
    size_t n_lines; /* that the record took */
    bool unclosed;  /* a quote was still open at its end */
    char *storage;
    size_t cell_capacity, storage_capacity;
} csv_record;

/* Splits the record that starts at line index first, and takes at most max_lines lines. */
void csv_split(const text_file *file, size_t first, size_t max_lines, char separator, csv_record *record);
void csv_record_free(csv_record *record);

/* The length of the #, %, ! or // that starts a line, with any blanks before it; 0 if there is none. */
size_t csv_comment_mark(const char *line);

/* Whether a line only rules the table: ------, ======, |---|---|, or Markdown's ```. */
bool csv_is_rule(const char *line);

/* The index of the first line from this one on that is not blank, a rule or plainly a comment. */
size_t csv_next_filled(const text_file *file, size_t line);

/* Whether the rows from this line on start with numbers that count up by one. */
bool csv_rows_are_numbered(const text_file *file, size_t line);

#endif
