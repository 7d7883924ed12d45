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

/* A pixel's place along one axis: its value, the states on either side, and the weight of the second. */
typedef struct {
    double at, weight;
    size_t node[2];
} place;

static place locate(const double *nodes, size_t n, double low, double high, bool logarithmic, double fraction)
{
    place found = {.at = logarithmic ? low * pow(high / low, fraction) : low + (high - low) * fraction};
    while (found.node[0] + 2 < n && nodes[found.node[0] + 1] < found.at)
        found.node[0]++;
    found.node[1] = found.node[0] + (n > 1);
    double from = nodes[found.node[0]], to = nodes[found.node[1]];
    if (n > 1)
        found.weight = logarithmic ? log(found.at / from) / log(to / from) : (found.at - from) / (to - from);
    found.weight = fmin(fmax(found.weight, 1e-6), 1 - 1e-6);
    return found;
}

/* The height at x of the panel's guide, which runs from left to right; NaN beyond its ends. */
static double guide_at(const plot_frame *panel, double x)
{
    for (const plot_curve *curve = panel->curves; curve < panel->curves + panel->n_curves; curve++)
        for (size_t i = 1; curve->style == PLOT_GUIDE && i < curve->n; i++) {
            plot_xy a = curve->points[i - 1], b = curve->points[i];
            if (a.x <= x && x <= b.x && a.x < b.x)
                return a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x);
        }
    return NAN;
}

static int side_of(double y, double guide)
{
    return (y > guide) - (y < guide);
}

/* Of the four states around a pixel, those on its side of the guide count. If most of their weight has no
 * value, neither has the pixel. */
static double interpolate(const plot_frame *panel, const double *guides, place x, place y, int side,
                          bool logarithmic)
{
    double sum = 0, weight = 0, missing = 0;
    for (int corner = 0; corner < 4; corner++) {
        size_t i = x.node[corner & 1], j = y.node[corner >> 1];
        double part = (corner & 1 ? x.weight : 1 - x.weight) * (corner >> 1 ? y.weight : 1 - y.weight);
        double z = panel->z[i * panel->ny + j];
        if (side * side_of(panel->y[j], guides[i]) < 0)
            continue;
        if (isfinite(z)) {
            sum += part * (logarithmic ? log(z) : z);
            weight += part;
        } else {
            missing += part;
        }
    }
    return weight <= missing ? NAN : logarithmic ? exp(sum / weight) : sum / weight;
}

raster *plot_raster(const plot_frame *panel, colour_scale scale)
{
    raster *pixels = allocate(1, sizeof *pixels);
    double *guides = allocate(panel->nx, sizeof *guides);
    for (size_t i = 0; i < panel->nx; i++)
        guides[i] = guide_at(panel, panel->x[i]);
    place rows[RASTER_UP];
    for (int j = 0; j < RASTER_UP; j++)
        rows[j] = locate(panel->y, panel->ny, panel->low.y, panel->high.y, panel->axes & PLOT_LOG_Y,
                         (j + 0.5) / RASTER_UP);
    for (int i = 0; i < RASTER_ACROSS; i++) {
        place x = locate(panel->x, panel->nx, panel->low.x, panel->high.x, panel->axes & PLOT_LOG_X,
                         (i + 0.5) / RASTER_ACROSS);
        double guide = guide_at(panel, x.at);
        for (int j = 0; j < RASTER_UP; j++) {
            int side = side_of(rows[j].at, guide);
            pixels->side[j][i] = (signed char)side;
            pixels->z[j][i] = interpolate(panel, guides, x, rows[j], side, scale.logarithmic);
        }
    }
    free(guides);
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
        if (isnan(from) || isnan(to) || pixels->side[j0][i0] * pixels->side[j1][i1] < 0)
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
