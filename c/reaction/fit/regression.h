/* Weighted least squares for the parameters of a solute. The residuals are L p + b(omega) + a constant, where
 * L is the same for every solute, so one regression serves many. */
#ifndef REACTION_FIT_REGRESSION_H
#define REACTION_FIT_REGRESSION_H

#include "reaction/calc/row.h"
#include "reaction/fit/parameters.h"

/* Its residual is weight times the solute's property, plus what the caller gives. */
typedef struct {
    size_t state; /* in the set */
    int property; /* PROPERTY_G, _V or _CP */
    double weight;
} regression_row;

typedef struct {
    const thermo_model *model;
    const state_set *set; /* with NEEDS_SOLVENT */
    const regression_row *rows;
    size_t n_rows;
    unsigned free; /* bits of PARAMETER_ */
    bool with_correlations;
} regression_plan;

typedef struct regression regression;

/* What the plan points to must outlive the result. NULL if memory runs out. */
regression *supcrtne_regression_new(const regression_plan *plan);
void supcrtne_regression_free(regression *r);

/* Fits the free parameters of *s, starting from its omega. constants has one number for each row. Fails if
 * the rows do not determine them. */
bool supcrtne_regression_solve(regression *r, const double *constants, species *s, failure *why);

typedef struct {
    double chi_squared, condition;
    size_t degrees_of_freedom;
    double covariance[N_PARAMETERS][N_PARAMETERS]; /* 0 for a parameter that is not free */
} regression_quality;

/* Of the solution that was just found. */
bool supcrtne_regression_quality(regression *r, const double *constants, const species *s,
                                 regression_quality *quality, failure *why);

/* After that: the standard error of the part of a row's residual that the solute gives. */
double supcrtne_regression_error(const regression *r, const regression_quality *quality, size_t row);

/* The array of PROPERTY_G, _V or _CP; that of G for PROPERTY_LOG_K. */
static inline const double *thermo_array_of(const thermo_arrays *values, int property)
{
    return property == PROPERTY_V ? values->V : property == PROPERTY_CP ? values->Cp : values->G;
}

#endif
