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

/* A state's 4 by 4 nodes: the index of the first, and the state's offsets from their middle. */
typedef struct {
    lane node, down, across;
    lane unit; /* turns what is interpolated into delta */
} start_place;

/* For x from 0 to 1 along an axis of n nodes: the first of four, and the offset from their middle. */
LANE_INLINE lane start_stencil(lane x, int n, lane *offset)
{
    const double rounder = 0x1.8p52;
    lane position = lane_min(lane_of(1), x) * (double)(n - 1) - 1.5;
    lane first = lane_clamp(position, 0, n - 4) + rounder - rounder;
    *offset = position - first;
    return first;
}

LANE_INLINE start_place start_locate(lane T, lane tau, lane P, lane P_dividing, lane ideal_delta)
{
    lane_mask dense = P >= P_dividing;
    lane quadrant = lane_select(T < IAPWS95_TC, lane_of(0), lane_of(start_quadrant(true, false))) +
                    lane_select(dense, lane_of(start_quadrant(false, true)), lane_of(0));
    start_place at;
    lane row = quadrant * (double)START_ROWS + start_stencil(start_row(T, tau), START_ROWS, &at.down);
    at.node = row * (double)START_COLUMNS +
              start_stencil(start_column(P, P_dividing, dense), START_COLUMNS, &at.across);
    at.unit = lane_select(dense, lane_of(1), ideal_delta);
    return at;
}

typedef float start_nodes __attribute__((vector_size(4 * sizeof(float)), aligned(sizeof(float)), may_alias));

/* Lagrange's cubics for nodes at -3/2, -1/2, 1/2 and 3/2. */
LANE_INLINE start_nodes start_weights(double offset)
{
    const start_nodes c0 = {-1 / 16.0F, 9 / 16.0F, 9 / 16.0F, -1 / 16.0F},
                      c1 = {1 / 24.0F, -9 / 8.0F, 9 / 8.0F, -1 / 24.0F};
    const start_nodes c2 = {1 / 4.0F, -1 / 4.0F, -1 / 4.0F, 1 / 4.0F},
                      c3 = {-1 / 6.0F, 1 / 2.0F, -1 / 2.0F, 1 / 6.0F};
    const float x = (float)offset;
    return c0 + x * (c1 + x * (c2 + x * c3));
}

/* Single precision is more than the grid has. */
LANE_INLINE double start_interpolate(double node, double down, double across)
{
    const float *first = (const float *)h2o95_start_fit + (int)node;
    const start_nodes *row = (const start_nodes *)first;
    const size_t stride = START_COLUMNS / 4;
    start_nodes weight = start_weights(down);
    start_nodes sum = start_weights(across) * (row[0] * weight[0] + row[stride] * weight[1] +
                                               (row[2 * stride] * weight[2] + row[3 * stride] * weight[3]));
    sum += (start_nodes){sum[2], sum[3], sum[2], sum[3]};
    return sum[0] + sum[1];
}

#endif
