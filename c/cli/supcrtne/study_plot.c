/* For each reaction and property, a panel of the measurements with the model, and one of the residuals.
 * Points on an isobar share the colour of its curve. */
#include "cli/common/message.h"
#include "cli/supcrtne/study_report.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_QUANTITIES = 6,
    MOST_CURVES_IN_PANEL = 8
};

typedef struct {
    const supcrtne_study *study;
    size_t n, n_points;
    double *t, *value, *sigma, *residual, *curve; /* of the residuals */
    double *point_curve, *point_t, *point_model;  /* of the curves */
    int *group; /* of each row: its quantity, from 1; 0 if it is not drawn */
} plot_data;

static const char *cell(const plot_data *d, const char *column, size_t row)
{
    return supcrtne_study_cell(d->study, "residuals", column, row);
}

/* Returns how many there are, and the first row of each. */
static int find_quantities(const plot_data *d, size_t first[MOST_QUANTITIES])
{
    int n = 0;
    bool more = false;
    for (size_t i = 0; i < d->n; i++) {
        if (isnan(d->residual[i]))
            continue;
        int k = 0;
        while (k < n && (strcmp(cell(d, "reaction", i), cell(d, "reaction", first[k])) != 0 ||
                         strcmp(cell(d, "property", i), cell(d, "property", first[k])) != 0))
            k++;
        more |= k == MOST_QUANTITIES;
        if (k == n && k < MOST_QUANTITIES)
            first[n++] = i;
        d->group[i] = k < MOST_QUANTITIES ? k + 1 : 0;
    }
    if (more)
        message("the plot shows the first %d pairs of a reaction and a property", MOST_QUANTITIES);
    return n;
}

/* The curves with most rows are drawn. The rows of the others, and of none, get the curve 0. */
static int choose_curves(const plot_data *d, int group, int chosen[MOST_CURVES_IN_PANEL])
{
    size_t n_curves = d->n_points ? (size_t)d->point_curve[d->n_points - 1] : 0;
    size_t *count = allocate(n_curves + 1, sizeof *count);
    bool *drawn = allocate(n_curves + 1, sizeof *drawn);
    for (size_t i = 0; i < d->n; i++)
        if (d->group[i] == group && !isnan(d->curve[i]))
            count[(size_t)d->curve[i]]++;
    for (int k = 0; k < MOST_CURVES_IN_PANEL; k++) {
        size_t best = 0;
        for (size_t c = 1; c <= n_curves; c++)
            best = !drawn[c] && count[c] > count[best] ? c : best;
        drawn[best] = true;
    }
    int n = 0;
    for (size_t c = 1; c <= n_curves; c++)
        if (drawn[c])
            chosen[n++] = (int)c;
    for (size_t i = 0; i < d->n; i++)
        if (d->group[i] == group && (isnan(d->curve[i]) || !drawn[(size_t)d->curve[i]]))
            d->curve[i] = 0;
    free(count);
    free(drawn);
    return n;
}

static void add_points(plot *picture, const plot_data *d, int group, int curve, const double *y)
{
    const char *name = "other pressures";
    for (size_t i = 0; curve && i < d->n_points; i++)
        if (d->point_curve[i] == curve)
            name = supcrtne_study_cell(d->study, "curves", "along", i);
    for (size_t i = 0, count = 0; i < d->n; i++) {
        if (d->group[i] != group || d->curve[i] != curve)
            continue;
        if (count++ == 0)
            plot_series(picture, name, PLOT_POINTS);
        plot_point_error(picture, d->t[i], y[i], d->sigma[i]);
    }
}

typedef struct {
    const char *reaction, *label;
    int group, curves[MOST_CURVES_IN_PANEL], n_curves;
} measured_quantity;

static measured_quantity quantity_at(const plot_data *d, size_t row)
{
    char initial = *cell(d, "property", row);
    measured_quantity q = {.group = d->group[row],
                           .reaction = cell(d, "reaction", row),
                           .label = initial == 'l'   ? "log K"
                                    : initial == 'V' ? "V (cm3/mol)"
                                                     : "Cp (J/mol/K)"};
    q.n_curves = choose_curves(d, q.group, q.curves);
    return q;
}

static void add_measurements(plot *picture, const plot_data *d, const measured_quantity *q)
{
    plot_panel(picture, q->reaction, "T (°C)", q->label, 0);
    for (int k = 0; k < q->n_curves; k++) {
        add_points(picture, d, q->group, q->curves[k], d->value);
        plot_series_again(picture, PLOT_LINE);
        for (size_t i = 0; i < d->n_points; i++)
            if (d->point_curve[i] == q->curves[k])
                plot_point(picture, d->point_t[i], d->point_model[i]);
    }
    add_points(picture, d, q->group, 0, d->value);
}

static void add_residuals(plot *picture, const plot_data *d, const measured_quantity *q)
{
    char label[64];
    supcrtne_print(label, sizeof label, "model less data, %s", q->label);
    plot_panel(picture, q->reaction, "T (°C)", label, 0);
    for (int k = 0; k <= q->n_curves; k++)
        add_points(picture, d, q->group, k < q->n_curves ? q->curves[k] : 0, d->residual);
    double low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < d->n; i++)
        if (d->group[i] == q->group) {
            low = fmin(low, d->t[i]);
            high = fmax(high, d->t[i]);
        }
    plot_series(picture, NULL, PLOT_GUIDE);
    plot_point(picture, low, 0);
    plot_point(picture, high, 0);
}

void study_plot(plot *picture, const supcrtne_study *study)
{
    plot_data d = {.study = study};
    double **const of_rows[] = {&d.t, &d.value, &d.sigma, &d.residual, &d.curve};
    const char *const row_names[] = {"T_C", "value", "uncertainty", "residual", "curve"};
    double **const of_points[] = {&d.point_curve, &d.point_t, &d.point_model};
    const char *const point_names[] = {"curve", "T_C", "model"};
    for (size_t k = 0; k < sizeof of_rows / sizeof *of_rows; k++)
        *of_rows[k] = study_numbers(study, "residuals", row_names[k], &d.n);
    for (size_t k = 0; k < sizeof of_points / sizeof *of_points; k++)
        *of_points[k] = study_numbers(study, "curves", point_names[k], &d.n_points);
    d.group = allocate(d.n, sizeof *d.group);
    size_t first[MOST_QUANTITIES];
    measured_quantity quantities[MOST_QUANTITIES];
    int n = find_quantities(&d, first);
    for (int k = 0; k < n; k++) {
        quantities[k] = quantity_at(&d, first[k]);
        add_measurements(picture, &d, &quantities[k]);
    }
    for (int k = 0; k < n; k++)
        add_residuals(picture, &d, &quantities[k]);
    for (size_t k = 0; k < sizeof of_rows / sizeof *of_rows; k++)
        free(*of_rows[k]);
    for (size_t k = 0; k < sizeof of_points / sizeof *of_points; k++)
        free(*of_points[k]);
    free(d.group);
}
