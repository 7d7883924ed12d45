/* The table of a comparison. CSV and JSON have one row a state. That is too wide to read, so the text form
 * has a section a property. */
#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/h2o95/compare_sides.h"
#include "cli/h2o95/water_table.h"
#include "cli/system/allocate.h"
#include "supcrtne.h"

#include <math.h>
#include <stdlib.h>

enum {
    MAX_COLUMNS = PART_COUNT * H2O95_STATE_CAPACITY,
    HEADER_SIZE = 80,
    SUMMARY_SIZE = 400
};

typedef struct {
    bool found;
    double T, P, parts[PART_COUNT];
} extreme;

typedef struct {
    const water_comparison *sides;
    bool is_text;
    report result;
    table_column columns[MAX_COLUMNS];
    char headers[MAX_COLUMNS][HEADER_SIZE];
    size_t n_columns;
    extreme largest[H2O95_STATE_CAPACITY];
} job;

static const char *const part_names[PART_COUNT] = {
    "old", "new", "change", "change", "change_eos", "change_dielectric", "change_transport", "change_scale"};

static bool has_part(const job *run, int id, part which)
{
    const h2o95_options *options = run->sides->options;
    if (which == PART_PERCENT)
        return compare_has_percent(id);
    if (which == PART_SCALE && options[MODEL_OLD].scale == options[MODEL_NEW].scale)
        return false;
    return which <= PART_DIELECTRIC || which == compare_other_part(id);
}

static int last_input(const job *run)
{
    return run->sides->set.given == H2O95_GIVEN_T_RHO ? H2O95_RHO : H2O95_P;
}

static void add_column(job *run, table_column column)
{
    run->columns[run->n_columns++] = column;
}

static void add_wide_columns(job *run, const selection *shown)
{
    for (size_t i = 0; i < shown->n; i++)
        for (int which = 0; which < PART_COUNT; which++) {
            int id = shown->ids[i];
            if (!has_part(run, id, (part)which))
                continue;
            const char *unit_text = which == PART_PERCENT ? "%" : h2o95_property_unit(id);
            char *header = run->headers[run->n_columns];
            supcrtne_print(header, HEADER_SIZE, "%s_%s%s%s", h2o95_property_name(id), part_names[which],
                           *unit_text ? "_" : "", unit_text);
            add_column(run, (table_column){.header = header});
        }
    add_column(run, (table_column){.header = "phase_old", .style = COLUMN_WORDS});
    add_column(run, (table_column){.header = "phase_new", .style = COLUMN_WORDS});
}

static void add_columns(job *run, const selection *shown)
{
    static const table_column text_columns[] = {
        {.header = "old"},
        {.header = "new"},
        {.header = "change", .digits = 4},
        {.header = "change_%", .digits = 3},
        {.header = "change_eos", .label = "from the", .unit = "eos", .digits = 4},
        {.header = "change_other", .label = "from other", .unit = "models", .digits = 4},
    };
    if (run->is_text)
        add_column(run, (table_column){.header = "property", .style = COLUMN_HEADING});
    add_column(run, water_table_input_column(&run->sides->set, H2O95_T));
    add_column(run, water_table_input_column(&run->sides->set, last_input(run)));
    for (size_t i = 0; run->is_text && i < sizeof text_columns / sizeof text_columns[0]; i++)
        add_column(run, text_columns[i]);
    if (!run->is_text)
        add_wide_columns(run, shown);
    add_column(run, (table_column){.header = "note", .style = COLUMN_WORDS});
}

static void write_parts(job *run, const water_block *water, size_t index, int id)
{
    double value[MODEL_COUNT], parts[PART_COUNT];
    for (int model = 0; model < MODEL_COUNT; model++)
        value[model] = water_value(&water[model], index, SIDE_ASKED, id);
    compare_parts(id, value, parts);
    for (int which = 0; which < PART_COUNT; which++) {
        bool present = has_part(run, id, (part)which);
        if (!run->is_text ? present : which <= PART_EOS)
            table_number(run->result.table, present ? parts[which] : NAN);
    }
    if (run->is_text)
        table_number(run->result.table, parts[compare_other_part(id)]);

    extreme *largest = &run->largest[id];
    part measure = compare_has_percent(id) ? PART_PERCENT : PART_CHANGE;
    if (!isfinite(parts[measure]) ||
        (largest->found && fabs(parts[measure]) <= fabs(largest->parts[measure])))
        return;
    largest->found = true;
    largest->T = water_value(&water[MODEL_NEW], index, SIDE_ASKED, H2O95_T);
    largest->P = water_value(&water[MODEL_NEW], index, SIDE_ASKED, H2O95_P);
    for (int which = 0; which < PART_COUNT; which++)
        largest->parts[which] = parts[which];
}

