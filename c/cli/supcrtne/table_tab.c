#include "cli/message.h"
#include "cli/supcrtne/notes.h"
#include "cli/supcrtne/table_output.h"
#include "formats/memory.h"
#include "formats/tab_file.h"

#include <math.h>
#include <stdlib.h>

enum {
    FLAG_BITS = 31
};

/* The layout has no room for notes on water, so the rows that would have them are counted. */
typedef struct tally {
    size_t n_rows;
    reaction_row first;
    double P_max;
} tally;

static void count_flags(tally *tallies, const reaction_row *row, int flags)
{
    for (int bit = 0; flags != 0; bit++, flags >>= 1) {
        if (!(flags & 1))
            continue;
        if (tallies[bit].n_rows++ == 0)
            tallies[bit].first = *row;
        tallies[bit].P_max = fmax(tallies[bit].P_max, row->at[VARIABLE_P]);
    }
}

static void report_flags(const tally *tallies, const thermo_model *model)
{
    for (int bit = 0; bit < FLAG_BITS; bit++) {
        const tally *count = &tallies[bit];
        char note[NOTE_SIZE] = "";
        if (count->n_rows == 0)
            continue;
        note_flags(model, 1 << bit, count->P_max, note);
        message("note on %zu row%s, the first at %g C and %g bar: %s", count->n_rows,
                count->n_rows > 1 ? "s" : "", count->first.at[VARIABLE_T], count->first.at[VARIABLE_P], note);
    }
}

static void report_spellings(const reaction_list *reactions, mineral_variant variant)
{
    for (size_t k = 0; k < reactions->n; k++) {
        char note[NOTE_SIZE] = "";
        note_spellings(&reactions->items[k], variant, note);
        if (*note)
            message("note on reaction %zu: %s", k + 1, note);
    }
}

/* Returns false if memory runs out. A failed write ends it early, and shows when the file is closed. */
static bool write_table(output *out, const tab_run *run, const job *work, picture *drawing, tally *tallies)
{
    sweep *rows = sweep_new(&run->plan);
    if (!rows)
        return false;
    tab_writer *tab = tab_begin(output_stream(out), run);
    const reaction_row *row = NULL;
    bool done = true;
    for (size_t k = 0; done && !row && k < work->reactions.n; k++) {
        const row_rules *rules = sweep_start(rows, k);
        done = tab_reaction(tab, k);
        while (done && (row = sweep_next(rows)) && table_keep_going(work, k, row, out)) {
            tab_row(tab, row);
            if (row->flags)
                count_flags(tallies, row, note_flags_of(row, rules));
            picture_row(drawing, k, row, &(double){row_value(row, PROPERTY_LOG_K)});
        }
    }
    progress_end();
    done = done && !sweep_failed(rows);
    tab_end(tab);
    sweep_free(rows);
    return done;
}

static bool write_files(const tab_target *target, const tab_run *run, const job *work, picture *drawing,
                        tally *tallies, failure *why)
{
    output *table = output_open(target->path, why);
    if (!table)
        return false;
    output_list files = {allocate(1, sizeof(output *)), 1, 1};
    files.items[0] = table;
    bool done = write_table(table, run, work, drawing, tallies) || fail(why, "out of memory");
    if (done && target->plots != XY_NONE && !output_failed(table))
        done = xy_write(run, target->plots, target->prefix, &files, why);
    for (size_t k = 0; !done && k < files.n; k++)
        output_discard(files.items[k]);
    done = done && output_close_all(files.items, files.n, why);
    free(files.items);
    return done;
}

/* Then the file's own first heading names the models, and it stays word for word the original's. */
static bool is_as_original(const thermo_model *model)
{
    const h2o95_options *water = &model->water;
    return water->eos == H2O95_EOS_IAPS84 && water->dielectric == H2O95_DIELECTRIC_JN91 &&
           water->scale == H2O95_SCALE_SUPCRT && water->variants == 0 && model->minerals == MINERALS_ORIGINAL;
}

int table_write_tab(const tab_target *target, const job *work, const thermo_model *model, picture *drawing)
{
    const provenance models = job_provenance(work->db, model);
    char *line = provenance_line(&models);
    char *plot_name = target->plots ? xy_first_name(target->plots, target->prefix, &work->conditions) : NULL;
    species_family family = database_family(work->db);
    bool wet = job_is_wet(work);

    /* With no water, the EQ3/6 grid is just its listed points. */
    conditions states = work->conditions;
    if (states.layout == LAYOUT_EQ36 && !wet)
        states.layout = LAYOUT_PAIRS;
    const tab_run run = {
        .con_name = work->con_name,
        .rxn_name = work->rxn_name,
        .database_name = database_name(work->db),
        .tab_name = target->path,
        .plot_name = plot_name,
        .models = is_as_original(model) ? NULL : line,
        .family = family,
        .joules = work->energy > 0 ? work->energy == 1 : family == FAMILY_SUPCRTBL,
        .plan = {model, &states, &work->reactions, wet, true, SWEEP_BUDGET},
    };
    if (!run.models)
        fprintf(stderr, "%s\n", line);
    failure why;
    tally tallies[FLAG_BITS] = {{0}};
    bool done = write_files(target, &run, work, drawing, tallies, &why);
    free(plot_name);
    free(line);
    if (!done)
        return message_failure(&why);
    report_spellings(&work->reactions, model->minerals);
    report_flags(tallies, model);
    return STATUS_DONE;
}
