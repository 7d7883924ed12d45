/* Water for a set of states, through the library's batch calls. Both return false only if memory runs out. */
#ifndef REACTION_THERMO_STATE_WATER_H
#define REACTION_THERMO_STATE_WATER_H

#include "reaction/thermo/state_set.h"

/* The set holds the given temperatures and pressures, and gets the computed ones. */
bool supcrtne_state_water_fill(state_set *set, const thermo_model *model, const state_request *requests);

bool supcrtne_state_steam_fill(state_set *set, const thermo_model *model);

#endif
