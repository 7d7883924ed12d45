/* From a potential to the properties. Every equation of state comes through here, at every width. */
#ifndef WATER_PROPS_DERIVE_H
#define WATER_PROPS_DERIVE_H

#include "water/props/born.h"
#include "water/props/debye_hueckel.h"
#include "water/props/dielectric.h"
#include "water/props/ionization.h"
#include "water/props/need.h"
#include "water/props/scales.h"
#include "water/props/thermodynamic.h"
#include "water/props/transport.h"

/* These set value[id] for the properties in the groups needed, and leave the others alone. P is in MPa, and
 * the molar mass in g/mol. The ideal part of phi is read only with NEED_CALORIC. */

/* All but what needs the dielectric constant. */
LANE_INLINE mechanics derive_from_potential(const h2o95_options *options, int need, double molar_mass,
                                            const potential *phi, lane P, lane *value)
{
    value[H2O95_T] = phi->T;
    value[H2O95_P] = P;
    value[H2O95_RHO] = phi->rho;
    mechanics m = mechanical_properties(phi, value);
    value[H2O95_VOLUME] = 1e3 * molar_mass * m.over_rho;
    value[H2O95_SPECIFIC_VOLUME] = m.over_rho;
    if (need & NEED_CALORIC)
        caloric_properties(phi, &m, value);
    if (need & NEED_ADIABATIC)
        adiabatic_properties(phi, &m, value);
    if (need & NEED_CHEMICAL)
        fugacity_properties(phi, &m, value);
    if (options->fluid != H2O95_FLUID_H2O)
        return m;

    if (need & NEED_FORMATION)
        formation_properties(&energy_scales[options->scale], value);
    if (need & NEED_CHEMICAL)
        value[H2O95_PKW] = ionization_pKw(m.over_T, phi->rho);
    if (need & NEED_TRANSPORT)
        transport_properties(options->transport, value);
    return m;
}

LANE_INLINE void derive_from_dielectric(const h2o95_options *options, int need, const mechanics *m,
                                        partials eps, lane *value)
{
    born_properties(eps, options->phase == H2O95_PHASE_ANY, m, value);
    if (need & NEED_DEBYE_HUECKEL)
        debye_hueckel_properties(m, value);
}

LANE_INLINE void derive_properties(const h2o95_options *options, int need, double molar_mass,
                                   const potential *phi, lane P, lane *value)
{
    mechanics m = derive_from_potential(options, need, molar_mass, phi, P, value);
    if (options->fluid == H2O95_FLUID_H2O && (need & NEED_DIELECTRIC))
        derive_from_dielectric(options, need, &m,
                               dielectric_constant(options->dielectric, phi->T, phi->rho, P), value);
}

#endif
