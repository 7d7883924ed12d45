/* Computing a block of states at a time, and the note for each state. */
#include "cli/h2o95/water_block.h"

#include "cli/system/allocate.h"
#include "supcrtne.h"

#include <math.h>
#include <stdlib.h>

/* One thread's block stays in the cache. Several need a larger one, to repay their start. */
enum {
    BLOCK = 512,
    THREADED_BLOCK = 32768
};

void water_open(water_block *water, const asked_states *set, const h2o95_options *options,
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

void water_seek(water_block *water, size_t index)
{
    if (index >= water->start && index < water->start + water->n)
        return;
    const asked_states *set = water->set;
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
    supcrtne_water_withhold(n, out[0] + water->column_of[H2O95_P] * n, ids->n, ids->ids, out[0]);
}

int water_status(const water_block *water, size_t index)
{
    return water->status[index - water->start];
}

double water_value(const water_block *water, size_t index, side which, int id)
{
    const asked_states *set = water->set;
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

void water_note(const water_block *water, size_t index, side which, const selection *shown,
                char note[NOTE_SIZE])
{
    int status = water_status(water, index), flags = whole_value(water, index, which, H2O95_STATE_FLAGS);
    double values[H2O95_STATE_CAPACITY];
    bool is_plain = status == H2O95_OK && !flags;
    for (size_t i = 0; i < shown->n; i++) {
        values[i] = water_value(water, index, which, shown->ids[i]);
        is_plain &= !isnan(values[i]);
    }
    char phrases[NOTE_SIZE];
    if (!is_plain && supcrtne_water_state_note(&water->options, water->set->first_id, water->set->second_id,
                                               status, flags, water_value(water, index, which, H2O95_T),
                                               water_value(water, index, which, H2O95_P), shown->n,
                                               shown->ids, values, sizeof phrases, phrases) > 0)
        supcrtne_append(note, NOTE_SIZE, "; ", "%s", phrases);
}
