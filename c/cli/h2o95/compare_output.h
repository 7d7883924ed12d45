/* A comparison as a table, and as a picture. */
#ifndef CLI_H2O95_COMPARE_OUTPUT_H
#define CLI_H2O95_COMPARE_OUTPUT_H

#include "cli/h2o95/compare_sides.h"
#include "cli/report/plot.h"

/* Returns an exit status, and has printed any error. */
int compare_write_table(const arguments *args, const comparison *sides, const selection *shown);

plot *compare_plot(const comparison *sides, const selection *drawn);

#endif
