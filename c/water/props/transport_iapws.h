/* Viscosity (IAPWS R12-08; Huber et al. 2009), thermal conductivity (R15-11; Huber et al. 2012), both with
 * their critical enhancements, and surface tension (R1-76, 2014). */
#ifndef WATER_PROPS_TRANSPORT_IAPWS_H
#define WATER_PROPS_TRANSPORT_IAPWS_H

#include "h2o95.h"
#include "water/eos/iapws95/iapws95.h"

/* The published ranges are falling staircases: each step is a highest P, then the highest T there. */
LANE_INLINE lane_flags iapws_flag_beyond(lane T, lane P, const double step[][2], int n, int flag)
{
    lane_mask under = lane_none();
    LANE_UNROLL
    for (int i = 0; i < n; i++)
        under |= lane_at_most(P, step[i][0]) & lane_at_most(T, step[i][1]);
    return lane_flag(lane_not(under), flag);
}

LANE_INLINE lane_flags iapws_transport_flags(lane T, lane P)
{
    static const double viscosity[][2] = {{300, 1173.15}, {350, 873.15}, {500, 433.15}, {1000, 373.15}};
    static const double conductivity[][2] = {{100, 1173.15}, {250, 874}, {687, 573}, {785, 403}, {1000, 348}};
    return iapws_flag_beyond(T, P, viscosity, 4, H2O95_FLAG_VISCOSITY_RANGE) |
           iapws_flag_beyond(T, P, conductivity, 5, H2O95_FLAG_CONDUCTIVITY_RANGE);
}

/* mN/m */
static inline double iapws_surface_tension(double T)
{
    double theta = 1 - T / IAPWS95_TC;
    return theta > 0 ? 235.8 * pow(theta, 1.256) * (1 - 0.625 * theta) : 0;
}

/* delta sum of c[i][j] (tau - 1)^i (delta - 1)^j: the logarithm of a density factor. */
LANE_INLINE lane iapws_density_exponent(lane delta, lane tau, const double c[6][7])
{
    lane x[7], y[6], sum = LANE_EMPTY_SUM;
    lane_powers(delta - 1, x, 6);
    lane_powers(tau - 1, y, 5);
    LANE_UNROLL
    for (int j = 0; j < 7; j++) {
        lane column = LANE_EMPTY_SUM;
        LANE_UNROLL
        for (int i = 0; i < 6; i++)
            if (c[i][j] != 0)
                column += c[i][j] * y[i];
        sum += column * x[j];
    }
    return delta * sum;
}

#define TRANSPORT_MOST_EXPONENT 300.0

typedef struct {
    lane viscosity;    /* micropascal seconds */
    lane conductivity; /* mW/(m K) */
} iapws_coefficients;

/* mu0 mu1, and lambda0 lambda1. */
LANE_INLINE iapws_coefficients iapws_background(lane delta, lane tau)
{
    static const double dilute_viscosity[4] = {1.67752, 2.20462, 0.6366564, -0.241605};
    static const double H[6][7] = {
        /* clang-format off */
        { 0.520094,  0.222531, -0.281378, 0.161913, -0.0325372, 0,           0},
        { 0.0850895, 0.999115, -0.906851, 0.257399,  0,         0,           0},
        {-1.08374,   1.88797,  -0.772479, 0,         0,         0,           0},
        {-0.289555,  1.26613,  -0.489837, 0,         0.0698452, 0,          -0.00435673},
        { 0,         0,        -0.25704,  0,         0,         0.00872102,  0},
        { 0,         0.120573,  0,        0,         0,         0,          -0.000593264},
        /* clang-format on */
    };
    static const double dilute_conductivity[5] = {2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3,
                                                  4.096266e-4};
    static const double L[6][7] = {
        /* clang-format off */
        { 1.60397357, -0.646013523,  0.111443906,  0.102997357,  -0.0504123634,  0.00609859258},
        { 2.33771842, -2.78843778,   1.53616167,  -0.463045512,   0.0832827019, -0.00719201245},
        { 2.19650529, -4.54580785,   3.55777244,  -1.40944978,    0.275418278,  -0.0205938816},
        {-1.21051378,  1.60812989,  -0.621178141,  0.0716373224,  0,             0},
        {-2.720337,    4.57586331,  -3.18369245,   1.1168348,    -0.19268305,    0.012913842},
        /* clang-format on */
    };
    lane factor[2] = {iapws_density_exponent(delta, tau, H), iapws_density_exponent(delta, tau, L)};
    exp_each_within(TRANSPORT_MOST_EXPONENT, factor, 2);
    lane root = lane_sqrt(tau);
    return (iapws_coefficients){100 / (root * lane_polynomial(tau, dilute_viscosity, 4)) * factor[0],
                                1 / (root * lane_polynomial(tau, dilute_conductivity, 5)) * factor[1]};
}

