/* The conditions of a table: from arrays, from a standard grid or from a .con file. */
#include "reaction/api/conditions.h"

#include "reaction/api/call.h"
#include "reaction/api/given.h"
#include "reaction/api/handles.h"
#include "reaction/api/options.h"
#include "reaction/files/con_file.h"
#include "text/ascii.h"
#include "text/memory.h"
#include "text/number.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_STATES = 100000000
};

_Static_assert(SUPCRTNE_P - SUPCRTNE_T == VARIABLE_P && SUPCRTNE_RHO - SUPCRTNE_T == VARIABLE_RHO,
               "the variables are in the order of their columns");

static bool check_size(const conditions *c, failure *why)
{
    bool has_blocks = c->layout == LAYOUT_GRID || c->layout == LAYOUT_UNIVARIANT;
    size_t n_blocks = has_blocks ? c->first.n : 1, block_size = supcrtne_conditions_block_size(c);
    return n_blocks <= MAX_STATES / block_size ||
           fail(why, "a grid of %zu by %zu is more than the limit of %d states; take larger steps", n_blocks,
                block_size, MAX_STATES);
}

bool supcrtne_conditions_adopt(conditions *c, supcrtne_conditions **handle, failure *why)
{
    supcrtne_conditions *made = NULL;
    bool done = (handle || fail_bad_input(why, "conditions is NULL")) && check_size(c, why) &&
                ((made = supcrtne_allocate(1, sizeof *made)) || fail_no_memory(why));
    if (!done) {
        supcrtne_conditions_clear(c);
        return false;
    }
    atomic_init(&made->references, 1);
    made->contents = *c;
    *c = (conditions){0};
    *handle = made;
    return true;
}

void supcrtne_conditions_free(supcrtne_conditions *handle)
{
    if (!handle || atomic_fetch_sub(&handle->references, 1) > 1)
        return;
    supcrtne_conditions_clear(&handle->contents);
    free(handle);
}

bool supcrtne_conditions_suit(const conditions *c, const thermo_model *model, failure *why)
{
    return !(supcrtne_conditions_saturated(c) || c->layout == LAYOUT_EQ36) ||
           supcrtne_model_has_saturation(model, why);
}

/* Ends a call that has tried to fill *c. */
static int end_call(api_call *call, bool done, conditions *c, supcrtne_conditions **handle,
                    supcrtne_error *error)
{
    done = done && supcrtne_conditions_adopt(c, handle, &call->why);
    supcrtne_conditions_clear(c);
    return supcrtne_call_end(call, done, SUPCRTNE_BAD_INPUT, error);
}

static bool check_value(int column, double value, failure *why)
{
    if (!isfinite(value))
        return fail(why, "%g is not a finite number", value);
    if (column == SUPCRTNE_T && value < -ZERO_CELSIUS)
        return fail(why, "%g C is below absolute zero", value);
    if ((column == SUPCRTNE_P || column == SUPCRTNE_RHO) && value < 0)
        return fail(why, "the %s %g is negative", column == SUPCRTNE_P ? "pressure" : "density", value);
    return true;
}

/* 0 if the values are uneven. */
static double step_of(size_t n, const double *values)
{
    double step = n > 1 ? supcrtne_number_step(values[1], values[0], -1) : 0;
    for (size_t k = 2; k < n; k++)
        if (fabs(values[k] - values[k - 1] - step) > 1e-9 * fabs(step))
            return 0;
    return step;
}

static variable variable_of(int column)
{
    return (variable)(column - SUPCRTNE_T);
}

/* name is the argument's, for messages. */
static bool fill_axis(const conditions *c, axis *to, const char *name, int column, size_t n,
                      const double *values, failure *why)
{
    if (n == 0 || n > MAX_STATES || !values)
        return fail(why, "%s must hold from 1 to %d values", name, MAX_STATES);
    for (size_t k = 0; k < n && !c->are_samples; k++)
        if (!check_value(column, values[k], why))
            return fail(why, "%s[%zu]: %s", name, k, why->cause);
    double *copy = supcrtne_allocate(n, sizeof *copy);
    if (!copy)
        return fail_no_memory(why);
    memcpy(copy, values, n * sizeof *copy);
    for (size_t k = 0; k < n && c->are_samples; k++)
        copy[k] = supcrtne_variable_from_caller(variable_of(column), copy[k], true);
    *to = (axis){n, n, copy, copy[0], copy[n - 1], c->are_samples ? 0 : step_of(n, copy)};
    return true;
}

