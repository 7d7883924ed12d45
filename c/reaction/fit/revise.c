/* The job "revise". For X among G, H and S, a dependent species d moves by
 *
 *     dX(d) = -sum nu_j dX(j)/nu_d
 *
 * over the other species j of its reaction. G is linear in the record's G and S, so if both follow, log K is
 * kept at every T and P. */
#include "reaction/fit/edition.h"
#include "reaction/fit/measurements.h"
#include "reaction/fit/parameters.h"
#include "reaction/fit/revision.h"
#include "text/memory.h"

#include <stdlib.h>

#define NOTABLE_MISFIT 200.0 /* J/mol, between new values of G, H and S; their rounding stays below it */
#define UNLIKELY_MOVE 1e5    /* J/mol, or 17 in log K: more than a new measurement changes a key value */

typedef struct {
    double change[N_ENERGIES];
    size_t next_term; /* of its reaction, in the walk */
    int waiting;      /* the id of the species that waits for this one; 0 for none */
    bool entered, settled;
} movement;

typedef struct {
    const study_job *job;
    species_revision *asked; /* by id */
    movement *moves;         /* likewise */
    edition edition;
} database_revision;

static const species *species_with_id(const database *db, size_t id)
{
    return id ? supcrtne_database_species(db, id - 1) : supcrtne_species_water();
}

static bool has_moved(const movement *m)
{
    return m->change[ENERGY_G] != 0 || m->change[ENERGY_H] != 0 || m->change[ENERGY_S] != 0;
}

/* Fills in the changes that are not fixed, by dG = dH - T dS. Where that leaves a choice, S stays, or else G.
 */
static void complete_change(unsigned fixed, double change[N_ENERGIES])
{
    double *G = &change[ENERGY_G], *H = &change[ENERGY_H], *S = &change[ENERGY_S];
    bool has_G = fixed >> ENERGY_G & 1, has_H = fixed >> ENERGY_H & 1, has_S = fixed >> ENERGY_S & 1;
    if (!has_S)
        *S = has_G && has_H ? (*H - *G) / REFERENCE_T : 0;
    if (!has_G)
        *G = has_H ? *H - REFERENCE_T * *S : 0;
    if (!has_H)
        *H = *G + REFERENCE_T * *S;
}

/* Rounds the new values, and keeps the change that was really made. What a record does not know stays so. */
static void apply_change(database_revision *r, const species *s)
{
    double *change = r->moves[s->id].change;
    species moved = *s;
    double *const value[N_ENERGIES] = {&moved.G, &moved.H, &moved.S};
    const double old[N_ENERGIES] = {s->G, s->H, s->S};
    const unsigned unknown[N_ENERGIES] = {UNKNOWN_G, UNKNOWN_H | UNKNOWN_FILLER, UNKNOWN_S | UNKNOWN_FILLER};
    for (int k = 0; k < N_ENERGIES; k++)
        *value[k] += change[k];
    supcrtne_energies_round(&moved, s->family);
    for (int k = 0; k < N_ENERGIES; k++) {
        if (fabs(change[k]) < 1e-7 || (s->unknown & unknown[k]))
            *value[k] = old[k];
        change[k] = *value[k] - old[k];
    }
    if (has_moved(&r->moves[s->id]))
        r->edition.changed[s->id - 1] = moved;
}

static void move_key(database_revision *r, const species *s)
{
    const species_revision *key = &r->asked[s->id];
    double *change = r->moves[s->id].change;
    const double old[N_ENERGIES] = {s->G, s->H, s->S};
    for (int k = 0; k < N_ENERGIES; k++)
        change[k] = key->fixed >> k & 1 ? key->value[k] - old[k] : 0;
    /* An entropy that is not given is not inferred from the rounding of G and H. */
    bool has_G_and_H = (key->fixed >> ENERGY_G & 1) && (key->fixed >> ENERGY_H & 1);
    if (!has_G_and_H)
        complete_change(key->fixed, change);
    double misfit = change[ENERGY_G] - change[ENERGY_H] + REFERENCE_T * change[ENERGY_S];
    if (fabs(misfit) > NOTABLE_MISFIT)
        supcrtne_results_warn(r->job->out, "%s:%zu: G of %s moves by %.0f J/mol more than its H and S imply",
                              key->file, key->line, s->name, misfit);
    double most = fmax(fabs(change[ENERGY_G]), fabs(change[ENERGY_H]));
    if (most > UNLIKELY_MOVE && !(s->unknown & (UNKNOWN_G | UNKNOWN_H | UNKNOWN_FILLER)))
        supcrtne_results_warn(r->job->out,
                              "%s:%zu: %s moves by %.0f kJ/mol; check the sign, and the unit in the heading",
                              key->file, key->line, s->name, most / 1000);
    apply_change(r, s);
}

