/* The searches of univariant conditions, by number. */
#ifndef REACTION_CALC_UNIVARIANT_H
#define REACTION_CALC_UNIVARIANT_H

#include "reaction/calc/univariant_search.h"

#include <stdlib.h>

typedef struct univariant {
    univariant_search *search;
    const conditions *conditions;
} univariant;

static inline univariant *supcrtne_univariant_new(const row_rules *rules, const conditions *c)
{
    univariant *u = malloc(sizeof *u);
    if (u)
        *u = (univariant){supcrtne_search_new(rules, c->order[1], c->second.min, c->second.max), c};
    if (u && u->search)
        return u;
    free(u);
    return NULL;
}

static inline void supcrtne_univariant_free(univariant *u)
{
    if (u)
        supcrtne_search_free(u->search);
    free(u);
}

static inline size_t supcrtne_univariant_rows(univariant *u, size_t index, const reaction_row **rows)
{
    const conditions *c = u->conditions;
    reaction_row *found;
    size_t n = supcrtne_search_rows(u->search, c->first.values[index / c->log_K.n],
                                    c->log_K.values[index % c->log_K.n], &found);
    for (size_t k = 0; k < n; k++)
        found[k].index = index;
    *rows = found;
    return n;
}

#endif
