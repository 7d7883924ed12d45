/* The equation of Pitzer & Sterner (1994), J. Chem. Phys. 101, 3111, for water. */
#ifndef WATER_EOS_PS1994_H
#define WATER_EOS_PS1994_H

#include "water/props/potential.h"

/* Its residual part, on the ideal gas of IAPWS-95. */
void h2o95_ps1994_potential(double T, double rho, potential *phi);

#endif
