/* A solute's part in a linear sum, whose kernel has the equations. */
#include "reaction/thermo/hkf.h"

#include <math.h>

/* |z| over an ion's radius at 25 C and 1 bar. */
static double inverse_radius(double omega_r, double z)
{
    return (omega_r * (1 / HKF_ETA) + z * (1 / HKF_R_H)) / fabs(z);
}

/* SUPCRT92 has 41.84004 cm3 bar in a calorie. */
static double cm3_per_joule_per_bar(mineral_variant variant)
{
    return variant == MINERALS_ORIGINAL ? 41.84004 / JOULES_PER_CALORIE : 10;
}

ion_term supcrtne_hkf_ion(const species *s, double coefficient, mineral_variant variant)
{
    double z = hkf_charge(s, variant);
    return (ion_term){coefficient * HKF_ETA * fabs(z), inverse_radius(s->hkf.omega, z)};
}

void supcrtne_hkf_add(linear_sum *sum, const species *s, double coefficient, mineral_variant variant)
{
    const species_hkf *k = &s->hkf;
    sum->has_solutes = true;
    sum->to_cm3 = cm3_per_joule_per_bar(variant);
    linear_add_reference(sum, s, coefficient);
    linear_add(sum, &sum->work, coefficient * k->a1);
    linear_add(sum, &sum->cp.a, coefficient * k->c1);
    linear_add(sum, &sum->hkf.a1, coefficient * k->a1);
    linear_add(sum, &sum->hkf.a2, coefficient * k->a2);
    linear_add(sum, &sum->hkf.a3, coefficient * k->a3);
    linear_add(sum, &sum->hkf.a4, coefficient * k->a4);
    linear_add(sum, &sum->hkf.c2, coefficient * k->c2);
    linear_add(sum, &sum->hkf.omega, coefficient * k->omega);
    if (!hkf_omega_changes(s, variant))
        return;
    ion_term ion = supcrtne_hkf_ion(s, coefficient, variant);
    sum->has_ions = true;
    sum->size += fabs(ion.weight) + fabs(ion.inverse_radius);
    linear_add(sum, &sum->hkf.z, coefficient * hkf_charge(s, variant));
}

void supcrtne_hkf_thermo(const species *s, const thermo_model *model, const state_set *set,
                         const thermo_arrays *out)
{
    const linear_output to = {*out, out->H, false};
    linear_sum sum = {0};
    supcrtne_hkf_add(&sum, s, 1, model->minerals);
    if (sum.has_ions)
        MODEL_KERNEL(supcrtne_linear_ion, model)(supcrtne_hkf_ion(s, 1, model->minerals), true, set, &to);
    MODEL_KERNEL(supcrtne_linear_values, model)(&sum, set, &to);
}

/* With q = r/r_r, the derivatives of omega, omega_g and omega_gg are q^2, -2 r q^2 and 6 r^2 q^2. */
void supcrtne_hkf_omega_gradient(const species *s, const thermo_model *model, const state_set *set,
                                 const thermo_arrays *out)
{
    const solvent_arrays w = set->solvent;
    const thermo_arrays to = *out;
    const double *T = set->T;
    double z = hkf_charge(s, model->minerals), to_cm3 = cm3_per_joule_per_bar(model->minerals);
    double inverse_r_r = z != 0 ? inverse_radius(s->hkf.omega, z) : 0;
    size_t n = set->n;
#pragma omp simd
    for (size_t i = 0; i < n; i++) {
        double q = 1 / (1 + w.g[i] * inverse_r_r), r = inverse_r_r * q, Z1 = w.Z[i] + 1;
        double omega = q * q, omega_g = -2 * r * omega, omega_gg = 6 * r * r * omega;
        double omega_TT = omega_gg * w.g_T[i] * w.g_T[i] + omega_g * w.g_TT[i];
        to.G[i] = w.omega_G[i] - (omega - 1) * Z1;
        to.Cp[i] = T[i] * (omega * w.X[i] + 2 * w.Y[i] * omega_g * w.g_T[i] + Z1 * omega_TT);
        to.V[i] = -to_cm3 * (omega * w.Q[i] + Z1 * omega_g * w.g_P[i]);
    }
}
