/* Writing one panel. A map is drawn on the second pair of axes, which run from 0 to 1, since gnuplot cannot
 * put an image on logarithmic ones. */
#include "cli/report/plot_panel.h"

#include "cli/report/plot_legend.h"
#include "cli/report/plot_map.h"
#include "cli/report/plot_text.h"
#include "cli/system/allocate.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>

static void put_row(FILE *data, const double *values, size_t n)
{
    plot_put_numbers(data, values, n, " ");
    fputc('\n', data);
}

static void put_range(FILE *script, const char *axis, double low, double high)
{
    if (low == high)
        low = high = NAN;
    fprintf(script, "set %srange [", axis);
    plot_put_numbers(script, (double[]){low, high}, 2, ":");
    fputs("]\n", script);
}

static void begin_data(plot_writer *to, const char *name)
{
    fputs(to->n_blocks++ ? "\n\n" : "", to->data);
    plot_put_literal(to->data, "# ", name, "\n");
}

/* Starts a block of the data, and the clause of the plot command that reads it. */
static void begin_block(plot_writer *to, const char *name)
{
    fprintf(to->script, "%s data index %zu", to->plotting ? ", \\\n    " : "plot", to->n_blocks);
    begin_data(to, name);
    to->plotting = true;
}

static bool has_point(const plot_curve *curve, size_t i)
{
    return i < curve->n && !isnan(curve->points[i].x);
}

static bool is_lone(const plot_curve *curve, size_t i)
{
    return has_point(curve, i) && !has_point(curve, i + 1) && !(i && has_point(curve, i - 1));
}

static bool any_point(const plot_curve *curve, bool (*test)(const plot_curve *, size_t))
{
    for (size_t i = 0; i < curve->n; i++)
        if (test(curve, i))
            return true;
    return false;
}

static void put_points(plot_writer *to, const plot_curve *curve, bool (*test)(const plot_curve *, size_t))
{
    begin_block(to, curve->name);
    bool started = false;
    for (size_t i = 0; i < curve->n; i++) {
        if (!test(curve, i))
            continue;
        if (started && !test(curve, i - 1))
            fputc('\n', to->data);
        put_row(to->data, (double[]){curve->points[i].x, curve->points[i].y, curve->points[i].z},
                isnan(curve->points[i].z) ? 2 : 3);
        started = true;
    }
}

static bool has_third(const plot_curve *curve, size_t i)
{
    return has_point(curve, i) && !isnan(curve->points[i].z);
}

static void put_marks(plot_writer *to, const plot_curve *curve, bool (*test)(const plot_curve *, size_t))
{
    put_points(to, curve, test);
    fputs(" using 1:2 with points", to->script);
    plot_put_mark_look(to->script, curve);
    plot_put_colour(to->script, curve);
}

static void put_curve(plot_writer *to, const plot_curve *curve)
{
    if (curve->style == PLOT_COLOURED) {
        put_points(to, curve, has_point);
        bool few = curve->n <= 2000;
        if (few)
            fprintf(to->script, " using 1:2 with points pt 7 ps 1.25*dot lc rgb 'black', '' index %zu",
                    to->n_blocks - 1);
        fprintf(to->script, " using 1:2:3 with points pt 7 ps %s*dot lc palette", few ? "1.05" : "0.3");
        return;
    }
    if (any_point(curve, has_third)) {
        put_points(to, curve, has_third);
        fputs(" with yerrorbars ps 0 lw 1.2", to->script);
        plot_put_colour(to->script, curve);
    }
    if (curve->style == PLOT_POINTS) {
        put_marks(to, curve, has_point);
        return;
    }
    put_points(to, curve, has_point);
    fprintf(to->script, " using 1:2%s with lines%s", curve->style == PLOT_GUIDE ? " noautoscale" : "",
            curve->style == PLOT_LINE_POINTS ? "points" : "");
    plot_put_line_look(to->script, curve);
    if (curve->style == PLOT_LINE_POINTS)
        plot_put_mark_look(to->script, curve);
    plot_put_colour(to->script, curve);
    if ((curve->style == PLOT_LINE || curve->style == PLOT_DASHED) && any_point(curve, is_lone))
        put_marks(to, curve, is_lone);
}

static colour_scale scale_of(const plot_frame *panel)
{
    if (panel->z)
        return plot_colour_scale(panel->z, panel->nx * panel->ny, panel->is_change);
    double *values = NULL;
    size_t n = 0, capacity = 0;
    for (const plot_curve *curve = panel->curves; curve < panel->curves + panel->n_curves; curve++)
        for (size_t i = 0; curve->style == PLOT_COLOURED && i < curve->n; i++) {
            values = grow(values, &capacity, n + 1, sizeof *values);
            values[n++] = curve->points[i].z;
        }
    colour_scale scale = plot_colour_scale(values, n, false);
    free(values);
    return scale;
}

