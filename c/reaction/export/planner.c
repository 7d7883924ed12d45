/* Which species go into an export, and their reactions and log K. */
#include "reaction/export/planner.h"

#include "reaction/export/steps.h"
#include "reaction/export/valence.h"
#include "reaction/species/formula.h"
#include "reaction/species/name.h"
#include "reaction/species/special.h"
#include "reaction/thermo/thermo.h"
#include "text/ascii.h"

#include <math.h>
#include <string.h>

/* ---- Who is in ---- */

/* To leave such records out would take Na+ and Ca+2 from under their complexes. */
static bool check_water(const export_plan *plan, const species *s, failure *why)
{
    return species_suits_water(s, plan->path->model) ||
           fail_at(why, s->file, (size_t)s->line,
                   "%s holds only in DEW's water; give --water dew, or leave this file out", s->name);
}

/* OBIGT and WORM have SUPCRT92's record of steam as an ideal gas, which puts the vapour pressure 18 % low at
 * 25 C. It is exported as that record is from SUPCRT's own files. */
static void use_real_steam(const export_plan *plan, export_entry *e)
{
    const species *s = e->species;
    if (!supcrtne_special_is_plain_steam(s))
        return;
    species *steam = supcrtne_pool_array(plan->pool, 1, sizeof *steam);
    if (!steam)
        return;
    *steam = *s;
    steam->special = SPECIAL_STEAM;
    e->species = steam;
    e->replaced = "real steam from the water model, since the row's vapour pressure is 18 % low at 25 C";
}

static bool is_group(const species *s)
{
    name_parts parts = supcrtne_name_split(s->name);
    const char *close = strchr(s->name, ']');
    return s->name[0] == '[' && close && parts.body == (size_t)(close - s->name) + 1 && parts.charge == 0;
}

static void screen_data(const export_plan *plan, export_entry *e, const thermo_arrays *values)
{
    const species *s = e->species;
    const export_path *path = plan->path;
    if (s->row.polymorph > 1)
        export_leave_out(plan->pool, e, "it is a further row of %s, which is exported as one phase",
                         s->row.name);
    else if (s->unknown & UNKNOWN_G)
        export_leave_out(plan->pool, e, "its G is not known");
    else if (is_group(s))
        export_leave_out(plan->pool, e, "it is a group for estimating larger molecules, not a species");
    else if (s->composition.n == 0)
        export_leave_out(plan->pool, e, "its formula, \"%s\", is damaged beyond a certain mend",
                         s->row.name ? s->formula : s->elemental);
    if (e->left_out)
        return;
    supcrtne_species_thermo(s, path->model, path->states, values);
    for (size_t i = 0; i < path->n && !e->left_out; i++)
        if (!(supcrtne_species_known(s, path->model, path->states, i) & HAS_G))
            export_leave_out(plan->pool, e, "its G is known at 25 C and 1 bar only: %s%s",
                             s->lack ? "it has " : "",
                             s->lack      ? s->lack
                             : s->suspect ? s->suspect
                                          : "it lacks data");
        else if (!(fabs(values->G[i]) < 1e12))
            export_leave_out(plan->pool, e, "its equations fail at %g C", supcrtne_export_path_t(path, i));
}

static void screen_elements(const export_plan *plan, export_entry *e)
{
    const export_request *request = plan->request;
    bool chosen[ELEMENT_END];
    memcpy(chosen, request->elements, sizeof chosen);
    chosen[request->target->required_element] = true;
    if (request->limited && !supcrtne_composition_is_within(&e->species->composition, chosen))
        export_leave_out(plan->pool, e, "it holds an element that was not asked for");
}

static export_entry *find_entry(const export_plan *plan, const char *name)
{
    const species *s = supcrtne_database_match(plan->request->db, name, ANY_KIND);
    for (export_entry *e = plan->entries; s && e < plan->entries + plan->n_entries; e++)
        if (e->species == s && !e->left_out)
            return e;
    return NULL;
}

static bool find_required(export_plan *plan, failure *why)
{
    const export_target *target = plan->request->target;
    for (size_t i = 0; i < sizeof target->required / sizeof *target->required && target->required[i]; i++)
        if (!find_entry(plan, target->required[i]))
            return fail(why,
                        "%s needs %s, and %s has no usable record of it; a full database, or \"--db "
                        "starter\" given first, supplies it",
                        target->title, target->required[i], supcrtne_database_name(plan->request->db));
    plan->oxygen_gas = find_entry(plan, "O2(g)");
    plan->oxygen_solute = find_entry(plan, "O2(aq)");
    plan->hydrogen_solute = find_entry(plan, "H2(aq)");
    plan->oxygen = target->redox_by_gas ? plan->oxygen_gas : plan->oxygen_solute;
    return true;
}

