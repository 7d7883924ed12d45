/* The 58-term equation of Saul & Wagner (1989), J. Phys. Chem. Ref. Data 18, 1537. */
#ifndef WATER_EOS_SW1989_H
#define WATER_EOS_SW1989_H

#include "water/props/potential.h"

/* Its residual part, on the ideal gas of IAPWS-95. */
void h2o95_sw1989_potential(double T, double rho, potential *phi);

#endif
