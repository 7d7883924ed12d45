/* The columns and rows of one model's properties, or their list for a single state. */
#include "cli/h2o95/water_table.h"

#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/h2o95/water_plot.h"
#include "cli/system/allocate.h"
#include "supcrtne.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The columns that are not properties take ids below zero. */
enum {
    CELL_REGION = -1,
    CELL_PHASE = -2,
    CELL_NOTE = -3,
    MAX_COLUMNS = 2 * H2O95_STATE_CAPACITY + 3,
    NAME_SIZE = 64
};

typedef struct {
    int id;
    side which;
    char header[NAME_SIZE], label[NAME_SIZE];
} cell;

typedef struct {
    const arguments *args;
    asked_states set;
    selection shown, drawn;
    bool saturated, both_phases, is_text, has_region;
    h2o95_model_info info;
    cell cells[MAX_COLUMNS];
    table_column columns[MAX_COLUMNS];
    size_t n_columns;
} job;

table_column water_table_input_column(const asked_states *set, int id)
{
    return (table_column){.header = h2o95_property_header(id),
                          .width = id == H2O95_T ? 8 : 10,
                          .label = h2o95_property_name(id),
                          .unit = unit_name(states_unit(set, id))};
}

static bool is_input_column(const job *run, int id)
{
    return id == H2O95_T || id == H2O95_P || states_gives(&run->set, id);
}

static void add_words(job *run, int id, const char *header)
{
    run->cells[run->n_columns].id = id;
    run->columns[run->n_columns++] = (table_column){.header = header, .style = COLUMN_WORDS, .width = 13};
}

static void add_property(job *run, int id, side which)
{
    const char *prefix = which == SIDE_LIQUID ? "liq_" : which == SIDE_VAPOUR ? "vap_" : "";
    cell *made = &run->cells[run->n_columns];
    *made = (cell){.id = id, .which = which};
    supcrtne_print(made->header, NAME_SIZE, "%s%s", prefix,
                   id == H2O95_P && run->saturated ? "Psat_MPa" : h2o95_property_header(id));
    supcrtne_print(made->label, NAME_SIZE, "%s%s", prefix, h2o95_property_name(id));
    table_column column = {.width = 11, .digits = 6, .label = made->label, .unit = h2o95_property_unit(id)};
    if (is_input_column(run, id))
        column = water_table_input_column(&run->set, id);
    column.header = made->header;
    run->columns[run->n_columns++] = column;
}

static bool shows_side(const job *run, side which)
{
    return run->both_phases || (which == SIDE_VAPOUR) == (run->set.phase == H2O95_PHASE_VAPOUR);
}

static void add_columns(job *run)
{
    for (size_t i = 0; i < run->shown.n; i++) {
        int id = run->shown.ids[i];
        if (!run->saturated || property_of_curve(id))
            add_property(run, id, SIDE_ASKED);
        if (id == H2O95_P && run->has_region)
            add_words(run, CELL_REGION, "region");
    }
    for (int which = SIDE_LIQUID; which <= SIDE_VAPOUR && run->saturated; which++)
        for (size_t i = 0; i < run->shown.n && shows_side(run, (side)which); i++)
            if (!property_of_curve(run->shown.ids[i]))
                add_property(run, run->shown.ids[i], (side)which);
    if (!run->saturated || !run->is_text)
        add_words(run, CELL_PHASE, "phase");
    add_words(run, CELL_NOTE, "note");
}

static const char *phase_of(const job *run, const water_block *water, size_t index)
{
    int phase = water_phase(water, index);
    return phase == H2O95_PHASE_MIXTURE || (phase && run->both_phases) ? "liquid+vapour"
                                                                       : supcrtne_phase_name(phase);
}

/* The phase, but for the states where most properties are steep: for water, 150 to 500 kg/m3 within 10 K of
 * the critical temperature. */
