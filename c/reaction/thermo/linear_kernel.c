/* The revised HKF equations, beside a heat capacity and a constant volume. With
 * N = a3 (P - Pr) + a4 ln[(Psi + P)/(Psi + Pr)] (Tanger & Helgeson 1988),
 *
 *     G = Gr - Sr (T - Tr) - c1 [T ln(T/Tr) - T + Tr] + c2 [D (T - Theta)/Theta + T L/Theta^2]
 *         + a1 (P - Pr) + a2 ln[(Psi + P)/(Psi + Pr)] + N/(T - Theta)
 *         - omega (Z + 1) + omega_r (Z_r + 1) + omega_r Y_r (T - Tr),
 *
 * where D = 1/(T - Theta) - 1/(Tr - Theta) and L = ln[Tr (T - Theta)/(T (Tr - Theta))]. S, V and Cp are its
 * derivatives, and H - G - TS is the same at every state. This one source is compiled for every width. */
#define LANE_VECTOR
#include "reaction/thermo/linear_kernel.h"

#include "reaction/thermo/state_lanes.h"

/* With r = |z|/(radius + |z| g), these gather the weighted sums of r r_r in G, r^2 in S and r^3 in Cp. */
void KERNEL_NAME(supcrtne_linear_ion)(ion_term ion, bool first, const state_set *set,
                                      const linear_output *out)
{
    const thermo_arrays to = out->values;
    const double *g = set->solvent.g, r_r = ion.inverse_radius;
    const bool only_G = out->only_G;
    const lane zero = lane_of(0);
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        lane r = r_r / (1 + lanes_get(g, i) * r_r);
        lanes_put(to.G, i, (first ? zero : lanes_get(to.G, i)) + ion.weight * r_r * r);
        if (only_G)
            continue;
        lane square = ion.weight * r * r;
        lanes_put(to.S, i, (first ? zero : lanes_get(to.S, i)) + square);
        lanes_put(to.Cp, i, (first ? zero : lanes_get(to.Cp, i)) + square * r);
    }
    kernel_leave();
}

/* A function of its own, so that how its products are fused does not hang on what else is wanted. */
static __attribute__((noinline)) void gibbs_energy(const linear_sum *sum, const state_set *set,
                                                   const linear_output *out)
{
    const linear_sum k = *sum;
    const solvent_arrays *w = &set->solvent;
    const temperature reference = temperature_of(REFERENCE_T);
    double *G = out->values.G, *omega_change = out->omega_change;
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        temperature at = temperature_at(set, i);
        lane dT = at.T - REFERENCE_T, dP = lanes_get(set->P, i) - REFERENCE_P;
        lane dG = k.has_heating
                      ? heat_enthalpy(&k.cp, reference, at) - at.T * heat_entropy(&k.cp, reference, at)
                      : k.cp.a * (dT - at.T * at.ln);
        dG += k.work * dP - k.S * dT;
        if (k.has_solutes) {
            lane ln_psi = lanes_get(w->ln_psi, i);
            dG += k.hkf.c2 * lanes_get(w->c2_G, i) + k.hkf.a2 * ln_psi +
                  k.hkf.omega * lanes_get(w->omega_G, i) +
                  (k.hkf.a3 * dP + k.hkf.a4 * ln_psi) * lanes_get(w->inverse_theta, i);
        }
        if (k.has_ions) {
            lane change = lanes_get(w->g, i) *
                          (k.hkf.z * (HKF_ETA / HKF_R_H) * lanes_get(w->inverse_r_H, i) - lanes_get(G, i));
            lanes_put(omega_change, i, change);
            dG -= change * (lanes_get(w->Z, i) + 1);
        }
        lanes_put(G, i, k.G + dG);
    }
}

/* What is added to the values at 25 C and 1 bar. V is in J/bar. */
typedef struct derivatives {
    lane S, V, Cp;
} derivatives;

