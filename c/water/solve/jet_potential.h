/* Between a formula in jets and a potential. */
#ifndef WATER_SOLVE_JET_POTENTIAL_H
#define WATER_SOLVE_JET_POTENTIAL_H

#include "numerics/jet.h"
#include "water/props/potential.h"

/* Sets phi->A. */
void h2o95_jet_set_residual(potential *phi, jet residual);

/* Add a function of temperature to one part of phi. */
void h2o95_jet_add_residual(potential *phi, jet addend);
void h2o95_jet_add_ideal(potential *phi, jet addend);

/* g/RT as a function of temperature along the isobar P (MPa), on which phi lies. */
jet h2o95_jet_gibbs_on_isobar(const potential *phi, double P);

#endif