static const char *region_of(const job *run, const water_block *water, size_t index)
{
    double T = water_value(water, index, SIDE_ASKED, H2O95_T);
    double delta = water_value(water, index, SIDE_ASKED, H2O95_RHO) / run->info.rho_critical;
    bool near = fabs(T - run->info.T_critical) <= 10 && delta > 150.0 / 322 && delta < 500.0 / 322;
    return near && water_phase(water, index) ? "near-critical" : phase_of(run, water, index);
}

static void make_note(const job *run, const water_block *water, size_t index, char note[NOTE_SIZE])
{
    note[0] = '\0';
    water_note(water, index, SIDE_ASKED, &run->shown, note);
    if (!run->both_phases)
        return;
    char vapour[NOTE_SIZE];
    vapour[0] = '\0';
    water_note(water, index, SIDE_VAPOUR, &run->shown, vapour);
    if (*vapour && strcmp(vapour, note) != 0)
        supcrtne_append(note, NOTE_SIZE, "; ", "vapour: %s", vapour);
}

static double shown_value(const job *run, const water_block *water, size_t index, side which, int id)
{
    double value = water_value(water, index, which, id);
    return run->is_text && is_input_column(run, id) ? states_shown(&run->set, id, value) : value;
}

static void write_row(const job *run, const water_block *water, size_t index, table_writer *table)
{
    char note[NOTE_SIZE];
    make_note(run, water, index, note);
    for (const cell *at = run->cells; at < run->cells + run->n_columns; at++) {
        if (at->id >= 0)
            table_number(table, shown_value(run, water, index, at->which, at->id));
        else if (at->id == CELL_NOTE)
            table_text(table, note);
        else
            table_text(table,
                       at->id == CELL_PHASE ? phase_of(run, water, index) : region_of(run, water, index));
    }
}

static int write_rows(job *run, water_block *water, const provenance *models, size_t *n_failed)
{
    report result;
    add_columns(run);
    if (states_report_begin(&run->set, &result, run->args, run->columns, run->n_columns, models) !=
        STATUS_DONE)
        return STATUS_FAILED;
    for (size_t i = 0; i < run->set.n && !output_failed(result.out); i++) {
        water_seek(water, i);
        if (i == water->start)
            progress(i, run->set.n);
        *n_failed += water_status(water, i) != H2O95_OK;
        write_row(run, water, i, result.table);
        states_carry(&run->set, i, result.table);
    }
    return states_report_end(&run->set, &result);
}

static void write_listed_property(const job *run, const water_block *water, int id, table_writer *table)
{
    table_text(table, h2o95_property_name(id));
    table_number(table, shown_value(run, water, 0, SIDE_ASKED, id));
    if (run->both_phases)
        table_number(table, shown_value(run, water, 0, SIDE_VAPOUR, id));
    table_text(table,
               is_input_column(run, id) ? unit_name(states_unit(&run->set, id)) : h2o95_property_unit(id));
    table_text(table, h2o95_property_meaning(id));
}

/* One state reads best as a list, with a property a line. */
static int write_list(job *run, water_block *water, const provenance *models, size_t *n_failed)
{
    water_seek(water, 0);
    *n_failed = water_status(water, 0) != H2O95_OK;
    const char *phase =
        run->both_phases ? supcrtne_phase_name(water_phase(water, 0)) : phase_of(run, water, 0);
    table_column columns[5] = {{.header = "property", .style = COLUMN_WORDS, .width = 17},
                               {.header = *phase ? phase : "value", .digits = 9}};
    size_t n = 2;
    if (run->both_phases)
        columns[n++] = (table_column){.header = *phase ? "vapour" : "", .digits = 9};
    columns[n++] = (table_column){.header = "unit", .style = COLUMN_WORDS, .width = 12};
    columns[n++] = (table_column){.header = "meaning", .style = COLUMN_WORDS};
    report result;
    if (report_begin(&result, run->args, columns, n, models) != STATUS_DONE)
        return STATUS_FAILED;
    for (size_t i = 0; i < run->shown.n; i++)
        if (!*n_failed || is_input_column(run, run->shown.ids[i]))
            write_listed_property(run, water, run->shown.ids[i], result.table);
    char note[NOTE_SIZE], line[NOTE_SIZE + NAME_SIZE];
    make_note(run, water, 0, note);
    supcrtne_print(line, sizeof line, "note: %s", note);
    if (*note) {
        table_remark(result.table, "");
        table_remark(result.table, line);
    }
    states_carry_as_remarks(&run->set, result.table);
    return states_report_end(&run->set, &result);
}