static double numbers_width(colour_scale scale)
{
    double levels[MAX_LEVELS], widest = 0;
    for (size_t n = plot_levels(scale, levels); n--;) {
        char text[NUMBER_SIZE];
        supcrtne_number_general(text, levels[n], 10);
        widest = fmax(widest, plot_text_width(text) + (levels[n] < 0 ? 0.5 : 0) +
                                  (fabs(levels[n]) < 1e-4 && levels[n] != 0));
    }
    return widest * PLOT_SMALL_FONT;
}

/* The label of the scale is placed here, since gnuplot lets its own run into the numbers. The colours are
 * ColorBrewer's RdBu and YlGnBu, without their darkest ends, so that contours show on all of them. */
static void put_scale(FILE *script, const plot_frame *panel, colour_scale scale, plot_box box)
{
    put_range(script, "cb", scale.low, scale.high);
    fputs(scale.logarithmic ? "set logscale cb\n" : "", script);
    fputs(panel->is_change
              ? "set palette defined (0 '#2166ac', 1 '#92c5de', 2 '#ffffff', 3 '#f4a582', 4 '#b2182b')\n"
              : "set palette defined (0 '#ffffd9', 1 '#c7e9b4', 2 '#7fcdbb', 3 '#41b6c4', 4 '#1d91c0', 5 "
                "'#225ea8')\n",
          script);
    fprintf(script, "set colorbox vertical user origin %.1f/width, %.1f/height size 8/width, %.1f/height\n",
            box.right + 7, box.bottom, box.top - box.bottom);
    plot_put_typeset(script, "set label ", panel->z_label, scale.clipped ? ".', scale clipped'" : "");
    fprintf(script, " at screen %.1f/width, %.1f/height center rotate by 90\n",
            box.right + fmin(29 + numbers_width(scale), PLOT_SCALE_WIDTH - 7), 0.5 * (box.bottom + box.top));
}

typedef struct {
    double level;
    plot_xy *ends, label;
    size_t n_ends;
} contour;

/* Whether a label there would hide neither the guide nor the edge of a gap. */
static bool is_clear(const raster *pixels, plot_xy at)
{
    int i = (int)(at.x * RASTER_ACROSS), j = (int)(at.y * RASTER_UP);
    for (int corner = 0; corner < 4; corner++) {
        int across = i + (corner & 1 ? 16 : -16), up = j + (corner >> 1 ? 8 : -8);
        if (across < 0 || across >= RASTER_ACROSS || up < 0 || up >= RASTER_UP ||
            !pixels->is_sure[up][across] || pixels->side[up][across] * pixels->side[j][i] < 0)
            return false;
    }
    return true;
}

/* A label goes where its line is farthest from the frame, from other labels and from the line before and
 * after. */
static double room_at(plot_xy at, const contour *all, size_t n, size_t own)
{
    double room = 1.6 * fmin(0.7 * fmin(at.x, 1 - at.x), fmin(at.y, 1 - at.y));
    for (size_t k = 0; k < own; k++)
        room = fmin(room, 0.8 * hypot(0.8 * (at.x - all[k].label.x), at.y - all[k].label.y));
    for (size_t k = own ? own - 1 : 1; k <= own + 1 && k < n; k += 2)
        for (size_t i = 0; i < all[k].n_ends; i += 2 + 2 * (all[k].n_ends / 400))
            room = fmin(room, 3 * hypot(at.x - all[k].ends[i].x, at.y - all[k].ends[i].y));
    return room;
}

static size_t label_contours(FILE *script, const raster *pixels, colour_scale scale, contour all[MAX_LEVELS])
{
    double levels[MAX_LEVELS];
    size_t n = plot_levels(scale, levels);
    for (size_t k = 0; k < n; k++) {
        all[k] = (contour){.level = levels[k], .label = {.x = -1, .y = -1}};
        all[k].ends = plot_contour(pixels, levels[k], &all[k].n_ends);
    }
    for (size_t k = 0; k < n; k++) {
        double most = 0.06;
        for (size_t i = 0; i < all[k].n_ends && all[k].n_ends > 60; i += 2 + 2 * (all[k].n_ends / 400)) {
            double room = is_clear(pixels, all[k].ends[i]) ? room_at(all[k].ends[i], all, n, k) : 0;
            if (room > most) {
                most = room;
                all[k].label = all[k].ends[i];
            }
        }
        if (all[k].label.x < 0)
            continue;
        fprintf(script, "set label gprintf('%%.10h', %.10e)", levels[k]);
        fprintf(script, " at graph %.3f, %.3f center front boxed font ',6.5'\n", all[k].label.x,
                all[k].label.y);
    }
    return n;
}

