#include "reaction/calc/sweep.h"

#include "reaction/calc/grid_cache.h"
#include "reaction/calc/transitions.h"
#include "reaction/calc/univariant.h"

#include <stdlib.h>

struct sweep {
    sweep_plan plan;
    size_t size, block_size;
    row_rules rules;
    size_t reaction_index, next;
    bool failed;

    grid_cache *cache;
    grid_chunk chunk;
    reaction_row rows[2], transition;
    reaction_row *row, *previous;
    bool follows_transitions, row_waits; /* a row waits while the transitions before it are given out */
    transition_cursor cursor;
    probe probe;

    univariant *search;
    const reaction_row *roots;
    size_t n_roots;
};

static bool all_wet(const sweep_plan *plan)
{
    return plan->conditions->layout != LAYOUT_UNIVARIANT &&
           (plan->all_wet || supcrtne_conditions_need_water(plan->conditions));
}

sweep *supcrtne_sweep_new(const sweep_plan *plan)
{
    sweep *s = calloc(1, sizeof *s);
    if (!s)
        return NULL;
    s->plan = *plan;
    s->size = supcrtne_conditions_size(plan->conditions);
    s->block_size = supcrtne_conditions_block_size(plan->conditions);
    s->row = &s->rows[0];
    s->previous = &s->rows[1];
    if (plan->conditions->layout == LAYOUT_UNIVARIANT)
        return s;
    unsigned needs = all_wet(plan) ? NEEDS_WATER : 0;
    for (size_t r = 0; r < plan->reactions->n; r++)
        needs |= supcrtne_row_rules_of(&plan->reactions->items[r], plan->model, false).needs;
    s->cache = supcrtne_grid_cache_new(plan->model, plan->conditions, plan->reactions, needs, plan->budget);
    if (s->cache)
        return s;
    free(s);
    return NULL;
}

void supcrtne_sweep_free(sweep *s)
{
    if (!s)
        return;
    supcrtne_grid_cache_free(s->cache);
    supcrtne_probe_free(&s->probe);
    supcrtne_univariant_free(s->search);
    free(s);
}

const row_rules *supcrtne_sweep_start(sweep *s, size_t reaction_index)
{
    const conditions *c = s->plan.conditions;
    s->failed = supcrtne_sweep_failed(s);
    s->rules =
        supcrtne_row_rules_of(&s->plan.reactions->items[reaction_index], s->plan.model, all_wet(&s->plan));
    s->reaction_index = reaction_index;
    s->next = s->n_roots = 0;
    s->row_waits = false;
    s->follows_transitions = s->plan.transitions && s->rules.has_transitions &&
                             (c->layout == LAYOUT_GRID || c->layout == LAYOUT_SATURATION_RANGE);
    supcrtne_probe_free(&s->probe);
    if (s->follows_transitions && !supcrtne_probe_init(&s->probe, &s->rules, 1))
        s->failed = true;
    if (c->layout == LAYOUT_UNIVARIANT) {
        supcrtne_univariant_free(s->search);
        s->search = supcrtne_univariant_new(&s->rules, c);
        s->failed |= !s->search;
    }
    return &s->rules;
}

static const reaction_row *next_root(sweep *s)
{
    if (s->n_roots == 0 && s->next < s->size) {
        s->n_roots = supcrtne_univariant_rows(s->search, s->next++, &s->roots);
        s->failed = s->n_roots == 0;
    }
    if (s->n_roots == 0)
        return NULL;
    s->n_roots--;
    return s->roots++;
}

static bool advance(sweep *s)
{
    if (s->next == s->size)
        return false;
    if (s->next == 0 || s->next == s->chunk.start + s->chunk.set->n) {
        s->failed = !supcrtne_grid_cache_chunk(s->cache, s->reaction_index, s->next, &s->chunk);
        if (s->failed)
            return false;
    }
    reaction_row *spare = s->previous;
    s->previous = s->row;
    s->row = spare;
    supcrtne_row_fill(s->row, &s->rules, s->chunk.set, s->chunk.sum, s->next - s->chunk.start);
    s->row->index = s->next++;
    s->row_waits = s->follows_transitions && s->row->index % s->block_size != 0 &&
                   s->row->status == H2O95_OK && s->previous->status == H2O95_OK;
    s->cursor = (transition_cursor){0};
    return true;
}

const reaction_row *supcrtne_sweep_next(sweep *s)
{
    if (s->failed)
        return NULL;
    if (s->search)
        return next_root(s);
    if (!s->row_waits && !advance(s))
        return NULL;
    s->row_waits = s->row_waits && supcrtne_transition_next(&s->cursor, &s->probe, s->plan.conditions,
                                                            s->previous, s->row, &s->transition);
    return s->row_waits ? &s->transition : s->row;
}

bool supcrtne_sweep_failed(const sweep *s)
{
    return s->failed || s->probe.failed;
}
