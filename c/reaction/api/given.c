/* The units of the interface, and the ways in which it gives a state. */
#include "reaction/api/given.h"

#include "reaction/api/call.h"
#include "reaction/api/options.h"
#include "reaction/calc/evaluator.h"

#include <math.h>

_Static_assert((int)PROPERTY_LOG_K == SUPCRTNE_LOG_K && (int)PROPERTY_CP == SUPCRTNE_CP,
               "a row's properties are those of the interface");

/* Subtracts in decimal, so that 623.15 K is the 350 C at which the equations for ions end. */
static double celsius_of(double T)
{
    double t = T - ZERO_CELSIUS, decimal = nearbyint(t * 1e6) / 1e6;
    return fabs(decimal - t) <= 1e-15 * fmax(T, ZERO_CELSIUS) ? decimal : t;
}

double supcrtne_variable_from_caller(variable which, double value, bool c_bar)
{
    if (!c_bar)
        value = which == VARIABLE_T ? celsius_of(value) : which == VARIABLE_P ? 10 * value : value / 1000;
    return isfinite(value) && (which == VARIABLE_T ? value > -ZERO_CELSIUS : value >= 0) ? value : NAN;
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

row_rules supcrtne_given_rules(int given, const reaction *r, const thermo_model *model)
{
    return supcrtne_row_rules_of(r, model, without_units(given) != SUPCRTNE_T_P);
}

state_request supcrtne_given_state(int given, double first, double second)
{
    bool c_bar = given & SUPCRTNE_C_BAR;
    if (without_units(given) == SUPCRTNE_SAT_P)
        return (state_request){AT_SATURATION_P, .P = supcrtne_variable_from_caller(VARIABLE_P, first, c_bar)};
    double t = supcrtne_variable_from_caller(VARIABLE_T, first, c_bar);
    switch (without_units(given)) {
    case SUPCRTNE_T_P:
        return (state_request){AT_T_P, t, .P = supcrtne_variable_from_caller(VARIABLE_P, second, c_bar)};
    case SUPCRTNE_T_RHO:
        return (state_request){AT_T_RHO, t,
                               .rho = supcrtne_variable_from_caller(VARIABLE_RHO, second, c_bar)};
    case SUPCRTNE_SAT_T:
        return (state_request){AT_SATURATION_T, .t = t};
    default:
        return supcrtne_state_on_saturation(t);
    }
}

bool supcrtne_row_at(const thermo_model *model, const reaction *r, int given, double first, double second,
                     row_rules *rules, reaction_row *row, failure *why)
{
    if (!supcrtne_given_check(given, model, why))
        return false;
    *rules = supcrtne_given_rules(given, r, model);
    evaluator *e = supcrtne_evaluator_new(rules, 1, 1, 0);
    if (!e)
        return fail_no_memory(why);
    *row = supcrtne_evaluator_at(e, supcrtne_given_state(given, first, second));
    supcrtne_evaluator_free(e);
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
