/* The revised HKF equations. With N = a3 (P - Pr) + a4 ln[(Psi + P)/(Psi + Pr)] (Tanger & Helgeson 1988),
 *
 *     G = Gr - Sr (T - Tr) - c1 [T ln(T/Tr) - T + Tr] + c2 [D (T - Theta)/Theta + T L/Theta^2]
 *         + a1 (P - Pr) + a2 ln[(Psi + P)/(Psi + Pr)] + N/(T - Theta)
 *         - omega (Z + 1) + omega_r (Z_r + 1) + omega_r Y_r (T - Tr),
 *
 * where D = 1/(T - Theta) - 1/(Tr - Theta) and L = ln[Tr (T - Theta)/(T (Tr - Theta))]. S, V and Cp are its
 * derivatives. An ion's omega follows the solvent function g of Shock et al. (1992), whose equations are
 * numbered here as CHNOSZ cites them. */
#include "reaction/thermo/hkf.h"

#include <float.h>
#include <math.h>

#define THETA HKF_THETA
#define PSI HKF_PSI
#define ETA HKF_ETA
#define R_H 3.082 /* Angstrom: the effective radius of H+ */

/* The solvent function in Angstrom, and its derivatives. */
typedef struct solvent_function {
    double g, T, TT, P;
} solvent_function;

/* g = A (1 - rho)^B: Shock et al. (1992), eqs. 24 to 26 and Table 3. u is 1 - rho. */
static solvent_function g_of_density(double t, double rho, double alpha, double alpha_T, double beta)
{
    const double a[] = {-2.037662, 5.747e-3, -6.557892e-6};
    const double b[] = {6.107361, -1.074377e-2, 1.268348e-5};
    double A = a[0] + t * (a[1] + t * a[2]), A_T = a[1] + 2 * a[2] * t;
    double B = b[0] + t * (b[1] + t * b[2]), B_T = b[1] + 2 * b[2] * t;
    double ln_u = log(1 - rho), power = exp(B * ln_u), ratio = rho / (1 - rho);
    double u_T = ratio * alpha, u_TT = ratio * (alpha_T - alpha * alpha); /* both over u */
    double h1 = B_T * ln_u + B * u_T;
    double h2 = 2 * b[2] * ln_u + 2 * B_T * u_T + B * (u_TT - u_T * u_T);
    return (solvent_function){.g = A * power,
                              .T = power * (A_T + A * h1),
                              .TT = power * (2 * a[2] + 2 * A_T * h1 + A * (h2 + h1 * h1)),
                              .P = -A * power * B * ratio * beta};
}

/* Their correction f: eqs. 32 and 33 and Table 4, for region II of Fig. 6, from 155 to 355 C below 1000 bar.
 * It does not vanish at 355 C, so an ion's G has a step there. */
static void subtract_correction(solvent_function *g, double t, double P)
{
    const double c[] = {36.66666, -1.504956e-10, 5.017997e-14};
    double x = (t - 155) / 300, y = 1000 - P;
    double x2 = x * x, x4 = x2 * x2;
    double low = pow(x, 2.8), high = c[0] * x4 * x4 * x4 * x2;
    double of_t = (low + high) * x2, of_P = (c[1] + c[2] * y) * y * y * y;
    g->g -= of_t * of_P;
    g->T -= (4.8 * low + 16 * high) * x / 300 * of_P;
    g->TT -= (4.8 * 3.8 * low + 16 * 15 * high) / (300 * 300) * of_P;
    g->P += of_t * (3 * c[1] + 4 * c[2] * y) * y * y;
}

void supcrtne_hkf_prepare_state(state_set *set, size_t i, const thermo_model *model, double alpha,
                                double alpha_T, double beta)
{
    double t = set->t[i], T = set->T[i], P = set->P[i], rho = set->rho[i];
    const solute_frame *frame = solute_frame_at(model, t, P);
    solvent_function g = {0};
    if (rho < 1 && t <= frame->g_t_max && P <= frame->g_P_max) {
        g = g_of_density(t, rho, alpha, alpha_T, beta);
        if (t >= 155 && t <= 355 && P <= 1000)
            subtract_correction(&g, t, P);
    }
    const solvent_arrays *to = &set->solvent;
    to->omega_G[i] = frame->Z_r - to->Z[i] + frame->Y_r * (T - REFERENCE_T);
    to->omega_S[i] = to->Y[i] - frame->Y_r;
    to->g[i] = g.g;
    to->g_T[i] = g.T;
    to->g_TT[i] = g.TT;
    to->g_P[i] = g.P;
    to->inverse_r_H[i] = 1 / (R_H + g.g);
    to->inverse_theta[i] = 1 / (T - THETA);
    to->inverse_psi[i] = 1 / (PSI + P);
    to->ln_psi[i] = log((PSI + P) / (PSI + REFERENCE_P));

    double D = to->inverse_theta[i] - 1 / (REFERENCE_T - THETA);
    double L = log(REFERENCE_T * (T - THETA) / (T * (REFERENCE_T - THETA)));
    to->c2_G[i] = (D * (T - THETA) + T * L / THETA) / THETA;
    to->c2_S[i] = -(D + L / THETA) / THETA;
}

double supcrtne_hkf_charge(const species *s, const thermo_model *model)
{
    return model->minerals == MINERALS_ORIGINAL ? s->hkf.z : s->hkf.z_mended;
}

