/* supcrtne compare: the same reactions under old water and new, or from two databases. */
#include "cli/common/message.h"
#include "cli/common/model_flags.h"
#include "cli/supcrtne/job_table.h"
#include "cli/supcrtne/table_rows.h"
#include "cli/system/allocate.h"
#include "text/ascii.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static bool is_word(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && ascii_compare_span(text, word, length) == 0;
}

/* *hidden gets a bit for each property that the list of --props leaves out. */
static int choose_properties(const char *list, unsigned *hidden)
{
    static const char *const names[] = {"logK", "dG", "dH", "dS", "dV", "dCp"};
    const unsigned all = (2U << SUPCRTNE_CP) - 1;
    *hidden = all & ~(1U << SUPCRTNE_LOG_K);
    while (list) {
        size_t length = strcspn(list, ",");
        unsigned named = is_word(list, length, "all") ? all : 0;
        for (int k = SUPCRTNE_LOG_K; k <= SUPCRTNE_CP; k++)
            if (is_word(list, length, names[k]) || (*names[k] == 'd' && is_word(list, length, names[k] + 1)))
                named = 1U << k;
        if (!named)
            return message_usage(
                "--props: unknown property \"%.*s\"; choose from dG, dH, dS, dV, dCp and all", (int)length,
                list);
        *hidden &= ~named;
        list = list[length] ? list + length + 1 : NULL;
    }
    return STATUS_DONE;
}

/* One side as the library's options. The key water is left with only the minerals to decide. */
static int set_side(supcrtne_options *options, const h2o95_options *water, supcrtne_error *error)
{
    char threads[16];
    supcrtne_print(threads, sizeof threads, "%d", water->threads > 1 ? water->threads : 1);
    const char *const settings[][2] = {
        {"water", water->transport == H2O95_TRANSPORT_LEGACY ? "legacy" : "iapws"},
        {"eos", h2o95_option_name("eos", water->eos)},
        {"dielectric", h2o95_option_name("dielectric", water->dielectric)},
        {"scale", h2o95_option_name("scale", water->scale)},
        {"unanchored", water->variants & H2O95_VARIANT_UNANCHORED ? "yes" : "no"},
        {"dew-spreadsheet", water->variants & H2O95_VARIANT_SPREADSHEET ? "yes" : "no"},
        {"threads", threads}};
    int status = SUPCRTNE_OK;
    for (size_t k = 0; status == SUPCRTNE_OK && k < sizeof settings / sizeof settings[0]; k++)
        status = supcrtne_options_set(options, settings[k][0], settings[k][1], error);
    return status;
}

static bool has_two_databases(const arguments *args)
{
    return argument(args, "old-db") || argument(args, "new-db");
}

/* A side that has no flag of its own takes --db. */
static int read_old_side(const arguments *args, const job *work)
{
    int status = job_read_chemistry(args, argument(args, "old-db") ? "old-db" : "db", work->old);
    if (status != STATUS_DONE) {
        message("that was on the old side of the comparison");
    } else if (work->old->n_reactions != work->n_reactions) {
        message("the reactions are read once for each database, so --rxn needs a file and not a pipe");
        status = STATUS_FAILED;
    }
    return status;
}

/* Two databases share the new water unless --old is given. The job's options become those of the new side. */
static int set_sides(const arguments *args, job *work, h2o95_options *old, h2o95_options *new)
{
    if (work->old->db && !argument(args, "old")) {
        *old = *new;
        if (!argument(args, "new"))
            job_follow_label(args, work->old->db, old);
    }
    if (!argument(args, "new"))
        job_follow_label(args, work->db, new);
    supcrtne_options_new(&work->old->options);
    supcrtne_error error;
    bool done = set_side(allocated(work->old->options), old, &error) == SUPCRTNE_OK &&
                set_side(work->options, new, &error) == SUPCRTNE_OK;
    return done ? STATUS_DONE : message_usage_error(&error);
}

static char *summary(const job *work, const largest_change *most)
{
    if (isnan(most->change))
        return copy_text("No row has log K on both sides.");
    char *name = job_reaction_name(work, most->reaction, false);
    char *text = format_text("Largest change in log K: %+.4f, at %g C and %g bar, for %s", most->change,
                             most->t_C, most->P_bar, name);
    free(name);
    return text;
}

