/* The solvers for any potential. They keep the contract of a model's own, in water/solve/model.h. */
#ifndef WATER_SOLVE_GENERAL_H
#define WATER_SOLVE_GENERAL_H

#include "water/solve/state_equation.h"

int h2o95_general_at_pressure(const state_equation *eq, const h2o95_options *options, double T, double P,
                              solution *found);
int h2o95_general_at_density(const state_equation *eq, const h2o95_options *options, double T, double rho,
                             solution *found);
int h2o95_general_saturation_at_T(const state_equation *eq, double T, solution *liquid, solution *vapour);
int h2o95_general_saturation_at_P(const state_equation *eq, double P, solution *liquid, solution *vapour);

/* For an equation of dense water alone, which has one root at each pressure of its range: that state, or
 * H2O95_OUT_OF_RANGE. The guess is a density. */
int h2o95_dense_at_pressure(const state_equation *eq, const h2o95_options *options, double T, double P,
                            double guess, solution *found);

/* Completes such a state, given its potential. */
int h2o95_dense_describe(const h2o95_options *options, double P, solution *found);

#endif
