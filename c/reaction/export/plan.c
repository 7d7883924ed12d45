/* Which species go into an export, and their reactions and log K. */
#include "cli/system/allocate.h"
#include "reaction/export/dissociation.h"
#include "reaction/export/masters.h"
#include "reaction/export/steps.h"
#include "reaction/export/valence.h"
#include "reaction/species/formula.h"
#include "reaction/species/names.h"
#include "reaction/thermo/thermo.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void supcrtne_export_leave_out(export_entry *entry, const char *format, ...)
{
    char reason[NAME_MAX_BYTES];
    va_list values;
    va_start(values, format);
    sink out = supcrtne_sink_fixed(reason, sizeof reason);
    supcrtne_sink_print_list(&out, format, values);
    va_end(values);
    if (!entry->left_out)
        entry->left_out = copy_text(reason);
}

bool supcrtne_export_is_solute(const species *s, const char *formula)
{
    composition wanted;
    return s->kind == SPECIES_AQUEOUS && supcrtne_formula_read_plain(formula, &wanted) &&
           wanted.charge == s->composition.charge &&
           supcrtne_composition_same_elements(&wanted, &s->composition);
}

static int compare_keyed(const void *first, const void *second)
{
    const keyed_entry *a = first, *b = second;
    int order = strcmp(a->key, b->key);
    return order                ? order
           : a->rank != b->rank ? a->rank - b->rank
                                : (a->entry > b->entry) - (a->entry < b->entry);
}

void supcrtne_export_sort(keyed_entry *list, size_t n)
{
    qsort(list, n, sizeof *list, compare_keyed);
}

/* ---- Who is in ---- */

static void screen_data(const export_plan *plan, export_entry *e, const thermo_arrays *values)
{
    const species *s = e->species;
    const export_path *path = plan->path;
    if (s->unknown & UNKNOWN_G)
        supcrtne_export_leave_out(e, "its G is not known");
    else if (s->composition.n == 0)
        supcrtne_export_leave_out(e, "its formula, \"%s\", is damaged beyond a certain mend", s->elemental);
    else if (s->name[0] == '[' && strchr(s->name, ']') &&
             supcrtne_name_split(s->name).body == (size_t)(strchr(s->name, ']') - s->name) + 1 &&
             supcrtne_name_split(s->name).charge == 0)
        supcrtne_export_leave_out(e, "it is a group for estimating larger molecules, not a species");
    if (e->left_out)
        return;
    supcrtne_species_thermo(s, path->model, path->states, values);
    for (size_t i = 0; i < path->n && !e->left_out; i++)
        if (!(supcrtne_species_known(s, path->model, path->states, i) & HAS_G))
            supcrtne_export_leave_out(e, "its G is known at 25 C and 1 bar only: %s",
                                      s->suspect ? s->suspect : "it lacks data");
        else if (!(fabs(values->G[i]) < 1e12))
            supcrtne_export_leave_out(e, "its equations fail at %g C", supcrtne_export_path_t(path, i));
}

static void screen_elements(const export_request *request, export_entry *e)
{
    bool chosen[ELEMENT_END];
    memcpy(chosen, request->elements, sizeof chosen);
    chosen[request->target->required_element] = true;
    if (request->limited && !supcrtne_composition_is_within(&e->species->composition, chosen))
        supcrtne_export_leave_out(e, "it holds an element that was not asked for");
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
static char *identity_of(const species *s)
{
    const composition *made_of = &s->composition;
    char key[NAME_STEM_SIZE + FORMULA_SIZE] = "";
    if (supcrtne_composition_count(made_of, ELEMENT_C) > 0) {
        char stem[NAME_STEM_SIZE];
        supcrtne_name_stem(s->name + (((s->name[0] | ' ') == 'n' && s->name[1] == '-') ? 2 : 0), stem);
        size_t n = 0;
        for (const char *c = stem; *c; c++)
            if (*c != '(' && *c != ')')
                key[n++] = *c;
    }
    for (int element = ELEMENT_H + 1; element < ELEMENT_END; element++)
        if (element != ELEMENT_O && supcrtne_composition_count(made_of, element) != 0)
            supcrtne_append(key, sizeof key, " ", "%s%g", supcrtne_element_symbol(element),
                            supcrtne_composition_count(made_of, element));
    return format_text("%s %g %g", key,
                       supcrtne_composition_count(made_of, ELEMENT_H) -
                           2 * supcrtne_composition_count(made_of, ELEMENT_O),
                       made_of->charge);
}

/* Two records of one solute would count it twice in every speciation. A master species stays, or else the
 * record of the last file. */
static void screen_repeats(export_plan *plan)
{
    keyed_entry *list = allocate(plan->n_entries, sizeof *list);
    const char *base_file = supcrtne_database_record(plan->request->db, 0)->file;
    size_t n = 0;
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && (e->species->kind == SPECIES_AQUEOUS || e->species->kind == SPECIES_WATER))
            list[n++] = (keyed_entry){identity_of(e->species),
                                      e->role != ROLE_PLAIN           ? 0
                                      : e->species->file != base_file ? 1
                                                                      : 2,
                                      e};
    supcrtne_export_sort(list, n);
    for (size_t i = 1, first = 0; i < n; i++)
        if (strcmp(list[i].key, list[first].key) != 0)
            first = i;
        else
            supcrtne_export_leave_out(list[i].entry,
                                      "it is the same solute as %s, which would be counted twice",
                                      list[first].entry->species->name);
    for (size_t i = 0; i < n; i++)
        free(list[i].key);
    free(list);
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
            supcrtne_export_leave_out(e, "the database has no solute that can be the basis species of %s",
                                      supcrtne_element_symbol(made_of->element[i]));
    if (!e->left_out && plan->request->no_organics && is_organic(plan, e))
        supcrtne_export_leave_out(e, "it is organic");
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
    supcrtne_curve_make(maker, values->G, dS, e);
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
    e->G = allocate(path->n + 1, sizeof *e->G);
    for (size_t i = 0; i <= path->n; i++)
        e->G[i] = -e->log_K_25 / log_K_of(1, path->states->T[i]);
    e->S = -e->G[path->n] / path->states->T[path->n];
    for (const export_term *term = e->terms; term < e->terms + e->n_terms; term++) {
        e->S += term->coefficient * term->entry->S;
        for (size_t i = 0; i <= path->n; i++)
            e->G[i] += term->coefficient * term->entry->G[i];
    }
}

