/* Equations and species as papers print them, brought to the forms that the parser and the database know. */
#ifndef REACTION_CALC_EQUATION_SPELLING_H
#define REACTION_CALC_EQUATION_SPELLING_H

#include "reaction/species/database.h"
#include "text/failure.h"

/* A copy with = for each typeset arrow, 1/2 for a typeset fraction, ASCII blanks and dashes, and no LaTeX.
 * The caller frees it. NULL for an arrow that does not join two sides, or points backwards, and if
 * memory runs out. */
char *supcrtne_equation_spell_plainly(const char *text, failure *why);

/* As supcrtne_database_match, and also SiO2° for the solute, Ca(2+), H^+ and CaCO3(calcite). */
const species *supcrtne_equation_match(const database *db, const char *name);

/* Both fail with SUPCRTNE_NO_SUCH_SPECIES, and suggest others. The second first makes a typeset name plain.
 */
bool supcrtne_equation_no_species(const database *db, const char *name, unsigned kinds, failure *why);
bool supcrtne_equation_refuse_name(const database *db, const char *name, failure *why);

#endif
