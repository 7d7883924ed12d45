/* The built-in record of water, and what follows from any record alone. */
#include "reaction/species/species.h"

#include "text/number.h"

#include <math.h>

const species *supcrtne_species_water(void)
{
    static const species water = {
        .name = "H2O",
        .formula = "H2O",
        .abbreviation = "H2O",
        .elemental = "H(2)O(1)",
        .plain = "H2O",
        .reference = "",
        .date = "",
        .file = "",
        .kind = SPECIES_WATER,
        .composition = {.n = 2, .element = {ELEMENT_H, ELEMENT_O}, .count = {2, 1}}};
    return &water;
}

const char *supcrtne_species_kind_name(species_kind kind)
{
    static const char *const names[] = {"mineral", "gas", "aqueous", "water"};
    return names[kind];
}

/* An ion forms from the elements and H+, giving off half an H2 for each positive charge. */
double supcrtne_species_formation_gap(const species *s, const composition *made_of)
{
    if (made_of->n == 0)
        return NAN;
    double elements = -made_of->charge * supcrtne_element_entropy(ELEMENT_H);
    for (int i = 0; i < made_of->n; i++)
        elements += made_of->count[i] * supcrtne_element_entropy(made_of->element[i]);
    return s->G - s->H + 298.15 * (s->S - elements);
}

double supcrtne_species_as_written(double value, double unit)
{
    return supcrtne_number_to_14_digits(value / unit);
}
