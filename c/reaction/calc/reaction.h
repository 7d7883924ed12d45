/* Reactions among the species of a database, which must outlive them. All zeros is an empty reaction or list.
 */
#ifndef REACTION_CALC_REACTION_H
#define REACTION_CALC_REACTION_H

#include "reaction/species/species.h"
#include "text/failure.h"
#include "text/sink.h"

typedef struct reaction_term {
    const species *species;
    double coefficient; /* negative for a reactant */
} reaction_term;

typedef struct reaction {
    char *title;
    reaction_term *terms; /* in input order; H2O is a term like any other */
    size_t n_terms, capacity;
    long line;     /* where it starts in its file; 0 if it was typed */
    int conserved; /* the element that it was scaled to conserve, or 0 */
} reaction;

typedef struct reaction_list {
    reaction *items;
    size_t n, capacity;
} reaction_list;

/* These return false, or NULL, only if memory runs out. */
bool supcrtne_reaction_set_title(reaction *r, const char *title);
bool supcrtne_reaction_add_term(reaction *r, const species *s, double coefficient);
reaction *supcrtne_reaction_list_add(reaction_list *list); /* empty, and valid until the next is added */

/* Refuses a coefficient that is 0, NaN or huge. */
bool supcrtne_reaction_check_term(reaction_term term, failure *why);

/* "CALCITE + H+ = Ca+2 + HCO3-". The caller frees the copy, which is NULL if memory runs out. */
void supcrtne_reaction_write(sink *out, const reaction *r);
char *supcrtne_reaction_equation(const reaction *r);

void supcrtne_reaction_clear(reaction *r);
void supcrtne_reaction_list_free(reaction_list *list);

#endif
