/* The minerals of Berman (1988), J. Petrol. 29, 445. With tau = T - Tr and pi = P - Pr,
 *
 *     G = Gr - Sr tau + I_H - T I_S + Vr [(1 + v1 tau + v2 tau^2) pi + v3 pi^2/2 + v4 pi^3/3],
 *
 * where I_H and I_S are the integrals of Cp and Cp/T from Tr. A lambda transition and disorder add to it, and
 * S, V and Cp are the derivatives of the whole. Volumes are in J/bar until they are stored. */
#include "reaction/thermo/minerals.h"

#include <math.h>

static void set_ordered(const species *s, const state_set *set, const thermo_arrays *out)
{
    const species_berman b = *s->berman;
    const thermo_arrays to = *out;
    const double T_r = REFERENCE_T, root_r = sqrt(REFERENCE_T), x_r = 1 / REFERENCE_T, G_r = s->G;
    const double *k = b.k, *v = b.v;
    size_t n = set->n;
#pragma omp simd
    for (size_t i = 0; i < n; i++) {
        double T = set->T[i], ln = set->ln_T[i], root = set->sqrt_T[i], x = set->inverse_T[i];
        double tau = T - T_r, sum = T + T_r, pi = set->P[i] - REFERENCE_P;
        double dx = x - x_r, dx2 = dx * (x + x_r), dx3 = x * x * x - x_r * x_r * x_r;
        double I_H = (k[0] + k[5] / 2 * sum + k[6] / 3 * (T * sum + T_r * T_r)) * tau +
                     2 * k[1] * (root - root_r) - k[2] * dx - k[3] / 2 * dx2 + k[4] * ln;
        double I_S = k[0] * ln - 2 * k[1] * (root * x - root_r * x_r) - k[2] / 2 * dx2 - k[3] / 3 * dx3 -
                     k[4] * dx + (k[5] + k[6] / 2 * sum) * tau;
        double expansion = 1 + (v[0] + v[1] * tau) * tau;
        to.G[i] = G_r - b.S * tau + I_H - T * I_S + b.V * pi * (expansion + pi * (v[2] / 2 + pi * v[3] / 3));
        to.S[i] = b.S + I_S - b.V * (v[0] + 2 * v[1] * tau) * pi;
        to.V[i] = 10 * b.V * (expansion + pi * (v[2] + pi * v[3]));
        to.Cp[i] = k[0] + x * (k[1] * root + k[4] + x * (k[2] + x * k[3])) + T * (k[5] + T * k[6]) -
                   2 * T * b.V * v[1] * pi;
    }
}

/* The peak of Cp is (T - s) [l1 + l2 (T - s)]^2, where pressure moves it by s. It is expanded in powers of T.
 */
static void add_lambda(const species_berman *b, const state_set *set, const thermo_arrays *out)
{
    for (size_t i = 0; i < set->n; i++) {
        double T = set->T[i], s = b->slope * (set->P[i] - REFERENCE_P);
        double from = b->T_0 + s, T_t = b->T_lambda + s;
        if (!(T > from))
            continue;
        double l2 = b->l2, l = b->l1 - l2 * s;
        double c[] = {-s * l * l, l * (l - 2 * s * l2), l2 * (2 * l - s * l2), l2 * l2};
        double to = fmin(T, T_t), ln = log(to / from), d1 = to - from, d2 = d1 * (to + from) / 2;
        double d3 = (to * to * to - from * from * from) / 3, d4 = d2 * (to * to + from * from) / 2;
        double I_H = c[0] * d1 + c[1] * d2 + c[2] * d3 + c[3] * d4;
        double I_S = c[0] * ln + c[1] * d1 + c[2] * d2 + c[3] * d3;
        double I_V = c[0] * d1 / (to * from) + c[1] * ln + c[2] * d1 + c[3] * d2;
        if (T > T_t) {
            I_H += b->H_t;
            I_S += b->H_t / T_t;
            I_V += b->H_t / (T_t * T_t);
        } else if (T < T_t) {
            out->Cp[i] += c[0] + T * (c[1] + T * (c[2] + T * c[3]));
        }
        out->G[i] += I_H - T * I_S;
        out->S[i] += I_S;
        out->V[i] += 10 * b->slope * T * I_V;
    }
}

/* Cp of disorder is d0 + d1/sqrt(T) + d2/T^2 + d3 T + d4 T^2 from T_d to T_D, and its volume is its H over
 * d5. */
static void add_disorder(const species_berman *b, const state_set *set, const thermo_arrays *out)
{
    const double *d = b->d;
    double from = b->T_d, root_from = sqrt(from), k = d[5] == 0 ? 0 : 1 / d[5];
    for (size_t i = 0; i < set->n; i++) {
        double T = set->T[i], k_pi = k * (set->P[i] - REFERENCE_P);
        if (!(T > from))
            continue;
        double to = fmin(T, b->T_D), root = sqrt(to), x = 1 / to, dT = to - from, sum = to + from;
        double H = (d[0] + d[3] / 2 * sum + d[4] / 3 * (to * sum + from * from)) * dT +
                   2 * d[1] * (root - root_from) - d[2] * (x - 1 / from);
        double S = d[0] * log(to / from) - 2 * d[1] * (1 / root - 1 / root_from) -
                   d[2] / 2 * (x * x - 1 / (from * from)) + (d[3] + d[4] / 2 * sum) * dT;
        out->G[i] += H * (1 + k_pi) - T * S;
        out->S[i] += S;
        out->V[i] += 10 * k * H;
        if (T > b->T_D)
            continue;
        double c = d[0] + x * (d[1] * root + d[2] * x) + T * (d[3] + d[4] * T);
        double T_dc_dT = -x * (d[1] * root / 2 + 2 * d[2] * x) + T * (d[3] + 2 * d[4] * T);
        out->S[i] -= k_pi * c;
        out->Cp[i] += c - k_pi * T_dc_dT;
    }
}

void supcrtne_berman_thermo(const species *s, const state_set *set, const thermo_arrays *out)
{
    set_ordered(s, set, out);
    if (s->berman->T_lambda > 0)
        add_lambda(s->berman, set, out);
    if (s->berman->T_D > 0)
        add_disorder(s->berman, set, out);
}
