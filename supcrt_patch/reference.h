/* The host's reference Born values follow the model.
 *
 * SUPCRT92 and SUPCRTBL hold Z and Y at 25 degC and 1 bar as constants of the old water, and subtract them in
 * the properties of every ion. Left alone, they would put a new water's ions off even at 25 degC. */
#ifndef H2O92_REFERENCE_H
#define H2O92_REFERENCE_H

#include "h2o95.h"

/* If the host's COMMON /refval/ is SUPCRT92's, stores the models' Z and Y in it, and names the models once on
 * standard error. Returns an H2O95_ status. */
int h2o92_set_reference(const h2o95_options *options);

/* If the block is SUPCRT92's, the water supercritical and the dielectric model the default that nobody chose,
 * says once on standard error that the host's solutes were fitted with another. */
void h2o92_advise_on_dielectric(const h2o95_options *options, const h2o95_state *water);

#endif
