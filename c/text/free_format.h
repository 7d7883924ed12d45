/* Numbers as Fortran reads them in free format: separated by blanks or commas, and running on over lines. */
#ifndef TEXT_FREE_FORMAT_H
#define TEXT_FREE_FORMAT_H

#include "text/text.h"

/* Lines, from a file or from whatever fetch reads. */
typedef struct line_source {
    const char *name;
    size_t line; /* how many have been taken */
    const char *last;
    bool repeat; /* supcrtne_line_back was called */
    const text_file *file;
    const char *(*fetch)(struct line_source *self); /* used if file is NULL */
} line_source;

/* The next line, or NULL at the end. */
const char *supcrtne_line_next(line_source *source);

/* Makes supcrtne_line_next give the same line once more. */
void supcrtne_line_back(line_source *source);

/* Reads up to n numbers from the start of a text, and returns how many there were. *rest is what follows. */
size_t supcrtne_free_format_scan(const char *text, double *values, size_t n, const char **rest);

/* Whether a text starts with n whole numbers, none negative. */
bool supcrtne_free_format_counts(const char *text, long *counts, size_t n);

/* Reads n numbers, starting on a new line, and ignores the rest of the last line. what names them in a
 * failure. */
bool supcrtne_free_format_read(line_source *source, double *values, size_t n, const char *what, failure *why);

#endif
