/* Pictures of results over conditions: curves, maps, or univariant curves in the P-T plane. Every call takes
 * NULL for no picture. */
#ifndef CLI_SUPCRTNE_PICTURE_H
#define CLI_SUPCRTNE_PICTURE_H

#include "cli/common/units.h"
#include "cli/supcrtne/job.h"

typedef struct picture picture;

typedef struct picture_plan {
    const char *title; /* of several reactions; a lone one is its own title */
    const provenance *models;
    const h2o95_options *water; /* whose saturation curve is drawn */
    const char *const *labels;  /* of the values; a grid shows only the first */
    size_t n_values;
    bool is_change;
} picture_plan;

/* *result is NULL without --plot. What the plan points to outlives it. Returns an exit status, and has
 * printed any error. */
int picture_begin(const arguments *args, const job *work, const picture_plan *plan, picture **result);

/* The axes take the units of -T, -P and --rho. This gives them a sheet's instead; UNIT_NONE is C, bar or
 * g/cm3. */
void picture_units(picture *drawing, unit T_unit, unit P_unit, unit rho_unit);

/* A row that is no phase transition. at holds its T, P and density, in C, bar and g/cm3. */
void picture_row(picture *drawing, size_t reaction_index, size_t state, const double at[3],
                 const double *values);

/* Draws it if status is STATUS_DONE, and frees it. Returns an exit status, and has printed any error. */
int picture_end(picture *drawing, const arguments *args, int status);

#endif
