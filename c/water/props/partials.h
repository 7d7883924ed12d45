/* A function of temperature, density and pressure, with its partial derivatives to second order. It is what a
 * dielectric model returns. Most depend on T and rho alone, and leave the rest at zero. */
#ifndef WATER_PROPS_PARTIALS_H
#define WATER_PROPS_PARTIALS_H

#include "numerics/lane.h"

/* K, kg/m3 and MPa; r stands for rho. */
typedef struct {
    lane f;
    lane T, r, TT, Tr, rr;
    lane P, TP, rP, PP;
} partials;

/* From derivatives in T and rho that are scaled, as T df/dT and rho^2 d2f/drho2 are, to plain ones. */
LANE_INLINE partials partials_unscaled(partials f, lane over_T, lane over_rho)
{
    f.T *= over_T;
    f.r *= over_rho;
    f.TT *= over_T * over_T;
    f.Tr *= over_T * over_rho;
    f.rr *= over_rho * over_rho;
    return f;
}

#endif
