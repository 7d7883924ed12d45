/* Water and steam for a set of states, through the batch calls of libh2o95. */
#include "reaction/thermo/state_fill.h"

#include "reaction/thermo/hkf.h"
#include "reaction/thermo/steam.h"
#include "text/memory.h"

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

enum {
    COLUMN_T,
    COLUMN_P,
    COLUMN_RHO,
    COLUMN_G,
    COLUMN_H,
    COLUMN_S,
    COLUMN_V,
    COLUMN_CP,
    COLUMN_PHASE,
    COLUMN_FLAGS,
    WATER_COLUMNS,
    COLUMN_ALPHA = WATER_COLUMNS,
    COLUMN_KAPPA,
    COLUMN_DALPHA_DT,
    COLUMN_Z,
    COLUMN_Y,
    COLUMN_Q,
    COLUMN_X,
    SOLVENT_COLUMNS
};

static const int properties[SOLVENT_COLUMNS] = {
    H2O95_T,         H2O95_P,      H2O95_RHO,         H2O95_G_APP,       H2O95_H_APP, H2O95_S_APP,
    H2O95_VOLUME,    H2O95_CP,     H2O95_STATE_PHASE, H2O95_STATE_FLAGS, H2O95_ALPHA, H2O95_KAPPA,
    H2O95_DALPHA_DT, H2O95_BORN_Z, H2O95_BORN_Y,      H2O95_BORN_Q,      H2O95_BORN_X};

/* One batch call: its inputs in the library's units, its results, and where they belong in the set. */
typedef struct batch {
    size_t n, n_columns;
    size_t *index;
    double *T, *other, *out;
    int *status;
    route *routes; /* by index in the set */
} batch;

size_t supcrtne_state_scratch_bytes(size_t n)
{
    return (n + 1) * ((2 + SOLVENT_COLUMNS) * sizeof(double) + sizeof(size_t) + sizeof(int) + sizeof(route));
}

