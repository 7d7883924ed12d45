/* All the species that a name may mean. database.h has the calls that want just one. */
#ifndef REACTION_SPECIES_MATCH_H
#define REACTION_SPECIES_MATCH_H

#include "reaction/species/database.h"
#include "reaction/species/fits.h"

/* The species, among the given kinds, that fit a name equally well. */
fits supcrtne_match_all(const database *db, const char *given, unsigned kinds);

#endif
