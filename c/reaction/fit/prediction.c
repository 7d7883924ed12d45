/* Neighbouring rows of one reaction are computed together. */
#include "reaction/fit/prediction.h"

#include "reaction/calc/notes.h"
#include "reaction/calc/rows.h"
#include "text/memory.h"
#include "text/number.h"

#include <stdlib.h>
#include <string.h>

enum {
    CHUNK = 128
};

bool supcrtne_predictor_of(const study_job *job, const measurement_set *data, predictor *made)
{
    const char *text = job->given->setting[INPUT_LEAST_DENSITY];
    *made = (predictor){job->model, &data->reactions, SOLUTE_LEAST_RHO, NULL};
    return !text ||
           (supcrtne_number_parse(text, &made->least_rho) && made->least_rho >= SOLUTE_LEAST_RHO &&
            made->least_rho <= 2) ||
           fail_setting(job->why, INPUT_LEAST_DENSITY, "\"%.60s\" is not a number from %g to 2, in g/cm3",
                        text, SOLUTE_LEAST_RHO);
}

typedef struct {
    const predictor *p;
    state_set *set;
    row_arrays rows;
} workspace;

static bool has_solute(const reaction *r)
{
    for (size_t k = 0; k < r->n_terms; k++)
        if (r->terms[k].species->kind == SPECIES_AQUEOUS)
            return true;
    return false;
}

/* Whether the row is left out, with the reason in note unless the table's own note gives it. */
static bool is_left_out(const workspace *w, const row_rules *rules, const reaction_row *row, int property,
                        char note[NOTE_SIZE])
{
    const reaction *r = rules->reaction;
    if (w->p->fitted && supcrtne_net_coefficient(r, w->p->fitted) == 0)
        return supcrtne_print(note, NOTE_SIZE, "the reaction does not hold %s", w->p->fitted->name) > 0;
    if (row->status != H2O95_OK || row->limit == SOLUTE_T_OR_P)
        return true;
    if (has_solute(r) && row->at[VARIABLE_RHO] < w->p->least_rho)
        return supcrtne_print(note, NOTE_SIZE, "water is thinner than %g g/cm3", w->p->least_rho) > 0;
    for (size_t k = 0; k < r->n_terms; k++)
        if (!(supcrtne_species_recorded(r->terms[k].species, row->T_K, row->at[VARIABLE_P]) &
              property_bit(property)))
            return supcrtne_print(note, NOTE_SIZE, "%s lacks the values for it", r->terms[k].species->name) >
                   0;
    /* To a fit, a row near the critical point is as good as any. */
    return !w->p->fitted && !(row->known & property_bit(property));
}

static void note_row(const row_rules *rules, const reaction_row *row, int property, char note[NOTE_SIZE])
{
    const conditions by_T_and_P = supcrtne_conditions_of(LAYOUT_PAIRS, VARIABLE_T, VARIABLE_P);
    supcrtne_note_row(row, rules, &by_T_and_P, note);
    if (!supcrtne_reaction_is_sum(rules->reaction))
        supcrtne_note_reaction(rules->reaction, rules->model->minerals, note);
    if (property == PROPERTY_LOG_K)
        supcrtne_note_fitted_water(row, rules, NOTE_DIELECTRIC_FLAG, note);
}

static bool predict_row(const workspace *w, const row_rules *rules, size_t i, int property, prediction *out)
{
    reaction_row row;
    supcrtne_row_fill(&row, rules, w->set, &w->rows, i);
    double value = property == PROPERTY_V    ? w->rows.sum.V[i]
                   : property == PROPERTY_CP ? w->rows.sum.Cp[i]
                                             : w->rows.log_K[i];
    char note[NOTE_SIZE] = "";
    bool left_out = is_left_out(w, rules, &row, property, note) || !isfinite(value);
    if (!*note)
        note_row(rules, &row, property, note);
    *out = (prediction){left_out ? NAN : value, w->set->P[i], w->set->rho[i], NULL};
    if (!left_out && !*note)
        return true;
    bool withheld = !(row.known & property_bit(property));
    out->note = supcrtne_print_new("%s%s",
                                   left_out   ? "left out: "
                                   : withheld ? "used, though a table says: "
                                              : "",
                                   *note ? note : "the equations have no value");
    return out->note;
}

/* At most CHUNK rows of one reaction. */
static bool predict_run(workspace *w, const measurement *rows, size_t n, prediction *out)
{
    const reaction *r = &w->p->reactions->items[rows->reaction];
    const row_rules rules = supcrtne_row_rules_of(r, w->p->model, false);
    state_request requests[CHUNK];
    for (size_t i = 0; i < n; i++)
        requests[i] = supcrtne_measurement_state(&rows[i]);
    w->set = supcrtne_state_set_new(n, rules.needs | NEEDS_WATER);
    bool done = w->set && supcrtne_state_set_fill(w->set, w->p->model, requests, n);
    if (done)
        supcrtne_rows_compute(&w->rows, &rules, w->set, false, NULL, 0);
    for (size_t i = 0; done && i < n; i++)
        done = predict_row(w, &rules, i, rows[i].property, &out[i]);
    supcrtne_state_set_free(w->set);
    return done;
}

prediction *supcrtne_predict(const predictor *p, const measurement *rows, size_t n)
{
    workspace w = {.p = p};
    prediction *all = supcrtne_allocate(n, sizeof *all);
    void *memory = malloc(ARRAYS_BYTES(ROW_ARRAYS, CHUNK));
    bool done = all && memory;
    if (done)
        w.rows = supcrtne_rows_in(memory, CHUNK);
    for (size_t start = 0, end = 0; done && start < n; start = end) {
        while (end < n && end - start < CHUNK && rows[end].reaction == rows[start].reaction)
            end++;
        done = predict_run(&w, rows + start, end - start, all + start);
    }
    free(memory);
    if (done)
        return all;
    supcrtne_predictions_free(all, n);
    return NULL;
}

void supcrtne_predictions_free(prediction *all, size_t n)
{
    for (size_t i = 0; all && i < n; i++)
        free(all[i].note);
    free(all);
}

static bool warn_of_records(const study_job *job, const reaction_list *reactions)
{
    bool *seen = supcrtne_allocate(supcrtne_database_size(job->db) + 1, sizeof *seen);
    if (!seen)
        return fail_no_memory(job->why);
    for (size_t i = 0; i < reactions->n; i++)
        for (size_t k = 0; k < reactions->items[i].n_terms; k++) {
            const species *s = reactions->items[i].terms[k].species;
            if (s->id > 0 && (size_t)s->id <= supcrtne_database_size(job->db) && !seen[s->id]) {
                seen[s->id] = true;
                supcrtne_warn_of_record(&job->out->warnings, s);
            }
        }
    free(seen);
    return true;
}

bool supcrtne_predictions_check(const study_job *job, const measurement_set *data, const prediction *all)
{
    size_t n_left_out = 0, first = 0;
    for (size_t i = 0; i < data->n; i++)
        if (isnan(all[i].model) && n_left_out++ == 0)
            first = i;
    const measurement *row = &data->rows[first];
    if (n_left_out == data->n)
        return fail_at(job->why, row->file, row->line, "no row can be used; this one is %s", all[first].note);
    if (n_left_out > 0)
        supcrtne_results_warn(job->out, "%zu of %zu rows are not used; the residuals list them. %s:%zu is %s",
                              n_left_out, data->n, row->file, row->line, all[first].note);
    return warn_of_records(job, &data->reactions);
}
