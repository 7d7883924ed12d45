/* How many states the conditions of a table hold, and which one has a given index. */
#include "reaction/calc/conditions.h"

#include <stdlib.h>

conditions supcrtne_conditions_of(layout shape, variable first, variable second)
{
    variable third = (variable)(VARIABLE_T + VARIABLE_P + VARIABLE_RHO - first - second);
    return (conditions){.layout = shape, .order = {first, second, third}};
}

void supcrtne_conditions_clear(conditions *c)
{
    free(c->first.values);
    free(c->second.values);
    free(c->log_K.values);
    *c = (conditions){0};
}

bool supcrtne_conditions_saturated(const conditions *c)
{
    return c->layout == LAYOUT_SATURATION_RANGE || c->layout == LAYOUT_SATURATION_LIST;
}

bool supcrtne_conditions_need_water(const conditions *c)
{
    return supcrtne_conditions_saturated(c) || c->layout == LAYOUT_EQ36 || c->order[2] != VARIABLE_RHO;
}

size_t supcrtne_conditions_block_size(const conditions *c)
{
    return c->layout == LAYOUT_GRID ? c->second.n : c->layout == LAYOUT_UNIVARIANT ? c->log_K.n : c->first.n;
}

size_t supcrtne_conditions_size(const conditions *c)
{
    bool has_blocks = c->layout == LAYOUT_GRID || c->layout == LAYOUT_UNIVARIANT;
    return (has_blocks ? c->first.n : 1) * supcrtne_conditions_block_size(c);
}

static state_request saturated_state(const conditions *c, double value)
{
    if (c->order[0] == VARIABLE_P)
        return (state_request){.given = AT_SATURATION_P, .P = value};
    return c->at_least_1_bar ? supcrtne_state_on_saturation(value)
                             : (state_request){.given = AT_SATURATION_T, .t = value};
}

state_request supcrtne_conditions_state(const conditions *c, size_t index)
{
    if (supcrtne_conditions_saturated(c))
        return saturated_state(c, c->first.values[index]);
    bool grid = c->layout == LAYOUT_GRID;
    double at[N_VARIABLES] = {0};
    at[c->order[0]] = c->first.values[grid ? index / c->second.n : index];
    at[c->order[1]] = c->second.values[grid ? index % c->second.n : index];
    state_given given = c->order[2] == VARIABLE_P ? AT_T_RHO : AT_T_P;
    if (c->layout == LAYOUT_EQ36 && at[VARIABLE_T] >= 100)
        given = AT_SATURATION_T;
    return (state_request){given, at[VARIABLE_T], at[VARIABLE_P], at[VARIABLE_RHO]};
}
