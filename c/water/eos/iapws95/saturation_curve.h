/* The saturation curve of IAPWS-95, fitted to the equation's own solution in quadruple precision. It is as
 * good as an iteration in doubles far from the critical point, and far better near it. */
#ifndef WATER_EOS_IAPWS95_SATURATION_CURVE_H
#define WATER_EOS_IAPWS95_SATURATION_CURVE_H

#include "numerics/lane.h"
#include "water/eos/iapws95/saturation_pieces.h"
#include "water/props/constants.h"

/* Saturation is reported from here. The colder part of the curve only tells liquid from vapour. */
#define SATURATION_T_MIN ZERO_CELSIUS

extern const saturation_piece h2o95_saturation_fit[SATURATION_PIECES];

/* The four functions, or half of them: a vector wider than the registers would be passed through memory. */
#if defined(__AVX__)
#define CURVE_PART 4
#else
#define CURVE_PART 2
#endif
typedef double curve_part
    __attribute__((vector_size(CURVE_PART * sizeof(double)), aligned(sizeof(double)), may_alias));

/* Sets curve[SATURATED_...] for T >= SATURATION_COLDEST. Above Tc it gives the end of the curve. */
LANE_INLINE void saturation_curve(double T, double curve[4])
{
    double gap = IAPWS95_TC - T;
    gap = gap > SATURATION_LEAST_GAP ? gap : SATURATION_LEAST_GAP;
    const saturation_piece *piece = &h2o95_saturation_fit[saturation_piece_of(gap)];
    double x = (gap - piece->middle) * piece->scale, x2 = x * x, x4 = x2 * x2;
    LANE_UNROLL
    for (int first = 0; first < 4; first += CURVE_PART) {
#define C(i) (*(const curve_part *)&piece->c[i][first])
        curve_part sum = C(12) + C(13) * x + (C(14) + C(15) * x) * x2;
        LANE_UNROLL
        for (int i = 8; i >= 0; i -= 4)
            sum = sum * x4 + (C(i) + C(i + 1) * x + (C(i + 2) + C(i + 3) * x) * x2);
#undef C
        *(curve_part *)&curve[first] = sum;
    }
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
