/* Which model a species has, and where its values may be used. */
#include "reaction/thermo/thermo.h"

#include "reaction/thermo/hkf.h"
#include "reaction/thermo/hydration.h"
#include "reaction/thermo/minerals.h"
#include "reaction/thermo/steam.h"

unsigned supcrtne_species_needs(const species *s)
{
    switch (s->kind) {
    case SPECIES_WATER:
        return NEEDS_WATER;
    case SPECIES_AQUEOUS:
        return s->model == MODEL_AKINFIEV_DIAMOND ? NEEDS_WATER : NEEDS_WATER | NEEDS_SOLVENT;
    case SPECIES_GAS:
        return s->special == SPECIAL_STEAM ? NEEDS_STEAM : 0;
    default:
        return 0;
    }
}

static void mineral_thermo(const species *s, mineral_variant variant, const state_set *set,
                           const thermo_arrays *out)
{
    if (s->model == MODEL_BERMAN) {
        supcrtne_berman_thermo(s, set, out);
        return;
    }
    supcrtne_heating_thermo(s, set, out);
    if (s->family == FAMILY_SUPCRTBL) {
        supcrtne_tait_add(s, variant, set, out);
        supcrtne_ordering_add(s, variant, set, out);
    } else if (special_in_use(s, variant) != SPECIAL_NONE) {
        supcrtne_quartz_add(s, variant, set, out);
    } else {
        supcrtne_maier_kelley_add(s, variant, set, out);
    }
}

/* H - G - TS is the same at every state. */
static void derive_enthalpy(const species *s, const state_set *set, const thermo_arrays *out)
{
    double G_r = s->G, H_r = s->H, TS_r = REFERENCE_T * s->S;
    size_t n = set->n;
#pragma omp simd
    for (size_t i = 0; i < n; i++)
        out->H[i] = H_r + ((out->G[i] - G_r) + (set->T[i] * out->S[i] - TS_r));
}

static void copy_state(const thermo_arrays *from, size_t i, const thermo_arrays *to)
{
    to->G[i] = from->G[i];
    to->H[i] = from->H[i];
    to->S[i] = from->S[i];
    to->Cp[i] = from->Cp[i];
}

static void set_all(double value, const state_set *set, const thermo_arrays *out)
{
    for (size_t i = 0; i < set->n; i++)
        out->G[i] = out->H[i] = out->S[i] = out->V[i] = out->Cp[i] = value;
}

/* Of a record that has its own G, H and S. */
static void record_thermo(const species *s, const thermo_model *model, const state_set *set,
                          const thermo_arrays *out)
{
    if (s->model == MODEL_CGL && s->special == SPECIAL_NONE) {
        supcrtne_cgl_thermo(s, set, out);
        return;
    }
    if (s->kind == SPECIES_AQUEOUS)
        supcrtne_hkf_thermo(s, model, set, out);
    else if (s->kind == SPECIES_MINERAL)
        mineral_thermo(s, model->minerals, set, out);
    else
        supcrtne_heating_thermo(s, set, out);
    derive_enthalpy(s, set, out);
    if (special_in_use(s, model->minerals) == SPECIAL_STEAM)
        for (size_t i = 0; i < set->n; i++)
            if (steam_replaces_record(model, set->t[i]))
                copy_state(&set->steam, i, out);
}

bool supcrtne_species_suits_water(const species *s, const thermo_model *model)
{
    return !s->row.dew_only ||
           (model->water.eos == H2O95_EOS_ZD2005 && model->water.dielectric == H2O95_DIELECTRIC_DEW);
}

void supcrtne_species_thermo(const species *s, const thermo_model *model, const state_set *set,
                             const thermo_arrays *out)
{
    if (s->kind == SPECIES_WATER) {
        for (size_t i = 0; i < set->n; i++) {
            copy_state(&set->water, i, out);
            out->V[i] = set->water.V[i];
        }
    } else if (!supcrtne_species_suits_water(s, model)) {
        set_all(NAN, set, out);
    } else if (s->model == MODEL_AKINFIEV_DIAMOND && s->hydration.gas) {
        record_thermo(s->hydration.gas, model, set, out);
        supcrtne_hydration_add(s, model, set, out);
    } else if (s->model == MODEL_AKINFIEV_DIAMOND || (s->model == MODEL_BERMAN && !s->berman)) {
        set_all(0, set, out);
    } else {
        record_thermo(s, model, set, out);
    }
}

