/* Water and steam for a set of states, through the batch calls of libh2o95. */
#include "reaction/thermo/state_fill.h"

#include "reaction/thermo/state_kernel.h"
#include "reaction/thermo/steam.h"

#include <math.h>
#include <stdlib.h>

/* K. Colder liquid freezes at once, and the HKF equations near their pole at 228 K. */
#define COLDEST_LIQUID_T 235.0

/* States that one batch call can take together. */
typedef enum route {
    ROUTE_STABLE,
    ROUTE_LIQUID,
    ROUTE_VAPOUR,
    ROUTE_DENSITY,
    ROUTE_SATURATION_T,
    ROUTE_SATURATION_P,
    ROUTE_NONE
} route;

static const int properties[SOLVENT_COLUMNS] = {
    H2O95_T,         H2O95_P,      H2O95_G_APP,       H2O95_H_APP,       H2O95_S_APP, H2O95_VOLUME,
    H2O95_CP,        H2O95_RHO,    H2O95_STATE_PHASE, H2O95_STATE_FLAGS, H2O95_ALPHA, H2O95_KAPPA,
    H2O95_DALPHA_DT, H2O95_BORN_Z, H2O95_BORN_Y,      H2O95_BORN_Q,      H2O95_BORN_X};

/* One batch call: its inputs in the library's units, its results, and where they belong in the set. */
typedef struct batch {
    size_t n, n_columns;
    size_t *index;
    double *T, *other, *out;
    int *status;
} batch;

typedef struct workspace {
    batch part;
    unsigned char *routes; /* by index in the set, as are the next two */
    double *P_MPa, *columns;
} workspace;

_Static_assert(SCRATCH_ARRAYS == 2 * SOLVENT_COLUMNS + 6, "a workspace's arrays");

static double *take_columns(array_memory *m)
{
    double *columns = array_take(m);
    m->next += (SOLVENT_COLUMNS - 1) * m->stride * sizeof(double);
    return columns;
}

static workspace workspace_in(void *scratch, const state_set *set)
{
    array_memory m = array_memory_in(scratch, set->n);
    workspace w = {.part.n_columns = set->needs & NEEDS_SOLVENT ? SOLVENT_COLUMNS : WATER_COLUMNS};
    w.routes = array_take(&m);
    w.P_MPa = array_take(&m);
    w.columns = take_columns(&m);
    w.part.index = array_take(&m);
    w.part.T = array_take(&m);
    w.part.other = array_take(&m);
    w.part.status = array_take(&m);
    w.part.out = take_columns(&m);
    return w;
}

static double cell(const batch *call, size_t column, size_t k)
{
    return call->out[column * call->n + k];
}

static route refuse(state_set *set, size_t i, int status)
{
    set->status[i] = status;
    return ROUTE_NONE;
}

/* An old input keeps the phase that SUPCRT92 gave it. */
static route route_by_pressure(state_set *set, size_t i, const thermo_model *model, bool liquid_on_curve)
{
    if (isnan(model->info.T_critical))
        return ROUTE_STABLE;
    switch (h2o95_supcrt_phase(&model->water, set->T[i], set->P[i] / 10)) {
    case H2O95_KEEP_STABLE:
        return ROUTE_STABLE;
    case H2O95_KEEP_LIQUID:
        set->flags[i] = WATER_KEPT_PHASE;
        return ROUTE_LIQUID;
    case H2O95_KEEP_VAPOUR:
        set->flags[i] = WATER_KEPT_PHASE;
        return ROUTE_VAPOUR;
    default:
        return liquid_on_curve ? ROUTE_LIQUID : refuse(set, i, H2O95_TWO_PHASE);
    }
}

/* A request for the liquid lifts SUPCRT92's limits towards ice and steam, but not that of 30 kbar. */
static bool is_kept_liquid(const state_set *set, size_t i, const thermo_model *model)
{
    return model->water.phase == H2O95_PHASE_LIQUID && isless(set->T[i], model->info.T_critical) &&
           isgreaterequal(set->T[i], COLDEST_LIQUID_T) && !isgreater(set->P[i], 30000);
}

