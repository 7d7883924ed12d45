/* Computing a block of states at a time, and the note for each state. */
#include "cli/h2o95/water_block.h"

#include "cli/system/allocate.h"

#include <math.h>
#include <stdlib.h>

/* One thread's block stays in the cache. Several need a larger one, to repay their start. */
enum {
    BLOCK = 512,
    THREADED_BLOCK = 32768,
    MAX_NAMED_MISSING = 3
};

/* MPa. Beyond it the equations of viscosity and conductivity, old and new, are soon out by powers of ten. */
#define TRANSPORT_MOST_P 1500.0

void water_open(water_block *water, const state_set *set, const h2o95_options *options,
                const selection *wanted)
{
    static const int always[] = {H2O95_T, H2O95_P, H2O95_RHO, H2O95_STATE_PHASE, H2O95_STATE_FLAGS};
    *water = (water_block){.set = set, .options = *options, .computed = *wanted};
    water->options.phase = states_saturated(set) ? H2O95_PHASE_STABLE : set->phase;
    for (size_t i = 0; i < sizeof always / sizeof always[0]; i++)
        selection_add(&water->computed, always[i]);
    for (size_t i = 0; i < water->computed.n; i++)
        water->column_of[water->computed.ids[i]] = i;
    size_t block = options->threads > 1 ? THREADED_BLOCK : BLOCK;
    water->capacity = set->n < block ? set->n : block;
    water->inputs = allocate(2 * water->capacity, sizeof(double));
    water->status = allocate(water->capacity, sizeof(int));
    for (int i = 0; i < (states_saturated(set) ? 2 : 1); i++)
        water->values[i] = allocate(water->capacity * water->computed.n, sizeof(double));
}

void water_close(water_block *water)
{
    free(water->inputs);
    free(water->values[0]);
    free(water->values[1]);
    free(water->status);
}

static void withhold_transport(water_block *water)
{
    const double *P = water->values[0] + water->column_of[H2O95_P] * water->n;
    for (int id = H2O95_VISCOSITY; id <= H2O95_CONDUCTIVITY; id++)
        for (size_t i = 0; selection_has(&water->computed, id) && i < water->n; i++)
            if (P[i] > TRANSPORT_MOST_P)
                water->values[0][water->column_of[id] * water->n + i] = NAN;
}

void water_seek(water_block *water, size_t index)
{
    if (index >= water->start && index < water->start + water->n)
        return;
    const state_set *set = water->set;
    size_t at_hand = states_at_hand(set, index), n = at_hand < water->capacity ? at_hand : water->capacity;
    water->start = index;
    water->n = n;
    double *first = water->inputs, *second = first + n;
    for (size_t i = 0; i < n; i++) {
        first[i] = states_input(set, index + i, set->first_id);
        second[i] = states_saturated(set) ? NAN : states_input(set, index + i, set->second_id);
    }
    const h2o95_options *options = &water->options;
    const selection *ids = &water->computed;
    double *const *out = water->values;
    if (set->given == H2O95_GIVEN_T_P)
        h2o95_batch_tp(options, n, first, second, ids->n, ids->ids, out[0], water->status);
    else if (set->given == H2O95_GIVEN_T_RHO)
        h2o95_batch_trho(options, n, first, second, ids->n, ids->ids, out[0], water->status);
    else if (set->given == GIVEN_ON_ISOBAR)
        h2o95_batch_isobar(options, n, second, set->first_id, first, ids->n, ids->ids, out[0], water->status);
    else if (set->given == H2O95_GIVEN_SAT_T)
        h2o95_batch_sat_t(options, n, first, ids->n, ids->ids, out[0], out[1], water->status);
    else
        h2o95_batch_sat_p(options, n, first, ids->n, ids->ids, out[0], out[1], water->status);
    withhold_transport(water);
}

int water_status(const water_block *water, size_t index)
{
    return water->status[index - water->start];
}

double water_value(const water_block *water, size_t index, side which, int id)
{
    const state_set *set = water->set;
    double input = id == set->first_id    ? water->inputs[index - water->start]
                   : id == set->second_id ? water->inputs[water->n + index - water->start]
                                          : NAN;
    if (!isnan(input))
        return input;
    bool vapour = water->values[1] &&
                  (which == SIDE_VAPOUR || (which == SIDE_ASKED && water->set->phase == H2O95_PHASE_VAPOUR));
    return water->values[vapour][water->column_of[id] * water->n + index - water->start];
}

