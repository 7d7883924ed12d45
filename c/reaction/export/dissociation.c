/* Each species' reaction in basis and auxiliary species.
 *
 * A program counts a solute in the totals of the master species of its reaction. With O2 there too, a
 * measured total would drain into other oxidation states as pe changes. So only master species have O2 in
 * their reactions: a solute that cannot do without it becomes one, the head of a family. */
#include "reaction/export/steps.h"
#include "reaction/export/valence.h"
#include "reaction/species/formula.h"

#include <math.h>
#include <string.h>

enum {
    N_PASSES = 4
};

/* Sheds the noise of binary arithmetic. Nearly all coefficients are short decimals, and a third keeps the
 * twelve that PHREEQC needs to find a reaction balanced. */
static double round_noise(double coefficient)
{
    double short_form = round(coefficient * 1e8) / 1e8;
    return fabs(short_form - coefficient) < 1e-10 ? short_form : coefficient;
}

/* Takes moles of a master species from what is left to account for. */
static void subtract(composition *left, const export_entry *master, double moles)
{
    const composition *made_of = &master->species->composition;
    left->charge -= moles * made_of->charge;
    for (int i = 0; i < left->n; i++)
        left->count[i] -= moles * supcrtne_composition_count(made_of, left->element[i]);
}

static void add_term(export_entry *entry, const export_entry *product, double coefficient, composition *left)
{
    coefficient = round_noise(coefficient);
    if (coefficient == 0)
        return;
    entry->terms[entry->n_terms++] = (export_term){product, coefficient};
    subtract(left, product, coefficient);
}

/* H+, H2O and O2 make up what the reading's terms leave. */
static void set_reaction(const export_plan *plan, export_entry *entry, const valence_reading *reading)
{
    const composition *made_of = &entry->species->composition;
    composition left = {.n = 2,
                        .element = {ELEMENT_H, ELEMENT_O},
                        .count = {supcrtne_composition_count(made_of, ELEMENT_H),
                                  supcrtne_composition_count(made_of, ELEMENT_O)},
                        .charge = made_of->charge};
    entry->n_terms = 0;
    for (int i = 0; i < reading->n; i++)
        add_term(entry, reading->terms[i].entry, reading->terms[i].coefficient, &left);
    if (made_of->n == 1 && made_of->charge == 0 && entry->role == ROLE_PLAIN && plan->hydrogen_solute)
        add_term(entry, plan->hydrogen_solute, supcrtne_composition_count(made_of, ELEMENT_H) / 2, &left);
    add_term(entry, plan->basis[ELEMENT_H], left.charge, &left);
    add_term(entry, plan->basis[ELEMENT_O], left.count[0] / 2, &left);
    add_term(entry, plan->oxygen, left.count[1] / 2, &left);
}

static valence_reading in_basis_species(const export_plan *plan, const composition *made_of)
{
    valence_reading reading = {0};
    for (int i = 0; i < made_of->n; i++)
        if (!supcrtne_valence_is_water_element(made_of->element[i]))
            reading.terms[reading.n++] = (export_term){plan->basis[made_of->element[i]], made_of->count[i]};
    return reading;
}

/* ---- Families ---- */

/* It holds a metal, or is named as NH4(Ac) is. */
static bool is_complex(const species *s)
{
    for (int i = 0; i < s->composition.n; i++)
        if (supcrtne_valence_is_metal(s->composition.element[i]))
            return true;
    composition core;
    return supcrtne_formula_read_core(s->name, &core);
}

/* Only the names tell which of several isomers an ion comes from: o-toluate from o-toluic acid. The longest
 * run of letters that they share counts, then the first letter, then the shorter name. Below 1. */
