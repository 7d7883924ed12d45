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

static bool is_cgl(const species *s)
{
    return s->model == MODEL_CGL && s->special == SPECIAL_NONE;
}

bool supcrtne_species_is_linear(const species *s, mineral_variant variant)
{
    if (hkf_applies(s))
        return true;
    if (s->kind == SPECIES_WATER || s->model == MODEL_AKINFIEV_DIAMOND || s->model == MODEL_BERMAN)
        return false;
    if (s->n_transitions > 0 || s->heat_capacity[0].f != 0 || special_in_use(s, variant) != SPECIAL_NONE)
        return false;
    return is_cgl(s) || s->kind == SPECIES_GAS || s->family == FAMILY_SUPCRT92;
}

void supcrtne_species_add(linear_sum *sum, const species *s, double coefficient, mineral_variant variant)
{
    if (hkf_applies(s)) {
        supcrtne_hkf_add(sum, s, coefficient, variant);
        return;
    }
    const species_heat_capacity *cp = &s->heat_capacity[0];
    double to_joules = is_cgl(s) ? 0.1 : s->kind == SPECIES_MINERAL ? joules_per_volume(variant) : 0;
    sum->has_heating = true;
    linear_add_reference(sum, s, coefficient);
    linear_add(sum, &sum->V, coefficient * s->V);
    linear_add(sum, &sum->work, coefficient * to_joules * s->V);
    linear_add(sum, &sum->cp.a, coefficient * cp->a);
    linear_add(sum, &sum->cp.b, coefficient * cp->b);
    linear_add(sum, &sum->cp.c, coefficient * cp->c);
    linear_add(sum, &sum->cp.d, coefficient * cp->d);
    linear_add(sum, &sum->cp.e, is_cgl(s) ? coefficient * cp->e : 0);
}

static void linear_thermo(const species *s, const thermo_model *model, const state_set *set,
                          const thermo_arrays *out)
{
    linear_sum sum = {0};
    supcrtne_species_add(&sum, s, 1, model->minerals);
    MODEL_KERNEL(supcrtne_linear_values, model)(&sum, set, &(linear_output){*out, NULL, false});
}

static void mineral_thermo(const species *s, const thermo_model *model, const state_set *set,
                           const thermo_arrays *out)
{
    mineral_variant variant = model->minerals;
    if (s->model == MODEL_BERMAN) {
        MODEL_KERNEL(supcrtne_berman_thermo, model)(s, set, out);
        return;
    }
    MODEL_KERNEL(supcrtne_heating_thermo, model)(s, set, out);
    if (s->family == FAMILY_SUPCRTBL) {
        MODEL_KERNEL(supcrtne_tait_add, model)(s, variant, set, out);
        if (s->ordering == ORDERING_BRAGG_WILLIAMS)
            MODEL_KERNEL(supcrtne_bragg_williams_add, model)(s, variant, set, out);
    } else if (special_in_use(s, variant) != SPECIAL_NONE) {
        MODEL_KERNEL(supcrtne_quartz_add, model)(s, variant, set, out);
    } else {
        MODEL_KERNEL(supcrtne_maier_kelley_add, model)(s, variant, set, out);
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
    if (supcrtne_species_is_linear(s, model->minerals)) {
        (hkf_applies(s) ? supcrtne_hkf_thermo : linear_thermo)(s, model, set, out);
        return;
    }
    if (is_cgl(s)) {
        supcrtne_cgl_thermo(s, set, out);
        return;
    }
    if (s->kind == SPECIES_MINERAL)
        mineral_thermo(s, model, set, out);
    else
        MODEL_KERNEL(supcrtne_heating_thermo, model)(s, set, out);
    derive_enthalpy(s, set, out);
    if (special_in_use(s, model->minerals) == SPECIAL_STEAM)
        for (size_t i = 0; i < set->n; i++)
            if (steam_replaces_record(model, set->t[i]))
                copy_state(&set->steam, i, out);
}

void supcrtne_species_thermo(const species *s, const thermo_model *model, const state_set *set,
                             const thermo_arrays *out)
{
    if (s->kind == SPECIES_WATER) {
        for (size_t i = 0; i < set->n; i++) {
            copy_state(&set->water, i, out);
            out->V[i] = set->water.V[i];
        }
    } else if (!species_suits_water(s, model)) {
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

bool supcrtne_species_is_charged(const species *s, mineral_variant variant)
{
    /* In a CSV database an ion may have a z of 0, to hold its omega constant. */
    return s->kind == SPECIES_AQUEOUS && (hkf_charge(s, variant) != 0 || s->special == SPECIAL_PROTON ||
                                          (s->row.name && s->composition.charge != 0));
}

unsigned supcrtne_species_known(const species *s, const thermo_model *model, const state_set *set, size_t i)
{
    if ((supcrtne_species_needs(s) & NEEDS_WATER) && set->status[i] != H2O95_OK)
        return 0;
    unsigned known = supcrtne_species_recorded(s, set->T[i], set->P[i]);
    if (!species_suits_water(s, model))
        return 0;
    if (!(supcrtne_species_needs(s) & NEEDS_SOLVENT))
        return known;
    solute_limit limit = solute_limit_at(set, i, supcrtne_species_is_charged(s, model->minerals));
    return limit == SOLUTE_WITHIN ? known : limit == SOLUTE_G_ONLY ? known & HAS_G : 0;
}
