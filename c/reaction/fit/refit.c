/* The job "refit": every solute's a1 to omega are fitted anew, so that it gives in the new water the G, V and
 * Cp that it gave in its own. */
#include "reaction/fit/edition.h"
#include "reaction/fit/refit_errors.h"
#include "reaction/fit/regression.h"
#include "reaction/thermo/hkf.h"
#include "text/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    REFIT_DECIMALS = 5
};
#define SIGMA_V 0.001                         /* cm3/mol */
#define SIGMA_CP (0.001 * JOULES_PER_CALORIE) /* J/(mol K) */

#define NOT_SAFE "a refit does not make supercritical work safe"

typedef struct {
    const char *copied; /* why a solute is not refitted; NULL if it is, and for other species */
    bool wanted;
    double worst[N_ZONES];
} solute_outcome;

typedef struct {
    const study_job *job;
    int t_max, old_eos;
    edition edition;
    solute_outcome *outcomes; /* by species, as edition.changed is */
    refit_errors errors;
} database_refit;

static bool read_settings(database_refit *r)
{
    const study_job *job = r->job;
    const char *region = job->given->setting[INPUT_REGION], *eos = job->given->setting[INPUT_OLD_EOS];
    r->t_max = !region || strcmp(region, "350") == 0 ? 350 : strcmp(region, "600") == 0 ? 600 : 0;
    if (!r->t_max)
        return fail_setting(job->why, INPUT_REGION, "unknown value \"%.60s\"; choose 350 or 600", region);
    h2o95_options old = job->model->water;
    if (eos && h2o95_options_set(&old, "eos", eos) != H2O95_OK)
        return fail_setting(job->why, INPUT_OLD_EOS, "unknown value \"%.60s\"; name one such as iaps84", eos);
    r->old_eos = old.eos;
    return true;
}

/* In a whole file the solutes that are copied fall under its label too. */
static bool choose_solutes(database_refit *r)
{
    const study_job *job = r->job;
    bool whole;
    if (!supcrtne_edition_can_hold_all(job->db, &whole, job->why))
        return false;
    for (size_t i = 0; i < r->edition.n; i++) {
        const species *s = supcrtne_database_species(job->db, i);
        solute_outcome *outcome = &r->outcomes[i];
        if (s->kind != SPECIES_AQUEOUS || (s->special != SPECIAL_NONE && !whole))
            continue;
        outcome->copied = s->unknown ? "it has unknown or filler values" : supcrtne_species_beyond_supcrt(s);
        if (!outcome->copied && !supcrtne_edition_can_hold(s, job->why)) {
            if (job->why->status == FAILURE_NO_MEMORY)
                return false;
            outcome->copied = "SUPCRT's layout cannot hold its texts";
        }
        outcome->wanted = !outcome->copied;
        if (!whole && outcome->copied)
            continue;
        r->edition.changed[i] = *s;
        r->edition.changed[i].fitted_with = r->edition.label;
        if (!whole)
            r->edition.changed[i].family = supcrtne_database_family(job->db);
    }
    return true;
}

/* ---- The solutes of one old water ---- */

typedef struct {
    thermo_model old_model;
    refit_grid *held, *judged;
    regression_row rows[GRID_MOST_STATES + 2];
    double constants[GRID_MOST_STATES + 2];
    regression *solver;
} transfer;

static bool prepare_transfer(const database_refit *r, int dielectric, transfer *t)
{
    const thermo_model *model = r->job->model;
    failure *why = r->job->why;
    h2o95_options old = model->water;
    old.variants = old.eos == r->old_eos ? old.variants : 0;
    old.eos = r->old_eos;
    old.dielectric = dielectric;
    if (!supcrtne_thermo_model_init(&t->old_model, &old, model->minerals))
        return fail_setting(why, INPUT_OLD_EOS, "%s cannot serve as the solvent",
                            h2o95_option_name("eos", old.eos));
    if (!(t->held = supcrtne_refit_grid_to_hold(&t->old_model, model, r->t_max)) ||
        !(t->judged = supcrtne_refit_grid_to_judge(&t->old_model, model)))
        return fail_no_memory(why);
    size_t n = t->held->n;
    if (n == 0 || t->held->states[0].t != 25 || t->held->states[0].P != REFERENCE_P)
        return fail(why, "a refit needs both waters at 25 C and 1 bar; choose another equation of state");
    for (size_t i = 0; i < n; i++) {
        double sigma = supcrtne_refit_sigma(&t->held->states[i]) * G_per_log_K(t->held->new_set->T[i]);
        t->rows[i] = (regression_row){i, PROPERTY_G, 1 / sigma};
    }
    t->rows[n] = (regression_row){0, PROPERTY_V, 1 / SIGMA_V};
    t->rows[n + 1] = (regression_row){0, PROPERTY_CP, 1 / SIGMA_CP};
    t->solver = supcrtne_regression_new(
        &(regression_plan){model, t->held->new_set, t->rows, n + 2, PARAMETERS_OF_HKF, false});
    return t->solver || fail_no_memory(why);
}

