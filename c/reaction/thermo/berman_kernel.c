/* The minerals of Berman (1988), J. Petrol. 29, 445. With tau = T - Tr and pi = P - Pr,
 *
 *     G = Gr - Sr tau + I_H - T I_S + Vr [(1 + v1 tau + v2 tau^2) pi + v3 pi^2/2 + v4 pi^3/3],
 *
 * where I_H and I_S are the integrals of Cp and Cp/T from Tr. A lambda transition and disorder add to it, and
 * S, V and Cp are the derivatives of the whole. Volumes are in J/bar until they are stored. This one source
 * is compiled for every width. */
#define LANE_VECTOR
#include "reaction/thermo/minerals.h"
#include "reaction/thermo/state_lanes.h"

static void set_ordered(const species *s, const state_set *set, const thermo_arrays *out)
{
    const species_berman *b = s->berman;
    const double *k = b->k, *v = b->v, x_r = 1 / REFERENCE_T;
    const species_heat_capacity five = {.a = k[0], .b = k[5], .c = k[2], .d = k[1], .e = k[6]};
    const temperature reference = temperature_of(REFERENCE_T);
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        temperature at = temperature_at(set, i);
        lane T = at.T, x = at.inverse, dx = x - x_r, tau = T - REFERENCE_T,
             pi = lanes_get(set->P, i) - REFERENCE_P;
        lane I_H = heat_enthalpy(&five, reference, at) - k[3] / 2 * dx * (x + x_r) + k[4] * at.ln;
        lane I_S = heat_entropy(&five, reference, at) - (k[3] / 3 * (x * (x + x_r) + x_r * x_r) + k[4]) * dx;
        lane expansion = 1 + (v[0] + v[1] * tau) * tau;
        lanes_put(out->G, i,
                  s->G - b->S * tau + I_H - T * I_S +
                      b->V * pi * (expansion + pi * (v[2] / 2 + v[3] / 3 * pi)));
        lanes_put(out->S, i, b->S + I_S - b->V * (v[0] + 2 * v[1] * tau) * pi);
        lanes_put(out->V, i, 10 * b->V * (expansion + pi * (v[2] + pi * v[3])));
        lanes_put(out->Cp, i,
                  heat_capacity_at(&five, at) + x * (k[4] + x * x * k[3]) - 2 * T * b->V * v[1] * pi);
    }
}

/* The peak of Cp is (T - s) [l1 + l2 (T - s)]^2, where pressure moves it by s. It is expanded in powers of T.
 */
static void add_lambda(const species_berman *b, const state_set *set, const thermo_arrays *out)
{
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane T = lanes_get(set->T, i), s = lanes_rounded(b->slope * (lanes_get(set->P, i) - REFERENCE_P));
        lane from = b->T_0 + s, T_t = b->T_lambda + s;
        lane_mask begun = T > from;
        double l2 = b->l2;
        lane l = b->l1 - l2 * s;
        lane c[] = {-s * l * l, l * (l - 2 * s * l2), l2 * (2 * l - s * l2), lane_of(l2 * l2)};
        lane to = lane_min(T, T_t), ln = lanes_log(to / from), d1 = to - from, d2 = d1 * (to + from) / 2;
        lane d3 = d1 * (to * (to + from) + from * from) * (1.0 / 3), d4 = d2 * (to * to + from * from) / 2;
        lane_mask passed = T > T_t;
        lane latent_S = lane_select(passed, b->H_t / T_t, lane_of(0));
        lane I_H =
            c[0] * d1 + c[1] * d2 + c[2] * d3 + c[3] * d4 + lane_select(passed, lane_of(b->H_t), lane_of(0));
        lane I_S = c[0] * ln + c[1] * d1 + c[2] * d2 + c[3] * d3 + latent_S;
        lane I_V = c[0] * d1 / (to * from) + c[1] * ln + c[2] * d1 + c[3] * d2 + latent_S / T_t;
        lanes_add_if(begun, out->G, i, I_H - T * I_S);
        lanes_add_if(begun, out->S, i, I_S);
        lanes_add_if(begun, out->V, i, 10 * b->slope * T * I_V);
        lanes_add_if(begun & (T < T_t), out->Cp, i, c[0] + T * (c[1] + T * (c[2] + T * c[3])));
    }
}

/* Cp of disorder is d0 + d1/sqrt(T) + d2/T^2 + d3 T + d4 T^2 from T_d to T_D, and its volume is its H over
 * d5. */
static void add_disorder(const species_berman *b, const state_set *set, const thermo_arrays *out)
{
    const double *d = b->d, k = d[5] == 0 ? 0 : 1 / d[5];
    const species_heat_capacity cp = {.a = d[0], .b = d[3], .c = d[2], .d = d[1], .e = d[4]};
    const temperature from = temperature_of(b->T_d), end = temperature_of(b->T_D);
    const lane whole_H = heat_enthalpy(&cp, from, end), whole_S = heat_entropy(&cp, from, end);
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        temperature at = temperature_at(set, i);
        lane T = at.T, x = at.inverse, k_pi = k * (lanes_get(set->P, i) - REFERENCE_P);
        lane_mask begun = T > b->T_d, ended = T > b->T_D, under_way = begun & lane_not(ended);
        lane H = lane_select(ended, whole_H, heat_enthalpy(&cp, from, at));
        lane S = lane_select(ended, whole_S, heat_entropy(&cp, from, at)), c = heat_capacity_at(&cp, at);
        lane T_dc_dT = -x * (d[1] / 2 * at.root + 2 * d[2] * x) + T * (d[3] + 2 * d[4] * T);
        lanes_add_if(begun, out->G, i, H * (1 + k_pi) - T * S);
        lanes_add_if(begun, out->S, i, lane_select(ended, S, S - k_pi * c));
        lanes_add_if(begun, out->V, i, 10 * k * H);
        lanes_add_if(under_way, out->Cp, i, c - k_pi * T_dc_dT);
    }
}

void KERNEL_NAME(supcrtne_berman_thermo)(const species *s, const state_set *set, const thermo_arrays *out)
{
    set_ordered(s, set, out);
    if (s->berman->T_lambda > 0)
        add_lambda(s->berman, set, out);
    if (s->berman->T_D > 0)
        add_disorder(s->berman, set, out);
    kernel_leave();
}