static int other_of_T_and_P(int column)
{
    return column == SUPCRTNE_T ? SUPCRTNE_P : SUPCRTNE_T;
}

static bool fill_saturation(conditions *c, bool at_least_1_bar, bool are_samples, int column, size_t n,
                            const double *values, failure *why)
{
    if (column != SUPCRTNE_T && (column != SUPCRTNE_P || at_least_1_bar))
        return fail(why, "first is %d; on saturation it is SUPCRTNE_T%s", column,
                    at_least_1_bar ? "" : " or SUPCRTNE_P");
    *c = supcrtne_conditions_of(are_samples ? LAYOUT_SATURATION_LIST : LAYOUT_SATURATION_RANGE,
                                variable_of(column), variable_of(other_of_T_and_P(column)));
    c->at_least_1_bar = at_least_1_bar;
    c->are_samples = are_samples;
    if (!fill_axis(c, &c->first, "first_values", column, n, values, why))
        return false;
    for (size_t k = 0; k < n; k++)
        if (values[k] == 0)
            c->first.values[k] = supcrtne_con_triple_point(c->order[0]);
    return true;
}

static bool start_one_phase(conditions *c, int shape, bool are_samples, int first, int second, failure *why)
{
    int other = first == SUPCRTNE_T ? second : second == SUPCRTNE_T ? first : -1;
    if (shape != SUPCRTNE_GRID && shape != SUPCRTNE_PAIRS)
        return fail(why, "layout is %d; give SUPCRTNE_GRID, _PAIRS, _SATURATION or _SATURATION_1_BAR", shape);
    if (shape == SUPCRTNE_GRID && are_samples)
        return fail(why, "SUPCRTNE_SAMPLES goes with pairs or a saturation, and not with a grid");
    if (other != SUPCRTNE_P && other != SUPCRTNE_RHO)
        return fail(why, "first and second are %d and %d; one must be SUPCRTNE_T, and the other _P or _RHO",
                    first, second);
    *c = supcrtne_conditions_of(shape == SUPCRTNE_GRID ? LAYOUT_GRID : LAYOUT_PAIRS, variable_of(first),
                                variable_of(second));
    c->are_samples = are_samples;
    return true;
}

int supcrtne_conditions_new(int shape, int first, size_t n_first, const double *first_values, int second,
                            size_t n_second, const double *second_values, supcrtne_conditions **handle,
                            supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    conditions c = {0};
    bool done, are_samples = shape > 0 && (shape & SUPCRTNE_SAMPLES);
    shape -= are_samples ? SUPCRTNE_SAMPLES : 0;
    if (shape == SUPCRTNE_SATURATION || shape == SUPCRTNE_SATURATION_1_BAR)
        done = fill_saturation(&c, shape == SUPCRTNE_SATURATION_1_BAR, are_samples, first, n_first,
                               first_values, why);
    else
        done = start_one_phase(&c, shape, are_samples, first, second, why) &&
               (shape != SUPCRTNE_PAIRS || n_first == n_second ||
                fail(why, "pairs need axes of one length, not %zu and %zu", n_first, n_second)) &&
               fill_axis(&c, &c.first, "first_values", first, n_first, first_values, why) &&
               fill_axis(&c, &c.second, "second_values", second, n_second, second_values, why);
    return end_call(&call, done, &c, handle, error);
}

static bool start_search(conditions *c, int sought, double low, double high, failure *why)
{
    if (sought != SUPCRTNE_T && sought != SUPCRTNE_P)
        return fail(why, "sought is %d; give SUPCRTNE_T or SUPCRTNE_P", sought);
    *c =
        supcrtne_conditions_of(LAYOUT_UNIVARIANT, variable_of(other_of_T_and_P(sought)), variable_of(sought));
    c->second.min = low;
    c->second.max = high;
    return check_value(sought, low, why) && check_value(sought, high, why) &&
           (low < high ||
            fail(why, "the interval to search, %g to %g, must have its lower end first", low, high));
}