/* Delta chi, the susceptibility in excess of its background. There is no enhancement unless it is positive.
 * The background is that of IAPWS-95 at 1.5 Tc, where terms 52 to 56 are below rounding at every density. */
LANE_INLINE lane iapws_excess_susceptibility(lane delta, lane tau, lane kappa)
{
    const double ideal_zeta = IAPWS95_PC / (1e-3 * IAPWS95_R * IAPWS95_TC * IAPWS95_RHOC);
    return delta *
           (IAPWS95_PC * delta * kappa - ideal_zeta * tau / (1 + iapws95_regular_stiffness(1 / 1.5, delta)));
}

/* mu2, from the correlation length in nm. */
LANE_INLINE lane iapws_viscosity_enhancement(lane xi)
{
    const double crossover = 0.3817016416, exponent = 0.068;
    lane c = xi * (1 / 1.9), d = xi * (1 / 1.1), d2 = d * d;
    lane ln_factor = exponent / 5 * c * d * d2 * d2 * (1 - c + c * c - 765.0 / 504 * d2);
    lane_mask strong = xi > crossover;
    if (!lane_any(strong))
        return 1 + ln_factor * (1 + ln_factor / 2); /* the next term is below 1e-15 */

    lane weak = 1 + ln_factor * (1 + ln_factor / 2);
    c = lane_max(lane_of(crossover / 1.9), c);
    lane psi = lane_atan(d), cosine = 1 / lane_sqrt(1 + d2), sine = d * cosine, c2 = c * c;
    lane radical = lane_sqrt(lane_abs(c2 - 1));
    lane v = lane_min(lane_of(1 - 1e-15), radical / (c + 1) * sine / (1 + cosine));
    lane L = lane_select(c > 1, lane_log((1 + v) / (1 - v)), 2 * lane_atan(v));
    lane Y = sine * (3 - 4 * sine * sine) / 12 - sine * cosine / (2 * c) + (1 - 1.25 * c2) * sine / c2 -
             ((1 - 1.5 * c2) * psi - radical * radical * radical * L) / (c2 * c);
    return lane_select(strong, lane_exp(exponent * Y), weak);
}

/* lambda2 times the viscosity, in the units above. */
LANE_INLINE lane iapws_conductivity_enhancement(lane xi, lane delta, lane tau, lane cv, lane cp)
{
    lane y = xi * (1 / 0.40), spread = 3 * delta * delta;
    lane damping = lane_exp(-y * spread / (spread + y * y * y));
    lane cp_Z = 2 / (M_PI * y) * ((cp - cv) * lane_atan(y) + cv * y - cp * (1 - damping));
    return lane_select(y < 1.2e-7, lane_of(0), 177.8514 / IAPWS95_R * delta / tau * cp_Z);
}

LANE_INLINE void iapws_transport(lane *value)
{
    lane delta = value[H2O95_RHO] * (1 / IAPWS95_RHOC), tau = IAPWS95_TC / value[H2O95_T];
    lane excess = iapws_excess_susceptibility(delta, tau, value[H2O95_KAPPA]);
    iapws_coefficients found = iapws_background(delta, tau);
    if (lane_any(excess > 0)) {
        lane xi = 0.13 * lane_pow(lane_max(lane_of(1e-30), excess * (1 / 0.06)), 0.630 / 1.239);
        lane critical = iapws_conductivity_enhancement(xi, delta, tau, value[H2O95_CV], value[H2O95_CP]);
        found.viscosity *= iapws_viscosity_enhancement(xi);
        found.conductivity += critical / found.viscosity;
    }
    value[H2O95_VISCOSITY] = 1e-6 * found.viscosity;
    value[H2O95_CONDUCTIVITY] = 1e-3 * found.conductivity;
}

#endif
