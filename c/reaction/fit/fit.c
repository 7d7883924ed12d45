/* The job "fit": the parameters of one solute, from measurements of log K, V and Cp. */
#include "reaction/fit/edition.h"
#include "reaction/fit/new_solute.h"
#include "reaction/fit/regression.h"
#include "reaction/fit/scores.h"
#include "reaction/thermo/hkf.h"
#include "text/ascii.h"
#include "text/memory.h"

#include <stdlib.h>

typedef struct {
    const study_job *job;
    const species *record;
    species start, fitted;
    measurement_set data;
    predictor predictor;
    prediction *before, *after;
    double *errors;
    regression_plan plan;
    regression_quality quality;
} solute_fit;

static bool read_settings(solute_fit *f)
{
    const study_job *job = f->job;
    const char *free = job->given->setting[INPUT_FREE],
               *correlations = job->given->setting[INPUT_CORRELATIONS];
    f->plan = (regression_plan){.model = job->model, .free = PARAMETERS_OF_HKF};
    if (free && !supcrtne_parameters_read(free, &f->plan.free, job->why))
        return fail_setting(job->why, INPUT_FREE, "%s", job->why->cause);
    f->plan.with_correlations = correlations && ascii_compare(correlations, "yes") == 0;
    if (correlations && !f->plan.with_correlations && ascii_compare(correlations, "no") != 0)
        return fail_setting(job->why, INPUT_CORRELATIONS, "give yes or no");
    return supcrtne_predictor_of(job, &f->data, &f->predictor);
}

static bool find_solute(solute_fit *f)
{
    const study_job *job = f->job;
    const char *name = job->given->setting[INPUT_SOLUTE];
    const species *s = supcrtne_database_match(job->db, name, KIND_BIT(SPECIES_AQUEOUS));
    s = s ? s : supcrtne_database_match(job->db, name, ANY_KIND);
    if (!s) {
        char words[1024];
        supcrtne_database_explain_miss(job->db, name, KIND_BIT(SPECIES_AQUEOUS), words, sizeof words);
        return fail_as(job->why, SUPCRTNE_NO_SUCH_SPECIES, NULL, 0,
                       "%s (a new solute needs its formula, G, S, V and Cp)", words);
    }
    if (s->kind != SPECIES_AQUEOUS)
        return fail(job->why, "%s is not a solute; only aqueous species can be fitted", s->name);
    if (s->special != SPECIAL_NONE)
        return fail(job->why, "%s has its properties by convention, and is never fitted", s->name);
    if (!supcrtne_edition_can_hold(s, job->why))
        return false;
    f->record = s;
    f->start = *s;
    if ((f->plan.free & PARAMETERS_OF_VOLUME) == PARAMETERS_OF_VOLUME)
        f->start.unknown &= ~(unsigned)UNKNOWN_HKF_VOLUME;
    f->fitted = f->start;
    f->fitted.fitted_with = job->model->water.dielectric;
    return !(f->start.unknown & ~(unsigned)UNKNOWN_H) ||
           fail(job->why, "the record of %s lacks values; start it anew, from its formula, G, S, V and Cp",
                s->name);
}

/* ---- The regression ---- */

typedef struct {
    size_t *measured; /* the measurement of each row */
    state_request *requests;
    regression_row *rows;
    double *constants;
    state_set *set;
    thermo_arrays values;
} fit_rows;

static bool make_rows(solute_fit *f, fit_rows *r)
{
    size_t room = f->data.n, n = 0;
    if (!(r->measured = supcrtne_allocate(room, sizeof *r->measured)) ||
        !(r->requests = supcrtne_allocate(room, sizeof *r->requests)) ||
        !(r->rows = supcrtne_allocate(room, sizeof *r->rows)) ||
        !(r->constants = supcrtne_allocate(room, sizeof *r->constants)) ||
        !(r->set = supcrtne_state_set_new(room, NEEDS_SOLVENT)) ||
        !supcrtne_thermo_arrays_new(&r->values, room))
        return false;
    for (size_t i = 0; i < room; i++)
        if (!isnan(f->before[i].model)) {
            r->measured[n] = i;
            r->requests[n++] = supcrtne_measurement_state(&f->data.rows[i]);
        }
    if (!supcrtne_state_set_fill(r->set, f->job->model, r->requests, n))
        return false;
    supcrtne_hkf_thermo(&f->start, f->job->model, r->set, &r->values);
    for (size_t k = 0; k < n; k++) {
        const measurement *m = &f->data.rows[r->measured[k]];
        double weight = supcrtne_net_coefficient(&f->data.reactions.items[m->reaction], &f->start) / m->sigma;
        bool is_log_K = m->property == PROPERTY_LOG_K;
        r->rows[k] = (regression_row){k, is_log_K ? PROPERTY_G : m->property,
                                      is_log_K ? log_K_of(weight, r->set->T[k]) : weight};
        r->constants[k] = (f->before[r->measured[k]].model - m->value) / m->sigma -
                          r->rows[k].weight * thermo_array_of(&r->values, m->property)[k];
    }
    f->plan.set = r->set;
    f->plan.rows = r->rows;
    f->plan.n_rows = n;
    return true;
}

