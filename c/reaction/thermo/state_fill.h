/* Computes what a set of states holds. Without NEEDS_WATER the requests must give T and P. */
#ifndef REACTION_THERMO_STATE_FILL_H
#define REACTION_THERMO_STATE_FILL_H

#include "reaction/thermo/state_set.h"

/* Computes n <= capacity states. Returns false only if memory runs out. */
bool supcrtne_state_set_fill(state_set *set, const thermo_model *model, const state_request *requests,
                             size_t n);

/* The same in two steps, with no allocation. First each state's given, t, P and rho are put into the set,
 * with NaN for what is not given. */
static inline void state_set_put(const state_set *set, size_t i, state_request request)
{
    state_given given = request.given;
    set->given[i] = (unsigned char)given;
    set->t[i] = given == AT_SATURATION_P ? NAN : request.t;
    set->P[i] = given == AT_T_RHO || given == AT_SATURATION_T ? NAN : request.P;
    set->rho[i] = given == AT_T_RHO ? request.rho : NAN;
}

/* scratch has ARRAYS_BYTES(SCRATCH_ARRAYS, n) bytes. */
enum {
    SCRATCH_ARRAYS = 40
};
void supcrtne_state_set_solve(state_set *set, const thermo_model *model, size_t n, void *scratch);

#endif
