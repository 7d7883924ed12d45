/* Finding states on the critical-region equation of water/eos/iaps84/lvs.h, and the region where SUPCRT92
 * uses it. The solvers fill phi, P and flags, and leave the phase to the caller. */
#ifndef WATER_EOS_IAPS84_LVS_STATES_H
#define WATER_EOS_IAPS84_LVS_STATES_H

#include "numerics/range.h"
#include "water/eos/iaps84/lvs.h"
#include "water/solve/model.h"

#define LVS_T_MIN 643.0
#define LVS_T_MAX 695.0
#define LVS_P_MIN 20.99456911359407 /* the saturation pressure at LVS_T_MIN */
#define LVS_RHO_MIN 199.775
#define LVS_RHO_MAX 420.04

static inline bool lvs_covers_density(double T, double rho)
{
    return T >= LVS_T_MIN && T <= LVS_T_MAX && within(rho, LVS_RHO_MIN, LVS_RHO_MAX);
}

/* Its edges are straight lines near the two isochores above, so it is a little larger than their region. */
bool h2o95_lvs_covers_pressure(double T, double P);

typedef struct {
    double P, slope;       /* MPa, MPa/K */
    double liquid, vapour; /* kg/m3 */
} lvs_coexistence;

/* For T up to LVS_TC, and P from LVS_P_MIN to LVS_PC. */
lvs_coexistence h2o95_lvs_coexistence(double T);
double h2o95_lvs_boiling_point(double P);
void h2o95_lvs_saturated(double T, solution *liquid, solution *vapour);

/* SUPCRT92's test for reporting a state of this region as saturated: T is within 0.01 K of the boiling point.
 */
static inline bool lvs_nearly_boils(double T, double P)
{
    return P <= LVS_PC && fabs(h2o95_lvs_boiling_point(P) - T) < 0.01;
}

/* The stable state. The density must lie outside the dome. */
void h2o95_lvs_at_pressure(double T, double P, solution *found);
void h2o95_lvs_at_density(double T, double rho, solution *found);

#endif
