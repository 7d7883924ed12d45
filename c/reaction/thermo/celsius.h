/* Between kelvin and Celsius in decimal, so that 0.01 C is the triple point, 574.85 C lies on a transition at
 * 848 K, and 623.15 K is the 350 C at which the equations for ions end. */
#ifndef REACTION_THERMO_CELSIUS_H
#define REACTION_THERMO_CELSIUS_H

#include "numerics/conversions.h"
#include "numerics/lane.h"

/* The nearest number of six decimals, if that is within the rounding of numbers of this size. */
LANE_INLINE lane decimal_near(lane x, lane size)
{
    const double rounder = 0x1.8p52; /* a sum with this has no fraction */
    lane shifted = x * 1e6 + rounder;
    lane decimal = (shifted - rounder) / 1e6;
    return lane_select((lane_abs(decimal - x) <= 1e-15 * size) & (size < 1e9), decimal, x);
}

LANE_INLINE lane kelvin_of(lane t)
{
    lane T = t + ZERO_CELSIUS;
    return decimal_near(T, T);
}

LANE_INLINE lane celsius_of(lane T)
{
    return decimal_near(T - ZERO_CELSIUS, lane_max(T, lane_of(ZERO_CELSIUS)));
}

#endif
