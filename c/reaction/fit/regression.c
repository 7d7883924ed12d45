/* Variable projection: the linear parameters are projected out, and omega is the zero of the slope of what is
 * left. Gauss-Newton would not do, since the column of omega is nearly a sum of the others. */
#include "reaction/fit/regression.h"

#include "reaction/fit/correlations.h"
#include "reaction/fit/svd.h"
#include "reaction/thermo/hkf.h"
#include "text/memory.h"

#include <stdlib.h>
#include <string.h>

#define OMEGA_STEP (5000 * JOULES_PER_CALORIE)
#define OMEGA_LIMIT (2e6 * JOULES_PER_CALORIE)
#define OMEGA_BIT (1U << PARAMETER_OMEGA)
enum {
    BISECTIONS = 32
};

struct regression {
    regression_plan plan;
    size_t n; /* the plan's rows, and then the correlations */
    correlation correlations[N_CORRELATIONS];
    double *column[N_PARAMETERS]; /* L, and db/d omega at the last omega */
    double *fixed;                /* the part of the residuals that no free parameter moves */
    double *residual;
    svd linear, whole;  /* the free columns without omega's, and with it */
    unsigned dependent; /* parameters that the first leaves open */
    thermo_arrays values;
    double storage[];
};

static void weigh(const regression *r, double *to)
{
    const regression_row *rows = r->plan.rows;
    for (size_t i = 0; i < r->plan.n_rows; i++)
        to[i] = rows[i].weight * thermo_array_of(&r->values, rows[i].property)[rows[i].state];
}

/* Returns the parameters among these that the rows leave open. */
static unsigned decompose(const regression *r, unsigned parameters, svd *d)
{
    int parameter_of[N_PARAMETERS];
    d->n_rows = r->n;
    d->n_columns = 0;
    for (int k = 0; k < N_PARAMETERS; k++)
        if (parameters >> k & 1) {
            memcpy(d->U + (size_t)d->n_columns * r->n, r->column[k], r->n * sizeof *d->U);
            parameter_of[d->n_columns++] = k;
        }
    int n_columns = d->n_columns;
    unsigned columns = supcrtne_svd_decompose(d), open = 0;
    for (int j = 0; j < n_columns; j++)
        open |= (columns >> j & 1) << parameter_of[j];
    return open || (size_t)n_columns <= r->n ? open : parameters;
}

/* A column is the property of a solute that has only that parameter, at 1. */
static void fill_columns(regression *r)
{
    for (int k = 0; k < N_PARAMETERS; k++) {
        species unit = {.kind = SPECIES_AQUEOUS};
        *supcrtne_parameter(&unit, k) = 1;
        supcrtne_hkf_thermo(&unit, r->plan.model, r->plan.set, &r->values);
        weigh(r, r->column[k]);
        for (size_t i = r->plan.n_rows; i < r->n; i++)
            r->column[k][i] = r->correlations[i - r->plan.n_rows].factor[k];
    }
}

regression *supcrtne_regression_new(const regression_plan *plan)
{
    size_t room = plan->n_rows + N_CORRELATIONS;
    regression *r = supcrtne_allocate(1, sizeof *r + (3 * N_PARAMETERS + 2) * room * sizeof(double));
    if (!r || !supcrtne_thermo_arrays_new(&r->values, plan->set->n)) {
        free(r);
        return NULL;
    }
    r->plan = *plan;
    r->n = plan->n_rows;
    for (int index = 0; plan->with_correlations && index < N_CORRELATIONS; index++)
        if (supcrtne_correlation(index).applies & plan->free)
            r->correlations[r->n++ - plan->n_rows] = supcrtne_correlation(index);
    for (int k = 0; k < N_PARAMETERS; k++)
        r->column[k] = r->storage + (size_t)k * room;
    r->linear.U = r->storage + N_PARAMETERS * room;
    r->whole.U = r->linear.U + N_PARAMETERS * room;
    r->fixed = r->whole.U + N_PARAMETERS * room;
    r->residual = r->fixed + room;
    fill_columns(r);
    r->dependent = decompose(r, plan->free & ~OMEGA_BIT, &r->linear);
    return r;
}

void supcrtne_regression_free(regression *r)
{
    if (r)
        supcrtne_thermo_arrays_free(&r->values);
    free(r);
}

/* Sets r->fixed from the constants and these linear parameters of s. */
static void set_fixed(regression *r, const double *constants, species s, unsigned parameters)
{
    for (size_t i = 0; i < r->n; i++)
        r->fixed[i] = i < r->plan.n_rows ? constants[i] : r->correlations[i - r->plan.n_rows].constant;
    for (int k = 0; k < PARAMETER_OMEGA; k++) {
        double value = *supcrtne_parameter(&s, k);
        for (size_t i = 0; (parameters >> k & 1) && i < r->n; i++)
            r->fixed[i] += value * r->column[k][i];
    }
}

/* A solute with only the charge and the omega of s. */
static species born_part(const species *s)
{
    return (species){.kind = SPECIES_AQUEOUS,
                     .hkf = {.omega = s->hkf.omega, .z = s->hkf.z, .z_mended = s->hkf.z_mended}};
}

