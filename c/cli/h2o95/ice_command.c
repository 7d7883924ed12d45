/* h2o95 ice: the densities of ices VI and VII beside those of the liquid. The comparison of Vargas Torres et
 * al.: a liquid that is denser than the ice it melts from is wrong. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/h2o95/commands.h"
#include "cli/h2o95/listing.h"

#include <math.h>

enum {
    N_ICES = 3,
    N_LIQUIDS = 4,
    N_DENSITIES = N_ICES + N_LIQUIDS
};

static const int liquids[N_LIQUIDS] = {H2O95_EOS_IAPWS95, H2O95_EOS_MAO2011, H2O95_EOS_SW1989,
                                       H2O95_EOS_PS1994};
static const char *const ice_names[N_ICES] = {"ice VI, Bezacier", "ice VII, Fei", "ice VII, Frank"};

/* clang-format off */
#define DENSITY(name) {.header = name "_kg/m3", .style = COLUMN_FIXED, .digits = 1, .width = 8}
/* clang-format on */
static const table_column columns[] = {
    {.header = "P_MPa", .width = 8},
    {.header = "T_K", .style = COLUMN_FIXED, .digits = 2, .width = 7},
    {.header = "ice", .style = COLUMN_WORDS, .width = 3},
    DENSITY("VI_bezacier"),
    DENSITY("VII_fei"),
    DENSITY("VII_frank"),
    DENSITY("iapws95"),
    DENSITY("mao2011"),
    DENSITY("sw1989"),
    DENSITY("ps1994"),
    LISTING_NOTE,
};

typedef struct {
    double T, T_melt;
    int ice;
    double rho[N_DENSITIES]; /* the ices by H2O95_ICE_EOS_, then the liquids */
} densities;

/* T is NaN for the melting temperature. */
static densities compute(double T, double P)
{
    densities d = {.T_melt = NAN, .ice = -1};
    h2o95_melting_temperature(P, &d.T_melt, &d.ice);
    d.T = isnan(T) ? d.T_melt : T;
    for (int i = 0; i < N_ICES; i++) {
        d.rho[i] = NAN;
        h2o95_ice_density(i, d.T, P, &d.rho[i]);
    }
    for (int i = 0; i < N_LIQUIDS; i++) {
        h2o95_options options = {.eos = liquids[i], .phase = H2O95_PHASE_LIQUID};
        h2o95_state state;
        d.rho[N_ICES + i] = h2o95_calpre(&options, d.T, P, &state) == H2O95_OK ? state.value[H2O95_RHO] : NAN;
    }
    return d;
}

static bool write_row(listing *rows, const h2o95_options *options, const void *inputs, size_t index)
{
    (void)options;
    double P = states_input(inputs, index, H2O95_P);
    densities d = compute(states_input(inputs, index, H2O95_T), P);
    double solid = d.rho[d.ice == H2O95_ICE_VI ? H2O95_ICE_EOS_VI_BEZACIER2014 : H2O95_ICE_EOS_VII_FEI1993];
    char note[NOTE_SIZE] = "";
    if (isnan(solid))
        supcrtne_append(note, NOTE_SIZE, "; ", "outside the range of ices VI and VII");
    if (fabs(d.T - d.T_melt) > 0)
        supcrtne_append(note, NOTE_SIZE, "; ", "the %s is metastable", d.T > d.T_melt ? "ice" : "liquid");
    for (int i = 0; i < N_LIQUIDS; i++)
        if (d.rho[N_ICES + i] > solid)
            supcrtne_append(note, NOTE_SIZE, "; ", "%s is denser than the ice",
                            h2o95_option_name("eos", liquids[i]));
    listing_number(rows, P);
    listing_number(rows, d.T);
    listing_text(rows, listing_ice_name(d.ice));
    for (int i = 0; i < N_DENSITIES; i++)
        listing_number(rows, d.rho[i]);
    listing_text(rows, note);
    return !isnan(solid);
}

static plot *draw(const h2o95_options *options, const void *inputs, const provenance *models)
{
    (void)options;
    const asked_states *set = inputs;
    enum {
        STEPS = 300
    };
    double low, high, P[STEPS + 1];
    densities along[STEPS + 1];
    states_extent(set, &low, &high);
    for (int i = 0; i <= STEPS; i++) {
        P[i] = low + (high - low) * i / STEPS;
        along[i] = compute(NAN, P[i]);
    }
    char label[AXIS_LABEL_SIZE];
    plot *picture = report_new_plot("Water and ice on the melting curve", models);
    plot_panel(picture, NULL, listing_axis("P", set->P_unit, label), "rho (kg/m3)", 0);
    for (int k = 0; k < N_DENSITIES; k++) {
        plot_series(picture, k < N_ICES ? ice_names[k] : h2o95_option_name("eos", liquids[k - N_ICES]),
                    k < N_ICES ? PLOT_DASHED : PLOT_LINE);
        for (int i = 0; i <= STEPS; i++)
            plot_point(picture, states_shown(set, H2O95_P, P[i]), along[i].rho[k]);
    }
    return picture;
}

static int run(const arguments *args)
{
    bool melting = !argument(args, "temperature");
    if (!argument(args, "pressure"))
        return message_usage("give -P, as in -P 1:20:1GPa");
    asked_states set;
    int status = states_from_arguments(args, melting, &set);
    if (status == STATUS_DONE && set.given == H2O95_GIVEN_SAT_T)
        status = message_usage("-P needs pressures, as in -P 1:20:1GPa");
    if (status == STATUS_DONE && args->plot_path && (set.given != H2O95_GIVEN_SAT_P || set.n < 2))
        status = message_usage("--plot draws the melting curve, so give a range of -P and no -T");
    listing_plan plan = {LISTING_COLUMNS(columns), .write = write_row, .draw = draw,
                         .models = {.program = message_program()}};
    provenance_add(&plan.models, "melting", "IAPWS R14-08");
    provenance_add(&plan.models, "ices", "bezacier2014 fei1993 frank2004");
    provenance_add(&plan.models, "eos", "iapws95 mao2011 sw1989 ps1994");
    if (status == STATUS_DONE)
        status = listing_write_states(args, plan, &set);
    states_free(&set);
    return status;
}

static const flag flags[] = {
    {"pressure", 'P', "VALUES", "from 0.6324 to 20.6 GPa, such as 1:20:1GPa", false},
    {"temperature", 'T', "VALUES", "instead of the melting temperature", false},
    {0},
};

const command ice_command = {
    .name = "ice",
    .summary = "Densities of ices VI and VII, beside the liquid of four equations",
    .usage = "-P VALUES [OPTIONS]",
    .description = "Each row is at the melting temperature, unless -T gives another. The liquids are "
                   "extrapolated as far as each equation goes: how they fare is what the table shows.",
    .examples = "h2o95 ice -P 0.6324,1:20:1GPa --plot melting.png\nh2o95 ice -T 300K -P 5GPa",
    .flags = flags,
    .common = COMMON_TABLE | COMMON_PLOT,
    .run = run,
};