/* What two records of one solute share. SiO2 and H4SiO4 are one species, counted with more or less water.
 * Among carbon compounds that would join ethylene to ethanol, so there the names must agree but for brackets
 * and the n- of n-butane.
 */
static const char *identity_of(memory_pool *pool, const species *s)
{
    const composition *made_of = &s->composition;
    char key[NAME_STEM_SIZE + FORMULA_SIZE] = "";
    if (supcrtne_composition_count(made_of, ELEMENT_C) > 0) {
        char stem[NAME_STEM_SIZE];
        supcrtne_name_stem(s->name + ((ascii_lower(s->name[0]) == 'n' && s->name[1] == '-') ? 2 : 0), stem);
        size_t n = 0;
        for (const char *c = stem; *c; c++)
            if (*c != '(' && *c != ')')
                key[n++] = *c;
    }
    for (int element = ELEMENT_H + 1; element < ELEMENT_END; element++)
        if (element != ELEMENT_O && supcrtne_composition_count(made_of, element) != 0)
            supcrtne_append(key, sizeof key, " ", "%s%g", supcrtne_element_symbol(element),
                            supcrtne_composition_count(made_of, element));
    return supcrtne_pool_print(pool, "%s %g %g", key,
                               supcrtne_composition_count(made_of, ELEMENT_H) -
                                   2 * supcrtne_composition_count(made_of, ELEMENT_O),
                               made_of->charge);
}

/* One table may hold two solutes that differ only by water, or not at all in formula. Their names tell them
 * apart, as with CoCl2(oct) and CoCl2(tet); or they are too far apart in G to be one, as N2O and H2N2O2 are.
 */
static bool are_told_apart(const species *a, const species *b)
{
    const double water_G = -237180, far_apart = 40000; /* J/mol */
    if (!a->row.name || a->file != b->file)
        return false;
    composition named;
    double waters = supcrtne_composition_count(&a->composition, ELEMENT_O) -
                    supcrtne_composition_count(&b->composition, ELEMENT_O);
    return (!supcrtne_formula_read_plain(a->name, &named) && !supcrtne_formula_read_plain(b->name, &named)) ||
           fabs(a->G - b->G - waters * water_G) > far_apart;
}

/* Those of a later file come first. ranks[id] gets the rank of each species in use. */
static void rank_by_file(const database *db, int *ranks)
{
    const char *file = NULL;
    int rank = 0;
    for (size_t i = supcrtne_database_record_count(db); i-- > 0;) {
        const species *s = supcrtne_database_record(db, i);
        rank += s->file != file;
        file = s->file;
        if (s->id > 0 && supcrtne_database_species(db, (size_t)s->id - 1) == s)
            ranks[s->id] = rank;
    }
}

enum {
    MAX_ISOMERS = 100 /* compared with each solute, so that the time stays linear */
};

/* Two files may name one organic solute differently, as METHANE,AQ and CH4 do. With one carbon a formula has
 * no isomer, and isomers do not share both G and S. */
static bool is_renamed(const species *a, const species *b)
{
    const double same_G = 50, same_S = 0.5; /* J/mol and J/(mol K): the rounding of a table in kJ */
    return a->file != b->file && (supcrtne_composition_count(&a->composition, ELEMENT_C) == 1 ||
                                  (fabs(a->G - b->G) < same_G && fabs(a->S - b->S) < same_S));
}

static void leave_out_repeat(memory_pool *pool, export_entry *e, const export_entry *kept)
{
    export_leave_out(pool, e, "it is the same solute as %s, which would be counted twice",
                     kept->species->name);
}

/* Takes the list as screen_repeats leaves it, and sorts it by formula. */
static void screen_renamed(memory_pool *pool, keyed_entry *list, size_t n)
{
    for (keyed_entry *k = list; k < list + n; k++)
        k->key = supcrtne_pool_print(pool, "%s %g", k->entry->species->plain,
                                     k->entry->species->composition.charge);
    if (pool->failed)
        return;
    supcrtne_export_sort(list, n);
    for (size_t i = 1, first = 0; i < n; i++) {
        if (strcmp(list[i].key, list[first].key) != 0)
            first = i;
        export_entry *e = list[i].entry;
        for (size_t k = first; k < i && k < first + MAX_ISOMERS && !e->left_out; k++)
            if (e->role == ROLE_PLAIN && !list[k].entry->left_out &&
                is_renamed(e->species, list[k].entry->species))
                leave_out_repeat(pool, e, list[k].entry);
    }
}

