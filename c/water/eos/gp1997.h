/* Gerya & Perchuk (1997): a fluid as a mixture of liquid-like and gas-like molecules, for H2O, CO2, CH4 and
 * Ar.
 */
#ifndef WATER_EOS_GP1997_H
#define WATER_EOS_GP1997_H

#include "water/props/potential.h"

/* g/mol. The equation is molar, so these only turn its results into values per mass. */
#define GP1997_MASS_H2O 18.015268
#define GP1997_MASS_CO2 44.0098
#define GP1997_MASS_CH4 16.0428
#define GP1997_MASS_AR 39.948

/* Their G(T, P, x), eq. 22, as a Helmholtz potential in which the liquid-like fraction x has relaxed. fluid
 * is an H2O95_FLUID_ value. */
void h2o95_gp1997_potential(int fluid, double T, double rho, potential *phi);

double h2o95_gp1997_liquid_fraction(int fluid, double T, double rho);

#endif
