/* The static dielectric constant of IAPWS R8-97: Fernandez, Goodwin, Lemmon, Levelt Sengers & Williams
 * (1997), J. Phys. Chem. Ref. Data 26, 1125. */
#ifndef WATER_PROPS_FERNANDEZ97_H
#define WATER_PROPS_FERNANDEZ97_H

#include "water/props/constants.h"
#include "water/props/partials.h"

/* The constants of 1986, in SI units. The fit depends on them. */
#define BOLTZMANN_1986 1.380658e-23
#define AVOGADRO_1986 6.0221367e23
#define CHARGE_1986 1.60217733e-19
#define PERMITTIVITY_1986 (1 / (4e-7 * M_PI * 299792458.0 * 299792458.0))

LANE_INLINE lane_mask fernandez97_covers(lane T, lane P)
{
    return lane_within(T, 238, 873.15) & lane_at_most(P, 1000);
}

/* A = c rho g/T, with the Harris-Alder factor g = 1 + sum of N delta^i tau^j + N12 delta (T/228 - 1)^-1.2.
 * Its derivatives come scaled: .r is rho dA/drho, .T is T dA/dT, and so on. */
LANE_INLINE partials fernandez97_dipoles(lane T, lane over_T, lane rho)
{
    static const struct {
        int i;
        double j, N;
    } term[11] = {
        /* clang-format off */
        { 1, 0.25,  9.78224486826e-1},
        { 1,    1, -9.57771379375e-1},
        { 1,  2.5,  2.37511794148e-1},
        { 2,  1.5,  7.14692244396e-1},
        { 3,  1.5, -2.98217036956e-1},
        { 3,  2.5, -1.08863472196e-1},
        { 4,    2,  9.49327488264e-2},
        { 5,    2, -9.80469816509e-3},
        { 6,    5,  1.65167634970e-5},
        { 7,  0.5,  9.37359795772e-5},
        {10,   10, -1.23179218720e-10},
        /* clang-format on */
    };
    const double N12 = 1.96096504426e-3, dipole = 6.138e-30;
    const double c =
        AVOGADRO_1986 * dipole * dipole / (1e-3 * IAPWS95_MOLAR_MASS * PERMITTIVITY_1986 * BOLTZMANN_1986);
    lane delta[11], tau[11], quarters[3];
    lane_powers(rho * (1 / IAPWS95_RHOC), delta, 10);
    lane_powers(IAPWS95_TC * over_T, tau, 10);
    quarters[0] = lane_of(1);
    quarters[2] = lane_sqrt(tau[1]);
    quarters[1] = lane_sqrt(quarters[2]);

    /* Each term has gained a power of rho and of 1/T. The last takes longest, so it is added last. */
    lane last = N12 * delta[1] * lane_pow(T * (1 / 228.0) - 1, -1.2), ratio = T / (T - 228);
    partials A = {.f = lane_of(1),
                  .r = lane_of(1),
                  .rr = LANE_EMPTY_SUM,
                  .T = lane_of(-1),
                  .Tr = lane_of(-1),
                  .TT = lane_of(2)};
    LANE_UNROLL
    for (int h = 0; h < 11; h++) {
        const int whole = (int)term[h].j, quarter = (int)(4 * term[h].j) % 4;
        const double N = term[h].N, i = term[h].i + 1, j = -term[h].j - 1;
        lane power = delta[term[h].i] * (tau[whole] * quarters[quarter]);
        A.f += N * power;
        A.r += N * i * power;
        A.rr += N * i * (i - 1) * power;
        A.T += N * j * power;
        A.Tr += N * i * j * power;
        A.TT += N * j * (j - 1) * power;
    }
    lane last_T = last * (-1 - 1.2 * ratio);
    A.f += last;
    A.r += 2 * last;
    A.rr += 2 * last;
    A.T += last_T;
    A.Tr += 2 * last_T;
    A.TT += last * (2 + ratio * (2.4 + 2.64 * ratio));
    lane scale = c * rho * over_T;
    return (partials){.f = scale * A.f,
                      .T = scale * A.T,
                      .r = scale * A.r,
                      .TT = scale * A.TT,
                      .Tr = scale * A.Tr,
                      .rr = scale * A.rr};
}

/* eps is the positive root of 2 (1 - B) eps^2 - (1 + A + 5B) eps - (1 + 2B) = 0, which is differentiated as
 * it stands. The model has poles at 228 K and at B = 1. */
LANE_INLINE partials fernandez97_dielectric(lane T, lane rho, lane P)
{
    (void)P;
    const double polarizability = 1.636e-40;
    const double c_B = AVOGADRO_1986 * polarizability / (3e-3 * IAPWS95_MOLAR_MASS * PERMITTIVITY_1986);
    lane_mask defined = (T > 228) & (rho < 0.99 / c_B);
    T = lane_select(defined, T, lane_of(300));
    rho = lane_select(defined, rho, lane_of(1));

    lane over_T = 1 / T, over_rho = 1 / rho, B = c_B * rho;
    partials A = fernandez97_dipoles(T, over_T, rho);
    lane middle = 1 + A.f + 5 * B, four_rest = 4 - 4 * B;
    lane S = lane_sqrt(middle * middle + four_rest * (2 + 4 * B)), over_S = 1 / S;
    lane eps = (middle + S) * (1 / four_rest);
    lane e_T = eps * A.T * over_S;
    lane e_r = (eps * A.r + ((2 * eps + 5) * eps + 2) * B) * over_S;
    lane with_r = A.r + (4 * eps + 5) * B;
    partials scaled = {
        .f = lane_select(defined, eps, lane_of(0)),
        .T = e_T,
        .r = e_r,
        .TT = (eps * A.TT + e_T * (2 * A.T - four_rest * e_T)) * over_S,
        .Tr = (eps * A.Tr + e_r * A.T + e_T * (with_r - four_rest * e_r)) * over_S,
        .rr = (eps * A.rr + e_r * (2 * with_r - four_rest * e_r)) * over_S,
    };
    return partials_unscaled(scaled, over_T, over_rho);
}

#endif
