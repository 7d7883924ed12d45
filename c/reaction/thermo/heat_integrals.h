/* Cp = a + b T + c/T^2 + d/sqrt(T) + e T^2, and its integrals from a fixed temperature. */
#ifndef REACTION_THERMO_HEAT_INTEGRALS_H
#define REACTION_THERMO_HEAT_INTEGRALS_H

#include "numerics/lane.h"
#include "reaction/thermo/thermo_model.h"

/* T, ln(T/Tr), sqrt(T) and 1/T. */
typedef struct temperature {
    lane T, ln, root, inverse;
} temperature;

LANE_INLINE temperature temperature_of(double T)
{
    return (temperature){lane_of(T), lane_of(log(T / REFERENCE_T)), lane_of(sqrt(T)), lane_of(1 / T)};
}

LANE_INLINE lane heat_capacity_at(const species_heat_capacity *cp, temperature at)
{
    return cp->a + (cp->b + cp->e * at.T) * at.T + (cp->c * at.inverse + cp->d * at.root) * at.inverse;
}

/* Each integral is exactly 0 where it starts, however products are fused. */
LANE_INLINE lane heat_enthalpy(const species_heat_capacity *cp, temperature from, temperature to)
{
    lane sum = to.T + from.T;
    return (cp->a + cp->b / 2 * sum + cp->e / 3 * (to.T * sum + from.T * from.T)) * (to.T - from.T) -
           cp->c * (to.inverse - from.inverse) + 2 * cp->d * (to.root - from.root);
}

LANE_INLINE lane heat_entropy(const species_heat_capacity *cp, temperature from, temperature to)
{
    return cp->a * (to.ln - from.ln) + (cp->b + cp->e / 2 * (to.T + from.T)) * (to.T - from.T) -
           cp->c / 2 * (to.inverse - from.inverse) * (to.inverse + from.inverse) +
           2 * cp->d * (to.root - from.root) * (to.root * to.inverse) * (from.root * from.inverse);
}

#endif
