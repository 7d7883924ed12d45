/* Finding the header of a CSV file, its separator, and the requested columns in it. */
#ifndef FORMATS_CSV_HEADER_H
#define FORMATS_CSV_HEADER_H

#include "formats/csv.h"

typedef struct {
    size_t line, n_lines; /* the index of its first line, and how many it takes */
    size_t n_cells;
    char separator;
} csv_header;

/* Sets present and given_in of each request's column, and positions[i] to the cell that holds request i. */
bool csv_find_header(const text_file *file, const csv_request *requests, size_t n_requests,
                     size_t first_choice, csv_header *header, csv_column *columns, size_t *positions,
                     failure *why);

#endif
