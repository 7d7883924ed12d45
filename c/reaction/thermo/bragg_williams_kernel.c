/* Order and disorder in minerals: Bragg-Williams theory, as in Holland & Powell (1996, 2011). The variable is
 * the disorder y = 1 - Q, which can be far below rounding. This one source is compiled for every width. */
#define LANE_VECTOR
#include "numerics/root.h"
#include "reaction/thermo/minerals.h"
#include "reaction/thermo/state_lanes.h"

#define GAS_CONSTANT 8.314 /* as SUPCRTBL has it here */
#define LEAST_DISORDER 1e-150

/* Newton's method squares its error, so after a relative step of this size none is left. */
#define LAST_STEP 1e-10

typedef struct sites {
    lane T, h, w, eT;
    double n, factor;
} sites;

LANE_INLINE lane log_ratio(const sites *k, lane y)
{
    return lanes_log(k->n * y * y / ((1 + k->n - k->n * y) * (1 + k->n - y)));
}

/* dG/dy, and its slope. */
LANE_INLINE lane affinity(const sites *k, lane y)
{
    return k->h + k->w * (1 - 2 * y) + k->eT * log_ratio(k, y);
}

LANE_INLINE lane affinity_slope(const sites *k, lane y)
{
    lane first = 1 + k->n - k->n * y, second = 1 + k->n - y;
    return k->eT * (2 * first * second + y * (k->n * second + first)) / (y * first * second) - 2 * k->w;
}

/* How fast that slope falls, over eT. */
static double concavity(void *context, double y)
{
    double n = *(const double *)context, first = n / (1 + n - n * y), second = 1 / (1 + n - y);
    return 2 / (y * y) - first * first - second * second;
}

/* The affinity is concave below this y, and convex above it. */
static double inflection(double n)
{
    double at_one = concavity(&n, 1);
    return at_one >= 0 ? 1 : root_between(concavity, &n, 1e-3, concavity(&n, 1e-3), 1, at_one);
}

static lane mixing_entropy(const sites *k, lane y)
{
    const double n = k->n, weight[] = {1, 1, n, n};
    const lane occupancy[] = {1 + n - n * y, n * y, y, 1 + n - y};
    lane sum = lane_of(0);
    for (int site = 0; site < 4; site++) {
        lane x = occupancy[site] / (n + 1);
        sum += weight[site] * lane_select(x > 0, x * lane_log(x), lane_of(0));
    }
    return -k->factor * GAS_CONSTANT * sum;
}

LANE_INLINE lane ordering_energy(const sites *k, lane y, lane entropy)
{
    return y * (k->h + (1 - y) * k->w) - k->T * entropy;
}

/* Goes downhill in G from y towards the inflection, upwards for a direction of 1 and downwards for -1. On
 * either side Newton's method cannot overshoot, so it finds the minimum there or shows that there is none. */
static lane descend(const sites *k, lane y, double direction, double end, lane_mask *found)
{
    lane_mask busy = k->eT > 0;
    *found = busy;
    for (int i = 0; i < 200 && lane_any(busy); i++) {
        lane f = affinity(k, y), slope = affinity_slope(k, y);
        busy &= direction * f < 0;
        lane_mask in_vain = busy & lane_not((slope > 0) & (y != end));
        *found &= lane_not(in_vain);
        busy &= lane_not(in_vain);
        lane step = f / slope, next = y - step;
        y = lane_select(busy, lane_select(direction * (next - end) > 0, lane_of(end), next), y);
        busy &= lane_abs(step) > LAST_STEP * y;
    }
    return y;
}

/* G has at most two minima, one on each side of the inflection. Below the start the affinity is negative. */
static lane lowest_minimum(const sites *k, double y_inflection)
{
    lane start = lane_clamp(lane_exp((k->h + lane_abs(k->w)) / (-2 * k->eT)), LEAST_DISORDER, y_inflection);
    lane_mask has_ordered, has_disordered;
    lane ordered = descend(k, start, 1, y_inflection, &has_ordered);
    lane disordered = descend(k, lane_of(1), -1, y_inflection, &has_disordered);
    if (lane_any(has_ordered & has_disordered))
        has_disordered &=
            lane_not(has_ordered) | (ordering_energy(k, disordered, mixing_entropy(k, disordered)) <
                                     ordering_energy(k, ordered, mixing_entropy(k, ordered)));
    return lane_select(has_disordered, disordered, ordered);
}

/* The root that bisection of the whole interval meets, which is SUPCRTBL's. */
static lane bisected_minimum(const sites *k)
{
    lane low = lane_of(0), high = lane_of(1);
    lane_mask busy = k->eT > 0;
    for (int step = 0; step < 200 && lane_any(busy); step++) {
        lane middle = (low + high) / 2;
        lane_mask rises = affinity(k, middle) > 0;
        high = lane_select(busy & rises, middle, high);
        low = lane_select(rises, low, middle);
        busy &= high - low > DBL_EPSILON * high;
    }
    return high;
}

void KERNEL_NAME(supcrtne_bragg_williams_add)(const species *s, mineral_variant variant, const state_set *set,
                                              const thermo_arrays *out)
{
    const species_bragg_williams *b = &s->bragg_williams;
    const bool original = variant == MINERALS_ORIGINAL;
    const double e = b->factor * GAS_CONSTANT * b->n / (b->n + 1),
                 y_inflection = original ? 1 : inflection(b->n);
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane T = lanes_get(set->T, i), P = lanes_get(set->P, i);
        const sites k = {T, b->H + P * b->V, b->W_H + P * b->W_V, e * T, b->n, b->factor};
        lane y = original ? bisected_minimum(&k) : lowest_minimum(&k, y_inflection);
        y = lane_select(k.eT > 0, y, lane_of(NAN));
        lane rate = e * log_ratio(&k, y), S = mixing_entropy(&k, y);
        lane Cp = lane_select(y == 1, lane_of(0), T * rate * rate / affinity_slope(&k, y));
        lanes_add(out->G, i, ordering_energy(&k, y, S));
        lanes_add(out->S, i, S);
        lanes_add(out->V, i, 10 * y * (b->V + (1 - y) * b->W_V));
        lanes_add(out->Cp, i, original ? Cp / 1000 : Cp);
    }
    kernel_leave();
}
