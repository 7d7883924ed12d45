/* Order and disorder in minerals: Bragg-Williams theory, as in Holland & Powell (1996, 2011). */
#include "numerics/root.h"
#include "reaction/thermo/minerals.h"

#include <math.h>

#define GAS_CONSTANT 8.314 /* as SUPCRTBL has it here */

/* Bragg-Williams at one state. The variable is the disorder y = 1 - Q, which can be far below rounding. */
typedef struct sites {
    double n, factor, T;
    double h, w, eT;
} sites;

static double log_ratio(const sites *k, double y)
{
    return 2 * log(y) + log(k->n / ((1 + k->n - k->n * y) * (1 + k->n - y)));
}

/* -dG/dQ, and its slope in Q. */
static double affinity(const sites *k, double y)
{
    return k->h + k->w * (1 - 2 * y) + k->eT * log_ratio(k, y);
}

static double affinity_slope(void *context, double y)
{
    const sites *k = context;
    return 2 * k->w - k->eT * (2 / y + k->n / (1 + k->n - k->n * y) + 1 / (1 + k->n - y));
}

static double affinity_curvature(void *context, double y)
{
    const sites *k = context;
    double first = k->n / (1 + k->n - k->n * y), second = 1 / (1 + k->n - y);
    return 2 / (y * y) - first * first - second * second;
}

static double affinity_of_log(void *context, double ln_y)
{
    return affinity(context, exp(ln_y));
}

static double site_term(double occupancy, double n)
{
    return occupancy > 0 ? occupancy / (n + 1) * log(occupancy / (n + 1)) : 0;
}

static double mixing_entropy(const sites *k, double y)
{
    double n = k->n;
    return -k->factor * GAS_CONSTANT *
           (site_term(1 + n - n * y, n) + site_term(n * y, n) + n * site_term(y, n) +
            n * site_term(1 + n - y, n));
}

static double ordering_energy(const sites *k, double y)
{
    return y * (k->h + (1 - y) * k->w) - k->T * mixing_entropy(k, y);
}

#define LEAST_DISORDER 1e-150

/* The minimum of G over a stretch in which the affinity rises with y. */
static double minimum_between(sites *k, double low, double high)
{
    double f_low = affinity(k, low), f_high = affinity(k, high);
    if (f_low >= 0 || f_high <= 0)
        return f_low >= 0 ? low : high;
    return exp(root_between(affinity_of_log, k, log(low), f_low, log(high), f_high));
}

/* The affinity's slope is concave, and greatest at y_peak. So G has at most two minima, one on each side. */
static double lowest_minimum(sites *k, double y_peak)
{
    double at_peak = affinity_slope(k, y_peak), at_one = affinity_slope(k, 1);
    if (!(at_peak > 0))
        return minimum_between(k, LEAST_DISORDER, 1);
    double near = fmin(k->eT / k->w, y_peak); /* the slope is negative up to eT/w */
    double turn = root_between(affinity_slope, k, near, affinity_slope(k, near), y_peak, at_peak);
    double ordered = minimum_between(k, LEAST_DISORDER, turn), disordered = 1;
    if (at_one < 0)
        disordered = minimum_between(k, root_between(affinity_slope, k, y_peak, at_peak, 1, at_one), 1);
    return ordering_energy(k, ordered) <= ordering_energy(k, disordered) ? ordered : disordered;
}

/* The root that bisection of the whole interval meets, which is SUPCRTBL's. */
static double bisected_minimum(const sites *k)
{
    double low = 0, high = 1;
    for (int step = 0; step < 200 && high - low > 2e-16 * high; step++) {
        double middle = (low + high) / 2;
        if (affinity(k, middle) > 0)
            high = middle;
        else
            low = middle;
    }
    return high;
}

void supcrtne_bragg_williams_add(const species_bragg_williams *b, mineral_variant variant,
                                 const state_set *set, const thermo_arrays *out)
{
    sites k = {.n = b->n, .factor = b->factor};
    double e = b->factor * GAS_CONSTANT * b->n / (b->n + 1), at_one = affinity_curvature(&k, 1);
    double y_peak =
        at_one >= 0 ? 1 : root_between(affinity_curvature, &k, 1e-3, affinity_curvature(&k, 1e-3), 1, at_one);
    for (size_t i = 0; i < set->n; i++) {
        k.T = set->T[i];
        k.h = b->H + set->P[i] * b->V;
        k.w = b->W_H + set->P[i] * b->W_V;
        k.eT = e * k.T;
        double y = !(k.eT > 0)                    ? NAN
                   : variant == MINERALS_ORIGINAL ? bisected_minimum(&k)
                                                  : lowest_minimum(&k, y_peak);
        double rate = e * log_ratio(&k, y);
        double Cp = y == 1 ? 0 : -k.T * rate * rate / affinity_slope(&k, y);
        out->G[i] += ordering_energy(&k, y);
        out->S[i] += mixing_entropy(&k, y);
        out->V[i] += 10 * y * (b->V + (1 - y) * b->W_V);
        out->Cp[i] += variant == MINERALS_ORIGINAL ? Cp / 1000 : Cp;
    }
}