static bool choose_properties(job *run, const water_table_form *form, failure *why)
{
    const h2o95_options *options = &run->args->options;
    const usual_properties *usual = options->fluid == H2O95_FLUID_H2O ? &form->water : &form->other;
    const char *asked = argument(run->args, "props");
    const char *names = asked             ? asked
                        : !run->is_text   ? "all"
                        : run->set.n == 1 ? usual->one_state
                                          : usual->many_states;
    run->has_region = !run->saturated && !run->is_text && strcmp(names, "all") == 0;
    for (int id = H2O95_T; id <= H2O95_RHO; id++)
        if (is_input_column(run, id))
            selection_add(&run->shown, id);
    bool on_isobar = run->set.given == GIVEN_ON_ISOBAR;
    if (on_isobar) {
        selection_add(&run->shown, run->set.first_id);
        selection_add(&run->shown, H2O95_VAPOUR_FRACTION);
    }
    if (!selection_parse(&run->shown, names, &run->set, options, why))
        return false;
    if (!run->args->plot_path)
        return true;
    if (!asked && run->set.given != H2O95_GIVEN_T_P)
        selection_add(&run->drawn, states_gives(&run->set, H2O95_P) ? H2O95_T : H2O95_P);
    if (!asked && run->set.given != H2O95_GIVEN_T_RHO)
        selection_add(&run->drawn, H2O95_RHO);
    const char *drawn = asked ? asked : on_isobar ? "x_vap" : usual->drawn;
    return selection_parse(&run->drawn, drawn, &run->set, options, why) &&
           water_plot_check(&run->set, run->drawn.n, why);
}

static int write_results(job *run)
{
    const h2o95_options *options = &run->args->options;
    provenance models = models_provenance(options);
    if (options->fluid == H2O95_FLUID_H2O &&
        (selection_has_transport(&run->shown) || selection_has_transport(&run->drawn)))
        provenance_add(&models, "transport", h2o95_option_name("transport", options->transport));
    water_block water;
    water_open(&water, &run->set, options, &run->shown);
    size_t n_failed = 0;
    int status = run->is_text && run->set.n == 1 ? write_list(run, &water, &models, &n_failed)
                                                 : write_rows(run, &water, &models, &n_failed);
    water_close(&water);
    if (status == STATUS_DONE && n_failed)
        message("%zu of %zu states could not be computed; the note says why", n_failed, run->set.n);
    if (status != STATUS_DONE || !run->args->plot_path)
        return status;
    return report_plot(run->args,
                       water_plot_properties(&run->set, options, &run->drawn, run->both_phases, &models));
}

int water_table_run(const arguments *args, const water_table_form *form)
{
    job *run = allocate(1, sizeof *run);
    int status = states_read(args, form->saturated ? TAKES_SATURATION : TAKES_ANY_PAIR, &run->set);
    run->args = args;
    run->saturated = form->saturated;
    run->both_phases = form->saturated && run->set.phase == H2O95_PHASE_STABLE;
    run->is_text = args->format == TABLE_TEXT;
    h2o95_model(&args->options, &run->info);
    failure why;
    if (status == STATUS_DONE && !states_check_model(&run->set, &args->options, &why))
        status = message_failure(&why);
    if (status == STATUS_DONE)
        status = choose_properties(run, form, &why) ? write_results(run) : message_bad_usage(&why);
    states_free(&run->set);
    free(run);
    return status;
}
