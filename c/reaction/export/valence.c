/* The oxidation states in a species.
 *
 * A formula does not say which of its elements is oxidized: TlCl+2 could be Tl(3) with chloride or Tl(1) with
 * hypochlorite. Every set of states whose valences add up is tried, and the one of least cost is taken. */
#include "reaction/export/valence.h"
#include "reaction/species/formula.h"

#include <math.h>
#include <string.h>

enum {
    MOST_STATES = 32, /* of one element; those beyond are the rarest */
    MOST_TRIALS = 100000
};

#define NOISE 1e-9

/* Only the order of sums of these matters. A metal leaves its ordinary state before a ligand does, and before
 * a carbonate is taken for an oxalate. */
static const double state_cost[] = {
    [MASTER_ORDINARY] = 0, [MASTER_COMMON] = 1, [MASTER_RARE] = 1.5, [MASTER_SPARE] = 3};
static const double organic_carbon_cost = 1.8;
static const double split_molecule_cost = 0.3; /* one carbon from half an oxalate */
static const double two_states_cost = 50;      /* dearer than any reading with one state for each element */
static const double metal_mixture_cost = 0.1;  /* RuS2 is a disulfide */
static const double shortage_cost = 0.55; /* an electron; two outweigh a common state, and one does not */

bool supcrtne_valence_is_water_element(int element)
{
    return element == ELEMENT_H || element == ELEMENT_O;
}

/* The state in which organic compounds hold the element; 0 for carbon and for elements that they lack. */
static int organic_state(int element)
{
    static const struct {
        const char *symbol;
        int valence;
    } states[] = {{"N", -3}, {"P", 5}, {"S", -2}, {"Se", -2}, {"F", -1}, {"Cl", -1}, {"Br", -1}, {"I", -1}};
    for (size_t i = 0; i < sizeof states / sizeof *states; i++)
        if (strcmp(supcrtne_element_symbol(element), states[i].symbol) == 0)
            return states[i].valence;
    return 0;
}

bool supcrtne_valence_is_metal(int element)
{
    return !supcrtne_valence_is_water_element(element) && element != ELEMENT_C && organic_state(element) == 0;
}

int supcrtne_valence_own_element(const composition *made_of)
{
    int found = 0;
    for (int i = 0; i < made_of->n; i++) {
        if (supcrtne_valence_is_water_element(made_of->element[i]))
            continue;
        if (found)
            return 0;
        found = made_of->element[i];
    }
    return found ? found : supcrtne_composition_count(made_of, ELEMENT_O) > 0 ? ELEMENT_O : ELEMENT_H;
}

double supcrtne_valence_of(const composition *made_of, int element)
{
    double H = element == ELEMENT_H ? 0 : supcrtne_composition_count(made_of, ELEMENT_H);
    double O = element == ELEMENT_O ? 0 : supcrtne_composition_count(made_of, ELEMENT_O);
    return (made_of->charge - H + 2 * O) / supcrtne_composition_count(made_of, element);
}

const export_entry *supcrtne_valence_ordinary(const export_plan *plan, int element, bool beside_carbon)
{
    bool organic = beside_carbon && organic_state(element) != 0;
    for (size_t i = 0; i < plan->n_masters; i++) {
        const export_entry *state = plan->masters[i];
        if (state->element == element && state->kind != MASTER_FAMILY &&
            (organic ? state->valence == organic_state(element) : state->kind == MASTER_ORDINARY))
            return state;
    }
    return plan->basis[element];
}

/* NaN if no term holds the element. */
static double state_in(const valence_reading *reading, int element)
{
    for (int i = 0; i < reading->n; i++)
        if (reading->terms[i].entry->element == element)
            return reading->terms[i].entry->valence;
    return NAN;
}

/* An element other than H and O, the states that it may take, and the one under trial. */
typedef struct {
    int element, n, at;
    double atoms;
    const export_entry *states[MOST_STATES];
    double costs[MOST_STATES];
} slot;

