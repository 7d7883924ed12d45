/* The host's reference Born values follow the model.
 *
 * SUPCRT92 and SUPCRTBL hold Z and Y at 25 degC and 1 bar as constants of the old water, and subtract them in
 * the properties of every ion. Left alone, they would put a new water's ions off even at 25 degC. */
#ifndef H2O92_REFERENCE_H
#define H2O92_REFERENCE_H

#include "h2o95.h"

/* The host's COMMON /refval/. The reference is weak, so its address is NULL in a program without one. */
typedef struct {
    double molar_mass, R, P_bar, T_K, Z, Y;
} h2o92_reference_block;
extern h2o92_reference_block refval_ __attribute__((weak, visibility("default")));

/* If the block is SUPCRT92's, stores the models' Z and Y in it, and names the models once on standard error.
 * Returns an H2O95_ status. Call it only where the block exists. */
int h2o92_set_reference(const h2o95_options *options);

/* If the block is SUPCRT92's, the water supercritical and the dielectric model the default that nobody chose,
 * says once on standard error that the host's solutes were fitted with another. Call it only where the block
 * exists. */
void h2o92_advise_on_dielectric(const h2o95_options *options, const h2o95_state *water);

#endif
