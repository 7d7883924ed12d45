/* One panel of a script: its axes, its colours, and the plot command with the data that it reads. */
#ifndef CLI_REPORT_PLOT_PANEL_H
#define CLI_REPORT_PLOT_PANEL_H

#include "cli/report/plot_parts.h"

typedef struct {
    FILE *script, *data;
    size_t n_blocks; /* of the data, so far */
    bool plotting;   /* a plot command is open */
} plot_writer;

/* The frame of the axes, in points from the picture's lower left corner. */
typedef struct {
    double left, right, bottom, top;
} plot_box;

/* A panel with a colour scale needs this many points to the right of its frame. */
enum {
    PLOT_SCALE_WIDTH = 66
};

void plot_put_panel(plot_writer *to, const plot_frame *panel, plot_box box);

#endif
