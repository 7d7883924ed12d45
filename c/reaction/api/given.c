/* The units of the interface, and the ways in which it gives a state. */
#include "reaction/api/given.h"

#include "reaction/api/call.h"
#include "reaction/api/caller_units.h"
#include "reaction/api/compute_kernel.h"
#include "reaction/api/options.h"
#include "reaction/calc/rows.h"

#include <string.h>

_Static_assert((int)PROPERTY_LOG_K == SUPCRTNE_LOG_K && (int)PROPERTY_CP == SUPCRTNE_CP,
               "a row's properties are those of the interface");

double supcrtne_variable_from_caller(variable which, double value, bool c_bar)
{
    return variable_from_caller(which, value, c_bar);
}

static int without_units(int given)
{
    return given & ~SUPCRTNE_C_BAR;
}

bool supcrtne_given_is_saturated(int given)
{
    return without_units(given) != SUPCRTNE_T_P && without_units(given) != SUPCRTNE_T_RHO;
}

bool supcrtne_given_check(int given, const thermo_model *model, failure *why)
{
    if (without_units(given) < SUPCRTNE_T_P || without_units(given) > SUPCRTNE_SAT_T_1_BAR)
        return fail_bad_input(why,
                              "given is %d; use SUPCRTNE_T_P, _T_RHO, _SAT_T, _SAT_P or _SAT_T_1_BAR, "
                              "to which SUPCRTNE_C_BAR may be added",
                              given);
    return !supcrtne_given_is_saturated(given) || supcrtne_model_has_saturation(model, why);
}

bool supcrtne_given_needs_water(int given)
{
    return without_units(given) != SUPCRTNE_T_P;
}

void supcrtne_given_put(int given, const double *first, const double *second, size_t n,
                        const thermo_model *model, const state_set *set)
{
    static const state_given ways[] = {AT_T_P, AT_T_RHO, AT_SATURATION_T, AT_SATURATION_P, AT_SATURATION_T};
    state_given way = ways[without_units(given)];
    const double *from[N_VARIABLES] = {NULL};
    from[way == AT_SATURATION_P ? VARIABLE_P : VARIABLE_T] = first;
    if (!supcrtne_given_is_saturated(given))
        from[way == AT_T_P ? VARIABLE_P : VARIABLE_RHO] = second;
    MODEL_KERNEL(supcrtne_compute_load, model)(from, given & SUPCRTNE_C_BAR, n, set);
    memset(set->given, way, n);
    for (size_t i = 0; without_units(given) == SUPCRTNE_SAT_T_1_BAR && i < n; i++)
        state_set_put(set, i, supcrtne_state_on_saturation(set->t[i]));
}

bool supcrtne_row_at(const thermo_model *model, const reaction *r, int given, double first, double second,
                     row_rules *rules, reaction_row *row, failure *why)
{
    if (!supcrtne_given_check(given, model, why))
        return false;
    *rules = supcrtne_row_rules_of(r, model, supcrtne_given_needs_water(given));
    double memory[BLOCK_BYTES(1) / sizeof(double)];
    block b;
    block_place(&b, 1, rules->needs, memory);
    supcrtne_given_put(given, &first, &second, 1, model, &b.set);
    supcrtne_state_set_solve(&b.set, model, 1, b.scratch);
    supcrtne_rows_compute(&b.rows, rules, &b.set, false, NULL, 0);
    supcrtne_row_fill(row, rules, &b.set, &b.rows, 0);
    return true;
}

double supcrtne_row_property(const reaction_row *row, int property, bool c_bar)
{
    switch (property) {
    case SUPCRTNE_T:
        return c_bar ? row->at[VARIABLE_T] : row->T_K;
    case SUPCRTNE_P:
        return c_bar ? row->at[VARIABLE_P] : row->at[VARIABLE_P] / 10;
    case SUPCRTNE_RHO:
        return c_bar ? row->at[VARIABLE_RHO] : row->at[VARIABLE_RHO] * 1000;
    default:
        return supcrtne_row_value(row, property);
    }
}
