/* A subcommand's result: a table where -o and --format say, and a picture where --plot says. */
#ifndef CLI_COMMON_REPORT_H
#define CLI_COMMON_REPORT_H

#include "cli/common/command.h"
#include "cli/common/units.h"
#include "cli/report/plot.h"
#include "cli/system/output.h"

typedef struct {
    output *out;
    table_writer *table;
} report;

/* Opens the output and starts the table; for CSV, the models go to standard error. Read the inputs first.
 * Returns an exit status, and has printed any error. */
int report_begin(report *result, const arguments *args, const table_column *columns, size_t n_columns,
                 const provenance *models);

/* Ends the table and puts the file in place. Returns an exit status, and has printed any error. */
int report_end(report *result);

/* Instead of report_end, after a failure. */
void report_discard(report *result);

/* plot_new, with the models in small print. */
plot *report_new_plot(const char *title, const provenance *models);

/* A unit as a picture shows it. */
const char *report_unit(unit which);

/* Adds the saturation curve, if the model has one, to a panel of pressure against temperature. */
void report_saturation_curve(plot *picture, const h2o95_options *options, unit T_unit, unit P_unit);

/* Writes the picture to args->plot_path, with any --title, says so if gnuplot is missing, and frees the
 * picture. NULL is nothing to do. Returns an exit status, and has printed any error. */
int report_plot(const arguments *args, plot *picture);

#endif
