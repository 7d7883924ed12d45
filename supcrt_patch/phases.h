/* Which phases a call of H2O92 gets. A host has the old water's saturation curve built into its grids and its
 * users' files, so the answer is the one that the host expects, computed with the model in use. */
#ifndef H2O92_PHASES_H
#define H2O92_PHASES_H

#include "h2o95.h"

#include <stdbool.h>

typedef struct {
    bool saturated;
    bool T_replaced;    /* T follows from P, even if it was given */
    bool critical_box;  /* inside the region of the old critical-region equation, whatever the model */
    h2o95_state first;  /* the only phase, or the saturated vapour */
    h2o95_state liquid; /* only if saturated */
} h2o92_phases;

/* given is an H2O95_GIVEN_ value, and the input has passed h2o95_supcrt_accepts. Returns an H2O95_ status. */
int h2o92_find_phases(const h2o95_options *options, int given, double T, double P, double rho,
                      h2o92_phases *found);

#endif
