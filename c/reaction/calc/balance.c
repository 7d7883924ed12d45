/* Checking that a reaction conserves each element and charge, and completing one that does not. */
#include "reaction/calc/balance.h"

#include "reaction/species/electron.h"
#include "reaction/species/formula.h"
#include "text/memory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define CANNOT_BALANCE "the reaction cannot be balanced: "

/* Amounts are indexed by element, with the charge in the place that no element has. */
enum {
    CHARGE = 0,
    N_AMOUNTS = ELEMENT_END
};
typedef struct {
    double of[N_AMOUNTS];
} amounts;

/* Far below any coefficient that is typed, and far above rounding. */
static const double negligible = 1e-7;

static void add_species(amounts *sum, const species *s, double coefficient)
{
    const composition *made_of = &s->composition;
    sum->of[CHARGE] += coefficient * made_of->charge;
    for (int i = 0; i < made_of->n; i++)
        sum->of[made_of->element[i]] += coefficient * made_of->count[i];
}

static bool is_nothing(const amounts *sum)
{
    for (int i = 0; i < N_AMOUNTS; i++)
        if (!(fabs(sum->of[i]) <= negligible))
            return false;
    return true;
}

static bool lacks_formula(const species *s)
{
    return s->composition.n == 0 && !species_is_electron(s);
}

/* Products less reactants. Returns a species whose formula is not known, or NULL. */
static const species *sum_terms(const reaction *r, amounts *excess)
{
    *excess = (amounts){{0}};
    for (size_t i = 0; i < r->n_terms; i++) {
        if (r->terms[i].coefficient != 0 && lacks_formula(r->terms[i].species))
            return r->terms[i].species;
        add_species(excess, r->terms[i].species, r->terms[i].coefficient);
    }
    return NULL;
}

static void write_lacks(const amounts *excess, sink *message)
{
    const char *between = "";
    for (int sign = 1; sign >= -1; sign -= 2) {
        bool any = false;
        for (int element = 1; element < N_AMOUNTS; element++) {
            if (sign * excess->of[element] <= negligible)
                continue;
            if (!any)
                supcrtne_sink_print(message, "%sthe %s side lacks", between, sign > 0 ? "left" : "right");
            supcrtne_sink_print(message, "%s %.7g %s", any ? "," : "", fabs(excess->of[element]),
                                supcrtne_element_symbol(element));
            any = true;
            between = "; ";
        }
    }
    if (fabs(excess->of[CHARGE]) > negligible)
        supcrtne_sink_print(message, "%sthe %s side lacks a charge of %+.7g", between,
                            excess->of[CHARGE] > 0 ? "left" : "right", fabs(excess->of[CHARGE]));
}

static void write_unreadable(const species *s, sink *message)
{
    supcrtne_sink_print(message, "the formula of %s, \"%s\", is not readable", s->name, s->elemental);
}

balance_verdict supcrtne_balance_check(const reaction *r, char *text, size_t size)
{
    sink buffer = supcrtne_sink_fixed(text, size), *message = &buffer;
    if (r->n_terms == 1)
        return BALANCE_LONE;
    amounts excess;
    const species *unreadable = sum_terms(r, &excess);
    if (unreadable) {
        supcrtne_sink_print(message, "the balance cannot be checked: ");
        write_unreadable(unreadable, message);
        return BALANCE_UNKNOWN;
    }
    if (is_nothing(&excess))
        return BALANCE_OK;
    supcrtne_sink_print(message, "the reaction is not balanced: ");
    write_lacks(&excess, message);
    return BALANCE_UNBALANCED;
}

/* Gaussian elimination, a species at a time. One that the earlier ones can make up is passed over, so the
 * order of the species is their order of preference. Row k is the sum of recipe[k][j] of member j. */
typedef struct {
    int n;
    const species *member[N_AMOUNTS];
    int pivot[N_AMOUNTS];
    amounts row[N_AMOUNTS];
    double recipe[N_AMOUNTS][N_AMOUNTS];
} basis_span;

