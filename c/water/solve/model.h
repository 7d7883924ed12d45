/* An equation of state as the public routines see it: its limits, and how to find a state on it. */
#ifndef WATER_SOLVE_MODEL_H
#define WATER_SOLVE_MODEL_H

#include "h2o95.h"
#include "water/props/state.h"

/* A state that has been found, before any property is derived from it. */
typedef struct {
    potential phi;
    double P;  /* MPa: the given pressure where there was one, since the liquid's own is noisy */
    int phase; /* H2O95_PHASE_ */
    int flags; /* those that only the solver knows: such as METASTABLE or CRITICAL */
} solution;

typedef struct {
    double molar_mass;                           /* g/mol */
    double T_critical, P_critical, rho_critical; /* NaN without a saturation curve */
    state_box limits;                            /* a stable state beyond these is refused */
    state_box valid;                             /* a state beyond these is flagged */
} fluid_facts;

/* The solvers return an H2O95_ status. Options have been checked and are not NULL, inputs are finite, and T
 * and rho are positive. With H2O95_PHASE_STABLE the inputs are also within the limits; with any other phase
 * only T_max and P_max have been checked. A saturation solver checks its own range. A model that leaves the
 * four solvers NULL has the same equation at every state, and gets those of water/solve/general.h. */
typedef struct {
    const char *name;
    bool solvent;
    bool analytic; /* the potential is smooth at the critical point */
    bool molar;    /* its _app properties take its own molar mass and not the scale's, but for a stand-in */
    int n_fluids;
    const fluid_facts *fluids; /* by H2O95_FLUID_ */
    int (*at_pressure)(const h2o95_options *options, double T, double P, solution *found);
    int (*at_density)(const h2o95_options *options, double T, double rho, solution *found);
    int (*saturation_at_T)(const h2o95_options *options, double T, solution *liquid, solution *vapour);
    int (*saturation_at_P)(const h2o95_options *options, double P, solution *liquid, solution *vapour);
    /* Optional: the pressure alone, where that is quicker than saturation_at_T. */
    int (*saturation_pressure)(const h2o95_options *options, double T, double *P);
    /* The one equation that holds at a state, for the general solver, all roots and spinodals.
     * NULL where what holds is no function of density. */
    const struct state_equation *(*equation_at)(const h2o95_options *options, double T, double P);
    /* Optional: sets the values, by property id, that do not follow from the potential. */
    void (*amend)(const h2o95_options *options, const solution *found, double *value);
} model;

static inline bool names_a_phase(int request)
{
    return request == H2O95_PHASE_LIQUID || request == H2O95_PHASE_VAPOUR;
}

#endif
