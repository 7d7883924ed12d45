/* Aqueous species: the revised HKF equations of Tanger & Helgeson (1988) and Shock et al. (1992). */
#ifndef REACTION_THERMO_HKF_H
#define REACTION_THERMO_HKF_H

#include "reaction/species/species.h"
#include "reaction/thermo/linear_kernel.h"

static inline bool hkf_applies(const species *s)
{
    return s->kind == SPECIES_AQUEOUS && s->model == MODEL_OF_FAMILY;
}

/* The charge that enters the Born coefficient. */
static inline double hkf_charge(const species *s, mineral_variant variant)
{
    return variant == MINERALS_ORIGINAL ? s->hkf.z : s->hkf.z_mended;
}

static inline bool hkf_omega_changes(const species *s, mineral_variant variant)
{
    return hkf_charge(s, variant) != 0 && s->special != SPECIAL_PROTON;
}

/* Adds a solute's parameters to a sum. */
void supcrtne_hkf_add(linear_sum *sum, const species *s, double coefficient, mineral_variant variant);

/* Of a solute whose omega changes. */
ion_term supcrtne_hkf_ion(const species *s, double coefficient, mineral_variant variant);

void supcrtne_hkf_thermo(const species *s, const thermo_model *model, const state_set *set,
                         const thermo_arrays *out);

/* Sets the derivatives of G, V and Cp with respect to the record's omega. */
void supcrtne_hkf_omega_gradient(const species *s, const thermo_model *model, const state_set *set,
                                 const thermo_arrays *out);

#endif
