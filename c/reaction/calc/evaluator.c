/* Sums of species over chunks of states, and what is kept from one reaction to the next. */
#include "reaction/calc/evaluator.h"

#include "text/memory.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    STATES_PER_THREAD = 2048,
    MAX_CHUNK = 32768
};

#define NONE SIZE_MAX

typedef struct kept_states {
    state_set *set;
    size_t start; /* the index of its first state; NONE if it is stale */
} kept_states;

/* Room for one species across the whole list. Species whose uses do not overlap share it. */
typedef struct species_slot {
    const species *holder;
    size_t n_filled;
    thermo_arrays values;
} species_slot;

typedef struct species_use {
    const species *species;
    size_t first, last; /* indices of reactions */
    species_slot *slot; /* NULL if it is not kept */
} species_use;

struct evaluator {
    row_rules *rules;
    size_t n_reactions, capacity, chunk_size;
    state_list states;

    kept_states *kept; /* a chunk each, but the last serves all the chunks from there on */
    species_use *uses; /* sorted by the species' address */
    species_slot *slots;
    size_t n_kept, n_uses, n_slots;

    state_request *requests;
    void *scratch;
    thermo_arrays term, sum;

    /* What sum holds. */
    size_t reaction_index, start, n_summed;
    const state_set *set;
};

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

size_t supcrtne_evaluator_chunk_size(const thermo_model *model)
{
    size_t threads = model->water.threads > 1 ? (size_t)model->water.threads : 1;
    return smaller(threads * STATES_PER_THREAD, MAX_CHUNK);
}

static int by_address(const void *a, const void *b)
{
    uintptr_t left = (uintptr_t)((const species_use *)a)->species;
    uintptr_t right = (uintptr_t)((const species_use *)b)->species;
    return (left > right) - (left < right);
}

static species_use *use_of(const evaluator *e, const species *s)
{
    const species_use key = {.species = s};
    return e->n_uses > 0 ? bsearch(&key, e->uses, e->n_uses, sizeof key, by_address) : NULL;
}

static bool list_uses(evaluator *e)
{
    size_t n = 0;
    for (size_t r = 0; r < e->n_reactions; r++)
        n += e->rules[r].reaction->n_terms;
    species_use *uses = e->uses = supcrtne_allocate(n, sizeof *uses);
    if (!uses)
        return false;
    n = 0;
    for (size_t r = 0; r < e->n_reactions; r++)
        for (size_t k = 0; k < e->rules[r].reaction->n_terms; k++)
            uses[n++] = (species_use){e->rules[r].reaction->terms[k].species, r, r, NULL};
    qsort(uses, n, sizeof *uses, by_address);
    for (size_t k = 0; k < n; k++) {
        if (e->n_uses == 0 || uses[e->n_uses - 1].species != uses[k].species)
            uses[e->n_uses++] = uses[k];
        species_use *merged = &uses[e->n_uses - 1];
        merged->first = smaller(merged->first, uses[k].first);
        merged->last = merged->last > uses[k].last ? merged->last : uses[k].last;
    }
    return true;
}

/* Gives a species the first slot whose holder has no use from this reaction on, or else a new one. */
static bool assign_slot(evaluator *e, species_use *use, size_t reaction_index, size_t max_slots)
{
    size_t k = 0;
    while (k < e->n_slots && use_of(e, e->slots[k].holder)->last >= reaction_index)
        k++;
    if (k == max_slots)
        return true;
    if (k == e->n_slots && !supcrtne_thermo_arrays_new(&e->slots[e->n_slots++].values, e->capacity))
        return false;
    use->slot = &e->slots[k];
    use->slot->holder = use->species;
    return true;
}

static bool keep_species(evaluator *e, size_t budget)
{
    if (!list_uses(e))
        return false;
    size_t max_slots = smaller(budget / (THERMO_ARRAYS * sizeof(double)) / e->capacity, e->n_uses);
    e->slots = supcrtne_allocate(max_slots, sizeof *e->slots);
    if (!e->slots)
        return false;
    for (size_t r = 0; r < e->n_reactions; r++)
        for (size_t k = 0; k < e->rules[r].reaction->n_terms; k++) {
            species_use *use = use_of(e, e->rules[r].reaction->terms[k].species);
            if (use->first == r && use->last > r && !use->slot && !assign_slot(e, use, r, max_slots))
                return false;
        }
    return true;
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
    return e->n_reactions == 1 || keep_species(e, budget - more_sets * set_bytes);
}