typedef struct {
    valence_rule rule;
    bool any_decimals;  /* the target reads a third as 0.333333333333 */
    bool counts_oxygen; /* an inorganic complex keeps the oxygen of its parts */
    double oxygen, total;
    int n;
    slot slots[COMPOSITION_CAPACITY];
    valence_reading best;
} search;

static double moles_of(const export_entry *state, double atoms)
{
    return atoms / supcrtne_composition_count(&state->species->composition, state->element);
}

static bool is_whole(double x)
{
    return fabs(x - round(x)) < NOISE * fmax(1, fabs(x));
}

static double cost_of(const export_entry *state, double atoms, bool beside_carbon)
{
    if (state->element == ELEMENT_C && state->kind == MASTER_SPARE)
        return organic_carbon_cost + (is_whole(moles_of(state, atoms)) ? 0 : split_molecule_cost);
    if (beside_carbon && state->valence == organic_state(state->element) &&
        !supcrtne_valence_is_metal(state->element))
        return 0;
    return state_cost[state->kind];
}

static bool is_allowed(const export_entry *state, valence_rule rule)
{
    if (state->kind == MASTER_FAMILY)
        return false;
    if (state->role == ROLE_BASIS)
        return true;
    return rule == READ_WITH_OXYGEN
               ? state->kind <= (state->element == ELEMENT_C ? MASTER_ORDINARY : MASTER_COMMON)
           : rule == READ_AS_MINERAL ? state->kind != MASTER_SPARE || state->element == ELEMENT_C
                                     : true;
}

/* settled is the element's state, or NaN. */
static void fill_slot(const export_plan *plan, valence_rule rule, bool beside_carbon, double settled, slot *s)
{
    for (size_t i = 0; i < plan->n_masters && s->n < MOST_STATES; i++) {
        const export_entry *state = plan->masters[i];
        if (state->element == s->element &&
            (isnan(settled) ? is_allowed(state, rule)
                            : state->valence == settled && state->kind != MASTER_FAMILY)) {
            s->costs[s->n] = cost_of(state, s->atoms, beside_carbon);
            s->states[s->n++] = state;
        }
    }
}

/* Keeps the states under trial if they are the best so far. In the slot shared, moved atoms take the state
 * second. */
static void keep_if_best(search *x, double cost, const slot *shared, const export_entry *second, double moved)
{
    if (cost >= x->best.cost - NOISE)
        return;
    valence_reading reading = {.cost = cost};
    for (const slot *s = x->slots; s < x->slots + x->n; s++) {
        const export_entry *state = s->states[s->at];
        reading.terms[reading.n++] =
            (export_term){state, moles_of(state, s->atoms - (s == shared ? moved : 0))};
        if (s == shared)
            reading.terms[reading.n++] = (export_term){second, moles_of(second, moved)};
        /* Tables of fixed width cannot hold a third. */
        for (int i = reading.n - 1 - (s == shared); i < reading.n && !x->any_decimals; i++)
            if (!is_whole(reading.terms[i].coefficient * 1e6) && (s == shared || state->role != ROLE_BASIS))
                return;
    }
    x->best = reading;
}

static bool has_reduced_carbon(const search *x)
{
    for (const slot *s = x->slots; s < x->slots + x->n; s++)
        if (s->element == ELEMENT_C)
            return s->states[s->at]->valence < 4;
    return false;
}

/* A solute of two measured states would take a share of both totals. Its carbon takes the nearest states; a
 * mineral's element takes the commonest, so that pyrite is sulfide and sulfate. */
static void try_two_states(search *x, double cost, double shortage)
{
    for (const slot *s = x->slots; s < x->slots + x->n; s++) {
        const export_entry *first = s->states[s->at];
        bool carbon = s->element == ELEMENT_C;
        bool may_mix = carbon || (x->rule == READ_AS_MINERAL &&
                                  (supcrtne_valence_is_metal(s->element) || !has_reduced_carbon(x)));
        for (int k = 0; k < s->n && may_mix; k++) {
            const export_entry *second = s->states[k];
            double gap = second->valence - first->valence;
            if (gap <= 0 || shortage <= 0 || shortage >= gap * s->atoms ||
                (carbon && first->kind != MASTER_SPARE && second->kind != MASTER_SPARE))
                continue;
            keep_if_best(x,
                         two_states_cost +
                             (carbon ? cost - s->costs[s->at] + gap
                                     : cost + s->costs[k] +
                                           (supcrtne_valence_is_metal(s->element) ? metal_mixture_cost : 0)),
                         s, second, shortage / gap);
        }
    }
}

