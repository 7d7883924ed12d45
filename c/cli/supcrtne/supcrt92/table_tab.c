/* Writes SUPCRT92's table and plot files, and prints the notes for which their layout has no room. */
#include "cli/supcrtne/supcrt92/table_tab.h"

#include "cli/common/message.h"
#include "cli/supcrtne/supcrt92/job_contents.h"
#include "cli/system/allocate.h"
#include "cli/system/output.h"
#include "reaction/api/options.h"
#include "reaction/calc/notes.h"
#include "reaction/files/tab_file.h"
#include "reaction/files/xy_files.h"

#include <math.h>
#include <stdlib.h>

enum {
    N_BITS = 31,
    SOLVENT_REMARKS = REMARK_IN_STEAM | REMARK_THIN | REMARK_NEAR_CRITICAL
};

typedef struct tally {
    size_t n_rows;
    reaction_row first;
    double P_max;
} tally;

/* The layout has no room for these notes, so the rows that would have them are counted. */
typedef struct tallies {
    tally flags[N_BITS], remarks[N_BITS]; /* by bit */
    size_t n_moved;                       /* rows with REMARK_DIELECTRIC */
    reaction_row most_moved;
    row_rules its_rules;
    size_t its_reaction;
} tallies;

static void count_bits(tally *by_bit, const reaction_row *row, unsigned bits)
{
    for (int bit = 0; bits != 0; bit++, bits >>= 1) {
        if (!(bits & 1))
            continue;
        if (by_bit[bit].n_rows++ == 0)
            by_bit[bit].first = *row;
        by_bit[bit].P_max = fmax(by_bit[bit].P_max, row->at[VARIABLE_P]);
    }
}

static double moved_by(const reaction_row *row)
{
    return fabs(row->fitted_log_K - row->value[PROPERTY_LOG_K]);
}

static void count_row(tallies *counts, const reaction_row *row, const row_rules *rules, size_t reaction_index)
{
    if (row->flags)
        count_bits(counts->flags, row, (unsigned)supcrtne_row_water_flags(row, rules));
    count_bits(counts->remarks, row, row->remarks & SOLVENT_REMARKS);
    if (!(row->remarks & REMARK_DIELECTRIC))
        return;
    if (counts->n_moved++ == 0 || moved_by(row) > moved_by(&counts->most_moved)) {
        counts->most_moved = *row;
        counts->its_rules = *rules;
        counts->its_reaction = reaction_index;
    }
}

static void report_tally(const tally *count, const char *note)
{
    if (count->n_rows > 0)
        message("note on %zu row%s, the first at %g C and %g bar: %s", count->n_rows,
                count->n_rows > 1 ? "s" : "", count->first.at[VARIABLE_T], count->first.at[VARIABLE_P], note);
}

static void report_tallies(const tallies *counts, const thermo_model *model)
{
    for (unsigned bit = 0; bit < N_BITS; bit++) {
        char of_flag[NOTE_SIZE] = "", of_remark[NOTE_SIZE] = "";
        if (counts->flags[bit].n_rows > 0)
            supcrtne_note_flags(model, 1 << bit, counts->flags[bit].P_max, of_flag);
        supcrtne_note_solvent(1U << bit, of_remark);
        report_tally(&counts->flags[bit], of_flag);
        report_tally(&counts->remarks[bit], of_remark);
    }
    if (counts->n_moved == 0)
        return;
    const reaction_row *row = &counts->most_moved;
    char note[NOTE_SIZE] = "";
    supcrtne_note_fitted_water(row, &counts->its_rules, NOTE_DIELECTRIC_FLAG, note);
    message(
        "note on %zu row%s: the dielectric model moves log K by more than %g, and most in reaction %zu at "
        "%g C and %g bar, to %.2f; there %s",
        counts->n_moved, counts->n_moved > 1 ? "s" : "", FITTED_WATER_TOLERANCE, counts->its_reaction + 1,
        row->at[VARIABLE_T], row->at[VARIABLE_P], row->value[PROPERTY_LOG_K], note);
}

static void report_spellings(const reaction_list *reactions, mineral_variant variant)
{
    for (size_t k = 0; k < reactions->n; k++) {
        char note[NOTE_SIZE] = "";
        supcrtne_note_spellings(&reactions->items[k], variant, note);
        if (*note)
            message("note on reaction %zu: %s", k + 1, note);
    }
}

/* Shows progress now and then. Returns false once a write has failed. */
static bool keep_going(const job *work, size_t reaction_index, const reaction_row *row, output *out)
{
    if (row->index % 1024 != 0 && work->conditions->contents.layout != LAYOUT_UNIVARIANT)
        return true;
    progress(reaction_index * job_size(work) + row->index, work->n_reactions * job_size(work));
    return !output_failed(out);
}

