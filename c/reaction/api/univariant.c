/* supcrtne_univariant: where a reaction has a given log K. */
#include "reaction/api/call.h"
#include "reaction/api/given.h"
#include "reaction/api/handles.h"
#include "reaction/api/options.h"
#include "reaction/calc/univariant_search.h"

#include <math.h>

/* The arguments of a call. */
typedef struct curve {
    const supcrtne_reaction *reaction;
    double log_K;
    int sought; /* without SUPCRTNE_C_BAR */
    bool c_bar;
    double low, high;
    size_t n;
    const double *fixed;
    size_t capacity;
    double *roots;
    int *counts;
} curve;

static bool check_arguments(const curve *c, failure *why)
{
    if (!c->reaction)
        return fail_bad_input(why, "reaction is NULL");
    if (!isfinite(c->log_K))
        return fail_bad_input(why, "log_K is not finite");
    if (c->sought != SUPCRTNE_T && c->sought != SUPCRTNE_P)
        return fail_bad_input(
            why, "sought must be SUPCRTNE_T or SUPCRTNE_P, to which SUPCRTNE_C_BAR may be added");
    if (c->n == 0)
        return true;
    if (PTRDIFF_MAX / sizeof(double) / c->n < (c->capacity > 0 ? c->capacity : 1))
        return fail_bad_input(why, "no array can hold %zu by %zu roots", c->n, c->capacity);
    if (!c->fixed || !c->counts)
        return fail_bad_input(why, "%s is NULL", c->fixed ? "counts" : "fixed");
    return c->roots || c->capacity == 0 || fail_bad_input(why, "roots is NULL");
}

/* A change of units can round a root at an end of the range to just outside it. */
static double root_of(const curve *c, const reaction_row *row)
{
    return fmin(fmax(supcrtne_row_property(row, c->sought, c->c_bar), c->low), c->high);
}

static void store_roots(const curve *c, univariant_search *search, size_t i)
{
    variable held = c->sought == SUPCRTNE_T ? VARIABLE_P : VARIABLE_T;
    double fixed = supcrtne_variable_from_caller(held, c->fixed[i], c->c_bar);
    reaction_row *rows;
    size_t n = supcrtne_search_rows(search, fixed, c->log_K, &rows);
    if (rows->kind == ROW_NOT_FOUND)
        n = 0;
    c->counts[i] = (int)n;
    for (size_t k = 0; k < c->capacity; k++)
        c->roots[i * c->capacity + k] = k < n ? root_of(c, &rows[k]) : NAN;
}

static bool find_curve(const curve *c, const supcrtne_options *options, failure *why)
{
    thermo_model model;
    if (!check_arguments(c, why) || !supcrtne_options_model_for_all(options, 1, &c->reaction, &model, why))
        return false;
    variable sought = c->sought == SUPCRTNE_T ? VARIABLE_T : VARIABLE_P;
    double low = supcrtne_variable_from_caller(sought, c->low, c->c_bar);
    double high = supcrtne_variable_from_caller(sought, c->high, c->c_bar);
    if (!(low < high))
        return fail_bad_input(why, "low and high are %g and %g; they must be finite, %s, and in rising order",
                              c->low, c->high, sought == VARIABLE_T ? "above absolute zero" : "not negative");
    row_rules rules = supcrtne_row_rules_of(&c->reaction->contents, &model, false);
    univariant_search *search = supcrtne_search_new(&rules, sought, low, high);
    if (!search)
        return fail_no_memory(why);
    for (size_t i = 0; i < c->n; i++)
        store_roots(c, search, i);
    supcrtne_search_free(search);
    return true;
}

int supcrtne_univariant(const supcrtne_options *options, const supcrtne_reaction *reaction, double log_K,
                        int sought, double low, double high, size_t n, const double *fixed, size_t capacity,
                        double *roots, int *counts, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    const curve c = {reaction,
                     log_K,
                     sought & ~SUPCRTNE_C_BAR,
                     (sought & SUPCRTNE_C_BAR) != 0,
                     low,
                     high,
                     n,
                     fixed,
                     capacity,
                     roots,
                     counts};
    bool done = find_curve(&c, options, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_INPUT, error);
}
