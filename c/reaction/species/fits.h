/* The species that fit a name. All zeros is none. */
#ifndef REACTION_SPECIES_FITS_H
#define REACTION_SPECIES_FITS_H

#include "reaction/species/species.h"

enum {
    MAX_LISTED = 12
};

typedef struct fits {
    size_t n;
    const species *listed[MAX_LISTED]; /* the first of them */
} fits;

static inline void fits_add(fits *found, const species *s)
{
    for (size_t i = 0; i < found->n && i < MAX_LISTED; i++)
        if (found->listed[i] == s)
            return;
    if (found->n < MAX_LISTED)
        found->listed[found->n] = s;
    found->n++;
}

/* Whether s is of one of the kinds, and in the state that was written: name_parts.kinds, or 0 for any. */
static inline bool species_fits_state(const species *s, unsigned kinds, unsigned state)
{
    if (!(kinds & KIND_BIT(s->kind)))
        return false;
    return !state || (s->row.liquid ? state == KIND_BIT(SPECIES_WATER) : (state & KIND_BIT(s->kind)) != 0);
}

#endif
