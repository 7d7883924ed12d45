/* The input file of H2OI95 (Wolery 2020, LLNL-TR-805304): a preamble, a header line, and a problem a line. */
#ifndef CLI_H2O95_H2OI95_INPUT_FILE_H
#define CLI_H2O95_H2OI95_INPUT_FILE_H

#include "text/text.h"

typedef enum {
    H2OI95_T_RHO,
    H2OI95_T_DELTA,
    H2OI95_T_P,
    H2OI95_T_P_RHOG,
    H2OI95_T_PSAT,
    H2OI95_P_TSAT
} h2oi95_form;

typedef struct {
    h2oi95_form form;
    double number[3]; /* in the order of the header; NaN if missing */
    size_t line;
} h2oi95_problem;

typedef struct {
    const text_file *file; /* borrowed */
    size_t header;         /* the index of the first header line */
    bool show_phi;
    int details; /* 0 to 3 */
    h2oi95_problem *problems;
    size_t n_problems;
} h2oi95_input;

/* After a failure *input is empty. */
bool h2oi95_parse(const text_file *file, h2oi95_input *input, failure *why);
void h2oi95_input_free(h2oi95_input *input);

#endif
