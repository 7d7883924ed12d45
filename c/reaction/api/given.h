/* States and properties as supcrtne.h gives them, to and from the C, bar and g/cm3 of the calculations. */
#ifndef REACTION_API_GIVEN_H
#define REACTION_API_GIVEN_H

#include "reaction/calc/row.h"
#include "text/failure.h"

/* From K, MPa or kg/m3, unless c_bar. NaN if no state can have this value. */
double supcrtne_variable_from_caller(variable which, double value, bool c_bar);

/* Fails unless given is one of its constants, with or without SUPCRTNE_C_BAR, and suits the model. */
bool supcrtne_given_check(int given, const thermo_model *model, failure *why);
bool supcrtne_given_is_saturated(int given);

/* Whether the state itself depends on water, so that every reaction has water's density and limits. */
bool supcrtne_given_needs_water(int given);

/* Puts n states into a set, as state_set_put does. One that is impossible has the row ROW_NO_WATER. */
void supcrtne_given_put(int given, const double *first, const double *second, size_t n,
                        const thermo_model *model, const state_set *set);

/* The row of one state, as supcrtne_compute finds it. */
bool supcrtne_row_at(const thermo_model *model, const reaction *r, int given, double first, double second,
                     row_rules *rules, reaction_row *row, failure *why);

/* property is from SUPCRTNE_LOG_K to SUPCRTNE_RHO. */
double supcrtne_row_property(const reaction_row *row, int property, bool c_bar);

#endif