static void write_row(job *run, const water_block *water, size_t index, const selection *shown,
                      const char *heading)
{
    table_writer *table = run->result.table;
    if (run->is_text)
        table_text(table, heading);
    int inputs[] = {H2O95_T, last_input(run)};
    for (size_t i = 0; i < 2; i++) {
        double value = water_value(&water[MODEL_NEW], index, SIDE_ASKED, inputs[i]);
        table_number(table, run->is_text ? states_shown(&run->sides->set, inputs[i], value) : value);
    }
    for (size_t i = 0; i < shown->n; i++)
        write_parts(run, water, index, shown->ids[i]);
    if (!run->is_text) {
        table_text(table, supcrtne_phase_name(water_phase(&water[MODEL_OLD], index)));
        table_text(table, supcrtne_phase_name(water_phase(&water[MODEL_NEW], index)));
    }
    char note[NOTE_SIZE];
    compare_note(water, index, shown, note);
    table_text(table, note);
    states_carry(&run->sides->set, index, table);
}

/* This is pass number pass of n_passes over the states. */
static void write_rows(job *run, const selection *shown, const char *heading, size_t pass, size_t n_passes)
{
    const asked_states *set = &run->sides->set;
    water_block water[MODEL_COUNT];
    for (int model = 0; model < MODEL_COUNT; model++)
        water_open(&water[model], set, &run->sides->options[model], shown);
    for (size_t i = 0; i < set->n && !output_failed(run->result.out); i++) {
        for (int model = 0; model < MODEL_COUNT; model++)
            water_seek(&water[model], i);
        if (i == water[0].start)
            progress(pass * set->n + i, n_passes * set->n);
        write_row(run, water, i, shown, heading);
    }
    for (int model = 0; model < MODEL_COUNT; model++)
        water_close(&water[model]);
}

static void summarise(const job *run, int id, char text[SUMMARY_SIZE])
{
    const asked_states *set = &run->sides->set;
    const extreme *largest = &run->largest[id];
    supcrtne_print(text, SUMMARY_SIZE, "largest change in %s:", h2o95_property_name(id));
    if (!largest->found) {
        supcrtne_append(text, SUMMARY_SIZE, " ", "no state has both values");
        return;
    }
    if (compare_has_percent(id))
        supcrtne_append(text, SUMMARY_SIZE, " ", "%+.3g%%, or", largest->parts[PART_PERCENT]);
    supcrtne_append(text, SUMMARY_SIZE, " ", "%+.4g%s%s", largest->parts[PART_CHANGE],
                    *h2o95_property_unit(id) ? " " : "", h2o95_property_unit(id));

    supcrtne_append(text, SUMMARY_SIZE, " ", "at %.7g %s and %.7g %s", states_shown(set, H2O95_T, largest->T),
                    unit_name(set->T_unit), states_shown(set, H2O95_P, largest->P), unit_name(set->P_unit));
}

static void write_sections(job *run, const selection *shown)
{
    static const char *const others[] = {[COMPANION_NONE] = "",
                                         [COMPANION_DIELECTRIC] = "; the other model is the dielectric",
                                         [COMPANION_TRANSPORT] = "; the other model is that of transport",
                                         [COMPANION_SCALE] = "; the other model is the scale"};
    char text[SUMMARY_SIZE];
    for (size_t i = 0; i < shown->n; i++) {
        int id = shown->ids[i];
        supcrtne_print(text, sizeof text, "%s: %s%s%s%s", h2o95_property_name(id), h2o95_property_meaning(id),
                       *h2o95_property_unit(id) ? ", in " : "", h2o95_property_unit(id),
                       others[property_companion(id)]);
        write_rows(run, &(selection){{id}, 1}, text, i, shown->n);
    }
    table_remark(run->result.table, "");
    for (size_t i = 0; i < shown->n; i++) {
        summarise(run, shown->ids[i], text);
        table_remark(run->result.table, text);
    }
}

int compare_write_table(const arguments *args, const water_comparison *sides, const selection *shown)
{
    job *run = allocate(1, sizeof *run);
    run->sides = sides;
    run->is_text = args->format == TABLE_TEXT;
    add_columns(run, shown);
    int status =
        states_report_begin(&sides->set, &run->result, args, run->columns, run->n_columns, &sides->models);
    if (status == STATUS_DONE) {
        if (run->is_text)
            write_sections(run, shown);
        else
            write_rows(run, shown, NULL, 0, 1);
        status = states_report_end(&sides->set, &run->result);
    }
    for (size_t i = 0; i < shown->n && status == STATUS_DONE && !run->is_text; i++) {
        char text[SUMMARY_SIZE];
        summarise(run, shown->ids[i], text);
        message("%s", text);
    }
    free(run);
    return status;
}
