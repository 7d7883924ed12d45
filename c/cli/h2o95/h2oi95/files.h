/* The four files that H2OI95 writes. */
#ifndef CLI_H2O95_H2OI95_FILES_H
#define CLI_H2O95_H2OI95_FILES_H

#include "cli/h2o95/h2oi95/answer.h"
#include "text/sink.h"

typedef enum {
    H2OI95_MTAB, /* per kilogram */
    H2OI95_CTAB, /* per mole, on the CODATA scale */
    H2OI95_XTAB, /* transport, dielectric, Debye-Hueckel and melting */
    H2OI95_TABLE_COUNT
} h2oi95_table;

void h2oi95_table_begin(sink *out, h2oi95_table table);
void h2oi95_table_row(sink *out, h2oi95_table table, const h2oi95_answer *answer, const h2oi95_row *row);

/* The file named output. */
void h2oi95_output_begin(sink *out, const h2oi95_input *input);
void h2oi95_output_answer(sink *out, const h2oi95_input *input, const h2oi95_answer *answer);
void h2oi95_output_end(sink *out, const h2oi95_input *input);

#endif
