/* Putting a plot together. */
#include "cli/report/plot.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>

/* A picture has no room for more cells along an axis, so a finer map is sampled. */
enum {
    MAX_CELLS_ACROSS = 400
};

static char *copy_or_empty(const char *text)
{
    return copy_text(text ? text : "");
}

plot *plot_new(const char *title, const char *subtitle)
{
    plot *picture = allocate(1, sizeof *picture);
    picture->title = copy_or_empty(title);
    picture->subtitle = copy_or_empty(subtitle);
    return picture;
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
    free(panel->cells);
}

void plot_free(plot *picture)
{
    if (!picture)
        return;
    for (size_t i = 0; i < picture->n_panels; i++)
        free_panel(&picture->panels[i]);
    free(picture->panels);
    free(picture->title);
    free(picture->subtitle);
    free(picture);
}

void plot_panel(plot *picture, const char *title, const char *x_label, const char *y_label, unsigned axes)
{
    picture->panels = grow(picture->panels, &picture->capacity, picture->n_panels + 1, sizeof(plot_frame));
    picture->panels[picture->n_panels++] = (plot_frame){.title = copy_or_empty(title),
                                                        .x_label = copy_or_empty(x_label),
                                                        .y_label = copy_or_empty(y_label),
                                                        .axes = axes,
                                                        .low = {NAN, NAN},
                                                        .high = {NAN, NAN}};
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
    panel->low = (plot_xy){x_low, y_low};
    panel->high = (plot_xy){x_high, y_high};
}

void plot_series(plot *picture, const char *name, plot_style style)
{
    plot_frame *panel = last_panel(picture);
    panel->curves = grow(panel->curves, &panel->curve_capacity, panel->n_curves + 1, sizeof(plot_curve));
    panel->curves[panel->n_curves++] = (plot_curve){.name = copy_or_empty(name), .style = style};
}

void plot_point(plot *picture, double x, double y)
{
    plot_frame *panel = last_panel(picture);
    if (!panel->n_curves)
        plot_series(picture, NULL, PLOT_LINE);
    if (((panel->axes & PLOT_LOG_X) && x <= 0) || ((panel->axes & PLOT_LOG_Y) && y <= 0) || !isfinite(x) ||
        !isfinite(y))
        x = y = NAN;
    plot_curve *curve = &panel->curves[panel->n_curves - 1];
    curve->points = grow(curve->points, &curve->capacity, curve->n + 1, sizeof(plot_xy));
    curve->points[curve->n++] = (plot_xy){x, y};
}

void plot_label(plot *picture, double x, double y, const char *text)
{
    if (!isfinite(x) || !isfinite(y))
        return;
    plot_frame *panel = last_panel(picture);
    panel->labels = grow(panel->labels, &panel->label_capacity, panel->n_labels + 1, sizeof(plot_text));
    panel->labels[panel->n_labels++] = (plot_text){{x, y}, copy_or_empty(text)};
}

typedef struct {
    double centre, low, high;
    size_t index;
} band;

static int by_centre(const void *a, const void *b)
{
    double first = ((const band *)a)->centre, second = ((const band *)b)->centre;
    return (first > second) - (first < second);
}

static double between(double a, double b, bool logarithmic)
{
    return logarithmic ? sqrt(a) * sqrt(b) : 0.5 * a + 0.5 * b;
}

/* Each band reaches halfway to its neighbours. An outer one reaches as far outwards as inwards, though not
 * across zero. */
static void set_edges(band *bands, size_t n, bool logarithmic)
{
    for (size_t i = 0; i + 1 < n; i++)
        bands[i].high = bands[i + 1].low = between(bands[i].centre, bands[i + 1].centre, logarithmic);
    band *first = bands, *last = bands + n - 1;
    double inner_high = n > 1 ? first->high : first->centre + 0.01 * fabs(first->centre) + !first->centre;
    first->low = logarithmic ? first->centre * (first->centre / inner_high) : 2 * first->centre - inner_high;
    last->high = logarithmic ? last->centre * (last->centre / last->low) : 2 * last->centre - last->low;
    if (first->centre >= 0 && first->low < 0)
        first->low = 0;
}

static band *make_bands(const double *values, size_t *n, bool logarithmic)
{
    band *bands = allocate(*n, sizeof *bands);
    size_t usable = 0, distinct = 0;
    for (size_t i = 0; i < *n; i++)
        if (isfinite(values[i]) && (!logarithmic || values[i] > 0))
            bands[usable++] = (band){.centre = values[i], .index = i};
    qsort(bands, usable, sizeof *bands, by_centre);
    for (size_t i = 0; i < usable; i++)
        if (!distinct || bands[i].centre != bands[distinct - 1].centre)
            bands[distinct++] = bands[i];
    *n = distinct < MAX_CELLS_ACROSS ? distinct : MAX_CELLS_ACROSS;
    for (size_t i = 1; i < *n; i++)
        bands[i] = bands[i * (distinct - 1) / (*n - 1)];
    if (*n)
        set_edges(bands, *n, logarithmic);
    return bands;
}

void plot_map(plot *picture, const char *z_label, bool is_change, const double *x, size_t nx, const double *y,
              size_t ny, const double *z)
{
    plot_frame *panel = last_panel(picture);
    size_t across = nx, up = ny;
    band *columns = make_bands(x, &across, panel->axes & PLOT_LOG_X);
    band *rows = make_bands(y, &up, panel->axes & PLOT_LOG_Y);
    free(panel->z_label);
    free(panel->cells);
    panel->z_label = copy_or_empty(z_label);
    panel->is_change = is_change;
    panel->n_cells = across * up;
    panel->cells = allocate(panel->n_cells, sizeof(plot_cell));
    for (size_t i = 0; i < across; i++)
        for (size_t j = 0; j < up; j++)
            panel->cells[i * up + j] = (plot_cell){columns[i].low, columns[i].high, rows[j].low, rows[j].high,
                                                   z[columns[i].index * ny + rows[j].index]};
    free(columns);
    free(rows);
}
