#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/supcrtne/comparison.h"
#include "cli/supcrtne/notes.h"
#include "cli/supcrtne/table_output.h"
#include "cli/system/allocate.h"
#include "text/ascii.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_COLUMNS = 6 + N_PROPERTIES * N_PARTS,
    HEADER_SIZE = 48
};

static const char *const property_names[N_PROPERTIES] = {"logK", "dG", "dH", "dS", "dV", "dCp"};

typedef struct largest {
    double change;
    size_t reaction;
    double at[N_VARIABLES];
} largest;

typedef struct compare_table {
    comparison sides;
    unsigned shown; /* a bit for each property */
    int n_parts;
    table_column columns[MAX_COLUMNS];
    char headers[MAX_COLUMNS][HEADER_SIZE];
    size_t n_columns;
    report result;
    bool as_text;
    picture *drawing;
    largest most;
} compare_table;

static int choose_properties(const char *list, unsigned *shown)
{
    *shown = 1U << PROPERTY_LOG_K;
    while (list) {
        size_t length = strcspn(list, ",");
        unsigned named =
            length == 3 && ascii_compare_span(list, "all", 3) == 0 ? (1U << N_PROPERTIES) - 1 : 0;
        for (int k = 0; k < N_PROPERTIES; k++)
            for (const char *name = property_names[k]; name <= property_names[k] + (k > 0); name++)
                if (strlen(name) == length && ascii_compare_span(list, name, length) == 0)
                    named = 1U << k;
        if (!named)
            return message_usage(
                "--props: unknown property \"%.*s\"; choose from dG, dH, dS, dV, dCp and all", (int)length,
                list);
        *shown |= named;
        list = list[length] ? list + length + 1 : NULL;
    }
    return STATUS_DONE;
}

static void add_column(compare_table *out, const char *header, column_style style, int digits)
{
    out->columns[out->n_columns++] = (table_column){.header = header, .style = style, .digits = digits};
}

static void add_property_columns(compare_table *out, int property)
{
    static const char *const parts[N_PARTS] = {
        "old", "new", "change", "change_eos", "change_dielectric", "change_scale"};
    static const char *const short_parts[N_PARTS] = {"old", "new", "change", "eos", "dielectric", "scale"};
    table_column plain = table_property_column(out->sides.work, property);
    const char *unit = plain.header + strlen(property_names[property]);
    for (int k = 0; k < out->n_parts; k++) {
        char *header = out->headers[out->n_columns];
        supcrtne_append(header, HEADER_SIZE, "", "%s_%s%s", property_names[property],
                        out->as_text ? short_parts[k] : parts[k], unit);
        add_column(out, header, COLUMN_FIXED, plain.digits + 1);
    }
}

static void choose_columns(compare_table *out)
{
    const conditions *c = &out->sides.work->conditions;
    add_column(out, "reaction", COLUMN_HEADING, 0);
    add_column(out, "T_C", COLUMN_FIXED, 2);
    add_column(out, "P_bar", COLUMN_FIXED, 3);
    if (c->order[2] == VARIABLE_P)
        add_column(out, "rho_g/cm3", COLUMN_FIXED, 4);
    if (c->layout == LAYOUT_UNIVARIANT)
        add_column(out, c->order[1] == VARIABLE_T ? "T_old_C" : "P_old_bar", COLUMN_FIXED, 2);
    for (int k = 0; k < N_PROPERTIES; k++)
        if (out->shown & 1U << k)
            add_property_columns(out, k);
    add_column(out, "note", COLUMN_WORDS, 0);
}

static void write_row(compare_table *out, const char *name, const char *records)
{
    const job *work = out->sides.work;
    const reaction_row *new = &out->sides.rows[STAGE_NEW];
    table_writer *table = out->result.table;
    table_text(table, name);
    table_number(table, new->at[VARIABLE_T]);
    table_number(table, new->at[VARIABLE_P]);
    if (work->conditions.order[2] == VARIABLE_P)
        table_number(table, new->at[VARIABLE_RHO]);
    if (work->conditions.layout == LAYOUT_UNIVARIANT)
        table_number(table, out->sides.old_root);
    for (int property = 0; property < N_PROPERTIES; property++) {
        double parts[N_PARTS];
        if (!(out->shown & 1U << property))
            continue;
        comparison_parts(&out->sides, property, parts);
        for (int k = 0; k < out->n_parts; k++)
            table_number(table, parts[k] / table_property_unit(work, property));
    }
    char note[NOTE_SIZE];
    note[0] = '\0';
    comparison_note(&out->sides, note);
    if (*records)
        supcrtne_append(note, NOTE_SIZE, "; ", "%s", records);
    table_text(table, note);
}

static bool write_reaction(compare_table *out, size_t index)
{
    const job *work = out->sides.work;
    const reaction_row *new = &out->sides.rows[STAGE_NEW];
    char *name = job_reaction_name(work, index, out->as_text), records[NOTE_SIZE] = "";
    note_reaction(&work->reactions.items[index], out->sides.models[STAGE_NEW].minerals, records);
    comparison_start(&out->sides, index);
    bool going = true;
    while (going && comparison_next(&out->sides)) {
        double parts[N_PARTS];
        write_row(out, name, records);
        comparison_parts(&out->sides, PROPERTY_LOG_K, parts);
        picture_row(out->drawing, index, new, parts + PART_CHANGE);
        if (!isnan(parts[PART_CHANGE]) && !(fabs(parts[PART_CHANGE]) <= fabs(out->most.change)))
            out->most = (largest){parts[PART_CHANGE], index, {new->at[VARIABLE_T], new->at[VARIABLE_P]}};
        going = table_keep_going(work, index, new, out->result.out);
    }
    free(name);
    return going && !out->sides.failed;
}

