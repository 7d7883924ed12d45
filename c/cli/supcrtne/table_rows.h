/* A table or a comparison of the library, written as text, CSV or JSON. */
#ifndef CLI_SUPCRTNE_TABLE_ROWS_H
#define CLI_SUPCRTNE_TABLE_ROWS_H

#include "cli/supcrtne/picture.h"

/* Where log K changes most in a comparison. change is NaN if no row has one. */
typedef struct largest_change {
    double change, t_C, P_bar;
    size_t reaction;
} largest_change;

typedef struct table_view {
    supcrtne_table *table; /* from job_table. With a sheet it only names the columns */
    const provenance *models;
    unsigned hidden; /* a bit for each of SUPCRTNE_G ... _CP that is left out */
    picture *drawing;

    /* Only for a comparison: its last line, which the caller frees. */
    char *(*summary)(const job *work, const largest_change *most);
} table_view;

/* Returns an exit status, and has printed any error. */
int table_write_rows(const arguments *args, const job *work, const table_view *view);

#endif
