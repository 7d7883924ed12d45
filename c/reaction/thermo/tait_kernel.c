/* The modified Tait equation with a thermal pressure, and Landau ordering, of Holland & Powell (1996, 2011).
 * This one source is compiled for every width. */
#define LANE_VECTOR
#include "reaction/thermo/minerals.h"
#include "reaction/thermo/state_lanes.h"

typedef struct tait {
    double a, b, c;
    double V;         /* J/bar */
    double theta;     /* the Einstein temperature */
    double scale;     /* alpha K0/xi at 25 C */
    double reference; /* 1/(e^u - 1) at 25 C */
} tait;

static tait tait_of(const species *s)
{
    const species_tait *k = &s->tait;
    double sum = 1 + k->K1 + k->K0 * k->K2;
    tait eos = {.a = (1 + k->K1) / sum,
                .b = k->K1 / k->K0 - k->K2 / (1 + k->K1),
                .c = sum / (k->K1 * k->K1 + k->K1 - k->K0 * k->K2),
                .V = s->V / 10,
                .theta = 10636 / (s->S / k->atoms + 6.44)};
    double u = eos.theta / REFERENCE_T;
    eos.reference = 1 / expm1(u);
    eos.scale = k->alpha * k->K0 / (u * u * eos.reference * (1 + eos.reference));
    return eos;
}

/* The volume is integrated from zero pressure, not from 1 bar. Where the thermal pressure is too great for
 * the equation, the powers are NaN. */
static void add_tait(const tait *k, mineral_variant variant, const state_set *set, const thermo_arrays *out)
{
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane T = lanes_get(set->T, i), P = lanes_get(set->P, i), inverse_T = lanes_get(set->inverse_T, i);
        lane u = k->theta * inverse_T, occupation = 1 / (lane_exp(u) - 1);
        lane P_th = k->scale * k->theta * (occupation - k->reference);
        lane x0 = 1 - k->b * P_th, x = x0 + k->b * P;
        lane_mask holds = (x0 >= DBL_MIN) & (x >= DBL_MIN) & lanes_finite(x);
        lane power0 = lane_select(holds, lane_pow(x0, -k->c), lane_of(NAN));
        lane power = lane_select(holds, lane_pow(x, -k->c), lane_of(NAN));
        lanes_add(out->G, i,
                  k->V * ((1 - k->a) * P + k->a / (k->b * (k->c - 1)) * (x0 * power0 - x * power)));
        lanes_put(out->V, i, 10 * k->V * (1 - k->a + k->a * power));
        if (variant == MINERALS_ORIGINAL)
            continue;
        lane P_th_T = k->scale * u * u * occupation * (1 + occupation);
        lane P_th_TT = P_th_T * (u * (1 + 2 * occupation) - 2) * inverse_T;
        lanes_add(out->S, i, k->V * k->a * (power - power0) * P_th_T);
        lanes_add(
            out->Cp, i,
            T * k->V * k->a *
                ((power - power0) * P_th_TT + k->b * k->c * (power / x - power0 / x0) * P_th_T * P_th_T));
    }
}

/* q is the square of the order parameter. */
static void add_landau(species_landau k, mineral_variant variant, const state_set *set,
                       const thermo_arrays *out)
{
    const bool original = variant == MINERALS_ORIGINAL;
    const double q0 = sqrt(fmax(1 - REFERENCE_T / k.T_c, 0));
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane T = lanes_get(set->T, i), P = lanes_get(set->P, i), T_c = k.T_c + lanes_rounded(k.V / k.S * P);
        lane_mask ordered = T < T_c;
        lane q = lane_select(ordered, lane_sqrt((T_c - T) / k.T_c), lane_of(0));
        lane Cp = k.S * T / (2 * lane_sqrt((original ? T_c : lane_of(k.T_c)) * (T_c - T)));
        lanes_add(out->G, i,
                  k.S * (k.T_c * (q0 - q0 * q0 * q0 / 3 - 2.0 / 3 * q * q * q) - T * q0) + P * k.V * q0);
        lanes_add(out->S, i, k.S * (q0 - q));
        lanes_add(out->V, i, 10 * k.V * ((original ? 1 : q0) - q));
        lanes_add(out->Cp, i, lane_select(ordered, Cp, lane_of(0)));
    }
}

void KERNEL_NAME(supcrtne_tait_add)(const species *s, mineral_variant variant, const state_set *set,
                                    const thermo_arrays *out)
{
    if (s->tait.K2 < 0) {
        const tait eos = tait_of(s);
        add_tait(&eos, variant, set, out);
    } else {
        for (size_t i = 0; i < set->n; i += LANES)
            lanes_add(out->G, i, s->V / 10 * (lanes_get(set->P, i) - REFERENCE_P));
    }
    if (s->ordering == ORDERING_LANDAU && s->landau.S != 0)
        add_landau(s->landau, variant, set, out);
    kernel_leave();
}
