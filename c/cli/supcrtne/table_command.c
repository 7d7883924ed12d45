/* supcrtne table: log K and the standard properties of reactions over conditions. */
#include "cli/common/message.h"
#include "cli/supcrtne/supcrt92/table_tab.h"
#include "cli/supcrtne/table_rows.h"

#include <stdint.h>

static int choose_plot_files(const arguments *args, tab_target *target)
{
    const char *generic = argument(args, "xy"), *kaleidagraph = argument(args, "kaleidagraph");
    *target = (tab_target){args->output_path, generic ? generic : kaleidagraph, kaleidagraph != NULL};
    if (generic && kaleidagraph)
        return message_usage("give --xy or --kaleidagraph, not both");
    if (target->prefix && args->format != TABLE_TAB)
        return message_usage("SUPCRT92's plot files go with its table; add -o FILE.tab or --format tab");
    return STATUS_DONE;
}

static int write_table(const arguments *args, const job *work, supcrtne_table *table,
                       const tab_target *target)
{
    static const char *const labels[] = {"log K"};
    const provenance models = job_provenance(work, &args->options);
    bool curves = supcrtne_conditions_layout(work->conditions) == SUPCRTNE_SEARCH;
    const picture_plan plan = {
        curves ? "Univariant curves" : "Equilibrium constants", &models, &args->options, labels, 1, false};
    table_view view = {.table = table, .models = &models};
    int status = picture_begin(args, work, &plan, &view.drawing);
    if (status != STATUS_DONE)
        return status;
    job_warn(work);
    status = args->format == TABLE_TAB ? table_write_tab(target, work, view.drawing)
                                       : table_write_rows(args, work, &view);
    return picture_end(view.drawing, args, status);
}

static int run(const arguments *args)
{
    job work = {0};
    tab_target target;
    supcrtne_table *table = NULL;
    supcrtne_error error;
    int status = choose_plot_files(args, &target);
    if (status == STATUS_DONE)
        status = job_from_arguments(args, &work);
    /* Making the table computes nothing, and checks the job for SUPCRT92's format too. */
    if (status == STATUS_DONE &&
        supcrtne_table_new(work.options, work.n_reactions, job_reactions(&work), work.conditions,
                           table_flags(args, &work), &table, &error) != SUPCRTNE_OK)
        status = table_refused(&error);
    if (status == STATUS_DONE)
        status = write_table(args, &work, table, &target);
    supcrtne_table_free(table);
    job_free(&work);
    return status;
}

static const flag flags[] = {
    JOB_FLAGS,
    {"xy", 0, "PREFIX", "with tab: also write SUPCRT92's generic plot files, PREFIX.kxy and so on", false},
    {"kaleidagraph", 0, "PREFIX", "the same for KaleidaGraph, PREFIXR01.kxy and so on", false},
    {0},
};

const command table_command = {
    .name = "table",
    .summary = "log K and the standard properties of reactions or species",
    .usage = "EQUATION... -T VALUES -P VALUES|sat [OPTIONS]\n"
             "--db FILE --rxn FILE --con FILE [OPTIONS]\n"
             "EQUATION... --logk VALUES -P VALUES -T LOW:HIGH [OPTIONS]",
    .description =
        "A lone species lists its own properties. A value outside its model's range is left empty, "
        "with the reason in the note.",
    .examples = "supcrtne table \"CALCITE + H+ = Ca+2 + HCO3-\" -T 0:300:25C -P sat\n"
                "supcrtne table \"QUARTZ = SiO2,aq\" -T 100:800:50C -P 1,2,5kbar --plot quartz.png\n"
                "supcrtne table \"CALCITE = ARAGONITE\" --logk 0 -T 25:425:100C -P 1:20kbar\n"
                "supcrtne table --db slop98.dat --rxn skarn.rxn --con sktp1.con -o skarn.tab",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_THREADS | COMMON_TABLE | COMMON_TAB | COMMON_PLOT,
    .max_operands = SIZE_MAX,
    .run = run,
};
