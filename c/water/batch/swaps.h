/* Keeping slow states together. Those near the critical point take several times the work, and would hold up
 * every lane that they share. So they are swapped to the end of their block, and their results are swapped
 * back. Being few, they cost less to move than all the states would to gather. */
#ifndef WATER_BATCH_SWAPS_H
#define WATER_BATCH_SWAPS_H

#include "water/batch/block.h"

typedef struct {
    int n;
    int front[BATCH_BLOCK], back[BATCH_BLOCK];
} swaps;

/* No state is in two swaps, so a second application undoes the first. */
static void swaps_apply(const swaps *list, double *column)
{
    for (int s = 0; s < list->n; s++) {
        double held = column[list->front[s]];
        column[list->front[s]] = column[list->back[s]];
        column[list->back[s]] = held;
    }
}

static void swaps_apply_to_rows(const swaps *list, block *states)
{
    for (int row = 0; row < BLOCK_ROWS; row++)
        swaps_apply(list, states->row[row]);
}

/* Where the state at place i has come from. */
static int swaps_origin(const swaps *list, int i)
{
    for (int s = 0; s < list->n; s++)
        if (list->front[s] == i || list->back[s] == i)
            return list->front[s] + list->back[s] - i;
    return i;
}

/* The slow states come at random, so they are listed without a branch. */
static void swaps_find(const block *states, int density_row, swaps *list)
{
    const int n = states->n;
    list->n = 0;
    if (n <= LANES)
        return;
    int n_slow = 0;
    int64_t slow[BATCH_BLOCK]; /* -1 or 0 */
    for (int i = 0; i < n; i += LANES) {
        lane delta = block_get(states, density_row, i) * (1 / IAPWS95_RHOC);
        lane_mask near = iapws95_near_critical(delta, IAPWS95_TC / block_get(states, BLOCK_T, i));
        memcpy(slow + i, &near, sizeof near);
    }
    for (int i = 0; i < n; i++) {
        list->front[n_slow] = i;
        n_slow -= (int)slow[i];
    }
    /* There are as many quick states among the last n_slow as slow ones before them. */
    int n_swaps = 0;
    for (int i = n - n_slow; i < n; i++) {
        list->back[n_swaps] = i;
        n_swaps += 1 + (int)slow[i];
    }
    list->n = n_swaps;
}

#endif
