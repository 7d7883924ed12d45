/* Deciding what a record is made of. */
#ifndef FORMATS_REPAIR_FORMULA_H
#define FORMATS_REPAIR_FORMULA_H

#include "species/database.h"

/* Sets s->composition, with the charge that the elemental formula states. Reports a repair as a note, and a
 * formula that stays in doubt as suspect. A composition that is already set stands for the elemental formula.
 */
void repair_formula(database *db, species *s);

#endif
