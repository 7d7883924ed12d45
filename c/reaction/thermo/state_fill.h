/* Computes what a set of states holds. Without NEEDS_WATER the requests must give T and P. */
#ifndef REACTION_THERMO_STATE_FILL_H
#define REACTION_THERMO_STATE_FILL_H

#include "reaction/thermo/state_set.h"

/* Computes n <= capacity states. Returns false only if memory runs out. */
bool supcrtne_state_set_fill(state_set *set, const thermo_model *model, const state_request *requests,
                             size_t n);

/* The same with no allocation. scratch is aligned for doubles, and has the bytes that n states need. */
size_t supcrtne_state_scratch_bytes(size_t n);
void supcrtne_state_set_fill_using(state_set *set, const thermo_model *model, const state_request *requests,
                                   size_t n, void *scratch);

#endif
