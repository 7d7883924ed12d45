/* The functions of the state that all species share, in lanes. */
#ifndef REACTION_THERMO_STATE_KERNEL_H
#define REACTION_THERMO_STATE_KERNEL_H

#include "numerics/kernel.h"
#include "reaction/thermo/state_set.h"

/* What is asked of a batch call of libh2o95, in its units. A call leaves out those at either end that it can.
 */
enum {
    COLUMN_T,
    COLUMN_P,
    COLUMN_G,
    COLUMN_H,
    COLUMN_S,
    COLUMN_V,
    COLUMN_CP,
    COLUMN_RHO,
    COLUMN_PHASE,
    COLUMN_FLAGS,
    WATER_COLUMNS,
    COLUMN_ALPHA = WATER_COLUMNS,
    COLUMN_KAPPA,
    COLUMN_DALPHA_DT,
    COLUMN_Z,
    COLUMN_Y,
    COLUMN_Q,
    COLUMN_X,
    SOLVENT_COLUMNS
};

/* Sets T from t; and P_MPa, a padded array, from P. */
typedef void states_begin_kernel(const state_set *set, double *P_MPa);
KERNEL_DECLARE(states_begin_kernel, supcrtne_states_begin);

/* Sets all but steam, from t, T and P; and with NEEDS_WATER from status and columns of set->n values each.
 * With needs_born_of, its array Z holds the dielectric constant beforehand. */
typedef void states_finish_kernel(state_set *set, const thermo_model *model, const double *columns);
KERNEL_DECLARE(states_finish_kernel, supcrtne_states_finish);

#endif
