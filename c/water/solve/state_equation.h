/* An equation of state that is nothing but a potential, and the branches of its isotherms.
 *
 * Below the critical temperature an isotherm has loops, and can have false branches between them that look
 * like a fluid. The liquid and the vapour are therefore defined by connection: each is the stretch with
 * dP/drho > 0 that holds a known density, and ends at a spinodal. */
#ifndef WATER_SOLVE_STATE_EQUATION_H
#define WATER_SOLVE_STATE_EQUATION_H

#include "water/solve/model.h"

typedef void (*potential_function)(double T, double rho, potential *phi);

typedef struct state_equation {
    potential_function evaluate;
    const fluid_facts *facts; /* NULL for an equation of the dense fluid alone, which has just one branch */
    double rho_liquid;        /* on the liquid's branch from facts->limits.T_min up */
    double rho_vapour;        /* on the vapour's branch from T_coldest up */
    double rho_max;           /* no root is sought beyond this */
    double T_saturation_min;  /* where the saturation curve starts */
    double T_coldest;         /* no metastable state is sought below this */
    double P_runaway;         /* if not 0: above it no spinodal ends the cold liquid, so limits.T_min does */
    /* Optional, and quicker than evaluate: sets only R, T, rho and A[1][0] to A[3][0], which is all that a
     * search along an isotherm reads. */
    potential_function probe;
} state_equation;

/* kg/m3: no equation is evaluated below this. */
#define LEAST_DENSITY 1e-30

/* T/Tc near which liquid water bears the most tension. */
#define STRONGEST_LIQUID 0.51

/* Within this of the critical temperature, relatively, rounding hides the loop. */
#define CRITICAL_BLUR 1e-10

static inline void equation_probe(const state_equation *eq, double T, double rho, potential *phi)
{
    (eq->probe ? eq->probe : eq->evaluate)(T, rho, phi);
}

static inline bool equation_has_loop(const state_equation *eq, double T)
{
    return eq->facts && T < eq->facts->T_critical * (1 - CRITICAL_BLUR);
}

static inline bool equation_is_monotonic(const state_equation *eq, double T)
{
    return eq->facts && !equation_has_loop(eq, T);
}

#endif
