/* The values of species that several reactions share, kept from the first of them to the last as far as a
 * budget of memory goes. Species in a linear sum cost less to compute than to keep, and are left out. */
#ifndef REACTION_CALC_SPECIES_STORE_H
#define REACTION_CALC_SPECIES_STORE_H

#include "reaction/calc/row.h"

typedef struct species_store species_store;

/* For reactions that are taken in order, each at up to capacity states. Returns NULL if memory runs out. */
species_store *supcrtne_store_new(const row_rules *rules, size_t n_reactions, size_t capacity, size_t budget);
void supcrtne_store_free(species_store *store);

/* For when the states change. */
void supcrtne_store_forget(species_store *store);

/* A species across a set, which holds the states from start on. What is not kept is computed in spare. The
 * store may be NULL, here and above. */
thermo_arrays supcrtne_store_values(species_store *store, const species *s, const thermo_model *model,
                                    const state_set *set, size_t start, const thermo_arrays *spare);

#endif
