/* From what a row records to the flags of supcrtne.h. */
#include "reaction/calc/row_flags.h"

#include "reaction/calc/balance.h"
#include "supcrtne.h"

int supcrtne_reaction_flags(const reaction *r, mineral_variant variant)
{
    char unused[1];
    int flags = 0;
    if (supcrtne_balance_check(r, unused, sizeof unused) >= BALANCE_UNBALANCED)
        flags |= SUPCRTNE_FLAG_UNBALANCED;
    for (size_t k = 0; k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        if (s->unknown)
            flags |= SUPCRTNE_FLAG_INCOMPLETE;
        if (s->suspect || special_is_denied(s, variant))
            flags |= SUPCRTNE_FLAG_SUSPECT;
    }
    return flags;
}

static int flags_of_remarks(unsigned remarks)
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
static int flags_of_water(int water)
{
    const int metastable = H2O95_FLAG_METASTABLE | H2O95_FLAG_ICE | WATER_KEPT_PHASE;
    const int others = ~(metastable | H2O95_FLAG_DIELECTRIC_RANGE | H2O95_FLAG_CRITICAL);
    return (water & metastable ? SUPCRTNE_FLAG_METASTABLE : 0) |
           (water & H2O95_FLAG_DIELECTRIC_RANGE ? SUPCRTNE_FLAG_DIELECTRIC_RANGE : 0) |
           (water & H2O95_FLAG_CRITICAL ? SUPCRTNE_FLAG_NEAR_CRITICAL : 0) |
           (water & others ? SUPCRTNE_FLAG_WATER_RANGE : 0);
}

int supcrtne_row_flags(const reaction_row *row, const row_rules *rules)
{
    return (row->kind == ROW_NO_WATER ? SUPCRTNE_FLAG_NO_WATER : 0) |
           (row->kind == ROW_TWO_PHASE ? SUPCRTNE_FLAG_TWO_PHASE : 0) |
           (row->kind == ROW_SOLUTE ? SUPCRTNE_FLAG_BEYOND_HKF : 0) |
           (row->limit == SOLUTE_G_ONLY ? SUPCRTNE_FLAG_G_ONLY : 0) | flags_of_remarks(row->remarks) |
           flags_of_water(supcrtne_row_water_flags(row, rules));
}
