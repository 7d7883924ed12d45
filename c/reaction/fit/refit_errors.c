/* Every error is kept, for exact percentiles. */
#include "reaction/fit/refit_errors.h"

#include "reaction/thermo/hkf.h"
#include "text/memory.h"

#include <stdlib.h>

bool supcrtne_refit_errors_add(refit_errors *all, int when, const species *s, const thermo_model *new_model,
                               const refit_grid *grid, double worst[N_ZONES])
{
    for (int zone = 0; zone < N_ZONES; zone++) {
        error_sample *sample = &all->of[zone][when];
        worst[zone] = NAN;
        if (!array_grow(&sample->errors, &sample->capacity, sample->n + grid->n))
            return false;
    }
    supcrtne_hkf_thermo(s, new_model, grid->new_set, &grid->new_values);
    for (size_t i = 0; i < grid->n; i++) {
        int zone = supcrtne_refit_zone(&grid->states[i]);
        error_sample *sample = &all->of[zone][when];
        double error = fabs(log_K_of(grid->new_values.G[i] - grid->old_values.G[i], grid->new_set->T[i]));
        error = isnan(error) ? INFINITY : error;
        sample->errors[sample->n++] = error;
        worst[zone] = worst[zone] > error ? worst[zone] : error;
        if (error > sample->worst) {
            sample->worst = error;
            sample->worst_name = s->name;
        }
    }
    return true;
}

/* Hoare's selection: afterwards none before x[k] is greater than it, and none after it is less. */
static void select_rank(double *x, ptrdiff_t n, ptrdiff_t k)
{
    for (ptrdiff_t low = 0, high = n - 1; low < high;) {
        double pivot = x[k];
        ptrdiff_t i = low, j = high;
        while (i <= j) {
            while (x[i] < pivot)
                i++;
            while (pivot < x[j])
                j--;
            if (i <= j) {
                double swapped = x[i];
                x[i++] = x[j];
                x[j--] = swapped;
            }
        }
        low = j < k ? i : low;
        high = k < i ? j : high;
    }
}

/* Interpolated between the two nearest ranks. */
static double percentile(error_sample *sample, double fraction)
{
    if (sample->n == 0)
        return NAN;
    double rank = fraction * (double)(sample->n - 1), *x = sample->errors, next = INFINITY;
    size_t k = (size_t)rank;
    select_rank(x, (ptrdiff_t)sample->n, (ptrdiff_t)k);
    for (size_t i = k + 1; i < sample->n; i++)
        next = x[i] < next ? x[i] : next;
    return isfinite(next) ? x[k] + (rank - (double)k) * (next - x[k]) : x[k];
}

void supcrtne_refit_errors_write(refit_errors *all, results *out)
{
    supcrtne_results_table(out, "errors",
                           "states,median_before,p95_before,worst_before,median,p95,worst,worst_solute");
    for (int zone = 0; zone < N_ZONES; zone++) {
        error_sample *samples = all->of[zone];
        supcrtne_results_text(out, supcrtne_refit_zone_name(zone));
        for (int when = BEFORE_REFIT; when <= AFTER_REFIT; when++) {
            supcrtne_results_number(out, percentile(&samples[when], 0.5));
            supcrtne_results_number(out, percentile(&samples[when], 0.95));
            supcrtne_results_number(out, samples[when].n ? samples[when].worst : NAN);
        }
        supcrtne_results_text(out, samples[AFTER_REFIT].worst_name ? samples[AFTER_REFIT].worst_name : "");
    }
}

void supcrtne_refit_errors_clear(refit_errors *all)
{
    for (int zone = 0; zone < N_ZONES; zone++)
        for (int when = BEFORE_REFIT; when <= AFTER_REFIT; when++)
            free(all->of[zone][when].errors);
    *all = (refit_errors){0};
}
