/* Each derivative against differences of its parent, over seeded states. Check values alone would miss a term
 * that is put together wrongly where no table looks. */
#include "h2o95.h"
#include "support/test.h"

#include <math.h>

/* The five-point difference, given f at -2h, -h, h and 2h. Its error is of order h^4. */
static double slope(const double f[4], double h)
{
    return (8 * (f[2] - f[1]) - (f[3] - f[0])) / (12 * h);
}

static const double offsets[4] = {-2, -1, 1, 2};

/* z d/dz of a scaled derivative of order n is n times itself plus the next order. With steps of 1e-5,
 * rounding leaves 1e-11 of the largest term, and the terms reach 1e4 times the sum in the cold liquid. */
static void check_potential(double delta, double tau)
{
    const double h = 1e-5;
    h2o95_helmholtz at, by_delta[4], by_tau[4];
    test_context("delta %.10g, tau %.10g", delta, tau);
    REQUIRE(h2o95_evai95(delta, tau, &at) == H2O95_OK);
    for (int i = 0; i < 4; i++) {
        REQUIRE(h2o95_evai95(delta * (1 + offsets[i] * h), tau, &by_delta[i]) == H2O95_OK);
        REQUIRE(h2o95_evai95(delta, tau * (1 + offsets[i] * h), &by_tau[i]) == H2O95_OK);
    }
    for (int j = 0; j < 3; j++)
        for (int k = 0; j + k < 3; k++) {
            double in_delta[4], in_tau[4];
            for (int i = 0; i < 4; i++) {
                in_delta[i] = by_delta[i].residual[j][k] + by_delta[i].ideal[j][k];
                in_tau[i] = by_tau[i].residual[j][k] + by_tau[i].ideal[j][k];
            }
            double f = at.residual[j][k] + at.ideal[j][k];
            double next_delta = j * f + at.residual[j + 1][k] + at.ideal[j + 1][k];
            double next_tau = k * f + at.residual[j][k + 1] + at.ideal[j][k + 1];
            CHECK_NEAR(slope(in_delta, h), next_delta, 1e-6 * (1 + fabs(next_delta)));
            CHECK_NEAR(slope(in_tau, h), next_tau, 1e-6 * (1 + fabs(next_tau)));
        }
}

TEST(water_identities, potential_to_third_order)
{
    uint64_t seed = 1;
    for (int i = 0; i < 1000; i++) {
        check_potential(random_uniform(&seed, 0.01, 3.8), random_uniform(&seed, 0.4, 1.3));
        check_potential(random_uniform(&seed, 3, 3.8), random_uniform(&seed, 1.3, 2.4));
        /* Where terms 55 and 56 rule, but off the cusp at delta = 1 and the singular line below Tc. */
        double x = random_uniform(&seed, 0.01, 0.5);
        check_potential(i % 2 ? 1 + x : 1 - x, random_uniform(&seed, 0.95, 0.998));
    }
}

/* child = factor d(parent)/dT or /dP. */
typedef struct {
    int parent, child, by;
    double factor;
} relation;

/* The step is a ten-thousandth of the scale on which density changes. Rounding then leaves about 1e-9 of the
 * parent over that scale, which is the floor; the rest is held to 1e-6. */
static void check_relation(const h2o95_options *options, const h2o95_state *at, relation r)
{
    const double *v = at->value, T = v[H2O95_T], P = v[H2O95_P];
    double scale =
        r.by == H2O95_T ? fmin(T / 3, 0.1 / fabs(v[H2O95_ALPHA])) : fmin(100, 0.1 / v[H2O95_KAPPA]);
    double h = 1e-4 * scale, f[4];
    for (int i = 0; i < 4; i++) {
        h2o95_state moved;
        double dT = r.by == H2O95_T ? offsets[i] * h : 0, dP = r.by == H2O95_P ? offsets[i] * h : 0;
        REQUIRE(h2o95_calpre(options, T + dT, P + dP, &moved) == H2O95_OK);
        f[i] = r.factor * moved.value[r.parent];
    }
    test_context("%s from %s at %.10g K, %.10g MPa, dielectric %d", h2o95_property_name(r.child),
                 h2o95_property_name(r.parent), T, P, options->dielectric);
    CHECK_NEAR(slope(f, h), v[r.child], 1e-6 * (fabs(v[r.child]) + fabs(f[0]) / scale));
}

