/* From the units of supcrtne.h to the C, bar and g/cm3 of the calculations, for one value or for lanes. */
#ifndef REACTION_API_CALLER_UNITS_H
#define REACTION_API_CALLER_UNITS_H

#include "reaction/calc/conditions.h"
#include "reaction/thermo/celsius.h"

#include <float.h>

/* From K, MPa or kg/m3, unless c_bar. NaN if no state can have this value. */
LANE_INLINE lane variable_from_caller(variable which, lane value, bool c_bar)
{
    if (!c_bar)
        value = which == VARIABLE_T ? celsius_of(value) : which == VARIABLE_P ? 10 * value : value / 1000;
    lane_mask possible = which == VARIABLE_T ? value > -ZERO_CELSIUS : value >= 0;
    return lane_select(possible & (value <= DBL_MAX), value, lane_of(NAN));
}

#endif
