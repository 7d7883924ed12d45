/* The groups in which properties are computed, so that a call does only the work that it needs. */
#ifndef WATER_PROPS_NEED_H
#define WATER_PROPS_NEED_H

#include "h2o95.h"

enum {
    NEED_DIELECTRIC = H2O95_SKIP_DIELECTRIC,
    NEED_TRANSPORT = H2O95_SKIP_TRANSPORT,
    NEED_DEBYE_HUECKEL = H2O95_SKIP_DEBYE_HUECKEL,
    NEED_CHEMICAL = H2O95_SKIP_CHEMICAL,
    NEED_FLAGS = H2O95_SKIP_FLAGS,
    NEED_SKIPPABLE = 31,
    NEED_CALORIC = 256,    /* whatever takes the ideal part: energies, entropy, heat capacities */
    NEED_ADIABATIC = 512,  /* the speed of sound and the throttling coefficients */
    NEED_FORMATION = 1024, /* the _codata and _app properties */
    NEED_ALL = NEED_SKIPPABLE | NEED_CALORIC | NEED_ADIABATIC | NEED_FORMATION,

    PROPERTY_COUNT = H2O95_VAPOUR_FRACTION + 1
};

/* The groups that properties take, their own and those beneath them; -1 if an id is unknown. */
int h2o95_properties_need(size_t n, const int *ids);

#endif
