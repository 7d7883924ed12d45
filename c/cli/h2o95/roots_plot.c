#include "cli/h2o95/roots_plot.h"

#include "cli/common/report.h"
#include "cli/h2o95/listing.h"

#include <math.h>

typedef struct {
    const char *title;
    double rho_max, P_low, P_high;
} window;

typedef struct {
    plot *picture;
    const h2o95_options *options;
    const isotherm_roots *found;
    unit P_unit;
} drawing;

static void add_point(const drawing *d, double rho, double P)
{
    plot_point(d->picture, rho, isfinite(P) ? unit_convert(P, UNIT_MPA, d->P_unit) : NAN);
}

/* The false branch swings through as much as 1e26 MPa. The curve is led through each root, so that it shows
 * even where it crosses the whole window in one step. */
static void draw_isotherm(const drawing *d, const window *w)
{
    enum {
        STEPS = 1500
    };
    const isotherm_roots *found = d->found;
    double margin = 100 * (w->P_high - w->P_low);
    size_t roots_left = found->n;
    plot_series(d->picture, "isotherm", PLOT_LINE);
    for (int i = 1; i <= STEPS; i++) {
        double rho = w->rho_max * i / STEPS, P = NAN;
        for (; roots_left > 0 && found->at[roots_left - 1].rho < rho; roots_left--)
            add_point(d, found->at[roots_left - 1].rho, found->P);
        h2o95_isotherm(d->options, found->T, found->P, 1, &rho, &P);
        add_point(d, rho, isnan(P) ? P : fmax(w->P_low - margin, fmin(P, w->P_high + margin)));
    }
}

static void draw_panel(const drawing *d, const window *w)
{
    const isotherm_roots *found = d->found;
    char label[AXIS_LABEL_SIZE];
    plot_panel(d->picture, w->title, "rho (kg/m3)", listing_axis("P", d->P_unit, label), 0);
    plot_range(d->picture, 0, w->rho_max, unit_convert(w->P_low, UNIT_MPA, d->P_unit),
               unit_convert(w->P_high, UNIT_MPA, d->P_unit));
    draw_isotherm(d, w);
    plot_series(d->picture, "given pressure", PLOT_GUIDE);
    add_point(d, 0, found->P);
    add_point(d, w->rho_max, found->P);
    for (int kind = H2O95_ROOT_STABLE; kind <= H2O95_ROOT_NONPHYSICAL; kind++) {
        plot_series(d->picture, h2o95_root_kind_text(kind), PLOT_POINTS);
        for (const h2o95_root *root = found->at; root < found->at + found->n; root++)
            if (root->kind == kind && root->rho < w->rho_max)
                add_point(d, root->rho, found->P);
    }
}

plot *roots_plot(const h2o95_options *options, const isotherm_roots *found, const state_set *set,
                 const provenance *models)
{
    char title[128];
    snprintf(title, sizeof title, "Roots at %.7g %s and %.7g %s", states_shown(set, H2O95_T, found->T),
             unit_name(set->T_unit), states_shown(set, H2O95_P, found->P), unit_name(set->P_unit));
    drawing d = {report_new_plot(title, models), options, found, set->P_unit};

    /* Without a loop these leave the window round the given pressure. */
    double P = found->P, P_liquid = 0, P_vapour = P, rho_liquid = 0, rho_vapour = 0;
    h2o95_spinodal_at_t(options, H2O95_PHASE_LIQUID, found->T, &P_liquid, &rho_liquid);
    h2o95_spinodal_at_t(options, H2O95_PHASE_VAPOUR, found->T, &P_vapour, &rho_vapour);
    double low = fmin(P, P_liquid), high = fmax(P, P_vapour), span = high > low ? high - low : 1;
    double densest = found->n ? found->at[0].rho : 1000;
    draw_panel(
        &d, &(window){"The isotherm", 1.25 * fmax(densest, rho_liquid), low - 0.3 * span, high + 0.7 * span});
    if (P > 0 && P < P_vapour && rho_vapour < 0.1 * rho_liquid)
        draw_panel(&d, &(window){"Close-up of the vapour", 2.5 * rho_vapour, 0, 1.5 * P_vapour});
    return d.picture;
}
