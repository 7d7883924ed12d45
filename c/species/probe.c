#include "species/probe.h"

#include <math.h>

bool probe_init(probe *p, const row_rules *rules, size_t capacity)
{
    *p = (probe){.rules = *rules, .set = state_set_new(capacity, rules->needs)};
    p->failed = !p->set || !thermo_arrays_new(&p->term, capacity) || !thermo_arrays_new(&p->sum, capacity);
    return !p->failed;
}

void probe_free(probe *p)
{
    state_set_free(p->set);
    thermo_arrays_free(&p->term);
    thermo_arrays_free(&p->sum);
    *p = (probe){0};
}

void probe_states(probe *p, const state_request *requests, size_t n)
{
    p->failed = p->failed || !state_set_fill(p->set, p->rules.model, requests, n);
    if (p->failed)
        return;
    const reaction *r = p->rules.reaction;
    reaction_sum_clear(&p->sum, n);
    for (size_t k = 0; k < r->n_terms; k++) {
        species_thermo(r->terms[k].species, p->rules.model, p->set, &p->term);
        reaction_sum_add(&p->sum, r->terms[k].coefficient, &p->term, n);
    }
}

reaction_row probe_row(const probe *p, size_t i)
{
    reaction_row row = {.kind = ROW_NO_WATER, .at = {NAN, NAN, NAN}, .status = H2O95_NOT_AVAILABLE};
    if (!p->failed)
        row_fill(&row, &p->rules, p->set, &p->sum, i);
    return row;
}

reaction_row probe_at(probe *p, state_request request)
{
    probe_states(p, &request, 1);
    return probe_row(p, 0);
}
