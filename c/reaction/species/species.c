/* The built-in record of water, and what follows from any record alone. */
#include "reaction/species/species.h"

#include "text/number.h"

#include <string.h>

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

const char *supcrtne_species_beyond_supcrt(const species *s)
{
    const species_heat_capacity *cp = &s->heat_capacity[0];
    if (s->model == MODEL_BERMAN)
        return "its model is Berman's";
    if (s->model == MODEL_AKINFIEV_DIAMOND)
        return "its model is Akinfiev and Diamond's";
    if (s->row.dew_only)
        return "it holds only in DEW's water";
    if (s->row.liquid)
        return "it is a liquid";
    if (s->model == MODEL_CGL && (s->n_transitions > 0 || s->row.polymorph > 1))
        return "it is one of several polymorphs, each with a G of its own";
    if (s->model == MODEL_CGL && (cp->d != 0 || cp->e != 0 || cp->f != 0))
        return "its heat capacity has more than three terms";
    if (s->model == MODEL_CGL && s->T_max == NO_T_LIMIT)
        return "it has no upper limit of temperature";
    if (s->row.name && s->unknown)
        return "it lacks values";
    if (s->row.name && s->kind == SPECIES_AQUEOUS && s->hkf.z != s->composition.charge)
        return "its z is not the charge of its formula";
    if (s->row.name && s->kind == SPECIES_GAS && strcmp(s->plain, "H2O") == 0)
        return "it is an ideal gas, and would be read as real steam";
    return NULL;
}

double supcrtne_species_formation_gap(const species *s, const composition *made_of)
{
    return s->G - s->H + 298.15 * (s->S - supcrtne_composition_entropy(made_of));
}

double supcrtne_species_as_written(double value, double unit)
{
    return supcrtne_number_to_14_digits(value / unit);
}
