/* Lines of fixed columns, with numbers as Fortran prints them. Columns count from 1. */
#ifndef TEXT_FIELDS_H
#define TEXT_FIELDS_H

#include "text/sink.h"

/* Text padded with blanks to width characters. It is never cut. */
void supcrtne_field_text(sink *out, const char *text, size_t width);

/* A number in the form 0.1234E+03, set to the right of width columns. */
void supcrtne_field_exponent(sink *out, double value, int width, int digits);

enum {
    FIELD_LINE_SIZE = 192,
    FIELD_MOST_NUMBERS = 8
};

/* Start it with supcrtne_line_clear. Fields are put from left to right, and blanks fill the gaps. */
typedef struct field_line {
    size_t length;
    char text[FIELD_LINE_SIZE];
} field_line;

void supcrtne_line_clear(field_line *line);

/* As Fortran's F form, in the width columns that end at column last: 0 decimals end in a point, and a number
 * that is too wide is asterisks. */
void supcrtne_line_number(field_line *line, size_t last, size_t width, int decimals, double value);

typedef struct field_form {
    size_t last, width;
    int decimals;
} field_form;

/* The same for up to FIELD_MOST_NUMBERS at once, which is faster. */
void supcrtne_line_numbers(field_line *line, size_t n, const field_form *forms, const double *values);

/* As supcrtne_line_number, but a number that is too wide first gives up decimals. */
void supcrtne_line_fitted(field_line *line, size_t last, size_t width, int decimals, double value);

/* A fixed phrase. */
void supcrtne_line_words(field_line *line, size_t first, const char *words);

/* Writes the line from column first on, and does not end it. */
void supcrtne_line_write(const field_line *line, size_t first, sink *out);

#endif
