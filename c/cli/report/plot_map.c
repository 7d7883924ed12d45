/* Interpolation and marching squares. */
#include "cli/report/plot_map.h"

#include "cli/system/allocate.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>

static int by_size(const void *a, const void *b)
{
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

/* A few extreme values, as at the critical point, would leave all the others in one colour. Then the scale of
 * a positive value is logarithmic, and any other stops at the 2nd and 98th percentiles. */
static colour_scale scale_of_sorted(const double *z, size_t n, bool is_change)
{
    double least = z[0], largest = z[n - 1], low = is_change ? 0 : z[n * 2 / 100], high = z[n * 98 / 100];
    if (!is_change && least > 0 && largest > 15 * z[n / 2])
        return (colour_scale){least, largest, true, false};
    bool clipped = high > low && largest - (is_change ? 0 : least) > 3 * (high - low);
    high = clipped ? high : largest;
    low = is_change ? -high : clipped ? low : least;
    double margin = low < high ? 0 : high != 0 ? 0.01 * fabs(high) : 1;
    return (colour_scale){low - margin, high + margin, false, clipped};
}

colour_scale plot_colour_scale(const double *values, size_t n, bool is_change)
{
    double *sorted = allocate(n, sizeof *sorted);
    size_t n_finite = 0;
    for (size_t i = 0; i < n; i++)
        if (isfinite(values[i]))
            sorted[n_finite++] = is_change ? fabs(values[i]) : values[i];
    qsort(sorted, n_finite, sizeof *sorted, by_size);
    colour_scale scale =
        n_finite ? scale_of_sorted(sorted, n_finite, is_change) : (colour_scale){NAN, NAN, false, false};
    free(sorted);
    return scale;
}

static size_t logarithmic_levels(colour_scale scale, double levels[MAX_LEVELS])
{
    static const double leads[] = {1, 2, 5};
    double decades = log10(scale.high) - log10(scale.low);
    size_t n = 0;
    for (int power = (int)floor(log10(scale.low)); power <= log10(scale.high);
         power += 1 + (int)(decades / 10))
        for (size_t k = 0; k < (decades > 3.5 ? 1U : 3U); k++) {
            double level = supcrtne_number_shift(leads[k], power);
            if (level >= scale.low && level <= scale.high && n < MAX_LEVELS)
                levels[n++] = level;
        }
    return n;
}

size_t plot_levels(colour_scale scale, double levels[MAX_LEVELS])
{
    if (scale.logarithmic)
        return logarithmic_levels(scale, levels);
    double least_step = (scale.high - scale.low) / 12;
    if (!isnormal(least_step))
        return 0;
    int power = (int)floor(log10(least_step));
    double lead = least_step / pow(10, power);
    lead = lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10;
    double step = lead * pow(10, power), first = ceil(scale.low / step);
    size_t n = 0;
    for (; n < MAX_LEVELS && (first + (double)n) * step <= scale.high; n++)
        levels[n] = supcrtne_number_shift((first + (double)n) * lead, power) + 0.0;
    return n;
}

/* A pixel's place along one axis. Distances are in logarithms if it is logarithmic. */
typedef struct {
    double at, weight; /* the pixel's value, and how far it is from node[1] to node[2] */
    size_t node[4];    /* two states on either side; beyond an end, the last again */
    double gap[3];     /* between them */
} place;

static place locate(const double *nodes, size_t n, double low, double high, bool logarithmic, double fraction)
{
    place found = {.at = logarithmic ? low * pow(high / low, fraction) : low + (high - low) * fraction};
    size_t i = 0;
    while (i + 2 < n && nodes[i + 1] < found.at)
        i++;
    found.node[0] = i - (i > 0);
    for (size_t k = 1; k < 4; k++) {
        found.node[k] = i + k - 1 < n ? i + k - 1 : n - 1;
        double from = nodes[found.node[k - 1]], to = nodes[found.node[k]];
        found.gap[k - 1] = logarithmic ? log(to / from) : to - from;
    }
    if (n > 1)
        found.weight = (logarithmic ? log(found.at / nodes[i]) : found.at - nodes[i]) / found.gap[1];
    found.weight = fmin(fmax(found.weight, 1e-6), 1 - 1e-6);
    return found;
}

/* The panel's guide, which runs from left to right: its height at x, or beyond its right end the height
 * there. */
static double guide_at(const plot_frame *panel, double x)
{
    double height = NAN;
    for (const plot_curve *curve = panel->curves; curve < panel->curves + panel->n_curves; curve++)
        for (size_t i = 1; curve->style == PLOT_GUIDE && i < curve->n; i++) {
            plot_xy a = curve->points[i - 1], b = curve->points[i];
            if (a.x <= x && a.x < b.x)
                height = x < b.x ? a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x) : b.y;
        }
    return height;
}