/* Cyanate is not methane with nitrate: only a carbonate holds N, S or a halogen in a higher state. Nor is
 * acetyl phosphate a carbonate with phosphine. */
static bool is_plausible(const search *x)
{
    bool carbon = false, phosphide = false;
    for (const slot *s = x->slots; s < x->slots + x->n; s++) {
        carbon |= s->element == ELEMENT_C;
        phosphide |= organic_state(s->element) > 0 && s->states[s->at]->valence < 0;
    }
    if (carbon && phosphide)
        return false;
    for (const slot *s = x->slots; s < x->slots + x->n; s++)
        if (organic_state(s->element) != 0 && s->states[s->at]->valence != organic_state(s->element))
            return !has_reduced_carbon(x);
    return true;
}

static void try_states(search *x)
{
    if (!is_plausible(x))
        return;
    double shortage = x->total, cost = 0, oxygen = x->oxygen;
    for (const slot *s = x->slots; s < x->slots + x->n; s++) {
        const export_entry *state = s->states[s->at];
        shortage -= s->atoms * state->valence;
        oxygen -=
            moles_of(state, s->atoms) * supcrtne_composition_count(&state->species->composition, ELEMENT_O);
        cost += s->costs[s->at];
    }
    if (fabs(shortage) < NOISE)
        keep_if_best(x, cost + (x->counts_oxygen ? fabs(oxygen) : 0), NULL, NULL, 0);
    else if (x->rule == READ_WITH_OXYGEN)
        keep_if_best(x, cost + shortage_cost * fabs(shortage), NULL, NULL, 0);
    else if (x->rule != READ_EXACTLY)
        try_two_states(x, cost, shortage);
}

/* Steps to the next set of states, as an odometer does. False after the last. */
static bool advance(search *x)
{
    for (slot *s = x->slots; s < x->slots + x->n; s++) {
        if (++s->at < s->n)
            return true;
        s->at = 0;
    }
    return false;
}

/* settled gives the states of some of the elements. */
static valence_reading find_best(const export_plan *plan, const composition *made_of, valence_rule rule,
                                 bool is_solute, const valence_reading *settled)
{
    bool carbon = supcrtne_composition_count(made_of, ELEMENT_C) > 0;
    search x = {.rule = rule,
                .any_decimals = plan->request->target->names_are_formulas,
                .counts_oxygen = is_solute && !carbon,
                .oxygen = supcrtne_composition_count(made_of, ELEMENT_O),
                .best.cost = INFINITY};
    x.total = made_of->charge - supcrtne_composition_count(made_of, ELEMENT_H) + 2 * x.oxygen;
    for (int i = 0; i < made_of->n; i++) {
        if (supcrtne_valence_is_water_element(made_of->element[i]) || made_of->count[i] == 0)
            continue;
        slot *s = &x.slots[x.n++];
        s->element = made_of->element[i];
        s->atoms = made_of->count[i];
        fill_slot(plan, rule, carbon, state_in(settled, s->element), s);
        if (s->n == 0)
            return x.best;
    }
    int trials = 0;
    do
        try_states(&x);
    while (x.best.cost > 0 && ++trials < MOST_TRIALS && advance(&x));
    return x.best;
}

valence_reading supcrtne_valence_read(const export_plan *plan, const species *s, const composition *made_of,
                                      valence_rule rule)
{
    valence_reading metals = {0};
    composition core;
    if (supcrtne_composition_count(&s->composition, ELEMENT_C) > 0 &&
        supcrtne_formula_read_core(s->name, &core)) {
        core.charge = s->composition.charge;
        metals = find_best(plan, &core, READ_EXACTLY, true, &metals);
    }
    return find_best(plan, made_of, rule, s->kind == SPECIES_AQUEOUS, &metals);
}
