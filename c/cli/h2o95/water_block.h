/* One model's properties over a set of states, computed a block at a time by the batch calls. */
#ifndef CLI_H2O95_WATER_BLOCK_H
#define CLI_H2O95_WATER_BLOCK_H

#include "cli/h2o95/selection.h"

/* Away from saturation there is only SIDE_ASKED. On it, that is the liquid unless --phase says vapour. */
typedef enum {
    SIDE_LIQUID,
    SIDE_VAPOUR,
    SIDE_ASKED
} side;

typedef struct {
    const asked_states *set;
    h2o95_options options;
    selection computed;
    size_t column_of[H2O95_STATE_CAPACITY];
    size_t start, n, capacity; /* the states held */
    double *inputs, *values[2];
    int *status;
} water_block;

/* Prepares to compute the wanted properties, with T, P, the density, the phase and the flags. */
void water_open(water_block *water, const asked_states *set, const h2o95_options *options,
                const selection *wanted);
void water_close(water_block *water);

/* Makes sure that state number index is held, for the calls below. Go in rising order. */
void water_seek(water_block *water, size_t index);

int water_status(const water_block *water, size_t index);

/* A state that failed keeps its inputs, and has NaN for the rest. */
double water_value(const water_block *water, size_t index, side which, int id);

/* H2O95_PHASE_, or H2O95_PHASE_STABLE for a state that failed. */
int water_phase(const water_block *water, size_t index);

/* Adds why the state failed, or how far to trust the shown properties and which of them are missing. */
void water_note(const water_block *water, size_t index, side which, const selection *shown,
                char note[NOTE_SIZE]);

#endif
