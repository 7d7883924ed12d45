/* Water in the Deep Earth Water model (Sverjensky, Harrison & Azzolini 2014): the density of Zhang & Duan
 * (2005), and a Gibbs energy that is a polynomial in T at 1 kbar. */
#ifndef WATER_EOS_ZD2005_H
#define WATER_EOS_ZD2005_H

#include "numerics/jet.h"
#include "water/props/dew_range.h"

#define ZD2005_MOLAR_MASS 18.01528 /* g/mol */

/* The residual part. The ideal part is ln(rho) alone, until it is anchored to the Gibbs energy below. */
void h2o95_zd2005_potential(double T, double rho, potential *phi);

/* DEW's apparent Gibbs energy of formation at 1 kbar, J/mol. */
jet h2o95_dew_gibbs_at_1_kbar(double T);

/* Turns an exact state at pressure P into that of the DEW spreadsheet of May 2017, which has another
 * compressibility and another G. base is the exact state at the same T and 1 kbar. */
void h2o95_dew_imitate_spreadsheet(potential *phi, double P, const potential *base);

#endif
