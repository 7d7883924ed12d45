/* A species' reaction in basis and auxiliary species. */
#include "formats/export/steps.h"
#include "formats/formula.h"

#include <math.h>

enum {
    MOST_TRIALS = 100000
};

/* The master species that stands for each element of a composition; NULL for H and O. */
typedef struct {
    const export_entry *of[COMPOSITION_CAPACITY];
} choice;

/* The coefficients are short decimals, since counts are and the divisors are 1, 2 and 4. This sheds the noise
 * of binary arithmetic. */
static double tidy(double coefficient)
{
    return round(coefficient * 1e10) / 1e10;
}

static bool is_water_element(int element)
{
    return element == ELEMENT_H || element == ELEMENT_O;
}

/* The next of the element's master species, from index *at on. */
static const export_entry *next_master(const export_plan *plan, int element, size_t *at)
{
    while (*at < plan->n_masters && plan->masters[*at]->element != element)
        ++*at;
    return *at < plan->n_masters ? plan->masters[(*at)++] : NULL;
}

/* A metal's state is varied before a ligand's: TlCl+2 is Tl(3) with chloride, not Tl(1) with hypochlorite. */
static double cost_of(const export_entry *master)
{
    return master->role == ROLE_BASIS                                        ? 0
           : composition_count(&master->species->composition, ELEMENT_O) > 0 ? 1.5
                                                                             : 1;
}

/* Steps to the next choice, as an odometer does. False after the last. */
static bool advance(const export_plan *plan, const composition *made_of, choice *trial, size_t *at)
{
    for (int i = 0; i < made_of->n; i++) {
        if (!trial->of[i])
            continue;
        if ((trial->of[i] = next_master(plan, made_of->element[i], &at[i])))
            return true;
        at[i] = 0;
        trial->of[i] = next_master(plan, made_of->element[i], &at[i]);
    }
    return false;
}

/* The oxidation states that add up to the species' own, so that O2 drops out; or else the basis species. */
static choice choose(const export_plan *plan, const composition *made_of, bool basis_only)
{
    choice trial = {{0}};
    size_t at[COMPOSITION_CAPACITY] = {0};
    for (int i = 0; i < made_of->n; i++)
        if (!is_water_element(made_of->element[i]))
            trial.of[i] = next_master(plan, made_of->element[i], &at[i]);
    choice best = trial;
    double best_cost = INFINITY;
    double total =
        made_of->charge - composition_count(made_of, ELEMENT_H) + 2 * composition_count(made_of, ELEMENT_O);
    for (int trials = 0; !basis_only && trials < MOST_TRIALS; trials++) {
        double sum = 0, cost = 0;
        for (int i = 0; i < made_of->n; i++)
            if (trial.of[i]) {
                sum += made_of->count[i] * trial.of[i]->valence;
                cost += cost_of(trial.of[i]);
            }
        if (tidy(sum - total) == 0 && cost < best_cost) {
            best = trial;
            best_cost = cost;
        }
        if (best_cost == 0 || !advance(plan, made_of, &trial, at))
            break;
    }
    return best;
}

/* The carbon of a ligand has no species for its state, but the metal's state is known from the rest. */
static choice choose_for(const export_plan *plan, const export_entry *entry)
{
    const composition *made_of = &entry->species->composition;
    composition core;
    bool is_complex = formula_read_core(entry->species->name, &core);
    choice masters = choose(plan, made_of, is_complex || entry->role != ROLE_PLAIN);
    if (!is_complex)
        return masters;
    core.charge = made_of->charge;
    choice metals = choose(plan, &core, false);
    for (int i = 0; i < made_of->n; i++)
        for (int k = 0; k < core.n; k++)
            if (metals.of[k] && core.element[k] == made_of->element[i])
                masters.of[i] = metals.of[k];
    return masters;
}

/* Adds a term, and takes what it holds from what is left to account for. */
static void add_term(export_entry *entry, const export_entry *product, double coefficient, composition *left)
{
    coefficient = tidy(coefficient);
    if (coefficient == 0)
        return;
    entry->terms[entry->n_terms++] = (export_term){product, coefficient};
    const composition *made_of = &product->species->composition;
    left->charge -= coefficient * made_of->charge;
    for (int i = 0; i < left->n; i++)
        left->count[i] -= coefficient * composition_count(made_of, left->element[i]);
}

void export_dissociate(const export_plan *plan, export_entry *entry)
{
    const composition *made_of = &entry->species->composition;
    composition left = {
        .n = 2,
        .element = {ELEMENT_H, ELEMENT_O},
        .count = {composition_count(made_of, ELEMENT_H), composition_count(made_of, ELEMENT_O)},
        .charge = made_of->charge};
    choice masters = choose_for(plan, entry);
    for (int i = 0; i < made_of->n; i++)
        if (masters.of[i])
            add_term(entry, masters.of[i],
                     made_of->count[i] /
                         composition_count(&masters.of[i]->species->composition, made_of->element[i]),
                     &left);
    if (made_of->n == 1 && made_of->charge == 0 && entry->role == ROLE_PLAIN && plan->hydrogen_solute)
        add_term(entry, plan->hydrogen_solute, composition_count(made_of, ELEMENT_H) / 2, &left);
    add_term(entry, plan->basis[ELEMENT_H], left.charge, &left);
    add_term(entry, plan->basis[ELEMENT_O], left.count[0] / 2, &left);
    add_term(entry, plan->oxygen, left.count[1] / 2, &left);
}
