/* Pictures, drawn by gnuplot. A plot is one or more panels; a panel holds series, labels and at most one map.
 * All arguments are copied, and no text can act as a gnuplot command. Titles, axes and names are typeset:
 * SO4-2, kg/m3, rho. */
#ifndef CLI_REPORT_PLOT_H
#define CLI_REPORT_PLOT_H

#include "cli/report/plot_parts.h"
#include "text/failure.h"

/* The provenance is the small print: see provenance_line. */
plot *plot_new(const char *title, const char *provenance);
void plot_free(plot *picture);

/* Replaces the title by a user's, which stays as it was typed. "" is none. */
void plot_retitle(plot *picture, const char *title);

/* Starts a panel, to which the calls below add. Give the labels their units. title may be NULL. */
void plot_panel(plot *picture, const char *title, const char *x_label, const char *y_label, unsigned axes);

/* Fixes the panel's axes; NaN leaves an end to the data. */
void plot_range(plot *picture, double x_low, double x_high, double y_low, double y_high);

/* Starts a series, to which plot_point adds. name may be NULL. A point that is not finite breaks the line. */
void plot_series(plot *picture, const char *name, plot_style style);
void plot_point(plot *picture, double x, double y);

/* The same for a name that must stay as it is, such as a sample's. */
void plot_literal_series(plot *picture, const char *name, plot_style style);

/* Starts a series in the colour of the one before, with no entry in the legend: a model through its points.
 */
void plot_series_again(plot *picture, plot_style style);

/* A point with a bar from y - sigma to y + sigma; NaN gives no bar. */
void plot_point_error(plot *picture, double x, double y, double sigma);

/* Starts a series of points whose colour shows a third value, on a scale that the panel's series share. */
void plot_coloured_series(plot *picture, const char *z_label);
void plot_coloured_point(plot *picture, double x, double y, double z);

/* Text at a point, as it is. */
void plot_label(plot *picture, double x, double y, const char *text);

/* A smooth map with contours, through z[i * ny + j] at (x[i], y[j]); NaN is grey. Values may jump at the
 * panel's PLOT_GUIDE. The axes may be uneven and in any order. A change gets a scale that is white at zero.
 */
void plot_map(plot *picture, const char *z_label, bool is_change, const double *x, size_t nx, const double *y,
              size_t ny, const double *z);

/* Checks that the path ends in .png, .svg or .pdf, and keeps its three files from the run's other outputs. */
bool plot_reserve(const char *path, failure *why);

/* Writes the data to PATH.dat and the script to PATH.gp, then draws PATH. Without gnuplot it still succeeds,
 * with *drawn false. */
bool plot_write(const plot *picture, const char *path, bool *drawn, failure *why);

#endif
