/* What the tests of the models beyond IAPWS-95 share. */
#ifndef TESTCASES_BEYOND_H
#define TESTCASES_BEYOND_H

#include "h2o95.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>

#define JOULES_PER_CALORIE 4.184

/* If there is no such state, the test fails and every value is NaN. */
static inline h2o95_state state_at(h2o95_options options, double T, double P)
{
    h2o95_state state = {0};
    int status = h2o95_calpre(&options, T, P, &state);
    if (!CHECK_THAT(status == H2O95_OK, "%.9g K, %.9g MPa: %s", T, P, h2o95_status_text(status)))
        for (int id = 0; id < H2O95_STATE_CAPACITY; id++)
            state.value[id] = NAN;
    return state;
}

static inline double value_at(h2o95_options options, double T, double P, int id)
{
    return state_at(options, T, P).value[id];
}

static inline int status_at(h2o95_options options, double T, double P)
{
    h2o95_state state;
    return h2o95_calpre(&options, T, P, &state);
}

/* A value per kilogram, in kJ, as one per mole, in J. */
static inline double molar(const h2o95_state *state, int id)
{
    return state->value[id] * 1e-3 * state->value[H2O95_VOLUME] * state->value[H2O95_RHO];
}

#endif
