/* The potential of IAPWS-95 at one state, as a plain function. */
#ifndef WATER_EOS_IAPWS95_EVAI95_H
#define WATER_EOS_IAPWS95_EVAI95_H

#include "water/props/constants.h"
#include "water/props/potential.h"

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
