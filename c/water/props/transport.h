/* The list of transport models. A model NAME is one header, with
 *
 *     void NAME_transport(lane *value)                 sets the viscosity and the conductivity, from the
 *                                                      thermodynamic entries of value[]
 *     double NAME_surface_tension(double T)            mN/m
 *     lane_flags NAME_transport_flags(lane T, lane P)  the range flags that the state earns
 */
#ifndef WATER_PROPS_TRANSPORT_H
#define WATER_PROPS_TRANSPORT_H

#include "water/props/transport_iapws.h"
#include "water/props/transport_legacy.h"

/* clang-format off */
#define TRANSPORT_MODELS(ROW) \
    ROW(H2O95_TRANSPORT_IAPWS, iapws) \
    ROW(H2O95_TRANSPORT_LEGACY, legacy)
/* clang-format on */

LANE_INLINE void transport_properties(int model, lane *value)
{
#define ROW(id, name)                                                                                        \
    if (model == (id))                                                                                       \
        name##_transport(value);
    TRANSPORT_MODELS(ROW)
#undef ROW
}

static inline double surface_tension(int model, double T)
{
#define ROW(id, name)                                                                                        \
    if (model == (id))                                                                                       \
        return name##_surface_tension(T);
    TRANSPORT_MODELS(ROW)
#undef ROW
    return NAN;
}

LANE_INLINE lane_flags transport_flags(int model, lane T, lane P)
{
#define ROW(id, name)                                                                                        \
    if (model == (id))                                                                                       \
        return name##_transport_flags(T, P);
    TRANSPORT_MODELS(ROW)
#undef ROW
    return lane_none();
}

#endif
