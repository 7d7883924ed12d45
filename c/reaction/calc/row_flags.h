/* The SUPCRTNE_FLAG_ bits. A row has one exactly when it has a note. */
#ifndef REACTION_CALC_ROW_FLAGS_H
#define REACTION_CALC_ROW_FLAGS_H

#include "reaction/calc/row.h"
#include "supcrtne.h"

/* Those that every row of a reaction has: an imbalance, and records that are in doubt. */
int supcrtne_reaction_flags(const reaction *r, mineral_variant variant);

/* Those of the row alone. */
int supcrtne_row_flags(const reaction_row *row, const row_rules *rules);

static inline int flags_of_remarks(unsigned remarks)
{
    const unsigned mineral_range =
        REMARK_HOT | REMARK_COLD | REMARK_DEEP | REMARK_NOT_FINITE | REMARK_BREAKS_DOWN | REMARK_LOW_FORM;
    return (remarks & mineral_range ? SUPCRTNE_FLAG_MINERAL_RANGE : 0) |
           (remarks & REMARK_NEAR_TRANSITION ? SUPCRTNE_FLAG_NEAR_TRANSITION : 0) |
           (remarks & REMARK_STEAM ? SUPCRTNE_FLAG_REAL_STEAM : 0) |
           (remarks & (REMARK_IN_STEAM | REMARK_THIN) ? SUPCRTNE_FLAG_THIN_SOLVENT : 0) |
           (remarks & REMARK_NEAR_CRITICAL ? SUPCRTNE_FLAG_NEAR_CRITICAL : 0) |
           (remarks & REMARK_DIELECTRIC ? SUPCRTNE_FLAG_OTHER_DIELECTRIC : 0);
}

/* Whatever else libh2o95 says of a state casts doubt on its equation there. */
static inline int flags_of_water(int water)
{
    const int metastable = H2O95_FLAG_METASTABLE | H2O95_FLAG_ICE | WATER_KEPT_PHASE;
    const int others = ~(metastable | H2O95_FLAG_DIELECTRIC_RANGE | H2O95_FLAG_CRITICAL);
    return (water & metastable ? SUPCRTNE_FLAG_METASTABLE : 0) |
           (water & H2O95_FLAG_DIELECTRIC_RANGE ? SUPCRTNE_FLAG_DIELECTRIC_RANGE : 0) |
           (water & H2O95_FLAG_CRITICAL ? SUPCRTNE_FLAG_NEAR_CRITICAL : 0) |
           (water & others ? SUPCRTNE_FLAG_WATER_RANGE : 0);
}

/* The same from a row's fields, with no branch, so that a loop over states runs in lanes. */
static inline int row_flags_of(row_kind kind, solute_limit limit, unsigned remarks, int water)
{
    return (kind == ROW_NO_WATER ? SUPCRTNE_FLAG_NO_WATER : 0) |
           (kind == ROW_TWO_PHASE ? SUPCRTNE_FLAG_TWO_PHASE : 0) |
           (kind == ROW_SOLUTE ? SUPCRTNE_FLAG_BEYOND_HKF : 0) |
           (limit == SOLUTE_G_ONLY ? SUPCRTNE_FLAG_G_ONLY : 0) | flags_of_remarks(remarks) |
           flags_of_water(water);
}

#endif