/* Takes from *rest all that the span can make, and adds to recipe what was added to *rest. */
static void reduce(const basis_span *known, amounts *rest, double *recipe)
{
    for (int k = 0; k < known->n; k++) {
        double factor = -rest->of[known->pivot[k]] / known->row[k].of[known->pivot[k]];
        for (int i = 0; i < N_AMOUNTS; i++) {
            rest->of[i] += factor * known->row[k].of[i];
            recipe[i] += factor * known->recipe[k][i];
        }
    }
}

static void extend(basis_span *known, const species *s)
{
    if (!s || known->n == N_AMOUNTS)
        return;
    amounts rest = {{0}};
    double recipe[N_AMOUNTS] = {0};
    add_species(&rest, s, 1);
    recipe[known->n] = 1;
    reduce(known, &rest, recipe);
    if (is_nothing(&rest))
        return;
    int pivot = N_AMOUNTS - 1;
    while (fabs(rest.of[pivot]) <= negligible)
        pivot--;
    known->member[known->n] = s;
    known->pivot[known->n] = pivot;
    known->row[known->n] = rest;
    memcpy(known->recipe[known->n++], recipe, sizeof recipe);
}

/* The O2 that the reaction already has; otherwise the solute among solutes, and the gas elsewhere. */
static const species *oxygen_for(const reaction *r, const database *db, const species *const *basis,
                                 size_t n_basis)
{
    const species *solute = supcrtne_database_match(db, "O2,aq", KIND_BIT(SPECIES_AQUEOUS));
    const species *gas = supcrtne_database_match(db, "O2,g", KIND_BIT(SPECIES_GAS));
    bool aqueous = false;
    for (size_t i = 0; i < r->n_terms; i++) {
        if (r->terms[i].species == solute || r->terms[i].species == gas)
            return r->terms[i].species;
        aqueous |= r->terms[i].species->kind == SPECIES_AQUEOUS;
    }
    for (size_t i = 0; i < n_basis; i++)
        aqueous |= basis[i]->kind == SPECIES_AQUEOUS;
    return (aqueous && solute) || !gas ? solute : gas;
}

/* A term that comes to nothing is dropped. */
static bool merge_term(reaction *r, const species *s, double coefficient)
{
    if (fabs(coefficient) <= negligible)
        return true;
    size_t i = 0;
    while (i < r->n_terms && r->terms[i].species != s)
        i++;
    if (i == r->n_terms)
        return supcrtne_reaction_add_term(r, s, supcrtne_species_as_written(coefficient, 1));
    r->terms[i].coefficient = supcrtne_species_as_written(r->terms[i].coefficient + coefficient, 1);
    if (fabs(r->terms[i].coefficient) <= negligible)
        memmove(&r->terms[i], &r->terms[i + 1], (--r->n_terms - i) * sizeof *r->terms);
    return true;
}

static bool retitle(reaction *completed, const reaction *given)
{
    char *before = supcrtne_reaction_equation(given), *after = supcrtne_reaction_equation(completed);
    bool own_title = given->title && before && strcmp(given->title, before) != 0;
    bool done = before && after && supcrtne_reaction_set_title(completed, own_title ? given->title : after);
    free(before);
    free(after);
    return done;
}

static bool refuse_unreadable(const species *s, failure *why)
{
    char reason[sizeof why->cause];
    sink message = supcrtne_sink_fixed(reason, sizeof reason);
    write_unreadable(s, &message);
    return fail(why, CANNOT_BALANCE "%s", reason);
}

/* Adds to *r what balances it. */
static bool add_missing(reaction *r, const basis_span *known, failure *why)
{
    amounts excess;
    const species *unreadable = sum_terms(r, &excess);
    if (unreadable)
        return refuse_unreadable(unreadable, why);
    double recipe[N_AMOUNTS] = {0};
    reduce(known, &excess, recipe);
    if (!is_nothing(&excess)) {
        char lacks[sizeof why->cause];
        sink message = supcrtne_sink_fixed(lacks, sizeof lacks);
        write_lacks(&excess, &message);
        return fail(
            why, CANNOT_BALANCE "%s; name a basis species for each such element, or correct the coefficients",
            lacks);
    }
    for (int k = 0; k < known->n; k++)
        if (!merge_term(r, known->member[k], recipe[k]))
            return fail_no_memory(why);
    return r->n_terms > 0 ||
           fail(why, CANNOT_BALANCE "its species cancel against the basis species, and nothing is left");
}

