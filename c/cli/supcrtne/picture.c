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
static const struct {
    const char *symbol, *flag;
    unit in_rows;
} variables[N_VARIABLES] = {
    {"T", "temperature", UNIT_C}, {"P", "pressure", UNIT_BAR}, {"rho of water", "rho", UNIT_G_CM3}};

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
    unit units[N_VARIABLES];
    char labels[N_VARIABLES][48];
};

static axis axis_of(const supcrtne_conditions *conditions, int number)
{
    int column;
    size_t n = supcrtne_conditions_axis(conditions, number, &column, 0, NULL);
    axis copy = {column - SUPCRTNE_T, n, allocate(n, sizeof(double))};
    supcrtne_conditions_axis(conditions, number, NULL, n, copy.values);
    return copy;
}

/* The unit that ends a flag's values, as in 0:300:25C or 300:900K. */
static unit typed_unit(int variable, const char *text)
{
    for (const char *at = text; at && *at; at++) {
        unit found =
            at > text && strchr("0123456789. ", at[-1]) ? unit_find((quantity)variable, at) : UNIT_NONE;
        if (found != UNIT_NONE)
            return found;
    }
    return UNIT_NONE;
}

void picture_units(picture *drawing, unit T_unit, unit P_unit, unit rho_unit)
{
    const unit typed[N_VARIABLES] = {T_unit, P_unit, rho_unit};
    for (int i = 0; drawing && i < N_VARIABLES; i++) {
        drawing->units[i] = typed[i] == UNIT_NONE ? variables[i].in_rows : typed[i];
        supcrtne_print(drawing->labels[i], sizeof drawing->labels[i], "%s (%s)", variables[i].symbol,
                       report_unit(drawing->units[i]));
    }
}

static double shown(const picture *drawing, int variable, double value)
{
    return unit_convert(value, variables[variable].in_rows, drawing->units[variable]);
}

/* "500 bar", after a prefix. The caller frees it. */
static char *name_value(const picture *drawing, const char *prefix, int variable, double value)
{
    return format_text("%s%.7g %s", prefix, shown(drawing, variable, value),
                       report_unit(drawing->units[variable]));
}

