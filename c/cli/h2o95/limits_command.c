/* h2o95 limits: melting, the metastable limit and the spinodals, as a table and as a phase diagram. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/h2o95/commands.h"
#include "cli/h2o95/listing.h"
#include "supcrtne.h"

#include <math.h>

static const table_column isobar_columns[] = {
    {.header = "P_MPa", .width = 8},
    {.header = "T_melt_K", .style = COLUMN_FIXED, .digits = 3, .width = 8},
    {.header = "ice", .style = COLUMN_WORDS, .width = 3},
    {.header = "T_limit_K", .style = COLUMN_FIXED, .digits = 3, .width = 8},
    {.header = "rho_limit_kg/m3", .style = COLUMN_FIXED, .digits = 2, .width = 9},
    {.header = "T_cv_zero_K", .style = COLUMN_FIXED, .digits = 3, .width = 9},
    {.header = "liq_spinodal_T_K", .style = COLUMN_FIXED, .digits = 3},
    {.header = "vap_spinodal_T_K", .style = COLUMN_FIXED, .digits = 3},
    LISTING_NOTE,
};

static bool write_melting(listing *rows, const h2o95_options *options, double P, char note[NOTE_SIZE])
{
    double T = NAN;
    int ice = -1;
    if (options->fluid == H2O95_FLUID_H2O && h2o95_melting_temperature(P, &T, &ice) != H2O95_OK)
        supcrtne_append(note, NOTE_SIZE, "; ", "the melting curve runs from 611.657 Pa to 20.6 GPa");
    listing_number(rows, T);
    listing_text(rows, listing_ice_name(ice));
    return !isnan(T);
}

static bool write_cold_limit(listing *rows, const h2o95_options *options, double P, char note[NOTE_SIZE])
{
    h2o95_liquid_limit limit = {.T = NAN, .rho = NAN, .T_cv_zero = NAN};
    int status = h2o95_metastable_limit(options, P, &limit);
    if (status != H2O95_OK)
        supcrtne_append(note, NOTE_SIZE, "; ", "metastable limit: %s", h2o95_status_text(status));
    else if (!limit.spinodal)
        supcrtne_append(note, NOTE_SIZE, "; ",
                        "no spinodal: the limit is where the density starts to run away");
    listing_number(rows, limit.T);
    listing_number(rows, limit.rho);
    listing_number(rows, limit.T_cv_zero);
    return status == H2O95_OK;
}

static bool write_isobar(listing *rows, const h2o95_options *options, const void *inputs, size_t index)
{
    double P = states_input(inputs, index, H2O95_P);
    char note[NOTE_SIZE] = "";
    listing_number(rows, P);
    bool any = write_melting(rows, options, P, note);
    any |= write_cold_limit(rows, options, P, note);
    for (int phase = H2O95_PHASE_LIQUID; phase <= H2O95_PHASE_VAPOUR; phase++) {
        double T = NAN, rho;
        any |= h2o95_spinodal_at_p(options, phase, P, &T, &rho) == H2O95_OK;
        listing_number(rows, T);
    }
    listing_text(rows, note);
    return any;
}

static const table_column isotherm_columns[] = {
    {.header = "T_K", .width = 8},
    {.header = "Psat_MPa"},
    {.header = "liq_spinodal_P_MPa"},
    {.header = "liq_spinodal_rho_kg/m3"},
    {.header = "vap_spinodal_P_MPa"},
    {.header = "vap_spinodal_rho_kg/m3"},
    LISTING_NOTE,
};

static bool write_isotherm(listing *rows, const h2o95_options *options, const void *inputs, size_t index)
{
    double T = states_input(inputs, index, H2O95_T), saturation = NAN;
    char note[NOTE_SIZE] = "";
    h2o95_saturation_pressure(options, T, &saturation);
    listing_number(rows, T);
    listing_number(rows, saturation);
    bool any = false;
    for (int phase = H2O95_PHASE_LIQUID; phase <= H2O95_PHASE_VAPOUR; phase++) {
        double P = NAN, rho = NAN;
        int status = h2o95_spinodal_at_t(options, phase, T, &P, &rho);
        if (status != H2O95_OK)
            supcrtne_append(note, NOTE_SIZE, "; ", "%s spinodal: %s", supcrtne_phase_name(phase),
                            h2o95_status_text(status));
        any |= status == H2O95_OK;
        listing_number(rows, P);
        listing_number(rows, rho);
    }
    listing_text(rows, note);
    return any;
}

enum {
    STEPS = 400
};

static void start_panel(plot *picture, const asked_states *set, const char *title)
{
    char x[AXIS_LABEL_SIZE], y[AXIS_LABEL_SIZE];
    plot_panel(picture, title, listing_axis("T", set->T_unit, x), listing_axis("P", set->P_unit, y), 0);
}

static void add_point(plot *picture, const asked_states *set, double T, double P)
{
    plot_point(picture, isnan(T) ? T : states_shown(set, H2O95_T, T), states_shown(set, H2O95_P, P));
}

/* Each ice that has room is named beside the middle of its curve. */
static void draw_melting(plot *picture, const asked_states *set, const double *P)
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
            supcrtne_print(name, sizeof name, "ice %s", listing_ice_name(ice[first]));
            if (ice[first] >= 0 && end - first > STEPS / 25)
                plot_label(picture, states_shown(set, H2O95_T, 0.9 * T[middle]),
                           states_shown(set, H2O95_P, P[middle]), name);
            first = end;
        }
}