/* Two records of one solute would count it twice in every speciation. A master species stays, or else the
 * record of the last file. */
static void screen_repeats(export_plan *plan)
{
    keyed_entry *list = supcrtne_pool_array(plan->pool, plan->n_entries, sizeof *list);
    int *ranks = supcrtne_pool_array(plan->pool, plan->n_entries, sizeof *ranks);
    if (!ranks)
        return;
    rank_by_file(plan->request->db, ranks);
    size_t n = 0;
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && (e->species->kind == SPECIES_AQUEOUS || e->species->kind == SPECIES_WATER))
            list[n++] = (keyed_entry){identity_of(plan->pool, e->species),
                                      e->role != ROLE_PLAIN ? 0 : ranks[e->species->id], e};
    if (plan->pool->failed)
        return;
    supcrtne_export_sort(list, n);
    for (size_t i = 1, first = 0; i < n; i++)
        if (strcmp(list[i].key, list[first].key) != 0)
            first = i;
        else if (!are_told_apart(list[i].entry->species, list[first].entry->species))
            leave_out_repeat(plan->pool, list[i].entry, list[first].entry);
    screen_renamed(plan->pool, list, n);
}

/* Any carbon compound but carbonates, cyanides, CO, CO2, CH4 and the element. */
static bool is_organic(const export_plan *plan, const export_entry *e)
{
    const composition *made_of = &e->species->composition;
    double C = supcrtne_composition_count(made_of, ELEMENT_C),
           H = supcrtne_composition_count(made_of, ELEMENT_H);
    if (C == 0 || e->role != ROLE_PLAIN)
        return false;
    bool redox = !isfinite(supcrtne_valence_read(plan, e->species, made_of, READ_EXACTLY).cost);
    bool carbonate = supcrtne_composition_count(made_of, ELEMENT_O) >= 3 * C &&
                     (!redox || strstr(e->species->name, "CO3"));
    bool simple = C == 1 && (H == 0 || (H == 4 && made_of->n == 2));
    return !carbonate && !simple && !strstr(e->species->name, "CN");
}

static void screen_composition(const export_plan *plan, export_entry *e)
{
    const composition *made_of = &e->species->composition;
    for (int i = 0; i < made_of->n; i++)
        if (!plan->basis[made_of->element[i]])
            export_leave_out(plan->pool, e, "the database has no solute that can be the basis species of %s",
                             supcrtne_element_symbol(made_of->element[i]));
    if (!e->left_out && plan->request->no_organics && is_organic(plan, e))
        export_leave_out(plan->pool, e, "it is organic");
}

/* ---- log K ---- */

/* values holds those of what is on the left; its G is overwritten with dG. */
static void make_curve(const export_plan *plan, const curve_maker *maker, export_entry *e,
                       const thermo_arrays *values, double S_left)
{
    size_t n = plan->path->n + 1;
    double dS = -S_left;
    for (size_t i = 0; i < n; i++)
        values->G[i] = -values->G[i];
    for (const export_term *term = e->terms; term < e->terms + e->n_terms; term++) {
        dS += term->coefficient * term->entry->S;
        for (size_t i = 0; i < n; i++)
            values->G[i] += term->coefficient * term->entry->G[i];
    }
    e->log_K = supcrtne_curve_make(maker, values->G, dS);
}

/* G and S of the electron are 0 at every temperature, as in LLNL's databases. */
static void make_electron(const export_plan *plan, const curve_maker *maker, const export_entry *oxygen,
                          export_entry *e, const thermo_arrays *values)
{
    if (!oxygen)
        return;
    *e = (export_entry){.n_terms = 3,
                        .terms = {{plan->basis[ELEMENT_O], -2}, {oxygen, 1}, {plan->basis[ELEMENT_H], 4}}};
    memset(values->G, 0, (plan->path->n + 1) * sizeof *values->G);
    make_curve(plan, maker, e, values, 0);
}

