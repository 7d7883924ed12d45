/* What the public routines share: checked options on the way in, the choice of solver, and a finished state
 * on the way out. */
#ifndef WATER_API_REQUEST_H
#define WATER_API_REQUEST_H

#include "water/solve/general.h"

typedef struct {
    const h2o95_options *options; /* never NULL */
    const model *model;
    const fluid_facts *fluid;
} request;

/* The model for an H2O95_EOS_ value; NULL if there is none. */
const model *h2o95_model_row(int eos);

/* Returns H2O95_OK or H2O95_BAD_OPTIONS. */
int h2o95_open_request(const h2o95_options *options, request *opened);

/* Opens the request of a public routine, and finds the equation for a state. Returns H2O95_OK,
 * H2O95_BAD_OPTIONS or H2O95_NOT_AVAILABLE. */
static inline int open_equation(const h2o95_options *options, double T, double P, request *asked,
                                const state_equation **eq)
{
    if (h2o95_open_request(options, asked) != H2O95_OK)
        return H2O95_BAD_OPTIONS;
    *eq = asked->model->equation_at(asked->options, T, P);
    return *eq ? H2O95_OK : H2O95_NOT_AVAILABLE;
}

static inline const state_equation *sole_equation(const request *asked)
{
    return asked->model->equation_at(asked->options, 0, 0);
}

/* Each of these four takes the model's own solver, or else the general one. */
static inline int solve_at_pressure(const request *asked, double T, double P, solution *found)
{
    if (asked->model->at_pressure)
        return asked->model->at_pressure(asked->options, T, P, found);
    return h2o95_general_at_pressure(sole_equation(asked), asked->options, T, P, found);
}

static inline int solve_at_density(const request *asked, double T, double rho, solution *found)
{
    if (asked->model->at_density)
        return asked->model->at_density(asked->options, T, rho, found);
    return h2o95_general_at_density(sole_equation(asked), asked->options, T, rho, found);
}

static inline int solve_saturation_at_T(const request *asked, double T, solution *liquid, solution *vapour)
{
    if (asked->model->saturation_at_T)
        return asked->model->saturation_at_T(asked->options, T, liquid, vapour);
    return h2o95_general_saturation_at_T(sole_equation(asked), T, liquid, vapour);
}

static inline int solve_saturation_at_P(const request *asked, double P, solution *liquid, solution *vapour)
{
    if (asked->model->saturation_at_P)
        return asked->model->saturation_at_P(asked->options, P, liquid, vapour);
    return h2o95_general_saturation_at_P(sole_equation(asked), P, liquid, vapour);
}

/* The flags that a state earns by where it lies, and by its heat capacity. */
int h2o95_state_flags(const request *asked, double T, double P, double rho, double cv);

/* Derives the properties of a solution. */
void h2o95_finish_state(const request *asked, const solution *found, h2o95_state *state);

/* The same for a saturated pair. Either state may be NULL. */
void h2o95_finish_saturation(const request *asked, const solution found[2], h2o95_state *liquid,
                             h2o95_state *vapour);

/* The same for a saturated pair as one state, of which the mass fraction x is vapour. */
void h2o95_finish_mixture(const request *asked, const solution found[2], double x, h2o95_state *state);

#endif
