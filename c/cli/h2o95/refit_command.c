/* h2o95 refit: the explicit volume of cold water, beside that of IAPWS-95. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/h2o95/commands.h"
#include "cli/h2o95/listing.h"
#include "cli/h2o95/water_plot.h"
#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>

static const table_column columns[] = {
    {.header = "T_K", .width = 8},
    {.header = "P_MPa", .width = 8},
    {.header = "v_refit_cm3/g", .style = COLUMN_FIXED, .digits = 8, .width = 11},
    {.header = "v_iapws95_cm3/g", .style = COLUMN_FIXED, .digits = 8, .width = 11},
    {.header = "deviation_%", .style = COLUMN_FIXED, .digits = 3, .width = 9},
    LISTING_NOTE,
};

typedef struct {
    double refit, iapws95, deviation; /* cm3/g and % */
    int flags;
} volumes;

static volumes compute(const asked_states *set, size_t index)
{
    static const h2o95_options liquid = {.phase = H2O95_PHASE_LIQUID};
    double T = states_input(set, index, H2O95_T), P = states_input(set, index, H2O95_P), v;
    h2o95_state state;
    if (h2o95_nagornov_chizhov_refit(T, P, &v) != H2O95_OK || h2o95_calpre(&liquid, T, P, &state) != H2O95_OK)
        return (volumes){NAN, NAN, NAN, 0};
    double rho = state.value[H2O95_RHO];
    return (volumes){1000 * v, 1000 / rho, 100 * (v * rho - 1), state.flags};
}

static bool write_row(listing *rows, const h2o95_options *options, const void *inputs, size_t index)
{
    volumes v = compute(inputs, index);
    char note[NOTE_SIZE] = "";
    if (isnan(v.refit))
        supcrtne_append(note, NOTE_SIZE, "; ", "the refit covers 240 to 300 K and 0 to 1000 MPa");
    models_note(options, H2O95_OK, v.flags & (H2O95_FLAG_ICE | H2O95_FLAG_METASTABLE), 0, note);
    listing_number(rows, states_input(inputs, index, H2O95_T));
    listing_number(rows, states_input(inputs, index, H2O95_P));
    listing_number(rows, v.refit);
    listing_number(rows, v.iapws95);
    listing_number(rows, v.deviation);
    listing_text(rows, note);
    return !isnan(v.refit);
}

static plot *draw(const h2o95_options *options, const void *inputs, const provenance *models)
{
    (void)options;
    const asked_states *set = inputs;
    double *deviations = allocate(set->n, sizeof *deviations);
    for (size_t i = 0; i < set->n; i++)
        deviations[i] = compute(set, i).deviation;
    plot *picture = report_new_plot("Nagornov-Chizhov refit against IAPWS-95", models);
    water_plot_panel(picture, set, NULL, "deviation in volume (%)", false);
    water_plot_curves(picture, set, "refit", PLOT_LINE, deviations);
    free(deviations);
    return picture;
}

static int run(const arguments *args)
{
    if (!argument(args, "from") && !(argument(args, "temperature") && argument(args, "pressure")))
        return message_usage("give -T and -P, as in -T 250K -P 500MPa; or --from FILE");
    asked_states set;
    failure why;
    int status = states_from_arguments(args, false, &set);
    if (status == STATUS_DONE && set.given != H2O95_GIVEN_T_P)
        status = message_usage("the refit needs a temperature and a pressure, as in -T 250K -P 500MPa");
    if (status == STATUS_DONE && args->plot_path && !water_plot_check(&set, 1, &why))
        status = message_bad_usage(&why);
    listing_plan plan = {LISTING_COLUMNS(columns), .write = write_row, .draw = draw,
                         .models = {.program = message_program()}};
    provenance_add(&plan.models, "volume", "Nagornov-Chizhov refit");
    provenance_add(&plan.models, "eos", "iapws95");
    if (status == STATUS_DONE)
        status = listing_write_states(args, plan, &set);
    states_free(&set);
    return status;
}

static const flag flags[] = {
    {"temperature", 'T', "VALUES", "from 240 to 300 K", false},
    {"pressure", 'P', "VALUES", "from 0 to 1000 MPa", false},
    {"from", 0, "FILE", "CSV with columns T_K or T_C, and P_MPa or P_bar; - is standard input", false},
    {0},
};

const command refit_command = {
    .name = "refit",
    .summary = "The explicit volume of cold water: a refit of the Nagornov-Chizhov form",
    .usage = "-T VALUES -P VALUES [OPTIONS]\n--from FILE [OPTIONS]",
    .description =
        "The form is that of Nagornov and Chizhov (1990). The coefficients are not theirs, but a refit "
        "to IAPWS-95, whose volume is shown beside it.",
    .examples = "h2o95 refit -T 250K -P 500MPa\nh2o95 refit -T 240:300:20K -P 0:1000:25MPa --plot refit.png",
    .flags = flags,
    .common = COMMON_TABLE | COMMON_PLOT,
    .run = run,
};