static route choose_route(state_set *set, size_t i, const thermo_model *model)
{
    static const int given[] = {H2O95_GIVEN_T_P, H2O95_GIVEN_T_P, H2O95_GIVEN_T_RHO, H2O95_GIVEN_SAT_T,
                                H2O95_GIVEN_SAT_P};
    const state_given way = (state_given)set->given[i];
    bool saturated = way == AT_SATURATION_T || way == AT_SATURATION_P;
    set->flags[i] = 0;
    if (saturated && isnan(model->info.T_critical))
        return refuse(set, i, H2O95_NOT_AVAILABLE);
    if (!saturated && is_kept_liquid(set, i, model))
        return way == AT_T_RHO ? ROUTE_DENSITY : ROUTE_LIQUID;
    if ((saturated || model->supcrt_range) &&
        !h2o95_supcrt_accepts(&model->water, given[way], set->T[i], set->P[i] / 10, set->rho[i] * 1000))
        return refuse(set, i, WATER_BEYOND_SUPCRT);
    if (saturated)
        return way == AT_SATURATION_T ? ROUTE_SATURATION_T : ROUTE_SATURATION_P;
    if (way == AT_T_RHO)
        return ROUTE_DENSITY;
    return route_by_pressure(set, i, model, way == AT_T_P_LIQUID);
}

/* Most states are well within SUPCRT92's range, and beyond both saturation curves. They need no more tests.
 */
static bool is_plain(double t, double P)
{
    return (t >= 5) & (t <= 2000) & (P >= 1) & (P <= 5000) & ((t > 375) | (P > 230));
}

/* Returns a bit for each route that is used. */
static unsigned choose_routes(state_set *set, const thermo_model *model, unsigned char *routes)
{
    const bool may_be_plain = model->supcrt_range && model->water.phase != H2O95_PHASE_LIQUID;
    const double *t = set->t, *P = set->P;
    const size_t n = set->n;
    unsigned used = 0;
    for (size_t i = 0; i < n; i++) {
        route way = ROUTE_STABLE;
        if (!may_be_plain || !is_plain(t[i], P[i]))
            way = choose_route(set, i, model);
        routes[i] = (unsigned char)way;
        used |= 1U << way;
    }
    return used;
}

static void clamp(double *values, size_t n, double low, double high)
{
    for (size_t k = 0; k < n; k++)
        values[k] = fmin(fmax(values[k], low), high);
}

/* SUPCRT92's range has some slack at the ends of the saturation curve, and the library's has none. */
static void call_library(batch *call, route way, const thermo_model *model)
{
    h2o95_options options = model->water;
    double P_triple = 0;
    switch (way) {
    case ROUTE_DENSITY:
        h2o95_batch_trho(&options, call->n, call->T, call->other, call->n_columns, properties, call->out,
                         call->status);
        break;
    case ROUTE_SATURATION_T:
        clamp(call->T, call->n, TRIPLE_POINT_T, model->info.T_critical);
        h2o95_batch_sat_t(&options, call->n, call->T, call->n_columns, properties, call->out, NULL,
                          call->status);
        break;
    case ROUTE_SATURATION_P:
        h2o95_saturation_pressure(&options, TRIPLE_POINT_T, &P_triple);
        clamp(call->other, call->n, P_triple, model->info.P_critical);
        h2o95_batch_sat_p(&options, call->n, call->other, call->n_columns, properties, call->out, NULL,
                          call->status);
        break;
    default:
        if (way != ROUTE_STABLE)
            options.phase = way == ROUTE_LIQUID ? H2O95_PHASE_LIQUID : H2O95_PHASE_VAPOUR;
        h2o95_batch_tp(&options, call->n, call->T, call->other, call->n_columns, properties, call->out,
                       call->status);
    }
}

static void store_thermo(const thermo_arrays *to, size_t i, const batch *call, size_t k,
                         const thermo_model *model)
{
    to->G[i] = 1000 * cell(call, COLUMN_G, k);
    to->H[i] = 1000 * cell(call, COLUMN_H, k);
    to->S[i] = cell(call, COLUMN_S, k);
    to->V[i] = cell(call, COLUMN_V, k);
    to->Cp[i] = model->info.scale_molar_mass * cell(call, COLUMN_CP, k);
}

/* Puts a route's results among those of the whole set. */
static void scatter(state_set *set, const batch *call, route way, double *columns)
{
    for (size_t column = 0; column < call->n_columns; column++)
        for (size_t k = 0; k < call->n; k++)
            columns[column * set->n + call->index[k]] = cell(call, column, k);
    for (size_t k = 0; k < call->n; k++) {
        size_t i = call->index[k];
        set->status[i] = call->status[k];
        if (way == ROUTE_SATURATION_P) {
            set->T[i] = cell(call, COLUMN_T, k);
            set->t[i] = set->T[i] - ZERO_CELSIUS;
        } else if (way == ROUTE_DENSITY || way == ROUTE_SATURATION_T) {
            set->P[i] = 10 * cell(call, COLUMN_P, k);
        } else if (way != ROUTE_STABLE) {
            columns[COLUMN_FLAGS * set->n + i] += set->flags[i];
        }
    }
}

