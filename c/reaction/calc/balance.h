/* The balance of elements and charge in a reaction. */
#ifndef REACTION_CALC_BALANCE_H
#define REACTION_CALC_BALANCE_H

#include "reaction/calc/reaction.h"
#include "reaction/species/database.h"

typedef enum balance_verdict {
    BALANCE_OK,
    BALANCE_LONE,       /* a single species, whose own properties are wanted: no cause for a warning */
    BALANCE_UNBALANCED, /* "the reaction is not balanced: the right side lacks 2 H, 1 O" */
    BALANCE_UNKNOWN     /* "the balance cannot be checked: the formula of X is not readable" */
} balance_verdict;

/* text gets the words above, or is left empty. */
balance_verdict supcrtne_balance_check(const reaction *r, char *text, size_t size);

/* Adds what the reaction lacks, from basis (n_basis may be 0) and then from H2O, H+ and O2, or e- if the
 * reaction has it. A lone species is taken as the reactant. A title that was the equation itself becomes the
 * new equation. *balanced starts empty, and stays so if these species cannot balance the reaction. */
bool supcrtne_balance(const reaction *r, const database *db, const species *const *basis, size_t n_basis,
                      reaction *balanced, failure *why);

/* Scales the side that the first species is not on, until both hold as much of the element. Titles and
 * *scaled are treated as above. */
bool supcrtne_balance_conserve(const reaction *r, const char *symbol, reaction *scaled, failure *why);

#endif
