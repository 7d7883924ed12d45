#include "cli/common/message.h"
#include "cli/supcrtne/table_output.h"

#include <stdint.h>

static int choose_plot_files(const arguments *args, tab_target *target)
{
    const char *generic = argument(args, "xy"), *kaleida = argument(args, "kaleidagraph");
    *target = (tab_target){args->output_path,
                           generic   ? XY_GENERIC
                           : kaleida ? XY_KALEIDAGRAPH
                                     : XY_NONE,
                           generic ? generic : kaleida};
    if (generic && kaleida)
        return message_usage("give --xy or --kaleidagraph, not both");
    if (target->plots != XY_NONE && args->format != TABLE_TAB)
        return message_usage("SUPCRT92's plot files go with its table; add -o FILE.tab or --format tab");
    return STATUS_DONE;
}

static int write_table(const arguments *args, const job *work, const thermo_model *model,
                       const tab_target *target)
{
    static const char *const labels[] = {"log K"};
    const provenance models = job_provenance(work->db, model);
    bool curves = work->conditions.layout == LAYOUT_UNIVARIANT;
    const picture_plan plan = {
        curves ? "Univariant curves" : "Equilibrium constants", &models, &model->water, labels, 1, false};
    picture *drawing;
    int status = picture_begin(args, work, &plan, &drawing);
    if (status != STATUS_DONE)
        return status;
    job_warn(work);
    status = args->format == TABLE_TAB ? table_write_tab(target, work, model, drawing)
                                       : table_write_rows(args, work, model, drawing);
    return picture_end(drawing, args, status);
}

static int run(const arguments *args)
{
    job work = {0};
    mineral_variant variant;
    thermo_model model;
    tab_target target;
    int status = choose_plot_files(args, &target);
    if (status == STATUS_DONE)
        status = job_minerals(args, &args->options, &variant);
    if (status == STATUS_DONE)
        status = job_from_arguments(args, &work);
    if (status == STATUS_DONE)
        status = job_model(&work.conditions, &args->options, variant, &model);
    if (status == STATUS_DONE)
        status = write_table(args, &work, &model, &target);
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
