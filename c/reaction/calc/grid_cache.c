#include "reaction/calc/grid_cache.h"

#include <stdint.h>
#include <stdlib.h>

enum {
    STATES_PER_THREAD = 2048,
    MAX_CHUNK = 32768
};

typedef struct kept_species {
    const species *species;
    size_t last_use;      /* the index of a reaction */
    thermo_arrays values; /* across all the states; NULLs if it is not kept */
    size_t n_filled;
} kept_species;

struct grid_cache {
    const thermo_model *model;
    const conditions *conditions;
    const reaction_list *reactions;
    unsigned needs;
    size_t n_states, chunk_size;
    state_request *requests;
    state_set **sets; /* the first n_kept_sets chunks, and then one for all the others */
    size_t n_kept_sets;
    kept_species *species;  /* sorted by address */
    size_t n_species, room; /* room counts the species that can still be kept */
    thermo_arrays term, sum;
};

static int by_address(const void *a, const void *b)
{
    uintptr_t left = (uintptr_t)((const kept_species *)a)->species;
    uintptr_t right = (uintptr_t)((const kept_species *)b)->species;
    return (left > right) - (left < right);
}

static bool list_species(grid_cache *cache)
{
    size_t n = 0;
    for (size_t r = 0; r < cache->reactions->n; r++)
        n += cache->reactions->items[r].n_terms;
    kept_species *list = cache->species = calloc(n + 1, sizeof *list);
    if (!list)
        return false;
    n = 0;
    for (size_t r = 0; r < cache->reactions->n; r++)
        for (size_t k = 0; k < cache->reactions->items[r].n_terms; k++)
            list[n++] = (kept_species){.species = cache->reactions->items[r].terms[k].species, .last_use = r};
    qsort(list, n, sizeof *list, by_address);
    for (size_t k = 0; k < n; k++) {
        kept_species *last = cache->n_species > 0 ? &list[cache->n_species - 1] : NULL;
        if (!last || last->species != list[k].species)
            list[cache->n_species++] = list[k];
        else if (list[k].last_use > last->last_use)
            last->last_use = list[k].last_use;
    }
    return true;
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Water comes first, since it costs the most, with up to half of the budget. */
static void share_budget(grid_cache *cache, size_t budget)
{
    size_t threads = cache->model->water.threads > 1 ? (size_t)cache->model->water.threads : 1;
    cache->chunk_size = smaller(smaller(threads * STATES_PER_THREAD, MAX_CHUNK), cache->n_states);
    size_t n_chunks = (cache->n_states + cache->chunk_size - 1) / cache->chunk_size;
    size_t set_bytes = supcrtne_state_set_bytes(cache->chunk_size, cache->needs);
    cache->n_kept_sets = cache->reactions->n > 1 ? smaller(n_chunks, budget / 2 / set_bytes) : 0;
    cache->room = (budget - cache->n_kept_sets * set_bytes) / (5 * sizeof(double)) / cache->n_states;
}

grid_cache *supcrtne_grid_cache_new(const thermo_model *model, const conditions *c,
                                    const reaction_list *reactions, unsigned needs, size_t budget)
{
    grid_cache *cache = malloc(sizeof *cache);
    if (!cache)
        return NULL;
    *cache = (grid_cache){.model = model,
                          .conditions = c,
                          .reactions = reactions,
                          .needs = needs,
                          .n_states = supcrtne_conditions_size(c)};
    share_budget(cache, budget);
    cache->requests = calloc(cache->chunk_size, sizeof *cache->requests);
    cache->sets = calloc(cache->n_kept_sets + 1, sizeof(state_set *));
    if (cache->requests && cache->sets && list_species(cache) &&
        supcrtne_thermo_arrays_new(&cache->term, cache->chunk_size) &&
        supcrtne_thermo_arrays_new(&cache->sum, cache->chunk_size))
        return cache;
    supcrtne_grid_cache_free(cache);
    return NULL;
}

void supcrtne_grid_cache_free(grid_cache *cache)
{
    if (!cache)
        return;
    for (size_t k = 0; cache->sets && k <= cache->n_kept_sets; k++)
        supcrtne_state_set_free(cache->sets[k]);
    for (size_t k = 0; k < cache->n_species; k++)
        supcrtne_thermo_arrays_free(&cache->species[k].values);
    supcrtne_thermo_arrays_free(&cache->term);
    supcrtne_thermo_arrays_free(&cache->sum);
    free(cache->requests);
    free(cache->sets);
    free(cache->species);
    free(cache);
}

static const state_set *states_from(grid_cache *cache, size_t start)
{
    size_t slot = smaller(start / cache->chunk_size, cache->n_kept_sets);
    if (slot < cache->n_kept_sets && cache->sets[slot])
        return cache->sets[slot];
    if (!cache->sets[slot])
        cache->sets[slot] = supcrtne_state_set_new(cache->chunk_size, cache->needs);
    size_t n = smaller(cache->chunk_size, cache->n_states - start);
    for (size_t i = 0; i < n; i++)
        cache->requests[i] = supcrtne_conditions_state(cache->conditions, start + i);
    state_set *set = cache->sets[slot];
    return set && supcrtne_state_set_fill(set, cache->model, cache->requests, n) ? set : NULL;
}

static kept_species *entry_of(const grid_cache *cache, const species *s)
{
    const kept_species key = {.species = s};
    return bsearch(&key, cache->species, cache->n_species, sizeof key, by_address);
}

static thermo_arrays species_values(grid_cache *cache, const species *s, size_t reaction_index,
                                    const grid_chunk *chunk)
{
    kept_species *kept = entry_of(cache, s);
    size_t start = chunk->start;
    if (!kept->values.G && start == 0 && kept->last_use > reaction_index && cache->room > 0)
        cache->room -= supcrtne_thermo_arrays_new(&kept->values, cache->n_states);
    if (!kept->values.G) {
        supcrtne_species_thermo(s, cache->model, chunk->set, &cache->term);
        return cache->term;
    }
    const thermo_arrays *all = &kept->values;
    thermo_arrays part = {all->G + start, all->H + start, all->S + start, all->V + start, all->Cp + start};
    if (start >= kept->n_filled) {
        supcrtne_species_thermo(s, cache->model, chunk->set, &part);
        kept->n_filled = start + chunk->set->n;
    }
    return part;
}

static void release_spent_species(grid_cache *cache, size_t reaction_index)
{
    const reaction *r = &cache->reactions->items[reaction_index];
    for (size_t k = 0; k < r->n_terms; k++) {
        kept_species *kept = entry_of(cache, r->terms[k].species);
        if (kept->values.G && kept->last_use == reaction_index) {
            supcrtne_thermo_arrays_free(&kept->values);
            kept->n_filled = 0;
            cache->room++;
        }
    }
}

bool supcrtne_grid_cache_chunk(grid_cache *cache, size_t reaction_index, size_t start, grid_chunk *chunk)
{
    *chunk = (grid_chunk){start, states_from(cache, start), &cache->sum};
    if (!chunk->set)
        return false;
    const reaction *r = &cache->reactions->items[reaction_index];
    supcrtne_reaction_sum_clear(&cache->sum, chunk->set->n);
    for (size_t k = 0; k < r->n_terms; k++) {
        thermo_arrays values = species_values(cache, r->terms[k].species, reaction_index, chunk);
        supcrtne_reaction_sum_add(&cache->sum, r->terms[k].coefficient, &values, chunk->set->n);
    }
    if (start + chunk->set->n == cache->n_states)
        release_spent_species(cache, reaction_index);
    return true;
}
