/* The rules are SUPCRT92's, with cautions added. Each is a pass over the states, which a reaction skips if it
 * has no species that the rule is about. This one source is compiled for every width. */
#define LANE_VECTOR
#include "reaction/calc/rows_kernel.h"

#include "reaction/thermo/state_lanes.h"
#include "reaction/thermo/steam.h"

#define PRESSURE_SLACK 1e-5 /* bar */

/* Whether there is a state, and how far the HKF equations hold there. */
static void judge_states(uint64_t *verdicts, const row_rules *rules, const state_set *set)
{
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane_bits verdict = (lane_bits){0} | verdict_shown(HAS_ALL);
        if (rules->needs & NEEDS_SOLVENT)
            verdict = lanes_get_bits(set->verdict_of[rules->charged], i);
        else if (rules->needs & NEEDS_WATER)
            verdict = verdict_with_water(set, i, verdict);
        else
            verdict = bits_select(lanes_nan(lanes_get(set->T, i) + lanes_get(set->P, i)), VERDICT_NO_WATER,
                                  verdict);
        if (rules->has_steam) {
            lane_mask lacks =
                (lanes_get(set->t, i) >= steam_least_t(rules->model)) & lanes_nan(lanes_get(set->steam.G, i));
            lane_mask two_phase = lane_not(bits_any(verdict ^ VERDICT_TWO_PHASE, VERDICT_ABSENT));
            verdict = bits_select(lacks & lane_not(two_phase), VERDICT_NO_WATER, verdict);
        }
        lanes_put_bits(verdicts, i, verdict);
    }
}

static void judge_minerals(uint64_t *verdicts, const row_rules *rules, const state_set *set)
{
    const model_limits *limits = &rules->limits;
    const species_berman *low = limits->low_form ? limits->low_form->berman : NULL;
    const double T_max = rules->T_max, P_max = rules->P_max + PRESSURE_SLACK;
    const double t_cold = isfinite(T_max) ? COLD_LIMIT_C : -INFINITY;
    const double T_breakdown = limits->breaks_down ? limits->breaks_down->T_max : INFINITY;
    const uint64_t if_boiling = rules->has_steam ? REMARK_STEAM : 0;
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane t = lanes_get(set->t, i), T = lanes_get(set->T, i), P = lanes_get(set->P, i);
        lane_bits remarks = bits_if(T > T_max, REMARK_HOT) | bits_if(t < t_cold, REMARK_COLD) |
                            bits_if(P > P_max, REMARK_DEEP) | bits_if(t >= BOILING_POINT_C, if_boiling) |
                            bits_if(T > T_breakdown, REMARK_BREAKS_DOWN);
        if (low)
            remarks |=
                bits_if(T > low->T_lambda + lanes_rounded(low->slope * (P - REFERENCE_P)), REMARK_LOW_FORM);
        lane_bits verdict = lanes_get_bits(verdicts, i);
        lanes_put_bits(verdicts, i,
                       verdict | (remarks & (lane_bits)lane_not(bits_any(verdict, VERDICT_ABSENT))));
    }
}

/* A little wider than the margin of any transition. */
LANE_INLINE lane_mask may_be_near_transition(const reaction *r, lane T, lane P)
{
    lane_mask near = lane_none();
    for (const reaction_term *term = r->terms; term < r->terms + r->n_terms; term++)
        for (int k = 0; k < term->species->n_transitions; k++) {
            const species_transition *line = &term->species->transition[k];
            lane above = line->slope == 0 ? T - line->T : T - line->T - (P - REFERENCE_P) / line->slope;
            near |= lane_not(lane_abs(above) > TRANSITION_MARGIN + 1e-9 * T);
        }
    return near;
}

static void judge_transitions(uint64_t *verdicts, const reaction *r, const state_set *set)
{
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane_mask near = may_be_near_transition(r, lanes_get(set->T, i), lanes_get(set->P, i)) &
                         bits_any(lanes_get_bits(verdicts, i), verdict_computed(HAS_CP));
        if (!lane_any(near))
            continue;
        for (size_t l = 0; l < LANES && i + l < n; l++) {
            int transition;
            const species *s =
                near[l] ? supcrtne_near_transition(r, set->T[i + l], set->P[i + l], &transition) : NULL;
            if (s)
                verdicts[i + l] = (verdicts[i + l] | REMARK_NEAR_TRANSITION) &
                                  ~verdict_shown(s->model == MODEL_CGL ? 0 : HAS_CP);
        }
    }
}

