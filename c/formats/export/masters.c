/* Choosing one solute for each element, and one for each further oxidation state. */
#include "formats/export/steps.h"
#include "formats/formula.h"
#include "formats/memory.h"

#include <math.h>

/* The usual basis species of LLNL's databases, where it is not simply the element's plainest ion. */
static const char *const usual_basis[] = {"H+",     "HCO3-",  "NH3",    "SO4-2", "HPO4-2", "SiO2",
                                          "B(OH)3", "Cl-",    "Br-",    "I-",    "Fe+2",   "Mn+2",
                                          "Co+2",   "Cu+2",   "Ag+",    "Au+",   "Tl+",    "VO+2",
                                          "UO2+2",  "CrO4-2", "MoO4-2", "WO4-2", "SeO3-2", "H2AsO4-"};

/* Further oxidation states, beside those of bare ions. The first that the database has stands for its state.
 */
static const char *const usual_states[] = {"CH4",    "HS-",  "H2S",    "SO3-2", "S2O3-2",  "NH4+",  "NH3",
                                           "NO3-",   "N2",   "NO2-",   "ClO-",  "ClO2-",   "ClO3-", "ClO4-",
                                           "BrO3-",  "IO3-", "MnO4-2", "MnO4-", "H2AsO3-", "AsO2-", "HSe-",
                                           "SeO4-2", "VO2+", "UO2+",   "Hg2+2"};

/* The one element beside H and O; H or O if there is no other; 0 if there are several. */
static int own_element(const composition *made_of)
{
    int found = 0;
    for (int i = 0; i < made_of->n; i++) {
        if (made_of->element[i] == ELEMENT_H || made_of->element[i] == ELEMENT_O)
            continue;
        if (found)
            return 0;
        found = made_of->element[i];
    }
    return found ? found : composition_count(made_of, ELEMENT_O) > 0 ? ELEMENT_O : ELEMENT_H;
}

/* With H as +1 and O as -2. */
static double valence_of(const composition *made_of, int element)
{
    double H = element == ELEMENT_H ? 0 : composition_count(made_of, ELEMENT_H);
    double O = element == ELEMENT_O ? 0 : composition_count(made_of, ELEMENT_O);
    return (made_of->charge - H + 2 * O) / composition_count(made_of, element);
}

static bool can_be_basis(const species *s)
{
    const composition *made_of = &s->composition;
    int element = own_element(made_of);
    return s->kind == SPECIES_AQUEOUS && element && element != ELEMENT_H && element != ELEMENT_O &&
           composition_count(made_of, element) == 1 &&
           valence_of(made_of, element) == round(valence_of(made_of, element));
}

/* Of several, that of the last file. */
static export_entry *find_solute(const export_plan *plan, const char *formula)
{
    composition wanted;
    formula_read_plain(formula, &wanted);
    export_entry *found = NULL;
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->kind == SPECIES_AQUEOUS &&
            e->species->composition.charge == wanted.charge &&
            composition_same_elements(&e->species->composition, &wanted) &&
            (!found || found->species->file != e->species->file))
            found = e;
    return found;
}

/* The charge of the form that holds at the end point of an alkalinity titration, near pH 4.5. */
static double end_point_charge(const export_entry *e)
{
    static const char *const forms[] = {"H2O", "CO2", "H2S", "NH4+", "H2PO4-", "Fe(OH)2+"};
    static const struct {
        const char *const *formulas;
        size_t n;
    } lists[] = {{forms, sizeof forms / sizeof *forms},
                 {usual_basis, sizeof usual_basis / sizeof *usual_basis},
                 {usual_states, sizeof usual_states / sizeof *usual_states}};
    for (size_t k = 0; k < sizeof lists / sizeof *lists; k++)
        for (size_t i = 0; i < lists[k].n; i++) {
            composition form;
            formula_read_plain(lists[k].formulas[i], &form);
            if (own_element(&form) == e->element && valence_of(&form, e->element) == e->valence)
                return form.charge;
        }
    return e->species->composition.charge;
}

