/* The legend is set here from labels and lines, because gnuplot's own cannot be given room, or shared by
 * panels. */
#include "cli/report/plot_legend.h"

#include "cli/report/plot_text.h"

#include <math.h>
#include <string.h>

enum {
    SAMPLE_WIDTH = 18,
    SAMPLE_GAP = 4,
    COLUMN_GAP = 10
};

/* The first eight are those of Okabe and Ito, which colour-blind readers can tell apart. */
static const char *const colours[] = {"0072b2", "d55e00", "009e73", "cc79a7", "e69f00", "56b4e9",
                                      "555555", "b8a900", "332288", "882255", "117733", "999999"};
enum {
    N_COLOURS = sizeof colours / sizeof colours[0]
};

void plot_put_colour(FILE *script, const plot_curve *curve)
{
    bool black = curve->style == PLOT_GUIDE || curve->style == PLOT_COLOURED;
    fprintf(script, " lc rgb '#%s'", black ? "000000" : colours[curve->colour % N_COLOURS]);
}

void plot_put_line_look(FILE *script, const plot_curve *curve)
{
    size_t round = curve->style == PLOT_GUIDE ? 0 : curve->colour / N_COLOURS;
    fprintf(script, " lw %s dt %zu", curve->style == PLOT_GUIDE ? "1.6" : "2.2",
            curve->style == PLOT_DASHED ? 2
            : round                     ? 3 + (round - 1) % 3
                                        : 1);
}

/* Shapes differ too, for print without colour. */
void plot_put_mark_look(FILE *script, const plot_curve *curve)
{
    static const int shapes[] = {7, 5, 9, 13, 11};
    fprintf(script, " pt %d ps %s*dot", shapes[curve->colour % (sizeof shapes / sizeof shapes[0])],
            curve->n > 2000                                                ? "0.3"
            : curve->style == PLOT_POINTS || curve->style == PLOT_COLOURED ? "1"
                                                                           : "0.7");
}

/* A guide that passes outside a map is not seen, and so is not listed. */
static bool is_listed(const plot_frame *panel, const plot_curve *curve)
{
    for (size_t i = 0; *curve->name && i < curve->n; i++) {
        plot_xy at = curve->points[i];
        if (panel->z ? at.x >= panel->low.x && at.x <= panel->high.x && at.y >= panel->low.y &&
                           at.y <= panel->high.y
                     : !isnan(at.x))
            return true;
    }
    return false;
}

static bool has_gaps(const plot_frame *panel)
{
    for (size_t i = 0; i < panel->nx * panel->ny; i++)
        if (!isfinite(panel->z[i]))
            return true;
    return false;
}

bool plot_same_legend(const plot_frame *a, const plot_frame *b)
{
    bool same = a->n_curves == b->n_curves && has_gaps(a) == has_gaps(b);
    for (size_t i = 0; same && i < a->n_curves; i++) {
        const plot_curve *one = &a->curves[i], *other = &b->curves[i];
        same = strcmp(one->name, other->name) == 0 && one->style == other->style &&
               one->colour == other->colour && is_listed(a, one) == is_listed(b, other);
    }
    return same;
}

static const char no_value[] = "no value";

typedef struct {
    size_t rows, columns;
    double pitch, shrink; /* of the columns; of the font, if one entry is wider than the room */
} arrangement;

static arrangement arrange(const plot_frame *panel, double width)
{
    size_t n = has_gaps(panel);
    double widest = n ? plot_text_width(no_value) : 0, fixed = SAMPLE_WIDTH + SAMPLE_GAP + COLUMN_GAP;
    for (size_t i = 0; i < panel->n_curves; i++)
        if (is_listed(panel, &panel->curves[i])) {
            widest = fmax(widest, plot_text_width(panel->curves[i].name));
            n++;
        }
    if (!n)
        return (arrangement){0};
    double text = widest * PLOT_SMALL_FONT, pitch = fmin(fixed + text, width);
    size_t most = (size_t)(width / pitch), rows = (n + most - 1) / most;
    return (arrangement){rows, (n + rows - 1) / rows, pitch, fmax((pitch - fixed) / text, 0.6)};
}

size_t plot_legend_rows(const plot_frame *panel, double width)
{
    return arrange(panel, width).rows;
}

static void put_place(FILE *script, const char *before, double x, double y)
{
    fprintf(script, "%s screen %.1f/width, %.1f/height", before, x, y);
}

static void put_sample(FILE *script, const plot_curve *curve, double x, double y)
{
    bool only_marks = curve && (curve->style == PLOT_POINTS || curve->style == PLOT_COLOURED);
    if (!only_marks) {
        put_place(script, "set arrow from", x, y);
        put_place(script, " to", x + SAMPLE_WIDTH, y);
        fputs(curve ? " nohead" : " nohead lw 10 lc rgb '" PLOT_NO_VALUE_COLOUR "'", script);
        if (curve) {
            plot_put_line_look(script, curve);
            plot_put_colour(script, curve);
        }
        fputc('\n', script);
    }
    if (only_marks || (curve && curve->style == PLOT_LINE_POINTS)) {
        put_place(script, "set label '' at", x + 0.5 * SAMPLE_WIDTH, y);
        fputs(" point", script);
        plot_put_mark_look(script, curve);
        plot_put_colour(script, curve);
        fputc('\n', script);
    }
}

void plot_put_legend(FILE *script, const plot_frame *panel, double left, double top, double width)
{
    arrangement grid = arrange(panel, width);
    left += 0.5 * (width - (double)grid.columns * grid.pitch + COLUMN_GAP);
    for (size_t i = 0, k = 0; i <= panel->n_curves && grid.rows; i++) {
        const plot_curve *curve = i < panel->n_curves ? &panel->curves[i] : NULL;
        if (curve ? !is_listed(panel, curve) : !has_gaps(panel))
            continue;
        size_t row = k / grid.columns, column = k++ % grid.columns;
        double x = left + (double)column * grid.pitch, y = top - ((double)row + 0.5) * PLOT_LEGEND_ROW;
        put_sample(script, curve, x, y);
        if (curve && curve->is_literal)
            plot_put_literal(script, "set label ", curve->name, " noenhanced");
        else
            plot_put_typeset(script, "set label ", curve ? curve->name : no_value, "");
        put_place(script, " at", x + SAMPLE_WIDTH + SAMPLE_GAP, y);
        fprintf(script, " font ',%.1f'\n", PLOT_SMALL_FONT * grid.shrink);
    }
}
