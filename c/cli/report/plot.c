/* Putting a plot together. */
#include "cli/report/plot.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>

/* A picture has no room for more states along an axis, so a finer map is sampled. */
enum {
    MAX_STATES_ACROSS = 400
};

static char *copy_or_empty(const char *text)
{
    return copy_text(text ? text : "");
}

plot *plot_new(const char *title, const char *provenance)
{
    plot *picture = allocate(1, sizeof *picture);
    picture->title = copy_or_empty(title);
    picture->provenance = copy_or_empty(provenance);
    return picture;
}

void plot_retitle(plot *picture, const char *title)
{
    free(picture->title);
    picture->title = copy_text(title);
    picture->title_is_literal = true;
}

static void free_panel(plot_frame *panel)
{
    for (size_t i = 0; i < panel->n_curves; i++) {
        free(panel->curves[i].name);
        free(panel->curves[i].points);
    }
    for (size_t i = 0; i < panel->n_labels; i++)
        free(panel->labels[i].text);
    free(panel->title);
    free(panel->x_label);
    free(panel->y_label);
    free(panel->z_label);
    free(panel->curves);
    free(panel->labels);
    free(panel->x);
    free(panel->y);
    free(panel->z);
}

void plot_free(plot *picture)
{
    if (!picture)
        return;
    for (size_t i = 0; i < picture->n_panels; i++)
        free_panel(&picture->panels[i]);
    free(picture->panels);
    free(picture->title);
    free(picture->provenance);
    free(picture);
}

void plot_panel(plot *picture, const char *title, const char *x_label, const char *y_label, unsigned axes)
{
    picture->panels = grow(picture->panels, &picture->capacity, picture->n_panels + 1, sizeof(plot_frame));
    picture->panels[picture->n_panels++] = (plot_frame){.title = copy_or_empty(title),
                                                        .x_label = copy_or_empty(x_label),
                                                        .y_label = copy_or_empty(y_label),
                                                        .axes = axes,
                                                        .low = {NAN, NAN, NAN},
                                                        .high = {NAN, NAN, NAN}};
}

static plot_frame *last_panel(plot *picture)
{
    if (!picture->n_panels)
        plot_panel(picture, NULL, NULL, NULL, 0);
    return &picture->panels[picture->n_panels - 1];
}

void plot_range(plot *picture, double x_low, double x_high, double y_low, double y_high)
{
    plot_frame *panel = last_panel(picture);
    panel->low = (plot_xy){x_low, y_low, NAN};
    panel->high = (plot_xy){x_high, y_high, NAN};
}

static void add_series(plot *picture, const char *name, plot_style style, bool is_literal)
{
    plot_frame *panel = last_panel(picture);
    panel->curves = grow(panel->curves, &panel->curve_capacity, panel->n_curves + 1, sizeof(plot_curve));
    panel->curves[panel->n_curves++] = (plot_curve){
        .name = copy_or_empty(name), .is_literal = is_literal, .style = style, .colour = panel->n_colours};
    panel->n_colours += style != PLOT_GUIDE;
}

void plot_series(plot *picture, const char *name, plot_style style)
{
    add_series(picture, name, style, false);
}

void plot_literal_series(plot *picture, const char *name, plot_style style)
{
    add_series(picture, name, style, true);
}

void plot_series_again(plot *picture, plot_style style)
{
    plot_frame *panel = last_panel(picture);
    panel->n_colours -= panel->n_colours && style != PLOT_GUIDE;
    plot_series(picture, NULL, style);
}

void plot_coloured_series(plot *picture, const char *z_label)
{
    plot_series(picture, NULL, PLOT_COLOURED);
    plot_frame *panel = last_panel(picture);
    free(panel->z_label);
    panel->z_label = copy_or_empty(z_label);
}

void plot_point_error(plot *picture, double x, double y, double sigma)
{
    plot_frame *panel = last_panel(picture);
    if (!panel->n_curves)
        plot_series(picture, NULL, PLOT_LINE);
    if (((panel->axes & PLOT_LOG_X) && x <= 0) || ((panel->axes & PLOT_LOG_Y) && y <= 0) || !isfinite(x) ||
        !isfinite(y))
        x = y = NAN;
    plot_curve *curve = &panel->curves[panel->n_curves - 1];
    curve->points = grow(curve->points, &curve->capacity, curve->n + 1, sizeof(plot_xy));
    curve->points[curve->n++] = (plot_xy){x, y, isfinite(sigma) ? sigma : NAN};
}

void plot_point(plot *picture, double x, double y)
{
    plot_point_error(picture, x, y, NAN);
}

void plot_coloured_point(plot *picture, double x, double y, double z)
{
    if (isfinite(y) && isfinite(z))
        plot_point_error(picture, x, y, z);
}

void plot_label(plot *picture, double x, double y, const char *text)
{
    if (!isfinite(x) || !isfinite(y))
        return;
    plot_frame *panel = last_panel(picture);
    panel->labels = grow(panel->labels, &panel->label_capacity, panel->n_labels + 1, sizeof(plot_text));
    panel->labels[panel->n_labels++] = (plot_text){{x, y, NAN}, copy_or_empty(text)};
}

typedef struct {
    double value;
    size_t index;
} node;

static int by_value(const void *a, const void *b)
{
    double first = ((const node *)a)->value, second = ((const node *)b)->value;
    return (first > second) - (first < second);
}

/* The distinct values that the axis can show, rising. */
static node *make_nodes(const double *values, size_t *n, bool logarithmic)
{
    node *nodes = allocate(*n, sizeof *nodes);
    size_t usable = 0, distinct = 0;
    for (size_t i = 0; i < *n; i++)
        if (isfinite(values[i]) && (!logarithmic || values[i] > 0))
            nodes[usable++] = (node){values[i], i};
    qsort(nodes, usable, sizeof *nodes, by_value);
    for (size_t i = 0; i < usable; i++)
        if (!distinct || nodes[i].value != nodes[distinct - 1].value)
            nodes[distinct++] = nodes[i];
    *n = distinct < MAX_STATES_ACROSS ? distinct : MAX_STATES_ACROSS;
    for (size_t i = 1; i < *n; i++)
        nodes[i] = nodes[i * (distinct - 1) / (*n - 1)];
    return nodes;
}

static double *make_axis(const node *nodes, size_t n, double *low, double *high)
{
    double *values = allocate(n, sizeof *values);
    for (size_t i = 0; i < n; i++)
        values[i] = nodes[i].value;
    if (n) {
        double margin = n > 1 ? 0 : 0.01 * fabs(values[0]) + !values[0];
        *low = values[0] - margin;
        *high = values[n - 1] + margin;
    }
    return values;
}

void plot_map(plot *picture, const char *z_label, bool is_change, const double *x, size_t nx, const double *y,
              size_t ny, const double *z)
{
    plot_frame *panel = last_panel(picture);
    size_t across = nx, up = ny;
    node *columns = make_nodes(x, &across, panel->axes & PLOT_LOG_X);
    node *rows = make_nodes(y, &up, panel->axes & PLOT_LOG_Y);
    free(panel->z_label);
    panel->z_label = copy_or_empty(z_label);
    panel->is_change = is_change;
    panel->x = make_axis(columns, panel->nx = across, &panel->low.x, &panel->high.x);
    panel->y = make_axis(rows, panel->ny = up, &panel->low.y, &panel->high.y);
    panel->z = allocate(across * up, sizeof *panel->z);
    for (size_t i = 0; i < across; i++)
        for (size_t j = 0; j < up; j++)
            panel->z[i * up + j] = z[columns[i].index * ny + rows[j].index];
    free(columns);
    free(rows);
}
