/* A reaction at a few states that are not known in advance, as in a search. */
#ifndef REACTION_CALC_PROBE_H
#define REACTION_CALC_PROBE_H

#include "reaction/calc/row.h"

typedef struct probe {
    row_rules rules;
    state_set *set;
    thermo_arrays term, sum;
    bool failed; /* memory has run out at some time, and rows since then are ROW_NO_WATER */
} probe;

/* Returns false if memory runs out. supcrtne_probe_free is needed either way, and is harmless on all zeros.
 */
bool supcrtne_probe_init(probe *p, const row_rules *rules, size_t capacity);
void supcrtne_probe_free(probe *p);

/* Computes n <= capacity states, whose rows supcrtne_probe_row then gives. */
void supcrtne_probe_states(probe *p, const state_request *requests, size_t n);
reaction_row supcrtne_probe_row(const probe *p, size_t i);

/* Both at once, for one state. */
reaction_row supcrtne_probe_at(probe *p, state_request request);

#endif
