/* A table with fixed columns, worked out an input at a time. In the text form, a column whose header ends in
 * _K or _MPa is shown in the user's own unit. */
#ifndef CLI_H2O95_LISTING_H
#define CLI_H2O95_LISTING_H

#include "cli/h2o95/states.h"
#include "cli/report/plot.h"

#define LISTING_COLUMNS(array) .columns = (array), .n_columns = sizeof(array) / sizeof((array)[0])

/* clang-format off */
#define LISTING_NOTE {.header = "note", .style = COLUMN_WORDS}
/* clang-format on */

typedef struct listing listing;

/* The next cell, given in the unit of its header. */
void listing_number(listing *rows, double value);
void listing_text(listing *rows, const char *text);

/* Writes the row or rows of one input. False if it could not be computed. */
typedef bool (*listing_writer)(listing *rows, const h2o95_options *options, const void *inputs, size_t index);

typedef plot *(*listing_drawer)(const h2o95_options *options, const void *inputs, const provenance *models);

typedef struct {
    const table_column *columns;
    size_t n_columns;
    listing_writer write;
    listing_drawer draw; /* for --plot; may be NULL */
    const void *inputs;
    size_t n_inputs;
    state_sheet
        *sheet; /* whose other columns are carried, or NULL. Each row has an equal share of the inputs */
    unit T_unit, P_unit;
    provenance models;
} listing_plan;

/* Returns an exit status, and has printed any error. */
int listing_write(const arguments *args, const listing_plan *plan);

/* The same, with a set of states as the inputs and for the units. */
int listing_write_states(const arguments *args, listing_plan plan, const asked_states *set);

/* "T (C)", for the axis of a plot. */
enum {
    AXIS_LABEL_SIZE = 32
};
const char *listing_axis(const char *symbol, unit shown_in, char label[AXIS_LABEL_SIZE]);

/* "Ih" to "VII" for an H2O95_ICE_ value; "" for anything else. */
const char *listing_ice_name(int ice);

#endif
