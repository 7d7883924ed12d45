/* The rows of some reactions at a list of states. They are computed a chunk of states at a time. Water, and
 * the costly species that a later reaction needs, are kept as far as a budget of memory goes, and are
 * computed again beyond it. Rows may be asked for in any order, but come fastest by reaction and then by
 * state.
 *
 * All memory is taken at the start, so nothing else here can fail. */
#ifndef REACTION_CALC_EVALUATOR_H
#define REACTION_CALC_EVALUATOR_H

#include "reaction/calc/row.h"

#define EVALUATOR_BUDGET (64 << 20) /* bytes */

typedef struct evaluator evaluator;

typedef struct state_list {
    size_t n;
    state_request (*at)(const void *context, size_t index);
    const void *context;
} state_list;

/* For lists of up to capacity states. The rules, of which there is at least one, share a model; they are
 * copied. Returns NULL if memory runs out. */
evaluator *supcrtne_evaluator_new(const row_rules *rules, size_t n_reactions, size_t capacity, size_t budget);
void supcrtne_evaluator_free(evaluator *e);

const row_rules *supcrtne_evaluator_rules(const evaluator *e, size_t reaction_index);

/* Forgets the last list. The context of this one lasts as long as its rows are asked for. */
void supcrtne_evaluator_set_states(evaluator *e, state_list states);
void supcrtne_evaluator_row(evaluator *e, size_t reaction_index, size_t state_index, reaction_row *row);

/* Both at once, for the first reaction at one state. */
reaction_row supcrtne_evaluator_at(evaluator *e, state_request request);

/* A species of the reactions, across the chunk of the last row. The values last until the next call. */
thermo_arrays supcrtne_evaluator_species(evaluator *e, const species *s);

#endif
