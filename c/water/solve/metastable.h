/* The supercooled liquid. */
#ifndef WATER_SOLVE_METASTABLE_H
#define WATER_SOLVE_METASTABLE_H

#include "water/solve/state_equation.h"

/* The liquid that is reached by cooling along the isobar. False if a spinodal comes first. */
bool h2o95_follow_liquid(const state_equation *eq, double T, double P, potential *found);

/* Where that liquid ends on an isobar. Returns a status, as h2o95_metastable_limit does. */
int h2o95_cool_to_limit(const state_equation *eq, double P, h2o95_liquid_limit *limit);

#endif