static bool regress(solute_fit *f)
{
    failure *why = f->job->why;
    fit_rows r = {0};
    regression *solver = NULL;
    bool done = ((make_rows(f, &r) && (f->errors = supcrtne_allocate(f->data.n, sizeof *f->errors)) &&
                  (solver = supcrtne_regression_new(&f->plan))) ||
                 fail_no_memory(why)) &&
                supcrtne_regression_solve(solver, r.constants, &f->fitted, why) &&
                supcrtne_regression_quality(solver, r.constants, &f->fitted, &f->quality, why);
    for (size_t i = 0; done && i < f->data.n; i++)
        f->errors[i] = NAN;
    for (size_t k = 0; done && k < f->plan.n_rows; k++)
        f->errors[r.measured[k]] =
            f->data.rows[r.measured[k]].sigma * supcrtne_regression_error(solver, &f->quality, k);
    supcrtne_regression_free(solver);
    free(r.measured);
    free(r.requests);
    free(r.rows);
    free(r.constants);
    supcrtne_state_set_free(r.set);
    supcrtne_thermo_arrays_free(&r.values);
    return done;
}

/* The record as its file will hold it. What is not free keeps its digits. */
static void finish_record(solute_fit *f)
{
    species *s = &f->fitted;
    if (!(s->unknown & UNKNOWN_H))
        s->H += (s->G - f->start.G) + REFERENCE_T * (s->S - f->start.S);
    supcrtne_energies_round(s, s->family);
    supcrtne_parameters_round(s, s->family, FITTED_DECIMALS);
    for (int k = 0; k < N_PARAMETERS; k++)
        if (!(f->plan.free >> k & 1))
            *supcrtne_parameter(s, k) = *supcrtne_parameter(&f->start, k);
    if (s->G == f->start.G && s->S == f->start.S)
        s->H = f->start.H;
    s->reference = "fit";
    s->date = "";
}

/* ---- The results ---- */

static double standard_error(const solute_fit *f, int parameter)
{
    return sqrt(f->quality.covariance[parameter][parameter]);
}

/* In the scale factors of the record's file, as papers print them. */
static void write_parameters(solute_fit *f)
{
    static const char *const per[N_PARAMETERS] = {"/mol",   "/(mol K)", "/(mol bar)", "/mol", " K/(mol bar)",
                                                  " K/mol", "/(mol K)", " K/mol",     "/mol"};
    results *out = f->job->out;
    double energy = supcrtne_record_native_energy(f->start.family);
    supcrtne_results_table(out, "parameters", "parameter,before,value,error,unit");
    for (int k = 0; k < N_PARAMETERS; k++) {
        record_field field = supcrtne_parameter_field(f->start.family, k);
        double unit = supcrtne_record_unit(&field, energy);
        char words[64] = "";
        if (field.scale != 1)
            supcrtne_print(words, sizeof words, "%g", field.scale);
        supcrtne_append(words, sizeof words, " ", "%s%s", energy == 1 ? "J" : "cal", per[k]);
        supcrtne_results_text(out, field.label);
        supcrtne_results_number(out, supcrtne_species_as_written(*supcrtne_parameter(&f->start, k), unit));
        supcrtne_results_number(out, supcrtne_species_as_written(*supcrtne_parameter(&f->fitted, k), unit));
        supcrtne_results_number(out, standard_error(f, k) > 0 ? standard_error(f, k) / unit : NAN);
        supcrtne_results_text(out, words);
    }
}