static void check_relations(const h2o95_options *options, const h2o95_state *at)
{
    const double *v = at->value, T = v[H2O95_T], rho = v[H2O95_RHO], RT = 8.3145112119486 * T;
    const relation relations[] = {
        {H2O95_GIBBS, H2O95_ENTROPY, H2O95_T, -1},
        {H2O95_G_APP, H2O95_S_APP, H2O95_T, -1e3},
        {H2O95_GIBBS, H2O95_VOLUME, H2O95_P, 18.015268},
        {H2O95_ENTHALPY, H2O95_CP, H2O95_T, 1},
        {H2O95_ENTHALPY, H2O95_DELTA_T, H2O95_P, 1},
        {H2O95_ENTROPY, H2O95_BETA_S, H2O95_P, -T / v[H2O95_CP]},
        {H2O95_FUGACITY, H2O95_VOLUME, H2O95_P, 8.314371357587 * T / v[H2O95_FUGACITY]},
        {H2O95_RHO, H2O95_ALPHA, H2O95_T, -1 / rho},
        {H2O95_RHO, H2O95_KAPPA, H2O95_P, 1 / rho},
        {H2O95_ALPHA, H2O95_DALPHA_DT, H2O95_T, 1},
        {H2O95_EPS, H2O95_DEPS_DT, H2O95_T, 1},
        {H2O95_EPS, H2O95_DEPS_DP, H2O95_P, 1},
        {H2O95_DEPS_DT, H2O95_D2EPS_DT2, H2O95_T, 1},
        {H2O95_DEPS_DT, H2O95_D2EPS_DTDP, H2O95_P, 1},
        {H2O95_DEPS_DP, H2O95_D2EPS_DP2, H2O95_P, 1},
        {H2O95_BORN_Z, H2O95_BORN_Y, H2O95_T, 1},
        {H2O95_BORN_Z, H2O95_BORN_Q, H2O95_P, 1},
        {H2O95_BORN_Y, H2O95_BORN_X, H2O95_T, 1},
        {H2O95_BORN_Q, H2O95_BORN_U, H2O95_T, 1},
        {H2O95_BORN_Q, H2O95_BORN_N, H2O95_P, 1},
        {H2O95_DH_APHI, H2O95_DH_AV, H2O95_P, -4 * RT},
        {H2O95_DH_APHI, H2O95_DH_AH, H2O95_T, 4 * RT * T},
        {H2O95_DH_AH, H2O95_DH_AC, H2O95_T, 1},
        {H2O95_DH_AV, H2O95_DH_AK, H2O95_P, 1},
        {H2O95_DH_BGAMMA, H2O95_DH_BV, H2O95_P, 2 * M_LN10 * RT},
        {H2O95_DH_BGAMMA, H2O95_DH_BH, H2O95_T, 2 * M_LN10 * RT * T},
    };
    for (size_t i = 0; i < COUNT(relations); i++)
        check_relation(options, at, relations[i]);
}

TEST(water_identities, properties_are_derivatives_of_their_parents)
{
    uint64_t seed = 2;
    for (int i = 0; i < 600; i++) {
        h2o95_options options = {.dielectric = i % 2 ? H2O95_DIELECTRIC_JN91 : H2O95_DIELECTRIC_FERNANDEZ97};
        double T = random_uniform(&seed, 275, 1270), P = random_logarithmic(&seed, 0.1, 500);
        h2o95_state at;
        REQUIRE(h2o95_calpre(&options, T, P, &at) == H2O95_OK);
        options.phase = at.phase == H2O95_PHASE_SUPERCRITICAL ? H2O95_PHASE_STABLE : at.phase;
        check_relations(&options, &at);
        CHECK_RELATIVE(at.value[H2O95_FUGACITY], P * exp(at.value[H2O95_LN_FUGACITY_COEFF]), 1e-11);
    }
}
