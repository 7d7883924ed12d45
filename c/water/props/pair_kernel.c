/* Every property of two saturated phases, side by side in a lane, compiled for each instruction set. */
#define LANE_VECTOR
#define LANE_PAIR
#include "water/props/state.h"

#include "water/props/derive.h"

LANE_INLINE lane pair_of(double first, double second)
{
    lane pair = lane_of(second);
    pair[0] = first;
    return pair;
}

void KERNEL_NAME(h2o95_derive_pair)(const h2o95_options *options, double molar_mass,
                                    const single_potential *first, const single_potential *second, double P,
                                    double *restrict first_value, double *restrict second_value)
{
    potential phi;
    phi.R = first->R;
    phi.T = lane_of(first->T);
    phi.rho = pair_of(first->rho, second->rho);
    LANE_UNROLL
    for (int i = 0; i < 16; i++) {
        const int j = i / 4, k = i % 4;
        if (j == 0)
            phi.ideal[k] = pair_of(first->ideal[k], second->ideal[k]);
        if (j + k <= 3)
            phi.A[j][k] = pair_of(first->A[j][k], second->A[j][k]);
    }
    lane value[PROPERTY_COUNT];
    LANE_UNROLL
    for (int id = 0; id < PROPERTY_COUNT; id++)
        value[id] = lane_of(NAN);

    /* The dielectric constant comes first here, so that it need not wait on the branches of transport. */
    const int need = NEED_ALL & ~options->skip;
    const bool dielectric = options->fluid == H2O95_FLUID_H2O && (need & NEED_DIELECTRIC);
    partials eps = {.f = lane_of(0)};
    if (dielectric)
        eps = dielectric_constant(options->dielectric, phi.T, phi.rho, lane_of(P));
    mechanics m = derive_from_potential(options, need, molar_mass, &phi, lane_of(P), value);
    if (dielectric)
        derive_from_dielectric(options, need, &m, eps, value);

    LANE_UNROLL
    for (int id = 0; id < H2O95_STATE_CAPACITY; id++) {
        first_value[id] = id < PROPERTY_COUNT ? value[id][0] : NAN;
        second_value[id] = id < PROPERTY_COUNT ? value[id][1] : NAN;
    }
    kernel_leave();
}
