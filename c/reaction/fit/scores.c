/* The job "score", and the tables that it shares with "fit". A residual is the model less the measurement. */
#include "reaction/fit/scores.h"

#include "reaction/fit/curves.h"
#include "text/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    N_REGIONS = 4,
    ALL_REGIONS = N_REGIONS
};
static const char *const region_names[] = {"to 300", "300-374", "374-600", "above 600", "all"};

static int region_of(double t)
{
    return (t > 300) + (t > 374) + (t > 600);
}

static bool same_quantity(const measurement *a, const measurement *b)
{
    return a->reaction == b->reaction && a->property == b->property;
}

static int by_source(const void *first, const void *second)
{
    const measurement *a = *(const measurement *const *)first, *b = *(const measurement *const *)second;
    if (!same_quantity(a, b))
        return a->reaction != b->reaction ? (a->reaction < b->reaction ? -1 : 1) : a->property - b->property;
    int order = strcmp(a->source, b->source);
    return order ? order : (a > b) - (a < b);
}

static void write_moments(const scoring *s, const prediction *of, const measurement *const *rows, size_t n,
                          int region, results *out)
{
    double count = 0, sum = 0, squares = 0;
    for (size_t i = 0; i < n; i++)
        if (region == ALL_REGIONS || region == region_of(rows[i]->t)) {
            double residual = of[rows[i] - s->data->rows].model - rows[i]->value;
            count++;
            sum += residual;
            squares += residual * residual;
        }
    supcrtne_results_number(out, sqrt(squares / count));
    supcrtne_results_number(out, sum / count);
}

/* A row for each region that has data, and one for all of them if there are several. */
static void write_source(const scoring *s, const char *source, const measurement *const *rows, size_t n,
                         results *out)
{
    size_t count[N_REGIONS + 1] = {[ALL_REGIONS] = n};
    for (size_t i = 0; i < n; i++)
        count[region_of(rows[i]->t)]++;
    for (int region = 0; region <= ALL_REGIONS; region++) {
        if (count[region] == 0)
            continue;
        supcrtne_results_text(out, s->data->reactions.items[rows[0]->reaction].title);
        supcrtne_results_text(out, supcrtne_measured_property_name(rows[0]->property));
        supcrtne_results_text(out, source);
        supcrtne_results_text(out, region_names[region]);
        supcrtne_results_number(out, (double)count[region]);
        if (s->before)
            write_moments(s, s->before, rows, n, region, out);
        write_moments(s, s->now, rows, n, region, out);
        if (count[region] == n)
            return;
    }
}

static void write_scores(const scoring *s, const measurement **used, size_t n, results *out)
{
    supcrtne_results_table(out, "scores",
                           s->before ? "reaction,property,source,region,n,rms_before,bias_before,rms,bias"
                                     : "reaction,property,source,region,n,rms,bias");
    qsort(used, n, sizeof(const measurement *), by_source);
    for (size_t quantity = 0, start = 0, end = 0; start < n; start = end) {
        while (end < n && same_quantity(used[start], used[end]) &&
               strcmp(used[start]->source, used[end]->source) == 0)
            end++;
        write_source(s, used[start]->source, used + start, end - start, out);
        if (end < n && same_quantity(used[start], used[end]))
            continue;
        if (start > quantity)
            write_source(s, "all", used + quantity, end - quantity, out);
        quantity = end;
    }
}

static void write_residuals(const scoring *s, const int *curve_of, results *out)
{
#define HEADINGS "file,line,reaction,property,source,T_C,P_bar,rho_g/cm3,value,uncertainty,"
    supcrtne_results_table(out, "residuals",
                           s->before ? HEADINGS "model_before,model,model_error,residual,sigmas,curve,note"
                                     : HEADINGS "model,residual,sigmas,curve,note");
#undef HEADINGS
    for (size_t i = 0; i < s->data->n; i++) {
        const measurement *m = &s->data->rows[i];
        const prediction *p = &s->now[i];
        supcrtne_results_text(out, m->file);
        supcrtne_results_number(out, (double)m->line);
        supcrtne_results_text(out, s->data->reactions.items[m->reaction].title);
        supcrtne_results_text(out, supcrtne_measured_property_name(m->property));
        supcrtne_results_text(out, m->source);
        const double given[] = {m->t, p->P, p->rho, m->value, m->sigma};
        for (size_t k = 0; k < sizeof given / sizeof *given; k++)
            supcrtne_results_number(out, given[k]);
        if (s->before)
            supcrtne_results_number(out, s->before[i].model);
        supcrtne_results_number(out, p->model);
        if (s->before)
            supcrtne_results_number(out, s->errors[i]);
        supcrtne_results_number(out, p->model - m->value);
        supcrtne_results_number(out, (p->model - m->value) / m->sigma);
        supcrtne_results_number(out, curve_of[i] ? (double)curve_of[i] : NAN);
        supcrtne_results_text(out, p->note ? p->note : "");
    }
}

bool supcrtne_scores_write(const scoring *s, results *out)
{
    const measurement **used = supcrtne_allocate(s->data->n, sizeof(const measurement *));
    int *curve_of = supcrtne_allocate(s->data->n, sizeof *curve_of);
    bool done = used && curve_of;
    if (done) {
        size_t n = 0;
        for (size_t i = 0; i < s->data->n; i++)
            if (!isnan(s->now[i].model))
                used[n++] = &s->data->rows[i];
        write_scores(s, used, n, out);
        curve_list curves = supcrtne_curves_find(s->data->rows, used, n, curve_of);
        write_residuals(s, curve_of, out);
        done = supcrtne_curves_write(&curves, s->predictor, out);
    }
    free(used);
    free(curve_of);
    return done;
}

bool supcrtne_job_score(const study_job *job)
{
    if (job->given->n_files == 0)
        return fail_setting(job->why, INPUT_DATA, "give a file of measurements");
    measurement_set data = {0};
    predictor p;
    prediction *now = NULL;
    bool done =
        supcrtne_predictor_of(job, &data, &p) && supcrtne_measurements_read(job, &data) &&
        ((now = supcrtne_predict(&p, data.rows, data.n)) || fail_no_memory(job->why)) &&
        supcrtne_predictions_check(job, &data, now) &&
        (supcrtne_scores_write(&(scoring){&p, &data, now, NULL, NULL}, job->out) || fail_no_memory(job->why));
    supcrtne_predictions_free(now, data.n);
    supcrtne_measurements_clear(&data);
    return done;
}
