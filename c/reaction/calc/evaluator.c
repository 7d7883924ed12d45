/* Chunks of states, and what is kept from one reaction to the next. */
#include "reaction/calc/evaluator.h"

#include "reaction/calc/rows.h"
#include "text/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    CACHED_STATES = 512, /* whose arrays stay in the processor's cache */
    STATES_PER_THREAD = 2048,
    MAX_CHUNK = 32768
};

#define NONE SIZE_MAX

typedef struct kept_states {
    state_set *set;
    size_t start; /* the index of its first state; NONE if it is stale */
} kept_states;

struct evaluator {
    row_rules *rules;
    size_t n_reactions, capacity, chunk_size;
    state_list states;

    kept_states *kept; /* a chunk each, but the last serves all the chunks from there on */
    size_t n_kept;
    species_store *store; /* NULL for one reaction */

    void *scratch; /* for a set, and then the memory of rows */
    row_arrays rows;

    /* What rows holds. */
    size_t reaction_index, start, n_summed;
    const state_set *set;
};

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static size_t chunk_size_of(const thermo_model *model)
{
    int threads = model->water.threads;
    return threads > 1 ? smaller((size_t)threads * STATES_PER_THREAD, MAX_CHUNK) : CACHED_STATES;
}

/* Water comes first, since it costs the most, with up to half of the budget. */
static bool share_budget(evaluator *e, size_t budget)
{
    unsigned needs = 0;
    for (size_t r = 0; r < e->n_reactions; r++)
        needs |= e->rules[r].needs;
    size_t set_bytes = supcrtne_state_set_bytes(e->chunk_size, needs);
    size_t more_chunks = (e->capacity - 1) / e->chunk_size;
    size_t more_sets = e->n_reactions > 1 ? smaller(more_chunks, budget / 2 / set_bytes) : 0;
    e->kept = supcrtne_allocate(1 + more_sets, sizeof *e->kept);
    if (!e->kept)
        return false;
    for (; e->n_kept <= more_sets; e->n_kept++) {
        e->kept[e->n_kept].set = supcrtne_state_set_new(e->chunk_size, needs);
        if (!e->kept[e->n_kept].set)
            return false;
    }
    if (e->n_reactions > 1)
        e->store = supcrtne_store_new(e->rules, e->n_reactions, e->capacity, budget - more_sets * set_bytes);
    return e->n_reactions == 1 || e->store;
}

evaluator *supcrtne_evaluator_new(const row_rules *rules, size_t n_reactions, size_t capacity, size_t budget)
{
    evaluator *e = supcrtne_allocate(1, sizeof *e);
    if (!e)
        return NULL;
    e->n_reactions = n_reactions;
    e->capacity = capacity > 0 ? capacity : 1;
    e->chunk_size = smaller(chunk_size_of(rules->model), e->capacity);
    e->rules = supcrtne_allocate(n_reactions, sizeof *e->rules);
    if (e->rules)
        memcpy(e->rules, rules, n_reactions * sizeof *rules);
    size_t scratch_bytes = ARRAYS_BYTES(SCRATCH_ARRAYS, e->chunk_size);
    e->scratch = malloc(scratch_bytes + ARRAYS_BYTES(ROW_ARRAYS, e->chunk_size));
    if (e->scratch)
        e->rows = supcrtne_rows_in((char *)e->scratch + scratch_bytes, e->chunk_size);
    if (e->rules && e->scratch && share_budget(e, budget))
        return e;
    supcrtne_evaluator_free(e);
    return NULL;
}

void supcrtne_evaluator_free(evaluator *e)
{
    if (!e)
        return;
    for (size_t k = 0; k < e->n_kept; k++)
        supcrtne_state_set_free(e->kept[k].set);
    supcrtne_store_free(e->store);
    free(e->rules);
    free(e->kept);
    free(e->scratch);
    free(e);
}

const row_rules *supcrtne_evaluator_rules(const evaluator *e, size_t reaction_index)
{
    return &e->rules[reaction_index];
}

void supcrtne_evaluator_set_states(evaluator *e, state_list states)
{
    e->states = states;
    e->n_summed = 0;
    for (size_t k = 0; k < e->n_kept; k++)
        e->kept[k].start = NONE;
    supcrtne_store_forget(e->store);
}

static const state_set *states_from(evaluator *e, size_t start)
{
    kept_states *kept = &e->kept[smaller(start / e->chunk_size, e->n_kept - 1)];
    if (kept->start == start)
        return kept->set;
    size_t n = smaller(e->chunk_size, e->states.n - start);
    for (size_t i = 0; i < n; i++)
        state_set_put(kept->set, i, e->states.at(e->states.context, start + i));
    supcrtne_state_set_solve(kept->set, e->rules->model, n, e->scratch);
    kept->start = start;
    return kept->set;
}

thermo_arrays supcrtne_evaluator_species(evaluator *e, const species *s)
{
    return supcrtne_store_values(e->store, s, e->rules->model, e->set, e->start, &e->rows.term);
}

static void sum_chunk(evaluator *e, size_t reaction_index, size_t start)
{
    e->reaction_index = reaction_index;
    e->start = start;
    e->set = states_from(e, start);
    e->n_summed = e->set->n;
    supcrtne_rows_compute(&e->rows, &e->rules[reaction_index], e->set, false, e->store, start);
}

void supcrtne_evaluator_row(evaluator *e, size_t reaction_index, size_t state_index, reaction_row *row)
{
    if (reaction_index != e->reaction_index || state_index < e->start ||
        state_index >= e->start + e->n_summed)
        sum_chunk(e, reaction_index, state_index - state_index % e->chunk_size);
    supcrtne_row_fill(row, &e->rules[reaction_index], e->set, &e->rows, state_index - e->start);
    row->index = state_index;
}

static state_request request_in_array(const void *requests, size_t index)
{
    return ((const state_request *)requests)[index];
}

reaction_row supcrtne_evaluator_at(evaluator *e, state_request request)
{
    reaction_row row = {0};
    supcrtne_evaluator_set_states(e, (state_list){1, request_in_array, &request});
    supcrtne_evaluator_row(e, 0, 0, &row);
    supcrtne_evaluator_set_states(e, (state_list){0});
    return row;
}