static void run_route(state_set *set, workspace *w, route way, const thermo_model *model)
{
    batch *call = &w->part;
    call->n = 0;
    for (size_t i = 0; i < set->n; i++) {
        if (w->routes[i] != way)
            continue;
        call->index[call->n] = i;
        call->T[call->n] = set->T[i];
        call->other[call->n++] = way == ROUTE_DENSITY ? set->rho[i] * 1000 : w->P_MPa[i];
    }
    call_library(call, way, model);
    scatter(set, call, way, w->columns);
}

/* Sets the statuses and the columns, and the temperatures and pressures that were not given. */
static void fill_water(state_set *set, const thermo_model *model, workspace *w)
{
    size_t n = set->n, n_columns = w->part.n_columns;
    unsigned used = choose_routes(set, model, w->routes);
    if (used == 1U << ROUTE_STABLE) {
        size_t first = set->needs & SPARES_WATER_THERMO ? COLUMN_RHO : COLUMN_G;
        h2o95_batch_tp(&model->water, n, set->T, w->P_MPa, n_columns - first, properties + first,
                       w->columns + first * n, set->status);
    } else {
        for (route way = 0; way < ROUTE_NONE; way++)
            if (used & 1U << way)
                run_route(set, w, way, model);
        for (size_t i = 0; i < n; i++)
            for (size_t column = 0; w->routes[i] == ROUTE_NONE && column < n_columns; column++)
                w->columns[column * n + i] = NAN;
        w->P_MPa = w->columns + COLUMN_P * n;
    }
    for (size_t i = n; i % STATE_PADDING != 0; i++)
        set->status[i] = set->status[n - 1];
}

/* From the densities that have been found. */
static void fill_other_dielectric(const state_set *set, const thermo_model *model, int dielectric,
                                  const workspace *w)
{
    h2o95_options options = model->water;
    options.dielectric = dielectric;
    h2o95_batch_dielectric(&options, set->n, set->T, w->columns + COLUMN_RHO * set->n, w->P_MPa,
                           set->born_of[dielectric].Z);
}

static bool steam_in_range(const thermo_model *model, double T)
{
    return !model->supcrt_range ||
           h2o95_supcrt_accepts(&model->water, H2O95_GIVEN_T_P, T, REFERENCE_P / 10, 0);
}

static void fill_steam(state_set *set, const thermo_model *model, batch call)
{
    call.n = 0;
    call.n_columns = COLUMN_CP + 1;
    for (size_t i = 0; i < set->n || i % STATE_PADDING != 0; i++)
        set->steam.G[i] = set->steam.H[i] = set->steam.S[i] = set->steam.Cp[i] = NAN;
    for (size_t i = 0; i < set->n; i++) {
        bool boils = isgreaterequal(set->t[i], BOILING_POINT_C);
        if (!steam_replaces_record(model, set->t[i]) || (boils && !steam_in_range(model, set->T[i])))
            continue;
        call.index[call.n] = i;
        call.T[call.n] = fmax(set->T[i], TRIPLE_POINT_T);
        call.other[call.n++] = (boils ? REFERENCE_P : supcrtne_steam_pressure(model, set->T[i])) / 10;
    }
    h2o95_options options = model->ambient;
    options.phase = H2O95_PHASE_VAPOUR;
    if (call.n > 0)
        h2o95_batch_tp(&options, call.n, call.T, call.other, call.n_columns, properties, call.out, NULL);
    for (size_t k = 0; k < call.n; k++) {
        size_t i = call.index[k];
        store_thermo(&set->steam, i, &call, k, model);
        if (call.other[k] < REFERENCE_P / 10)
            supcrtne_steam_to_standard_state(&set->steam, i, call.T[k], 10 * call.other[k], set->T[i]);
    }
}

void supcrtne_state_set_solve(state_set *set, const thermo_model *model, size_t n, void *scratch)
{
    set->n = n;
    workspace w = workspace_in(scratch, set);
    MODEL_KERNEL(supcrtne_states_begin, model)(set, w.P_MPa);
    if (set->needs & NEEDS_WATER)
        fill_water(set, model, &w);
    for (int dielectric = 0; dielectric < N_DIELECTRICS; dielectric++)
        if (set->needs & needs_born_of(dielectric))
            fill_other_dielectric(set, model, dielectric, &w);
    MODEL_KERNEL(supcrtne_states_finish, model)(set, model, w.columns);
    if (set->needs & NEEDS_STEAM)
        fill_steam(set, model, w.part);
}

bool supcrtne_state_set_fill(state_set *set, const thermo_model *model, const state_request *requests,
                             size_t n)
{
    void *scratch = malloc(ARRAYS_BYTES(SCRATCH_ARRAYS, n));
    if (!scratch)
        return false;
    for (size_t i = 0; i < n; i++)
        state_set_put(set, i, requests[i]);
    supcrtne_state_set_solve(set, model, n, scratch);
    free(scratch);
    return true;
}
