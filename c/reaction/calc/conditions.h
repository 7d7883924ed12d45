/* The states at which a table is wanted, in C, bar and g/cm3. */
#ifndef REACTION_CALC_CONDITIONS_H
#define REACTION_CALC_CONDITIONS_H

#include "reaction/thermo/state_set.h"

typedef enum variable {
    VARIABLE_T,
    VARIABLE_P,
    VARIABLE_RHO,
    N_VARIABLES
} variable;

typedef struct axis {
    size_t n, capacity;
    double *values;
    double min, max, step; /* as a range gave them; step is 0 if the values are uneven */
} axis;

typedef enum layout {
    LAYOUT_GRID,             /* a block for each value of first, with a row for each of second */
    LAYOUT_PAIRS,            /* first and second side by side */
    LAYOUT_EQ36,             /* pairs, saturated from 100 C up */
    LAYOUT_SATURATION_RANGE, /* first alone */
    LAYOUT_SATURATION_LIST,
    LAYOUT_UNIVARIANT /* for each of first and each log K, the values from second.min to .max that give it */
} layout;

typedef struct conditions {
    layout layout;
    variable order[N_VARIABLES]; /* of first, of second, and the one that is left */
    axis first, second, log_K;
    bool at_least_1_bar; /* on saturation by T: the liquid is at 1 bar up to its boiling point */
    bool are_samples;    /* a value may be NaN */
} conditions;

/* Conditions with no values yet. On saturation, second is the other of T and P. */
conditions supcrtne_conditions_of(layout shape, variable first, variable second);
void supcrtne_conditions_clear(conditions *c);

bool supcrtne_conditions_saturated(const conditions *c);

/* Whether the states cannot be found without water. */
bool supcrtne_conditions_need_water(const conditions *c);

/* The number of states, or of searches, and how many of them make a block. */
size_t supcrtne_conditions_size(const conditions *c);
size_t supcrtne_conditions_block_size(const conditions *c);

/* State number index, of any layout but the univariant one. */
state_request supcrtne_conditions_state(const conditions *c, size_t index);

#endif
