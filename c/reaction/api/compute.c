/* supcrtne_compute: reactions at arrays of states. The arrays are taken a block at a time, so memory does not
 * grow with their length, and threads take whole blocks. Every check and allocation comes before the first
 * result is stored. */
#include "reaction/api/call.h"
#include "reaction/api/compute_kernel.h"
#include "reaction/api/given.h"
#include "reaction/api/handles.h"
#include "reaction/api/options.h"
#include "reaction/calc/rows.h"
#include "reaction/calc/workers.h"
#include "text/memory.h"

#include <stdlib.h>

enum {
    FEW_STATES = 8, /* a call with no more works on the stack */
    BLOCK_STATES = 256,
    LEAST_BLOCKS_A_THREAD = 2,
    STORE_BUDGET = 64 << 20 /* bytes, for all threads together */
};

typedef struct workspace {
    block block;
    species_store *store;
    void *memory;
} workspace;

/* The arguments of a call, and what follows from them. */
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

    const thermo_model *model;
    row_rules *first_rules; /* those of the other reactions are bound anew for each block */
    bool only_G;
    workspace *workspaces; /* one for each worker */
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
    size_t cells = 1;
    bool fits = true;
    for (size_t k = 0; k < sizeof counts / sizeof counts[0]; k++)
        fits = fits && !__builtin_mul_overflow(cells, counts[k] > 0 ? counts[k] : 1, &cells);
    return (fits && cells <= PTRDIFF_MAX / sizeof(double)) ||
           fail_bad_input(why, "no array can hold %zu reactions by %zu properties by %zu states",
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

/* The other dielectric model bears only on the flags. */
static const row_rules *bind_rules(const computation *c, size_t r, row_rules *rules)
{
    *rules = c->reactions[r]->rules[c->model->minerals];
    supcrtne_row_rules_bind(rules, c->model, supcrtne_given_needs_water(c->given));
    if (!c->flags && rules->fitted != NO_DIELECTRIC) {
        rules->needs &= ~needs_born_of(rules->fitted);
        rules->fitted = NO_DIELECTRIC;
    }
    return rules;
}

/* With many reactions, each block writes to more places than the processor can foresee. */
static void prefetch(const void *start, size_t bytes)
{
    for (size_t at = 0; start && at < bytes; at += ARRAY_ALIGNMENT)
        __builtin_prefetch((const char *)start + at, 1);
}

static void compute_block(const computation *c, workspace *w, size_t start)
{
    block *b = &w->block;
    size_t n = c->n - start < BLOCK_STATES ? c->n - start : BLOCK_STATES;
    const double *second = supcrtne_given_is_saturated(c->given) ? NULL : c->second + start;
    supcrtne_given_put(c->given, c->first + start, second, n, c->model, &b->set);
    supcrtne_state_set_solve(&b->set, c->model, n, b->scratch);
    supcrtne_store_forget(w->store);
    store_kernel *store = MODEL_KERNEL(supcrtne_compute_store, c->model);
    for (size_t r = 0; r < c->n_reactions; r++) {
        row_rules later;
        const row_rules *rules = r == 0 ? c->first_rules : bind_rules(c, r, &later);
        const destination to = {.n_props = c->n_props,
                                .stride = c->n,
                                .props = c->props,
                                .c_bar = c->given & SUPCRTNE_C_BAR,
                                .out = c->n_props > 0 ? c->out + r * c->n_props * c->n + start : NULL,
                                .flags = c->flags ? c->flags + r * c->n + start : NULL,
                                .reaction_flags = c->reactions[r]->flags[c->model->minerals]};
        prefetch(to.out, n * sizeof *to.out);
        prefetch(to.flags, n * sizeof *to.flags);
        supcrtne_rows_compute(&b->rows, rules, &b->set, c->only_G, w->store, 0);
        store(&b->rows, rules, &b->set, &to);
    }
}

static void run_job(void *context, size_t job, size_t worker)
{
    const computation *c = context;
    compute_block(c, &c->workspaces[worker], job * BLOCK_STATES);
}

static void compute_few(const computation *c, unsigned needs)
{
    double memory[BLOCK_BYTES(FEW_STATES) / sizeof(double)];
    workspace w;
    w.store = NULL;
    block_place(&w.block, FEW_STATES, needs, memory);
    compute_block(c, &w, 0);
}

/* With shares_species each workspace gets a store. */
static bool prepare_workspaces(const computation *c, size_t n_workers, unsigned needs, bool shares_species)
{
    size_t capacity = c->n < BLOCK_STATES ? c->n : BLOCK_STATES;
    row_rules *rules = shares_species ? supcrtne_allocate(c->n_reactions, sizeof *rules) : NULL;
    for (size_t r = 0; rules && r < c->n_reactions; r++)
        bind_rules(c, r, &rules[r]);
    bool done = rules || !shares_species;
    for (workspace *w = c->workspaces; done && w < c->workspaces + n_workers; w++) {
        w->memory = malloc(BLOCK_BYTES(capacity));
        w->store =
            rules ? supcrtne_store_new(rules, c->n_reactions, capacity, STORE_BUDGET / n_workers) : NULL;
        done = w->memory && (w->store || !rules);
        if (done)
            block_place(&w->block, capacity, needs, w->memory);
    }
    free(rules);
    return done;
}

static bool compute_many(computation *c, int threads, unsigned needs, bool shares_species)
{
    size_t n_blocks = (c->n + BLOCK_STATES - 1) / BLOCK_STATES;
    size_t n_workers = supcrtne_workers_count(threads, n_blocks / LEAST_BLOCKS_A_THREAD);
    c->workspaces = supcrtne_allocate(n_workers, sizeof *c->workspaces);
    bool done = c->workspaces && prepare_workspaces(c, n_workers, needs, shares_species);
    if (done)
        supcrtne_workers_run((int)n_workers, n_blocks, run_job, c);
    for (size_t k = 0; c->workspaces && k < n_workers; k++) {
        supcrtne_store_free(c->workspaces[k].store);
        free(c->workspaces[k].memory);
    }
    free(c->workspaces);
    return done;
}

static bool wants_only_G(const computation *c)
{
    for (size_t k = 0; k < c->n_props; k++)
        if (c->props[k] >= SUPCRTNE_H && c->props[k] <= SUPCRTNE_CP)
            return false;
    return true;
}

/* The threads share out whole blocks, so water has none of its own. spare is room for a model. */
static bool run(computation *c, thermo_model *spare)
{
    int threads = c->model->water.threads;
    if (threads > 1) {
        *spare = *c->model;
        spare->water.threads = spare->ambient.threads = 1;
        c->model = spare;
    }
    c->only_G = wants_only_G(c);
    unsigned needs = SPARES_WATER_THERMO;
    size_t n_with_others = 0;
    for (size_t r = 0; r < c->n_reactions; r++) {
        row_rules later;
        const row_rules *rules = bind_rules(c, r, r == 0 ? c->first_rules : &later);
        needs |= rules->needs;
        if (rules->has_water || rules->has_others)
            needs &= ~(unsigned)SPARES_WATER_THERMO;
        n_with_others += rules->has_others;
    }
    if (c->n > FEW_STATES)
        return compute_many(c, threads, needs, n_with_others > 1);
    compute_few(c, needs);
    return true;
}

static bool compute(computation *c, const supcrtne_options *options, thermo_model *spare, failure *why)
{
    if (!check_counts(c, why) || !check_lists(c, why))
        return false;
    c->model = supcrtne_options_model_at_hand(options, c->n_reactions, c->reactions, spare, why);
    if (!c->model || !supcrtne_given_check(c->given, c->model, why))
        return false;
    if (c->n == 0 || c->n_reactions == 0)
        return true;
    return check_arrays(c, why) && (run(c, spare) || fail_no_memory(why));
}

int supcrtne_compute(const supcrtne_options *options, size_t n_reactions,
                     const supcrtne_reaction *const *reactions, int given, size_t n, const double *first,
                     const double *second, size_t n_props, const int *props, double *out, int *flags,
                     supcrtne_error *error)
{
    api_call call;
    supcrtne_quick_call_begin(&call);
    thermo_model spare;
    row_rules first_rules;
    computation c = {n_reactions, reactions, given, n,    first,        second, n_props,
                     props,       out,       flags, NULL, &first_rules, false,  NULL};
    bool done = compute(&c, options, &spare, &call.why);
    return supcrtne_quick_call_end(&call, done, SUPCRTNE_BAD_INPUT, error);
}
