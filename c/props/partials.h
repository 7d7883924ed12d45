/* A function of temperature, density and pressure, with its partial derivatives to second order. It is what a
 * dielectric model returns. Most depend on T and rho alone, and leave the rest at zero. */
#ifndef H2O95_PROPS_PARTIALS_H
#define H2O95_PROPS_PARTIALS_H

#include "eos/lane.h"

/* K, kg/m3 and MPa; r stands for rho. */
typedef struct {
    lane f;
    lane T, r, TT, Tr, rr;
    lane P, TP, rP, PP;
} partials;

#endif