/* All but c1, and the change of omega. */
LANE_INLINE void add_solutes(const solute_sum *k, const state_set *set, size_t i, derivatives *d)
{
    const solvent_arrays *w = &set->solvent;
    lane T = lanes_get(set->T, i), theta = lanes_get(w->inverse_theta, i), psi = lanes_get(w->inverse_psi, i);
    lane N = (k->a3 * (lanes_get(set->P, i) - REFERENCE_P) + k->a4 * lanes_get(w->ln_psi, i)) * theta;
    d->S += k->c2 * lanes_get(w->c2_S, i) + N * theta + k->omega * lanes_get(w->omega_S, i);
    d->Cp += (k->c2 - 2 * T * N) * theta * theta + k->omega * T * lanes_get(w->X, i);
    d->V += k->a1 + k->a2 * psi + (k->a3 + k->a4 * psi) * theta - k->omega * lanes_get(w->Q, i);
}

LANE_INLINE void add_change_of_omega(double z, const state_set *set, const linear_output *out, size_t i,
                                     derivatives *d)
{
    const solvent_arrays *w = &set->solvent;
    lane h = lanes_get(w->inverse_r_H, i), g_T = lanes_get(w->g_T, i), Y = lanes_get(w->Y, i);
    lane change = lanes_get(out->omega_change, i), Z1 = lanes_get(w->Z, i) + 1;
    lane omega_g = HKF_ETA * z * h * h - lanes_get(out->values.S, i);
    lane omega_gg = 2 * (lanes_get(out->values.Cp, i) - HKF_ETA * z * h * h * h);
    lane omega_T = omega_g * g_T, omega_TT = omega_gg * g_T * g_T + omega_g * lanes_get(w->g_TT, i);
    d->S += change * Y + Z1 * omega_T;
    d->Cp += lanes_get(set->T, i) * (change * lanes_get(w->X, i) + 2 * Y * omega_T + Z1 * omega_TT);
    d->V -= change * lanes_get(w->Q, i) + Z1 * omega_g * lanes_get(w->g_P, i);
}

static __attribute__((noinline)) void other_properties(const linear_sum *sum, const state_set *set,
                                                       const linear_output *out)
{
    const linear_sum k = *sum;
    const thermo_arrays to = out->values;
    const temperature reference = temperature_of(REFERENCE_T);
    for (size_t i = 0, n = set->n; i < n; i += LANES) {
        temperature at = temperature_at(set, i);
        derivatives d = {k.cp.a * at.ln, lane_of(0), lane_of(k.cp.a)};
        if (k.has_heating) {
            d.S = heat_entropy(&k.cp, reference, at);
            d.Cp = heat_capacity_at(&k.cp, at);
        }
        if (k.has_solutes)
            add_solutes(&k.hkf, set, i, &d);
        if (k.has_ions)
            add_change_of_omega(k.hkf.z, set, out, i, &d);
        lanes_put(to.H, i, k.H + ((lanes_get(to.G, i) - k.G) + (at.T * d.S + (at.T - REFERENCE_T) * k.S)));
        lanes_put(to.S, i, k.S + d.S);
        lanes_put(to.V, i, k.V + k.to_cm3 * d.V);
        lanes_put(to.Cp, i, d.Cp);
    }
}

void KERNEL_NAME(supcrtne_linear_values)(const linear_sum *sum, const state_set *set,
                                         const linear_output *out)
{
    gibbs_energy(sum, set, out);
    if (!out->only_G)
        other_properties(sum, set, out);
    kernel_leave();
}

void KERNEL_NAME(supcrtne_linear_add)(double coefficient, const thermo_arrays *term, size_t n,
                                      const linear_output *out)
{
    const thermo_arrays to = out->values, from = *term;
    for (size_t i = 0; i < n; i += LANES)
        lanes_add(to.G, i, coefficient * lanes_get(from.G, i));
    for (size_t i = 0, end = out->only_G ? 0 : n; i < end; i += LANES) {
        lanes_add(to.H, i, coefficient * lanes_get(from.H, i));
        lanes_add(to.S, i, coefficient * lanes_get(from.S, i));
        lanes_add(to.V, i, coefficient * lanes_get(from.V, i));
        lanes_add(to.Cp, i, coefficient * lanes_get(from.Cp, i));
    }
    kernel_leave();
}