/* Everything but the change of omega with T and P. to_cm3 turns J/bar into cm3. */
static void with_constant_omega(const species *s, const state_set *set, const thermo_arrays *out,
                                double to_cm3)
{
    const species_hkf k = s->hkf;
    const solvent_arrays w = set->solvent;
    const thermo_arrays to = *out;
    const double *T = set->T, *P = set->P, *ln_T = set->ln_T;
    double G_r = s->G, S_r = s->S;
    size_t n = set->n;
#pragma omp simd
    for (size_t i = 0; i < n; i++) {
        double dT = T[i] - REFERENCE_T, dP = P[i] - REFERENCE_P, theta = w.inverse_theta[i];
        double N = (k.a3 * dP + k.a4 * w.ln_psi[i]) * theta;
        to.G[i] = G_r - S_r * dT - k.c1 * (T[i] * ln_T[i] - dT) + k.c2 * w.c2_G[i] + k.a1 * dP +
                  k.a2 * w.ln_psi[i] + N + k.omega * w.omega_G[i];
        to.S[i] = S_r + k.c1 * ln_T[i] + k.c2 * w.c2_S[i] + N * theta + k.omega * w.omega_S[i];
        to.Cp[i] = k.c1 + (k.c2 - 2 * T[i] * N) * theta * theta + k.omega * T[i] * w.X[i];
        to.V[i] = to_cm3 * (k.a1 + k.a2 * w.inverse_psi[i] + (k.a3 + k.a4 * w.inverse_psi[i]) * theta -
                            k.omega * w.Q[i]);
    }
}

/* |z| over an ion's radius at 25 C and 1 bar. */
static double inverse_radius(double omega_r, double z)
{
    return (omega_r / ETA + z / R_H) / fabs(z);
}

/* omega = eta [z^2/(r + |z| g) - z/(r_H + g)], arranged to take one division. */
double supcrtne_hkf_omega(const species *s, const thermo_model *model, const state_set *set, size_t i)
{
    double z = supcrtne_hkf_charge(s, model);
    if (z == 0 || s->special == SPECIAL_PROTON)
        return s->hkf.omega;
    double A = s->hkf.omega * (1 / ETA) + z * (1 / R_H);
    return ETA * (A * fabs(z) / (fabs(z) + A * set->solvent.g[i]) - z * set->solvent.inverse_r_H[i]);
}

double supcrtne_hkf_omega_slope_bound(const species *s, const thermo_model *model)
{
    double z = supcrtne_hkf_charge(s, model);
    if (z == 0 || s->special == SPECIAL_PROTON)
        return 0;
    double inverse_r_r = fabs(inverse_radius(s->hkf.omega, z));
    double r = inverse_r_r / fmax(1 - HKF_SMALL_G * inverse_r_r, DBL_EPSILON), h = 1 / (R_H - HKF_SMALL_G);
    return ETA * fabs(z) * (r * r + h * h);
}

/* What omega - omega_r adds, with the radius r + |z| g. Here r and h are inverse radii, r times |z|. */
static void add_change_of_omega(double omega_r, double z, const state_set *set, const thermo_arrays *out,
                                double to_cm3)
{
    const solvent_arrays w = set->solvent;
    const thermo_arrays to = *out;
    const double *T = set->T;
    double inverse_r_r = inverse_radius(omega_r, z);
    double size = fabs(z);
    size_t n = set->n;
#pragma omp simd
    for (size_t i = 0; i < n; i++) {
        double r = inverse_r_r / (1 + w.g[i] * inverse_r_r), h = w.inverse_r_H[i];
        double change = ETA * (size * (r - inverse_r_r) - z * (h - 1 / R_H));
        double omega_g = -ETA * (size * r * r - z * h * h);
        double omega_gg = 2 * ETA * (size * r * r * r - z * h * h * h);
        double omega_T = omega_g * w.g_T[i], Z1 = w.Z[i] + 1;
        double omega_TT = omega_gg * w.g_T[i] * w.g_T[i] + omega_g * w.g_TT[i];
        to.G[i] -= change * Z1;
        to.S[i] += change * w.Y[i] + Z1 * omega_T;
        to.Cp[i] += T[i] * (change * w.X[i] + 2 * w.Y[i] * omega_T + Z1 * omega_TT);
        to.V[i] -= to_cm3 * (change * w.Q[i] + Z1 * omega_g * w.g_P[i]);
    }
}

/* SUPCRT92 has 41.84004 cm3 bar in a calorie. */
static double cm3_per_joule_per_bar(const thermo_model *model)
{
    return model->minerals == MINERALS_ORIGINAL ? 41.84004 / JOULES_PER_CALORIE : 10;
}

void supcrtne_hkf_thermo(const species *s, const thermo_model *model, const state_set *set,
                         const thermo_arrays *out)
{
    double to_cm3 = cm3_per_joule_per_bar(model);
    double z = supcrtne_hkf_charge(s, model);
    with_constant_omega(s, set, out, to_cm3);
    if (z != 0 && s->special != SPECIAL_PROTON)
        add_change_of_omega(s->hkf.omega, z, set, out, to_cm3);
}

/* With q = r/r_r, the derivatives of omega, omega_g and omega_gg are q^2, -2 r q^2 and 6 r^2 q^2. */
void supcrtne_hkf_omega_gradient(const species *s, const thermo_model *model, const state_set *set,
                                 const thermo_arrays *out)
{
    const solvent_arrays w = set->solvent;
    const thermo_arrays to = *out;
    const double *T = set->T;
    double z = supcrtne_hkf_charge(s, model), to_cm3 = cm3_per_joule_per_bar(model);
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
