#include "cli/h2o95/limits_plot.h"

#include "cli/common/report.h"
#include "cli/h2o95/listing.h"

#include <math.h>

enum {
    STEPS = 400
};

static void start_panel(plot *picture, const state_set *set, const char *title)
{
    char x[AXIS_LABEL_SIZE], y[AXIS_LABEL_SIZE];
    plot_panel(picture, title, listing_axis("T", set->T_unit, x), listing_axis("P", set->P_unit, y), 0);
}

static void add_point(plot *picture, const state_set *set, double T, double P)
{
    plot_point(picture, isnan(T) ? T : states_shown(set, H2O95_T, T), states_shown(set, H2O95_P, P));
}

/* Each ice that has room is named beside the middle of its curve. */
static void draw_melting(plot *picture, const state_set *set, const double *P)
{
    double T[STEPS + 1];
    int ice[STEPS + 1];
    plot_series(picture, "melting", PLOT_LINE);
    for (int i = 0; i <= STEPS; i++) {
        T[i] = NAN;
        ice[i] = -1;
        h2o95_melting_temperature(P[i], &T[i], &ice[i]);
        add_point(picture, set, T[i], P[i]);
    }
    for (int first = 0, end = 1; first <= STEPS; end++)
        if (end > STEPS || ice[end] != ice[first]) {
            int middle = (first + end) / 2;
            char name[16];
            snprintf(name, sizeof name, "ice %s", listing_ice_name(ice[first]));
            if (ice[first] >= 0 && end - first > STEPS / 25)
                plot_label(picture, states_shown(set, H2O95_T, 0.9 * T[middle]),
                           states_shown(set, H2O95_P, P[middle]), name);
            first = end;
        }
}

/* The limit jumps where one spinodal takes over from another, and the line breaks there. */
static void draw_cold_limits(plot *picture, const h2o95_options *options, const state_set *set,
                             const double *P)
{
    h2o95_liquid_limit limits[STEPS + 1];
    plot_series(picture, "metastable limit", PLOT_LINE);
    for (int i = 0; i <= STEPS; i++) {
        limits[i] = (h2o95_liquid_limit){.T = NAN, .rho = NAN, .T_cv_zero = NAN};
        h2o95_metastable_limit(options, P[i], &limits[i]);
        if (i > 0 && limits[i].rho > 1.15 * limits[i - 1].rho)
            add_point(picture, set, NAN, P[i]);
        add_point(picture, set, limits[i].T, P[i]);
    }
    plot_series(picture, "cv = 0", PLOT_DASHED);
    for (int i = 0; i <= STEPS; i++)
        add_point(picture, set, limits[i].T_cv_zero, P[i]);
}

static void draw_cold_side(plot *picture, const h2o95_options *options, const state_set *set)
{
    double low = 0, high = 1000, P[STEPS + 1];
    if (set->given == H2O95_GIVEN_SAT_P)
        listing_extent(set->first.values, set->n, &low, &high);
    if (!(low < high)) {
        low = fmin(0, low);
        high = fmax(1000, high);
    }
    for (int i = 0; i <= STEPS; i++)
        P[i] = low + (high - low) * i / STEPS;
    start_panel(picture, set, "Ice and supercooled liquid");
    draw_melting(picture, set, P);
    draw_cold_limits(picture, options, set, P);
}

static void draw_spinodals(plot *picture, const h2o95_options *options, const state_set *set)
{
    h2o95_model_info info;
    h2o95_model(options, &info);
    start_panel(picture, set, "Liquid and vapour");
    for (int phase = H2O95_PHASE_LIQUID; phase <= H2O95_PHASE_VAPOUR; phase++) {
        plot_series(picture, phase == H2O95_PHASE_LIQUID ? "liquid spinodal" : "vapour spinodal", PLOT_LINE);
        for (int i = 0; i <= STEPS; i++) {
            double T = info.T_min + (info.T_critical - info.T_min) * i / STEPS, P, rho;
            if (h2o95_spinodal_at_t(options, phase, T, &P, &rho) == H2O95_OK)
                add_point(picture, set, T, P);
        }
    }
    report_saturation_curve(picture, options, set->T_unit, set->P_unit);
}

plot *limits_plot(const h2o95_options *options, const void *states, const provenance *models)
{
    const state_set *set = states;
    plot *picture = report_new_plot("Phase diagram and metastable limits", models);
    if (options->fluid == H2O95_FLUID_H2O)
        draw_cold_side(picture, options, set);
    draw_spinodals(picture, options, set);
    return picture;
}
