/* What a reaction's species mean for all of its rows. */
#include "reaction/calc/row.h"

#include "reaction/species/electron.h"
#include "reaction/thermo/minerals.h"

#include <math.h>

/* In bar: above these the two programs caution against minerals and gases. */
#define SUPCRT92_P_MAX 10000
#define SUPCRTBL_P_MAX 50000

unsigned supcrtne_reaction_needs(const reaction *r)
{
    unsigned needs = 0;
    for (size_t k = 0; k < r->n_terms; k++)
        needs |= supcrtne_species_needs(r->terms[k].species);
    return needs;
}

row_rules supcrtne_row_rules_prepare(const reaction *r, mineral_variant variant)
{
    row_rules rules = {.reaction = r,
                       .needs = supcrtne_reaction_needs(r),
                       .T_max = INFINITY,
                       .P_max = INFINITY,
                       .limits = supcrtne_model_limits_of(r)};
    for (size_t k = 0; k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        if (!supcrtne_species_is_linear(s, variant))
            rules.has_others |= s->kind != SPECIES_WATER;
        else if (r->terms[k].coefficient != 0)
            supcrtne_species_add(&rules.linear, s, r->terms[k].coefficient, variant);
        rules.has_water |= s->kind == SPECIES_WATER;
        rules.has_steam |= special_in_use(s, variant) == SPECIAL_STEAM;
        rules.charged |= supcrtne_species_is_charged(s, variant);
        rules.has_transitions |= s->n_transitions > 0;
        rules.electrons += species_is_electron(s) ? r->terms[k].coefficient : 0;
        rules.has_gaps |= s->unknown != 0;
        if (s->kind == SPECIES_MINERAL || s->kind == SPECIES_GAS || s->model == MODEL_AKINFIEV_DIAMOND) {
            bool compressible = s->family == FAMILY_SUPCRTBL || s->model == MODEL_BERMAN;
            rules.T_max = fmin(rules.T_max, s->T_max);
            rules.P_max = fmin(rules.P_max, compressible ? SUPCRTBL_P_MAX : SUPCRT92_P_MAX);
        }
    }
    return rules;
}

void supcrtne_row_rules_bind(row_rules *rules, const thermo_model *model, bool with_water)
{
    rules->model = model;
    rules->fitted = fitted_dielectric(rules->reaction, model);
    rules->needs |= with_water ? NEEDS_WATER : 0;
    rules->needs |= rules->fitted != NO_DIELECTRIC ? needs_born_of(rules->fitted) : 0;
}

row_rules supcrtne_row_rules_of(const reaction *r, const thermo_model *model, bool with_water)
{
    row_rules rules = supcrtne_row_rules_prepare(r, model->minerals);
    supcrtne_row_rules_bind(&rules, model, with_water);
    for (size_t k = 0; k < r->n_terms; k++)
        if (r->terms[k].coefficient != 0 && !species_suits_water(r->terms[k].species, model))
            rules.linear.G = rules.linear.S = rules.linear.V = rules.linear.cp.a = rules.linear.size = NAN;
    return rules;
}

/* Only the two transitions that bound a mineral's present phase count. One that withholds Cp comes first. */
const species *supcrtne_near_transition(const reaction *r, double T, double P, int *transition)
{
    const species *near = NULL;
    for (size_t term = 0; term < r->n_terms; term++) {
        const species *s = r->terms[term].species;
        if (s->n_transitions == 0)
            continue;
        int phase = supcrtne_mineral_phase(s, T, P);
        for (int k = phase > 0 ? phase - 1 : 0; k <= phase && k < s->n_transitions; k++) {
            if (fabs(T - supcrtne_transition_temperature(&s->transition[k], P)) > TRANSITION_MARGIN)
                continue;
            near = s;
            *transition = k + 1;
            if (s->model != MODEL_CGL)
                return s;
            break;
        }
    }
    return near;
}

double supcrtne_row_value(const reaction_row *row, int property)
{
    return row->known & property_bit(property) ? row->value[property] : NAN;
}

double supcrtne_potential_of(const row_rules *rules, double dG)
{
    return rules->electrons != 0 ? dG / (rules->electrons * FARADAY) + 0 : NAN; /* never -0 */
}

int supcrtne_row_water_flags(const reaction_row *row, const row_rules *rules)
{
    return water_flags_that_bear(row->flags, row->kind, water_flags_irrelevant(rules));
}
