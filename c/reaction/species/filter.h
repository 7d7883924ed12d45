/* Choosing species by name, kind or elements. */
#ifndef REACTION_SPECIES_FILTER_H
#define REACTION_SPECIES_FILTER_H

#include "reaction/species/database.h"
#include "text/failure.h"

typedef struct {
    enum {
        FILTER_PATTERN,
        FILTER_KIND,
        FILTER_ELEMENT,
        FILTER_WITHIN
    } by;
    const char *pattern;
    const species *named; /* what the pattern means as a name in an equation */
    bool liquid;
    species_kind kind;
    bool elements[ELEMENT_END];
} species_filter;

/* key and value are those of supcrtne_species_select, and value must outlive the filter. db may be NULL. */
bool supcrtne_filter_read(const database *db, const char *key, const char *value, species_filter *filter,
                          failure *why);

bool supcrtne_filter_keeps(const species_filter *filter, const species *s);

#endif
