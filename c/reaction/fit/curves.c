/* Rows share a curve if they have one reaction and property, and lie on saturation or at much the same
 * pressure.
 */
#include "reaction/fit/curves.h"

#include <stdlib.h>

enum {
    LEAST_ROWS = 3,
    POINTS = 81
};
#define SAME_PRESSURE 1.01

static int by_pressure(const void *first, const void *second)
{
    const measurement *a = *(const measurement *const *)first, *b = *(const measurement *const *)second;
    if (a->reaction != b->reaction)
        return a->reaction < b->reaction ? -1 : 1;
    return a->property != b->property ? a->property - b->property : (a->P > b->P) - (a->P < b->P);
}

/* On saturation P is 0. */
static bool joins(const measurement *lowest, const measurement *row)
{
    return row->reaction == lowest->reaction && row->property == lowest->property &&
           row->P <= SAME_PRESSURE * lowest->P;
}

curve_list supcrtne_curves_find(const measurement *rows, const measurement **used, size_t n, int *curve_of)
{
    curve_list curves = {.n = 0};
    qsort(used, n, sizeof(const measurement *), by_pressure);
    for (size_t start = 0, end = 0; start < n && curves.n < MOST_CURVES; start = end) {
        double low = INFINITY, high = -INFINITY;
        for (; end < n && joins(used[start], used[end]); end++) {
            low = fmin(low, used[end]->t);
            high = fmax(high, used[end]->t);
        }
        if (end - start < LEAST_ROWS || low == high)
            continue;
        isobar *curve = &curves.items[curves.n++];
        *curve = (isobar){*used[(start + end) / 2], high};
        curve->first.t = low;
        for (size_t i = start; i < end; i++)
            curve_of[used[i] - rows] = curves.n;
    }
    return curves;
}

bool supcrtne_curves_write(const curve_list *curves, const predictor *p, results *out)
{
    supcrtne_results_table(out, "curves", "curve,along,T_C,model");
    for (int k = 0; k < curves->n; k++) {
        const isobar *curve = &curves->items[k];
        measurement points[POINTS];
        for (int i = 0; i < POINTS; i++) {
            points[i] = curve->first;
            points[i].t += (curve->t_last - curve->first.t) * i / (POINTS - 1);
        }
        prediction *all = supcrtne_predict(p, points, POINTS);
        if (!all)
            return false;
        char along[64] = "saturation";
        if (!curve->first.saturated)
            supcrtne_print(along, sizeof along, "%g bar", curve->first.P);
        for (int i = 0; i < POINTS; i++) {
            supcrtne_results_number(out, k + 1);
            supcrtne_results_text(out, along);
            supcrtne_results_number(out, points[i].t);
            supcrtne_results_number(out, all[i].model);
        }
        supcrtne_predictions_free(all, POINTS);
    }
    return true;
}
