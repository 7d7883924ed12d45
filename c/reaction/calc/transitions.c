/* Where the path between two rows crosses a mineral's transition line. */
#include "reaction/calc/transitions.h"

#include "numerics/root.h"
#include "reaction/thermo/minerals.h"

#include <math.h>

/* An isochore or the saturation curve, along which water gives the pressure. */
typedef struct path {
    evaluator *evaluator;
    state_request request;
    const species_transition *line;
} path;

static double past_line(const species_transition *line, const reaction_row *row)
{
    return row->T_K - supcrtne_transition_temperature(line, row->at[VARIABLE_P]);
}

static double past_line_at(void *context, double t)
{
    path *along = context;
    along->request.t = t;
    reaction_row row = supcrtne_evaluator_at(along->evaluator, along->request);
    return past_line(along->line, &row);
}

static state_request crossing_on_path(path along, const reaction_row *from, const reaction_row *to)
{
    double t_from = from->at[VARIABLE_T], t_to = to->at[VARIABLE_T];
    double before = past_line(along.line, from), after = past_line(along.line, to);
    double chord = t_from + (t_to - t_from) * before / (before - after), t = NAN;

    /* On an isochore SUPCRT92 takes the chord between the rows, so that its answer depends on the step. */
    bool by_chord = along.request.given == AT_T_RHO &&
                    supcrtne_evaluator_rules(along.evaluator, 0)->model->minerals == MINERALS_ORIGINAL;
    if (along.line->slope == 0)
        t = along.line->T - ZERO_CELSIUS;
    else if (!by_chord && before * after <= 0)
        t = root_between(past_line_at, &along, t_from, before, t_to, after);
    along.request.t = isnan(t) ? chord : t;
    return along.request;
}

static state_request crossing(evaluator *e, const conditions *c, const species *s, int k,
                              const reaction_row *from, const reaction_row *to)
{
    const species_transition *line = &s->transition[k];
    double t = to->at[VARIABLE_T], P = to->at[VARIABLE_P];
    if (supcrtne_conditions_saturated(c))
        return crossing_on_path((path){e, {.given = AT_SATURATION_T}, line}, from, to);
    if (c->order[0] == VARIABLE_RHO)
        return crossing_on_path((path){e, {.given = AT_T_RHO, .rho = to->at[VARIABLE_RHO]}, line}, from, to);
    if (c->order[0] == VARIABLE_P)
        return (state_request){AT_T_P_LIQUID, supcrtne_transition_temperature(line, P) - ZERO_CELSIUS, P, 0};

    /* An isotherm meets a transition with no slope only by crossing one before it. */
    while (line->slope == 0 && line > s->transition)
        line--;
    return (state_request){AT_T_P_LIQUID, t, supcrtne_transition_pressure(line, t + ZERO_CELSIUS), 0};
}

static int phase_at(const species *s, const reaction_row *row)
{
    return supcrtne_mineral_phase(s, row->T_K, row->at[VARIABLE_P]);
}

bool supcrtne_transition_next(transition_cursor *cursor, evaluator *e, const conditions *c,
                              const reaction_row *from, const reaction_row *to, reaction_row *found)
{
    const reaction *r = supcrtne_evaluator_rules(e, 0)->reaction;
    for (; cursor->term < r->n_terms; cursor->term++, cursor->done = 0) {
        const species *s = r->terms[cursor->term].species;
        if (s->n_transitions == 0)
            continue;
        int first = phase_at(s, from), last = phase_at(s, to);
        if (cursor->done >= (last > first ? last - first : first - last))
            continue;
        int k = last > first ? first + cursor->done : first - 1 - cursor->done;
        cursor->done++;
        reaction_row at = supcrtne_evaluator_at(e, crossing(e, c, s, k, from, to));
        *found = (reaction_row){.kind = ROW_TRANSITION,
                                .index = to->index,
                                .at = {at.at[VARIABLE_T], at.at[VARIABLE_P], at.at[VARIABLE_RHO]},
                                .mineral = s,
                                .transition = k + 1};
        return true;
    }
    return false;
}
