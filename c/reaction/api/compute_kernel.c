/* Loading states and storing results. This one source is compiled for every width. */
#define LANE_VECTOR
#include "reaction/api/compute_kernel.h"

#include "reaction/api/caller_units.h"
#include "reaction/calc/row_flags.h"
#include "reaction/thermo/state_lanes.h"

LANE_INLINE void load(variable which, const double *from, bool c_bar, size_t n, double *to)
{
    for (size_t i = 0; i < n; i += LANES)
        lanes_put(to, i,
                  from ? variable_from_caller(which, lanes_get_within(from, i, n), c_bar) : lane_of(NAN));
}

void KERNEL_NAME(supcrtne_compute_load)(const double *const from[N_VARIABLES], bool c_bar, size_t n,
                                        const state_set *set)
{
    load(VARIABLE_T, from[VARIABLE_T], c_bar, n, set->t);
    load(VARIABLE_P, from[VARIABLE_P], c_bar, n, set->P);
    load(VARIABLE_RHO, from[VARIABLE_RHO], c_bar, n, set->rho);
    kernel_leave();
}

LANE_INLINE lane if_known(const double *values, const uint64_t *verdicts, size_t i, unsigned property)
{
    lane_mask known = bits_any(lanes_get_bits(verdicts, i), verdict_known(property));
    return lane_select(known, lanes_get(values, i), lane_of(NAN));
}

/* The properties after SUPCRTNE_CP. */
LANE_INLINE lane other_property(const row_arrays *rows, const row_rules *rules, const state_set *set,
                                size_t i, int property, bool c_bar)
{
    if (property == SUPCRTNE_T)
        return lanes_get(c_bar ? set->t : set->T, i);
    if (property == SUPCRTNE_P)
        return lanes_get(set->P, i) / (c_bar ? 1.0 : 10.0);
    if (property == SUPCRTNE_RHO && (rules->needs & NEEDS_WATER))
        return lanes_get(set->rho, i) * (c_bar ? 1.0 : 1000.0);
    if (property == SUPCRTNE_E0 && rules->electrons != 0)
        return if_known(rows->sum.G, rows->verdict, i, HAS_G) / (rules->electrons * FARADAY) +
               0; /* never -0 */
    return lane_of(NAN);
}

static void store_flags(const uint64_t *verdicts, const row_rules *rules, const state_set *set,
                        const destination *to)
{
    const int irrelevant = water_flags_irrelevant(rules), of_reaction = to->reaction_flags;
    const int from_water = rules->needs & NEEDS_WATER ? ~0 : 0;
    const int *water = from_water ? set->flags : (const int *)(const void *)verdicts;
    int *flags = to->flags;
    size_t n = set->n;
#pragma omp simd
    for (size_t i = 0; i < n; i++) {
        unsigned verdict = (unsigned)verdicts[i];
        row_kind kind = verdict_kind(verdict);
        flags[i] = of_reaction | row_flags_of(kind, verdict_limit(verdict), verdict_remarks(verdict),
                                              water_flags_that_bear(water[i] & from_water, kind, irrelevant));
    }
}

void KERNEL_NAME(supcrtne_compute_store)(const row_arrays *rows, const row_rules *rules, const state_set *set,
                                         const destination *to)
{
    const double *const values[N_PROPERTIES] = {rows->log_K, rows->sum.G, rows->sum.H,
                                                rows->sum.S, rows->sum.V, rows->sum.Cp};
    const uint64_t *verdicts = rows->verdict;
    const size_t n = set->n;
    for (size_t k = 0; k < to->n_props; k++) {
        const int property = to->props[k];
        double *out = to->out + k * to->stride;
        if (property < N_PROPERTIES && n == 1)
            *out = *verdicts & verdict_known(property_bit(property)) ? *values[property] : NAN;
        else if (property < N_PROPERTIES)
            for (size_t i = 0; i < n; i += LANES)
                lanes_put_within(out, i, n, if_known(values[property], verdicts, i, property_bit(property)));
        else
            for (size_t i = 0; i < n; i += LANES)
                lanes_put_within(out, i, n, other_property(rows, rules, set, i, property, to->c_bar));
    }
    if (to->flags)
        store_flags(verdicts, rules, set, to);
    kernel_leave();
}
