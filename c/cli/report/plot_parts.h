/* What a plot is made of, for the files that build, write and draw it. */
#ifndef CLI_REPORT_PLOT_PARTS_H
#define CLI_REPORT_PLOT_PARTS_H

#include <stdbool.h>
#include <stdio.h>

typedef struct plot plot;

/* Bits for plot_panel. */
enum {
    PLOT_LOG_X = 1,
    PLOT_LOG_Y = 2
};

typedef enum {
    PLOT_LINE, /* with a mark at any point that has no neighbour */
    PLOT_DASHED,
    PLOT_POINTS,
    PLOT_LINE_POINTS,
    PLOT_GUIDE /* a black line, such as the saturation curve, that does not widen the axes */
} plot_style;

typedef struct {
    double x, y;
} plot_xy;

typedef struct {
    char *name;
    plot_style style;
    plot_xy *points;
    size_t n, capacity;
} plot_curve;

typedef struct {
    plot_xy at;
    char *text;
} plot_text;

/* A cell of a map: its edges, and its value. */
typedef struct {
    double x_low, x_high, y_low, y_high, z;
} plot_cell;

typedef struct {
    char *title, *x_label, *y_label, *z_label;
    unsigned axes;
    plot_xy low, high;
    plot_curve *curves;
    size_t n_curves, curve_capacity;
    plot_text *labels;
    size_t n_labels, label_capacity;
    plot_cell *cells;
    size_t n_cells;
    bool is_change;
} plot_frame;

struct plot {
    char *title, *subtitle;
    plot_frame *panels;
    size_t n_panels, capacity;
};

/* Writes the script and the data that it reads. name is the picture's, without its directory. */
void plot_write_script(const plot *picture, const char *name, FILE *script, FILE *data);

#endif
