/* The master species of an export: one solute for each element, and one for each further oxidation state. */
#include "reaction/export/steps.h"
#include "reaction/export/valence.h"
#include "reaction/species/formula.h"
#include "supcrtne.h"

#include <math.h>

enum {
    ELEMENT_N = 7
};

#define COUNT(list) (sizeof(list) / sizeof *(list))

/* The basis species of LLNL's databases, where it is not simply the element's plainest ion. */
static const char *const usual_basis[] = {
    "H+",    "HCO3-",  "NH3",    "SO4-2", "HPO4-2", "SiO2",    "B(OH)3",  "Cl-",      "Br-",
    "I-",    "Fe+2",   "Mn+2",   "Co+2",  "Cu+2",   "Ag+",     "Au+",     "Tl+",      "VO+2",
    "UO2+2", "CrO4-2", "MoO4-2", "WO4-2", "SeO3-2", "H2AsO4-", "Hg+2",    "Sn+2",     "Pb+2",
    "Np+4",  "Pu+4",   "RuO4-2", "TcO4-", "ReO4-",  "Sb(OH)3", "Ti(OH)4", "Zr(OH)2+2"};

/* Further states that are measured, often or seldom, beside those of metals' bare ions. The first species
 * that the database has stands for its state. */
static const char *const common_states[] = {"CH4",     "HS-",   "H2S",  "NH4+",  "NO3-",
                                            "H2AsO3-", "AsO2-", "HSe-", "SeO4-2"};
static const char *const rare_states[] = {"SO3-2",  "S2O3-2", "N2",    "NO2-",  "ClO-",
                                          "ClO2-",  "ClO3-",  "ClO4-", "BrO3-", "IO3-",
                                          "MnO4-2", "MnO4-",  "VO2+",  "UO2+",  "Hg2+2"};

/* Acetic acid, which is measured, and llnl.dat's ethylene would lose their states to smaller molecules. */
static const char *const organic_states[] = {"C2H4O2", "C2H4"};

static bool can_be_basis(const species *s)
{
    const composition *made_of = &s->composition;
    int element = supcrtne_valence_own_element(made_of);
    return s->kind == SPECIES_AQUEOUS && element && element != ELEMENT_H && element != ELEMENT_O &&
           supcrtne_composition_count(made_of, element) == 1 &&
           supcrtne_valence_of(made_of, element) == round(supcrtne_valence_of(made_of, element));
}

/* Of several, that of the last file. */
static export_entry *find_solute(const export_plan *plan, const char *formula)
{
    composition wanted;
    supcrtne_formula_read_plain(formula, &wanted);
    export_entry *found = NULL;
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->kind == SPECIES_AQUEOUS &&
            e->species->composition.charge == wanted.charge &&
            supcrtne_composition_same_elements(&e->species->composition, &wanted) &&
            (!found || found->species->file != e->species->file))
            found = e;
    return found;
}

/* The charge of the first of the formulas that holds the entry's element in its state; NaN if none does. */
static double charge_in(const char *const *formulas, size_t n, const export_entry *e)
{
    for (size_t i = 0; i < n; i++) {
        composition form;
        supcrtne_formula_read_plain(formulas[i], &form);
        if (supcrtne_valence_own_element(&form) == e->element &&
            supcrtne_valence_of(&form, e->element) == e->valence)
            return form.charge;
    }
    return NAN;
}

#define CHARGE_IN(list, e) charge_in(list, COUNT(list), e)

/* The charge of the form that holds at the end point of an alkalinity titration, near pH 4.5. */
static double end_point_charge(const export_entry *e)
{
    static const char *const forms[] = {"H2O", "CO2", "H2S", "NH4+", "H2PO4-", "Fe(OH)2+"};
    const double charges[] = {CHARGE_IN(forms, e), CHARGE_IN(usual_basis, e), CHARGE_IN(common_states, e),
                              CHARGE_IN(rare_states, e)};
    for (size_t i = 0; i < COUNT(charges); i++)
        if (!isnan(charges[i]))
            return charges[i];
    return e->species->composition.charge;
}

static master_kind kind_of(const export_entry *e)
{
    if (!isnan(CHARGE_IN(usual_basis, e)))
        return MASTER_ORDINARY;
    if (!isnan(CHARGE_IN(common_states, e)))
        return MASTER_COMMON;
    if (!isnan(CHARGE_IN(rare_states, e)))
        return MASTER_RARE;
    /* Realgar is not to need a measurement of AsH3. */
    bool of_a_metal =
        supcrtne_valence_is_metal(e->element) && e->valence >= 0 && e->valence == round(e->valence);
    if (e->role == ROLE_AUXILIARY && !of_a_metal)
        return MASTER_SPARE;
    return e->role == ROLE_BASIS            ? MASTER_ORDINARY
           : e->species->composition.n == 1 ? MASTER_COMMON
                                            : MASTER_RARE;
}

static bool has_master(const export_plan *plan, int element, double valence)
{
    for (size_t i = 0; i < plan->n_masters; i++)
        if (plan->masters[i]->element == element && plan->masters[i]->valence == valence)
            return true;
    return false;
}

/* Passes over an entry that is absent, or whose oxidation state has its species already. */
static void add_master(export_plan *plan, export_entry *e)
{
    if (!e)
        return;
    int element = supcrtne_valence_own_element(&e->species->composition);
    double valence = supcrtne_valence_of(&e->species->composition, element);
    if (has_master(plan, element, valence))
        return;
    e->element = element;
    e->valence = valence;
    e->role = plan->basis[element] ? ROLE_AUXILIARY : ROLE_BASIS;
    if (e->role == ROLE_BASIS)
        plan->basis[element] = e;
    e->kind = kind_of(e);
    e->alkalinity = end_point_charge(e) - e->species->composition.charge;
    plan->masters[plan->n_masters++] = e;
}