/* Returns false if memory runs out. A failed write ends it early, and shows when the file is closed. */
static bool write_table(output *out, const tab_run *run, const job *work, picture *drawing, tallies *counts)
{
    sweep *rows = supcrtne_sweep_new(&run->plan);
    tab_writer *tab = rows ? supcrtne_tab_begin(output_sink(out), run) : NULL;
    if (!tab) {
        supcrtne_sweep_free(rows);
        return false;
    }
    const reaction_row *row = NULL;
    bool done = true;
    for (size_t k = 0; done && !row && k < work->n_reactions; k++) {
        const row_rules *rules = supcrtne_sweep_start(rows, k);
        done = supcrtne_tab_reaction(tab, k);
        while (done && (row = supcrtne_sweep_next(rows)) && keep_going(work, k, row, out)) {
            supcrtne_tab_row(tab, row);
            count_row(counts, row, rules, k);
            if (row->kind != ROW_TRANSITION)
                picture_row(drawing, k, row->index, row->at,
                            &(double){supcrtne_row_value(row, PROPERTY_LOG_K)});
        }
    }
    progress_end();
    done = done && !supcrtne_sweep_failed(rows);
    supcrtne_tab_end(tab);
    supcrtne_sweep_free(rows);
    return done;
}

/* Outputs that are written, and wait to be put in place together. */
typedef struct output_list {
    output **items;
    size_t n, capacity;
} output_list;

static sink *open_file(void *context, const char *path, failure *why)
{
    output_list *files = context;
    output *out = output_open(path, why);
    if (!out)
        return NULL;
    files->items = grow(files->items, &files->capacity, files->n + 1, sizeof(output *));
    files->items[files->n++] = out;
    return output_sink(out);
}

/* They give back their descriptors, since there may be very many. */
static void finish_files(void *context, size_t n)
{
    output_list *files = context;
    for (size_t k = 0; k < n; k++)
        output_finish(files->items[files->n - 1 - k]);
}

static xy_format plot_format(const tab_target *target)
{
    return target->kaleidagraph ? XY_KALEIDAGRAPH : XY_GENERIC;
}

static bool write_files(const tab_target *target, const tab_run *run, const job *work, picture *drawing,
                        tallies *counts, failure *why)
{
    output_list files = {0};
    if (!open_file(&files, target->path, why))
        return false;
    output *table = files.items[0];
    bool done = write_table(table, run, work, drawing, counts) || fail_no_memory(why);
    if (done && target->prefix && !output_failed(table))
        done = supcrtne_xy_write(run, plot_format(target), target->prefix,
                                 &(xy_files){open_file, finish_files, &files}, why);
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

/* A .tab file lists the parameters of its species, in the tables of SUPCRT's own models. */
static bool check_species(const job *work, failure *why)
{
    reaction_list reactions = job_borrow_reactions(work);
    const species *misfit = NULL;
    for (const reaction *r = reactions.items; r < reactions.items + reactions.n; r++)
        for (size_t k = 0; !misfit && k < r->n_terms; k++)
            misfit = supcrtne_species_beyond_supcrt(r->terms[k].species) ? r->terms[k].species : NULL;
    free(reactions.items);
    return !misfit ||
           fail_at(why, misfit->file, (size_t)misfit->line,
                   "a .tab file cannot hold %s: %s; \"supcrtne table\" writes it as text, CSV or JSON",
                   misfit->name, supcrtne_species_beyond_supcrt(misfit));
}

int table_write_tab(const tab_target *target, const job *work, picture *drawing)
{
    failure why;
    thermo_model model;
    if (!supcrtne_options_model_for(work->options, work->db, &model, &why) || !check_species(work, &why))
        return message_failure(&why);
    const provenance models = job_provenance(work, &model.water);
    char *line = provenance_line(&models);
    conditions states = work->conditions->contents;
    char *plot_name = target->prefix
                          ? allocated(supcrtne_xy_first_name(plot_format(target), target->prefix, &states))
                          : NULL;
    species_family family = supcrtne_database_family(work->db->contents);
    reaction_list reactions = job_borrow_reactions(work);
    bool with_water = job_needs_water(work);

    /* With no water, the EQ3/6 grid is just its listed points. */
    if (states.layout == LAYOUT_EQ36 && !with_water)
        states.layout = LAYOUT_PAIRS;
    const tab_run run = {
        .con_name = work->con_name,
        .rxn_name = work->rxn_name,
        .database_name = supcrtne_database_name(work->db->contents),
        .tab_name = target->path,
        .plot_name = plot_name,
        .models = is_as_original(&model) ? NULL : line,
        .family = family,
        .joules = work->names_energy ? !work->energy_flag : family == FAMILY_SUPCRTBL,
        .plan = {&model, &states, &reactions, with_water, true, EVALUATOR_BUDGET},
    };
    if (!run.models)
        fprintf(stderr, "%s\n", line);
    tallies counts = {0};
    bool done = write_files(target, &run, work, drawing, &counts, &why);
    free(plot_name);
    free(line);
    if (done) {
        report_spellings(&reactions, model.minerals);
        report_tallies(&counts, &model);
    }
    free(reactions.items);
    return done ? STATUS_DONE : message_failure(&why);
}
