#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/h2o95/commands.h"
#include "cli/h2o95/listing.h"
#include "cli/h2o95/roots_plot.h"
#include "cli/system/allocate.h"

#include <math.h>

static isotherm_roots find_roots(const h2o95_options *options, const state_set *set, size_t index)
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
    listing_text(rows, models_phase_name(r->phase));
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

static int list_roots(const arguments *args, const state_set *set)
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
    state_set set;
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
