/* The limits of the properties at a critical point, where dP/drho vanishes. */
#include "numerics/count.h"
#include "water/props/state.h"

void h2o95_critical_limits(bool analytic, double *value)
{
    static const int rising[] = {H2O95_CP,           H2O95_ALPHA,   H2O95_KAPPA,  H2O95_VISCOSITY,
                                 H2O95_CONDUCTIVITY, H2O95_DEPS_DP, H2O95_BORN_Q, H2O95_DH_AV,
                                 H2O95_DH_AH,        H2O95_DH_BH};
    static const int falling[] = {H2O95_DELTA_T, H2O95_DEPS_DT, H2O95_BORN_Y, H2O95_DH_BV};
    /* The sign of these depends on the side from which the point is reached. */
    static const int no_limit[] = {H2O95_DALPHA_DT, H2O95_D2RHO_DT2,  H2O95_D2RHO_DTDP, H2O95_D2RHO_DP2,
                                   H2O95_D2EPS_DT2, H2O95_D2EPS_DTDP, H2O95_D2EPS_DP2,  H2O95_BORN_X,
                                   H2O95_BORN_U,    H2O95_BORN_N,     H2O95_DH_AC,      H2O95_DH_AK};
    /* A value that was skipped is NaN, and stays so. */
    for (size_t i = 0; i < COUNT(rising); i++)
        value[rising[i]] = isnan(value[rising[i]]) ? NAN : INFINITY;
    for (size_t i = 0; i < COUNT(falling); i++)
        value[falling[i]] = isnan(value[falling[i]]) ? NAN : -INFINITY;
    for (size_t i = 0; i < COUNT(no_limit); i++)
        value[no_limit[i]] = NAN;
    if (!analytic) {
        value[H2O95_CV] = INFINITY;
        value[H2O95_SOUND] = 0;
    }
    value[H2O95_MU_JT] = value[H2O95_BETA_S] = 1 / value[H2O95_DP_DT];
}
