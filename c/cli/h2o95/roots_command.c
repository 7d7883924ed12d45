/* h2o95 roots: every density at a temperature and a pressure, as a table and on its isotherm. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/h2o95/commands.h"
#include "cli/h2o95/listing.h"
#include "supcrtne.h"

#include <math.h>

typedef struct {
    double T, P;
    int status;
    size_t n;
    h2o95_root at[H2O95_ROOTS_MAX];
} isotherm_roots;

static isotherm_roots find_roots(const h2o95_options *options, const asked_states *set, size_t index)
{
    isotherm_roots found = {.T = states_input(set, index, H2O95_T), .P = states_input(set, index, H2O95_P)};
    if (set->given == H2O95_GIVEN_SAT_T)
        found.status = h2o95_saturation_pressure(options, found.T, &found.P);
    if (set->given == H2O95_GIVEN_SAT_P) {
        h2o95_state liquid;
        found.status = h2o95_calscp(options, found.P, &liquid, NULL);
        found.T = found.status == H2O95_OK ? liquid.value[H2O95_T] : NAN;
    }
    if (found.status == H2O95_OK)
        found.status = h2o95_roots(options, found.T, found.P, H2O95_ROOTS_MAX, found.at, &found.n);
    return found;
}

static const table_column columns[] = {
    {.header = "T_K", .width = 8},
    {.header = "P_MPa", .width = 10, .digits = 9},
    {.header = "rho_kg/m3", .width = 13, .digits = 9},
    {.header = "label", .style = COLUMN_WORDS, .width = 12},
    {.header = "phase", .style = COLUMN_WORDS, .width = 13},
    {.header = "dP_drho_MPa.m3/kg", .digits = 4, .width = 10},
    {.header = "w2_m2/s2", .digits = 4, .width = 10},
    {.header = "cp_kJ/kg/K", .digits = 4, .width = 10},
    {.header = "cv_kJ/kg/K", .digits = 4, .width = 10},
    {.header = "S_J/mol/K", .digits = 4, .width = 10},
    {.header = "g_kJ/kg", .digits = 4, .width = 10},
    LISTING_NOTE,
};

/* root is NULL for a state that has none. */
static void write_root(listing *rows, const isotherm_roots *found, const h2o95_root *root, const char *note)
{
    static const h2o95_root none = {
        .rho = NAN, .dP_drho = NAN, .sound_squared = NAN, .cv = NAN, .cp = NAN, .entropy = NAN, .gibbs = NAN};
    const h2o95_root *r = root ? root : &none;
    const double tested[] = {r->dP_drho, r->sound_squared, r->cp, r->cv, r->entropy, r->gibbs};
    listing_number(rows, found->T);
    listing_number(rows, found->P);
    listing_number(rows, r->rho);
    listing_text(rows, root ? h2o95_root_kind_text(r->kind) : NULL);
    listing_text(rows, supcrtne_phase_name(r->phase));
    for (size_t i = 0; i < sizeof tested / sizeof tested[0]; i++)
        listing_number(rows, tested[i]);
    listing_text(rows, note);
}

static bool write_state(listing *rows, const h2o95_options *options, const void *inputs, size_t index)
{
    isotherm_roots found = find_roots(options, inputs, index);
    for (const h2o95_root *root = found.at; root < found.at + found.n; root++) {
        char note[NOTE_SIZE] = "";
        for (int bit = 1; bit <= root->reasons; bit <<= 1)
            if (root->reasons & bit)
                supcrtne_append(note, NOTE_SIZE, "; ", "%s", h2o95_root_reason_text(bit));
        models_note(options, H2O95_OK, root->flags, found.P, note);
        write_root(rows, &found, root, note);
    }
    if (found.n == 0) {
        char note[NOTE_SIZE] = "";
        models_note(options, found.status, 0, found.P, note);
        if (found.status == H2O95_NOT_AVAILABLE)
            supcrtne_append(note, NOTE_SIZE, "; ",
                            "its critical region has one root, which 'h2o95 state' gives");
        write_root(rows, &found, NULL, *note ? note : "no density gives this pressure");
    }
    return found.status == H2O95_OK;
}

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

/* An isotherm with its roots, as in the figures of Wolery (2018). set gives the units. */
static plot *roots_plot(const h2o95_options *options, const isotherm_roots *found, const asked_states *set,
                        const provenance *models)
{
    char title[128];
    supcrtne_print(title, sizeof title, "Roots at %.7g %s and %.7g %s", states_shown(set, H2O95_T, found->T),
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

static int list_roots(const arguments *args, const asked_states *set)
{
    const h2o95_options *options = &args->options;
    if (set->given == H2O95_GIVEN_T_RHO)
        return message_usage("--from needs a pressure column, such as P_MPa; the densities are the result");
    if (args->plot_path && set->n > 1)
        return message_usage("--plot draws one isotherm, so give one temperature and one pressure");
    listing_plan plan = {LISTING_COLUMNS(columns), .write = write_state,
                         .models = models_provenance(options)};
    int status = listing_write_states(args, plan, set);
    if (status != STATUS_DONE || !args->plot_path)
        return status;
    isotherm_roots found = find_roots(options, set, 0);
    if (found.status != H2O95_OK) {
        message("%s was not drawn: %s", args->plot_path, h2o95_status_text(found.status));
        return STATUS_FAILED;
    }
    return report_plot(args, roots_plot(options, &found, set, &plan.models));
}

static int run(const arguments *args)
{
    if (!argument(args, "from") && !(argument(args, "temperature") && argument(args, "pressure")))
        return message_usage("give -T and -P, as in -T 500K -P 25MPa; or --from FILE");
    asked_states set;
    int status = states_from_arguments(args, false, &set);
    if (status == STATUS_DONE)
        status = list_roots(args, &set);
    states_free(&set);
    return status;
}

static const flag flags[] = {
    FLAG_TEMPERATURE,
    {"pressure", 'P', "VALUES", "such as 25MPa; or sat, for the saturation pressure", false},
    {"from", 0, "FILE", "CSV with columns T_K or T_C, and P_MPa or P_bar; - is standard input", false},
    {0},
};

const command roots_command = {
    .name = "roots",
    .summary = "Every density that gives a pressure, and which of them are real",
    .usage = "-T VALUES -P VALUES [OPTIONS]\n--from FILE [OPTIONS]",
    .description =
        "Each root is labelled stable, metastable, unstable or non-physical, and the note gives the "
        "reason. w2 is the square of the speed of sound, and S the absolute entropy.",
    .examples = "h2o95 roots -T 500K -P 25MPa\nh2o95 roots -T 500K -P sat --plot isotherm.png",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_FLUID | COMMON_TABLE | COMMON_PLOT,
    .run = run,
};
