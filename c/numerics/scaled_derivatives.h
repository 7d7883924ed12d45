/* Arithmetic on tables of scaled derivatives, S[j][k] = delta^j tau^k d^(j+k) f / d delta^j d tau^k over j!,
 * with j + k <= 3. The division by j! spares a product its binomial coefficients. For a factor f(z) of one
 * variable, m[j] is z^j f^(j)/f, over j! if z is delta; m[0] is 1, and is never stored. */
#ifndef NUMERICS_SCALED_DERIVATIVES_H
#define NUMERICS_SCALED_DERIVATIVES_H

#include "numerics/spread.h"

LANE_INLINE void scaled_clear(tau_orders S[4][4])
{
    LANE_UNROLL
    for (int i = 0; i < 16; i++)
        S[i / 4][i % 4] = TAU_EMPTY_SUM;
}

/* m for tau^d exp(-alpha (tau - centre)^2). */
LANE_INLINE void scaled_bell_in_tau(lane z, double d, double alpha, double centre, lane m[4])
{
    lane L1 = d - 2 * alpha * z * (z - centre);
    lane L2 = -d - 2 * alpha * z * z;
    m[1] = L1;
    m[2] = L1 * L1 + L2;
    m[3] = L1 * (L1 * L1 + 3 * L2) + 2 * d;
}

/* The same in delta. */
LANE_INLINE void scaled_bell(lane delta, double d, double alpha, double centre, lane m[4])
{
    scaled_bell_in_tau(delta, d, alpha, centre, m);
    m[2] *= 1.0 / 2;
    m[3] *= 1.0 / 6;
}

/* m for delta^d exp(-delta^c), given x = delta^c. */
LANE_INLINE void scaled_decay(lane x, double d, double c, lane m[4])
{
    const double linear = c * (3 * d * (d + c - 2) + (c - 1) * (c - 2));
    m[1] = d - c * x;
    m[2] = falling_power(d, 2) / 2 + x * (c * c / 2 * x - c * (2 * d + c - 1) / 2);
    m[3] = falling_power(d, 3) / 6 + x * (x * (c * c * (d + c - 1) / 2 - c * c * c / 6 * x) - linear / 6);
}

/* Adds to A the derivatives of f(delta) S, up to last_k in tau. Those of S in delta end at last_j. This is
 * Leibniz's rule. f is an exponential, which takes longest, so it enters last. */
LANE_INLINE void scaled_add_product(lane f, const lane m[4], tau_orders S[4][4], int last_j, int last_k,
                                    tau_orders A[4][4])
{
    LANE_UNROLL
    for (int i = 0; i < 16; i++) {
        const int j = i / 4, k = i % 4;
        if (k > TAU_ROW(last_k) || j + k > 3)
            continue;
        tau_orders sum = j <= last_j ? S[j][k] : TAU_EMPTY_SUM;
        LANE_UNROLL
        for (int p = 0; p < 3; p++)
            if (p < j && p <= last_j)
                sum += m[j - p] * S[p][k];
        A[j][k] += f * sum;
    }
}

#endif
