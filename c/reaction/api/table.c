/* Tables and comparisons: making one, and walking its rows. */
#include "reaction/api/table_handle.h"

#include "reaction/api/call.h"
#include "reaction/api/handles.h"
#include "reaction/api/options.h"
#include "reaction/api/table_activities.h"
#include "reaction/api/table_columns.h"
#include "reaction/calc/row_flags.h"
#include "text/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    ALL_FLAGS = SUPCRTNE_TABLE_WITH_WATER | SUPCRTNE_TABLE_CALORIES | SUPCRTNE_TABLE_TRANSITIONS |
                SUPCRTNE_TABLE_NEW_FLAG | SUPCRTNE_TABLE_KILOJOULES,
    MAX_COUNT = INT32_MAX /* a larger count is a negative one from Fortran, or was never set */
};

/* The arguments of supcrtne_table_new, _compare and _compare_databases. */
typedef struct table_request {
    bool is_comparison;
    const supcrtne_options *old_options, *options;
    size_t n_reactions;
    const supcrtne_reaction *const *old_reactions, *const *reactions; /* the same array for one database */
    const supcrtne_conditions *conditions;
    int flags;
} table_request;

static bool check_request(const table_request *request, failure *why)
{
    if (!request->conditions)
        return fail(why, "conditions is NULL");
    if (request->flags & ~ALL_FLAGS)
        return fail(why, "flags is %d, which is no sum of SUPCRTNE_TABLE_ constants", request->flags);
    if ((request->flags & SUPCRTNE_TABLE_CALORIES) && (request->flags & SUPCRTNE_TABLE_KILOJOULES))
        return fail(why, "flags asks for both calories and kilojoules");
    if (request->n_reactions > MAX_COUNT)
        return fail(why, "n_reactions is %zu, above the limit of %d", request->n_reactions, MAX_COUNT);
    for (size_t k = 0; k < request->n_reactions; k++)
        if (!request->reactions || !request->reactions[k])
            return fail(why, "reactions[%zu] is NULL", k);
    for (size_t k = 0; k < request->n_reactions; k++)
        if (!request->old_reactions || !request->old_reactions[k])
            return fail(why, "old_reactions[%zu] is NULL", k);
    return true;
}

/* The caller may free its reactions before the table. */
static bool hold_reactions(held_reactions *held, size_t n, const supcrtne_reaction *const *reactions)
{
    held->dbs = supcrtne_allocate(n, sizeof(supcrtne_db *));
    for (size_t k = 0; held->dbs && k < n; k++) {
        const reaction *from = &reactions[k]->contents;
        reaction *copy = supcrtne_reaction_list_add(&held->list);
        if (!copy)
            return false;
        held->dbs[k] = db_retain(reactions[k]->db);
        for (size_t term = 0; term < from->n_terms; term++)
            if (!supcrtne_reaction_add_term(copy, from->terms[term].species, from->terms[term].coefficient))
                return false;
    }
    return held->dbs != NULL;
}

static void release_reactions(held_reactions *held)
{
    size_t n_dbs = held->list.n;
    supcrtne_reaction_list_free(&held->list);
    for (size_t k = 0; k < n_dbs; k++)
        supcrtne_db_free(held->dbs[k]);
    free(held->dbs);
}

static bool choose_model(const table_request *request, bool is_old, thermo_model *model, failure *why)
{
    return supcrtne_options_model_for_all(is_old ? request->old_options : request->options,
                                          request->n_reactions,
                                          is_old ? request->old_reactions : request->reactions, model, why) &&
           supcrtne_conditions_suit(&request->conditions->contents, model, why);
}

static bool fill_table(supcrtne_table *table, const table_request *request, failure *why)
{
    const conditions *c = &request->conditions->contents;
    thermo_model old;
    table->flags = request->flags;
    table->conditions = conditions_retain(request->conditions);
    if ((request->is_comparison && !choose_model(request, true, &old, why)) ||
        !choose_model(request, false, &table->model, why))
        return false;
    bool two_databases = request->old_reactions != request->reactions;
    if (!hold_reactions(&table->reactions, request->n_reactions, request->reactions) ||
        (two_databases &&
         !hold_reactions(&table->old_reactions, request->n_reactions, request->old_reactions)))
        return fail_no_memory(why);
    const sweep_plan plan = {
        &table->model,   c, &table->reactions.list, request->flags & SUPCRTNE_TABLE_WITH_WATER, true,
        EVALUATOR_BUDGET};
    if (!request->is_comparison) {
        table->sweep = supcrtne_sweep_new(&plan);
        return table->sweep || fail_no_memory(why);
    }
    table->sides = supcrtne_allocate(1, sizeof *table->sides);
    if (!table->sides)
        return fail_no_memory(why);
    bool done = supcrtne_comparison_init(table->sides, &plan, &old,
                                         two_databases ? &table->old_reactions.list : NULL, why);
    table->sides->new_is_named = request->flags & SUPCRTNE_TABLE_NEW_FLAG;
    return done;
}

static int make_table(const table_request *request, supcrtne_table **table, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    if (!(table || fail(why, "table is NULL")) || !check_request(request, why))
        return supcrtne_call_end(&call, false, SUPCRTNE_BAD_INPUT, error);
    supcrtne_table *made = supcrtne_allocate(1, sizeof *made);
    bool done = made ? fill_table(made, request, why) : fail_no_memory(why);
    if (done)
        *table = made;
    else
        supcrtne_table_free(made);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_OPTIONS, error);
}

int supcrtne_table_new(const supcrtne_options *options, size_t n_reactions,
                       const supcrtne_reaction *const *reactions, const supcrtne_conditions *states,
                       int flags, supcrtne_table **table, supcrtne_error *error)
{
    return make_table(
        &(table_request){false, NULL, options, n_reactions, reactions, reactions, states, flags}, table,
        error);
}

