/* What a job finds: named tables of numbers and texts, warnings, and the text of a database. All zeros is
 * empty. If memory runs out, later additions do nothing, so one check at the end is enough. */
#ifndef REACTION_FIT_RESULTS_H
#define REACTION_FIT_RESULTS_H

#include "text/sink.h"

enum {
    RESULTS_MOST_TABLES = 6
};

typedef struct {
    double number; /* NaN for a text */
    size_t text;   /* its place in results.texts, from 1; 0 for a number */
} result_cell;

/* The cells run row by row, and the first row holds the headings. */
typedef struct {
    const char *name;
    result_cell *cells;
    size_t n_columns, n_cells, capacity;
} result_table;

typedef struct {
    result_table tables[RESULTS_MOST_TABLES];
    int n_tables;
    sink texts;
    sink warnings; /* one a line */
    sink file;
    bool file_is_overlay; /* it holds only what changed */
    bool failed;
} results;

/* Starts a table, to which the two below add cells. name is a literal, and commas part the headings. */
void supcrtne_results_table(results *out, const char *name, const char *headings);
void supcrtne_results_number(results *out, double number);
void supcrtne_results_text(results *out, const char *text);

void supcrtne_results_warn(results *out, const char *format, ...) __attribute__((format(printf, 2, 3)));

bool supcrtne_results_are_whole(const results *out);
void supcrtne_results_clear(results *out);

/* NULL for a number. */
const char *supcrtne_results_text_of(const results *out, result_cell cell);

#endif
