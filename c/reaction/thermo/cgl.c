/* OBIGT's minerals, gases and liquids: Cp = a + b T + c/T^2 + d/sqrt(T) + e T^2 + f T^lambda, and a constant
 * volume. Each polymorph has a G, H and S of its own, carried back to 25 C, so every integral starts there
 * and no latent heat is added. */
#include "reaction/thermo/heat_integrals.h"
#include "reaction/thermo/minerals.h"

#include <math.h>

/* Without the term in f. */
static inline thermo_values five_terms(const species *s, temperature at, double P)
{
    const species_heat_capacity *cp = &s->heat_capacity[0];
    const temperature reference = temperature_of(REFERENCE_T);
    double I_H = heat_enthalpy(cp, reference, at), I_S = heat_entropy(cp, reference, at);
    double work = 0.1 * s->V * (P - REFERENCE_P);
    return (thermo_values){.G = s->G - s->S * (at.T - REFERENCE_T) + I_H - at.T * I_S + work,
                           .H = s->H + I_H + work,
                           .S = s->S + I_S,
                           .V = s->V,
                           .Cp = heat_capacity_at(cp, at)};
}

/* [(T/Tr)^n - 1]/n, which tends to ln(T/Tr). */
static double power_integral(double n, double ln)
{
    return n == 0 ? ln : expm1(n * ln) / n;
}

static thermo_values six_terms(const species *s, double T, double ln, double root, double inverse, double P)
{
    thermo_values at = five_terms(s, (temperature){T, ln, root, inverse}, P);
    const species_heat_capacity *cp = &s->heat_capacity[0];
    if (cp->f == 0)
        return at;
    double at_T_r = cp->f * pow(REFERENCE_T, cp->lambda);
    double I_H = at_T_r * REFERENCE_T * power_integral(cp->lambda + 1, ln);
    double I_S = at_T_r * power_integral(cp->lambda, ln);
    at.G += I_H - T * I_S;
    at.H += I_H;
    at.S += I_S;
    at.Cp += at_T_r * exp(cp->lambda * ln);
    return at;
}

thermo_values supcrtne_cgl_at(const species *s, double T)
{
    return six_terms(s, T, log(T / REFERENCE_T), sqrt(T), 1 / T, REFERENCE_P);
}

const species *supcrtne_cgl_polymorph(const species *s, double T, double P)
{
    int passed = supcrtne_mineral_phase(s, T, P);
    return passed > 0 ? s->above[passed - 1] : s;
}

static inline void store(thermo_values at, const thermo_arrays *out, size_t i)
{
    out->G[i] = at.G;
    out->H[i] = at.H;
    out->S[i] = at.S;
    out->V[i] = at.V;
    out->Cp[i] = at.Cp;
}

void supcrtne_cgl_thermo(const species *s, const state_set *set, const thermo_arrays *out)
{
    const double *T = set->T, *P = set->P, *ln = set->ln_T, *root = set->sqrt_T, *inverse = set->inverse_T;
    size_t n = set->n;
    for (size_t i = 0; i < n; i++)
        store(six_terms(supcrtne_cgl_polymorph(s, T[i], P[i]), T[i], ln[i], root[i], inverse[i], P[i]), out,
              i);
}