static bool transfer_solute(database_refit *r, transfer *t, size_t index)
{
    const study_job *job = r->job;
    const species *s = supcrtne_database_species(job->db, index);
    species *moved = &r->edition.changed[index];
    supcrtne_hkf_thermo(s, &t->old_model, t->held->old_set, &t->held->old_values);
    for (size_t i = 0; i < t->held->n + 2; i++)
        t->constants[i] =
            -t->rows[i].weight * thermo_array_of(&t->held->old_values, t->rows[i].property)[t->rows[i].state];
    bool same_water = s->fitted_with == moved->fitted_with && r->old_eos == job->model->water.eos;
    if (!same_water && s->special == SPECIAL_NONE) {
        if (supcrtne_regression_solve(t->solver, t->constants, moved, job->why))
            supcrtne_parameters_round(moved, moved->family, REFIT_DECIMALS);
        else
            r->outcomes[index].copied = "no omega fits it in the new water";
    }
    double *worst = r->outcomes[index].worst;
    supcrtne_hkf_thermo(s, &t->old_model, t->judged->old_set, &t->judged->old_values);
    return (supcrtne_refit_errors_add(&r->errors, BEFORE_REFIT, s, job->model, t->judged, worst) &&
            supcrtne_refit_errors_add(&r->errors, AFTER_REFIT, moved, job->model, t->judged, worst)) ||
           fail_no_memory(job->why);
}

static bool transfer_from(database_refit *r, int dielectric)
{
    transfer *t = supcrtne_allocate(1, sizeof *t);
    if (!t)
        return fail_no_memory(r->job->why);
    bool done = true;
    size_t count = 0;
    for (size_t i = 0; done && i < r->edition.n; i++)
        if (r->outcomes[i].wanted && supcrtne_database_species(r->job->db, i)->fitted_with == dielectric)
            done = (count++ > 0 || prepare_transfer(r, dielectric, t)) && transfer_solute(r, t, i);
    const char *name = h2o95_option_name("dielectric", dielectric);
    if (count > 0)
        supcrtne_sink_print(&r->edition.comments, "Solutes from eos %s and %s: %zu.\n",
                            h2o95_option_name("eos", r->old_eos), name, count);
    if (count > 0 && dielectric == r->edition.label && r->old_eos == r->job->model->water.eos)
        supcrtne_results_warn(
            r->job->out, "solutes that were fitted with %s already, and stay as they are: %zu", name, count);
    supcrtne_regression_free(t->solver);
    supcrtne_refit_grid_free(t->held);
    supcrtne_refit_grid_free(t->judged);
    free(t);
    return done;
}

/* ---- The results ---- */

static void write_solutes(const database_refit *r)
{
    results *out = r->job->out;
    supcrtne_results_table(out, "solutes", "species,worst_to_350C,worst_to_600C,worst_above_600C");
    for (size_t i = 0; i < r->edition.n; i++) {
        const double *worst = r->outcomes[i].worst;
        if (!r->outcomes[i].wanted)
            continue;
        supcrtne_results_text(out, r->edition.changed[i].name);
        supcrtne_results_number(out, fmax(fmax(worst[0], worst[1]), worst[2]));
        supcrtne_results_number(out, worst[3]);
        supcrtne_results_number(out, worst[4]);
    }
}

static void write_copied(database_refit *r)
{
    results *out = r->job->out;
    size_t count = 0;
    supcrtne_results_table(out, "copied", "species,reason");
    for (size_t i = 0; i < r->edition.n; i++) {
        if (!r->outcomes[i].copied)
            continue;
        const char *name = supcrtne_database_species(r->job->db, i)->name;
        supcrtne_results_text(out, name);
        supcrtne_results_text(out, r->outcomes[i].copied);
        count++;
        if (r->edition.changed[i].name)
            supcrtne_edition_comment(&r->edition.comments, "Copied, and not refitted: ", name);
    }
    if (count > 0)
        supcrtne_results_warn(out, "solutes that are not refitted, as the report lists: %zu", count);
}

static bool refit_all(database_refit *r)
{
    const study_job *job = r->job;
    supcrtne_edition_begin(job, "Refitted", &r->edition);
    supcrtne_sink_print(&r->edition.comments, "Region %d: to %d C and 5000 bar. Beware: " NOT_SAFE ".\n",
                        r->t_max, r->t_max);
    for (int dielectric = 0; dielectric < N_DIELECTRICS; dielectric++)
        if (!transfer_from(r, dielectric))
            return false;
    if (r->errors.of[0][AFTER_REFIT].n == 0)
        return fail_at(job->why, supcrtne_database_name(job->db), 0,
                       "it holds no solute that can be refitted");
    supcrtne_refit_errors_write(&r->errors, job->out);
    write_copied(r);
    write_solutes(r);
    supcrtne_results_warn(job->out,
                          NOT_SAFE
                          ": from 350 to 600 C a solute is still off by up to %.2f in log K. There, use "
                          "the old database with the dielectric model that it was fitted with",
                          r->errors.of[3][AFTER_REFIT].worst);
    return supcrtne_edition_write(job, &r->edition);
}

bool supcrtne_job_refit(const study_job *job)
{
    size_t n = supcrtne_database_size(job->db);
    database_refit r = {.job = job,
                        .edition = {.n = n, .whole = true, .label = job->model->water.dielectric}};
    bool done = read_settings(&r) &&
                (((r.edition.changed = supcrtne_allocate(n, sizeof *r.edition.changed)) &&
                  (r.outcomes = supcrtne_allocate(n, sizeof *r.outcomes))) ||
                 fail_no_memory(job->why)) &&
                choose_solutes(&r) && refit_all(&r);
    free(r.edition.changed);
    free(r.edition.comments.bytes);
    free(r.outcomes);
    supcrtne_refit_errors_clear(&r.errors);
    return done;
}
