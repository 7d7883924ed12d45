/* supcrtne table: log K and the standard properties of reactions over conditions. */
#include "cli/common/message.h"
#include "cli/supcrtne/job_table.h"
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

static int check_tab(const arguments *args, const job *work)
{
    const char *lacks = work->samples                                    ? "--from"
                        : argument(args, "loga")                         ? "--loga"
                        : argument(args, "pH")                           ? "--pH"
                        : work->energy_flag == SUPCRTNE_TABLE_KILOJOULES ? "--energy kJ"
                                                                         : NULL;
    return lacks && args->format == TABLE_TAB
               ? message_usage("SUPCRT92's layout has no room for %s; write CSV, JSON or text", lacks)
               : STATUS_DONE;
}

static int write_table(const arguments *args, const job *work, supcrtne_table *table,
                       const tab_target *target)
{
    static const char *const labels[] = {"log K"};
    h2o95_options water = args->options;
    job_follow_label(args, work->db, &water);
    const provenance models = job_provenance(work, &water);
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
    int status = choose_plot_files(args, &target);
    if (status == STATUS_DONE)
        status = job_from_arguments(args, &work);
    if (status == STATUS_DONE)
        status = check_tab(args, &work);
    if (status == STATUS_DONE)
        status = job_table(args, &work, &table);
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
             "EQUATION... --from FILE [OPTIONS]\n"
             "--db FILE --rxn FILE --con FILE [OPTIONS]\n"
             "EQUATION... --logk VALUES -P VALUES -T LOW:HIGH [OPTIONS]",
    .description =
        "A lone species lists its own properties. A value outside its model's range is left empty, "
        "with the reason in the note. e- is a species, and adds E0 against the hydrogen electrode.",
    .examples = "supcrtne table \"CALCITE + H+ = Ca+2 + HCO3-\" -T 0:300:25C -P sat\n"
                "supcrtne table \"QUARTZ = SiO2,aq\" -T 100:800:50C -P 1,2,5kbar --plot quartz.png "
                "--title 'Solubility of quartz'\n"
                "supcrtne table \"BaSO4(s) = Ba++ + SO4--\" -T 25C -P 1bar\n"
                "supcrtne table \"CALCITE + H+ = Ca+2 + HCO3-\" --from samples.csv\n"
                "supcrtne table \"CALCITE = ARAGONITE\" --logk 0 -T 25:425:100C -P 1:20kbar\n"
                "supcrtne table \"CALCITE + H+ = Ca+2 + HCO3-\" -T 25C -P 1bar --pH 7.5 --loga Ca+2=-3 "
                "--loga HCO3-=-2.5\n"
                "supcrtne table \"Fe+3 + e- = Fe+2\" -T 25C -P 1bar --loga Fe+3=-8 --loga Fe+2=-5\n"
                "supcrtne table \"CO2(g) = CO2(aq)\" -T 25C -P sat --no-floor --energy kJ\n"
                "supcrtne table \"MUSCOVITE = KAOLINITE\" --basis K+,SiO2,aq --conserve Al -T 200C -P sat\n"
                "supcrtne table \"H2O = H+ + OH-\" -T -5C -P 1bar --phase liquid\n"
                "supcrtne table --db slop98.dat --rxn skarn.rxn --con sktp1.con -o skarn.tab",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_THREADS | COMMON_TABLE | COMMON_TAB | COMMON_PLOT,
    .max_operands = SIZE_MAX,
    .run = run,
};