static double name_distance(const char *ion, const char *head)
{
    size_t longest = 0;
    for (const char *a = ion; *a; a++)
        for (const char *b = head; *b; b++) {
            size_t same = 0;
            while (a[same] && b[same] && (a[same] | ' ') == (b[same] | ' '))
                same++;
            longest = same > longest ? same : longest;
        }
    return 0.5 / (1.0 + (double)longest) + ((*ion | ' ') == (*head | ' ') ? 0 : 1e-4) +
           1e-6 * (double)strlen(head);
}

/* Carbon atoms of the bracketed ligand in the name, or 0: Al(Ac)3 has the formula of a lactate too. */
static double carbons_of_ligand(const char *name)
{
    char body[FORMULA_SIZE];
    double charge;
    if (!supcrtne_formula_spell_out(name, body, &charge))
        return 0;
    for (char *open = body, *close; (open = strchr(open, '(')) && (close = strchr(open, ')'));
         open = close + 1) {
        composition ligand;
        *close = '\0';
        if (supcrtne_formula_read_plain(open + 1, &ligand) &&
            supcrtne_composition_count(&ligand, ELEMENT_C) > 0)
            return supcrtne_composition_count(&ligand, ELEMENT_C);
    }
    return 0;
}

/* The species as the head with more or fewer protons, or as metals with the head for their ligand. */
static valence_reading read_with_head(const export_plan *plan, const species *s, const export_entry *head)
{
    const valence_reading none = {.cost = INFINITY};
    const composition *ligand = &head->species->composition;
    double moles = supcrtne_composition_count(&s->composition, head->element) /
                   supcrtne_composition_count(ligand, head->element);
    if (moles < 1 || moles != round(moles))
        return none;
    for (int i = 0; i < ligand->n; i++) {
        double spare =
            supcrtne_composition_count(&s->composition, ligand->element[i]) - moles * ligand->count[i];
        if (ligand->element[i] == ELEMENT_O ? spare < 0 : ligand->element[i] != ELEMENT_H && spare != 0)
            return none;
    }
    composition rest = s->composition;
    if (supcrtne_composition_count(&rest, ELEMENT_H) == 0) {
        if (rest.n == COMPOSITION_CAPACITY)
            return none;
        rest.element[rest.n] = ELEMENT_H;
        rest.count[rest.n++] = 0;
    }
    subtract(&rest, head, moles);
    valence_reading reading = supcrtne_valence_read(plan, s, &rest, READ_EXACTLY);
    if (reading.n > 0) {
        if (!is_complex(s))
            return none;
        /* The ligand is an acid, of the size that the name gives, or else as large as can be. */
        bool as_named = carbons_of_ligand(s->name) == supcrtne_composition_count(ligand, ELEMENT_C);
        reading.cost += (head->has_ions ? 0 : 10) + (as_named ? 0 : 5) + 0.01 * moles;
    } else {
        bool isomer = s->kind == SPECIES_AQUEOUS && rest.charge == 0;
        if (moles != 1 || supcrtne_composition_count(&rest, ELEMENT_O) != 0 || isomer)
            return none;
        reading.cost += name_distance(s->name, head->species->name);
    }
    reading.terms[reading.n++] = (export_term){head, moles};
    return reading;
}

static valence_reading read_in_family(const export_plan *plan, const species *s)
{
    valence_reading best = {.cost = INFINITY};
    export_entry *best_head = NULL;
    for (size_t i = 0; i < plan->n_masters; i++) {
        if (plan->masters[i]->kind != MASTER_FAMILY)
            continue;
        valence_reading reading = read_with_head(plan, s, plan->masters[i]);
        if (reading.cost < best.cost) {
            best = reading;
            best_head = plan->masters[i];
        }
    }
    if (best_head && best.n == 1 && s->kind == SPECIES_AQUEOUS)
        best_head->has_ions = true;
    return best;
}

/* A solute in a state that has no master species: its carbon, or else its metal, takes the valence that the
 * other elements leave in their ordinary states. */
typedef struct {
    int element;
    double atoms, valence;
    valence_reading others;
} new_state;

