/* The modified Tait equation with a thermal pressure, of Holland & Powell (2011). */
#include "reaction/thermo/minerals.h"

#include <math.h>

typedef struct tait {
    double a, b, c;
    double V;         /* J/bar */
    double theta;     /* the Einstein temperature */
    double scale;     /* alpha K0/xi at 25 C */
    double reference; /* 1/(e^u - 1) at 25 C */
} tait;

static double einstein_xi(double u, double occupation)
{
    return u * u * occupation * (1 + occupation);
}

static tait tait_of(const species *s)
{
    const species_tait *k = &s->tait;
    double sum = 1 + k->K1 + k->K0 * k->K2;
    tait eos = {.a = (1 + k->K1) / sum,
                .b = k->K1 / k->K0 - k->K2 / (1 + k->K1),
                .c = sum / (k->K1 * k->K1 + k->K1 - k->K0 * k->K2),
                .V = s->V / 10,
                .theta = 10636 / (s->S / k->atoms + 6.44)};
    eos.reference = 1 / expm1(eos.theta / REFERENCE_T);
    eos.scale = k->alpha * k->K0 / einstein_xi(eos.theta / REFERENCE_T, eos.reference);
    return eos;
}

/* The volume is integrated from zero pressure, not from 1 bar. Where the thermal pressure is too great for
 * the equation, the powers are NaN. */
static void add_at_state(const tait *k, mineral_variant variant, double T, double P, size_t i,
                         const thermo_arrays *out)
{
    double u = k->theta / T, occupation = 1 / expm1(u);
    double P_th = k->scale * k->theta * (occupation - k->reference);
    double x0 = 1 - k->b * P_th, x = x0 + k->b * P;
    double power0 = x0 > 0 ? pow(x0, -k->c) : NAN, power = x0 > 0 ? pow(x, -k->c) : NAN;
    out->G[i] += k->V * ((1 - k->a) * P + k->a * (x0 * power0 - x * power) / (k->b * (k->c - 1)));
    out->V[i] = 10 * k->V * (1 - k->a + k->a * power);
    if (variant == MINERALS_ORIGINAL)
        return;
    double P_th_T = k->scale * einstein_xi(u, occupation);
    double P_th_TT = P_th_T * (u * (1 + 2 * occupation) - 2) / T;
    out->S[i] -= k->V * k->a * (power0 - power) * P_th_T;
    out->Cp[i] -= T * k->V * k->a *
                  ((power0 - power) * P_th_TT + k->b * k->c * (power0 / x0 - power / x) * P_th_T * P_th_T);
}

void supcrtne_tait_add(const species *s, mineral_variant variant, const state_set *set,
                       const thermo_arrays *out)
{
    if (s->tait.K2 < 0) {
        tait eos = tait_of(s);
        for (size_t i = 0; i < set->n; i++)
            add_at_state(&eos, variant, set->T[i], set->P[i], i, out);
        return;
    }
    for (size_t i = 0; i < set->n; i++)
        out->G[i] += s->V / 10 * (set->P[i] - REFERENCE_P);
}
