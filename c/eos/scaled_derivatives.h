/* Arithmetic on tables of scaled derivatives, S[j][k] = delta^j tau^k d^(j+k) f / d delta^j d tau^k with
 * j + k <= 3. For a factor f(z) of one variable, m[j] is z^j f^(j)/f; m[0] is 1, and is never stored. */
#ifndef H2O95_EOS_SCALED_DERIVATIVES_H
#define H2O95_EOS_SCALED_DERIVATIVES_H

#include "eos/lane.h"

LANE_INLINE void scaled_clear(lane S[4][4])
{
    LANE_UNROLL
    for (int i = 0; i < 16; i++)
        S[i / 4][i % 4] = LANE_EMPTY_SUM;
}

/* m for z^d exp(-alpha (z - centre)^2). */
LANE_INLINE void scaled_bell(lane z, double d, double alpha, double centre, lane m[4])
{
    lane L1 = d - 2 * alpha * z * (z - centre);
    lane L2 = -d - 2 * alpha * z * z;
    m[1] = L1;
    m[2] = L1 * L1 + L2;
    m[3] = L1 * (L1 * L1 + 3 * L2) + 2 * d;
}

/* Leibniz's rule: the j-th scaled derivative of f g, over f, from m of f and g's derivatives g0 to g3. */
LANE_INLINE lane scaled_leibniz(int j, const lane m[4], lane g0, lane g1, lane g2, lane g3)
{
    switch (j) {
    case 0:
        return g0;
    case 1:
        return g1 + m[1] * g0;
    case 2:
        return g2 + 2 * m[1] * g1 + m[2] * g0;
    default:
        return g3 + 3 * m[1] * g2 + 3 * m[2] * g1 + m[3] * g0;
    }
}

/* Adds to A the derivatives of f(delta) S, up to last_k in tau. */
LANE_INLINE void scaled_add_product(lane f, const lane m[4], lane S[4][4], int last_k, lane A[4][4])
{
    LANE_UNROLL
    for (int k = 0; k <= last_k; k++) {
        LANE_UNROLL
        for (int j = 0; j <= 3 - k; j++)
            A[j][k] += f * scaled_leibniz(j, m, S[0][k], S[1][k], S[2][k], S[3][k]);
    }
}

#endif
