/* The size against which the error of a property of water is measured. */
#ifndef TESTCASES_WATER_SCALE_H
#define TESTCASES_WATER_SCALE_H

#include "h2o95.h"

#include <math.h>
#include <stdbool.h>

/* It is the value's own. But the energies and the entropy are zero at the triple point by convention, so for
 * them it is at least a hundredth of the natural unit, R T or R. */
static inline double water_scale(int id, double value)
{
    bool energy = id == H2O95_ENERGY || id == H2O95_ENTHALPY || id == H2O95_HELMHOLTZ || id == H2O95_GIBBS;
    double unit = energy ? 0.4615 * 273.16 : id == H2O95_ENTROPY ? 0.4615 : 0;
    return fmax(fabs(value), 0.01 * unit);
}

#endif