unsigned supcrtne_species_recorded(const species *s, double T_K, double P_bar)
{
    if (s->model == MODEL_CGL && s->n_transitions > 0 && s->special == SPECIAL_NONE)
        s = supcrtne_cgl_polymorph(s, T_K, P_bar);
    bool at_T_r = T_K == REFERENCE_T, at_P_r = P_bar == REFERENCE_P;
    unsigned lacking = 0;
    if (s->unknown & UNKNOWN_G)
        lacking |= HAS_G;
    if (s->unknown & UNKNOWN_H)
        lacking |= HAS_H;
    if (s->unknown & UNKNOWN_S)
        lacking |= at_T_r ? HAS_S : HAS_S | HAS_G;
    if (s->unknown & (UNKNOWN_HKF_VOLUME | UNKNOWN_V_AS_ZERO))
        lacking |= HAS_V;
    if (s->unknown & UNKNOWN_V)
        lacking |= at_P_r ? HAS_V : HAS_V | HAS_G | HAS_H;
    if (s->unknown & UNKNOWN_CP)
        lacking |= at_T_r ? HAS_CP : HAS_ALL & ~HAS_V;
    if (s->unknown & UNKNOWN_FILLER)
        lacking |= at_T_r && at_P_r ? HAS_ALL & ~HAS_G : HAS_ALL;
    return HAS_ALL & ~lacking;
}

/* Where SUPCRT92 withholds solutes, after Shock et al. (1992). The least densities are in thermo.h, and
 * the highest T and P in the frame. Near the critical point the derivatives of g, and so an
 * ion's H, S, V and Cp, fail over a wider region than its G. */
#define ION_DERIVATIVES_T_MAX 350  /* C: above this, */
#define ION_DERIVATIVES_P_MIN 1000 /* bar: and below this, an ion has only its G */
#define ION_GAP_T_MAX 400          /* C: in that region below this, */
#define ION_GAP_P_MAX 500          /* bar: and below this, it has no value at all */

solute_limit supcrtne_solute_limit_at(const thermo_model *model, const state_set *set, size_t i, bool charged)
{
    double t = set->t[i], P = set->P[i];
    if (!solute_frame_covers(solute_frame_at(model, t, P), t, P))
        return SOLUTE_T_OR_P;
    if (set->rho[i] < (charged ? SOLUTE_LEAST_RHO : NEUTRAL_LEAST_RHO))
        return SOLUTE_THIN;
    if (!charged || t <= ION_DERIVATIVES_T_MAX || P >= ION_DERIVATIVES_P_MIN)
        return SOLUTE_WITHIN;
    return P < ION_GAP_P_MAX && t < ION_GAP_T_MAX ? SOLUTE_NEAR_CRITICAL : SOLUTE_G_ONLY;
}

bool supcrtne_species_is_charged(const species *s, const thermo_model *model)
{
    /* In a CSV database an ion may have a z of 0, to hold its omega constant. */
    return s->kind == SPECIES_AQUEOUS &&
           (supcrtne_hkf_charge(s, model) != 0 || s->special == SPECIAL_PROTON ||
            (s->row.name && s->composition.charge != 0));
}

unsigned supcrtne_species_known(const species *s, const thermo_model *model, const state_set *set, size_t i)
{
    if ((supcrtne_species_needs(s) & NEEDS_WATER) && set->status[i] != H2O95_OK)
        return 0;
    unsigned known = supcrtne_species_recorded(s, set->T[i], set->P[i]);
    if (!supcrtne_species_suits_water(s, model))
        return 0;
    if (!(supcrtne_species_needs(s) & NEEDS_SOLVENT))
        return known;
    solute_limit limit = supcrtne_solute_limit_at(model, set, i, supcrtne_species_is_charged(s, model));
    return limit == SOLUTE_WITHIN ? known : limit == SOLUTE_G_ONLY ? known & HAS_G : 0;
}
