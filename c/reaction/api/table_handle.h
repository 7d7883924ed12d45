/* What a table holds. table.c walks it, and table_columns.c knows its columns. */
#ifndef REACTION_API_TABLE_HANDLE_H
#define REACTION_API_TABLE_HANDLE_H

#include "reaction/api/conditions.h"
#include "reaction/calc/activities.h"
#include "reaction/calc/comparison.h"
#include "reaction/calc/note_series.h"

typedef struct held_reactions {
    reaction_list list; /* copies */
    supcrtne_db **dbs;  /* a reference for each of them */
} held_reactions;

struct supcrtne_table {
    int flags;
    thermo_model model; /* in a comparison, the new one */
    supcrtne_conditions *conditions;
    held_reactions reactions, old_reactions; /* the second is empty unless two databases are compared */
    activity_list activities;

    /* One of these two gives the rows. */
    sweep *sweep;
    comparison *sides;

    bool has_started;
    size_t reaction_index;
    const row_rules *rules; /* of that reaction; NULL until it is started */
    int reaction_flags;
    note_series series;
    char notes[64 * NOTE_SIZE]; /* of the rows last given out */
};

#endif
