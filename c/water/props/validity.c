/* Which companion models a state lies outside. */
#include "water/props/dielectric.h"
#include "water/props/ionization.h"
#include "water/props/state.h"
#include "water/props/transport.h"

int h2o95_companion_flags(const h2o95_options *options, double T, double P, double rho)
{
    if (options->fluid != H2O95_FLUID_H2O)
        return 0;
    int flags = transport_flags(options->transport, T, P);
    if (h2o95_is_ice(T, P))
        flags |= H2O95_FLAG_ICE;
    /* The transport equations start at the melting curve, and for the vapour at the triple point. */
    if ((flags & H2O95_FLAG_ICE) || (P < WATER_TRIPLE_P && !at_most(WATER_TRIPLE_T, T)))
        flags |= H2O95_FLAG_VISCOSITY_RANGE | H2O95_FLAG_CONDUCTIVITY_RANGE;
    if (!dielectric_covers(options->dielectric, T, P))
        flags |= H2O95_FLAG_DIELECTRIC_RANGE;
    if (!ionization_covers(T, P, rho))
        flags |= H2O95_FLAG_PKW_RANGE;
    return flags;
}