static void make_curves(export_plan *plan, const thermo_arrays *values)
{
    const export_path *path = plan->path;
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (e->role != ROLE_PLAIN || e == plan->oxygen_gas) {
            supcrtne_species_thermo(e->species, path->model, path->states, values);
            e->G = memcpy(allocate(path->n + 1, sizeof *e->G), values->G, (path->n + 1) * sizeof *e->G);
            e->S = values->S[path->n];
        }
    for (export_placeholder *p = plan->placeholders; p; p = p->next)
        set_placeholder_energy(path, &p->entry);
    curve_maker *maker = supcrtne_curve_maker_new(path, plan->request->target->curve);
    for (export_entry *e = plan->entries; e < plan->entries + plan->n_entries; e++)
        if (!e->left_out && e->role != ROLE_BASIS) {
            supcrtne_species_thermo(e->species, path->model, path->states, values);
            make_curve(plan, maker, e, values, values->S[path->n]);
        }
    make_electron(plan, maker, plan->oxygen_gas, &plan->electron_gas, values);
    make_electron(plan, maker, plan->oxygen_solute, &plan->electron_solute, values);
    supcrtne_curve_maker_free(maker);
}

static bool check_elements(const export_plan *plan, failure *why)
{
    for (int element = 1; element < ELEMENT_END; element++)
        if (plan->request->elements[element] && !plan->basis[element])
            return fail_at(why, "--elements", 0,
                           "%s has no solute that can be the basis species of %s; leave that element out",
                           supcrtne_database_name(plan->request->db), supcrtne_element_symbol(element));
    return true;
}

bool supcrtne_export_plan_make(export_plan *plan, const export_request *request, const export_path *path,
                               failure *why)
{
    size_t n = supcrtne_database_size(request->db) + 1;
    *plan = (export_plan){
        .request = request, .path = path, .entries = allocate(n, sizeof *plan->entries), .n_entries = n};
    thermo_arrays values;
    if (!supcrtne_thermo_arrays_new(&values, path->n + 1))
        return fail(why, "out of memory");
    plan->entries[0].species = supcrtne_species_water();
    for (size_t i = 1; i < n; i++) {
        plan->entries[i].species = supcrtne_database_species(request->db, i - 1);
        screen_data(plan, &plan->entries[i], &values);
        screen_elements(request, &plan->entries[i]);
    }
    bool done =
        find_required(plan, why) && supcrtne_export_choose_masters(plan, why) && check_elements(plan, why);
    if (done) {
        screen_repeats(plan);
        for (size_t i = 0; i < n; i++)
            screen_composition(plan, &plan->entries[i]);
        supcrtne_export_add_further_states(plan);
        supcrtne_export_make_reactions(plan);
        if (request->target->adjust)
            request->target->adjust(plan);
        supcrtne_export_spell(plan);
        make_curves(plan, &values);
    }
    supcrtne_thermo_arrays_free(&values);
    return done;
}

void supcrtne_export_plan_free(export_plan *plan)
{
    for (size_t i = 0; i < plan->n_entries; i++) {
        free(plan->entries[i].left_out);
        free(plan->entries[i].name);
        free(plan->entries[i].G);
    }
    for (export_placeholder *p = plan->placeholders, *next; p; p = next) {
        next = p->next;
        free(p->entry.name);
        free(p->entry.G);
        free(p);
    }
    free(plan->entries);
    free(plan->masters);
    *plan = (export_plan){0};
}
