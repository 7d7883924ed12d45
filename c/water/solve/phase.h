/* The liquid or the vapour of an equation, at any temperature. */
#ifndef WATER_SOLVE_PHASE_H
#define WATER_SOLVE_PHASE_H

#include "water/solve/state_equation.h"

/* The phase at a pressure; false if it does not reach that far. */
bool h2o95_phase_at_pressure(const state_equation *eq, int phase, double T, double P, potential *found);

/* Whether the state belongs to that phase. */
bool h2o95_phase_holds(const state_equation *eq, int phase, const potential *phi);

#endif
