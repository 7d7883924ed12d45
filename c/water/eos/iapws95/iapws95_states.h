/* The work of IAPWS-95 for a single call, compiled for each instruction set. */
#ifndef WATER_EOS_IAPWS95_IAPWS95_STATES_H
#define WATER_EOS_IAPWS95_IAPWS95_STATES_H

#include "numerics/kernel.h"
#include "water/eos/iapws95/iapws95_density.h"

/* The potential, less its third derivative in tau, at one or two densities on an isotherm. second may be
 * NULL. */
typedef void iapws95_densities_kernel(double T, const double rho[], potential *first, potential *second);
KERNEL_DECLARE(iapws95_densities_kernel, h2o95_iapws95_densities);

/* The stable root. Returns whether it converged. */
typedef bool iapws95_root_kernel(double T, double P, potential *phi);
KERNEL_DECLARE(iapws95_root_kernel, h2o95_iapws95_root);

#endif
