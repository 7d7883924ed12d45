/* H2O92's arguments, under every solvent model. A call that succeeds gives finite values and raises no
 * exception that a host might trap. One that fails writes nothing but the error. */
#include "../support/drop_in.h"
#include "harness.h"

#include <fenv.h>
#include <math.h>
#include <string.h>

typedef struct {
    uint8_t specs[SPEC_COUNT], eos, dielectric, transport, scale, width, raw;
    double states[STATE_COUNT];
} choices;

typedef struct {
    int specs[SPEC_COUNT];
    double states[STATE_COUNT], props[2 * PROP_COUNT];
} call;

/* Random bits are seldom a valid input, so unless raw says otherwise they are folded into the valid ones. */
static call make_call(const choices *chosen)
{
    static const int least[SPEC_COUNT] = {1, 1, 1, 1, 0, 0, 1, 0, 1, 0};
    static const int count[SPEC_COUNT] = {4, 4, 5, 6, 2, 2, 2, 2, 5, 2};
    call made = {0};
    for (int i = 0; i < SPEC_COUNT; i++)
        made.specs[i] = chosen->raw == UINT8_MAX ? (int8_t)chosen->specs[i] * (1 << (chosen->eos % 25))
                                                 : least[i] + chosen->specs[i] % count[i];
    for (int i = 0; i < STATE_COUNT; i++) {
        uint64_t bits;
        memcpy(&bits, &chosen->states[i], sizeof bits);
        if (chosen->raw >> i & 1)
            memcpy(&made.states[i], &bits, sizeof bits);
        else
            made.states[i] = ldexp((double)(bits >> 8), (int)(bits % 32) - 72);
    }
    return made;
}

/* docs/drop-in.md names the values that a model may lack far outside its range. */
static bool may_be_missing(int property)
{
    return property == PROP_SOUND || property == PROP_EPS || property == PROP_Z || property == PROP_Y ||
           property == PROP_Q || property == PROP_X;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    choices chosen = {0};
    memcpy(&chosen, bytes, size < sizeof chosen ? size : sizeof chosen);
    const h2o95_options options = {.eos = chosen.eos % 8,
                                   .dielectric = chosen.dielectric % 4,
                                   .transport = chosen.transport % 2,
                                   .scale = chosen.scale % 2,
                                   .width = chosen.width % 4};
    if (h2o92_set_options(&options) != H2O95_OK)
        return 0;
    const call before = make_call(&chosen);
    call after = before;
    int error = -1;
    feclearexcept(FE_ALL_EXCEPT);
    h2o92_(after.specs, after.states, after.props, &error);
    if (error) {
        HOLDS(error == 1 && memcmp((const char *)&before, (const char *)&after, sizeof before) == 0);
        return 0;
    }
    HOLDS(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    for (int i = 0; i < 2 * PROP_COUNT; i++)
        HOLDS(isfinite(after.props[i]) || (isnan(after.props[i]) && may_be_missing(i / 2)));
    return 0;
}
