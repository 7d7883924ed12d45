/* Cutting the records of a CSV file into cells. */
#ifndef FORMATS_CSV_SPLIT_H
#define FORMATS_CSV_SPLIT_H

#include "formats/text.h"

/* Start with all zeros, and use again for each record. */
typedef struct {
    char **cells; /* unquoted and trimmed */
    size_t n_cells;
    size_t n_lines; /* that the record took */
    bool unclosed;  /* a quote was still open at its end */
    char *storage;
    size_t cell_capacity, storage_capacity;
} csv_record;

/* Splits the record that starts at line index first, and takes at most max_lines lines. The separator ' '
 * stands for any run of spaces and tabs. */
void csv_split(const text_file *file, size_t first, size_t max_lines, char separator, csv_record *record);
void csv_record_free(csv_record *record);

#endif