/* Sets r->residual to r->fixed + b, and the column of omega to its derivative. */
static void evaluate(regression *r, const species *born)
{
    supcrtne_hkf_omega_gradient(born, r->plan.model, r->plan.set, &r->values);
    weigh(r, r->column[PARAMETER_OMEGA]);
    supcrtne_hkf_thermo(born, r->plan.model, r->plan.set, &r->values);
    weigh(r, r->residual);
    for (size_t i = r->plan.n_rows; i < r->n; i++)
        r->residual[i] = born->hkf.omega * r->column[PARAMETER_OMEGA][i];
    for (size_t i = 0; i < r->n; i++)
        r->residual[i] += r->fixed[i];
}

/* Both vectors are projected, which is the same product with far less rounding. */
static double slope_at(regression *r, species *born, double omega)
{
    born->hkf.omega = omega;
    evaluate(r, born);
    double *gradient = memcpy(r->whole.U, r->column[PARAMETER_OMEGA], r->n * sizeof(double));
    supcrtne_svd_project_out(&r->linear, r->residual);
    supcrtne_svd_project_out(&r->linear, gradient);
    return supcrtne_dot(r->residual, gradient, r->n);
}

/* Walks downhill until the slope changes sign, and bisects. False if it never does. */
static bool find_omega(regression *r, species *born)
{
    double near = born->hkf.omega, slope = slope_at(r, born, near);
    if (slope == 0)
        return true;
    double sign = slope > 0 ? 1 : -1, far = near;
    while (sign * slope > 0) {
        near = far;
        far -= sign * OMEGA_STEP;
        slope = fabs(far) <= OMEGA_LIMIT ? slope_at(r, born, far) : NAN;
    }
    for (int step = 0; step < BISECTIONS && !isnan(slope); step++) {
        double middle = (near + far) / 2;
        slope = slope_at(r, born, middle);
        *(sign * slope > 0 ? &near : &far) = middle;
    }
    born->hkf.omega = (near + far) / 2;
    return !isnan(slope);
}

static bool fail_open(const regression *r, unsigned parameters, const species *s, failure *why)
{
    char names[PARAMETER_LIST_SIZE];
    supcrtne_parameters_write(parameters, names);
    bool correlations_help =
        !r->plan.with_correlations && (parameters & (PARAMETERS_OF_VOLUME | 1U << PARAMETER_C2));
    return fail(
        why,
        "the data do not determine %s of %s; free fewer parameters%s, or add data of another property, "
        "temperature or pressure",
        names, s->name, correlations_help ? ", turn the correlations on" : "");
}

bool supcrtne_regression_solve(regression *r, const double *constants, species *s, failure *why)
{
    unsigned free = r->plan.free;
    species born = born_part(s);
    set_fixed(r, constants, *s, ~free);
    evaluate(r, &born);
    unsigned open = r->dependent | (free & OMEGA_BIT ? decompose(r, free, &r->whole) : 0);
    if (open)
        return fail_open(r, open, s, why);
    if ((free & OMEGA_BIT) && !find_omega(r, &born))
        return fail_open(r, OMEGA_BIT, s, why);
    evaluate(r, &born);
    double x[N_PARAMETERS];
    supcrtne_svd_solve(&r->linear, r->residual, x);
    for (int k = 0, j = 0; k < PARAMETER_OMEGA; k++)
        if (free >> k & 1)
            *supcrtne_parameter(s, k) = -x[j++];
    s->hkf.omega = born.hkf.omega;
    return true;
}

bool supcrtne_regression_quality(regression *r, const double *constants, const species *s,
                                 regression_quality *quality, failure *why)
{
    unsigned free = r->plan.free;
    species born = born_part(s);
    set_fixed(r, constants, *s, ~0U);
    evaluate(r, &born);
    unsigned open = decompose(r, free, &r->whole);
    if (open)
        return fail_open(r, open, s, why);
    *quality = (regression_quality){.chi_squared = supcrtne_dot(r->residual, r->residual, r->n),
                                    .condition = supcrtne_svd_condition(&r->whole),
                                    .degrees_of_freedom = r->n - (size_t)r->whole.n_columns};
    double scale =
        quality->degrees_of_freedom ? fmax(1, quality->chi_squared / (double)quality->degrees_of_freedom) : 1;
    for (int k = 0, i = 0; k < N_PARAMETERS; i += (int)(free >> k++ & 1))
        for (int l = 0, j = 0; l < N_PARAMETERS; j += (int)(free >> l++ & 1))
            if ((free >> k & 1) && (free >> l & 1))
                quality->covariance[k][l] = scale * supcrtne_svd_covariance(&r->whole, i, j);
    return isfinite(quality->chi_squared) || fail_open(r, free, s, why);
}

double supcrtne_regression_error(const regression *r, const regression_quality *quality, size_t row)
{
    double variance = 0;
    for (int k = 0; k < N_PARAMETERS; k++)
        for (int l = 0; l < N_PARAMETERS; l++)
            variance += r->column[k][row] * quality->covariance[k][l] * r->column[l][row];
    return sqrt(fmax(variance, 0));
}
