/* Lanes across the arrays of a set of states. A kernel defines LANE_VECTOR first.
 *
 * Every state goes through the same vector instructions, the last of an array too, so its place cannot change
 * its bits. Unlike water's lanes these may hold NaN, since a call of supcrtne.h sets the host's traps aside.
 */
#ifndef REACTION_THERMO_STATE_LANES_H
#define REACTION_THERMO_STATE_LANES_H

#include "numerics/kernel.h"
#include "numerics/lane.h"
#include "reaction/thermo/heat_integrals.h"
#include "reaction/thermo/state_set.h"

#include <float.h>

_Static_assert(STATE_PADDING % LANES == 0, "the arrays hold whole lanes");

typedef int lane_ints __attribute__((vector_size(LANES * sizeof(int))));

LANE_INLINE lane lanes_get(const double *array, size_t i)
{
    lane x;
    memcpy(&x, array + i, sizeof x);
    return x;
}

LANE_INLINE void lanes_put(double *array, size_t i, lane x)
{
    memcpy(array + i, &x, sizeof x);
}

LANE_INLINE void lanes_add(double *array, size_t i, lane x)
{
    lanes_put(array, i, lanes_get(array, i) + x);
}

LANE_INLINE void lanes_add_if(lane_mask mask, double *array, size_t i, lane x)
{
    lanes_add(array, i, lane_select(mask, x, LANE_EMPTY_SUM));
}

/* For an array of n with no padding. The last value stands in for those beyond it. */
LANE_INLINE lane lanes_get_within(const double *array, size_t i, size_t n)
{
    if (i + LANES <= n)
        return lanes_get(array, i);
    if (i + 1 == n)
        return lane_of(array[i]);
    double padded[LANES];
    for (size_t l = 0; l < LANES; l++)
        padded[l] = array[i + l < n ? i + l : n - 1];
    return lanes_get(padded, 0);
}

LANE_INLINE void lanes_put_within(double *array, size_t i, size_t n, lane x)
{
    if (i + LANES <= n)
        lanes_put(array, i, x);
    else if (i + 1 == n)
        array[i] = x[0];
    else
        memcpy(array + i, &(lane[]){x}, (n - i) * sizeof(double));
}

LANE_INLINE lane_bits lanes_get_bits(const uint64_t *array, size_t i)
{
    lane_bits x;
    memcpy(&x, array + i, sizeof x);
    return x;
}

LANE_INLINE void lanes_put_bits(uint64_t *array, size_t i, lane_bits x)
{
    memcpy(array + i, &x, sizeof x);
}

LANE_INLINE lane lanes_get_ints(const int *array, size_t i)
{
    lane_ints x;
    memcpy(&x, array + i, sizeof x);
    return __builtin_convertvector(x, lane);
}

LANE_INLINE void lanes_put_ints(int *array, size_t i, lane whole)
{
    lane_ints x = __builtin_convertvector(whole, lane_ints);
    memcpy(array + i, &x, sizeof x);
}

LANE_INLINE temperature temperature_at(const state_set *set, size_t i)
{
    return (temperature){lanes_get(set->T, i), lanes_get(set->ln_T, i), lanes_get(set->sqrt_T, i),
                         lanes_get(set->inverse_T, i)};
}

/* The bits where the mask holds, and 0 elsewhere. */
LANE_INLINE lane_bits bits_if(lane_mask mask, uint64_t bits)
{
    return (lane_bits)mask & bits;
}

LANE_INLINE lane_bits bits_select(lane_mask mask, uint64_t yes, lane_bits no)
{
    return bits_if(mask, yes) | (no & (lane_bits)lane_not(mask));
}

/* For bits below the 52nd. They are compared as the fraction of a 1, since SSE2 has no test of 64-bit
 * integers. */
LANE_INLINE lane_mask bits_any(lane_bits word, uint64_t bits)
{
    return (lane)((word & bits) | (lane_bits)lane_of(1)) != 1;
}

/* The verdicts, but for those of the states that have no water. */
LANE_INLINE lane_bits verdict_with_water(const state_set *set, size_t i, lane_bits verdict)
{
    lane status = lanes_get_ints(set->status, i);
    return bits_select(status == H2O95_TWO_PHASE, VERDICT_TWO_PHASE,
                       bits_select(status != H2O95_OK, VERDICT_NO_WATER, verdict));
}

LANE_INLINE lane_mask lanes_nan(lane x)
{
    return lane_not(lane_abs(x) >= 0);
}

LANE_INLINE lane_mask lanes_finite(lane x)
{
    return lane_abs(x) <= DBL_MAX;
}

/* NaN where there is no finite logarithm, which lane_log alone would not notice. */
LANE_INLINE lane lanes_log(lane x)
{
    return lane_select((x >= DBL_MIN) & (x <= DBL_MAX), lane_log(x), lane_of(NAN));
}

/* Keeps a product from being fused with a sum, where the result must be that of the scalar code. */
LANE_INLINE lane lanes_rounded(lane product)
{
    volatile lane held = product;
    return held;
}

#endif
