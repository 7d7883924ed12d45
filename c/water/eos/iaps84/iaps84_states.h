/* Roots of the IAPS-84 function itself, without the critical-region equation. T is at least IAPS84_T_MIN. */
#ifndef WATER_EOS_IAPS84_IAPS84_STATES_H
#define WATER_EOS_IAPS84_IAPS84_STATES_H

#include "water/eos/iaps84/iaps84_curve.h"

/* kg/m3: denser than any state within the limits, and every isotherm still rises up to it. */
#define IAPS84_RHO_MAX 1500.0

/* The stable pair, for T below IAPS84_OWN_TC. */
iaps84_coexistence h2o95_iaps84_coexistence(const iaps84_isotherm *isotherm);

/* The stable root, for P > 0. It is the liquid at exactly saturation. */
double h2o95_iaps84_stable_density(const iaps84_isotherm *isotherm, double P);

/* The density at which the branch of a saturated phase ends, inside the dome. */
double h2o95_iaps84_spinodal(const iaps84_isotherm *isotherm, const iaps84_coexistence *pair, bool liquid);

/* The root between two densities, across which P must rise. */
double h2o95_iaps84_density_between(const iaps84_isotherm *isotherm, double P, double low, double high,
                                    double start);

#endif
