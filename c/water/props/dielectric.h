/* The list of dielectric models. A model NAME is one header, with
 *
 *     partials NAME_dielectric(lane T, lane rho, lane P)    eps, or 0 where it is undefined
 *     lane_mask NAME_covers(lane T, lane P)                 whether the state is in its published range
 */
#ifndef WATER_PROPS_DIELECTRIC_H
#define WATER_PROPS_DIELECTRIC_H

#include "h2o95.h"
#include "water/props/aw90.h"
#include "water/props/dew.h"
#include "water/props/fernandez97.h"
#include "water/props/jn91.h"

/* clang-format off */
#define DIELECTRIC_MODELS(ROW) \
    ROW(H2O95_DIELECTRIC_FERNANDEZ97, fernandez97) \
    ROW(H2O95_DIELECTRIC_JN91, jn91) \
    ROW(H2O95_DIELECTRIC_AW90, aw90) \
    ROW(H2O95_DIELECTRIC_DEW, dew)
/* clang-format on */

LANE_INLINE partials dielectric_constant(int model, lane T, lane rho, lane P)
{
#define ROW(id, name)                                                                                        \
    if (model == (id))                                                                                       \
        return name##_dielectric(T, rho, P);
    DIELECTRIC_MODELS(ROW)
#undef ROW
    return (partials){.f = lane_of(0)};
}

LANE_INLINE lane_mask dielectric_covers(int model, lane T, lane P)
{
#define ROW(id, name)                                                                                        \
    if (model == (id))                                                                                       \
        return name##_covers(T, P);
    DIELECTRIC_MODELS(ROW)
#undef ROW
    return lane_none();
}

#endif