/* Passes over an entry that is absent, or whose oxidation state has its species already. */
static void add_master(export_plan *plan, export_entry *e)
{
    if (!e)
        return;
    int element = own_element(&e->species->composition);
    double valence = valence_of(&e->species->composition, element);
    for (size_t i = 0; i < plan->n_masters; i++)
        if (plan->masters[i]->element == element && plan->masters[i]->valence == valence)
            return;
    if (valence != round(valence))
        return;
    e->element = element;
    e->valence = (int)valence;
    e->role = plan->basis[element] ? ROLE_AUXILIARY : ROLE_BASIS;
    if (e->role == ROLE_BASIS)
        plan->basis[element] = e;
    e->alkalinity = end_point_charge(e) - e->species->composition.charge;
    plan->masters[plan->n_masters++] = e;
}

static bool add_named_basis(export_plan *plan, const species *s, failure *why)
{
    export_entry *e = plan->entries;
    while (e->species != s)
        e++;
    if (s->kind == SPECIES_WATER || export_is_solute(s, "H+") || e == plan->oxygen || e->role == ROLE_BASIS)
        return true;
    if (!can_be_basis(s))
        return fail_at(why, "--basis", 0,
                       "%s cannot be a basis species, which must be a solute with one atom of one element "
                       "beside H and O",
                       s->name);
    if (e->left_out)
        return fail_at(why, "--basis", 0, "%s is left out: %s", s->name, e->left_out);
    const export_entry *rival = plan->basis[own_element(&s->composition)];
    if (rival)
        return fail_at(why, "--basis", 0, "%s and %s both stand for %s; name one", rival->species->name,
                       s->name, element_symbol(rival->element));
    add_master(plan, e);
    return true;
}

/* Fewer atoms first. Among bare ions the one nearest +3, which is right for the rare earths. */
static double complexity(const composition *made_of)
{
    return 100 * (composition_count(made_of, ELEMENT_H) + composition_count(made_of, ELEMENT_O)) +
           fabs(made_of->charge - 3.1);
}

static void add_plainest_basis(export_plan *plan)
{
    export_entry *best[ELEMENT_END] = {0};
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++) {
        if (e->left_out || !can_be_basis(e->species))
            continue;
        export_entry **rival = &best[own_element(&e->species->composition)];
        if (!*rival || complexity(&e->species->composition) < complexity(&(*rival)->species->composition))
            *rival = e;
    }
    for (int element = 1; element < ELEMENT_END; element++)
        if (!plan->basis[element])
            add_master(plan, best[element]);
}

static void add_state(export_plan *plan, export_entry *e)
{
    if (e && plan->basis[own_element(&e->species->composition)])
        add_master(plan, e);
}

bool export_choose_masters(export_plan *plan, failure *why)
{
    plan->masters = allocate(plan->n_entries, sizeof(export_entry *));
    add_master(plan, &plan->entries[0]);
    const reaction *named = &plan->request->basis;
    for (size_t i = 0; i < named->n_terms; i++)
        if (!add_named_basis(plan, named->terms[i].species, why))
            return false;
    for (size_t i = 0; i < sizeof usual_basis / sizeof *usual_basis; i++)
        add_master(plan, find_solute(plan, usual_basis[i]));
    add_plainest_basis(plan);
    if (!plan->basis[ELEMENT_H])
        return fail(why, "the export needs H+, and %s has no such solute", database_name(plan->request->db));

    add_state(plan, plan->hydrogen_solute);
    add_state(plan, find_solute(plan, plan->request->target->ammonia));
    for (size_t i = 0; i < sizeof usual_states / sizeof *usual_states; i++)
        add_state(plan, find_solute(plan, usual_states[i]));
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->species->composition.n == 1 && can_be_basis(e->species))
            add_state(plan, e);
    if (plan->oxygen_solute)
        plan->oxygen_solute->role = ROLE_AUXILIARY;
    plan->oxygen->role = ROLE_BASIS;
    return true;
}
