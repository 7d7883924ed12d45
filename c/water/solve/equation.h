/* An equation of state that is nothing but a potential, and the branches of its isotherms.
 *
 * Below the critical temperature an isotherm has loops, and can have false branches between them that look
 * like a fluid. The liquid and the vapour are therefore defined by connection: each is the stretch with
 * dP/drho > 0 that holds a known density, and ends at a spinodal. */
#ifndef WATER_SOLVE_EQUATION_H
#define WATER_SOLVE_EQUATION_H

#include "water/api/request.h"
#include "water/solve/relations.h"

typedef void (*potential_function)(double T, double rho, potential *phi);

typedef struct equation {
    potential_function evaluate;
    const fluid_facts *facts; /* NULL for an equation of the dense fluid alone, which has just one branch */
    double rho_liquid;        /* on the liquid's branch from facts->limits.T_min up */
    double rho_vapour;        /* on the vapour's branch from T_coldest up */
    double rho_max;           /* no root is sought beyond this */
    double T_saturation_min;  /* where the saturation curve starts */
    double T_coldest;         /* no metastable state is sought below this */
    double P_runaway;         /* if not 0: above it no spinodal ends the cold liquid, so limits.T_min does */
} equation;

/* For model.equation. */
const equation *h2o95_iapws95_equation(const h2o95_options *options, double T, double P);

/* Opens the request of a public routine, and finds the equation for a state. Returns H2O95_OK,
 * H2O95_BAD_OPTIONS or H2O95_NOT_AVAILABLE. */
static inline int open_equation(const h2o95_options *options, double T, double P, request *asked,
                                const equation **eq)
{
    if (h2o95_open_request(options, asked) != H2O95_OK)
        return H2O95_BAD_OPTIONS;
    *eq = asked->model->equation ? asked->model->equation(asked->options, T, P) : NULL;
    return *eq ? H2O95_OK : H2O95_NOT_AVAILABLE;
}

/* kg/m3: no equation is evaluated below this. */
#define LEAST_DENSITY 1e-30

/* T/Tc near which liquid water bears the most tension. */
#define STRONGEST_LIQUID 0.51

/* Within this of the critical temperature, relatively, rounding hides the loop. */
#define CRITICAL_BLUR 1e-10

static inline bool equation_has_loop(const equation *eq, double T)
{
    return eq->facts && T < eq->facts->T_critical * (1 - CRITICAL_BLUR);
}

/* ---- water/solve/branch.c ---- */

/* If the isotherm turns between the two states, moves *to back to the first turn and returns true. rising is
 * whether dP/drho > 0 as it leaves *from. */
bool h2o95_find_turn(const equation *eq, const potential *from, bool rising, potential *to);

/* The state at pressure P between two states that bracket it, with no turn between them. */
void h2o95_root_between(const equation *eq, double P, const potential *a, const potential *b,
                        potential *found);

/* Moves *at along its branch to pressure P. False if the branch ends first. */
bool h2o95_branch_move(const equation *eq, double P, potential *at);

/* The liquid or the vapour at a pressure; false if its branch does not reach that far. An isotherm without a
 * loop has one branch, which serves for both. */
bool h2o95_branch_root(const equation *eq, int phase, double T, double P, potential *found);

/* Whether the state lies on the branch of that phase. */
bool h2o95_branch_holds(const equation *eq, int phase, const potential *phi);

/* The end of the branch that faces the other phase. The isotherm must have a loop. */
bool h2o95_branch_spinodal(const equation *eq, int phase, double T, potential *found);

/* ---- water/solve/metastable.c ---- */

/* The liquid that is reached by cooling along the isobar. False if a spinodal comes first. */
bool h2o95_follow_liquid(const equation *eq, double T, double P, potential *found);

#endif
