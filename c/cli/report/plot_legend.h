/* How each series looks, and the legend that says so. */
#ifndef CLI_REPORT_PLOT_LEGEND_H
#define CLI_REPORT_PLOT_LEGEND_H

#include "cli/report/plot_parts.h"

#define PLOT_NO_VALUE_COLOUR "#b8b8b8"

/* In points. */
enum {
    PLOT_FONT = 9,
    PLOT_SMALL_FONT = 8,
    PLOT_LEGEND_ROW = 12
};

/* gnuplot's words for a series' line and for its marks; the colour serves both. */
void plot_put_line_look(FILE *script, const plot_curve *curve);
void plot_put_mark_look(FILE *script, const plot_curve *curve);
void plot_put_colour(FILE *script, const plot_curve *curve);

bool plot_same_legend(const plot_frame *a, const plot_frame *b);

/* The rows that a panel's legend takes in that width. */
size_t plot_legend_rows(const plot_frame *panel, double width);

/* Draws it with the next plot command, centred in that width. Places are in points from the lower left. */
void plot_put_legend(FILE *script, const plot_frame *panel, double left, double top, double width);

#endif
