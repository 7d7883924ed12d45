/* h2o95 isochore: the density, path and trapping conditions of fluid inclusions. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/h2o95/commands.h"
#include "cli/h2o95/inclusions.h"
#include "cli/h2o95/listing.h"
#include "supcrtne.h"

#include <math.h>

enum {
    MOST_DRAWN = 1000, /* isochores in one picture */
    MOST_NAMED = 8,    /* of those, with a colour and a name each */
    MOST_MARKED = 10000,
    RELEVANT_FLAGS = H2O95_FLAG_EXTRAPOLATED | H2O95_FLAG_ICE | H2O95_FLAG_CRITICAL | H2O95_FLAG_STAND_IN
};

/* The first is left out where the inclusions have no ids. */
static const table_column columns[] = {
    {.header = "id", .style = COLUMN_WORDS, .width = 12},
    {.header = "Th_K", .width = 8},
    {.header = "to", .style = COLUMN_WORDS, .width = 6},
    {.header = "Ph_MPa", .width = 11},
    {.header = "rho_kg/m3", .width = 11},
    {.header = "V_cm3/mol", .width = 10},
    {.header = "T_K", .width = 9},
    {.header = "P_MPa", .width = 13, .digits = 9},
    LISTING_NOTE,
};

static int homogenise(const h2o95_options *options, inclusion_point point, h2o95_state *state)
{
    point.T = point.P = NAN;
    return inclusions_state(options, &point, state);
}

/* What is wrong with the row itself, or NULL. */
static const char *fault_in_row(const inclusion_point *point, int at_Th, int status)
{
    if (isnan(point->Th))
        return "no homogenisation temperature";
    if (point->phase == H2O95_PHASE_STABLE)
        return "no phase to homogenise to; fill the cell, or give --to";
    if (at_Th != H2O95_OK)
        return "Th is off the saturation curve, which runs from the triple point to the critical point";
    if (!isnan(point->T) && !isnan(point->P))
        return "both T and P are given; leave out the one to be found";
    return status == H2O95_TWO_PHASE ? "not homogeneous here: liquid and vapour, on the saturation curve"
                                     : NULL;
}

static bool write_point(listing *rows, const h2o95_options *options, const void *inputs, size_t index)
{
    inclusion_point point = inclusions_point(inputs, index);
    h2o95_state start, state = {0};
    int at_Th = homogenise(options, point, &start), status = inclusions_state(options, &point, &state);
    double T = status == H2O95_OK ? state.value[H2O95_T] : point.T;
    double P = status == H2O95_OK ? state.value[H2O95_P] : point.P;
    char note[NOTE_SIZE] = "";
    models_note(options, status, state.flags & RELEVANT_FLAGS, P, note);
    const char *fault = fault_in_row(&point, at_Th, status);

    if (point.id)
        listing_text(rows, point.id);
    listing_number(rows, point.Th);
    listing_text(rows, supcrtne_phase_name(point.phase));
    listing_number(rows, at_Th == H2O95_OK ? start.value[H2O95_P] : NAN);
    listing_number(rows, at_Th == H2O95_OK ? start.value[H2O95_RHO] : NAN);
    listing_number(rows, at_Th == H2O95_OK ? start.value[H2O95_VOLUME] : NAN);
    listing_number(rows, T);
    listing_number(rows, P);
    listing_text(rows, fault ? fault : note);
    return status == H2O95_OK;
}

/* Returns the point's temperature, or NaN if it has none. With a picture, it is added to that. */
static double trace_point(plot *picture, const h2o95_options *options, const inclusion_set *set,
                          inclusion_point point)
{
    h2o95_state state;
    if (inclusions_state(options, &point, &state) != H2O95_OK)
        return NAN;
    if (picture)
        plot_point(picture, unit_convert(state.value[H2O95_T], UNIT_K, set->T_unit),
                   unit_convert(state.value[H2O95_P], UNIT_MPA, set->P_unit));
    return state.value[H2O95_T];
}

