/* Tables whose cells are parted by blanks. A heading or a cell may then hold a blank itself, and an empty
 * cell shows only by its place, so a row is read by where its words stand as well as by their number. */
#ifndef CLI_COMMON_CSV_BLANKS_H
#define CLI_COMMON_CSV_BLANKS_H

#include "cli/common/csv_lines.h"

/* A word, or several, of a line. */
typedef struct {
    size_t start, end;  /* in bytes */
    size_t left, right; /* in characters, with a tab stop every eight */
    bool after_gap;     /* a tab, or two blanks or more, part it from the word before */
} csv_span;

/* Start with all zeros. */
typedef struct {
    csv_span *headings, *words, *cells; /* the last two are room for the present row */
    size_t n_headings, n_words, heading_capacity, word_capacity, cell_capacity;
    bool needs_alignment; /* the number of a row's words does not place them */
    bool ragged;          /* some rows do not stand under the headings */
} csv_layout;

/* Finds the headings of the line with that index, as the next n_rows rows bear them out. */
void csv_layout_find(const text_file *file, size_t line, size_t n_rows, csv_layout *layout,
                     csv_record *headings);

/* Gives the row one cell for each heading. False if there is no telling which word is under which. */
bool csv_layout_cut(csv_layout *layout, const char *line, csv_record *row);

/* Whether that row has nothing under a heading, but a value under a word that may be part of the heading. */
bool csv_layout_may_hide(const csv_layout *layout, size_t heading);

void csv_layout_free(csv_layout *layout);

#endif
