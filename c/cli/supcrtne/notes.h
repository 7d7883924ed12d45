/* A row's note: why values are withheld, and how far to trust the others. */
#ifndef CLI_SUPCRTNE_NOTES_H
#define CLI_SUPCRTNE_NOTES_H

#include "cli/common/model_flags.h"
#include "reaction/calc/row.h"

/* The chief thing that an incomplete record lacks, as in "no G or H". */
const char *note_lack(const species *s);

/* Each of these adds to the text in note. */

/* What holds for every row of a reaction: an imbalance, and records that are in doubt. */
void note_reaction(const reaction *r, mineral_variant variant, char note[NOTE_SIZE]);

/* Of those, the records that the variant denies their own model. */
void note_spellings(const reaction *r, mineral_variant variant, char note[NOTE_SIZE]);

/* All of a row's own but note_fitted_water, whose number differs from row to row. */
void note_row(const reaction_row *row, const row_rules *rules, const conditions *c, char note[NOTE_SIZE]);

/* Of that, the doubts about a solute's solvent among these REMARK_ bits. */
void note_solvent(unsigned remarks, char note[NOTE_SIZE]);

/* log K under the dielectric model that the solutes were fitted with, where that differs. The model's name
 * after selector, such as NOTE_DIELECTRIC_FLAG, is how to ask for it. */
#define NOTE_DIELECTRIC_FLAG "--dielectric "
void note_fitted_water(const reaction_row *row, const row_rules *rules, const char *selector,
                       char note[NOTE_SIZE]);

/* The flags of water that bear on the row's values, and their words. */
int note_flags_of(const reaction_row *row, const row_rules *rules);
void note_flags(const thermo_model *model, int flags, double P_bar, char note[NOTE_SIZE]);

/* Whether note_row gives the same for two rows of a reaction, so that it need not be made again. */
bool note_is_same(const reaction_row *a, const reaction_row *b);

#endif