static bool copy_terms(reaction *to, const reaction *from)
{
    for (size_t i = 0; i < from->n_terms; i++) {
        double coefficient = from->terms[i].coefficient;
        if (!supcrtne_reaction_add_term(to, from->terms[i].species,
                                        from->n_terms == 1 ? -fabs(coefficient) : coefficient))
            return false;
    }
    return true;
}

bool supcrtne_balance(const reaction *r, const database *db, const species *const *basis, size_t n_basis,
                      reaction *balanced, failure *why)
{
    for (size_t i = 0; i < n_basis; i++)
        if (lacks_formula(basis[i]))
            return refuse_unreadable(basis[i], why);
    basis_span *known = supcrtne_allocate(1, sizeof *known);
    if (!known)
        return fail_no_memory(why);
    for (size_t i = 0; i < n_basis; i++)
        extend(known, basis[i]);
    extend(known, supcrtne_species_water());
    extend(known, supcrtne_database_match(db, "H+", KIND_BIT(SPECIES_AQUEOUS)));
    for (size_t i = 0; i < r->n_terms; i++)
        if (species_is_electron(r->terms[i].species))
            extend(known, r->terms[i].species);
    /* Scaling says nothing of a species without the conserved element, such as the quartz of a reaction
     * between feldspar and mica, so its coefficient is free. */
    for (size_t i = 1; r->conserved && i < r->n_terms; i++)
        if (supcrtne_composition_count(&r->terms[i].species->composition, r->conserved) == 0)
            extend(known, r->terms[i].species);
    extend(known, oxygen_for(r, db, basis, n_basis));
    balanced->line = r->line;
    bool done = (copy_terms(balanced, r) || fail_no_memory(why)) && add_missing(balanced, known, why) &&
                (retitle(balanced, r) || fail_no_memory(why));
    free(known);
    if (!done)
        supcrtne_reaction_clear(balanced);
    return done;
}

static bool read_element(const char *symbol, int *element, failure *why)
{
    bool chosen[ELEMENT_END] = {false};
    int n = 0;
    if (supcrtne_formula_read_elements(symbol, NULL, chosen, why))
        for (int k = 1; k < ELEMENT_END; k++)
            if (chosen[k]) {
                *element = k;
                n++;
            }
    return n == 1 || fail_as(why, SUPCRTNE_BAD_INPUT, NULL, 0,
                             "cannot conserve \"%.40s\"; give one element's symbol, such as Al", symbol);
}

static bool is_beside_first(const reaction *r, size_t i)
{
    return (r->terms[i].coefficient < 0) == (r->terms[0].coefficient < 0);
}

bool supcrtne_balance_conserve(const reaction *r, const char *symbol, reaction *scaled, failure *why)
{
    int element = 0;
    if (!read_element(symbol, &element, why))
        return false;
    double kept = 0, other = 0;
    for (size_t i = 0; i < r->n_terms; i++) {
        const species *s = r->terms[i].species;
        if (lacks_formula(s))
            return refuse_unreadable(s, why);
        *(is_beside_first(r, i) ? &kept : &other) +=
            fabs(r->terms[i].coefficient) * supcrtne_composition_count(&s->composition, element);
    }
    if (kept <= 0 || other <= 0)
        return fail(why, "%s cannot be conserved: each side of the reaction needs a species that holds it",
                    supcrtne_element_symbol(element));
    scaled->line = r->line;
    scaled->conserved = element;
    bool done = copy_terms(scaled, r) || fail_no_memory(why);
    for (size_t i = 0; done && i < r->n_terms; i++)
        if (!is_beside_first(r, i) && r->terms[i].coefficient != 0) {
            scaled->terms[i].coefficient = supcrtne_species_as_written(r->terms[i].coefficient * kept, other);
            done = supcrtne_reaction_check_term(scaled->terms[i], why);
        }
    done = done && (retitle(scaled, r) || fail_no_memory(why));
    if (!done)
        supcrtne_reaction_clear(scaled);
    return done;
}
