/* Activities at the states of a table, and what follows from them: log Q, the affinity and Eh. */
#ifndef REACTION_CALC_ACTIVITIES_H
#define REACTION_CALC_ACTIVITIES_H

#include "reaction/calc/notes.h"

typedef struct activity {
    const species **species; /* what its name stands for, in each database that has it */
    size_t n_species, capacity;
    double *logs; /* one for each state, or one for all */
    size_t n_logs;
} activity;

/* All zeros is an empty list. */
typedef struct activity_list {
    activity *items;
    size_t n, capacity;
} activity_list;

void supcrtne_activity_clear(activity *a);
void supcrtne_activities_free(activity_list *list);

/* NULL if the species has none. */
const activity *supcrtne_activity_of(const activity_list *list, const species *s);

/* Whether the term is a solute or a gas, and has none. */
bool supcrtne_activity_is_lacking(const activity_list *list, const reaction_term *term);

/* quantity is SUPCRTNE_LOG_Q, _AFFINITY (J/mol) or _EH (V). */
double supcrtne_activities_value(const activity_list *list, const reaction_row *row, const row_rules *rules,
                                 int quantity);

/* Adds the species whose activity is missing at this state. */
void supcrtne_note_activities(const activity_list *list, const reaction *r, size_t state,
                              char note[NOTE_SIZE]);

#endif
