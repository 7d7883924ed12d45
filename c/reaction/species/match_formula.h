/* Finding species by a formula. A state is name_parts.kinds, or 0 for any. */
#ifndef REACTION_SPECIES_MATCH_FORMULA_H
#define REACTION_SPECIES_MATCH_FORMULA_H

#include "reaction/species/fits.h"
#include "reaction/species/name_index.h"

/* Adds the species of this composition and charge: every polymorph and every isomer. */
void supcrtne_match_composition(const name_index *index, const composition *wanted, unsigned kinds,
                                unsigned state, fits *found);

/* Likewise for a formula as written. One that spells out a molecule, such as CH3OCH3, fits only what is known
 * to be that molecule. */
void supcrtne_match_formula(const name_index *index, const char *formula, unsigned kinds, unsigned state,
                            fits *found);

/* OBIGT files S_liq among the crystals, but neither S(s) nor a mineral called S means it. */
bool supcrtne_name_denies_state(const species *s, unsigned kinds, unsigned state);

#endif
