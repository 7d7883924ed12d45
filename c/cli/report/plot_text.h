/* Text and numbers as gnuplot reads them. No text can act as a command. */
#ifndef CLI_REPORT_PLOT_TEXT_H
#define CLI_REPORT_PLOT_TEXT_H

#include <stdio.h>

/* The text as it stands, in quotes, for use with noenhanced. */
void plot_put_literal(FILE *script, const char *before, const char *text, const char *after);

/* The text in quotes, with formulas, charges, units and symbols set as in print: SO4-2, kg/m3, rho. */
void plot_put_typeset(FILE *script, const char *before, const char *text, const char *after);

/* An exact path in the script's folder. */
void plot_put_file_name(FILE *script, const char *name, const char *suffix);

/* What is not finite is *, which leaves the end of a range open. */
void plot_put_numbers(FILE *stream, const double *values, size_t n, const char *separator);

/* About how wide the text is, in units of its font's size. */
double plot_text_width(const char *text);

#endif
