/* The order of a table's rows: states, the transitions between them, or the roots of searches. */
#include "reaction/calc/sweep.h"

#include "reaction/calc/evaluator.h"
#include "reaction/calc/transitions.h"
#include "reaction/calc/univariant_search.h"
#include "text/memory.h"

#include <stdlib.h>

struct sweep {
    sweep_plan plan;
    size_t size, block_size;
    row_rules rules;
    size_t reaction_index, next;
    bool failed;

    evaluator *states; /* of all the reactions, at the conditions */
    reaction_row rows[2], transition;
    reaction_row *row, *previous;
    bool follows_transitions, row_waits; /* a row waits while the transitions before it are given out */
    transition_cursor cursor;
    evaluator *crossings; /* of this reaction, at its transitions */

    univariant_search *search;
    reaction_row *roots;
    size_t n_roots;
};

static bool water_throughout(const sweep_plan *plan)
{
    return plan->conditions->layout != LAYOUT_UNIVARIANT &&
           (plan->water_throughout || supcrtne_conditions_need_water(plan->conditions));
}

static state_request state_of_conditions(const void *c, size_t index)
{
    return supcrtne_conditions_state(c, index);
}

static row_rules rules_of(const sweep_plan *plan, size_t reaction_index)
{
    return supcrtne_row_rules_of(&plan->reactions->items[reaction_index], plan->model,
                                 water_throughout(plan));
}

static evaluator *new_evaluator(const sweep_plan *plan, size_t n_states)
{
    row_rules *rules = supcrtne_allocate(plan->reactions->n, sizeof *rules);
    if (!rules)
        return NULL;
    for (size_t r = 0; r < plan->reactions->n; r++)
        rules[r] = rules_of(plan, r);
    evaluator *e = supcrtne_evaluator_new(rules, plan->reactions->n, n_states, plan->budget);
    free(rules);
    if (e)
        supcrtne_evaluator_set_states(e, (state_list){n_states, state_of_conditions, plan->conditions});
    return e;
}

sweep *supcrtne_sweep_new(const sweep_plan *plan)
{
    sweep *s = supcrtne_allocate(1, sizeof *s);
    if (!s)
        return NULL;
    s->plan = *plan;
    s->size = supcrtne_conditions_size(plan->conditions);
    s->block_size = supcrtne_conditions_block_size(plan->conditions);
    s->row = &s->rows[0];
    s->previous = &s->rows[1];
    if (plan->conditions->layout == LAYOUT_UNIVARIANT || plan->reactions->n == 0)
        return s;
    s->states = new_evaluator(plan, s->size);
    if (s->states)
        return s;
    free(s);
    return NULL;
}

void supcrtne_sweep_free(sweep *s)
{
    if (!s)
        return;
    supcrtne_evaluator_free(s->states);
    supcrtne_evaluator_free(s->crossings);
    supcrtne_search_free(s->search);
    free(s);
}

const row_rules *supcrtne_sweep_start(sweep *s, size_t reaction_index)
{
    const conditions *c = s->plan.conditions;
    s->rules = rules_of(&s->plan, reaction_index);
    s->reaction_index = reaction_index;
    s->next = s->n_roots = 0;
    s->row_waits = false;
    s->follows_transitions = s->plan.transitions && s->rules.has_transitions &&
                             (c->layout == LAYOUT_GRID || c->layout == LAYOUT_SATURATION_RANGE);
    if (s->follows_transitions) {
        supcrtne_evaluator_free(s->crossings);
        s->crossings = supcrtne_evaluator_new(&s->rules, 1, 1, 0);
        s->failed |= !s->crossings;
    }
    if (c->layout == LAYOUT_UNIVARIANT) {
        supcrtne_search_free(s->search);
        s->search = supcrtne_search_new(&s->rules, c->order[1], c->second.min, c->second.max);
        s->failed |= !s->search;
    }
    return &s->rules;
}

static const reaction_row *next_root(sweep *s)
{
    if (s->n_roots == 0 && s->next < s->size) {
        const conditions *c = s->plan.conditions;
        s->n_roots = supcrtne_search_rows(s->search, c->first.values[s->next / c->log_K.n],
                                          c->log_K.values[s->next % c->log_K.n], &s->roots);
        s->next++;
    }
    if (s->n_roots == 0)
        return NULL;
    s->n_roots--;
    s->roots->index = s->next - 1;
    return s->roots++;
}

static bool advance(sweep *s)
{
    if (s->next == s->size)
        return false;
    reaction_row *spare = s->previous;
    s->previous = s->row;
    s->row = spare;
    supcrtne_evaluator_row(s->states, s->reaction_index, s->next++, s->row);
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
    s->row_waits = s->row_waits && supcrtne_transition_next(&s->cursor, s->crossings, s->plan.conditions,
                                                            s->previous, s->row, &s->transition);
    return s->row_waits ? &s->transition : s->row;
}

bool supcrtne_sweep_failed(const sweep *s)
{
    return s->failed;
}