static void write_quality(const solute_fit *f)
{
    results *out = f->job->out;
    supcrtne_results_table(out, "statistics", "rows,degrees_of_freedom,chi2,condition");
    supcrtne_results_number(out, (double)f->plan.n_rows);
    supcrtne_results_number(out, (double)f->quality.degrees_of_freedom);
    supcrtne_results_number(out, f->quality.chi_squared);
    supcrtne_results_number(out, f->quality.condition);
    char headings[2 * PARAMETER_LIST_SIZE] = "parameter";
    int free[N_PARAMETERS], n = 0;
    for (int k = 0; k < N_PARAMETERS; k++)
        if (f->plan.free >> k & 1) {
            free[n++] = k;
            supcrtne_append(headings, sizeof headings, ",", "%s",
                            supcrtne_parameter_field(f->start.family, k).label);
        }
    supcrtne_results_table(out, "correlation", headings);
    for (int i = 0; i < n; i++) {
        supcrtne_results_text(out, supcrtne_parameter_field(f->start.family, free[i]).label);
        for (int j = 0; j < n; j++)
            supcrtne_results_number(out, i == j
                                             ? 1
                                             : f->quality.covariance[free[i]][free[j]] /
                                                   (standard_error(f, free[i]) * standard_error(f, free[j])));
    }
}

/* The standard error of a sum of parameters. */
static double error_of_sum(const solute_fit *f, const double factor[N_PARAMETERS])
{
    double variance = 0;
    for (int i = 0; i < N_PARAMETERS; i++)
        for (int j = 0; j < N_PARAMETERS; j++)
            variance += factor[i] * factor[j] * f->quality.covariance[i][j];
    return sqrt(fmax(variance, 0));
}

/* Parameters that only just pass as determined can fit hot data and give nonsense in cold water, where their
 * terms are largest. The limits are about the whole V and Cp of a simple solute. The Born term is left out,
 * since it is small at 25 C. Returns false, and no words, if all is well. */
static bool describe_looseness(const solute_fit *f, char *words, size_t size)
{
    const double loose_V = 10, loose_Cp = 100; /* cm3/mol and J/(mol K) */
    const double by_P = 1 / (HKF_PSI + REFERENCE_P), by_T = 1 / (REFERENCE_T - HKF_THETA), to_cm3 = 10;
    const double of_V[N_PARAMETERS] = {
        [PARAMETER_A1] = 1, [PARAMETER_A2] = by_P, [PARAMETER_A3] = by_T, [PARAMETER_A4] = by_P * by_T};
    const double of_Cp[N_PARAMETERS] = {[PARAMETER_C1] = 1, [PARAMETER_C2] = by_T * by_T};
    double V = to_cm3 * error_of_sum(f, of_V), Cp = error_of_sum(f, of_Cp);
    char errors[80] = "";
    if (V > loose_V)
        supcrtne_append(errors, sizeof errors, " and ", "%.3g cm3/mol in V", V);
    if (Cp > loose_Cp)
        supcrtne_append(errors, sizeof errors, " and ", "%.3g J/mol/K in Cp", Cp);
    if (*errors)
        supcrtne_print(words, size, "the data leave a standard error of %s at 25 C", errors);
    return *errors;
}

static void warn_of_limits(const solute_fit *f)
{
    results *out = f->job->out;
    int dielectric = f->fitted.fitted_with;
    const species *stranger = NULL;
    for (size_t i = 0; i < f->data.reactions.n; i++)
        for (size_t k = 0; k < f->data.reactions.items[i].n_terms; k++) {
            const species *s = f->data.reactions.items[i].terms[k].species;
            if (hkf_applies(s) && s->special == SPECIAL_NONE && s->fitted_with != dielectric)
                stranger = s;
        }
    if (stranger)
        supcrtne_results_warn(out, "%s was fitted with %s, not %s, and %s takes up the difference",
                              stranger->name, h2o95_option_name("dielectric", stranger->fitted_with),
                              h2o95_option_name("dielectric", dielectric), f->fitted.name);
    char loose[160];
    if (describe_looseness(f, loose, sizeof loose))
        supcrtne_results_warn(out,
                              "%s, so the record of %s is unsound in cold water; free fewer parameters, or "
                              "add the correlations or rows of V and Cp",
                              loose, f->fitted.name);
    if (f->quality.degrees_of_freedom == 0)
        supcrtne_results_warn(out, "there are as many parameters as rows, so nothing tests the fit");
    supcrtne_results_warn(
        out, "the standard errors leave out those of the other species and of the HKF form itself, "
             "and mean little if the rows come from a smooth correlation. Outside the range of the "
             "data the record may be worse than before");
}

