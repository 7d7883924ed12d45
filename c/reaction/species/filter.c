/* Reading a filter, and trying a species against it. */
#include "reaction/species/filter.h"

#include "reaction/species/formula.h"
#include "text/ascii.h"

#include <string.h>

static bool read_kind(const char *name, species_filter *filter, failure *why)
{
    species_kind *kind = &filter->kind;
    *kind = SPECIES_MINERAL;
    filter->liquid = ascii_compare(name, "liquid") == 0;
    if (filter->liquid)
        return true;
    for (; *kind <= SPECIES_AQUEOUS; ++*kind)
        if (ascii_compare(name, supcrtne_species_kind_name(*kind)) == 0)
            return true;
    return fail(why, "\"%s\" is not one of mineral, gas, liquid and aqueous", name);
}

bool supcrtne_filter_read(const database *db, const char *key, const char *value, species_filter *filter,
                          failure *why)
{
    if (strcmp(key, "pattern") == 0) {
        *filter = (species_filter){.by = FILTER_PATTERN,
                                   .pattern = value,
                                   .named = db ? supcrtne_database_match(db, value, ANY_KIND) : NULL};
        return true;
    }
    if (strcmp(key, "kind") == 0) {
        *filter = (species_filter){.by = FILTER_KIND};
        return read_kind(value, filter, why);
    }
    bool within = strcmp(key, "within") == 0;
    if (!within && strcmp(key, "element") != 0)
        return fail(why, "\"%.200s\" is not one of the keys pattern, kind, element and within", key);
    *filter = (species_filter){.by = within ? FILTER_WITHIN : FILTER_ELEMENT};
    return supcrtne_formula_read_elements(value, NULL, filter->elements, why);
}

/* * is any text and ? any character. A pattern with neither may stand anywhere in the text. Brackets are
 * plain, since names hold them. */
static bool fits_pattern(const char *pattern, const char *text)
{
    bool anywhere = !strpbrk(pattern, "*?");
    const char *after_star = anywhere ? pattern : NULL, *resume = text;
    while (*text && (*pattern || !anywhere)) {
        if (*pattern == '*') {
            after_star = ++pattern;
            resume = text;
        } else if (*pattern == '?' ||
                   ascii_lower((unsigned char)*pattern) == ascii_lower((unsigned char)*text)) {
            pattern++;
            text++;
        } else if (after_star) {
            pattern = after_star;
            text = ++resume;
        } else {
            return false;
        }
    }
    return !pattern[strspn(pattern, "*")];
}

static bool holds_all(const composition *made_of, const bool elements[ELEMENT_END])
{
    for (int element = 1; element < ELEMENT_END; element++)
        if (elements[element] && supcrtne_composition_count(made_of, element) == 0)
            return false;
    return true;
}

bool supcrtne_filter_keeps(const species_filter *filter, const species *s)
{
    switch (filter->by) {
    case FILTER_PATTERN:
        return s == filter->named || fits_pattern(filter->pattern, s->name) ||
               fits_pattern(filter->pattern, s->formula);
    case FILTER_KIND:
        return s->kind == filter->kind && s->row.liquid == filter->liquid;
    case FILTER_ELEMENT:
        return holds_all(&s->composition, filter->elements);
    default:
        return supcrtne_composition_is_within(&s->composition, filter->elements);
    }
}