/* An isochore runs to its hottest point, or if it has none beyond homogenisation, for 300 K. */
static void draw_isochore(plot *picture, const h2o95_options *options, const inclusion_set *set, size_t row)
{
    enum {
        STEPS = 80
    };
    inclusion_point point = inclusions_point(set, row * set->points_each);
    double hottest = point.Th;
    for (size_t i = 0; i < set->points_each; i++)
        hottest =
            fmax(hottest, trace_point(NULL, options, set, inclusions_point(set, row * set->points_each + i)));
    double span = hottest > point.Th ? hottest - point.Th : 300;

    char name[96];
    supcrtne_print(name, sizeof name, "%.40s%sTh %.6g %s, %s", point.id ? point.id : "", point.id ? ": " : "",
                   isnan(point.Th) ? NAN : unit_convert(point.Th, UNIT_K, set->T_unit),
                   report_unit(set->T_unit), supcrtne_phase_name(point.phase));
    if (set->n_inclusions <= MOST_NAMED || row == 0)
        plot_literal_series(picture, set->n_inclusions <= MOST_NAMED ? name : "isochores", PLOT_LINE);
    point.P = NAN;
    for (int i = 0; i <= STEPS; i++) {
        point.T = point.Th + span * i / STEPS;
        trace_point(picture, options, set, point);
    }
    plot_point(picture, NAN, NAN);
}

static plot *draw(const h2o95_options *options, const void *inputs, const provenance *models)
{
    const inclusion_set *set = inputs;
    char x[AXIS_LABEL_SIZE], y[AXIS_LABEL_SIZE];
    plot *picture = report_new_plot("Isochores of fluid inclusions", models);
    plot_panel(picture, NULL, listing_axis("T", set->T_unit, x), listing_axis("P", set->P_unit, y), 0);
    for (size_t row = 0; row < set->n_inclusions; row++)
        draw_isochore(picture, options, set, row);
    size_t n_points = set->n_inclusions * set->points_each;
    if (n_points <= MOST_MARKED) {
        plot_series(picture, "points of the table", PLOT_POINTS);
        for (size_t i = 0; i < n_points; i++)
            trace_point(picture, options, set, inclusions_point(set, i));
    }
    report_saturation_curve(picture, options, set->T_unit, set->P_unit);
    return picture;
}

static int list_points(const arguments *args, const inclusion_set *set)
{
    if (args->plot_path && set->n_inclusions > MOST_DRAWN)
        return message_usage("--plot draws at most %d isochores, and there are %zu", MOST_DRAWN,
                             set->n_inclusions);
    listing_plan plan = {LISTING_COLUMNS(columns),
                         .write = write_point,
                         .draw = draw,
                         .inputs = set,
                         .n_inputs = set->n_inclusions * set->points_each,
                         .sheet = set->sheet,
                         .T_unit = set->T_unit,
                         .P_unit = set->P_unit,
                         .models = models_provenance(&args->options)};
    if (!inclusions_point(set, 0).id) {
        plan.columns++;
        plan.n_columns--;
    }
    return listing_write(args, &plan);
}

static int run(const arguments *args)
{
    inclusion_set set;
    int status = inclusions_from_arguments(args, &set);
    if (status == STATUS_DONE)
        status = list_points(args, &set);
    inclusions_free(&set);
    return status;
}

static const flag flags[] = {
    {"th", 0, "VALUES", "homogenisation temperatures, such as 500K or 180,220C", false},
    {"to", 0, "PHASE", "liquid or vapour: what the inclusion homogenises to", false},
    {"temperature", 'T', "VALUES", "trapping temperatures, at which to find the pressure", false},
    {"pressure", 'P', "VALUES", "trapping pressures, at which to find the temperature", false},
    {"from", 0, "FILE", "CSV of inclusions: Th_C or Th_K; optional to, id, T_C or T_K, P_bar or P_MPa",
     false},
    {0},
};

const command isochore_command = {
    .name = "isochore",
    .summary = "Fluid inclusions: density, P-T path and trapping conditions",
    .usage = "--th VALUES --to PHASE [-T VALUES | -P VALUES] [OPTIONS]\n--from FILE [OPTIONS]",
    .description = "Ph is the pressure at homogenisation. Without -T or -P the row is that of homogenisation "
                   "itself. Above 1 GPa, add --eos mao2011.",
    .examples = "h2o95 isochore --th 500K --to liquid -T 500:4100:200K --eos mao2011\n"
                "h2o95 isochore --th 180,220,260C --to liquid -P 2kbar --plot isochores.png",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_FLUID | COMMON_TABLE | COMMON_PLOT,
    .run = run,
};
