/* How each property of a mixture of the saturated phases follows from theirs. */
#ifndef WATER_PROPS_MIXTURE_H
#define WATER_PROPS_MIXTURE_H

#include "h2o95.h"
#include "numerics/lane.h"

/* x is the mass fraction of vapour. NaN for a property that does not follow from the phases' values; only
 * those that it follows from are read. */
LANE_INLINE lane mixture_property(int id, const lane *liquid, const lane *vapour, lane x)
{
    bool per_kg = id >= H2O95_ENERGY && id <= H2O95_GIBBS;
    bool molar = (id >= H2O95_G_CODATA && id <= H2O95_VOLUME) || (id >= H2O95_G_APP && id <= H2O95_A_APP);
    if (per_kg || molar || id == H2O95_SPECIFIC_VOLUME)
        return (1 - x) * liquid[id] + x * vapour[id];
    if (id == H2O95_RHO)
        return 1 / ((1 - x) * liquid[H2O95_SPECIFIC_VOLUME] + x * vapour[H2O95_SPECIFIC_VOLUME]);
    if (id == H2O95_T || id == H2O95_P || id == H2O95_FUGACITY || id == H2O95_LN_FUGACITY_COEFF)
        return vapour[id];
    if (id == H2O95_STATE_PHASE)
        return lane_of(H2O95_PHASE_MIXTURE);
    return id == H2O95_VAPOUR_FRACTION ? x : lane_of(NAN);
}

#endif
