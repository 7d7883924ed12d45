/* Terms 52 to 56 of the residual part of IAPWS-95, which shape the critical region.
 * Wagner & Pruss (2002), eq. 6.6 and Table 6.2. */
#ifndef WATER_EOS_IAPWS95_IAPWS95_CRITICAL_H
#define WATER_EOS_IAPWS95_IAPWS95_CRITICAL_H

#include "numerics/scaled_derivatives.h"

/* Terms 52 to 54 are n delta^3 tau^t exp(-20 (delta - 1)^2 - beta (tau - gamma)^2). This sums their factors
 * in tau, with the derivatives. */
LANE_INLINE void iapws95_gaussian_fold(lane tau, int last_k, tau_orders folded[4])
{
    static const struct {
        double beta, gamma;
    } bell[2] = {{150, 1.21}, {250, 1.25}};
    static const struct {
        int t, bell;
        double n;
    } term[3] = {{0, 0, -3.1306260323435e1}, {1, 0, 3.1546140237781e1}, {4, 1, -2.5213154341695e3}};
    lane power[5], height[2];
    lane_powers(tau, power, 4);
    LANE_UNROLL
    for (int b = 0; b < 2; b++)
        height[b] = -bell[b].beta * (tau - bell[b].gamma) * (tau - bell[b].gamma);
    exp_each(height, 2);
    LANE_UNROLL
    for (int i = 0; i < 3; i++) {
        lane m[4], value = term[i].n * power[term[i].t] * height[term[i].bell];
        scaled_bell_in_tau(tau, term[i].t, bell[term[i].bell].beta, bell[term[i].bell].gamma, m);
        LANE_UNROLL
        for (int k = 0; k <= TAU_ROW(last_k); k++)
            folded[k] =
                (i == 0 ? TAU_EMPTY_SUM : folded[k]) + value * tau_row(k, lane_of(1), m[1], m[2], m[3]);
    }
}

#define IAPWS95_GAUSSIAN_ALPHA 20.0

/* bell is the exponential in delta that the three terms share. */
LANE_INLINE void iapws95_gaussian_add(const tau_orders folded[4], const lane *power, lane bell, int last_k,
                                      tau_orders A[4][4])
{
    lane m[4];
    tau_orders S[4][4];
    LANE_UNROLL
    for (int k = 0; k <= TAU_ROW(last_k); k++)
        S[0][k] = folded[k];
    scaled_bell(power[1], 3, IAPWS95_GAUSSIAN_ALPHA, 1, m);
    scaled_add_product(power[3] * bell, m, S, 0, last_k, A);
}

/* Where terms 55 and 56 count. Elsewhere psi < 1e-24, and three derivatives multiply it by less than 1e8. */
LANE_INLINE lane_mask iapws95_near_critical(lane delta, lane tau)
{
    return 28 * (delta - 1) * (delta - 1) + 700 * (tau - 1) * (tau - 1) < 55;
}

/* The distance function Delta = theta^2 + B |x|^7 of terms 55 and 56, where x = delta - 1 and
 * theta = 1 - tau + A |x|^(10/3). D gets its scaled derivatives over Delta; [1][2] and [0][3] are zero.
 * Only positive powers of |x| occur, so delta = 1 is no special case. */
LANE_INLINE lane iapws95_distance(lane delta, lane tau, lane D[4][4])
{
    const double A = 0.32, B = 0.2, m = 10.0 / 3;
    const double tiny = 1e-60; /* keeps the critical point itself finite */
    lane x = delta - 1, x2 = x * x, x5 = x2 * x2 * lane_abs(x);
    lane sign = lane_select(x < 0, lane_of(-1), lane_of(1));
    lane third = A * sign * lane_exp(lane_log(lane_abs(x) + tiny) * (lane_of(1) / 3));
    lane theta = 1 - tau + third * x2 * x;
    lane theta1 = m * third * x2;
    lane theta2 = falling_power(m, 2) * third * x;
    lane theta3 = falling_power(m, 3) * third;
    lane Delta = theta * theta + B * x5 * x2 + tiny;
    lane over = 1 / Delta, over1 = over * delta, over2 = over1 * delta;
    D[1][0] = over1 * (2 * theta * theta1 + 7 * B * x5 * x);
    D[2][0] = over2 * (2 * (theta1 * theta1 + theta * theta2) + 42 * B * x5);
    D[3][0] = over2 * delta * (6 * theta1 * theta2 + 2 * theta * theta3 + 210 * B * sign * x2 * x2);
    D[0][1] = -2 * tau * over * theta;
    D[1][1] = -2 * tau * over1 * theta1;
    D[2][1] = -2 * tau * over2 * theta2;
    D[0][2] = 2 * tau * tau * over;
    return Delta;
}

