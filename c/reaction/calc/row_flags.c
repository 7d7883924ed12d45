/* From what a row records to the flags of supcrtne.h. */
#include "reaction/calc/row_flags.h"

#include "reaction/calc/balance.h"
#include "reaction/species/special.h"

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
        if (s->suspect || special_is_denied(s, variant) || supcrtne_special_is_plain_steam(s))
            flags |= SUPCRTNE_FLAG_SUSPECT;
    }
    return flags;
}

int supcrtne_row_flags(const reaction_row *row, const row_rules *rules)
{
    return row_flags_of(row->kind, row->limit, row->remarks, supcrtne_row_water_flags(row, rules));
}
