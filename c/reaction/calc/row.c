/* Which of a reaction's values are shown at a state. The rules are SUPCRT92's, with cautions added. */
#include "reaction/calc/row.h"

#include "reaction/species/electron.h"
#include "reaction/thermo/minerals.h"
#include "reaction/thermo/steam.h"

#include <math.h>

#define FARADAY 96485.33212 /* C/mol: e times Avogadro's number, as the SI fixes them */

#define TRANSITION_MARGIN 25 /* K */
#define PRESSURE_SLACK 1e-5  /* bar */

/* In bar: above these the two programs caution against minerals and gases. */
#define SUPCRT92_P_MAX 10000
#define SUPCRTBL_P_MAX 50000

unsigned supcrtne_reaction_needs(const reaction *r)
{
    unsigned needs = 0;
    for (size_t k = 0; k < r->n_terms; k++)
        needs |= supcrtne_species_needs(r->terms[k].species);
    return needs;
}

row_rules supcrtne_row_rules_of(const reaction *r, const thermo_model *model, bool with_water)
{
    row_rules rules = {.reaction = r,
                       .model = model,
                       .needs = supcrtne_reaction_needs(r) | (with_water ? NEEDS_WATER : 0),
                       .T_max = INFINITY,
                       .P_max = INFINITY,
                       .limits = supcrtne_model_limits_of(r),
                       .fitted = supcrtne_fitted_water_of(r, model)};
    if (rules.fitted.dielectric != NO_DIELECTRIC)
        rules.needs |= needs_born_of(rules.fitted.dielectric);
    for (size_t k = 0; k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        rules.has_water |= s->kind == SPECIES_WATER;
        rules.has_steam |= special_in_use(s, model->minerals) == SPECIAL_STEAM;
        rules.charged |= supcrtne_species_is_charged(s, model);
        rules.has_transitions |= s->n_transitions > 0;
        rules.electrons += species_is_electron(s) ? r->terms[k].coefficient : 0;
        rules.has_gaps |= s->unknown != 0;
        if (s->kind == SPECIES_MINERAL || s->kind == SPECIES_GAS || s->model == MODEL_AKINFIEV_DIAMOND) {
            bool compressible = s->family == FAMILY_SUPCRTBL || s->model == MODEL_BERMAN;
            rules.T_max = fmin(rules.T_max, s->T_max);
            rules.P_max = fmin(rules.P_max, compressible ? SUPCRTBL_P_MAX : SUPCRT92_P_MAX);
        }
    }
    return rules;
}

/* Only the two transitions that bound a mineral's present phase count. */
static void check_transitions(reaction_row *row, const reaction *r, double T, double P)
{
    for (size_t term = 0; term < r->n_terms; term++) {
        const species *s = r->terms[term].species;
        if (s->n_transitions == 0)
            continue;
        int phase = supcrtne_mineral_phase(s, T, P);
        for (int k = phase > 0 ? phase - 1 : 0; k <= phase && k < s->n_transitions; k++) {
            if (fabs(T - supcrtne_transition_temperature(&s->transition[k], P)) > TRANSITION_MARGIN)
                continue;
            row->remarks |= REMARK_NEAR_TRANSITION;
            row->mineral = s;
            row->transition = k + 1;
            if (s->model == MODEL_CGL)
                break;
            row->computed &= ~(unsigned)HAS_CP;
            return;
        }
    }
}

static void check_gaps(reaction_row *row, const reaction *r, double T, double P)
{
    for (size_t k = 0; k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        if (r->terms[k].coefficient == 0)
            continue;
        row->known &= supcrtne_species_recorded(s, T, P);
        if (s->unknown & UNKNOWN_FILLER)
            row->computed &= supcrtne_species_recorded(s, T, P);
    }
}

static void check_finite(reaction_row *row)
{
    for (int property = 0; property < N_PROPERTIES; property++) {
        if (isfinite(row->value[property]) || !(row->computed & property_bit(property)))
            continue;
        row->computed &= ~property_bit(property);
        row->remarks |= REMARK_NOT_FINITE;
    }
}

/* The bounds of 350 C and 500 bar are those at which SUPCRT92 withholds ions. The others follow the ridge of
 * compressibility, which has faded by 450 C, and at half the critical density. */
static bool is_near_critical(const reaction_row *row)
{
    double t = row->at[VARIABLE_T];
    return t > 350 && t < 450 && row->at[VARIABLE_P] < 500 && row->at[VARIABLE_RHO] > 0.16;
}

static void check_solvent(reaction_row *row, const row_rules *rules, const state_set *set, size_t i)
{
    if (row->at[VARIABLE_RHO] < SOLUTE_LEAST_RHO)
        row->remarks |= row->phase == H2O95_PHASE_VAPOUR ? REMARK_IN_STEAM : REMARK_THIN;
    if (is_near_critical(row))
        row->remarks |= REMARK_NEAR_CRITICAL;
    if (rules->fitted.dielectric == NO_DIELECTRIC || !(row->known & HAS_G))
        return;
    double shift = supcrtne_fitted_water_shift(&rules->fitted, rules->reaction, rules->model, set, i);
    row->fitted_log_K = row->value[PROPERTY_LOG_K] + shift;
    if (shift != 0)
        row->remarks |= REMARK_DIELECTRIC;
}