static void set_placeholder_energy(const export_path *path, export_entry *e)
{
    for (size_t i = 0; i <= path->n; i++)
        e->G[i] = -e->log_K.at_25 / log_K_of(1, path->states->T[i]);
    e->S = -e->G[path->n] / path->states->T[path->n];
    for (const export_term *term = e->terms; term < e->terms + e->n_terms; term++) {
        e->S += term->coefficient * term->entry->S;
        for (size_t i = 0; i <= path->n; i++)
            e->G[i] += term->coefficient * term->entry->G[i];
    }
}

/* G and S of the species that reactions are written in. */
static bool set_energies(export_plan *plan, const thermo_arrays *values)
{
    const export_path *path = plan->path;
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (e->role != ROLE_PLAIN || e == plan->oxygen_gas) {
            e->G = supcrtne_pool_array(plan->pool, path->n + 1, sizeof *e->G);
            if (!e->G)
                return false;
            supcrtne_species_thermo(e->species, path->model, path->states, values);
            memcpy(e->G, values->G, (path->n + 1) * sizeof *e->G);
            e->S = values->S[path->n];
        }
    for (export_placeholder *p = plan->placeholders; p; p = p->next) {
        p->entry.G = supcrtne_pool_array(plan->pool, path->n + 1, sizeof *p->entry.G);
        if (!p->entry.G)
            return false;
        set_placeholder_energy(path, &p->entry);
    }
    return true;
}

static void make_curves(export_plan *plan, const thermo_arrays *values)
{
    const export_path *path = plan->path;
    curve_maker maker;
    if (!set_energies(plan, values) ||
        !supcrtne_curve_maker_init(&maker, plan->pool, path, plan->request->target->curve))
        return;
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->role != ROLE_BASIS) {
            supcrtne_species_thermo(e->species, path->model, path->states, values);
            make_curve(plan, &maker, e, values, values->S[path->n]);
        }
    make_electron(plan, &maker, plan->oxygen_gas, &plan->electron_gas, values);
    make_electron(plan, &maker, plan->oxygen_solute, &plan->electron_solute, values);
}

/* ---- The whole ---- */

static bool check_elements(const export_plan *plan, failure *why)
{
    for (int element = 1; element < ELEMENT_END; element++)
        if (plan->request->elements[element] && !plan->basis[element])
            return fail_at(why, "--elements", 0,
                           "%s has no solute that can be the basis species of %s; leave that element out",
                           supcrtne_database_name(plan->request->db), supcrtne_element_symbol(element));
    return true;
}

/* values is room for one species along the path. */
static bool run_steps(export_plan *plan, const thermo_arrays *values, failure *why)
{
    const export_request *request = plan->request;
    plan->entries[0].species = supcrtne_species_water();
    for (size_t i = 1; i < plan->n_entries; i++) {
        plan->entries[i].species = supcrtne_database_species(request->db, i - 1);
        if (!check_water(plan, plan->entries[i].species, why))
            return false;
        use_real_steam(plan, &plan->entries[i]);
        screen_data(plan, &plan->entries[i], values);
        screen_elements(plan, &plan->entries[i]);
    }
    if (!find_required(plan, why) || !supcrtne_export_choose_masters(plan, why) || !check_elements(plan, why))
        return false;
    screen_repeats(plan);
    for (size_t i = 0; i < plan->n_entries; i++)
        screen_composition(plan, &plan->entries[i]);
    supcrtne_export_add_further_states(plan);
    supcrtne_export_make_reactions(plan);
    if (request->target->adjust)
        request->target->adjust(plan);
    supcrtne_export_spell(plan);
    make_curves(plan, values);
    return true;
}

bool supcrtne_export_plan_make(export_plan *plan, memory_pool *pool, const export_request *request,
                               const export_path *path, failure *why)
{
    size_t n = supcrtne_database_size(request->db) + 1;
    *plan = (export_plan){.request = request, .pool = pool, .path = path, .n_entries = n};
    plan->entries = supcrtne_pool_array(pool, n, sizeof *plan->entries);
    /* A placeholder is made for an entry that is no master species, so there are at most n in all. */
    plan->masters = supcrtne_pool_array(pool, n, sizeof(export_entry *));
    thermo_arrays values;
    if (pool->failed || !supcrtne_thermo_arrays_new(&values, path->n + 1))
        return fail_no_memory(why);
    bool done = run_steps(plan, &values, why);
    supcrtne_thermo_arrays_free(&values);
    return pool->failed ? fail_no_memory(why) : done;
}