/* 1 above the guide, -1 below it, and 0 above its end, where the two sides are one. */
static int side_of(double y, double guide, double top)
{
    return y > top ? 0 : (y > guide) - (y < guide);
}

/* The slope at a state, from those of the chords on either side. It is a parabola's, but never so steep that
 * the curve leaves the range of its states. */
static double slope_at(double inner, double inner_gap, double outer, double outer_gap)
{
    if (!isfinite(outer))
        return inner;
    double slope = (inner * outer_gap + outer * inner_gap) / (inner_gap + outer_gap);
    return inner * outer > 0 ? copysign(fmin(fabs(slope), 2 * fmin(fabs(inner), fabs(outer))), inner) : 0;
}

/* Hermite's cubic between z[1] and z[2]. The outer two may be NaN. */
static double cubic(const double z[4], const place *at)
{
    const double *gap = at->gap, t = at->weight;
    if (gap[1] <= 0)
        return z[1];
    double chord = (z[2] - z[1]) / gap[1];
    double left = slope_at(chord, gap[1], gap[0] > 0 ? (z[1] - z[0]) / gap[0] : NAN, gap[0]);
    double right = slope_at(chord, gap[1], gap[2] > 0 ? (z[3] - z[2]) / gap[2] : NAN, gap[2]);
    return z[1] + gap[1] * t * (chord + (1 - t) * ((1 - t) * (left - chord) - t * (right - chord)));
}

/* The plane through three corners of a cell, within their triangle; NaN outside it. */
static double in_triangle(double z[4][4], const place *x, const place *y)
{
    for (int corner = 0; corner < 4; corner++) {
        int i = corner & 1, j = corner >> 1;
        double u = i ? 1 - x->weight : x->weight, v = j ? 1 - y->weight : y->weight;
        double value = (1 - u - v) * z[1 + j][1 + i] + u * z[1 + j][2 - i] + v * z[2 - j][1 + i];
        if (u + v <= 1 && !isnan(value))
            return value;
    }
    return NAN;
}

/* The weighted mean of the corners that have a value. */
static double mean_of_corners(double z[4][4], const place *x, const place *y)
{
    double sum = 0, weight = 0;
    for (int corner = 0; corner < 4; corner++) {
        int i = corner & 1, j = corner >> 1;
        double part = (i ? x->weight : 1 - x->weight) * (j ? y->weight : 1 - y->weight);
        if (!isnan(z[1 + j][1 + i])) {
            sum += part * z[1 + j][1 + i];
            weight += part;
        }
    }
    return weight > 0 ? sum / weight : NAN;
}

typedef struct {
    const plot_frame *panel;
    double *values; /* the panel's, or their logarithms */
    double *guides, top;
} field;

/* Only the states on a pixel's side of the guide count. Between them and the guide it gets their colour, but
 * is not sure enough for a contour. */
