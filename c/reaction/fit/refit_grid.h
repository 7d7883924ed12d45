/* The states at which a refit holds a solute's G, and the others at which it is then judged. */
#ifndef REACTION_FIT_REFIT_GRID_H
#define REACTION_FIT_REFIT_GRID_H

#include "reaction/thermo/state_set.h"

enum {
    GRID_MOST_STATES = 640,
    N_ZONES = 5
};

/* The same states in two waters. Those at which either would withhold log K for ions are dropped. */
typedef struct {
    size_t n;
    state_request states[GRID_MOST_STATES];
    state_set *old_set, *new_set;
    thermo_arrays old_values, new_values;
} refit_grid;

/* Both return NULL if memory runs out. The first state to hold is 25 C and 1 bar, unless it is dropped. */
refit_grid *supcrtne_refit_grid_to_hold(const thermo_model *old_model, const thermo_model *new_model,
                                        int t_max);
refit_grid *supcrtne_refit_grid_to_judge(const thermo_model *old_model, const thermo_model *new_model);
void supcrtne_refit_grid_free(refit_grid *grid);

/* The uncertainty that G is held with, in log units. */
double supcrtne_refit_sigma(const state_request *state);

/* The part of the grid that a state is reported in, from 0 to N_ZONES - 1, and its name. */
int supcrtne_refit_zone(const state_request *state);
const char *supcrtne_refit_zone_name(int zone);

#endif