static void move_dependent(database_revision *r, const species *s)
{
    const reaction *defining = &r->asked[s->id].defining;
    double *change = r->moves[s->id].change, own = supcrtne_net_coefficient(defining, s);
    for (const reaction_term *term = defining->terms; term < defining->terms + defining->n_terms; term++)
        for (int k = 0; k < N_ENERGIES && term->species != s; k++)
            change[k] -= term->coefficient * r->moves[term->species->id].change[k] / own;
    complete_change(r->asked[s->id].fixed, change);
    apply_change(r, s);
}

/* Water and steam move by what the scale in use adds to SUPCRT's, which is the same at every state. */
static bool move_water(database_revision *r)
{
    const study_job *job = r->job;
    h2o95_options water = job->model->ambient;
    const int properties[N_ENERGIES] = {H2O95_G_APP, H2O95_H_APP, H2O95_S_APP};
    const double T = REFERENCE_T, P = REFERENCE_P / 10;
    double values[2][N_ENERGIES];
    for (int k = 0; k < 2; k++, water.scale = H2O95_SCALE_SUPCRT)
        h2o95_batch_tp(&water, 1, &T, &P, N_ENERGIES, properties, values[k], NULL);
    for (size_t id = 0; id <= r->edition.n; id++) {
        const species *s = species_with_id(job->db, id);
        for (int k = 0; k < N_ENERGIES && (s->kind == SPECIES_WATER || s->special == SPECIAL_STEAM); k++)
            r->moves[id].change[k] = (values[0][k] - values[1][k]) * (k == ENERGY_S ? 1 : 1000);
    }
    if (isnan(values[0][ENERGY_G]))
        return fail(job->why, "this equation of state has no water at 25 C and 1 bar; choose another");
    if (has_moved(&r->moves[0])) {
        const char *scale = h2o95_option_name("scale", job->model->water.scale);
        supcrtne_results_warn(job->out, "water has moved too: use the new database with the scale %s", scale);
        supcrtne_sink_print(&r->edition.comments, "Use it with the scale %s.\n", scale);
    }
    return true;
}

static bool fail_cycle(const database_revision *r, int last, int first)
{
    const database *db = r->job->db;
    char names[1024] = "";
    for (int id = last; id != first; id = r->moves[id].waiting)
        supcrtne_append(names, sizeof names, ", ", "%s", species_with_id(db, (size_t)id)->name);
    return fail_at(r->job->why, r->asked[last].file, r->asked[last].line,
                   "the reactions form a cycle: %s and %s depend on each other; define one of them otherwise",
                   names, species_with_id(db, (size_t)first)->name);
}

/* Settles a species after all that it depends on. The chain of waiting species stands in for a stack. */
static bool settle(database_revision *r, int id)
{
    while (id && !r->moves[id].settled) {
        movement *m = &r->moves[id];
        const reaction *defining = &r->asked[id].defining;
        const species *s = species_with_id(r->job->db, (size_t)id);
        m->entered = true;
        if (m->next_term < defining->n_terms) {
            int other = defining->terms[m->next_term++].species->id;
            if (other == 0 || other == id || r->moves[other].settled)
                continue;
            if (r->moves[other].entered)
                return fail_cycle(r, id, other);
            r->moves[other].waiting = id;
            id = other;
            continue;
        }
        if (r->asked[id].is_key)
            move_key(r, s);
        else if (defining->n_terms > 0)
            move_dependent(r, s);
        m->settled = true;
        id = m->waiting;
    }
    return true;
}

/* ---- The results ---- */

