/* Reading the key values, the defining reactions and the basis. */
#include "reaction/fit/revision.h"

#include "reaction/calc/balance.h"
#include "reaction/calc/equation.h"
#include "reaction/fit/edition.h"
#include "reaction/fit/measurements.h"
#include "reaction/fit/sheet.h"
#include "reaction/species/electron.h"
#include "text/memory.h"

#include <stdlib.h>
#include <string.h>

#define CAL JOULES_PER_CALORIE
#define LARGEST_VALUE 1e9
#define G_AND_S (1U << ENERGY_G | 1U << ENERGY_S)

enum {
    COLUMN_SPECIES = N_ENERGIES
};
static const sheet_heading headings[] = {{"species", COLUMN_SPECIES, 1, 0}, {"G_J/mol", ENERGY_G, 1, 0},
                                         {"G_kJ/mol", ENERGY_G, 1000, 0},   {"G_cal/mol", ENERGY_G, CAL, 0},
                                         {"H_J/mol", ENERGY_H, 1, 0},       {"H_kJ/mol", ENERGY_H, 1000, 0},
                                         {"H_cal/mol", ENERGY_H, CAL, 0},   {"S_J/mol/K", ENERGY_S, 1, 0},
                                         {"S_cal/mol/K", ENERGY_S, CAL, 0}, {0}};
static const sheet_form form = {headings, 1U << COLUMN_SPECIES, "species,G_J/mol,H_J/mol,S_J/mol/K"};

typedef struct {
    const study_job *job;
    species_revision *all;
} reader;

/* Why no record decides a species' values; NULL if one does. */
static const char *why_fixed(const species *s)
{
    if (s->kind == SPECIES_WATER || s->special == SPECIAL_STEAM)
        return "it comes from the model of water, and moves with the scale codata";
    if (species_is_electron(s) || (s->special != SPECIAL_NONE && s->kind == SPECIES_AQUEOUS))
        return "it has its values by convention";
    return s->unknown & UNKNOWN_G ? "its G is not known" : NULL;
}

/* The electron has no record to take its change from. */
static bool check_no_electron(const reaction *r, failure *why)
{
    for (size_t k = 0; k < r->n_terms; k++)
        if (species_is_electron(r->terms[k].species))
            return fail(why, "e- has no record of its own; use hydrogen gas and H+ in its place");
    return true;
}

static bool check_free(const reader *in, const species *s, failure *why)
{
    if (why_fixed(s))
        return fail(why, "%s cannot be revised: %s", s->name, why_fixed(s));
    const species_revision *known = &in->all[s->id];
    if (known->file)
        return fail(why, "%s already has %s, at %s:%zu; keep one", s->name,
                    known->is_key ? "new values" : "a defining reaction", known->file, known->line);
    return supcrtne_edition_can_hold(s, why);
}

static bool take_values(void *context, const sheet *row, failure *why)
{
    const reader *in = context;
    const char *name = supcrtne_sheet_text(row, COLUMN_SPECIES);
    if (!*name)
        return fail(why, "the species is missing; write it in every row");
    const species *s = supcrtne_database_match(in->job->db, name, ANY_KIND);
    if (!s) {
        char words[1024];
        supcrtne_database_explain_miss(in->job->db, name, ANY_KIND, words, sizeof words);
        return fail_as(why, SUPCRTNE_NO_SUCH_SPECIES, NULL, 0, "%s", words);
    }
    species_revision key = {.is_key = true, .file = row->file->name, .line = row->line};
    bool all_zero = true;
    for (int k = 0; k < N_ENERGIES; k++) {
        if (!supcrtne_sheet_number(row, k, &key.value[k], why))
            return false;
        if (fabs(key.value[k]) > LARGEST_VALUE)
            return fail(why, "%s is too large", row->heading[k]->heading);
        key.fixed |= (unsigned)!isnan(key.value[k]) << k;
        all_zero &= !(fabs(key.value[k]) > 0);
    }
    if (!key.fixed)
        return fail(why, "%s has no new value", s->name);
    /* Tables of key values list H+ with its zeros. */
    if (s->special == SPECIAL_PROTON && all_zero)
        return true;
    if (!check_free(in, s, why))
        return false;
    if ((s->unknown & (UNKNOWN_H | UNKNOWN_FILLER) && key.fixed >> ENERGY_H & 1) ||
        (s->unknown & (UNKNOWN_S | UNKNOWN_FILLER) && key.fixed >> ENERGY_S & 1))
        return fail(why, "the record of %s lacks H or S, so their change is not known; give only its G",
                    s->name);
    in->all[s->id] = key;
    return true;
}

/* A title such as "G" or "H, S" names what came from the reaction. Any other leaves it at G and S. */
static unsigned energies_named(const char *title)
{
    unsigned named = 0;
    for (; *title; title++) {
        const char *letter = strchr("GHS", *title);
        if (letter && !strchr(", ", title[1]))
            return G_AND_S;
        if (!letter && !strchr(", ", *title))
            return G_AND_S;
        named |= !letter ? 0 : 1U << (*title == 'G' ? ENERGY_G : *title == 'H' ? ENERGY_H : ENERGY_S);
    }
    return named && named != (1U << N_ENERGIES) - 1 ? named : G_AND_S;
}

