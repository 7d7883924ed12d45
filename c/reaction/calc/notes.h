/* A row's note: why values are withheld, and how far to trust the others. */
#ifndef REACTION_CALC_NOTES_H
#define REACTION_CALC_NOTES_H

#include "reaction/calc/row.h"
#include "text/sink.h"

/* Warnings, each a whole line. Reactions are numbered from 1. */
void supcrtne_warn_of_balance(sink *out, const reaction *r, size_t number);
void supcrtne_warn_of_record(sink *out, const species *s);

/* The word for an H2O95_PHASE_, or "". */
const char *supcrtne_note_phase(int phase);

#define NOTE_SIZE 1024

/* Each of these adds to the text in note. */

/* A phrase for a failed status of h2o95.h, or else for each of the H2O95_FLAG_ bits. */
void supcrtne_note_water(int eos, int status, int flags, double P_MPa, char note[NOTE_SIZE]);

/* What holds for every row of a reaction: an imbalance, and records that are in doubt. */
void supcrtne_note_reaction(const reaction *r, mineral_variant variant, char note[NOTE_SIZE]);

/* Of those, the records that the variant denies their own model. */
void supcrtne_note_spellings(const reaction *r, mineral_variant variant, char note[NOTE_SIZE]);

/* All of a row's own but supcrtne_note_fitted_water, whose number differs from row to row. */
void supcrtne_note_row(const reaction_row *row, const row_rules *rules, const conditions *c,
                       char note[NOTE_SIZE]);

/* Of that, the doubts about a solute's solvent among these REMARK_ bits. */
void supcrtne_note_solvent(unsigned remarks, char note[NOTE_SIZE]);

/* log K under the dielectric model that the solutes were fitted with, where that differs. The model's name
 * after selector, such as NOTE_DIELECTRIC_FLAG, is how to ask for it. */
#define NOTE_DIELECTRIC_FLAG "--dielectric "
void supcrtne_note_fitted_water(const reaction_row *row, const row_rules *rules, const char *selector,
                                char note[NOTE_SIZE]);

/* The words for some of supcrtne_row_water_flags. */
void supcrtne_note_flags(const thermo_model *model, int flags, double P_bar, char note[NOTE_SIZE]);

/* Whether supcrtne_note_row gives the same for two rows of a reaction, so that it need not be made again. */
bool supcrtne_note_is_same(const reaction_row *a, const reaction_row *b);

#endif
