/* Between the caller's arrays, in the caller's units, and those of a block of states. */
#ifndef REACTION_API_COMPUTE_KERNEL_H
#define REACTION_API_COMPUTE_KERNEL_H

#include "reaction/calc/rows_kernel.h"

/* Sets t, P and rho of n states, as supcrtne_variable_from_caller would. Where from is NULL they are NaN. */
typedef void load_kernel(const double *const from[N_VARIABLES], bool c_bar, size_t n, const state_set *set);
KERNEL_DECLARE(load_kernel, supcrtne_compute_load);

/* Where one reaction's results go, from the first state of the block. */
typedef struct destination {
    size_t n_props, stride;
    const int *props;
    bool c_bar;
    double *out;
    int *flags;         /* may be NULL */
    int reaction_flags; /* those that every row has */
} destination;

typedef void store_kernel(const row_arrays *rows, const row_rules *rules, const state_set *set,
                          const destination *to);
KERNEL_DECLARE(store_kernel, supcrtne_compute_store);

#endif
