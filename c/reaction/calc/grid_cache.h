/* Sums of reactions over the states of some conditions, a chunk at a time. Water and species that a later
 * reaction needs are kept, as far as a budget of memory goes, and are computed again beyond it. */
#ifndef REACTION_CALC_GRID_CACHE_H
#define REACTION_CALC_GRID_CACHE_H

#include "reaction/calc/row.h"

typedef struct grid_cache grid_cache;

/* The arguments outlive the cache. needs are those of all the reactions. Returns NULL if memory runs out. */
grid_cache *supcrtne_grid_cache_new(const thermo_model *model, const conditions *c,
                                    const reaction_list *reactions, unsigned needs, size_t budget);
void supcrtne_grid_cache_free(grid_cache *cache);

typedef struct grid_chunk {
    size_t start; /* the index of its first state */
    const state_set *set;
    const thermo_arrays *sum;
} grid_chunk;

/* The chunk that starts at state start: 0, or the end of the one before. It lasts until the next call.
 * Returns false if memory runs out. */
bool supcrtne_grid_cache_chunk(grid_cache *cache, size_t reaction_index, size_t start, grid_chunk *chunk);

#endif
