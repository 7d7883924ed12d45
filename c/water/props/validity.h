/* The flags that a state earns by where it lies: which published ranges it is outside, and whether an ice is
 * stable. They are found without branches, since in a table of states those would be mispredicted. */
#ifndef WATER_PROPS_VALIDITY_H
#define WATER_PROPS_VALIDITY_H

#include "water/props/dielectric.h"
#include "water/props/ionization.h"
#include "water/props/state.h"
#include "water/props/transport.h"

/* The line lies below the melting curves of ices V, VI and VII, so few states have to be looked up. */
LANE_INLINE lane_mask ice_is_stable(lane T, lane P)
{
    lane_mask ice = (T < WATER_TRIPLE_T) | (P > 620 + 11 * (T - WATER_TRIPLE_T));
    if (lane_any(ice))
        for (int i = 0; i < LANES; i++)
            LANE_AT(ice, i) =
                LANE_AT(ice, i) && h2o95_is_ice(LANE_AT(T, i), LANE_AT(P, i)) ? LANE_AT(ice, i) : 0;
    return ice;
}

/* For water: the flags for ice and for the ranges of the companion models. It is out of line, so that a call
 * which skips them does not pay for its registers. */
static __attribute__((noinline, unused)) lane_flags companion_flags(const h2o95_options *options, lane T,
                                                                    lane P, lane rho)
{
    lane_mask ice = ice_is_stable(T, P);
    /* The transport equations start at the melting curve, and for the vapour at the triple point. */
    lane_mask frozen = ice | ((P < WATER_TRIPLE_P) & lane_not(lane_at_least(T, WATER_TRIPLE_T)));
    return transport_flags(options->transport, T, P) | lane_flag(ice, H2O95_FLAG_ICE) |
           lane_flag(frozen, H2O95_FLAG_VISCOSITY_RANGE | H2O95_FLAG_CONDUCTIVITY_RANGE) |
           lane_flag(lane_not(dielectric_covers(options->dielectric, T, P)), H2O95_FLAG_DIELECTRIC_RANGE) |
           lane_flag(lane_not(ionization_covers(T, P, rho)), H2O95_FLAG_PKW_RANGE);
}

/* valid is the range of the equation of state. */
LANE_INLINE lane_flags range_flags(const h2o95_options *options, const state_box *valid, lane T, lane P,
                                   lane rho)
{
    lane_mask inside =
        lane_within(T, valid->T_min, valid->T_max) & lane_within(P, valid->P_min, valid->P_max);
    lane_flags flags = lane_flag(lane_not(inside), H2O95_FLAG_EXTRAPOLATED);
    if (options->fluid == H2O95_FLUID_H2O && !(options->skip & H2O95_SKIP_FLAGS))
        flags |= companion_flags(options, T, P, rho);
    return flags;
}

#endif