/* The limit jumps where one spinodal takes over from another, and the line breaks there. */
static void draw_cold_limits(plot *picture, const h2o95_options *options, const asked_states *set,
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

static void draw_cold_side(plot *picture, const h2o95_options *options, const asked_states *set)
{
    double low = 0, high = 1000, P[STEPS + 1];
    if (set->given == H2O95_GIVEN_SAT_P)
        states_extent(set, &low, &high);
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

static void draw_spinodals(plot *picture, const h2o95_options *options, const asked_states *set)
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

/* The phase diagram. The states give the units, and the span of pressure if they hold several. */
static plot *limits_plot(const h2o95_options *options, const void *states, const provenance *models)
{
    const asked_states *set = states;
    plot *picture = report_new_plot("Phase diagram and metastable limits", models);
    if (options->fluid == H2O95_FLUID_H2O)
        draw_cold_side(picture, options, set);
    draw_spinodals(picture, options, set);
    return picture;
}

static int run(const arguments *args)
{
    if (!argument(args, "from") && !argument(args, "temperature") == !argument(args, "pressure"))
        return message_usage("give one of -P, -T and --from, as in -P 0:1000:50MPa");
    asked_states set;
    int status = states_from_arguments(args, true, &set);
    listing_plan plan = set.given == H2O95_GIVEN_SAT_P
                            ? (listing_plan){LISTING_COLUMNS(isobar_columns), .write = write_isobar}
                            : (listing_plan){LISTING_COLUMNS(isotherm_columns), .write = write_isotherm};
    plan.draw = limits_plot;
    plan.models = models_provenance(&args->options);
    if (status == STATUS_DONE)
        status = listing_write_states(args, plan, &set);
    states_free(&set);
    return status;
}

static const flag flags[] = {
    {"pressure", 'P', "VALUES", "such as 0:1000:50MPa: the limits along each isobar", false},
    {"temperature", 'T', "VALUES", "instead of -P: the spinodals of each isotherm", false},
    {"from", 0, "FILE", "CSV with a column T_K or T_C, or else P_MPa or P_bar; - is standard input", false},
    {0},
};

const command limits_command = {
    .name = "limits",
    .summary = "Melting temperature, metastable limit and spinodals",
    .usage = "-P VALUES [OPTIONS]\n-T VALUES [OPTIONS]\n--from FILE [OPTIONS]",
    .description = "T_limit is the coldest liquid that the equation has, and below T_cv_zero that liquid is "
                   "unphysical. The spinodals, which exist below the critical point, end the superheated "
                   "liquid and the supersaturated vapour. --plot draws the phase diagram.",
    .examples = "h2o95 limits -P 0:1000:50MPa --plot phases.png\nh2o95 limits -T 300:640:20K",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_FLUID | COMMON_TABLE | COMMON_PLOT,
    .run = run,
};
