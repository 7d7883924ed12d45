/* The states at which an export computes log K, and the activity model at them. */
#include "reaction/export/path.h"

#include "reaction/thermo/thermo.h"
#include "supcrtne.h"
#include "text/memory.h"
#include "text/sink.h"

#include <math.h>
#include <stdlib.h>

enum {
    FEWEST_STEPS = 60,
    MOST_STEPS = 2000,
    ISOTHERM_STEPS = 20 /* in pressure */
};
static const double atmosphere = 1.01322; /* bar: SUPCRT92's boiling pressure at 100 C, as in LLNL's grids */
static const double reference_t = 25, triple_t = 0.01;

static state_request request_at(const thermo_model *model, double t, double P)
{
    double boiling_MPa = 0;
    if (isnan(P) && t > BOILING_POINT_C &&
        (h2o95_saturation_pressure(&model->water, t + ZERO_CELSIUS, &boiling_MPa) != H2O95_OK ||
         10 * boiling_MPa > atmosphere - 1e-4))
        return (state_request){.given = AT_SATURATION_T, .t = t};
    return (state_request){.given = AT_T_P_LIQUID, .t = t, .P = isnan(P) ? atmosphere : P};
}

typedef struct {
    state_request *items;
    size_t n, capacity;
    bool failed; /* memory has run out */
} request_list;

static void add_request(request_list *list, state_request request)
{
    if (array_grow(&list->items, &list->capacity, list->n + 1))
        list->items[list->n++] = request;
    else
        list->failed = true;
}

/* From one node up to, but without, the next. The steps fall on round temperatures, 25 C among them. */
static void add_stretch(request_list *list, const thermo_model *model, const double t[2], const double P[2],
                        double step)
{
    for (double here = t[0]; here < t[1] - 1e-6;) {
        add_request(list, request_at(model, here, P[0] + (P[1] - P[0]) * (here - t[0]) / (t[1] - t[0])));
        here = reference_t + step * (floor((here - reference_t) / step + 1e-6) + 1);
    }
}

static bool check_states(const export_path *path, const state_request *requests, failure *why)
{
    const state_set *set = path->states;
    for (size_t i = 0; i < path->n; i++) {
        char where[100];
        if (requests[i].given == AT_SATURATION_T)
            supcrtne_print(where, sizeof where, "%g C on the saturation curve", requests[i].t);
        else
            supcrtne_print(where, sizeof where, "%g C and %g bar", requests[i].t, requests[i].P);
        if (set->status[i] != H2O95_OK)
            return fail_as(
                why, SUPCRTNE_OUT_OF_RANGE, NULL, 0,
                "the water model has no state at %s (%s); choose another path with -T and -P", where,
                set->status[i] < 0 ? "beyond SUPCRT92's range" : h2o95_status_text(set->status[i]));
        solute_limit limit = solute_limit_at(set, i, true);
        if (limit != SOLUTE_WITHIN && limit != SOLUTE_G_ONLY)
            return fail_as(why, SUPCRTNE_OUT_OF_RANGE, NULL, 0,
                           "the equations for ions do not hold at %s, where water has %.3g g/cm3; choose "
                           "another path with -T and -P",
                           where, set->rho[i]);
        if (!isfinite(supcrtne_export_path_A(path, i)))
            return fail_as(why, SUPCRTNE_OUT_OF_RANGE, NULL, 0,
                           "the dielectric model has no value at %s; choose another path with -T and -P",
                           where);
    }
    return true;
}

static void describe(export_path *path, const double *P_bar, size_t n_P)
{
    size_t size = sizeof path->description;
    supcrtne_append(path->description, size, "", "%g to %g C", supcrtne_export_path_t(path, 0),
                    supcrtne_export_path_t(path, path->n - 1));
    if (n_P == 0)
        supcrtne_append(path->description, size, ", ", "at 1 atm and then on the saturation curve");
    else if (n_P == 1)
        supcrtne_append(path->description, size, ", ", "at %g bar", P_bar[0]);
    else
        supcrtne_append(path->description, size, ", ", "at %g to %g bar", P_bar[0], P_bar[n_P - 1]);
}

static const char *caution_of(const export_path *path)
{
    int flags = 0;
    for (size_t i = 0; i < path->n; i++)
        flags |= path->states->flags[i];
    return flags & H2O95_FLAG_EXTRAPOLATED ? "; water is extrapolated on part of the path"
           : flags & H2O95_FLAG_DIELECTRIC_RANGE
               ? "; the dielectric model is extrapolated on part of the path"
               : "";
}

/* Adds the reference state, computes all the states and frees the list. */
static bool compute_states(export_path *path, request_list *list, failure *why)
{
    path->n = list->n;
    state_request reference = request_at(path->model, reference_t, NAN);
    for (size_t i = list->n; i-- > 0;)
        if (list->items[i].t == reference_t)
            reference = list->items[i];
    add_request(list, reference);
    if (!list->failed)
        path->states = supcrtne_state_set_new(list->n, NEEDS_WATER | NEEDS_SOLVENT | NEEDS_STEAM);
    bool done = path->states && supcrtne_state_set_fill(path->states, path->model, list->items, list->n)
                    ? check_states(path, list->items, why)
                    : fail_no_memory(why);
    free(list->items);
    if (done)
        path->caution = caution_of(path);
    return done;
}

