/* The scaled equation for water's critical region: Levelt Sengers, Kamgar-Parsi, Balfour & Sengers (1983),
 * J. Phys. Chem. Ref. Data 12, 1.
 *
 * Its potential is Pi = (P/T)(Tc/Pc), a function of x = 1 - Tc/T and of the reduced chemical potential m,
 * which is zero on the coexistence curve. Both are given through a distance r from the critical point and an
 * angle theta, which runs from -1 for the saturated vapour to 1 for the saturated liquid:
 *
 *     x + c m = r (1 - b2 theta^2)        m = a r^(beta delta) theta (1 - theta^2) */
#ifndef WATER_EOS_IAPS84_LVS_H
#define WATER_EOS_IAPS84_LVS_H

#include "water/props/potential.h"

#define LVS_TC 647.067   /* K */
#define LVS_RHOC 322.778 /* kg/m3 */
#define LVS_PC 22.046    /* MPa */

#define LVS_A 23.6666
#define LVS_B2 1.3757
#define LVS_C (-0.017762)
#define LVS_BETA 0.325
#define LVS_DELTA 4.82
#define LVS_BETA_DELTA (LVS_BETA * LVS_DELTA)

typedef struct {
    double x, r, theta;
} lvs_point;

/* Pi and its derivatives by x and m. The reduced density is dPi/dm. Pi and that density are near 1, and are
 * held as their excess over it, so that they keep their digits at the critical point. */
typedef struct {
    double m;
    double excess, excess_density;
    double x, xx, xm, mm, xxx, xxm, xmm, mmm;
} lvs_derivatives;

/* Needs r > 0. */
void h2o95_lvs_derivatives(const lvs_point *point, lvs_derivatives *Pi);

/* The Helmholtz potential, by a Legendre transform. Its ideal part is that of IAPS-84. */
void h2o95_lvs_potential(double T, const lvs_derivatives *Pi, potential *phi);

#endif