/* Moves the reaction to its first species. */
static bool take_reaction(const reader *in, const char *file, reaction *r, failure *why)
{
    const species *s = r->terms[0].species;
    char words[512];
    if (why_fixed(s))
        return fail(why, "%s cannot follow: %s; write the species that follows first", s->name, why_fixed(s));
    if (!check_free(in, s, why) || !check_no_electron(r, why))
        return false;
    if (r->n_terms < 2 || supcrtne_net_coefficient(r, s) == 0)
        return fail(why, "this does not define %s; write a reaction that makes or uses it", s->name);
    balance_verdict verdict = supcrtne_balance_check(r, words, sizeof words);
    if (verdict == BALANCE_UNBALANCED)
        return fail_as(why, SUPCRTNE_UNBALANCED, NULL, 0, "%s", words);
    if (verdict == BALANCE_UNKNOWN)
        supcrtne_results_warn(in->job->out, "%s:%ld: %s", file, r->line, words);
    in->all[s->id] = (species_revision){
        .fixed = energies_named(r->title), .defining = *r, .file = file, .line = (size_t)r->line};
    *r = (reaction){0};
    return true;
}

static bool read_reactions(const reader *in, const text_file *file, failure *why)
{
    reaction_list list = {0};
    bool done = supcrtne_equation_parse_lines(file, in->job->db, &list, why);
    for (size_t i = 0; done && i < list.n; i++)
        done = take_reaction(in, file->name, &list.items[i], why) ||
               (why->status != FAILURE_NO_MEMORY &&
                fail_again(why, file->name, (size_t)list.items[i].line, "%s", why->cause));
    supcrtne_reaction_list_free(&list);
    return done;
}

/* False only if memory runs out. */
static bool form_from_basis(const reader *in, const species *s, const species *const *basis, size_t n,
                            failure *why)
{
    species_revision *revision = &in->all[s->id];
    reaction lone = {0}, formation = {0};
    failure refusal = {0};
    revision->stays = why_fixed(s);
    if (!revision->stays && !supcrtne_edition_can_hold(s, &refusal))
        revision->stays = "a file in SUPCRT's layout cannot hold it";
    if (revision->stays)
        return refusal.status != FAILURE_NO_MEMORY || fail_no_memory(why);
    bool done = supcrtne_reaction_add_term(&lone, s, 1) && supcrtne_reaction_set_title(&lone, s->name);
    if (done && supcrtne_balance(&lone, in->job->db, basis, n, &formation, &refusal) &&
        fabs(supcrtne_net_coefficient(&formation, s)) > 1e-9) {
        *revision = (species_revision){.fixed = G_AND_S, .defining = formation};
    } else {
        revision->stays = "the basis does not form it";
        supcrtne_reaction_clear(&formation);
    }
    supcrtne_reaction_clear(&lone);
    return (done && refusal.status != FAILURE_NO_MEMORY) || fail_no_memory(why);
}

static bool follow_basis(const reader *in, const reaction *named, failure *why)
{
    const database *db = in->job->db;
    const species **basis = supcrtne_allocate(named->n_terms, sizeof(const species *));
    if (!basis)
        return fail_no_memory(why);
    for (size_t k = 0; k < named->n_terms; k++)
        basis[k] = named->terms[k].species;
    bool done = true;
    for (size_t i = 0; done && i < supcrtne_database_size(db); i++) {
        const species *s = supcrtne_database_species(db, i);
        bool in_basis = supcrtne_net_coefficient(named, s) != 0;
        if (in->all[s->id].is_key && !in_basis)
            supcrtne_results_warn(in->job->out, "%s is not in the basis, so its own log K changes", s->name);
        if (in_basis)
            in->all[s->id].stays = "it is in the basis";
        else if (!in->all[s->id].file)
            done = form_from_basis(in, s, basis, named->n_terms, why);
    }
    free(basis);
    supcrtne_results_warn(in->job->out,
                          "a species that follows the basis keeps every log K: that changes its "
                          "reference values, and corrects nothing");
    return done;
}

static bool read_basis(const reader *in, failure *why)
{
    const char *names = in->job->given->setting[INPUT_BASIS];
    reaction named = {0};
    bool done =
        !names || (((supcrtne_equation_parse_names(names, in->job->db, &named, why) &&
                     check_no_electron(&named, why)) ||
                    (why->status != FAILURE_NO_MEMORY && fail_setting(why, INPUT_BASIS, "%s", why->cause))) &&
                   follow_basis(in, &named, why));
    supcrtne_reaction_clear(&named);
    return done;
}

species_revision *supcrtne_revisions_read(const study_job *job)
{
    reader in = {job, supcrtne_allocate(supcrtne_database_size(job->db) + 1, sizeof *in.all)};
    bool done = in.all || fail_no_memory(job->why);
    for (size_t k = 0; done && k < job->given->n_files; k++) {
        const study_file *file = &job->given->files[k];
        done = file->role == INPUT_VALUES
                   ? supcrtne_sheet_read(&file->text, &form, take_values, &in, job->out, job->why)
                   : read_reactions(&in, &file->text, job->why);
    }
    if (done && read_basis(&in, job->why))
        return in.all;
    supcrtne_revisions_free(in.all, job->db);
    return NULL;
}

void supcrtne_revisions_free(species_revision *all, const database *db)
{
    for (size_t id = 0; all && id <= supcrtne_database_size(db); id++)
        supcrtne_reaction_clear(&all[id].defining);
    free(all);
}
