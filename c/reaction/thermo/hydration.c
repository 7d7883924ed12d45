/* The solutes of Akinfiev & Diamond (2003). With rho in g/cm3,
 *
 *     G = G_gas + (1 - xi) (G_w - G_ig) + RT F,
 *     F = -ln(1000/M) + xi ln(10 RT rho/M) + rho B,        B = a + b sqrt(1000/T),
 *
 * where w is water at T and P, and ig is water as an ideal gas at T and 1 bar. S, V and Cp are its
 * derivatives. */
#include "reaction/thermo/hydration.h"

#define R 8.314463 /* J/(mol K) */
#define M 18.0153  /* g/mol */

/* bar. Water is taken as ideal here, and compressed from here to 1 bar with the R above. Since water's own
 * gas constant on SUPCRT's scale is greater by 1e-4, each decade moves S by 2e-4 J/K; this one gives the
 * reference values. */
#define IDEAL_P 1e-9

enum {
    BLOCK = 128
};

/* What the equations need of water beyond what a set holds, for a block of n states. */
typedef struct water_block {
    double storage[7 * BLOCK];
    const double *alpha, *alpha_T, *kappa; /* 1/K, 1/K^2, 1/MPa */
    const double *G, *S, *Cp, *P;          /* near IDEAL_P: kJ/mol, J/(mol K), kJ/(kg K), MPa */
} water_block;

static void fill_block(water_block *w, const thermo_model *model, const double *T, const double *rho,
                       size_t n)
{
    static const int dense[] = {H2O95_ALPHA, H2O95_DALPHA_DT, H2O95_KAPPA};
    static const int ideal[] = {H2O95_G_APP, H2O95_S_APP, H2O95_CP, H2O95_P};
    double density[BLOCK] = {0}, *out = w->storage;
    for (size_t i = 0; i < n; i++)
        density[i] = 1000 * rho[i];

    /* The densities that were found may lie on the edge of the dome, or within it. */
    h2o95_options options = model->water;
    options.phase = H2O95_PHASE_ANY;
    options.threads = 1;
    h2o95_batch_trho(&options, n, T, density, 3, dense, out, NULL);

    /* A model for high pressure does not reach the ideal gas, and shares its scale with the ambient one. */
    for (size_t i = 0; i < n; i++)
        density[i] = 100 * IDEAL_P * M / (R * T[i]);
    options = model->ambient;
    options.phase = H2O95_PHASE_ANY;
    options.threads = 1;
    h2o95_batch_trho(&options, n, T, density, 4, ideal, out + 3 * n, NULL);
    const double **const columns[] = {&w->alpha, &w->alpha_T, &w->kappa, &w->G, &w->S, &w->Cp, &w->P};
    for (size_t k = 0; k < sizeof columns / sizeof *columns; k++)
        *columns[k] = out + k * n;
}

static void add_block(const species *s, const thermo_model *model, const state_set *set, size_t start,
                      size_t n, const thermo_arrays *out)
{
    water_block w;
    fill_block(&w, model, set->T + start, set->rho + start, n);
    double a = s->hydration.a, b = s->hydration.b, xi = s->hydration.xi, mass = model->info.scale_molar_mass;
    double TS_elements = REFERENCE_T * supcrtne_composition_entropy(&s->composition);
    for (size_t k = 0, i = start; k < n; k++, i++) {
        double T = set->T[i], x = set->inverse_T[i], rho = set->rho[i], alpha = w.alpha[k];

        double compression = R * log(REFERENCE_P / (10 * w.P[k]));
        double G_ig = 1000 * w.G[k] + T * compression, S_ig = w.S[k] - compression;

        double B_hot = b * sqrt(1000 * x), B = a + B_hot, B_T = -B_hot * x / 2, B_TT = 0.75 * B_hot * x * x;
        double F = -log(1000 / M) + xi * log(10 * R / M * T * rho) + rho * B;
        double F_T = xi * (x - alpha) + rho * (B_T - alpha * B);
        double F_TT = -xi * (x * x + w.alpha_T[k]) +
                      rho * (B_TT - 2 * alpha * B_T + (alpha * alpha - w.alpha_T[k]) * B);
        out->G[i] += (1 - xi) * (set->water.G[i] - G_ig) + R * T * F;
        out->S[i] += (1 - xi) * (set->water.S[i] - S_ig) - R * (F + T * F_T);
        out->Cp[i] += (1 - xi) * (set->water.Cp[i] - mass * w.Cp[k]) - R * T * (2 * F_T + T * F_TT);
        out->V[i] = (1 - xi) * set->water.V[i] + R * T * w.kappa[k] * (xi + rho * B);
        out->H[i] = isnan(TS_elements) ? 0 : out->G[i] + T * out->S[i] - TS_elements;
    }
}

void supcrtne_hydration_add(const species *s, const thermo_model *model, const state_set *set,
                            const thermo_arrays *out)
{
    for (size_t start = 0; start < set->n; start += BLOCK)
        add_block(s, model, set, start, set->n - start < BLOCK ? set->n - start : BLOCK, out);
}