evaluator *supcrtne_evaluator_new(const row_rules *rules, size_t n_reactions, size_t capacity, size_t budget)
{
    evaluator *e = supcrtne_allocate(1, sizeof *e);
    if (!e)
        return NULL;
    e->n_reactions = n_reactions;
    e->capacity = capacity > 0 ? capacity : 1;
    e->chunk_size = smaller(supcrtne_evaluator_chunk_size(rules->model), e->capacity);
    e->rules = supcrtne_allocate(n_reactions, sizeof *e->rules);
    if (e->rules)
        memcpy(e->rules, rules, n_reactions * sizeof *rules);
    e->requests = supcrtne_allocate(e->chunk_size, sizeof *e->requests);
    e->scratch = malloc(supcrtne_state_scratch_bytes(e->chunk_size));
    if (e->rules && e->requests && e->scratch && supcrtne_thermo_arrays_new(&e->term, e->chunk_size) &&
        supcrtne_thermo_arrays_new(&e->sum, e->chunk_size) && share_budget(e, budget))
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
    for (size_t k = 0; k < e->n_slots; k++)
        supcrtne_thermo_arrays_free(&e->slots[k].values);
    supcrtne_thermo_arrays_free(&e->term);
    supcrtne_thermo_arrays_free(&e->sum);
    free(e->rules);
    free(e->kept);
    free(e->uses);
    free(e->slots);
    free(e->requests);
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
    for (size_t k = 0; k < e->n_slots; k++)
        e->slots[k].n_filled = 0;
}

static const state_set *states_from(evaluator *e, size_t start)
{
    kept_states *kept = &e->kept[smaller(start / e->chunk_size, e->n_kept - 1)];
    if (kept->start == start)
        return kept->set;
    size_t n = smaller(e->chunk_size, e->states.n - start);
    for (size_t i = 0; i < n; i++)
        e->requests[i] = e->states.at(e->states.context, start + i);
    supcrtne_state_set_fill_using(kept->set, e->rules->model, e->requests, n, e->scratch);
    kept->start = start;
    return kept->set;
}

thermo_arrays supcrtne_evaluator_species(evaluator *e, const species *s)
{
    const species_use *use = use_of(e, s);
    species_slot *slot = use ? use->slot : NULL;
    if (slot && slot->holder != s)
        *slot = (species_slot){s, 0, slot->values};
    size_t start = e->start;
    if (!slot || start > slot->n_filled) {
        supcrtne_species_thermo(s, e->rules->model, e->set, &e->term);
        return e->term;
    }
    const thermo_arrays *all = &slot->values;
    thermo_arrays part = {all->G + start, all->H + start, all->S + start, all->V + start, all->Cp + start};
    if (start == slot->n_filled) {
        supcrtne_species_thermo(s, e->rules->model, e->set, &part);
        slot->n_filled += e->set->n;
    }
    return part;
}

static void clear_sum(const thermo_arrays *sum, size_t n)
{
    double *const columns[] = {sum->G, sum->H, sum->S, sum->V, sum->Cp};
    for (size_t k = 0; k < sizeof columns / sizeof columns[0]; k++)
        memset(columns[k], 0, n * sizeof(double));
}

static void add_to_sum(const thermo_arrays *sum, double coefficient, const thermo_arrays *term, size_t n)
{
    const thermo_arrays to = *sum, from = *term;
    if (coefficient == 0)
        return;
#pragma omp simd
    for (size_t i = 0; i < n; i++) {
        to.G[i] += coefficient * from.G[i];
        to.H[i] += coefficient * from.H[i];
        to.S[i] += coefficient * from.S[i];
        to.V[i] += coefficient * from.V[i];
        to.Cp[i] += coefficient * from.Cp[i];
    }
}

static void sum_chunk(evaluator *e, size_t reaction_index, size_t start)
{
    e->reaction_index = reaction_index;
    e->start = start;
    e->set = states_from(e, start);
    e->n_summed = e->set->n;
    const reaction *r = e->rules[reaction_index].reaction;
    clear_sum(&e->sum, e->n_summed);
    for (size_t k = 0; k < r->n_terms; k++) {
        thermo_arrays values = supcrtne_evaluator_species(e, r->terms[k].species);
        add_to_sum(&e->sum, r->terms[k].coefficient, &values, e->n_summed);
    }
}

void supcrtne_evaluator_row(evaluator *e, size_t reaction_index, size_t state_index, reaction_row *row)
{
    if (reaction_index != e->reaction_index || state_index < e->start ||
        state_index >= e->start + e->n_summed)
        sum_chunk(e, reaction_index, state_index - state_index % e->chunk_size);
    supcrtne_row_fill(row, &e->rules[reaction_index], e->set, &e->sum, state_index - e->start);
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