static void summarise(const compare_table *out)
{
    const largest *most = &out->most;
    char *name = job_reaction_name(out->sides.work, most->reaction, false);
    char *summary = isnan(most->change)
                        ? copy_text("No row has log K on both sides.")
                        : format_text("Largest change in log K: %+.4f, at %g C and %g bar, for %s",
                                      most->change, most->at[VARIABLE_T], most->at[VARIABLE_P], name);
    if (out->as_text) {
        table_remark(out->result.table, "");
        table_remark(out->result.table, summary);
    } else {
        message("%s", summary);
    }
    free(summary);
    free(name);
}

static int write_table(const arguments *args, compare_table *out, const provenance *models)
{
    choose_columns(out);
    int status = report_begin(&out->result, args, out->columns, out->n_columns, models);
    if (status != STATUS_DONE)
        return status;
    size_t done = 0, n = out->sides.work->reactions.n;
    while (done < n && write_reaction(out, done))
        done++;
    if (out->sides.failed) {
        report_discard(&out->result);
        return job_out_of_memory();
    }
    if (done == n)
        summarise(out);
    return report_end(&out->result);
}

static int compare(const arguments *args, compare_table *out)
{
    static const char *const labels[] = {"change in log K, new less old", "part of the equation of state",
                                         "part of the dielectric model"};
    const job *work = out->sides.work;
    const thermo_model *old = &out->sides.models[STAGE_OLD], *new = &out->sides.models[STAGE_NEW];
    char old_name[MODELS_NAME_SIZE], new_name[MODELS_NAME_SIZE];
    models_name(&old->water, old_name);
    models_name(&new->water, new_name);
    provenance models = {.program = message_program()};
    provenance_add(&models, "old", old_name);
    provenance_add(&models, "new", new_name);
    bool same_scale = old->water.scale == new->water.scale;
    if (!same_scale)
        provenance_add(&models, "old scale", h2o95_option_name("scale", old->water.scale));
    provenance_add(&models, same_scale ? "scale" : "new scale", h2o95_option_name("scale", new->water.scale));
    provenance_add(&models, "minerals", supcrtne_mineral_variant_name(new->minerals));
    provenance_add(&models, "database", supcrtne_database_name(work->db));
    out->sides.new_is_named = argument(args, "new") != NULL;
    out->n_parts = same_scale ? PART_SCALE : N_PARTS;
    bool curves = work->conditions.layout == LAYOUT_UNIVARIANT;
    const picture_plan plan = {curves ? "Univariant curves with the new water" : "Old water beside new",
                               &models,
                               &new->water,
                               labels,
                               3,
                               true};
    int status = picture_begin(args, work, &plan, &out->drawing);
    if (status != STATUS_DONE)
        return status;
    job_warn(work);
    if (strcmp(old_name, new_name) == 0)
        message("warning: both sides are %s; --water and the like choose the new side, and --old the old",
                new_name);
    return picture_end(out->drawing, args, write_table(args, out, &models));
}

static int run(const arguments *args)
{
    failure why;
    h2o95_options old, new;
    if (!models_pair(args, &old, &new, &why))
        return message_bad_usage(&why);
    job work = {0};
    mineral_variant variant;
    compare_table out = {.as_text = args->format == TABLE_TEXT, .most.change = NAN};
    int status = choose_properties(argument(args, "props"), &out.shown);
    if (status == STATUS_DONE)
        status = job_minerals(args, &new, &variant);
    if (status == STATUS_DONE)
        status = job_from_arguments(args, &work);
    if (status == STATUS_DONE)
        status = comparison_init(&out.sides, &work, &old, &new, variant);
    if (status == STATUS_DONE)
        status = compare(args, &out);
    comparison_free(&out.sides);
    job_free(&work);
    return status;
}

static const flag flags[] = {
    JOB_FLAGS,
    {"old", 0, "MODELS", "such as iapws95+jn91 (default: legacy)", false},
    {"new", 0, "MODELS", "the same (default: iapws, or what --water, --eos and so on say)", false},
    {"props", 0, "LIST", "beside log K: any of dG, dH, dS, dV and dCp, or all", false},
    {0},
};

const command compare_command = {
    .name = "compare",
    .summary = "the same reactions with SUPCRT92's water and the new, and the change",
    .usage = "EQUATION... -T VALUES -P VALUES|sat [OPTIONS]\n--db FILE --rxn FILE --con FILE [OPTIONS]",
    .description =
        "The change is new less old, with the same minerals on both sides. It is split into the parts of "
        "the equation of state, the dielectric model and, if it differs, the scale. A note marks different "
        "phases, extrapolation, and states where SUPCRT92 itself was wrong.",
    .examples = "supcrtne compare \"H2O = H+ + OH-\" -T 0:350:50C -P sat\n"
                "supcrtne compare \"H2O = H+ + OH-\" -T 0:1000:25C -P 100:5000:100bar --plot change.png -o "
                "change.csv\n"
                "supcrtne compare --old iapws95+jn91 --props dG,dV \"CALCITE = Ca+2 + CO3-2\" --grid eq36",
    .flags = flags,
    .common = COMMON_MODELS | COMMON_THREADS | COMMON_TABLE | COMMON_PLOT,
    .max_operands = SIZE_MAX,
    .run = run,
};
