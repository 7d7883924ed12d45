#include "reaction/calc/univariant.h"

#include "numerics/root.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>

enum {
    EVEN_STEPS = 256,
    GEOMETRIC_STEPS = 64, /* more at low pressure, where a fluid's G goes as ln P */
    SCAN_SIZE = EVEN_STEPS + 1 + GEOMETRIC_STEPS,
    MAX_NODES = 2 * SCAN_SIZE
};

typedef struct node {
    double x, log_K; /* log_K is NaN where it is withheld */
} node;

struct univariant {
    probe probe;
    const conditions *conditions;
    size_t isopleth; /* the one that has been scanned */
    double target;
    bool has_gaps;
    size_t n_nodes;
    node nodes[MAX_NODES];
    reaction_row rows[MAX_NODES];
};

univariant *supcrtne_univariant_new(const row_rules *rules, const conditions *c)
{
    univariant *search = malloc(sizeof *search);
    if (!search)
        return NULL;
    search->conditions = c;
    search->isopleth = SIZE_MAX;
    if (supcrtne_probe_init(&search->probe, rules, SCAN_SIZE))
        return search;
    supcrtne_univariant_free(search);
    return NULL;
}

void supcrtne_univariant_free(univariant *search)
{
    if (search)
        supcrtne_probe_free(&search->probe);
    free(search);
}

static state_request state_at(const univariant *search, double x)
{
    double fixed = search->conditions->first.values[search->isopleth];
    bool on_isobar = search->conditions->order[0] == VARIABLE_P;
    return (state_request){AT_T_P_LIQUID, on_isobar ? x : fixed, on_isobar ? fixed : x, 0};
}

static node node_at(univariant *search, double x)
{
    reaction_row row = supcrtne_probe_at(&search->probe, state_at(search, x));
    return (node){x, supcrtne_row_value(&row, PROPERTY_LOG_K)};
}

static void sort_nodes(univariant *search)
{
    for (size_t i = 1; i < search->n_nodes; i++) {
        node moved = search->nodes[i];
        size_t k = i;
        for (; k > 0 && search->nodes[k - 1].x > moved.x; k--)
            search->nodes[k] = search->nodes[k - 1];
        search->nodes[k] = moved;
    }
}

static void place_nodes(univariant *search)
{
    double low = search->conditions->second.min, high = search->conditions->second.max;
    search->n_nodes = 0;
    for (int k = 0; k <= EVEN_STEPS; k++)
        search->nodes[search->n_nodes++].x = k == EVEN_STEPS ? high : low + (high - low) * k / EVEN_STEPS;
    if (search->conditions->order[1] == VARIABLE_P)
        for (int k = 1; k <= GEOMETRIC_STEPS; k++)
            search->nodes[search->n_nodes++].x = low + (high - low) / 32 * pow(0.8, k);
    sort_nodes(search);
}

/* The last point with a log K, going from inside towards outside. */
static node edge_between(univariant *search, node inside, node outside)
{
    for (int step = 0; step < 40; step++) {
        node middle = node_at(search, (inside.x + outside.x) / 2);
        *(isnan(middle.log_K) ? &outside : &inside) = middle;
    }
    return inside;
}

/* Golden-section search for the maximum (sign +1) or minimum (-1) that three nodes bracket. */
static node extreme_between(univariant *search, double left, node best, double right, double sign)
{
    const double fraction = 0.3819660112501051;
    for (int step = 0; step < 40; step++) {
        bool go_right = right - best.x > best.x - left;
        node trial = node_at(search, best.x + fraction * ((go_right ? right : left) - best.x));
        if (sign * trial.log_K > sign * best.log_K) {
            *(go_right ? &left : &right) = best.x;
            best = trial;
        } else {
            *(go_right ? &right : &left) = trial.x;
        }
    }
    return best;
}

static void refine_scan(univariant *search)
{
    node *nodes = search->nodes;
    for (size_t k = 1, n = search->n_nodes; k < n; k++) {
        node a = nodes[k - 1], b = nodes[k];
        if (!isnan(a.log_K) != !isnan(b.log_K))
            nodes[search->n_nodes++] =
                isnan(b.log_K) ? edge_between(search, a, b) : edge_between(search, b, a);
        else if (k + 1 < n && (b.log_K - a.log_K) * (nodes[k + 1].log_K - b.log_K) < 0)
            nodes[search->n_nodes++] =
                extreme_between(search, a.x, b, nodes[k + 1].x, b.log_K > a.log_K ? 1 : -1);
    }
    sort_nodes(search);
}

static void scan(univariant *search, size_t isopleth)
{
    state_request requests[SCAN_SIZE];
    search->isopleth = isopleth;
    search->has_gaps = false;
    place_nodes(search);
    for (size_t k = 0; k < search->n_nodes; k++)
        requests[k] = state_at(search, search->nodes[k].x);
    supcrtne_probe_states(&search->probe, requests, search->n_nodes);
    for (size_t k = 0; k < search->n_nodes; k++) {
        reaction_row row = supcrtne_probe_row(&search->probe, k);
        search->nodes[k].log_K = supcrtne_row_value(&row, PROPERTY_LOG_K);
        search->has_gaps |= isnan(search->nodes[k].log_K);
    }
    refine_scan(search);
}

static double excess_at(void *context, double x)
{
    univariant *search = context;
    return node_at(search, x).log_K - search->target;
}

/* Within rounding counts as on target, so that a root at an end of the interval is found. */
static double excess_of_node(const univariant *search, size_t k)
{
    double excess = search->nodes[k].log_K - search->target;
    return fabs(excess) <= 1e-12 * (1 + fabs(search->target)) ? 0 : excess;
}

/* The root that lies at node k or between it and the one before; NaN if there is none. */
static double root_up_to(univariant *search, size_t k)
{
    double here = excess_of_node(search, k), before = k > 0 ? excess_of_node(search, k - 1) : NAN;
    if (here == 0)
        return before == 0 ? NAN : search->nodes[k].x;
    if (!(before * here < 0))
        return NAN;
    return root_between(excess_at, search, search->nodes[k - 1].x, before, search->nodes[k].x, here);
}

static reaction_row not_found(const univariant *search)
{
    const conditions *c = search->conditions;
    reaction_row row = {.kind = ROW_NOT_FOUND, .at = {NAN, NAN, NAN}, .value = {search->target}};
    row.at[c->order[0]] = c->first.values[search->isopleth];
    row.remarks = search->has_gaps ? REMARK_PART_SEARCHED : 0;
    return row;
}

size_t supcrtne_univariant_rows(univariant *search, size_t index, const reaction_row **rows)
{
    const axis *targets = &search->conditions->log_K;
    if (index / targets->n != search->isopleth)
        scan(search, index / targets->n);
    search->target = targets->values[index % targets->n];
    size_t n = 0;
    for (size_t k = 0; k < search->n_nodes; k++) {
        double x = root_up_to(search, k);
        if (isnan(x))
            continue;
        /* A change of sign across a step in G is no root. */
        search->rows[n] = supcrtne_probe_at(&search->probe, state_at(search, x));
        n += fabs(supcrtne_row_value(&search->rows[n], PROPERTY_LOG_K) - search->target) <=
             1e-6 * (1 + fabs(search->target));
    }
    if (n == 0)
        search->rows[n++] = not_found(search);
    for (size_t k = 0; k < n; k++)
        search->rows[k].index = index;
    *rows = search->rows;
    return search->probe.failed ? 0 : n;
}