/* A batch of up to n states, and of one at least, in the scratch memory. */
static batch batch_in(void *scratch, size_t n, size_t n_columns)
{
    size_t capacity = n + 1;
    batch call = {.n_columns = n_columns, .T = scratch};
    call.other = call.T + capacity;
    call.out = call.other + capacity;
    call.index = (size_t *)(call.out + SOLVENT_COLUMNS * capacity);
    call.status = (int *)(call.index + capacity);
    call.routes = (route *)(call.status + capacity);
    return call;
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

static route choose_route(state_set *set, size_t i, const thermo_model *model, const state_request *request)
{
    static const int given[] = {H2O95_GIVEN_T_P, H2O95_GIVEN_T_P, H2O95_GIVEN_T_RHO, H2O95_GIVEN_SAT_T,
                                H2O95_GIVEN_SAT_P};
    bool saturated = request->given == AT_SATURATION_T || request->given == AT_SATURATION_P;
    set->flags[i] = 0;
    if (saturated && isnan(model->info.T_critical))
        return refuse(set, i, H2O95_NOT_AVAILABLE);
    if (!saturated && is_kept_liquid(set, i, model))
        return request->given == AT_T_RHO ? ROUTE_DENSITY : ROUTE_LIQUID;
    if ((saturated || model->supcrt_range) &&
        !h2o95_supcrt_accepts(&model->water, given[request->given], set->T[i], set->P[i] / 10,
                              request->rho * 1000))
        return refuse(set, i, WATER_BEYOND_SUPCRT);
    if (saturated)
        return request->given == AT_SATURATION_T ? ROUTE_SATURATION_T : ROUTE_SATURATION_P;
    if (request->given == AT_T_RHO)
        return ROUTE_DENSITY;
    return route_by_pressure(set, i, model, request->given == AT_T_P_LIQUID);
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

static void store_solvent(state_set *set, size_t i, const batch *call, size_t k, const thermo_model *model)
{
    set->solvent.Z[i] = cell(call, COLUMN_Z, k);
    set->solvent.Y[i] = cell(call, COLUMN_Y, k);
    set->solvent.Q[i] = cell(call, COLUMN_Q, k) / 10;
    set->solvent.X[i] = cell(call, COLUMN_X, k);
    supcrtne_hkf_prepare_state(set, i, model, cell(call, COLUMN_ALPHA, k), cell(call, COLUMN_DALPHA_DT, k),
                               cell(call, COLUMN_KAPPA, k) / 10);
}

static void store_state(state_set *set, size_t i, const batch *call, size_t k, const thermo_model *model)
{
    set->rho[i] = cell(call, COLUMN_RHO, k) / 1000;
    set->phase[i] = set->status[i] == H2O95_OK ? (int)cell(call, COLUMN_PHASE, k) : 0;
    set->flags[i] = set->status[i] == H2O95_OK ? set->flags[i] | (int)cell(call, COLUMN_FLAGS, k) : 0;
    store_thermo(&set->water, i, call, k, model);
    if (set->needs & NEEDS_SOLVENT)
        store_solvent(set, i, call, k, model);
}

static void run_route(state_set *set, batch *call, route way, const thermo_model *model,
                      const state_request *requests)
{
    call->n = 0;
    for (size_t i = 0; i < set->n; i++) {
        if (call->routes[i] != way)
            continue;
        call->index[call->n] = i;
        call->T[call->n] = set->T[i];
        call->other[call->n++] = way == ROUTE_DENSITY ? requests[i].rho * 1000 : set->P[i] / 10;
    }
    if (call->n > 0)
        call_library(call, way, model);
    for (size_t k = 0; k < call->n; k++) {
        size_t i = call->index[k];
        set->status[i] = call->status[k];
        if (way == ROUTE_SATURATION_P) {
            set->T[i] = cell(call, COLUMN_T, k);
            set->t[i] = set->T[i] - ZERO_CELSIUS;
        } else if (way == ROUTE_DENSITY || way == ROUTE_SATURATION_T) {
            set->P[i] = 10 * cell(call, COLUMN_P, k);
        }
        store_state(set, i, call, k, model);
        if (way == ROUTE_DENSITY)
            set->rho[i] = requests[i].rho;
    }
}

/* Makes the batch one state of NaN. */
static void batch_of_nothing(batch *call)
{
    call->n = 1;
    for (size_t column = 0; column < SOLVENT_COLUMNS; column++)
        call->out[column] = NAN;
}

/* From the densities that have been found, which may lie on the edge of the dome or within it. */
static void fill_born_of(state_set *set, int dielectric, batch *call, const thermo_model *model)
{
    h2o95_options options = model->water;
    options.dielectric = dielectric;
    options.phase = H2O95_PHASE_ANY;
    for (size_t i = 0; i < set->n; i++)
        call->other[i] = set->rho[i] * 1000;
    h2o95_batch_trho(&options, set->n, set->T, call->other, 1, &properties[COLUMN_Z], set->Z_of[dielectric],
                     NULL);
}

/* The set holds the given temperatures and pressures, and gets the computed ones. */
static void fill_water(state_set *set, const thermo_model *model, const state_request *requests,
                       void *scratch)
{
    batch call = batch_in(scratch, set->n, set->needs & NEEDS_SOLVENT ? SOLVENT_COLUMNS : WATER_COLUMNS);
    unsigned routes_used = 0;
    batch_of_nothing(&call);
    for (size_t i = 0; i < set->n; i++) {
        call.routes[i] = choose_route(set, i, model, &requests[i]);
        routes_used |= 1U << call.routes[i];
        if (call.routes[i] != ROUTE_NONE)
            continue;
        store_state(set, i, &call, 0, model);
        if (requests[i].given == AT_T_RHO)
            set->rho[i] = requests[i].rho;
    }
    for (route way = 0; way < ROUTE_NONE; way++)
        if (routes_used & 1U << way)
            run_route(set, &call, way, model, requests);
    for (int dielectric = 0; dielectric < N_DIELECTRICS; dielectric++)
        if (set->needs & needs_born_of(dielectric))
            fill_born_of(set, dielectric, &call, model);
}

static bool steam_in_range(const thermo_model *model, double T)
{
    return !model->supcrt_range ||
           h2o95_supcrt_accepts(&model->water, H2O95_GIVEN_T_P, T, REFERENCE_P / 10, 0);
}

static void fill_steam(state_set *set, const thermo_model *model, void *scratch)
{
    batch call = batch_in(scratch, set->n, COLUMN_CP + 1);
    for (size_t i = 0; i < set->n; i++) {
        set->steam.G[i] = set->steam.H[i] = set->steam.S[i] = set->steam.Cp[i] = NAN;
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

/* Adds in decimal, so that 0.01 C is the triple point and 574.85 C lies on a transition at 848 K. */
static double kelvin_of(double t)
{
    double T = t + ZERO_CELSIUS;
    double decimal = nearbyint(T * 1e6) / 1e6;
    return fabs(decimal - T) <= 1e-15 * T ? decimal : T;
}

void supcrtne_state_set_fill_using(state_set *set, const thermo_model *model, const state_request *requests,
                                   size_t n, void *scratch)
{
    set->n = n;
    for (size_t i = 0; i < n; i++) {
        state_given given = requests[i].given;
        set->t[i] = given == AT_SATURATION_P ? NAN : requests[i].t;
        set->T[i] = kelvin_of(set->t[i]);
        set->P[i] = given == AT_T_RHO || given == AT_SATURATION_T ? NAN : requests[i].P;
    }
    if (set->needs & NEEDS_WATER)
        fill_water(set, model, requests, scratch);
    for (size_t i = 0; i < n; i++) {
        set->ln_T[i] = log(set->T[i] / REFERENCE_T);
        set->sqrt_T[i] = sqrt(set->T[i]);
        set->inverse_T[i] = 1 / set->T[i];
    }
    if (set->needs & NEEDS_STEAM)
        fill_steam(set, model, scratch);
}

bool supcrtne_state_set_fill(state_set *set, const thermo_model *model, const state_request *requests,
                             size_t n)
{
    void *scratch = supcrtne_allocate(supcrtne_state_scratch_bytes(n), 1);
    if (!scratch)
        return false;
    supcrtne_state_set_fill_using(set, model, requests, n, scratch);
    free(scratch);
    return true;
}