/* A lone reaction is named in the title instead. The caller frees it. */
static char *legend_name(const picture *drawing, size_t r)
{
    return drawing->work->n_reactions > 1 ? job_reaction_name(drawing->work, r, false) : copy_text("");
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
    unit typed[N_VARIABLES];
    for (int i = 0; i < N_VARIABLES; i++)
        typed[i] = typed_unit(i, argument(args, variables[i].flag));
    picture_units(drawing, typed[0], typed[1], typed[2]);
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

static bool varies(const picture *drawing, int variable)
{
    double least = INFINITY, most = -INFINITY;
    for (const point *p = drawing->points; p < drawing->points + drawing->n_points; p++) {
        least = fmin(least, p->at[variable]);
        most = fmax(most, p->at[variable]);
    }
    return least < most;
}

static void add_reactions(const picture *drawing, int x, size_t value, plot_style style)
{
    for (size_t r = 0; r < drawing->n_reactions; r++) {
        char *name = legend_name(drawing, r);
        plot_series(drawing->plot, name, style);
        free(name);
        for (const point *p = drawing->points; p < drawing->points + drawing->n_points; p++)
            if (p->reaction == r)
                plot_point(drawing->plot, shown(drawing, x, p->at[x]), p->values[value]);
    }
}

/* Samples lie on no line. They are set against T, and one reaction's are coloured by the other variable. */
static void draw_samples(const picture *drawing, size_t value)
{
    int other = drawing->second.variable > VARIABLE_P && drawing->second.variable < N_VARIABLES
                    ? drawing->second.variable
                    : VARIABLE_P;
    int x = varies(drawing, VARIABLE_T) || !varies(drawing, other) ? VARIABLE_T : other;
    plot_panel(drawing->plot, NULL, drawing->labels[x], drawing->plan.labels[value], 0);
    if (x == other || !varies(drawing, other) || drawing->work->n_reactions > 1) {
        add_reactions(drawing, x, value, PLOT_POINTS);
        return;
    }
    plot_coloured_series(drawing->plot, drawing->labels[other]);
    for (const point *p = drawing->points; p < drawing->points + drawing->n_points; p++)
        plot_coloured_point(drawing->plot, shown(drawing, x, p->at[x]), p->values[value],
                            shown(drawing, other, p->at[other]));
}

static void draw_path(const picture *drawing, size_t value)
{
    bool is_grid = drawing->layout == SUPCRTNE_GRID;
    int x = (is_grid && drawing->first.n == 1 ? drawing->second : drawing->first).variable;
    int fixed = (drawing->first.n > 1 ? drawing->second : drawing->first).variable;
    char *where = is_grid
                      ? name_value(drawing, "at ", fixed, drawing->points[0].at[fixed])
                      : format_text("%s", drawing->layout != SUPCRTNE_SATURATION ? "at 1 bar or saturation"
                                                                                 : "at saturation");
    char *x_label = format_text("%s, %s", drawing->labels[x], where);
    plot_panel(drawing->plot, NULL, x_label, drawing->plan.labels[value], 0);
    free(x_label);
    free(where);
    add_reactions(drawing, x, value, job_size(drawing->work) <= 30 ? PLOT_LINE_POINTS : PLOT_LINE);
}

static void draw_isopleths(const picture *drawing, const char *title, const point *points)
{
    plot_panel(drawing->plot, title, drawing->labels[drawing->second.variable], drawing->plan.labels[0], 0);
    for (size_t block = 0; block < drawing->first.n; block++) {
        char *name = name_value(drawing, "", drawing->first.variable, drawing->first.values[block]);
        plot_series(drawing->plot, name, PLOT_LINE);
        free(name);
        for (size_t k = 0; k < drawing->second.n; k++, points++)
            plot_point(drawing->plot, shown(drawing, drawing->second.variable, drawing->second.values[k]),
                       points->values[0]);
    }
}

static void draw_map(const picture *drawing, const char *title, const point *points)
{
    bool by_T = drawing->first.variable == VARIABLE_T;
    const axis *x = by_T ? &drawing->first : &drawing->second, *y = by_T ? &drawing->second : &drawing->first;
    double *z = allocate(x->n * y->n + x->n + y->n, sizeof *z), *across = z + x->n * y->n,
           *up = across + x->n;
    for (size_t i = 0; i < x->n; i++)
        across[i] = shown(drawing, VARIABLE_T, x->values[i]);
    for (size_t j = 0; j < y->n; j++)
        up[j] = shown(drawing, y->variable, y->values[j]);
    for (size_t i = 0; i < x->n; i++)
        for (size_t j = 0; j < y->n; j++)
            z[i * y->n + j] = points[by_T ? i * y->n + j : j * x->n + i].values[0];
    plot_panel(drawing->plot, title, drawing->labels[VARIABLE_T], drawing->labels[y->variable], 0);
    plot_map(drawing->plot, drawing->plan.labels[0], drawing->plan.is_change, across, x->n, up, y->n, z);
    if (y->variable == VARIABLE_P)
        report_saturation_curve(drawing->plot, drawing->plan.water, drawing->units[VARIABLE_T],
                                drawing->units[VARIABLE_P]);
    free(z);
}

static void draw_plane(const picture *drawing, size_t r)
{
    const point *points = drawing->points + r * job_size(drawing->work);
    char *title = legend_name(drawing, r);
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
    char *name = legend_name(drawing, r);
    char *label = format_text("%s%slog K = %g", name, *name ? ", " : "", targets->values[target]);
    plot_series(drawing->plot, label, branches ? PLOT_POINTS : PLOT_LINE);
    free(label);
    free(name);
    for (size_t k = 0; k < drawing->n_points; k++)
        if (points[k].reaction == r && points[k].index % targets->n == target)
            plot_point(drawing->plot, shown(drawing, VARIABLE_T, points[k].at[VARIABLE_T]),
                       shown(drawing, VARIABLE_P, points[k].at[VARIABLE_P]));
}

static void draw_univariant(const picture *drawing)
{
    size_t n_targets = drawing->second.n, n_curves = drawing->n_reactions * n_targets;
    if (n_curves > MAX_CURVES)
        message("the picture shows the first %d of the %zu curves", MAX_CURVES, n_curves);
    plot_panel(drawing->plot, NULL, drawing->labels[VARIABLE_T], drawing->labels[VARIABLE_P], 0);
    for (size_t k = 0; k < n_curves && k < MAX_CURVES; k++)
        draw_curve(drawing, k / n_targets, k % n_targets);
}

int picture_end(picture *drawing, const arguments *args, int status)
{
    if (drawing && status == STATUS_DONE) {
        char *lone = drawing->work->n_reactions == 1 ? job_reaction_name(drawing->work, 0, false) : NULL;
        drawing->plot = report_new_plot(lone ? lone : drawing->plan.title, drawing->plan.models);
        free(lone);
        if (drawing->layout == SUPCRTNE_SEARCH)
            draw_univariant(drawing);
        else if (is_plane(drawing))
            for (size_t r = 0; r < drawing->n_reactions; r++)
                draw_plane(drawing, r);
        else
            for (size_t value = 0; value < drawing->plan.n_values; value++)
                (drawing->layout == SUPCRTNE_PAIRS ? draw_samples : draw_path)(drawing, value);
        status = report_plot(args, drawing->plot);
    }
    free_picture(drawing);
    return status;
}
