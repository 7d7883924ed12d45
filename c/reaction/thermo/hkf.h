/* Aqueous species: the revised HKF equations of Tanger & Helgeson (1988) and Shock et al. (1992). */
#ifndef REACTION_THERMO_HKF_H
#define REACTION_THERMO_HKF_H

#include "reaction/species/species.h"
#include "reaction/thermo/state_set.h"

static inline bool hkf_applies(const species *s)
{
    return s->kind == SPECIES_AQUEOUS && s->model == MODEL_OF_FAMILY;
}

/* Completes set->solvent at state i, from water's expansivity, its slope, and the compressibility (1/bar). */
void supcrtne_hkf_prepare_state(state_set *set, size_t i, const thermo_model *model, double alpha,
                                double alpha_T, double beta);

/* The charge that enters the Born coefficient. */
double supcrtne_hkf_charge(const species *s, const thermo_model *model);

/* The Born coefficient of a solute at state i, in J/mol. */
double supcrtne_hkf_omega(const species *s, const thermo_model *model, const state_set *set, size_t i);

/* No less than |d omega/dg| wherever |g| <= HKF_SMALL_G, in J/mol per Angstrom. */
#define HKF_SMALL_G 0.05
double supcrtne_hkf_omega_slope_bound(const species *s, const thermo_model *model);

/* Sets G, S, V and Cp. */
void supcrtne_hkf_thermo(const species *s, const thermo_model *model, const state_set *set,
                         const thermo_arrays *out);

/* Sets the derivatives of G, V and Cp with respect to the record's omega. */
void supcrtne_hkf_omega_gradient(const species *s, const thermo_model *model, const state_set *set,
                                 const thermo_arrays *out);

/* K and bar: the equations' own constants. */
#define HKF_THETA 228.0
#define HKF_PSI 2600.0
#define HKF_ETA (166027 * JOULES_PER_CALORIE) /* Angstrom J/mol */

#endif