static new_state new_state_of(const export_plan *plan, const composition *made_of)
{
    new_state state = {0};
    for (int i = 0; i < made_of->n; i++) {
        int element = made_of->element[i];
        bool better = !state.element || element == ELEMENT_C ||
                      (supcrtne_valence_is_metal(element) && !supcrtne_valence_is_metal(state.element));
        if (!supcrtne_valence_is_water_element(element) && state.element != ELEMENT_C && better)
            state.element = element;
    }
    state.atoms = supcrtne_composition_count(made_of, state.element);
    double total = made_of->charge - supcrtne_composition_count(made_of, ELEMENT_H) +
                   2 * supcrtne_composition_count(made_of, ELEMENT_O);
    for (int i = 0; i < made_of->n; i++)
        if (made_of->element[i] != state.element && !supcrtne_valence_is_water_element(made_of->element[i])) {
            const export_entry *other =
                supcrtne_valence_ordinary(plan, made_of->element[i], state.element == ELEMENT_C);
            double moles =
                made_of->count[i] / supcrtne_composition_count(&other->species->composition, other->element);
            state.others.terms[state.others.n++] = (export_term){other, moles};
            total -= made_of->count[i] * other->valence;
        }
    state.valence = total / state.atoms;
    return state;
}

static void add_auxiliary(export_plan *plan, export_entry *e, const new_state *state, master_kind kind)
{
    e->role = ROLE_AUXILIARY;
    e->kind = kind;
    e->element = state->element;
    e->valence = state->valence;
    e->has_ions = e->species->composition.charge != 0;
    plan->masters[plan->n_masters++] = e;
}

/* The oxide or hydride of the state, since an ion of high charge would have a vast activity coefficient. Its
 * name, such as Sn1.0O2, is one that no real solute gets. NULL if the pool fails. */
static export_entry *add_placeholder(export_plan *plan, const new_state *state)
{
    export_placeholder *made = supcrtne_pool_array(plan->pool, 1, sizeof *made);
    if (!made)
        return NULL;
    double atoms = state->valence == round(state->valence) ? 1 : state->atoms,
           total = round_noise(atoms * state->valence);
    int partner = total > 0 ? ELEMENT_O : ELEMENT_H;
    double partners = total > 0 ? total / 2 : -total;
    char count[NUMBER_SIZE], partner_count[NUMBER_SIZE];
    supcrtne_formula_write_count(atoms, count);
    supcrtne_formula_write_count(partners, partner_count);
    supcrtne_composition_add(&made->species.composition, state->element, atoms);
    if (total != 0)
        supcrtne_composition_add(&made->species.composition, partner, partners);
    made->entry.name = supcrtne_pool_print(plan->pool, "%s%s%s%s%s", supcrtne_element_symbol(state->element),
                                           count, atoms == round(atoms) ? ".0" : "",
                                           total != 0 ? supcrtne_element_symbol(partner) : "",
                                           total != 0 ? partner_count : "");
    made->species.name = made->entry.name;
    made->species.kind = SPECIES_AQUEOUS;
    made->entry.species = &made->species;
    made->next = plan->placeholders;
    plan->placeholders = made;

    export_entry *e = &made->entry;
    add_auxiliary(plan, e, state, MASTER_SPARE);
    valence_reading reading = in_basis_species(plan, &made->species.composition);
    set_reaction(plan, e, &reading);
    /* Below 1e-20 of the basis species at any pH up to 14, and any activity of O2 down to 1e-100. */
    e->log_K.at_25 = 20;
    for (const export_term *term = e->terms; term < e->terms + e->n_terms; term++)
        if (term->coefficient < 0)
            e->log_K.at_25 -= term->coefficient * (term->entry == plan->oxygen             ? 100
                                                   : term->entry == plan->basis[ELEMENT_H] ? 14
                                                                                           : 0);
    return e;
}

/* The solute becomes a master species. PHREEQC loses mass if one holds a second element, as SnCl6-2 does, so
 * there it is written from a placeholder. */
