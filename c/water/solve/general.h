/* The solvers of a model that has only a potential. They reach it through the row's equation member. */
#ifndef WATER_SOLVE_GENERAL_H
#define WATER_SOLVE_GENERAL_H

#include "water/solve/equation.h"

int h2o95_general_at_pressure(const h2o95_options *options, double T, double P, root *found);
int h2o95_general_at_density(const h2o95_options *options, double T, double rho, root *found);
int h2o95_general_saturation_at_T(const h2o95_options *options, double T, root *liquid, root *vapour);
int h2o95_general_saturation_at_P(const h2o95_options *options, double P, root *liquid, root *vapour);

/* For an equation of the dense fluid alone: the state at a pressure, or H2O95_OUT_OF_RANGE. */
int h2o95_dense_at_pressure(const equation *eq, const h2o95_options *options, double T, double P,
                            root *found);

/* Completes such a state, given its potential. */
int h2o95_dense_describe(const h2o95_options *options, double P, root *found);

/* The equation of a model that has the same one at every state. */
static inline const equation *general_equation(const h2o95_options *options)
{
    return h2o95_model_row(options->eos)->equation(options, 0, 0);
}

/* For the initializer of a model. */
#define GENERAL_SOLVERS                                                                                      \
    .analytic = true, .at_pressure = h2o95_general_at_pressure, .at_density = h2o95_general_at_density,      \
    .saturation_at_T = h2o95_general_saturation_at_T, .saturation_at_P = h2o95_general_saturation_at_P

#endif
