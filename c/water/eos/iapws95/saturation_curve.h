/* The saturation curve of IAPWS-95, fitted to the equation's own solution in quadruple precision. It is as
 * good as an iteration in doubles far from the critical point, and far better near it. */
#ifndef WATER_EOS_IAPWS95_SATURATION_CURVE_H
#define WATER_EOS_IAPWS95_SATURATION_CURVE_H

#include "water/eos/iapws95/fitted_piece.h"
#include "water/eos/iapws95/saturation_pieces.h"
#include "water/props/constants.h"

/* Saturation is reported from here. The colder part of the curve only tells liquid from vapour. */
#define SATURATION_T_MIN ZERO_CELSIUS

extern const fitted_piece h2o95_saturation_fit[SATURATION_PIECES];

/* Sets curve[SATURATED_...] for T >= SATURATION_COLDEST. Above Tc it gives the end of the curve. */
LANE_INLINE void saturation_curve(double T, double curve[4])
{
    double gap = IAPWS95_TC - T;
    gap = gap > SATURATION_LEAST_GAP ? gap : SATURATION_LEAST_GAP;
    piece_evaluate(&h2o95_saturation_fit[saturation_piece_of(gap)], gap, curve);
}

/* A guess at the boiling point: the parabola that meets the triple point, and the critical point with the
 * right slope. */
LANE_INLINE lane boiling_start(lane P)
{
    lane x = lane_log(P * (1 / IAPWS95_PC));
    return IAPWS95_TC / (1 - x * (0.1276 - 0.000272 * x));
}

/* Newton's step on ln P against 1/T, which is nearly a straight line: T is to be divided by 1 less it. */
LANE_INLINE lane boiling_step(lane P, lane T, const lane curve[4])
{
    return lane_log(P / curve[SATURATED_P]) * curve[SATURATED_P] / (curve[SATURATED_SLOPE] * T);
}

#define BOILING_LAST_STEP 1e-9

/* The temperature at which the curve reaches P. Returns an H2O95_ status. */
int h2o95_iapws95_boiling_point(double P, double *T);

#endif
