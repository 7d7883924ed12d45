/* IAPWS-95 as a row of the model table, and the tests on a state that the batch kernel shares with it. */
#ifndef WATER_EOS_IAPWS95_IAPWS95_MODEL_H
#define WATER_EOS_IAPWS95_IAPWS95_MODEL_H

#include "water/eos/iapws95/evai95.h"
#include "water/eos/iapws95/iapws95_density.h"
#include "water/solve/state_equation.h"

extern const model h2o95_iapws95_model;

/* What follows also serves the models that are IAPWS-95 at low pressure. */
const state_equation *h2o95_iapws95_equation(const h2o95_options *options, double T, double P);
int h2o95_iapws95_saturation_at_T(const h2o95_options *options, double T, solution *liquid, solution *vapour);
int h2o95_iapws95_saturation_at_P(const h2o95_options *options, double P, solution *liquid, solution *vapour);
int h2o95_iapws95_saturation_pressure(const h2o95_options *options, double T, double *P);

/* For the initializer of a model, and of its fluid_facts. */
#define IAPWS95_SATURATION                                                                                   \
    .saturation_at_T = h2o95_iapws95_saturation_at_T, .saturation_at_P = h2o95_iapws95_saturation_at_P,      \
    .saturation_pressure = h2o95_iapws95_saturation_pressure
#define IAPWS95_CRITICAL_POINT                                                                               \
    .T_critical = IAPWS95_TC, .P_critical = IAPWS95_PC, .rho_critical = IAPWS95_RHOC

LANE_INLINE lane_mask iapws95_at_critical_T(lane T)
{
    return lane_abs(T - IAPWS95_TC) < SATURATION_LEAST_GAP;
}

/* A saturated density that was printed to ten digits and read back counts as outside. */
LANE_INLINE lane_mask iapws95_in_dome(lane T, lane delta, const lane curve[4])
{
    lane vapour = curve[SATURATED_VAPOUR], liquid = curve[SATURATED_LIQUID];
    return (T <= IAPWS95_TC - SATURATION_LEAST_GAP) & (delta > vapour * (1 + 1e-9)) &
           (delta < liquid * (1 - 1e-9));
}

/* Below Tc the phase goes by the side of the dome, and from Tc up by the pressure. */
LANE_INLINE lane iapws95_phase(lane T, lane P, lane rho)
{
    lane_mask cold = T <= IAPWS95_TC - SATURATION_LEAST_GAP;
    lane_mask liquid = cold & (rho > IAPWS95_RHOC),
              supercritical = lane_not(cold) & (P >= IAPWS95_PC * (1 - 1e-12));
    return lane_select(
        liquid, lane_of(H2O95_PHASE_LIQUID),
        lane_select(supercritical, lane_of(H2O95_PHASE_SUPERCRITICAL), lane_of(H2O95_PHASE_VAPOUR)));
}

#endif
