/* The rows of reactions over conditions, one at a time, in bounded memory:
 *
 *     for (size_t r = 0; r < reactions->n; r++) {
 *         supcrtne_sweep_start(s, r);
 *         for (const reaction_row *row; (row = supcrtne_sweep_next(s));)
 */
#ifndef REACTION_CALC_SWEEP_H
#define REACTION_CALC_SWEEP_H

#include "reaction/calc/evaluator.h"

/* What the pointers name outlives the sweep. The conditions have at least one state. */
typedef struct sweep_plan {
    const thermo_model *model;
    const conditions *conditions;
    const reaction_list *reactions;
    bool water_throughout; /* reactions that need no water get its density and its limits too */
    bool transitions;      /* give ROW_TRANSITION rows, on grids and saturation ranges */
    size_t budget;         /* bytes for keeping water and species from one reaction to the next */
} sweep_plan;

typedef struct sweep sweep;

/* Returns NULL if memory runs out. */
sweep *supcrtne_sweep_new(const sweep_plan *plan);
void supcrtne_sweep_free(sweep *s);

/* Returns the reaction's rules, which last until the next start. */
const row_rules *supcrtne_sweep_start(sweep *s, size_t reaction_index);

/* The row lasts until the next call. NULL after the last, or if memory has run out. */
const reaction_row *supcrtne_sweep_next(sweep *s);
bool supcrtne_sweep_failed(const sweep *s);

#endif
