/* Summing a reaction's species, and reading a row from the arrays. */
#include "reaction/calc/rows.h"

#include <math.h>

row_arrays supcrtne_rows_in(void *memory, size_t capacity)
{
    array_memory m = array_memory_in(memory, capacity);
    row_arrays rows;
    rows.sum = thermo_arrays_take(&m);
    rows.term = thermo_arrays_take(&m);
    rows.log_K = array_take(&m);
    rows.fitted_dG = array_take(&m);
    rows.verdict = array_take(&m);
    return rows;
}

static void sum_linear(const row_rules *rules, const state_set *set, const linear_output *out)
{
    const reaction *r = rules->reaction;
    mineral_variant variant = rules->model->minerals;
    ion_kernel *add_ion = MODEL_KERNEL(supcrtne_linear_ion, rules->model);
    bool first = true;
    for (const reaction_term *term = r->terms; rules->linear.has_ions && term < r->terms + r->n_terms;
         term++) {
        const species *s = term->species;
        if (term->coefficient == 0 || !hkf_applies(s) || !hkf_omega_changes(s, variant))
            continue;
        add_ion(supcrtne_hkf_ion(s, term->coefficient, variant), first, set, out);
        first = false;
    }
    MODEL_KERNEL(supcrtne_linear_values, rules->model)(&rules->linear, set, out);
}

/* Models that go state by state leave the padding alone. */
static void clear_padding(const thermo_arrays *a, size_t n)
{
    for (size_t i = n; i % STATE_PADDING != 0; i++)
        a->G[i] = a->H[i] = a->S[i] = a->V[i] = a->Cp[i] = 0;
}

void supcrtne_rows_compute(const row_arrays *rows, const row_rules *rules, const state_set *set, bool only_G,
                           species_store *store, size_t start)
{
    const reaction *r = rules->reaction;
    const thermo_model *model = rules->model;

    /* A verdict needs the other sums only to see whether they are finite. */
    only_G = only_G && !rules->has_others && !set->extreme && rules->linear.size < EXTREME;
    const linear_output out = {rows->sum, rows->fitted_dG, only_G};
    sum_linear(rules, set, &out);
    term_kernel *add = MODEL_KERNEL(supcrtne_linear_add, model);
    if (rules->has_others)
        clear_padding(&rows->term, set->n);
    for (size_t k = 0; (rules->has_water || rules->has_others) && k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        double coefficient = r->terms[k].coefficient;
        if (coefficient != 0 && s->kind == SPECIES_WATER) {
            add(coefficient, &set->water, set->n, &out);
        } else if (coefficient != 0 && rules->has_others && !supcrtne_species_is_linear(s, model->minerals)) {
            thermo_arrays values = supcrtne_store_values(store, s, model, set, start, &rows->term);
            add(coefficient, &values, set->n, &out);
        }
    }
    MODEL_KERNEL(supcrtne_rows_judge, model)(rows, rules, set, only_G);
}

void supcrtne_row_fill(reaction_row *row, const row_rules *rules, const state_set *set,
                       const row_arrays *rows, size_t i)
{
    /* Field by field, since clearing the whole row takes as long as all the rest. */
    bool with_water = rules->needs & NEEDS_WATER;
    unsigned verdict = (unsigned)rows->verdict[i];
    row->kind = verdict_kind(verdict);
    row->index = i;
    row->at[VARIABLE_T] = set->t[i];
    row->at[VARIABLE_P] = set->P[i];
    row->at[VARIABLE_RHO] = with_water ? set->rho[i] : NAN;
    row->T_K = set->T[i];
    row->known = verdict >> VERDICT_KNOWN & HAS_ALL;
    row->computed = verdict >> VERDICT_COMPUTED & HAS_ALL;
    row->remarks = verdict_remarks(verdict);
    row->limit = verdict_limit(verdict);
    row->status = with_water ? set->status[i] : isnan(set->T[i] + set->P[i]) ? H2O95_BAD_INPUT : H2O95_OK;
    row->flags = with_water ? set->flags[i] : 0;
    row->phase = with_water ? set->phase[i] : 0;
    row->mineral = NULL;
    row->transition = 0;
    if (row->status == H2O95_OK && row->kind == ROW_NO_WATER)
        row->status = H2O95_OUT_OF_RANGE; /* of steam */
    row->value[PROPERTY_LOG_K] = rows->log_K[i];
    row->value[PROPERTY_G] = rows->sum.G[i];
    row->value[PROPERTY_H] = rows->sum.H[i];
    row->value[PROPERTY_S] = rows->sum.S[i];
    row->value[PROPERTY_V] = rows->sum.V[i];
    row->value[PROPERTY_CP] = rows->sum.Cp[i];
    row->fitted_log_K =
        rows->log_K[i] + (verdict & REMARK_DIELECTRIC ? log_K_of(rows->fitted_dG[i], row->T_K) : 0);
    if (verdict & REMARK_NEAR_TRANSITION)
        row->mineral = supcrtne_near_transition(rules->reaction, row->T_K, set->P[i], &row->transition);
}