static double interpolate(const field *from, const place *x, const place *y, int side, bool *is_sure)
{
    double z[4][4], along[4];
    bool has_gap = false;
    for (int j = 0; j < 4; j++) {
        for (int i = 0; i < 4; i++) {
            bool apart = side * side_of(from->panel->y[y->node[j]], from->guides[x->node[i]], from->top) < 0;
            z[j][i] = apart ? NAN : from->values[x->node[i] * from->panel->ny + y->node[j]];
            has_gap |= !apart && isnan(z[j][i]) && i % 3 && j % 3;
        }
        along[j] = cubic(z[j], x);
    }
    double value = cubic(along, y);
    value = isnan(value) ? in_triangle(z, x, y) : value;
    *is_sure = !isnan(value);
    return *is_sure || has_gap ? value : mean_of_corners(z, x, y);
}

raster *plot_raster(const plot_frame *panel, colour_scale scale)
{
    raster *pixels = allocate(1, sizeof *pixels);
    field from = {panel, allocate(panel->nx * panel->ny, sizeof(double)), allocate(panel->nx, sizeof(double)),
                  guide_at(panel, INFINITY)};
    for (size_t k = 0; k < panel->nx * panel->ny; k++)
        from.values[k] = !isfinite(panel->z[k]) ? NAN : scale.logarithmic ? log(panel->z[k]) : panel->z[k];
    for (size_t i = 0; i < panel->nx; i++)
        from.guides[i] = guide_at(panel, panel->x[i]);
    place rows[RASTER_UP];
    for (int j = 0; j < RASTER_UP; j++)
        rows[j] = locate(panel->y, panel->ny, panel->low.y, panel->high.y, panel->axes & PLOT_LOG_Y,
                         (j + 0.5) / RASTER_UP);
    for (int i = 0; i < RASTER_ACROSS; i++) {
        place x = locate(panel->x, panel->nx, panel->low.x, panel->high.x, panel->axes & PLOT_LOG_X,
                         (i + 0.5) / RASTER_ACROSS);
        double guide = guide_at(panel, x.at);
        for (int j = 0; j < RASTER_UP; j++) {
            int side = side_of(rows[j].at, guide, from.top);
            double value = interpolate(&from, &x, &rows[j], side, &pixels->is_sure[j][i]);
            pixels->side[j][i] = (signed char)side;
            pixels->z[j][i] = scale.logarithmic ? exp(value) : value;
        }
    }
    free(from.values);
    free(from.guides);
    return pixels;
}

/* Where the level crosses the edges of the square whose lower left corner is pixel (i, j): at 0, 2 or 4
 * places. */
static size_t cross_square(const raster *pixels, int i, int j, double level, plot_xy ends[4])
{
    static const int across[] = {0, 1, 1, 0, 0}, up[] = {0, 0, 1, 1, 0};
    size_t n = 0;
    for (int k = 0; k < 4; k++) {
        int i0 = i + across[k], j0 = j + up[k], i1 = i + across[k + 1], j1 = j + up[k + 1];
        double from = pixels->z[j0][i0], to = pixels->z[j1][i1];
        if (!pixels->is_sure[j0][i0] || pixels->side[j0][i0] * pixels->side[j1][i1] < 0)
            return 0;
        if ((from > level) == (to > level))
            continue;
        double part = (level - from) / (to - from);
        ends[n++] = (plot_xy){.x = (i0 + 0.5 + part * (i1 - i0)) / RASTER_ACROSS,
                              .y = (j0 + 0.5 + part * (j1 - j0)) / RASTER_UP};
    }
    return n;
}

plot_xy *plot_contour(const raster *pixels, double level, size_t *n_ends)
{
    plot_xy *ends = NULL;
    size_t capacity = 0;
    *n_ends = 0;
    for (int j = 0; j + 1 < RASTER_UP; j++)
        for (int i = 0; i + 1 < RASTER_ACROSS; i++) {
            ends = grow(ends, &capacity, *n_ends + 4, sizeof *ends);
            *n_ends += cross_square(pixels, i, j, level, ends + *n_ends);
        }
    return ends;
}
