/* Reactions among the species of a database, which must outlive them. All zeros is an empty reaction or list.
 */
#ifndef SPECIES_REACTION_H
#define SPECIES_REACTION_H

#include "species/species.h"

typedef struct reaction_term {
    const species *species;
    double coefficient; /* negative for a reactant */
} reaction_term;

typedef struct reaction {
    char *title;
    reaction_term *terms; /* in input order; H2O is a term like any other */
    size_t n_terms, capacity;
    long line; /* where it starts in its file; 0 if it was typed */
} reaction;

typedef struct reaction_list {
    reaction *items;
    size_t n, capacity;
} reaction_list;

/* These return false, or NULL, only if memory runs out. */
bool reaction_set_title(reaction *r, const char *title);
bool reaction_add_term(reaction *r, const species *s, double coefficient);
reaction *reaction_list_add(reaction_list *list); /* an empty reaction, valid until the next is added */

/* "CALCITE + H+ = Ca+2 + HCO3-". The caller frees it. */
char *reaction_equation(const reaction *r);

void reaction_free(reaction *r);
void reaction_list_free(reaction_list *list);

#endif
