/* The static dielectric constant of Archer & Wang (1990), J. Phys. Chem. Ref. Data 19, 371. It depends on the
 * pressure directly, as well as on T and rho. */
#ifndef WATER_PROPS_AW90_H
#define WATER_PROPS_AW90_H

#include "water/props/partials.h"

LANE_INLINE lane_mask aw90_covers(lane T, lane P)
{
    return lane_within(T, 238.15, 823.15) & lane_at_most(P, 500);
}

/* h(T, P), where Kirkwood's correlation factor is 1 + h rho, with rho in g/cm3. */
LANE_INLINE partials aw90_correlation(lane T, lane over_T, lane P)
{
    const double b1 = -0.04044525, b2 = 103.6180, b3 = 75.32165, b4 = -23.23778, b5 = -3.548184;
    const double b6 = -1246.311, b7 = 263307.7, b8 = -0.6928953, b9 = -204.4473;
    lane v = over_T, w = 1 / (T - 215), root_w = lane_sqrt(w);
    lane t1 = b1 * P * v, t2 = b2 * lane_sqrt(v), t3 = b3 * w, t4 = b4 * root_w, t5 = b5 * lane_sqrt(root_w);

    /* The exponent is u1 + u2, the terms in 1/T and in 1/T^2. */
    lane u1 = (b6 + b8 * P) * v, u2 = (b7 + b9 * P) * v * v;
    lane u_T = -(u1 + 2 * u2) * v, u_TT = (2 * u1 + 6 * u2) * v * v;
    lane u_P = (b8 + b9 * v) * v, u_TP = -(b8 + 2 * b9 * v) * v * v;
    lane e = lane_exp(lane_clamp(u1 + u2, -300, 100));
    return (partials){
        .f = t1 + t2 + t3 + t4 + t5 + e,
        .T = -(t1 + 0.5 * t2) * v - (t3 + 0.5 * t4 + 0.25 * t5) * w + e * u_T,
        .TT = (2 * t1 + 0.75 * t2) * v * v + (2 * t3 + 0.75 * t4 + 0.3125 * t5) * w * w +
              e * (u_TT + u_T * u_T),
        .P = b1 * v + e * u_P,
        .TP = -b1 * v * v + e * (u_TP + u_T * u_P),
        .PP = e * u_P * u_P,
    };
}

/* Kirkwood's equation, (eps - 1)(2 eps + 1)/(9 eps) = L. It is singular at 215 K. */
LANE_INLINE partials aw90_dielectric(lane T, lane rho, lane P)
{
    const double polarizability = 18.1458392e-30, dipole = 6.1375776e-30, molar_mass = 0.0180153;
    const double avogadro = 6.0221367e23, boltzmann = 1.380658e-23, permittivity = 8.8541878e-12;
    const double A = avogadro / (3 * molar_mass) * polarizability;
    const double B = avogadro / (3 * molar_mass) * dipole * dipole / (3 * permittivity * boltzmann);

    lane_mask defined = T > 215.001;
    T = lane_select(defined, T, lane_of(300));
    lane v = 1 / T;
    partials h = aw90_correlation(T, v, P);

    /* L = (A + B/T) rho + q rho^2, with q = C h */
    lane C = 1e-3 * B * v, q = C * h.f, q_T = C * (h.T - h.f * v), q_P = C * h.P, rho2 = rho * rho;
    lane L = (A + B * v + q * rho) * rho;
    lane L_r = A + B * v + 2 * q * rho, L_T = (q_T * rho - B * v * v) * rho, L_P = q_P * rho2;
    lane L_TT = 2 * B * v * v * v * rho + (C * h.TT - 2 * q_T * v) * rho2;

    lane x = 1 + 9 * L, radical = lane_sqrt(x * x + 8), over_radical = 1 / radical;
    lane first = 2.25 * (1 + x * over_radical), second = 162 * over_radical * over_radical * over_radical;
    return (partials){
        .f = lane_select(defined, 0.25 * (x + radical), lane_of(0)),
        .T = first * L_T,
        .r = first * L_r,
        .P = first * L_P,
        .TT = first * L_TT + second * L_T * L_T,
        .Tr = first * (2 * q_T * rho - B * v * v) + second * L_T * L_r,
        .rr = first * 2 * q + second * L_r * L_r,
        .TP = first * (C * h.TP - q_P * v) * rho2 + second * L_T * L_P,
        .rP = first * 2 * q_P * rho + second * L_r * L_P,
        .PP = first * C * h.PP * rho2 + second * L_P * L_P,
    };
}

#endif
