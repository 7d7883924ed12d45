/* Gathers the rows that --plot draws, and chooses the picture that suits the conditions. */
#include "cli/supcrtne/picture.h"

#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_CURVES = 12, /* in a panel */
    MAX_PANELS = 6,
    MAX_VALUES = 3,
    MAX_POINTS = 1000000
};

/* The variables, in the order of SUPCRTNE_T, _P and _RHO. */
enum {
    VARIABLE_T,
    VARIABLE_P,
    N_VARIABLES = 3
};
static const char *const axis_labels[] = {"T (°C)", "P (bar)", "density of water (g/cm³)"};
static const char *const unit_names[] = {"°C", "bar", "g/cm³"};

typedef struct point {
    size_t reaction, index;
    double at[N_VARIABLES], values[MAX_VALUES];
} point;

typedef struct axis {
    int variable; /* meaningless for the log K of a search */
    size_t n;
    double *values;
} axis;

struct picture {
    const job *work;
    int layout;
    axis first, second;
    picture_plan plan;
    size_t n_reactions; /* the first so many are drawn */
    point *points;
    size_t n_points, capacity;
    plot *plot;
};

static axis axis_of(const supcrtne_conditions *conditions, int number)
{
    int column;
    size_t n = supcrtne_conditions_axis(conditions, number, &column, 0, NULL);
    axis copy = {column - SUPCRTNE_T, n, allocate(n, sizeof(double))};
    supcrtne_conditions_axis(conditions, number, NULL, n, copy.values);
    return copy;
}

static bool is_plane(const picture *drawing)
{
    return drawing->layout == SUPCRTNE_GRID && drawing->first.n > 1 && drawing->second.n > 1;
}

static void free_picture(picture *drawing)
{
    if (!drawing)
        return;
    free(drawing->first.values);
    free(drawing->second.values);
    free(drawing->points);
    free(drawing);
}

int picture_begin(const arguments *args, const job *work, const picture_plan *plan, picture **result)
{
    *result = NULL;
    if (!args->plot_path)
        return STATUS_DONE;
    picture *drawing = allocate(1, sizeof *drawing);
    *drawing = (picture){.work = work,
                         .layout = supcrtne_conditions_layout(work->conditions),
                         .first = axis_of(work->conditions, 0),
                         .second = axis_of(work->conditions, 1),
                         .plan = *plan};
    size_t most = is_plane(drawing) ? MAX_PANELS : MAX_CURVES;
    drawing->n_reactions = work->n_reactions < most ? work->n_reactions : most;
    if (job_size(work) * drawing->n_reactions > MAX_POINTS) {
        free_picture(drawing);
        return message_usage("--plot draws at most %d points; take a coarser grid", MAX_POINTS);
    }
    if (drawing->n_reactions < work->n_reactions)
        message("the picture shows the first %zu of the %zu reactions", drawing->n_reactions,
                work->n_reactions);
    *result = drawing;
    return STATUS_DONE;
}

void picture_row(picture *drawing, size_t reaction_index, size_t state, const double at[3],
                 const double *values)
{
    if (!drawing || reaction_index >= drawing->n_reactions)
        return;
    drawing->points = grow(drawing->points, &drawing->capacity, drawing->n_points + 1, sizeof(point));
    point *added = &drawing->points[drawing->n_points++];
    *added = (point){.reaction = reaction_index, .index = state};
    memcpy(added->at, at, sizeof added->at);
    memcpy(added->values, values, drawing->plan.n_values * sizeof *values);
}

static void draw_path(const picture *drawing, size_t value)
{
    int x = (drawing->layout == SUPCRTNE_GRID && drawing->first.n == 1 ? drawing->second : drawing->first)
                .variable;
    size_t size = job_size(drawing->work);
    plot_style style = drawing->layout == SUPCRTNE_PAIRS ? PLOT_POINTS
                       : size <= 30                      ? PLOT_LINE_POINTS
                                                         : PLOT_LINE;
    char title[64] = "";
    if (drawing->layout == SUPCRTNE_GRID) {
        int fixed = (drawing->first.n > 1 ? drawing->second : drawing->first).variable;
        supcrtne_append(title, sizeof title, "", "at %g %s", drawing->points[0].at[fixed], unit_names[fixed]);
    } else if (drawing->layout != SUPCRTNE_PAIRS) {
        supcrtne_append(title, sizeof title, "", "liquid at saturation%s",
                        drawing->layout != SUPCRTNE_SATURATION ? ", or at 1 bar below 100 °C" : "");
    }
    plot_panel(drawing->plot, title, axis_labels[x], drawing->plan.labels[value], 0);
    for (size_t r = 0; r < drawing->n_reactions; r++) {
        char *name = job_reaction_name(drawing->work, r, false);
        plot_series(drawing->plot, name, style);
        free(name);
        for (const point *p = drawing->points + r * size; p < drawing->points + (r + 1) * size; p++)
            plot_point(drawing->plot, p->at[x], p->values[value]);
    }
}