int supcrtne_table_compare(const supcrtne_options *old_options, const supcrtne_options *new_options,
                           size_t n_reactions, const supcrtne_reaction *const *reactions,
                           const supcrtne_conditions *states, int flags, supcrtne_table **table,
                           supcrtne_error *error)
{
    return supcrtne_table_compare_databases(old_options, new_options, n_reactions, reactions, reactions,
                                            states, flags, table, error);
}

int supcrtne_table_compare_databases(const supcrtne_options *old_options, const supcrtne_options *new_options,
                                     size_t n_reactions, const supcrtne_reaction *const *old_reactions,
                                     const supcrtne_reaction *const *new_reactions,
                                     const supcrtne_conditions *states, int flags, supcrtne_table **table,
                                     supcrtne_error *error)
{
    return make_table(&(table_request){true, old_options, new_options, n_reactions, old_reactions,
                                       new_reactions, states, flags},
                      table, error);
}

void supcrtne_table_free(supcrtne_table *table)
{
    if (!table)
        return;
    supcrtne_sweep_free(table->sweep);
    if (table->sides)
        supcrtne_comparison_free(table->sides);
    free(table->sides);
    supcrtne_activities_free(&table->activities);
    release_reactions(&table->reactions);
    release_reactions(&table->old_reactions);
    supcrtne_conditions_free(table->conditions);
    free(table);
}

static void start_reaction(supcrtne_table *table)
{
    if (table->sides) {
        supcrtne_comparison_start(table->sides, table->reaction_index);
        table->rules = &table->sides->rules[STAGE_NEW];
    } else {
        table->rules = supcrtne_sweep_start(table->sweep, table->reaction_index);
        supcrtne_note_series_start(&table->series, table->rules, &table->conditions->contents);
    }
    table->reaction_flags = supcrtne_reaction_flags(table->rules->reaction, table->model.minerals);
}

static const reaction_row *next_of_reaction(supcrtne_table *table)
{
    if (table->sides)
        return supcrtne_comparison_next(table->sides) ? &table->sides->rows[STAGE_NEW] : NULL;
    const reaction_row *row;
    while ((row = supcrtne_sweep_next(table->sweep)) && row->kind == ROW_TRANSITION &&
           !(table->flags & SUPCRTNE_TABLE_TRANSITIONS))
        supcrtne_note_series_pass(&table->series, row);
    return row;
}

static bool has_failed(const supcrtne_table *table)
{
    return table->sides ? table->sides->failed : supcrtne_sweep_failed(table->sweep);
}

/* NULL after the last, or if memory has run out. */
static const reaction_row *next_row(supcrtne_table *table)
{
    for (; table->reaction_index < table->reactions.list.n; table->reaction_index++, table->rules = NULL) {
        if (!table->rules)
            start_reaction(table);
        const reaction_row *row = next_of_reaction(table);
        if (row || has_failed(table))
            return row;
    }
    return NULL;
}

/* Returns the length. */
static size_t write_note(supcrtne_table *table, const reaction_row *row, char note[NOTE_SIZE])
{
    note[0] = '\0';
    if (table->sides) {
        supcrtne_comparison_note(table->sides, note);
    } else {
        const char *text = supcrtne_note_series_next(&table->series, row);
        memcpy(note, text, strlen(text) + 1);
    }
    if (table->activities.n > 0 && row->kind != ROW_TRANSITION)
        supcrtne_note_activities(&table->activities, table->rules->reaction, row->index, note);
    return strlen(note);
}

static bool check_next(const supcrtne_table *table, size_t capacity, size_t n_columns, const int *columns,
                       const double *out, failure *why)
{
    if (!table)
        return fail(why, "table is NULL");
    if (capacity == 0 || capacity > MAX_COUNT || n_columns > MAX_COUNT / capacity)
        return fail(why, "capacity is %zu and n_columns %zu; give room for a row, and at most %d numbers",
                    capacity, n_columns, MAX_COUNT);
    if (n_columns > 0 && (!columns || !out))
        return fail(why, "%s is NULL", columns ? "out" : "columns");
    for (size_t k = 0; k < n_columns; k++)
        if (!supcrtne_table_has_column(table, columns[k]))
            return fail(why, "columns[%zu] is %d, which this table does not have", k, columns[k]);
    return (table->has_started || supcrtne_table_has_activities(table, why)) &&
           (!has_failed(table) || fail_no_memory(why));
}

int supcrtne_table_next(supcrtne_table *table, size_t capacity, size_t n_columns, const int *columns,
                        double *out, int *flags, const char **notes, size_t *n, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    if (!(n || fail(why, "n is NULL")) || !check_next(table, capacity, n_columns, columns, out, why))
        return supcrtne_call_end(&call, false, SUPCRTNE_BAD_INPUT, error);
    table->has_started = true;
    size_t i = 0, used = 0;
    const reaction_row *row;
    for (; i < capacity && used + NOTE_SIZE <= sizeof table->notes && (row = next_row(table)); i++) {
        if (n_columns > 0)
            supcrtne_table_store_row(table, row, n_columns, columns, out + i, capacity);
        if (flags)
            flags[i] = table->reaction_flags | supcrtne_row_flags(row, table->rules);
        if (notes) {
            notes[i] = table->notes + used;
            used += write_note(table, row, table->notes + used) + 1;
        } else {
            table->series.transitions[0] = '\0';
        }
    }
    bool done = !has_failed(table) || fail_no_memory(why);
    if (done)
        *n = i;
    return supcrtne_call_end(&call, done, SUPCRTNE_NO_MEMORY, error);
}