static bool add_named_basis(export_plan *plan, const species *s, failure *why)
{
    export_entry *e = plan->entries;
    while (e->species->id != s->id)
        e++;
    if (s->kind == SPECIES_WATER || supcrtne_export_is_solute(s, "H+") || e == plan->oxygen ||
        e->role == ROLE_BASIS)
        return true;
    if (!can_be_basis(s))
        return fail_as(why, SUPCRTNE_BAD_OPTIONS, "--basis", 0,
                       "%s cannot be a basis species, which must be a solute with one atom of one element "
                       "beside H and O",
                       s->name);
    if (e->left_out)
        return fail_as(why, SUPCRTNE_BAD_OPTIONS, "--basis", 0, "%s is left out: %s", s->name, e->left_out);
    const export_entry *earlier = plan->basis[supcrtne_valence_own_element(&s->composition)];
    if (earlier)
        return fail_as(why, SUPCRTNE_BAD_OPTIONS, "--basis", 0, "%s and %s both stand for %s; name one",
                       earlier->species->name, s->name, supcrtne_element_symbol(earlier->element));
    add_master(plan, e);
    return true;
}

/* Fewer atoms first. Among bare ions the one nearest +3, which is right for the rare earths. */
static double complexity(const composition *made_of)
{
    return 100 * (supcrtne_composition_count(made_of, ELEMENT_H) +
                  supcrtne_composition_count(made_of, ELEMENT_O)) +
           fabs(made_of->charge - 3.1);
}

static void add_plainest_basis(export_plan *plan)
{
    export_entry *best[ELEMENT_END] = {0};
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++) {
        if (e->left_out || !can_be_basis(e->species))
            continue;
        export_entry **so_far = &best[supcrtne_valence_own_element(&e->species->composition)];
        if (!*so_far || complexity(&e->species->composition) < complexity(&(*so_far)->species->composition))
            *so_far = e;
    }
    for (int element = 1; element < ELEMENT_END; element++)
        if (!plan->basis[element])
            add_master(plan, best[element]);
}

static void add_state(export_plan *plan, export_entry *e)
{
    if (e && plan->basis[supcrtne_valence_own_element(&e->species->composition)])
        add_master(plan, e);
}

bool supcrtne_export_choose_masters(export_plan *plan, failure *why)
{
    add_master(plan, &plan->entries[0]);
    const reaction *named = &plan->request->basis;
    for (size_t i = 0; i < named->n_terms; i++)
        if (!add_named_basis(plan, named->terms[i].species, why))
            return false;
    for (size_t i = 0; i < COUNT(usual_basis); i++)
        add_master(plan, find_solute(plan, usual_basis[i]));
    if (!plan->basis[ELEMENT_N])
        add_master(plan, find_solute(plan, "NH4+"));
    add_plainest_basis(plan);
    if (!plan->basis[ELEMENT_H])
        return fail(why, "the export needs H+, and %s has no such solute",
                    supcrtne_database_name(plan->request->db));

    add_state(plan, plan->hydrogen_solute);
    add_state(plan, find_solute(plan, plan->request->target->ammonia));
    for (size_t i = 0; i < COUNT(common_states); i++)
        add_state(plan, find_solute(plan, common_states[i]));
    for (size_t i = 0; i < COUNT(rare_states); i++)
        add_state(plan, find_solute(plan, rare_states[i]));
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->composition.n == 1 && can_be_basis(e->species))
            add_state(plan, e);
    if (plan->oxygen_solute)
        plan->oxygen_solute->role = ROLE_AUXILIARY;
    plan->oxygen->role = ROLE_BASIS;
    return true;
}

/* The solutes of one element beside H and O. Carbon has so many states that only the whole ones are taken,
 * and only for PHREEQC: in the other programs each organic compound heads a family. */
static bool can_be_state(const export_plan *plan, const export_entry *e)
{
    const composition *made_of = &e->species->composition;
    int element = supcrtne_valence_own_element(made_of);
    if (e->left_out || e->species->kind != SPECIES_AQUEOUS || !element ||
        supcrtne_valence_is_water_element(element))
        return false;
    double valence = supcrtne_valence_of(made_of, element);
    return !has_master(plan, element, valence) &&
           (element != ELEMENT_C || (plan->request->target->names_are_formulas && valence == round(valence)));
}

/* Fewer atoms of the element first; but an organic acid before its ions, which have alkalinity. */
static bool is_plainer(const composition *a, const composition *b)
{
    double atoms_a = supcrtne_composition_count(a, supcrtne_valence_own_element(a)),
           atoms_b = supcrtne_composition_count(b, supcrtne_valence_own_element(b));
    bool a_is_late = a->charge != 0 && supcrtne_valence_own_element(a) == ELEMENT_C,
         b_is_late = b->charge != 0 && supcrtne_valence_own_element(b) == ELEMENT_C;
    return a_is_late != b_is_late ? b_is_late
           : atoms_a != atoms_b   ? atoms_a < atoms_b
                                  : complexity(a) < complexity(b);
}

void supcrtne_export_add_further_states(export_plan *plan)
{
    for (size_t i = 0; i < COUNT(organic_states); i++) {
        export_entry *e = find_solute(plan, organic_states[i]);
        if (e && can_be_state(plan, e))
            add_master(plan, e);
    }
    for (;;) {
        export_entry *best = NULL;
        for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
            if (can_be_state(plan, e) &&
                (!best || is_plainer(&e->species->composition, &best->species->composition)))
                best = e;
        if (!best)
            return;
        add_master(plan, best);
    }
}
