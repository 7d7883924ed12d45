/* The phase transitions that minerals pass between two successive rows. */
#ifndef REACTION_CALC_TRANSITIONS_H
#define REACTION_CALC_TRANSITIONS_H

#include "reaction/calc/evaluator.h"

/* Start with all zeros for each pair of rows. */
typedef struct transition_cursor {
    size_t term;
    int done;
} transition_cursor;

/* Fills *found with the next transition: minerals in the reaction's order, and each one's in the order met.
 * Returns false when none is left. The evaluator is of this reaction alone, and loses its states. */
bool supcrtne_transition_next(transition_cursor *cursor, evaluator *e, const conditions *c,
                              const reaction_row *from, const reaction_row *to, reaction_row *found);

#endif
