/* The whole notes of a reaction's rows, one after another. Neighbours mostly share their words, which are
 * then made once. */
#ifndef REACTION_CALC_NOTE_SERIES_H
#define REACTION_CALC_NOTE_SERIES_H

#include "reaction/calc/notes.h"

typedef struct note_series {
    const row_rules *rules;
    const conditions *conditions;
    char of_reaction[NOTE_SIZE];
    char transitions[NOTE_SIZE]; /* passed since the last row */
    char note[NOTE_SIZE];
    reaction_row noted;   /* the row that note was made for */
    size_t shared_length; /* of the part of note that holds for the like of that row */
} note_series;

/* The rules and the conditions outlive the series. */
void supcrtne_note_series_start(note_series *series, const row_rules *rules, const conditions *c);

/* Keeps a ROW_TRANSITION for the note of the next row. */
void supcrtne_note_series_pass(note_series *series, const reaction_row *transition);

/* The note lasts until the next call. */
const char *supcrtne_note_series_next(note_series *series, const reaction_row *row);

#endif