int supcrtne_conditions_search(size_t n_log_K, const double *log_K, int sought, double low, double high,
                               size_t n_fixed, const double *fixed, supcrtne_conditions **handle,
                               supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    conditions c = {0};
    bool done = start_search(&c, sought, low, high, &call.why) &&
                fill_axis(&c, &c.log_K, "log_K", SUPCRTNE_LOG_K, n_log_K, log_K, &call.why) &&
                fill_axis(&c, &c.first, "fixed", other_of_T_and_P(sought), n_fixed, fixed, &call.why);
    return end_call(&call, done, &c, handle, error);
}

static bool fill_standard(conditions *c, const supcrtne_db *db, const char *name, failure *why)
{
    static const char *const names[] = {
        [GRID_ONE_PHASE] = "one-phase", [GRID_SATURATION] = "saturation", [GRID_EQ36] = "eq36"};
    if (!db || !name)
        return fail(why, "%s is NULL", db ? "name" : "db");
    for (standard_grid grid = GRID_ONE_PHASE; grid <= GRID_EQ36; grid++)
        if (ascii_compare(name, names[grid]) == 0)
            return supcrtne_con_standard_grid(grid, supcrtne_database_family(db->contents), c, why);
    return fail(why, "unknown value \"%.80s\"; choose one-phase, saturation or eq36", name);
}

int supcrtne_conditions_standard(const supcrtne_db *db, const char *name, supcrtne_conditions **handle,
                                 supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    conditions c = {0};
    return end_call(&call, fill_standard(&c, db, name, &call.why), &c, handle, error);
}

int supcrtne_conditions_read(const char *name, const void *bytes, size_t size, supcrtne_conditions **handle,
                             supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    failure *why = &call.why;
    conditions c = {0};
    text_file file = {0};
    bool done = ((name && (bytes || size == 0)) || fail(why, "%s is NULL", name ? "bytes" : "name")) &&
                supcrtne_text_decode(name, bytes ? bytes : "", size, &file, why) &&
                supcrtne_con_parse(&file, &c, why) &&
                (check_size(&c, why) || fail_again(why, name, 0, "%s", why->cause));
    supcrtne_text_file_free(&file);
    int status = end_call(&call, done, &c, handle, error);
    if (status == SUPCRTNE_OK && error && *why->cause) {
        error->line = (int)why->line;
        supcrtne_print(error->message, sizeof error->message, "%s: warning: %s", why->place, why->cause);
    }
    return status;
}

int supcrtne_conditions_layout(const supcrtne_conditions *handle)
{
    static const int layouts[] = {[LAYOUT_GRID] = SUPCRTNE_GRID,
                                  [LAYOUT_PAIRS] = SUPCRTNE_PAIRS,
                                  [LAYOUT_EQ36] = SUPCRTNE_EQ36_GRID,
                                  [LAYOUT_SATURATION_RANGE] = SUPCRTNE_SATURATION,
                                  [LAYOUT_SATURATION_LIST] = SUPCRTNE_SATURATION,
                                  [LAYOUT_UNIVARIANT] = SUPCRTNE_SEARCH};
    if (!handle)
        return -1;
    return handle->contents.at_least_1_bar ? SUPCRTNE_SATURATION_1_BAR : layouts[handle->contents.layout];
}

size_t supcrtne_conditions_axis(const supcrtne_conditions *handle, int number, int *column, size_t capacity,
                                double *values)
{
    if (!handle || number < 0 || number > 1)
        return 0;
    const conditions *c = &handle->contents;
    bool targets = number == 1 && c->layout == LAYOUT_UNIVARIANT;
    const axis *from = number == 0 ? &c->first : targets ? &c->log_K : &c->second;
    if (column)
        *column = targets ? SUPCRTNE_LOG_K : SUPCRTNE_T + (int)c->order[number];
    if (values && from->n > 0)
        memcpy(values, from->values, (capacity < from->n ? capacity : from->n) * sizeof *values);
    return from->n;
}
