/* Walking along a branch of an isotherm. */
#ifndef WATER_SOLVE_BRANCH_H
#define WATER_SOLVE_BRANCH_H

#include "water/solve/state_equation.h"

/* If the isotherm turns between the two states, moves *to back to the first turn and returns true. rising is
 * whether dP/drho > 0 as it leaves *from. The turn is only probed. */
bool h2o95_find_turn(const state_equation *eq, const potential *from, bool rising, potential *to);

/* The state at pressure P between two states that bracket it, with no turn between them. */
void h2o95_state_between(const state_equation *eq, double P, const potential *a, const potential *b,
                         potential *found);

/* For an isotherm that passes P > 0 just once below rho_max, so that the whole range is a bracket and the
 * guess decides only the time. False if it does not get so high. */
bool h2o95_sole_root(const state_equation *eq, double T, double P, double guess, potential *found);

/* Moves *at along its branch to pressure P. False if the branch ends first. */
bool h2o95_branch_move(const state_equation *eq, double P, potential *at);

/* The liquid or the vapour at a pressure; false if its branch does not reach that far. An isotherm without a
 * loop has one branch, which serves for both. A liquid below limits.T_min needs water/solve/phase.h. */
bool h2o95_branch_root(const state_equation *eq, int phase, double T, double P, potential *found);

/* Whether the state lies on the branch of that phase. */
bool h2o95_branch_holds(const state_equation *eq, int phase, const potential *phi);

/* The end of the branch that faces the other phase. The isotherm must have a loop. */
bool h2o95_branch_spinodal(const state_equation *eq, int phase, double T, potential *found);

#endif
