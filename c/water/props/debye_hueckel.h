/* Debye-Hueckel parameters on the molality scale. The A slopes follow Fernandez et al. (1997), with Pitzer's
 * factor 4 on Aphi; the B slopes follow Helgeson & Kirkham (1974), with the factor 2 ln 10. */
#ifndef WATER_PROPS_DEBYE_HUECKEL_H
#define WATER_PROPS_DEBYE_HUECKEL_H

#include "water/props/fernandez97.h"
#include "water/props/thermodynamic.h"

LANE_INLINE void debye_hueckel_properties(const mechanics *m, lane *value)
{
    const double R = BOLTZMANN_1986 * AVOGADRO_1986;
    const double bjerrum_factor = CHARGE_1986 * CHARGE_1986 / (4 * M_PI * PERMITTIVITY_1986 * BOLTZMANN_1986);
    lane T = value[H2O95_T], alpha = value[H2O95_ALPHA], kappa = value[H2O95_KAPPA];
    lane over_eps = -value[H2O95_BORN_Z];
    lane length = bjerrum_factor * over_eps * m->over_T;
    lane screening = lane_sqrt(8 * M_PI * AVOGADRO_1986 * value[H2O95_RHO] * length);
    lane A = screening * length * (1.0 / 6), B = 1e-10 * screening;

    /* e is ln(eps T), and f is ln(Aphi). */
    lane eps_T = value[H2O95_DEPS_DT] * over_eps;
    lane e_T = eps_T + m->over_T, e_P = value[H2O95_DEPS_DP] * over_eps;
    lane e_TT = value[H2O95_D2EPS_DT2] * over_eps - eps_T * eps_T - m->over_T * m->over_T;
    lane e_PP = value[H2O95_D2EPS_DP2] * over_eps - e_P * e_P;
    lane f_T = -0.5 * alpha - 1.5 * e_T, f_TT = -0.5 * value[H2O95_DALPHA_DT] - 1.5 * e_TT;
    lane f_P = 0.5 * kappa - 1.5 * e_P;
    lane f_PP = 0.5 * (value[H2O95_D2RHO_DP2] * m->over_rho - kappa * kappa) - 1.5 * e_PP;

    lane A_slope = 4 * R * T * A, B_slope = M_LN10 * R * T * B;
    value[H2O95_DH_APHI] = A;
    value[H2O95_DH_AV] = -A_slope * f_P;
    value[H2O95_DH_AH] = A_slope * T * f_T;
    value[H2O95_DH_AC] = A_slope * (2 * f_T + T * (f_T * f_T + f_TT));
    value[H2O95_DH_AK] = -A_slope * (f_P * f_P + f_PP);
    value[H2O95_DH_BGAMMA] = B;
    value[H2O95_DH_BV] = B_slope * (kappa - e_P);
    value[H2O95_DH_BH] = -B_slope * T * (alpha + e_T);
}

#endif