static bool write_moved(database_revision *r)
{
    results *out = r->job->out;
    supcrtne_results_table(out, "moved", "species,dG_J/mol,dH_J/mol,dS_J/mol/K,follows");
    for (size_t id = 0; id <= r->edition.n; id++) {
        const species_revision *asked = &r->asked[id];
        const char *name = species_with_id(r->job->db, id)->name;
        if (!has_moved(&r->moves[id]))
            continue;
        char *equation = asked->defining.n_terms ? supcrtne_reaction_equation(&asked->defining) : NULL;
        if (asked->defining.n_terms && !equation)
            return fail_no_memory(r->job->why);
        supcrtne_results_text(out, name);
        for (int k = 0; k < N_ENERGIES; k++)
            supcrtne_results_number(out, r->moves[id].change[k]);
        supcrtne_results_text(out, equation ? equation : asked->is_key ? "new values" : "the scale");
        free(equation);
        if (asked->is_key)
            supcrtne_edition_comment(&r->edition.comments, "New values: ", name);
    }
    return true;
}

/* H and O count only for a key species that has nothing else, or nearly every species would be listed. */
static void mark_elements(const composition *made_of, bool changed[ELEMENT_END])
{
    const bool none[ELEMENT_END] = {false};
    bool only_H_and_O = supcrtne_composition_is_within(made_of, none);
    for (int k = 0; k < made_of->n; k++)
        changed[made_of->element[k]] |=
            only_H_and_O || (made_of->element[k] != ELEMENT_H && made_of->element[k] != ELEMENT_O);
}

static void write_unmoved(const database_revision *r)
{
    results *out = r->job->out;
    bool changed[ELEMENT_END] = {false};
    for (size_t id = 0; id <= r->edition.n; id++)
        if (has_moved(&r->moves[id]) && r->asked[id].defining.n_terms == 0)
            mark_elements(&species_with_id(r->job->db, id)->composition, changed);
    size_t count = 0;
    supcrtne_results_table(out, "unmoved", "species,elements,reason");
    for (size_t id = 1; id <= r->edition.n; id++) {
        const species *s = species_with_id(r->job->db, id);
        const species_revision *asked = &r->asked[id];
        char elements[4 * COMPOSITION_CAPACITY + 1] = "";
        for (int k = 0; k < s->composition.n; k++)
            if (changed[s->composition.element[k]])
                supcrtne_append(elements, sizeof elements, " ", "%s",
                                supcrtne_element_symbol(s->composition.element[k]));
        if (!*elements || has_moved(&r->moves[id]) || s->special == SPECIAL_PROTON)
            continue;
        supcrtne_results_text(out, s->name);
        supcrtne_results_text(out, elements);
        supcrtne_results_text(out, asked->is_key             ? "its new values are its old ones"
                                   : asked->defining.n_terms ? "its reaction does not move it"
                                   : asked->stays            ? asked->stays
                                                             : "it has no defining reaction");
        count++;
    }
    if (count > 0)
        supcrtne_results_warn(
            out,
            "species that hold a changed element and did not move: %zu. Their reactions with "
            "the species that did have a new log K",
            count);
}

static bool revise_all(database_revision *r)
{
    supcrtne_edition_begin(r->job, "Revised", &r->edition);
    if (!move_water(r))
        return false;
    for (size_t id = 1; id <= r->edition.n; id++)
        if (!settle(r, (int)id))
            return false;
    if (!write_moved(r))
        return false;
    write_unmoved(r);
    return supcrtne_edition_write(r->job, &r->edition);
}

bool supcrtne_job_revise(const study_job *job)
{
    bool has_values = job->model->water.scale != H2O95_SCALE_SUPCRT;
    for (size_t k = 0; k < job->given->n_files; k++)
        has_values |= job->given->files[k].role == INPUT_VALUES;
    if (!has_values)
        return fail_setting(job->why, INPUT_VALUES,
                            "give a file of new values, or the scale codata for water");
    size_t n = supcrtne_database_size(job->db);
    database_revision r = {.job = job,
                           .edition = {.n = n, .whole = true, .label = supcrtne_database_label(job->db)}};
    bool done = (r.asked = supcrtne_revisions_read(job)) &&
                (((r.moves = supcrtne_allocate(n + 1, sizeof *r.moves)) &&
                  (r.edition.changed = supcrtne_allocate(n, sizeof *r.edition.changed))) ||
                 fail_no_memory(job->why)) &&
                revise_all(&r);
    supcrtne_revisions_free(r.asked, job->db);
    free(r.moves);
    free(r.edition.changed);
    free(r.edition.comments.bytes);
    return done;
}
