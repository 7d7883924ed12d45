/* Pictures, drawn by gnuplot. A plot is one or more panels; a panel holds series, labels and at most one map.
 * All arguments are copied, and no text can act as a gnuplot command. */
#ifndef CLI_REPORT_PLOT_H
#define CLI_REPORT_PLOT_H

#include "cli/report/plot_parts.h"
#include "text/failure.h"

/* The subtitle names the models: see provenance_line. */
plot *plot_new(const char *title, const char *subtitle);
void plot_free(plot *picture);

/* Starts a panel, to which the calls below add. Give the labels their units. title may be NULL. */
void plot_panel(plot *picture, const char *title, const char *x_label, const char *y_label, unsigned axes);

/* Fixes the panel's axes; NaN leaves an end to the data. */
void plot_range(plot *picture, double x_low, double x_high, double y_low, double y_high);

/* Starts a series, to which plot_point adds. name may be NULL. A point that is not finite breaks the line. */
void plot_series(plot *picture, const char *name, plot_style style);
void plot_point(plot *picture, double x, double y);

void plot_label(plot *picture, double x, double y, const char *text);

/* Colours a cell round each (x[i], y[j]) by z[i * ny + j]; NaN is grey. The axes may be uneven and in any
 * order. A change gets a scale that is white at zero. */
void plot_map(plot *picture, const char *z_label, bool is_change, const double *x, size_t nx, const double *y,
              size_t ny, const double *z);

/* Checks that the path ends in .png, .svg or .pdf, and keeps its three files from the run's other outputs. */
bool plot_reserve(const char *path, failure *why);

/* Writes the data to PATH.dat and the script to PATH.gp, then draws PATH. Without gnuplot it still succeeds,
 * with *drawn false. */
bool plot_write(const plot *picture, const char *path, bool *drawn, failure *why);

#endif
