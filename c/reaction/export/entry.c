/* Recognizing and ordering the entries of an export. */
#include "reaction/export/entry.h"

#include "reaction/species/formula.h"

#include <stdlib.h>
#include <string.h>

bool supcrtne_export_is_solute(const species *s, const char *formula)
{
    composition wanted;
    return s->kind == SPECIES_AQUEOUS && supcrtne_formula_read_plain(formula, &wanted) &&
           wanted.charge == s->composition.charge &&
           supcrtne_composition_same_elements(&wanted, &s->composition);
}

static int compare_keyed(const void *first, const void *second)
{
    const keyed_entry *a = first, *b = second;
    int order = strcmp(a->key, b->key);
    return order                ? order
           : a->rank != b->rank ? a->rank - b->rank
                                : (a->entry > b->entry) - (a->entry < b->entry);
}

void supcrtne_export_sort(keyed_entry *list, size_t n)
{
    qsort(list, n, sizeof *list, compare_keyed);
}