static void fill_values(reaction_row *row, const row_rules *rules, const thermo_arrays *sum, size_t i)
{
    double T = row->T_K, P = row->at[VARIABLE_P], *value = row->value;
    value[PROPERTY_LOG_K] = log_K_of(sum->G[i], T) + 0; /* never -0 */
    value[PROPERTY_G] = sum->G[i];
    value[PROPERTY_H] = sum->H[i];
    value[PROPERTY_S] = sum->S[i];
    value[PROPERTY_V] = sum->V[i];
    value[PROPERTY_CP] = sum->Cp[i];
    row->known = HAS_ALL;
    row->computed = row->limit == SOLUTE_G_ONLY ? HAS_G : HAS_ALL;
    row->remarks |= model_limits_remarks(&rules->limits, T, P);
    if (T > rules->T_max)
        row->remarks |= REMARK_HOT;
    if (row->at[VARIABLE_T] < COLD_LIMIT_C && isfinite(rules->T_max))
        row->remarks |= REMARK_COLD;
    if (P > rules->P_max + PRESSURE_SLACK)
        row->remarks |= REMARK_DEEP;
    if (rules->has_steam && row->at[VARIABLE_T] >= BOILING_POINT_C)
        row->remarks |= REMARK_STEAM;
    if (rules->has_transitions && row->limit == SOLUTE_WITHIN)
        check_transitions(row, rules->reaction, T, P);
    if (rules->has_gaps)
        check_gaps(row, rules->reaction, T, P);
    if (!isfinite(value[PROPERTY_LOG_K] + sum->H[i] + sum->S[i] + sum->V[i] + sum->Cp[i]))
        check_finite(row);
    row->known &= row->computed;
}

void supcrtne_row_fill(reaction_row *row, const row_rules *rules, const state_set *set,
                       const thermo_arrays *sum, size_t i)
{
    /* Field by field, since clearing the whole row takes as long as all the rest. */
    bool with_water = rules->needs & NEEDS_WATER;
    row->kind = ROW_VALUES;
    row->index = i;
    row->at[VARIABLE_T] = set->t[i];
    row->at[VARIABLE_P] = set->P[i];
    row->at[VARIABLE_RHO] = with_water ? set->rho[i] : NAN;
    row->T_K = set->T[i];
    row->known = row->computed = row->remarks = 0;
    row->limit = SOLUTE_WITHIN;
    row->status = with_water ? set->status[i] : isnan(set->T[i] + set->P[i]) ? H2O95_BAD_INPUT : H2O95_OK;
    row->flags = with_water ? set->flags[i] : 0;
    row->phase = with_water ? set->phase[i] : 0;
    row->mineral = NULL;
    row->transition = 0;
    if (row->status == H2O95_OK && rules->has_steam && steam_replaces_record(rules->model, set->t[i]) &&
        isnan(set->steam.G[i]))
        row->status = H2O95_OUT_OF_RANGE;
    if (row->status != H2O95_OK) {
        row->kind = row->status == H2O95_TWO_PHASE ? ROW_TWO_PHASE : ROW_NO_WATER;
        return;
    }
    if (rules->needs & NEEDS_SOLVENT)
        row->limit = supcrtne_solute_limit_at(rules->model, set, i, rules->charged);
    if (row->limit != SOLUTE_WITHIN && row->limit != SOLUTE_G_ONLY) {
        row->kind = ROW_SOLUTE;
        return;
    }
    fill_values(row, rules, sum, i);
    if (rules->needs & NEEDS_SOLVENT)
        check_solvent(row, rules, set, i);
}

double supcrtne_row_value(const reaction_row *row, int property)
{
    return row->known & property_bit(property) ? row->value[property] : NAN;
}

double supcrtne_potential_of(const row_rules *rules, double dG)
{
    return rules->electrons != 0 ? dG / (rules->electrons * FARADAY) + 0 : NAN; /* never -0 */
}

int supcrtne_row_water_flags(const reaction_row *row, const row_rules *rules)
{
    int irrelevant = H2O95_FLAG_VISCOSITY_RANGE | H2O95_FLAG_CONDUCTIVITY_RANGE | H2O95_FLAG_PKW_RANGE;
    if (!(rules->needs & NEEDS_SOLVENT))
        irrelevant |= H2O95_FLAG_DIELECTRIC_RANGE;
    if (!rules->has_water)
        irrelevant |= H2O95_FLAG_CALORIC_DRIFT | H2O95_FLAG_NEGATIVE_CV;
    if (row->flags & H2O95_FLAG_CALORIC_DRIFT)
        irrelevant |= H2O95_FLAG_NEGATIVE_CV;
    if (row->flags & WATER_KEPT_PHASE)
        irrelevant |= H2O95_FLAG_METASTABLE;
    return row->kind == ROW_VALUES ? row->flags & ~irrelevant : row->flags & WATER_KEPT_PHASE;
}
