/* The grid on which starting densities for IAPWS-95 are tabulated.
 *
 * The (T, P) plane is cut into quadrants at Tc, and at a dividing pressure: saturation below Tc, and its
 * tangent, which hugs the critical isochore, above. Each is mapped onto the unit square by roots of the
 * distances from those cuts, which spreads out the critical region. A dense quadrant holds delta, and a thin
 * one 1/z. */
#ifndef WATER_EOS_IAPWS95_START_GRID_H
#define WATER_EOS_IAPWS95_START_GRID_H

#include "numerics/lane.h"
#include "water/props/constants.h"

enum {
    START_ROWS = 40,   /* in T */
    START_COLUMNS = 32 /* in P */
};

#define START_MOST_EXCESS 1000.0 /* MPa above the dividing pressure; beyond it the last column serves */

LANE_INLINE int start_quadrant(bool supercritical, bool dense)
{
    return 2 * supercritical + dense;
}

LANE_INLINE lane start_dividing_pressure(lane T, lane P_saturation)
{
    return lane_select(T < IAPWS95_TC, P_saturation, IAPWS95_PC + 0.267306193115 * (T - IAPWS95_TC));
}

/* The cubic part gives the cold liquid, with its anomalies, its share of the rows. */
LANE_INLINE lane start_row(lane T, lane tau)
{
    lane_mask cold = T < IAPWS95_TC;
    lane gap = lane_abs(1 - lane_select(cold, T * (1 / IAPWS95_TC), tau)), gap2 = gap * gap;
    return lane_sqrt(gap) * lane_select(cold, 0.6 + 2.55 * gap2 * gap, 1.25 - 0.2 * gap);
}

LANE_INLINE lane start_column(lane P, lane P_dividing, lane_mask dense)
{
    lane distance = lane_abs(P - P_dividing) / lane_select(dense, lane_of(START_MOST_EXCESS), P_dividing);
    lane sqrt_distance = lane_sqrt(distance);
    return lane_select(dense, 0.8 * lane_sqrt(sqrt_distance) + 0.2 * sqrt_distance,
                       0.35 * lane_sqrt(sqrt_distance) + 0.65 * sqrt_distance);
}

extern const float h2o95_start_fit[4][START_ROWS][START_COLUMNS];

#endif
