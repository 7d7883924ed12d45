#include "reaction/species/species.h"

#include <math.h>

const species *supcrtne_species_water(void)
{
    static const species water = {
        .name = "H2O",
        .formula = "H2O",
        .abbreviation = "H2O",
        .elemental = "H(2)O(1)",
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
    /* These powers are exact, so the quotient below is the double nearest to the 14-digit decimal. */
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    double x = value / unit;
    size_t k = 0;
    while (k + 1 < sizeof powers / sizeof *powers && fabs(x) * powers[k] < 1e13)
        k++;
    return fabs(x) < 1e-14 ? x : round(x * powers[k]) / powers[k];
}