/* The scaled derivatives of Delta^b, over Delta^b. */
LANE_INLINE void iapws95_distance_power(lane D[4][4], double b, lane W[4][4])
{
    const double b2 = falling_power(b, 2), b3 = falling_power(b, 3);
    lane d = D[1][0], t = D[0][1];
    W[1][3] = W[2][2] = W[2][3] = W[3][1] = W[3][2] = W[3][3] = lane_of(0); /* beyond third order */
    W[0][0] = lane_of(1);
    W[1][0] = b * d;
    W[0][1] = b * t;
    W[2][0] = b * D[2][0] + b2 * d * d;
    W[1][1] = b * D[1][1] + b2 * d * t;
    W[0][2] = b * D[0][2] + b2 * t * t;
    W[3][0] = b * D[3][0] + d * (3 * b2 * D[2][0] + b3 * d * d);
    W[2][1] = b * D[2][1] + b2 * (D[2][0] * t + 2 * D[1][1] * d) + b3 * d * d * t;
    W[1][2] = b2 * (D[0][2] * d + 2 * D[1][1] * t) + b3 * d * t * t;
    W[0][3] = t * (3 * b2 * D[0][2] + b3 * t * t);
}

/* Terms 55 and 56 are n delta Delta^b psi, with psi = exp(-C (delta - 1)^2 - D (tau - 1)^2). A lane where
 * they do not count gets exactly zero, so that no result depends on its neighbours. */
LANE_INLINE void iapws95_singular_add(lane delta, lane tau, int last_k, tau_orders A[4][4])
{
    static const struct {
        double n, b, C, D;
    } term[2] = {
        {-1.4874640856724e-1, 0.85, 28, 700},
        {3.1806110878444e-1, 0.95, 32, 800},
    };
    lane_mask near = iapws95_near_critical(delta, tau);
    if (!lane_any(near))
        return;
    lane D[4][4];
    lane ln_Delta = lane_log(iapws95_distance(delta, tau, D)), factor[2];
    LANE_UNROLL
    for (int i = 0; i < 2; i++)
        factor[i] =
            term[i].b * ln_Delta - term[i].C * (delta - 1) * (delta - 1) - term[i].D * (tau - 1) * (tau - 1);
    exp_each(factor, 2);
    LANE_UNROLL
    for (int i = 0; i < 2; i++) {
        lane W[4][4], in_delta[4], m[4];
        tau_orders S[4][4];
        iapws95_distance_power(D, term[i].b, W);
        scaled_bell(delta, 1, term[i].C, 1, in_delta);
        scaled_bell_in_tau(tau, 0, term[i].D, 1, m);
        LANE_UNROLL
        for (int j = 0; j < 4; j++) {
            const lane *w = W[j];
            lane first = w[1] + m[1] * w[0], second = w[2] + 2 * m[1] * w[1] + m[2] * w[0];
            lane third = w[3] + 3 * (m[1] * w[2] + m[2] * w[1]) + m[3] * w[0];
            LANE_UNROLL
            for (int k = 0; k <= TAU_ROW(last_k); k++)
                S[j][k] = (1 / falling_power(j, j)) * tau_row(k, w[0], last_k > 0 ? first : w[0],
                                                              last_k > 1 ? second : w[0],
                                                              last_k > 2 ? third : w[0]);
        }
        scaled_add_product(lane_select(near, term[i].n * delta * factor[i], lane_of(0)), in_delta, S, 3,
                           last_k, A);
    }
}

#endif
