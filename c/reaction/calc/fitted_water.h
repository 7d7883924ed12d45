/* HKF parameters belong to the dielectric model that they were fitted with. Where another is in use, rows say
 * what log K would be under their own.
 *
 * The model enters a solute's G only through its Born term (Tanger & Helgeson 1988),
 *
 *     -omega (Z + 1) + omega_r (Z_r + 1) + omega_r Y_r (T - T_r),
 *
 * and omega depends on density alone. So the change follows from Z, with no second solution for water and no
 * second pass through the species. */
#ifndef REACTION_CALC_FITTED_WATER_H
#define REACTION_CALC_FITTED_WATER_H

#include "reaction/calc/reaction.h"
#include "reaction/thermo/hkf.h"

/* A greater change in log K is remarked on. */
#define FITTED_WATER_TOLERANCE 0.1

enum {
    NO_DIELECTRIC = -1
};

/* That of the first solute that was fitted with another model than the one in use; or NO_DIELECTRIC. */
static inline int fitted_dielectric(const reaction *r, const thermo_model *model)
{
    for (size_t k = 0; k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        if (hkf_applies(s) && r->terms[k].coefficient != 0 && s->special != SPECIAL_PROTON &&
            s->fitted_with != model->water.dielectric)
            return s->fitted_with;
    }
    return NO_DIELECTRIC;
}

#endif