static int whole_value(const water_block *water, size_t index, side which, int id)
{
    return water_status(water, index) == H2O95_OK ? (int)water_value(water, index, which, id) : 0;
}

int water_phase(const water_block *water, size_t index)
{
    return whole_value(water, index, SIDE_ASKED, H2O95_STATE_PHASE);
}

static void name_limit(const water_block *water, double T, double P, char note[NOTE_SIZE])
{
    h2o95_model_info info;
    if (h2o95_model(&water->options, &info) != H2O95_OK)
        return;
    bool liquid = water->set->phase == H2O95_PHASE_LIQUID;
    double T_melt = NAN;
    h2o95_melting_temperature(P, &T_melt, NULL);
    if (states_saturated(water->set) && (T > info.T_critical || P > info.P_critical))
        supcrtne_append(note, NOTE_SIZE, "; ", "no saturation above the critical point (%.7g K and %.7g MPa)",
                        info.T_critical, info.P_critical);
    else if (states_saturated(water->set))
        supcrtne_append(note, NOTE_SIZE, "; ", "below the start of the saturation curve");
    else if (T > info.T_max || T < info.T_min)
        supcrtne_append(note, NOTE_SIZE, "; ", "T must be from %g to %g K%s", info.T_min, info.T_max,
                        T < info.T_min && !liquid && water->options.eos == H2O95_EOS_IAPWS95
                            ? " unless --phase liquid is given"
                            : "");
    else if (P <= 0 && !liquid)
        supcrtne_append(note, NOTE_SIZE, "; ", "P must be positive unless --phase liquid is given");
    else if (P > info.P_max || P < info.P_min)
        supcrtne_append(note, NOTE_SIZE, "; ", "P must be from %g to %g MPa", info.P_min, info.P_max);
    else if (water->set->given == GIVEN_ON_ISOBAR)
        supcrtne_append(note, NOTE_SIZE, "; ", "it has no fluid with this %s at this pressure",
                        h2o95_property_name(water->set->first_id));
    else if (isnan(P))
        supcrtne_append(note, NOTE_SIZE, "; ", "it has no fluid of this density");
    else if (T < T_melt)
        supcrtne_append(note, NOTE_SIZE, "; ", "deep in the field of ice, which melts at %.5g K", T_melt);
}

static void name_bad_input(const water_block *water, double T, double P, char note[NOTE_SIZE])
{
    int given = water->set->given;
    const char *fault = states_gives(water->set, H2O95_T) && !(T > 0)
                            ? "the temperature is missing or not above 0 K"
                        : given == GIVEN_ON_ISOBAR && !isnan(P) ? "the enthalpy or entropy is missing"
                        : given == H2O95_GIVEN_T_RHO            ? "the density is missing or not positive"
                                                                : "the pressure is missing";
    supcrtne_append(note, NOTE_SIZE, "; ", "%s", fault);
}

static void name_missing(const water_block *water, size_t index, side which, const selection *shown,
                         char note[NOTE_SIZE])
{
    size_t n = 0;
    for (size_t i = 0; i < shown->n; i++)
        if (shown->ids[i] != H2O95_VAPOUR_FRACTION &&
            isnan(water_value(water, index, which, shown->ids[i])) && n++ < MAX_NAMED_MISSING)
            supcrtne_append(note, NOTE_SIZE, n > 1 ? ", " : "; ", "%s%s", n > 1 ? "" : "no value for ",
                            h2o95_property_name(shown->ids[i]));
    if (n > MAX_NAMED_MISSING)
        supcrtne_append(note, NOTE_SIZE, " ", "and %zu more", n - MAX_NAMED_MISSING);
}

void water_note(const water_block *water, size_t index, side which, const selection *shown,
                char note[NOTE_SIZE])
{
    int status = water_status(water, index), flags = whole_value(water, index, which, H2O95_STATE_FLAGS);
    double T = water_value(water, index, which, H2O95_T), P = water_value(water, index, which, H2O95_P);
    if (status == H2O95_BAD_INPUT) {
        name_bad_input(water, T, P, note);
        return;
    }
    models_note(&water->options, status, flags ? flags & selection_flags(shown) : 0, P, note);
    if (status == H2O95_OK)
        name_missing(water, index, which, shown, note);
    else if (status == H2O95_OUT_OF_RANGE)
        name_limit(water, T, P, note);
    else if (status == H2O95_TWO_PHASE)
        supcrtne_append(note, NOTE_SIZE, "; ", "--phase asks for a metastable one");
}
