/* A reaction at a few states that are not known in advance, as in a search. */
#ifndef SPECIES_PROBE_H
#define SPECIES_PROBE_H

#include "species/row.h"

typedef struct probe {
    row_rules rules;
    state_set *set;
    thermo_arrays term, sum;
    bool failed; /* memory has run out at some time, and rows since then are ROW_NO_WATER */
} probe;

/* Returns false if memory runs out. probe_free is needed either way, and is harmless on all zeros. */
bool probe_init(probe *p, const row_rules *rules, size_t capacity);
void probe_free(probe *p);

/* Computes n <= capacity states, whose rows probe_row then gives. */
void probe_states(probe *p, const state_request *requests, size_t n);
reaction_row probe_row(const probe *p, size_t i);

/* Both at once, for one state. */
reaction_row probe_at(probe *p, state_request request);

#endif
