/* Between the caller's arrays, in the caller's units, and those of a block of states. */
#ifndef REACTION_API_COMPUTE_KERNEL_H
#define REACTION_API_COMPUTE_KERNEL_H

#include "reaction/calc/rows_kernel.h"

/* As supcrtne_variable_from_caller, for n values, into a padded array. With from NULL they are all NaN. */
typedef void load_kernel(variable which, bool c_bar, const double *from, size_t n, double *to);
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
