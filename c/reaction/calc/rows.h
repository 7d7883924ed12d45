/* The rows of one reaction across a set of states, as arrays. */
#ifndef REACTION_CALC_ROWS_H
#define REACTION_CALC_ROWS_H

#include "reaction/calc/rows_kernel.h"
#include "reaction/calc/species_store.h"

/* memory has ARRAYS_BYTES(ROW_ARRAYS, capacity) bytes. */
row_arrays supcrtne_rows_in(void *memory, size_t capacity);

/* A set with all that it takes to compute rows there, in BLOCK_BYTES of the caller's memory. */
typedef struct block {
    state_set set;
    row_arrays rows;
    void *scratch; /* for supcrtne_state_set_solve */
} block;

#define BLOCK_BYTES(capacity)                                                                                \
    (ARRAYS_BYTES(ROW_ARRAYS, capacity) + ARRAYS_BYTES(SCRATCH_ARRAYS, capacity) +                           \
     ARRAYS_BYTES(MOST_SET_ARRAYS, capacity))

static inline void block_place(block *b, size_t capacity, unsigned needs, void *memory)
{
    b->rows = supcrtne_rows_in(memory, capacity);
    b->scratch = (char *)memory + ARRAYS_BYTES(ROW_ARRAYS, capacity);
    supcrtne_state_set_place(&b->set, capacity, needs,
                             (char *)b->scratch + ARRAYS_BYTES(SCRATCH_ARRAYS, capacity));
}

/* With only_G the other sums may be left out; log K, G and the verdicts are the same. store and start are as
 * in supcrtne_store_values. */
void supcrtne_rows_compute(const row_arrays *rows, const row_rules *rules, const state_set *set, bool only_G,
                           species_store *store, size_t start);

/* The row of state i. */
void supcrtne_row_fill(reaction_row *row, const row_rules *rules, const state_set *set,
                       const row_arrays *rows, size_t i);

#endif