static int write_table(const arguments *args, const job *work, const h2o95_options *old,
                       const h2o95_options *new, table_view view)
{
    static const char *const labels[] = {"change in log K, new less old", "part of the equation of state",
                                         "part of the dielectric model"};
    char old_name[MODELS_NAME_SIZE], new_name[MODELS_NAME_SIZE];
    models_name(old, old_name);
    models_name(new, new_name);
    provenance models = {.program = message_program()};
    provenance_add(&models, "old", old_name);
    provenance_add(&models, "new", new_name);
    bool same_scale = old->scale == new->scale;
    if (!same_scale)
        provenance_add(&models, "old scale", h2o95_option_name("scale", old->scale));
    provenance_add(&models, same_scale ? "scale" : "new scale", h2o95_option_name("scale", new->scale));
    job_add_models(work, &models);
    bool two_databases = work->old->db != NULL;
    view.models = &models;
    bool curves = supcrtne_conditions_layout(work->conditions) == SUPCRTNE_SEARCH;
    const picture_plan plan = {curves          ? "Univariant curves with the new water"
                               : two_databases ? "Old database beside new"
                                               : "Old water beside new",
                               &models,
                               new,
                               labels,
                               two_databases ? 1 : 3,
                               true};
    int status = picture_begin(args, work, &plan, &view.drawing);
    if (status != STATUS_DONE)
        return status;
    job_warn(work);
    if (two_databases)
        job_warn(work->old);
    else if (strcmp(old_name, new_name) == 0)
        message("warning: both sides are %s; --water and the like choose the new side, and --old the old",
                new_name);
    return picture_end(view.drawing, args, table_write_rows(args, work, &view));
}

static int run(const arguments *args)
{
    failure why;
    h2o95_options old, new;
    if (!models_pair(args, &old, &new, &why))
        return message_bad_usage(&why);
    if (argument(args, "old-db") && argument(args, "new-db") && argument(args, "db"))
        return message_usage("--db stands for a side that has no database; repeat --old-db or --new-db to "
                             "lay files over each other");
    job work = {0}, old_side = {0};
    table_view view = {.summary = summary};
    int status = choose_properties(argument(args, "props"), &view.hidden);
    if (status == STATUS_DONE)
        status = job_from_arguments(args, &work);
    work.old = &old_side;
    if (status == STATUS_DONE && has_two_databases(args))
        status = read_old_side(args, &work);
    if (status == STATUS_DONE)
        status = set_sides(args, &work, &old, &new);
    if (status == STATUS_DONE)
        status = job_table(args, &work, &view.table);
    if (status == STATUS_DONE)
        status = write_table(args, &work, &old, &new, view);
    supcrtne_table_free(view.table);
    job_free(&old_side);
    job_free(&work);
    return status;
}

static const flag flags[] = {
    JOB_FLAGS,
    {"old", 0, "MODELS", "such as iapws95+jn91 (default: legacy)", false},
    {"new", 0, "MODELS", "the same (default: iapws, or what --water, --eos and so on say)", false},
    {"old-db", 0, "FILE", "compare two databases, in the same water unless --old is given (default: --db)",
     true},
    {"new-db", 0, "FILE", "the other of them (default: --db)", true},
    {"props", 0, "LIST", "beside log K: any of dG, dH, dS, dV and dCp, or all", false},
    {0},
};

const command compare_command = {
    .name = "compare",
    .summary = "the same reactions with SUPCRT92's water and the new, or from two databases",
    .usage = "EQUATION... -T VALUES -P VALUES|sat [OPTIONS]\n--db FILE --rxn FILE --con FILE [OPTIONS]\n"
             "--old-db FILE --new-db FILE EQUATION... -T VALUES -P VALUES|sat [OPTIONS]",
    .description =
        "The change is new less old, with the same minerals on both sides. It is split into the parts of "
        "the equation of state, the dielectric model and, if it differs, the scale. A note marks different "
        "phases, extrapolation, and states where SUPCRT92 itself was wrong.",
    .examples =
        "supcrtne compare \"H2O = H+ + OH-\" -T 0:350:50C -P sat\n"
        "supcrtne compare \"H2O = H+ + OH-\" -T 0:1000:25C -P 100:5000:100bar --plot change.png -o "
        "change.csv\n"
        "supcrtne compare --old-db slop98 --new-db slop16 \"AuCl2- = Au+ + 2 Cl-\" -T 25:300:25C -P sat\n"
        "supcrtne compare --old iapws95+jn91 --props dG,dV \"CALCITE = Ca+2 + CO3-2\" --grid eq36",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_THREADS | COMMON_TABLE | COMMON_PLOT,
    .max_operands = SIZE_MAX,
    .run = run,
};
