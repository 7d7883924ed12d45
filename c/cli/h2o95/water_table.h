/* What `state` and `sat` have in common, which is nearly everything: the table of one model's properties. */
#ifndef CLI_H2O95_WATER_TABLE_H
#define CLI_H2O95_WATER_TABLE_H

#include "cli/h2o95/states.h"

/* The properties that are shown without --props. CSV and JSON have them all. */
typedef struct {
    const char *one_state, *many_states, *drawn;
} usual_properties;

typedef struct {
    bool saturated;                /* a row holds the saturated phases side by side */
    usual_properties water, other; /* for water, and for the other fluids */
} water_table_form;

/* Does the whole subcommand, and returns its exit status. */
int water_table_run(const arguments *args, const water_table_form *form);

/* The column of H2O95_T, H2O95_P or another input. The text form shows it in the user's unit. */
table_column water_table_input_column(const asked_states *set, int id);

#endif
