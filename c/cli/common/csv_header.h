/* Finding the header of a table, its separator, and the requested columns in it. */
#ifndef CLI_COMMON_CSV_HEADER_H
#define CLI_COMMON_CSV_HEADER_H

#include "cli/common/csv_blanks.h"
#include "cli/common/csv_heading.h"

typedef struct {
    size_t line, n_lines; /* the index of its first line, and how many it takes */
    char separator;       /* ' ' for blanks, which go by the layout */
    csv_layout layout;
    char **headings; /* of all columns, each with the unit that stands under it */
    size_t n_headings;
} csv_header;

/* Where a requested column is. */
typedef struct {
    size_t position;
    heading_match match; /* not readable if the column is absent, or was not needed */
} csv_place;

/* Sets one place for each request. Free the header either way. */
bool csv_find_header(const text_file *file, const csv_query *query, csv_header *header, csv_place *places,
                     failure *why);
void csv_header_free(csv_header *header);

/* Cuts the row that starts at a line's index. False if its cells cannot be put under the headings. */
bool csv_cut_row(const text_file *file, csv_header *header, size_t line, csv_record *row);

#endif
