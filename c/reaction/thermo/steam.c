/* H2O,g from the water model. From the boiling point up it is real steam at 1 bar, as in SUPCRT92.
 *
 * Colder steam cannot reach 1 bar. It is taken at its vapour pressure and compressed from there as an ideal
 * gas, so that K of H2O = H2O,g is the vapour pressure and its dH the heat of vaporization, and no property
 * has a step at the boiling point. S is then (H - G)/T, which is up to 0.9 % below -dG/dT. Below the triple
 * point, where the saturation curve ends, Cp is held. */
#include "reaction/thermo/steam.h"

#include <math.h>

double supcrtne_steam_pressure(const thermo_model *model, double T_K)
{
    double P_MPa;
    if (h2o95_saturation_pressure(&model->ambient, fmax(T_K, TRIPLE_POINT_T), &P_MPa) != H2O95_OK)
        return REFERENCE_P;
    return fmin(10 * P_MPa, REFERENCE_P);
}

void supcrtne_steam_to_standard_state(const thermo_arrays *steam, size_t i, double T_found, double P_found,
                                      double T_K)
{
    double expansion = G_per_log_K(1) * log10(P_found / REFERENCE_P);
    steam->G[i] -= T_found * expansion;
    steam->S[i] += expansion;

    double dH = steam->Cp[i] * (T_K - T_found), dS = steam->Cp[i] * log(T_K / T_found);
    steam->G[i] += dH - T_K * dS - steam->S[i] * (T_K - T_found);
    steam->H[i] += dH;
    steam->S[i] += dS;
}