static void draw_isopleths(const picture *drawing, const char *title, const point *points)
{
    plot_panel(drawing->plot, title, axis_labels[drawing->second.variable], drawing->plan.labels[0], 0);
    for (size_t block = 0; block < drawing->first.n; block++) {
        char *name = format_text("%g %s", drawing->first.values[block], unit_names[drawing->first.variable]);
        plot_series(drawing->plot, name, PLOT_LINE);
        free(name);
        for (size_t k = 0; k < drawing->second.n; k++, points++)
            plot_point(drawing->plot, drawing->second.values[k], points->values[0]);
    }
}

static void draw_map(const picture *drawing, const char *title, const point *points)
{
    bool by_T = drawing->first.variable == VARIABLE_T;
    const axis *x = by_T ? &drawing->first : &drawing->second, *y = by_T ? &drawing->second : &drawing->first;
    double *z = allocate(x->n * y->n, sizeof *z);
    for (size_t i = 0; i < x->n; i++)
        for (size_t j = 0; j < y->n; j++)
            z[i * y->n + j] = points[by_T ? i * y->n + j : j * x->n + i].values[0];
    plot_panel(drawing->plot, title, axis_labels[VARIABLE_T], axis_labels[y->variable], 0);
    plot_map(drawing->plot, drawing->plan.labels[0], drawing->plan.is_change, x->values, x->n, y->values,
             y->n, z);
    if (y->variable == VARIABLE_P)
        report_saturation_curve(drawing->plot, drawing->plan.water, UNIT_C, UNIT_BAR);
    free(z);
}

static void draw_plane(const picture *drawing, size_t r)
{
    const point *points = drawing->points + r * job_size(drawing->work);
    char *title = job_reaction_name(drawing->work, r, false);
    if (drawing->plan.is_change || drawing->first.n > MAX_CURVES)
        draw_map(drawing, title, points);
    else
        draw_isopleths(drawing, title, points);
    free(title);
}

/* Where a search has several roots, it is not known which ones join, so the curve is drawn as points. */
static void draw_curve(const picture *drawing, size_t r, size_t target)
{
    const axis *targets = &drawing->second;
    const point *points = drawing->points;
    bool branches = false;
    for (size_t k = 1; k < drawing->n_points; k++)
        branches |= points[k].reaction == r && points[k - 1].reaction == r &&
                    points[k].index % targets->n == target && points[k].index == points[k - 1].index;
    char *name = job_reaction_name(drawing->work, r, false);
    char *label = format_text("%s, log K = %g", name, targets->values[target]);
    plot_series(drawing->plot, label, branches ? PLOT_POINTS : PLOT_LINE);
    free(label);
    free(name);
    for (size_t k = 0; k < drawing->n_points; k++)
        if (points[k].reaction == r && points[k].index % targets->n == target)
            plot_point(drawing->plot, points[k].at[VARIABLE_T], points[k].at[VARIABLE_P]);
}

static void draw_univariant(const picture *drawing)
{
    size_t n_targets = drawing->second.n, n_curves = drawing->n_reactions * n_targets;
    if (n_curves > MAX_CURVES)
        message("the picture shows the first %d of the %zu curves", MAX_CURVES, n_curves);
    plot_panel(drawing->plot, NULL, axis_labels[VARIABLE_T], axis_labels[VARIABLE_P], 0);
    for (size_t k = 0; k < n_curves && k < MAX_CURVES; k++)
        draw_curve(drawing, k / n_targets, k % n_targets);
}

int picture_end(picture *drawing, const arguments *args, int status)
{
    if (drawing && status == STATUS_DONE) {
        drawing->plot = report_new_plot(drawing->plan.title, drawing->plan.models);
        if (drawing->layout == SUPCRTNE_SEARCH)
            draw_univariant(drawing);
        else if (is_plane(drawing))
            for (size_t r = 0; r < drawing->n_reactions; r++)
                draw_plane(drawing, r);
        else
            for (size_t value = 0; value < drawing->plan.n_values; value++)
                draw_path(drawing, value);
        status = report_plot(args, drawing->plot);
    }
    free_picture(drawing);
    return status;
}
