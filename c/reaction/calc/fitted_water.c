/* The dielectric model enters a solute's G only through its Born term (Tanger & Helgeson 1988),
 *
 *     -omega (Z + 1) + omega_r (Z_r + 1) + omega_r Y_r (T - T_r),
 *
 * and omega depends on density alone. So the change follows from Z, with no second solution for water and
 * no second pass through the species. */
#include "reaction/calc/fitted_water.h"

#include "reaction/thermo/hkf.h"

#include <math.h>

fitted_water supcrtne_fitted_water_of(const reaction *r, const thermo_model *model)
{
    fitted_water fitted = {.dielectric = NO_DIELECTRIC};
    for (size_t k = 0; k < r->n_terms; k++) {
        const species *s = r->terms[k].species;
        if (!hkf_applies(s) || r->terms[k].coefficient == 0)
            continue;
        fitted.omega_r += r->terms[k].coefficient * s->hkf.omega;
        fitted.omega_slope += fabs(r->terms[k].coefficient) * supcrtne_hkf_omega_slope_bound(s, model);
        if (fitted.dielectric == NO_DIELECTRIC && s->special != SPECIAL_PROTON &&
            s->fitted_with != model->water.dielectric)
            fitted.dielectric = s->fitted_with;
    }
    return fitted;
}

static double reaction_omega(const reaction *r, const thermo_model *model, const state_set *set, size_t i)
{
    double sum = 0;
    for (size_t k = 0; k < r->n_terms; k++)
        if (hkf_applies(r->terms[k].species))
            sum += r->terms[k].coefficient * supcrtne_hkf_omega(r->terms[k].species, model, set, i);
    return sum;
}

double supcrtne_fitted_water_shift(const fitted_water *fitted, const reaction *r, const thermo_model *model,
                                   const state_set *set, size_t i)
{
    double t = set->t[i], T = set->T[i], P = set->P[i];
    const solute_frame *used = solute_frame_at(model, t, P);
    const solute_frame *other = solute_frame_of(model, fitted->dielectric, t, P);
    if (!solute_frame_covers(other, t, P))
        return 0;
    double dZ = set->Z_of[fitted->dielectric][i] - set->solvent.Z[i];
    double fixed_part =
        fitted->omega_r * (other->Z_r - used->Z_r + (other->Y_r - used->Y_r) * (T - REFERENCE_T));
    double tolerance = FITTED_WATER_TOLERANCE * G_per_log_K(T);

    /* Most rows are cleared by a bound, without a look at their species. */
    double g = fabs(set->solvent.g[i]);
    double most = fabs(fixed_part - fitted->omega_r * dZ) + fitted->omega_slope * g * fabs(dZ);
    if (islessequal(g, HKF_SMALL_G) && islessequal(most, tolerance))
        return 0;
    double dG = fixed_part - reaction_omega(r, model, set, i) * dZ;
    return isgreater(fabs(dG), tolerance) ? log_K_of(dG, T) : 0;
}
