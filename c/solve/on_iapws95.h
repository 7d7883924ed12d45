/* What a model shares with IAPWS-95 when it is IAPWS-95 at low pressure. */
#ifndef H2O95_SOLVE_ON_IAPWS95_H
#define H2O95_SOLVE_ON_IAPWS95_H

#include "solve/general.h"
#include "solve/iapws95_model.h"

/* For the initializer of its fluid_facts. */
#define IAPWS95_CRITICAL_POINT                                                                               \
    .T_critical = IAPWS95_TC, .P_critical = IAPWS95_PC, .rho_critical = IAPWS95_RHOC

static inline int iapws95_saturation_pressure(const h2o95_options *options, double T, double *P)
{
    return h2o95_iapws95_model.saturation_pressure(options, T, P);
}

#endif
