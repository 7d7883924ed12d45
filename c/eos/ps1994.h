/* The equation of Pitzer & Sterner (1994), J. Chem. Phys. 101, 3111, for water. */
#ifndef H2O95_EOS_PS1994_H
#define H2O95_EOS_PS1994_H

#include "eos/potential.h"

/* Its residual part, on the ideal gas of IAPWS-95. */
void h2o95_ps1994_potential(double T, double rho, potential *phi);

#endif
