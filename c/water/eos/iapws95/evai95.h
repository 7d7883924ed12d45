/* The constants of IAPWS-95, and its potential at one state. */
#ifndef WATER_EOS_IAPWS95_EVAI95_H
#define WATER_EOS_IAPWS95_EVAI95_H

#include "water/props/potential.h"

#define IAPWS95_TC 647.096           /* K */
#define IAPWS95_PC 22.064            /* MPa */
#define IAPWS95_RHOC 322.0           /* kg/m3 */
#define IAPWS95_R 0.46151805         /* kJ/(kg K): part of the fit, never to be replaced by a newer value */
#define IAPWS95_MOLAR_MASS 18.015268 /* g/mol */
#define WATER_TRIPLE_T 273.16        /* K */
#define WATER_TRIPLE_P 611.657e-6    /* MPa, as measured; the equation gives 611.654771 Pa */

/* The potential can be evaluated, without overflow, within these. */
#define IAPWS95_LEAST_DELTA 1e-30
#define IAPWS95_MOST_DELTA 20.0
#define IAPWS95_LEAST_TAU 0.1
#define IAPWS95_MOST_TAU 5.0

/* The whole potential. At the critical point the infinite derivatives are merely huge. */
void h2o95_iapws95_potential(double T, double rho, potential *phi);

/* R, T, rho and the ideal part alone. */
void h2o95_iapws95_ideal(double T, double rho, potential *phi);

#endif
