/* A row's own note, then its reaction's, then the transitions before it, then the fitted water's log K. */
#include "reaction/calc/note_series.h"

#include <string.h>

void supcrtne_note_series_start(note_series *series, const row_rules *rules, const conditions *c)
{
    series->rules = rules;
    series->conditions = c;
    series->of_reaction[0] = series->transitions[0] = '\0';
    series->noted = (reaction_row){.kind = ROW_TRANSITION}; /* which no row is the same as */
    supcrtne_note_reaction(rules->reaction, rules->model->minerals, series->of_reaction);
}

void supcrtne_note_series_pass(note_series *series, const reaction_row *transition)
{
    supcrtne_note_row(transition, series->rules, series->conditions, series->transitions);
}

static void make_shared_part(note_series *series, const reaction_row *row)
{
    series->note[0] = '\0';
    series->noted = *row;
    supcrtne_note_row(row, series->rules, series->conditions, series->note);
    if (series->of_reaction[0] && row->kind != ROW_TRANSITION)
        supcrtne_append(series->note, NOTE_SIZE, "; ", "%s", series->of_reaction);
    if (series->transitions[0]) {
        supcrtne_append(series->note, NOTE_SIZE, "; ", "after %s", series->transitions);
        series->noted.kind = ROW_TRANSITION;
        series->transitions[0] = '\0';
    }
    series->shared_length = strlen(series->note);
}

const char *supcrtne_note_series_next(note_series *series, const reaction_row *row)
{
    if (series->transitions[0] || !supcrtne_note_is_same(row, &series->noted))
        make_shared_part(series, row);
    series->note[series->shared_length] = '\0';
    if (row->kind != ROW_TRANSITION)
        supcrtne_note_fitted_water(row, series->rules, NOTE_DIELECTRIC_FLAG, series->note);
    return series->note;
}
