#include "cli/common/message.h"
#include "cli/common/report.h"
#include "cli/supcrtne/notes.h"
#include "cli/supcrtne/table_output.h"
#include "cli/system/allocate.h"

#include <stdlib.h>
#include <string.h>

enum {
    N_COLUMNS = 1 + N_VARIABLES + N_PROPERTIES + 1
};

table_column table_property_column(const job *work, int property)
{
    static const char *const headers[2][N_PROPERTIES] = {
        {"logK", "dG_J/mol", "dH_J/mol", "dS_J/mol/K", "dV_cm3/mol", "dCp_J/mol/K"},
        {"logK", "dG_cal/mol", "dH_cal/mol", "dS_cal/mol/K", "dV_cm3/mol", "dCp_cal/mol/K"}};
    static const int digits[N_PROPERTIES] = {3, 0, 0, 2, 2, 1};
    return (table_column){.header = headers[work->energy > 1][property],
                          .style = COLUMN_FIXED,
                          .digits = digits[property],
                          .width = 9};
}

double table_property_unit(const job *work, int property)
{
    return work->energy > 1 && property != PROPERTY_LOG_K && property != PROPERTY_V ? work->energy : 1;
}

bool table_keep_going(const job *work, size_t reaction_index, const reaction_row *row, output *out)
{
    if (row->index % 1024 != 0 && work->conditions.layout != LAYOUT_UNIVARIANT)
        return true;
    size_t size = supcrtne_conditions_size(&work->conditions);
    progress(reaction_index * size + row->index, work->reactions.n * size);
    return !output_failed(out);
}

typedef struct rows {
    const job *work;
    report result;
    bool as_text;
    sweep *sweep;
    picture *drawing;

    /* Of the present reaction. */
    const row_rules *rules;
    char *name;
    char records[NOTE_SIZE], transitions[NOTE_SIZE], note[NOTE_SIZE];
    reaction_row noted;   /* the row that note was made for */
    size_t shared_length; /* of the part of note that holds for the like of that row */
} rows;

/* Text shows a transition as a line of its own. CSV and JSON keep to one row a state, and put it in the note
 * of the next. */
static void take_transition(rows *out, const reaction_row *row)
{
    note_row(row, out->rules, &out->work->conditions, out->transitions);
    if (out->as_text) {
        table_remark(out->result.table, out->transitions);
        out->transitions[0] = '\0';
    }
}

static void update_note(rows *out, const reaction_row *row)
{
    if (!out->transitions[0] && note_is_same(row, &out->noted)) {
        out->note[out->shared_length] = '\0';
        return;
    }
    out->note[0] = '\0';
    note_row(row, out->rules, &out->work->conditions, out->note);
    if (out->records[0])
        supcrtne_append(out->note, NOTE_SIZE, "; ", "%s", out->records);
    out->noted = *row;
    if (out->transitions[0]) {
        supcrtne_append(out->note, NOTE_SIZE, "; ", "after %s", out->transitions);
        out->noted.kind = ROW_TRANSITION;
        out->transitions[0] = '\0';
    }
    out->shared_length = strlen(out->note);
}

static void write_row(rows *out, const reaction_row *row)
{
    table_writer *table = out->result.table;
    update_note(out, row);
    note_fitted_water(row, out->rules, NOTE_DIELECTRIC_FLAG, out->note);
    table_text(table, out->name);
    for (int k = 0; k < N_VARIABLES; k++)
        table_number(table, row->at[k]);
    for (int k = 0; k < N_PROPERTIES; k++)
        table_number(table, supcrtne_row_value(row, k) / table_property_unit(out->work, k));
    table_text(table, out->note);
}

static bool write_reaction(rows *out, size_t index)
{
    out->rules = supcrtne_sweep_start(out->sweep, index);
    out->name = job_reaction_name(out->work, index, out->as_text);
    out->records[0] = '\0';
    out->noted.kind = ROW_TRANSITION;
    note_reaction(out->rules->reaction, out->rules->model->minerals, out->records);
    const reaction_row *row;
    while ((row = supcrtne_sweep_next(out->sweep)) &&
           table_keep_going(out->work, index, row, out->result.out)) {
        if (row->kind == ROW_TRANSITION)
            take_transition(out, row);
        else
            write_row(out, row);
        picture_row(out->drawing, index, row, &(double){supcrtne_row_value(row, PROPERTY_LOG_K)});
    }
    free(out->name);
    return !row;
}

int table_write_rows(const arguments *args, const job *work, const thermo_model *model, picture *drawing)
{
    table_column columns[N_COLUMNS] = {
        {.header = "reaction", .style = COLUMN_HEADING},
        {.header = "T_C", .style = COLUMN_FIXED, .digits = 2, .width = 7},
        {.header = "P_bar", .style = COLUMN_FIXED, .digits = 3, .width = 9},
        {.header = "rho_g/cm3", .style = COLUMN_FIXED, .digits = 4, .width = 6},
        [N_COLUMNS - 1] = {.header = "note", .style = COLUMN_WORDS}};
    for (int k = 0; k < N_PROPERTIES; k++)
        columns[1 + N_VARIABLES + k] = table_property_column(work, k);
    const provenance models = job_provenance(work->db, model);
    const sweep_plan plan = {model, &work->conditions, &work->reactions, work->wet, true, SWEEP_BUDGET};
    rows out = {.work = work,
                .as_text = args->format == TABLE_TEXT,
                .sweep = supcrtne_sweep_new(&plan),
                .drawing = drawing};
    if (!out.sweep)
        return job_out_of_memory();
    int status = report_begin(&out.result, args, columns, N_COLUMNS, &models);
    for (size_t k = 0; status == STATUS_DONE && k < work->reactions.n && write_reaction(&out, k);)
        k++;
    if (status == STATUS_DONE && supcrtne_sweep_failed(out.sweep)) {
        report_discard(&out.result);
        status = job_out_of_memory();
    }
    supcrtne_sweep_free(out.sweep);
    return status == STATUS_DONE ? report_end(&out.result) : status;
}
