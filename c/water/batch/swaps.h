/* Keeping slow states together. Those near the critical point take several times the work, and would hold up
 * every lane that they share. So they are swapped to the end of their block, and their results are swapped
 * back. Being few, they cost less to move than all the states would to gather. */
#ifndef WATER_BATCH_SWAPS_H
#define WATER_BATCH_SWAPS_H

#include "water/batch/block.h"

typedef struct {
    int n;
    int front[BATCH_BLOCK / 2], back[BATCH_BLOCK / 2];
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

static void swaps_apply_to_block(const swaps *list, block *states)
{
    for (int row = 0; row < BLOCK_ROWS; row++)
        swaps_apply(list, states->row[row]);
    for (int s = 0; s < list->n; s++) {
        bool held = states->aside[list->front[s]];
        states->aside[list->front[s]] = states->aside[list->back[s]];
        states->aside[list->back[s]] = held;
    }
}

static void swaps_find(const block *states, int density_row, swaps *list)
{
    int64_t slow[BATCH_BLOCK];
    for (int i = 0; i < states->n; i += LANES) {
        lane delta = block_get(states, density_row, i) * (1 / IAPWS95_RHOC);
        lane_mask near = iapws95_near_critical(delta, IAPWS95_TC / block_get(states, BLOCK_T, i));
        memcpy(slow + i, &near, sizeof near);
    }
    list->n = 0;
    for (int front = 0, back = states->n - 1; front < back; front++) {
        if (!slow[front])
            continue;
        while (front < back && slow[back])
            back--;
        if (front < back) {
            list->front[list->n] = front;
            list->back[list->n++] = back--;
        }
    }
}

#endif
