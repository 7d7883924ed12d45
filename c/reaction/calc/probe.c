#include "reaction/calc/probe.h"

#include <math.h>

bool supcrtne_probe_init(probe *p, const row_rules *rules, size_t capacity)
{
    *p = (probe){.rules = *rules, .set = supcrtne_state_set_new(capacity, rules->needs)};
    p->failed = !p->set || !supcrtne_thermo_arrays_new(&p->term, capacity) ||
                !supcrtne_thermo_arrays_new(&p->sum, capacity);
    return !p->failed;
}

void supcrtne_probe_free(probe *p)
{
    supcrtne_state_set_free(p->set);
    supcrtne_thermo_arrays_free(&p->term);
    supcrtne_thermo_arrays_free(&p->sum);
    *p = (probe){0};
}

void supcrtne_probe_states(probe *p, const state_request *requests, size_t n)
{
    p->failed = p->failed || !supcrtne_state_set_fill(p->set, p->rules.model, requests, n);
    if (p->failed)
        return;
    const reaction *r = p->rules.reaction;
    supcrtne_reaction_sum_clear(&p->sum, n);
    for (size_t k = 0; k < r->n_terms; k++) {
        supcrtne_species_thermo(r->terms[k].species, p->rules.model, p->set, &p->term);
        supcrtne_reaction_sum_add(&p->sum, r->terms[k].coefficient, &p->term, n);
    }
}

reaction_row supcrtne_probe_row(const probe *p, size_t i)
{
    reaction_row row = {.kind = ROW_NO_WATER, .at = {NAN, NAN, NAN}, .status = H2O95_NOT_AVAILABLE};
    if (!p->failed)
        supcrtne_row_fill(&row, &p->rules, p->set, &p->sum, i);
    return row;
}

reaction_row supcrtne_probe_at(probe *p, state_request request)
{
    supcrtne_probe_states(p, &request, 1);
    return supcrtne_probe_row(p, 0);
}
