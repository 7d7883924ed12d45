/* The electron of half-reactions: 1/2 H2(g) - H+ at each T and P, so that a potential is against the standard
 * hydrogen electrode at that T. Every database has it, but it is not one of the database's records. */
#ifndef REACTION_SPECIES_ELECTRON_H
#define REACTION_SPECIES_ELECTRON_H

#include "reaction/species/species.h"
#include "supcrtne.h"

enum {
    ELECTRON_ID = SUPCRTNE_ELECTRON
};

/* False for a file's own record named e-, which is a solute like any other. */
static inline bool species_is_electron(const species *s)
{
    return s->id == ELECTRON_ID;
}

/* The electron of a database that has no hydrogen gas. */
const species *supcrtne_electron_standard(void);

/* Whether the electron can be made of this record. */
bool supcrtne_electron_can_use(const species *s);

/* H+ is zero at every state by convention, so the electron is computed as a gas, with half of each value. */
species supcrtne_electron_of(const species *hydrogen);

#endif
