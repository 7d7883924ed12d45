/* The kinds of line in a table: records, comments and rules. */
#ifndef CLI_COMMON_CSV_LINES_H
#define CLI_COMMON_CSV_LINES_H

#include "text/csv_split.h"

/* supcrtne_csv_split, which cannot fail here. */
void csv_split(const text_file *file, size_t first, size_t max_lines, char separator, csv_record *record);

/* The length of the #, %, ! or // that starts a line, with any blanks before it; 0 if there is none. */
size_t csv_comment_mark(const char *line);

/* Whether a line only rules the table: ------, ======, |---|---|, or Markdown's ```. */
bool csv_is_rule(const char *line);

/* The index of the first line from this one on that is not blank, a rule or plainly a comment. */
size_t csv_next_filled(const text_file *file, size_t line);

/* Whether the rows from this line on start with numbers that count up by one. */
bool csv_rows_are_numbered(const text_file *file, size_t line);

#endif
