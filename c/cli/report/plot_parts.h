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

enum {
    PLOT_DPI = 300
};

typedef enum {
    PLOT_LINE, /* with a mark at any point that has no neighbour */
    PLOT_DASHED,
    PLOT_POINTS,
    PLOT_LINE_POINTS,
    PLOT_COLOURED, /* see plot_coloured_series */
    PLOT_GUIDE     /* a black line, such as the saturation curve, that does not widen the axes */
} plot_style;

typedef struct {
    double x, y;
    double z; /* of a series' point: its uncertainty, or what its colour shows; or NaN */
} plot_xy;

typedef struct {
    char *name;
    bool is_literal; /* the name is not typeset */
    plot_style style;
    size_t colour;
    plot_xy *points;
    size_t n, capacity;
} plot_curve;

typedef struct {
    plot_xy at;
    char *text;
} plot_text;

typedef struct {
    char *title, *x_label, *y_label, *z_label; /* the last is NULL without a colour scale */
    unsigned axes;
    plot_xy low, high;
    plot_curve *curves;
    size_t n_curves, curve_capacity, n_colours;
    plot_text *labels;
    size_t n_labels, label_capacity;
    double *x, *y, *z; /* a map: its axes, rising, and z[i * ny + j] */
    size_t nx, ny;
    bool is_change;
} plot_frame;

struct plot {
    char *title, *provenance;
    bool title_is_literal;
    plot_frame *panels;
    size_t n_panels, capacity;
};

/* Writes the script and the data that it reads. name is the picture's, without its directory. */
void plot_write_script(const plot *picture, const char *name, FILE *script, FILE *data);

#endif
