/* Water for a set of states, through the library's batch calls. Both return false only if memory runs out. */
#ifndef SPECIES_STATE_WATER_H
#define SPECIES_STATE_WATER_H

#include "species/states.h"

/* The set holds the given temperatures and pressures, and gets the computed ones. */
bool state_water_fill(state_set *set, const thermo_model *model, const state_request *requests);

bool state_steam_fill(state_set *set, const thermo_model *model);

#endif
