/* The record that stands for e-. */
#include "reaction/species/electron.h"

/* Half of H2,g in SUPCRT92's database (Johnson et al. 1992). */
const species *supcrtne_electron_standard(void)
{
    static const species electron = {.name = "e-",
                                     .formula = "1/2 H2(g) - H+",
                                     .abbreviation = "e-",
                                     .elemental = "-(1)",
                                     .plain = "",
                                     .reference = "",
                                     .date = "",
                                     .file = "",
                                     .id = ELECTRON_ID,
                                     .kind = SPECIES_GAS,
                                     .composition = {.charge = -1},
                                     .S = 31.234 * JOULES_PER_CALORIE / 2,
                                     .heat_capacity = {{.a = 6.52 * JOULES_PER_CALORIE / 2,
                                                        .b = 0.78e-3 * JOULES_PER_CALORIE / 2,
                                                        .c = 0.12e5 * JOULES_PER_CALORIE / 2}},
                                     .T_max = 3000};
    return &electron;
}

bool supcrtne_electron_can_use(const species *s)
{
    const composition *made_of = &s->composition;
    return s->kind == SPECIES_GAS && made_of->n == 1 && made_of->charge == 0 &&
           supcrtne_composition_count(made_of, ELEMENT_H) == 2;
}

species supcrtne_electron_of(const species *hydrogen)
{
    species electron = *supcrtne_electron_standard();
    electron.file = hydrogen->file;
    electron.line = hydrogen->line;
    electron.reference = hydrogen->reference;
    electron.unknown = hydrogen->unknown;
    electron.model = hydrogen->model;
    electron.lack = hydrogen->lack;
    electron.suspect = hydrogen->suspect;
    electron.T_max = hydrogen->T_max;
    electron.G = hydrogen->G / 2;
    electron.H = hydrogen->H / 2;
    electron.S = hydrogen->S / 2;
    electron.V = hydrogen->V / 2;
    const species_heat_capacity *cp = &hydrogen->heat_capacity[0];
    electron.heat_capacity[0] =
        (species_heat_capacity){cp->a / 2, cp->b / 2, cp->c / 2, cp->d / 2, cp->e / 2, cp->f / 2, cp->lambda};
    return electron;
}