bool supcrtne_export_path_make(export_path *path, memory_pool *pool, const thermo_model *model,
                               const double *t_C, size_t n_t, const double *P_bar, size_t n_P, failure *why)
{
    *path = (export_path){
        .model = model, .nodes = supcrtne_pool_array(pool, n_t, sizeof *path->nodes), .n_nodes = n_t};
    if (!path->nodes)
        return fail_no_memory(why);
    double span = t_C[n_t - 1] - t_C[0], step = fmax(fmin(1, span / FEWEST_STEPS), span / MOST_STEPS);
    request_list list = {0};
    for (size_t k = 0; k < n_t; k++) {
        size_t next = k + 1 < n_t ? k + 1 : k;
        /* Water at 0 C and 1 atm is ice, by a hair. */
        double t[2] = {t_C[k] == 0 && n_P == 0 ? triple_t : t_C[k], t_C[next]}, P[2] = {NAN, NAN};
        if (n_P > 0) {
            P[0] = P_bar[n_P > 1 ? k : 0];
            P[1] = P_bar[n_P > 1 ? next : 0];
        }
        path->nodes[k] = list.n;
        add_stretch(&list, model, t, P, step);
        if (list.n == path->nodes[k])
            add_request(&list, request_at(model, t[0], P[0]));
    }
    if (!compute_states(path, &list, why))
        return false;
    describe(path, P_bar, n_P);
    return true;
}

/* The steps are shortest at the lowest pressures, where terms in 1/P change fastest. If even the highest
 * pressure gives steam, the states are left for check_states to refuse. */
static void add_isotherm(request_list *list, const thermo_model *model, double t, const double P[2])
{
    double boiling_MPa = 0;
    bool boils = h2o95_saturation_pressure(&model->water, t + ZERO_CELSIUS, &boiling_MPa) == H2O95_OK &&
                 10 * boiling_MPa > P[0];
    double lowest = boils ? fmin(10 * boiling_MPa, P[1]) : P[0];
    add_request(list, boils && lowest < P[1] ? (state_request){.given = AT_SATURATION_T, .t = t}
                                             : request_at(model, t, lowest));
    for (int k = 1; k <= ISOTHERM_STEPS; k++) {
        double x = (double)k / ISOTHERM_STEPS;
        double even = lowest + x * x * (P[1] - lowest), geometric = lowest * pow(P[1] / lowest, x);
        add_request(list, request_at(model, t, k < ISOTHERM_STEPS ? sqrt(even * geometric) : P[1]));
    }
}

bool supcrtne_export_path_make_region(export_path *path, memory_pool *pool, const thermo_model *model,
                                      const double t_C[2], const double P_bar[2], failure *why)
{
    request_list isobar = {0}, list = {0};
    const double t[2] = {t_C[0] == 0 ? triple_t : t_C[0], t_C[1]}, P[2] = {P_bar[1], P_bar[1]};
    double step = (t[1] - t[0]) / FEWEST_STEPS;
    add_stretch(&isobar, model, t, P, step > 1 ? round(step) : step);
    add_request(&isobar, request_at(model, t[1], P[1]));
    *path = (export_path){.model = model,
                          .nodes = supcrtne_pool_array(pool, isobar.n, sizeof *path->nodes),
                          .n_nodes = isobar.n};
    list.failed = isobar.failed || !path->nodes;
    for (size_t k = 0; k < isobar.n && !list.failed; k++) {
        path->nodes[k] = list.n;
        add_isotherm(&list, model, isobar.items[k].t, P_bar);
    }
    free(isobar.items);
    if (!compute_states(path, &list, why))
        return false;
    supcrtne_print(path->description, sizeof path->description,
                   "%g to %g C and from %g to %g bar, in the liquid", t[0], t[1], P_bar[0], P_bar[1]);
    return true;
}

void supcrtne_export_path_free(export_path *path)
{
    if (path->states)
        supcrtne_state_set_free(path->states);
    *path = (export_path){0};
}

double supcrtne_export_path_t(const export_path *path, size_t i)
{
    return path->states->t[i];
}

double supcrtne_export_path_P(const export_path *path, size_t i)
{
    return path->states->P[i];
}

/* The dielectric constant, which is -1/Z, times T. */
static double epsilon_T(const export_path *path, size_t i)
{
    return -path->states->T[i] / path->states->solvent.Z[i];
}

/* The Debye-Hueckel parameters of Helgeson & Kirkham (1974), part II, with rho in g/cm3: A in (kg/mol)^0.5,
 * and B in that per Angstrom. */
double supcrtne_export_path_A(const export_path *path, size_t i)
{
    return 1.824829e6 * sqrt(path->states->rho[i]) / pow(epsilon_T(path, i), 1.5);
}

double supcrtne_export_path_B(const export_path *path, size_t i)
{
    return 50.29159 * sqrt(path->states->rho[i] / epsilon_T(path, i));
}

/* Helgeson's (1969) values for NaCl solutions, as LLNL's databases list them, joined by straight lines. */
double supcrtne_export_path_Bdot(const export_path *path, size_t i)
{
    static const double t[] = {0.01, 25, 60, 100, 150, 200, 250, 300};
    static const double Bdot[] = {0.0374, 0.0410, 0.0438, 0.0460, 0.0470, 0.0470, 0.0340, 0};
    double here = fmax(supcrtne_export_path_t(path, i), t[0]);
    for (size_t k = 1; k < sizeof t / sizeof *t; k++)
        if (here <= t[k])
            return Bdot[k - 1] + (Bdot[k] - Bdot[k - 1]) * ((here - t[k - 1]) / (t[k] - t[k - 1]));
    return 0;
}
