/* The dielectric constant as a function of T and P, and the Born functions, with SUPCRT92's signs. */
#ifndef WATER_PROPS_BORN_H
#define WATER_PROPS_BORN_H

#include "water/props/partials.h"
#include "water/props/thermodynamic.h"

/* A model that has been taken so far that it falls below the vacuum's 1 gives NaN throughout, unless the
 * caller wants the equations as they stand. */
LANE_INLINE void born_properties(partials e, bool as_it_stands, const mechanics *m, lane *value)
{
    lane known = lane_select(e.f > (as_it_stands ? 0 : 0.999), lane_of(1), lane_of(NAN));
    lane eps = known * e.f;
    lane r_along_T = e.Tr + e.rr * m->rho_T, r_along_P = e.rP + e.rr * m->rho_P;
    lane T = known * (e.T + e.r * m->rho_T);
    lane P = known * (e.P + e.r * m->rho_P);
    lane TT = known * (e.TT + (e.Tr + r_along_T) * m->rho_T + e.r * value[H2O95_D2RHO_DT2]);
    lane TP = known * (e.TP + e.rP * m->rho_T + r_along_T * m->rho_P + e.r * value[H2O95_D2RHO_DTDP]);
    lane PP = known * (e.PP + (e.rP + r_along_P) * m->rho_P + e.r * value[H2O95_D2RHO_DP2]);
    value[H2O95_EPS] = eps;
    value[H2O95_DEPS_DT] = T;
    value[H2O95_DEPS_DP] = P;
    value[H2O95_D2EPS_DT2] = TT;
    value[H2O95_D2EPS_DTDP] = TP;
    value[H2O95_D2EPS_DP2] = PP;

    lane Z = -1 / eps, Z2 = Z * Z;
    value[H2O95_BORN_Z] = Z;
    value[H2O95_BORN_Y] = Z2 * T;
    value[H2O95_BORN_Q] = Z2 * P;
    value[H2O95_BORN_X] = Z2 * (TT + 2 * Z * T * T);
    value[H2O95_BORN_U] = Z2 * (TP + 2 * Z * T * P);
    value[H2O95_BORN_N] = Z2 * (PP + 2 * Z * P * P);
}

#endif
