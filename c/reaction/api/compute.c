/* supcrtne_compute: reactions at arrays of states. The arrays are taken a chunk at a time, so memory does not
 * grow with their length. Every check and allocation comes before the first result is stored. */
#include "reaction/api/call.h"
#include "reaction/api/given.h"
#include "reaction/api/handles.h"
#include "reaction/api/options.h"
#include "reaction/calc/evaluator.h"
#include "reaction/calc/row_flags.h"
#include "text/memory.h"

#include <stdint.h>
#include <stdlib.h>

/* The arguments of a call, and the chunk that it has reached. */
typedef struct computation {
    size_t n_reactions;
    const supcrtne_reaction *const *reactions;
    int given;
    size_t n;
    const double *first, *second;
    size_t n_props;
    const int *props;
    double *out;
    int *flags;
    size_t start;
} computation;

static bool check_lists(const computation *c, failure *why)
{
    if (c->n_reactions > 0 && !c->reactions)
        return fail_bad_input(why, "reactions is NULL");
    for (size_t r = 0; r < c->n_reactions; r++)
        if (!c->reactions[r])
            return fail_bad_input(why, "reactions[%zu] is NULL", r);
    if (c->n_props > 0 && !c->props)
        return fail_bad_input(why, "props is NULL");
    for (size_t k = 0; k < c->n_props; k++)
        if (c->props[k] < SUPCRTNE_LOG_K || c->props[k] > SUPCRTNE_E0)
            return fail_bad_input(why,
                                  "props[%zu] is %d, and not from SUPCRTNE_LOG_K (%d) to SUPCRTNE_E0 (%d)", k,
                                  c->props[k], SUPCRTNE_LOG_K, SUPCRTNE_E0);
    return true;
}

/* A negative count from Fortran or ctypes arrives as a huge one. */
static bool check_counts(const computation *c, failure *why)
{
    const size_t counts[] = {c->n_reactions, c->n_props, c->n};
    size_t room = PTRDIFF_MAX / sizeof(double);
    for (size_t k = 0; k < sizeof counts / sizeof counts[0]; k++)
        room /= counts[k] > 0 ? counts[k] : 1;
    return room > 0 || fail_bad_input(why, "no array can hold %zu reactions by %zu properties by %zu states",
                                      c->n_reactions, c->n_props, c->n);
}

static bool check_arrays(const computation *c, failure *why)
{
    if (!c->first)
        return fail_bad_input(why, "first is NULL");
    if (!c->second && !supcrtne_given_is_saturated(c->given))
        return fail_bad_input(why, "second is NULL, which it may be only on saturation");
    return c->out || c->n_props == 0 || fail_bad_input(why, "out is NULL");
}

static state_request state_in_chunk(const void *context, size_t index)
{
    const computation *c = context;
    size_t i = c->start + index;
    return supcrtne_given_state(c->given, c->first[i],
                                supcrtne_given_is_saturated(c->given) ? 0 : c->second[i]);
}

static void store_rows(const computation *c, evaluator *e, size_t r, size_t n_in_chunk)
{
    const row_rules *rules = supcrtne_evaluator_rules(e, r);
    int of_reaction = c->flags ? supcrtne_reaction_flags(rules->reaction, rules->model->minerals) : 0;
    for (size_t index = 0; index < n_in_chunk; index++) {
        size_t i = c->start + index;
        reaction_row row;
        supcrtne_evaluator_row(e, r, index, &row);
        for (size_t k = 0; k < c->n_props; k++)
            c->out[(r * c->n_props + k) * c->n + i] =
                c->props[k] == SUPCRTNE_E0
                    ? supcrtne_potential_of(rules, supcrtne_row_value(&row, PROPERTY_G))
                    : supcrtne_row_property(&row, c->props[k], c->given & SUPCRTNE_C_BAR);
        if (c->flags)
            c->flags[r * c->n + i] = of_reaction | supcrtne_row_flags(&row, rules);
    }
}

static evaluator *new_evaluator(const computation *c, const thermo_model *model, size_t capacity)
{
    row_rules *rules = supcrtne_allocate(c->n_reactions, sizeof *rules);
    if (!rules)
        return NULL;
    for (size_t r = 0; r < c->n_reactions; r++)
        rules[r] = supcrtne_given_rules(c->given, &c->reactions[r]->contents, model);
    evaluator *e = supcrtne_evaluator_new(rules, c->n_reactions, capacity, EVALUATOR_BUDGET);
    free(rules);
    return e;
}

static bool compute(computation *c, const supcrtne_options *options, failure *why)
{
    thermo_model model;
    if (!check_counts(c, why) || !check_lists(c, why) ||
        !supcrtne_options_model_for_all(options, c->n_reactions, c->reactions, &model, why) ||
        !supcrtne_given_check(c->given, &model, why))
        return false;
    if (c->n == 0 || c->n_reactions == 0)
        return true;
    if (!check_arrays(c, why))
        return false;
    size_t chunk_size = supcrtne_evaluator_chunk_size(&model);
    evaluator *e = new_evaluator(c, &model, c->n < chunk_size ? c->n : chunk_size);
    if (!e)
        return fail_no_memory(why);
    for (c->start = 0; c->start < c->n; c->start += chunk_size) {
        size_t n_in_chunk = c->n - c->start < chunk_size ? c->n - c->start : chunk_size;
        supcrtne_evaluator_set_states(e, (state_list){n_in_chunk, state_in_chunk, c});
        for (size_t r = 0; r < c->n_reactions; r++)
            store_rows(c, e, r, n_in_chunk);
    }
    supcrtne_evaluator_free(e);
    return true;
}

int supcrtne_compute(const supcrtne_options *options, size_t n_reactions,
                     const supcrtne_reaction *const *reactions, int given, size_t n, const double *first,
                     const double *second, size_t n_props, const int *props, double *out, int *flags,
                     supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    computation c = {n_reactions, reactions, given, n, first, second, n_props, props, out, flags, 0};
    bool done = compute(&c, options, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_INPUT, error);
}
