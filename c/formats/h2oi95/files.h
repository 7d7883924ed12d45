/* The four files that H2OI95 writes. */
#ifndef FORMATS_H2OI95_FILES_H
#define FORMATS_H2OI95_FILES_H

#include "formats/h2oi95/answer.h"

#include <stdio.h>

typedef enum {
    H2OI95_MTAB, /* per kilogram */
    H2OI95_CTAB, /* per mole, on the CODATA scale */
    H2OI95_XTAB, /* transport, dielectric, Debye-Hueckel and melting */
    H2OI95_TABLE_COUNT
} h2oi95_table;

void h2oi95_table_begin(FILE *stream, h2oi95_table table);
void h2oi95_table_row(FILE *stream, h2oi95_table table, const h2oi95_answer *answer, const h2oi95_row *row);

/* The file named output. */
void h2oi95_listing_begin(FILE *stream, const h2oi95_input *input);
void h2oi95_listing_answer(FILE *stream, const h2oi95_input *input, const h2oi95_answer *answer);
void h2oi95_listing_end(FILE *stream, const h2oi95_input *input);

#endif
