/* The SUPCRTNE_FLAG_ bits. A row has one exactly when it has a note. */
#ifndef REACTION_CALC_ROW_FLAGS_H
#define REACTION_CALC_ROW_FLAGS_H

#include "reaction/calc/row.h"

/* Those that every row of a reaction has: an imbalance, and records that are in doubt. */
int supcrtne_reaction_flags(const reaction *r, mineral_variant variant);

/* Those of the row alone. */
int supcrtne_row_flags(const reaction_row *row, const row_rules *rules);

#endif