static void start_family(export_plan *plan, export_entry *e)
{
    new_state state = new_state_of(plan, &e->species->composition);
    bool by_states = plan->request->target->names_are_formulas;
    if (!by_states || state.others.n == 0) {
        add_auxiliary(plan, e, &state, by_states ? MASTER_SPARE : MASTER_FAMILY);
        return;
    }
    export_placeholder *known = plan->placeholders;
    while (known && (known->entry.element != state.element || known->entry.valence != state.valence))
        known = known->next;
    const export_entry *master = known ? &known->entry : add_placeholder(plan, &state);
    if (!master)
        return;
    state.others.terms[state.others.n++] = (export_term){
        master, state.atoms / supcrtne_composition_count(&master->species->composition, state.element)};
    set_reaction(plan, e, &state.others);
}

/* ---- All species ---- */

/* PHREEQC's master species are oxidation states. In the other programs a user enters a compound, so there
 * urea and cyanate head families, although carbonate and ammonia could make them. As in llnl.dat a native
 * element takes one state and O2, and S2(g) takes two. */
static valence_reading read_without_oxygen(const export_plan *plan, const species *s)
{
    const composition *made_of = &s->composition;
    double C = supcrtne_composition_count(made_of, ELEMENT_C);
    bool mineral = s->kind == SPECIES_MINERAL, element = mineral && made_of->n == 1;
    valence_reading reading = {.cost = INFINITY};
    if (element && C > 0)
        return reading;
    bool states_first = plan->request->target->names_are_formulas || s->kind != SPECIES_AQUEOUS ||
                        supcrtne_composition_count(made_of, ELEMENT_O) >= 2 * C;
    if (states_first)
        reading = supcrtne_valence_read(plan, s, made_of, mineral ? READ_AS_MINERAL : READ_AS_SOLUTE);
    if (!isfinite(reading.cost) && s->kind == SPECIES_GAS && made_of->n == 1)
        reading = supcrtne_valence_read(plan, s, made_of, READ_AS_MINERAL);
    if (element && reading.n > 1)
        return (valence_reading){.cost = INFINITY};
    return isfinite(reading.cost) ? reading : read_in_family(plan, s);
}

static void dissociate(export_plan *plan, export_entry *e)
{
    const species *s = e->species;
    valence_reading reading = in_basis_species(plan, &s->composition);
    bool starts_family = false;
    if (e->role == ROLE_PLAIN && reading.n > 0) {
        valence_reading found = read_without_oxygen(plan, s);
        if (!isfinite(found.cost) && s->kind != SPECIES_AQUEOUS)
            found = supcrtne_valence_read(plan, s, &s->composition, READ_WITH_OXYGEN);
        if (isfinite(found.cost))
            reading = found;
        else
            starts_family = s->kind == SPECIES_AQUEOUS;
    }
    set_reaction(plan, e, &reading);
    const export_target *target = plan->request->target;
    const char *refusal = target->refuse && e->role == ROLE_PLAIN ? target->refuse(e) : NULL;
    if (refusal)
        export_leave_out(plan->pool, e, "%s", refusal);
    else if (starts_family)
        start_family(plan, e);
}

/* The first of a family to come is its head: as in LLNL's files CN- and SCN-, but otherwise the neutral acid.
 */
static int pass_of(const species *s)
{
    const composition *made_of = &s->composition;
    if (s->kind != SPECIES_AQUEOUS || is_complex(s))
        return 3;
    if (supcrtne_composition_count(made_of, ELEMENT_H) == 0 &&
        supcrtne_composition_count(made_of, ELEMENT_C) == 1)
        return 0;
    return made_of->charge == 0 ? 1 : 2;
}

void supcrtne_export_make_reactions(export_plan *plan)
{
    for (int pass = 0; pass < N_PASSES; pass++)
        for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
            if (!e->left_out && e->role != ROLE_BASIS && pass_of(e->species) == pass)
                dissociate(plan, e);
}
