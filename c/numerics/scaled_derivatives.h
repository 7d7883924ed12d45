/* Arithmetic on tables of scaled derivatives, S[j][k] = delta^j tau^k d^(j+k) f / d delta^j d tau^k with
 * j + k <= 3. For a factor f(z) of one variable, m[j] is z^j f^(j)/f; m[0] is 1, and is never stored. */
#ifndef NUMERICS_SCALED_DERIVATIVES_H
#define NUMERICS_SCALED_DERIVATIVES_H

#include "numerics/spread.h"

LANE_INLINE void scaled_clear(tau_orders S[4][4])
{
    LANE_UNROLL
    for (int i = 0; i < 16; i++)
        S[i / 4][i % 4] = TAU_EMPTY_SUM;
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

/* m for z^d exp(-z^c), given x = c z^c. */
LANE_INLINE void scaled_decay(lane x, double d, double c, lane m[4])
{
    m[1] = d - x;
    m[2] = falling_power(d, 2) + x * (x - (2 * d + c - 1));
    m[3] = falling_power(d, 3) + x * (x * (3 * (d + c - 1) - x) - (3 * d * (d + c - 2) + (c - 1) * (c - 2)));
}

/* Adds to A the derivatives of f(delta) S, up to last_k in tau. Those of S in delta end at
 * last_j. This is Leibniz's rule. */
LANE_INLINE void scaled_add_product(lane f, const lane m[4], tau_orders S[4][4], int last_j, int last_k,
                                    tau_orders A[4][4])
{
    static const int binomial[4][4] = {{1}, {1, 1}, {1, 2, 1}, {1, 3, 3, 1}};
    LANE_UNROLL
    for (int j = 0; j < 4; j++) {
        LANE_UNROLL
        for (int p = 0; p <= j; p++) {
            lane weight = p == j ? f : f * m[j - p] * (double)binomial[j][p];
            LANE_UNROLL
            for (int k = 0; k <= TAU_ROW(last_k); k++)
                if (p <= last_j && j + k <= 3)
                    A[j][k] += weight * S[p][k];
        }
    }
}

#endif
