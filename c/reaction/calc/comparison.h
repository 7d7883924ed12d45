/* Reactions under old water and new, or from two databases, with the change split by its causes. */
#ifndef REACTION_CALC_COMPARISON_H
#define REACTION_CALC_COMPARISON_H

#include "reaction/calc/notes.h"
#include "reaction/calc/sweep.h"
#include "reaction/calc/univariant_search.h"
#include "text/failure.h"

/* From old to new, one thing changes at a time: the equation of state, the dielectric model, the scale, the
 * database. */
enum {
    STAGE_OLD,
    STAGE_EOS,
    STAGE_DIELECTRIC,
    STAGE_SCALE,
    STAGE_NEW,
    N_STAGES
};

typedef enum comparison_part {
    PART_OLD,
    PART_NEW,
    PART_CHANGE,
    PART_EOS,
    PART_DIELECTRIC,
    PART_SCALE,
    PART_DATABASE,
    N_PARTS
} comparison_part;

/* A univariant run follows the new curve, and has the other stages at its states. */
typedef struct comparison {
    const conditions *conditions;
    const reaction_list *reactions, *old_reactions; /* the same list, unless there are two databases */
    thermo_model models[N_STAGES];
    bool repeats[N_STAGES]; /* a stage that is the same as the next one is not computed */
    sweep *sweeps[N_STAGES];
    evaluator *at_roots[N_STAGES]; /* in a search, for the stages before the new */
    univariant_search *old_curve;
    row_rules rules[N_STAGES];
    reaction_row rows[N_STAGES];
    char of_reaction[NOTE_SIZE];
    double old_root;   /* the one nearest to the new, or NaN */
    bool new_is_named; /* by --new, which --dielectric does not override */
    bool failed;       /* memory has run out */
} comparison;

/* The plan has the new model, whose minerals and phase serve both sides. old_reactions is NULL for one
 * database. supcrtne_comparison_free is needed either way.
 */
bool supcrtne_comparison_init(comparison *sides, const sweep_plan *plan, const thermo_model *old,
                              const reaction_list *old_reactions, failure *why);
void supcrtne_comparison_free(comparison *sides);

void supcrtne_comparison_start(comparison *sides, size_t reaction_index);

/* Moves to the next row. Returns false after the last, or if memory has run out. */
bool supcrtne_comparison_next(comparison *sides);

/* Of a quantity that has these values at the stages. */
double supcrtne_comparison_part(const double values[N_STAGES], comparison_part part);

/* Of the present row. */
void supcrtne_comparison_note(const comparison *sides, char note[NOTE_SIZE]);

#endif
