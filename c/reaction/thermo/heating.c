/* The integrals of Cp = a + b T + c/T^2 + d/sqrt(T) at 1 bar, piecewise across transitions. */
#include "reaction/thermo/minerals.h"

#include <math.h>

typedef struct temperature {
    double T, ln, root, inverse;
} temperature;

/* One phase, with H - H(Tr) and S where it starts. */
typedef struct piece {
    species_heat_capacity cp;
    temperature start;
    double H, S;
} piece;

static temperature temperature_of(double T)
{
    return (temperature){T, log(T / REFERENCE_T), sqrt(T), 1 / T};
}

static inline double enthalpy(const piece *p, double T, double root, double inverse)
{
    const temperature *from = &p->start;
    return p->H + (p->cp.a + p->cp.b / 2 * (T + from->T)) * (T - from->T) -
           p->cp.c * (inverse - from->inverse) + 2 * p->cp.d * (root - from->root);
}

static inline double entropy(const piece *p, double T, double ln, double root, double inverse)
{
    const temperature *from = &p->start;
    return p->S + p->cp.a * (ln - from->ln) + p->cp.b * (T - from->T) -
           p->cp.c / 2 * (inverse * inverse - from->inverse * from->inverse) -
           2 * p->cp.d * (root * inverse - from->root * from->inverse);
}

static inline void store(const species *s, const piece *p, const state_set *set, size_t i,
                         const thermo_arrays *out)
{
    double T = set->T[i], root = set->sqrt_T[i], inverse = set->inverse_T[i];
    double S = entropy(p, T, set->ln_T[i], root, inverse);
    out->G[i] = s->G + (enthalpy(p, T, root, inverse) + (REFERENCE_T * s->S - T * S));
    out->S[i] = S;
    out->V[i] = s->V;
    out->Cp[i] = p->cp.a + p->cp.b * T + (p->cp.c * inverse + p->cp.d * root) * inverse;
}

void supcrtne_heating_thermo(const species *s, const state_set *set, const thermo_arrays *out)
{
    piece pieces[SPECIES_MAX_TRANSITIONS + 1] = {{s->heat_capacity[0], temperature_of(REFERENCE_T), 0, s->S}};
    size_t n = set->n;
    if (s->n_transitions == 0) {
#pragma omp simd
        for (size_t i = 0; i < n; i++)
            store(s, pieces, set, i, out);
        return;
    }
    for (int k = 0; k < s->n_transitions; k++) {
        temperature at = temperature_of(s->transition[k].T);
        pieces[k + 1] = (piece){s->heat_capacity[k + 1], at, enthalpy(&pieces[k], at.T, at.root, at.inverse),
                                entropy(&pieces[k], at.T, at.ln, at.root, at.inverse)};
    }
    for (size_t i = 0; i < n; i++)
        store(s, &pieces[supcrtne_mineral_phase(s, set->T[i], REFERENCE_P)], set, i, out);
}
