/* Every property of one state, compiled for each instruction set. */
#include "water/props/state.h"

#include "water/props/derive.h"

void KERNEL_NAME(h2o95_derive_state)(const h2o95_options *options, double molar_mass, const potential *phi,
                                     double P, double *restrict value)
{
    LANE_UNROLL
    for (int id = 0; id < H2O95_STATE_CAPACITY; id++)
        value[id] = NAN;
    derive_properties(options, NEED_ALL & ~options->skip, molar_mass, phi, P, value);
    kernel_leave();
}
