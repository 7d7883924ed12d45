/* The few substances that have a model of their own, and which records stand for them. */
#ifndef REACTION_SPECIES_SPECIAL_H
#define REACTION_SPECIES_SPECIAL_H

#include "reaction/species/species.h"
#include "reaction/thermo/thermo_model.h"

/* What a record stands for, in whatever case and with whatever mark of state its name is written. */
species_special supcrtne_special_recognise(const species *s);

/* The one spelling by which SUPCRT92 knows it. */
const char *supcrtne_special_name(species_special special);

/* Whether the variant denies the record its model, as SUPCRT92 does under any other spelling. */
static inline bool special_is_denied(const species *s, mineral_variant variant)
{
    return s->respelt && s->special != SPECIAL_PROTON && variant == MINERALS_ORIGINAL;
}

static inline species_special special_in_use(const species *s, mineral_variant variant)
{
    return special_is_denied(s, variant) ? SPECIAL_NONE : s->special;
}

#endif
