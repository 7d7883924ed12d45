/* Reactions written as equations: "CALCITE + H+ = Ca+2 + HCO3-". */
#ifndef REACTION_CALC_EQUATION_H
#define REACTION_CALC_EQUATION_H

#include "reaction/calc/reaction.h"
#include "reaction/species/database.h"
#include "text/text.h"

/* Fills the empty reaction *r. Its title is the equation in the database's spelling, or what stands before a
 * colon and a blank: "calcite solubility: CALCITE = Ca+2 + CO3-2". A lone species gets the coefficient +1.
 * The message in *why has no place, which the caller adds. On failure *r stays empty. */
bool supcrtne_equation_parse(const char *text, const database *db, reaction *r, failure *why);

/* Appends the equations of a file, one a line. Blank lines and comments, from # on, are passed over. */
bool supcrtne_equation_parse_lines(const text_file *file, const database *db, reaction_list *list,
                                   failure *why);

/* Appends the species of a list such as "Al+3,SiO2,aq" or "Al+3 SiO2,aq" to r's terms, each with the
 * coefficient 1. Names may themselves hold commas. */
bool supcrtne_equation_parse_names(const char *text, const database *db, reaction *r, failure *why);

#endif
