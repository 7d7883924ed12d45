/* The standard state of H2O,g. */
#ifndef REACTION_THERMO_STEAM_H
#define REACTION_THERMO_STEAM_H

#include "reaction/thermo/state_set.h"

#include <math.h>

/* In C. From here up H2O,g comes from the water model. Below the boiling point SUPCRT92 uses its record. */
static inline double steam_least_t(const thermo_model *model)
{
    return model->minerals == MINERALS_ORIGINAL ? BOILING_POINT_C : -ZERO_CELSIUS;
}

static inline bool steam_replaces_record(const thermo_model *model, double t_C)
{
    return isgreaterequal(t_C, steam_least_t(model));
}

/* The pressure, in bar, at which real steam is taken below the boiling point. */
double supcrtne_steam_pressure(const thermo_model *model, double T_K);

/* Takes state i from the temperature and pressure at which it was found to T_K and 1 bar. */
void supcrtne_steam_to_standard_state(const thermo_arrays *steam, size_t i, double T_found, double P_found,
                                      double T_K);

#endif
