/* A scan of log K over the interval, and a root between each two of its nodes that straddle the target. */
#include "reaction/calc/univariant_search.h"

#include "numerics/root.h"
#include "reaction/calc/evaluator.h"

#include <math.h>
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

struct univariant_search {
    evaluator *evaluator;
    variable sought;
    double low, high;
    double fixed; /* of the scan; NaN before the first */
    double target;
    bool has_gaps;
    size_t n_nodes;
    node nodes[MAX_NODES];
    reaction_row rows[MAX_NODES];
};

univariant_search *supcrtne_search_new(const row_rules *rules, variable sought, double low, double high)
{
    univariant_search *search = malloc(sizeof *search);
    if (!search)
        return NULL;
    search->sought = sought;
    search->low = low;
    search->high = high;
    search->fixed = NAN;
    search->evaluator = supcrtne_evaluator_new(rules, 1, SCAN_SIZE, 0);
    if (search->evaluator)
        return search;
    free(search);
    return NULL;
}

void supcrtne_search_free(univariant_search *search)
{
    if (search)
        supcrtne_evaluator_free(search->evaluator);
    free(search);
}

static state_request state_at(const univariant_search *search, double x)
{
    bool on_isobar = search->sought == VARIABLE_T;
    return (state_request){AT_T_P_LIQUID, on_isobar ? x : search->fixed, on_isobar ? search->fixed : x, 0};
}

static state_request state_of_node(const void *context, size_t k)
{
    const univariant_search *search = context;
    return state_at(search, search->nodes[k].x);
}

static node node_at(univariant_search *search, double x)
{
    reaction_row row = supcrtne_evaluator_at(search->evaluator, state_at(search, x));
    return (node){x, supcrtne_row_value(&row, PROPERTY_LOG_K)};
}

static void sort_nodes(univariant_search *search)
{
    for (size_t i = 1; i < search->n_nodes; i++) {
        node moved = search->nodes[i];
        size_t k = i;
        for (; k > 0 && search->nodes[k - 1].x > moved.x; k--)
            search->nodes[k] = search->nodes[k - 1];
        search->nodes[k] = moved;
    }
}

static void place_nodes(univariant_search *search)
{
    double low = search->low, high = search->high;
    search->n_nodes = 0;
    for (int k = 0; k <= EVEN_STEPS; k++)
        search->nodes[search->n_nodes++].x = k == EVEN_STEPS ? high : low + (high - low) * k / EVEN_STEPS;
    if (search->sought == VARIABLE_P)
        for (int k = 1; k <= GEOMETRIC_STEPS; k++)
            search->nodes[search->n_nodes++].x = low + (high - low) / 32 * pow(0.8, k);
    sort_nodes(search);
}

/* The last point with a log K, going from inside towards outside. */
static node edge_between(univariant_search *search, node inside, node outside)
{
    for (int step = 0; step < 40; step++) {
        node middle = node_at(search, (inside.x + outside.x) / 2);
        *(isnan(middle.log_K) ? &outside : &inside) = middle;
    }
    return inside;
}

/* Golden-section search for the maximum (sign +1) or minimum (-1) that three nodes bracket. */
static node extreme_between(univariant_search *search, double left, node best, double right, double sign)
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

static void refine_scan(univariant_search *search)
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

static void scan(univariant_search *search, double fixed)
{
    search->fixed = fixed;
    search->has_gaps = false;
    place_nodes(search);
    supcrtne_evaluator_set_states(search->evaluator, (state_list){search->n_nodes, state_of_node, search});
    for (size_t k = 0; k < search->n_nodes; k++) {
        reaction_row row;
        supcrtne_evaluator_row(search->evaluator, 0, k, &row);
        search->nodes[k].log_K = supcrtne_row_value(&row, PROPERTY_LOG_K);
        search->has_gaps |= isnan(search->nodes[k].log_K);
    }
    refine_scan(search);
}

static double excess_at(void *context, double x)
{
    univariant_search *search = context;
    return node_at(search, x).log_K - search->target;
}

/* Within rounding counts as on target, so that a root at an end of the interval is found. */
static double excess_of_node(const univariant_search *search, size_t k)
{
    double excess = search->nodes[k].log_K - search->target;
    return fabs(excess) <= 1e-12 * (1 + fabs(search->target)) ? 0 : excess;
}

/* The root that lies at node k or between it and the one before; NaN if there is none. */
static double root_up_to(univariant_search *search, size_t k)
{
    double here = excess_of_node(search, k), before = k > 0 ? excess_of_node(search, k - 1) : NAN;
    if (here == 0)
        return before == 0 ? NAN : search->nodes[k].x;
    if (!(before * here < 0))
        return NAN;
    return root_between(excess_at, search, search->nodes[k - 1].x, before, search->nodes[k].x, here);
}

static reaction_row not_found(const univariant_search *search)
{
    reaction_row row = {.kind = ROW_NOT_FOUND, .at = {NAN, NAN, NAN}, .value = {search->target}};
    row.at[search->sought == VARIABLE_T ? VARIABLE_P : VARIABLE_T] = search->fixed;
    row.remarks = search->has_gaps ? REMARK_PART_SEARCHED : 0;
    return row;
}

size_t supcrtne_search_rows(univariant_search *search, double fixed, double target, reaction_row **rows)
{
    if (fixed != search->fixed)
        scan(search, fixed);
    search->target = target;
    size_t n = 0;
    for (size_t k = 0; k < search->n_nodes; k++) {
        double x = root_up_to(search, k);
        if (isnan(x))
            continue;
        /* A change of sign across a step in G is no root. */
        search->rows[n] = supcrtne_evaluator_at(search->evaluator, state_at(search, x));
        n += fabs(supcrtne_row_value(&search->rows[n], PROPERTY_LOG_K) - search->target) <=
             1e-6 * (1 + fabs(search->target));
    }
    if (n == 0)
        search->rows[n++] = not_found(search);
    *rows = search->rows;
    return n;
}
