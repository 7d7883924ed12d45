/* Deciding what a record is made of. */
#ifndef REACTION_FILES_REPAIR_FORMULA_H
#define REACTION_FILES_REPAIR_FORMULA_H

#include "reaction/species/database.h"

/* Sets s->composition, with the charge that the elemental formula states. Reports a repair as a note, and a
 * formula that stays in doubt as suspect. A composition that is already set stands for the elemental formula.
 */
void supcrtne_repair_formula(database *db, species *s);

#endif