static void describe_fit(const solute_fit *f, sink *comments)
{
    double t[2] = {INFINITY, -INFINITY}, P[2] = {INFINITY, -INFINITY};
    for (size_t i = 0; i < f->data.n; i++)
        if (!isnan(f->before[i].model)) {
            t[0] = fmin(t[0], f->data.rows[i].t);
            t[1] = fmax(t[1], f->data.rows[i].t);
            P[0] = fmin(P[0], f->before[i].P);
            P[1] = fmax(P[1], f->before[i].P);
        }
    char free[PARAMETER_LIST_SIZE];
    supcrtne_parameters_write(f->plan.free, free);
    supcrtne_sink_print(comments, "Free: %s%s. Chi-squared %.6g with %zu degrees of freedom.\n", free,
                        f->plan.with_correlations ? ", with the correlations" : "", f->quality.chi_squared,
                        f->quality.degrees_of_freedom);
    supcrtne_sink_print(comments, "Data: %zu rows, from %g to %g C and from %.4g to %.5g bar.\n",
                        f->plan.n_rows, t[0], t[1], P[0], P[1]);
    char loose[160];
    if (describe_looseness(f, loose, sizeof loose))
        supcrtne_sink_print(comments, "Beware: %s.\n", loose);
    for (size_t k = 0; k < f->job->given->n_files; k++)
        supcrtne_edition_comment(comments, "Data from ", f->job->given->files[k].text.name);
}

/* origin is the job as it was given, without any estimate. */
static bool write_record(solute_fit *f, const study_job *origin)
{
    edition e = {.changed = &f->fitted, .n = 1, .label = f->fitted.fitted_with};
    supcrtne_edition_begin(origin, f->data.n ? "Fitted" : "Estimated", &e);
    supcrtne_sink_text(&e.comments, "Lay this file over that database.\n");
    if (f->data.n)
        describe_fit(f, &e.comments);
    bool done = supcrtne_edition_write(origin, &e);
    free(e.comments.bytes);
    return done;
}

static bool predict(solute_fit *f, const species *old, const species *record, prediction **all)
{
    supcrtne_measurements_replace(&f->data, old, record);
    f->predictor.fitted = record;
    *all = supcrtne_predict(&f->predictor, f->data.rows, f->data.n);
    return *all || fail_no_memory(f->job->why);
}

static bool fit_to_data(solute_fit *f)
{
    const study_job *job = f->job;
    if (!supcrtne_measurements_read(job, &f->data) || !predict(f, f->record, &f->start, &f->before) ||
        !supcrtne_predictions_check(job, &f->data, f->before) || !regress(f))
        return false;
    finish_record(f);
    if (!predict(f, &f->start, &f->fitted, &f->after))
        return false;
    write_parameters(f);
    write_quality(f);
    warn_of_limits(f);
    return supcrtne_scores_write(&(scoring){&f->predictor, &f->data, f->after, f->before, f->errors},
                                 job->out) ||
           fail_no_memory(job->why);
}

bool supcrtne_job_fit(const study_job *job)
{
    bool is_new = supcrtne_new_solute_is_asked(job->given);
    if (!job->given->setting[INPUT_SOLUTE])
        return fail_setting(job->why, INPUT_SOLUTE, "name the solute to fit");
    if (job->given->n_files == 0 && !is_new)
        return fail_setting(job->why, INPUT_DATA, "give a file of measurements");
    database *with_estimate = is_new ? supcrtne_new_solute_lay_over(job) : NULL;
    if (is_new && !with_estimate)
        return false;
    study_job inner = *job;
    inner.db = is_new ? with_estimate : job->db;
    solute_fit f = {.job = &inner};
    bool done = read_settings(&f) && find_solute(&f) && (job->given->n_files == 0 || fit_to_data(&f)) &&
                write_record(&f, job);
    if (done && job->given->n_files == 0) {
        write_parameters(&f);
        supcrtne_results_warn(job->out,
                              "the parameters are estimates from correlations, and no data test them");
    }
    supcrtne_predictions_free(f.before, f.data.n);
    supcrtne_predictions_free(f.after, f.data.n);
    free(f.errors);
    supcrtne_measurements_clear(&f.data);
    supcrtne_database_free(with_estimate);
    return done;
}