/* The bits of a verdict that the gaps in the records take away. */
static uint64_t lacking_at(const reaction *r, double T, double P)
{
    uint64_t lacking = 0;
    for (const reaction_term *term = r->terms; term < r->terms + r->n_terms; term++) {
        if (term->coefficient == 0)
            continue;
        unsigned lacks = HAS_ALL & ~supcrtne_species_recorded(term->species, T, P);
        lacking |= term->species->unknown & UNKNOWN_FILLER ? verdict_shown(lacks) : verdict_known(lacks);
    }
    return lacking;
}

/* Among states, gaps differ only at 25 C, at 1 bar, and from one polymorph to the next. */
static void judge_gaps(uint64_t *verdicts, const row_rules *rules, const state_set *set)
{
    const reaction *r = rules->reaction;
    if (rules->has_transitions) {
        for (size_t i = 0; i < set->n; i++)
            verdicts[i] &= ~lacking_at(r, set->T[i], set->P[i]);
        return;
    }
    const uint64_t at_both = lacking_at(r, REFERENCE_T, REFERENCE_P), at_T_r = lacking_at(r, REFERENCE_T, 0);
    const uint64_t at_P_r = lacking_at(r, 0, REFERENCE_P), elsewhere = lacking_at(r, 0, 0);
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane_mask T_r = lanes_get(set->T, i) == REFERENCE_T, P_r = lanes_get(set->P, i) == REFERENCE_P;
        lane_bits lacking = bits_if(T_r & P_r, at_both) | bits_if(T_r & lane_not(P_r), at_T_r) |
                            bits_if(lane_not(T_r) & P_r, at_P_r) | bits_if(lane_not(T_r | P_r), elsewhere);
        lanes_put_bits(verdicts, i, lanes_get_bits(verdicts, i) & ~lacking);
    }
}

LANE_INLINE lane_bits unless_finite(lane x, unsigned property)
{
    return bits_if(lane_not(lanes_finite(x)), verdict_shown(property));
}

/* log K, and what the values themselves call for. */
static void judge_values(const row_arrays *rows, const row_rules *rules, const state_set *set,
                         const uint64_t *so_far, bool only_G)
{
    const row_arrays a = *rows;
    const born_change *born = rules->fitted != NO_DIELECTRIC ? &set->born_of[rules->fitted] : NULL;
    const double omega_r = rules->linear.hkf.omega;
    const bool has_ions = rules->linear.has_ions;
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane per_log_K = G_per_log_K(1) * lanes_get(set->T, i);
        lane log_K = 0 - lanes_get(a.sum.G, i) / per_log_K; /* never -0 */
        lane_bits verdict = lanes_get_bits(so_far, i), lost = unless_finite(log_K, HAS_G);
        if (!only_G)
            lost |=
                unless_finite(lanes_get(a.sum.H, i), HAS_H) | unless_finite(lanes_get(a.sum.S, i), HAS_S) |
                unless_finite(lanes_get(a.sum.V, i), HAS_V) | unless_finite(lanes_get(a.sum.Cp, i), HAS_CP);
        verdict = (verdict & ~lost) |
                  bits_if(bits_any(verdict & lost, verdict_computed(HAS_ALL)), REMARK_NOT_FINITE);
        if (born) {
            lane dG = omega_r * lanes_get(born->omega_G, i);
            if (has_ions)
                dG -= lanes_get(a.fitted_dG, i) * lanes_get(born->Z, i);
            lanes_put(a.fitted_dG, i, dG);
            lane_mask moves = lane_abs(dG) > FITTED_WATER_TOLERANCE * per_log_K;
            verdict |= bits_if(moves & bits_any(verdict, verdict_known(HAS_G)), REMARK_DIELECTRIC);
        }
        lanes_put(a.log_K, i, log_K);
        lanes_put_bits(a.verdict, i, verdict);
    }
}

void KERNEL_NAME(supcrtne_rows_judge)(const row_arrays *rows, const row_rules *rules, const state_set *set,
                                      bool only_G)
{
    bool has_minerals = isfinite(rules->P_max) || rules->limits.breaks_down;
    bool as_solute =
        (rules->needs & NEEDS_SOLVENT) && !has_minerals && !rules->has_transitions && !rules->has_gaps;
    if (!as_solute)
        judge_states(rows->verdict, rules, set);
    if (has_minerals)
        judge_minerals(rows->verdict, rules, set);
    if (rules->has_transitions)
        judge_transitions(rows->verdict, rules->reaction, set);
    if (rules->has_gaps)
        judge_gaps(rows->verdict, rules, set);
    judge_values(rows, rules, set, as_solute ? set->verdict_of[rules->charged] : rows->verdict, only_G);
    kernel_leave();
}