static void put_pixels(plot_writer *to, const raster *pixels)
{
    begin_block(to, "the map, interpolated");
    fprintf(to->script, " using ((int($0)%%%d+0.5)/%d):((int($0)/%d+0.5)/%d):1 axes x2y2 with image",
            RASTER_ACROSS, RASTER_ACROSS, RASTER_ACROSS, RASTER_UP);
    char text[NUMBER_SIZE];
    for (int j = 0; j < RASTER_UP; j++)
        for (int i = 0; i < RASTER_ACROSS; i++) {
            supcrtne_number_general(text, pixels->z[j][i], 8);
            fprintf(to->data, "%s\n", text);
        }
}

static void put_map(plot_writer *to, const plot_frame *panel, colour_scale scale)
{
    raster *pixels = plot_raster(panel, scale);
    contour all[MAX_LEVELS];
    size_t n = label_contours(to->script, pixels, scale, all);
    fputs("set object rectangle from graph 0, 0 to graph 1, 1 behind fc rgb '" PLOT_NO_VALUE_COLOUR
          "' fs solid noborder\n",
          to->script);
    begin_data(to, panel->z_label);
    for (size_t k = 0; k < panel->nx * panel->ny; k++)
        if (isfinite(panel->z[k]))
            put_row(to->data, (double[]){panel->x[k / panel->ny], panel->y[k % panel->ny], panel->z[k]}, 3);
    put_pixels(to, pixels);
    for (const contour *line = all; line < all + n; line++) {
        if (line->n_ends) {
            char name[64];
            supcrtne_print(name, sizeof name, "the contour of %g, in fractions of the panel", line->level);
            begin_block(to, name);
            fputs(" axes x2y2 with lines lw 0.9 lc rgb '#303030'", to->script);
        }
        for (size_t i = 0; i < line->n_ends; i++)
            fprintf(to->data, "%s%.4f %.4f\n", i && i % 2 == 0 ? "\n" : "", line->ends[i].x, line->ends[i].y);
        free(line->ends);
    }
    free(pixels);
}

static void put_axes(FILE *script, const plot_frame *panel, plot_box box)
{
    fprintf(script,
            "set margins at screen %.1f/width, at screen %.1f/width, at screen %.1f/height, at screen "
            "%.1f/height\n",
            box.left, box.right, box.bottom, box.top);
    plot_put_typeset(script, "set xlabel ", panel->x_label, " offset 0, 0.5 + lift\n");
    plot_put_typeset(script, "set ylabel ", panel->y_label, " offset 0.4 + 2*lift, 0\n");
    put_range(script, "x", panel->low.x, panel->high.x);
    put_range(script, "y", panel->low.y, panel->high.y);
    fputs(panel->axes & PLOT_LOG_X ? "set logscale x\n" : "", script);
    fputs(panel->axes & PLOT_LOG_Y ? "set logscale y\n" : "", script);
    fputs(panel->z ? "unset grid\n" : "set grid back lt 1 lw 0.6 lc rgb '#e4e4e4'\n", script);
}

void plot_put_panel(plot_writer *to, const plot_frame *panel, plot_box box)
{
    plot_put_literal(to->script, "# ", panel->y_label, " against ");
    plot_put_literal(to->script, "", panel->x_label, "\n");
    put_axes(to->script, panel, box);
    for (size_t i = 0; i < panel->n_labels; i++) {
        const plot_text *label = &panel->labels[i];
        plot_put_literal(to->script, "set label ", label->text, " noenhanced at ");
        plot_put_numbers(to->script, (double[]){label->at.x, label->at.y}, 2, ", ");
        fprintf(to->script, " front offset 0.5, 0.5 font ',%d'\n", PLOT_SMALL_FONT);
    }
    to->plotting = false;
    colour_scale scale = scale_of(panel);
    if (!isnan(scale.low))
        put_scale(to->script, panel, scale, box);
    if (!isnan(scale.low) && panel->z)
        put_map(to, panel, scale);
    bool has_data = to->plotting;
    for (size_t i = 0; i < panel->n_curves; i++)
        has_data |= panel->curves[i].style != PLOT_GUIDE && any_point(&panel->curves[i], has_point);
    for (size_t i = 0; i < panel->n_curves && has_data; i++)
        if (any_point(&panel->curves[i], has_point))
            put_curve(to, &panel->curves[i]);
    if (!has_data)
        fputs("unset logscale\nset label 'no values' at graph 0.5, 0.5 center\nplot [0:1] [0:1] NaN",
              to->script);
    fputs("\nunset label; unset arrow; unset object; unset logscale\n\n", to->script);
}
