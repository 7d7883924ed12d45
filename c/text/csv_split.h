/* Cutting the records of a CSV file into cells. */
#ifndef TEXT_CSV_SPLIT_H
#define TEXT_CSV_SPLIT_H

#include "text/text.h"

enum {
    CSV_MAX_RECORD_LINES = 1000
};

/* Start with all zeros, and use again for each record. */
typedef struct {
    char **cells; /* unquoted and trimmed */
    size_t n_cells;
    size_t n_lines; /* that the record took */
    bool unclosed;  /* a quote was still open at its end */
    char *storage;
    size_t cell_capacity, storage_capacity;
} csv_record;

/* The cells up to the last that holds something. */
static inline size_t csv_filled_cells(const csv_record *record)
{
    size_t n = record->n_cells;
    while (n > 0 && !*record->cells[n - 1])
        n--;
    return n;
}

/* The comma, semicolon or tab that parts the headings of this line. */
char supcrtne_csv_separator(const char *header);

/* Splits the record that starts at line index first, and takes at most max_lines lines. False if memory runs
 * out. Free the record either way. */
bool supcrtne_csv_split(const text_file *file, size_t first, size_t max_lines, char separator,
                        csv_record *record);
void supcrtne_csv_record_free(csv_record *record);

#endif
