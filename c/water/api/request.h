/* What the public routines share: checked options on the way in, and a finished state on the way out. */
#ifndef WATER_API_REQUEST_H
#define WATER_API_REQUEST_H

#include "water/solve/model.h"

typedef struct {
    const h2o95_options *options; /* never NULL */
    const model *model;
    const fluid_facts *fluid;
} request;

/* Returns H2O95_OK or H2O95_BAD_OPTIONS. */
int h2o95_open_request(const h2o95_options *options, request *opened);

/* The flags that a state earns by where it lies, and by its heat capacity. */
int h2o95_state_flags(const request *asked, double T, double P, double rho, double cv);

/* Derives the properties of a root. */
void h2o95_finish_state(const request *asked, const root *found, h2o95_state *state);

/* The same for a saturated pair. Either state may be NULL. */
void h2o95_finish_saturation(const request *asked, const root found[2], h2o95_state *liquid,
                             h2o95_state *vapour);

#endif
