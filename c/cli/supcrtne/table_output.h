/* The two forms of a reaction table. Both return an exit status, and have printed any error. */
#ifndef CLI_SUPCRTNE_TABLE_OUTPUT_H
#define CLI_SUPCRTNE_TABLE_OUTPUT_H

#include "cli/supcrtne/picture.h"
#include "reaction/files/xy_files.h"

/* Text, CSV or JSON. */
int table_write_rows(const arguments *args, const job *work, const thermo_model *model, picture *drawing);

typedef struct tab_target {
    const char *path; /* NULL for standard output */
    xy_format plots;
    const char *prefix;
} tab_target;

/* SUPCRT92's table and plot files. */
int table_write_tab(const tab_target *target, const job *work, const thermo_model *model, picture *drawing);

/* A property's column, in joules or in the unit of --energy, and what its value is divided by. */
table_column table_property_column(const job *work, int property);
double table_property_unit(const job *work, int property);

/* Shows progress now and then. Returns false once a write has failed. */
bool table_keep_going(const job *work, size_t reaction_index, const reaction_row *row, output *out);

#endif
