/* The dielectric model enters a solute's G only through its Born term (Tanger & Helgeson 1988),
 *
 *     -omega (Z + 1) + omega_r (Z_r + 1) + omega_r Y_r (T - T_r),
 *
 * and omega depends on density alone. So the change follows from Z, with no second solution for water and
 * no second pass through the species. */
#include "species/fitted_water.h"

#include "species/hkf.h"

#include <math.h>

int fitted_water_dielectric(const reaction *r, const thermo_model *model)
{
    for (size_t k = 0; k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        if (s->kind == SPECIES_AQUEOUS && s->special != SPECIAL_PROTON &&
            s->fitted_with != model->water.dielectric)
            return s->fitted_with;
    }
    return NO_DIELECTRIC;
}

double fitted_water_shift(const reaction *r, const thermo_model *model, int dielectric, const state_set *set,
                          size_t i)
{
    double t = set->t[i], P = set->P[i];
    const solute_frame *used = solute_frame_at(model, t, P),
                       *other = solute_frame_of(model, dielectric, t, P);
    if (!solute_frame_covers(other, t, P))
        return NAN;
    double omega_r = 0, omega = 0;
    for (size_t k = 0; k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        if (s->kind != SPECIES_AQUEOUS)
            continue;
        omega_r += r->terms[k].coefficient * s->hkf.omega;
        omega += r->terms[k].coefficient * hkf_omega(s, model, set, i);
    }
    double at_reference = other->Z_r - used->Z_r + (other->Y_r - used->Y_r) * (set->T[i] - REFERENCE_T);
    return omega_r * at_reference - omega * (set->Z_of[dielectric][i] - set->solvent.Z[i]);
}
