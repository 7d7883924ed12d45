/* Identities that every model must satisfy, over seeded sweeps of its range. */
#include "unit/beyond.h"
#include "water/api/request.h"
#include "water/solve/relations.h"

static const h2o95_options models[] = {
    {.eos = H2O95_EOS_MAO2011},
    {.eos = H2O95_EOS_MAO2011, .variants = H2O95_VARIANT_UNANCHORED},
    {.eos = H2O95_EOS_ZD2005, .dielectric = H2O95_DIELECTRIC_DEW},
    {.eos = H2O95_EOS_PS1994},
    {.eos = H2O95_EOS_SW1989},
    {.eos = H2O95_EOS_GP1997},
    {.eos = H2O95_EOS_GP1997, .fluid = H2O95_FLUID_CO2},
    {.eos = H2O95_EOS_GP1997, .fluid = H2O95_FLUID_CH4},
    {.eos = H2O95_EOS_GP1997, .fluid = H2O95_FLUID_AR},
};

enum {
    FIRST_GENERAL = 3 /* from here on the models have their own saturation curves */
};

static h2o95_model_info facts_of(const h2o95_options *options)
{
    h2o95_model_info info = {0};
    CHECK(h2o95_model(options, &info) == H2O95_OK);
    return info;
}

/* A fluid state of the valid range. Of mao2011 it takes the nine-term part, clear of the seam. */
static h2o95_state random_state(const h2o95_options *options, uint64_t *seed)
{
    h2o95_model_info info = facts_of(options);
    double least_P = options->eos == H2O95_EOS_MAO2011 ? 1100 : fmax(1.001 * info.P_valid_min, 1e-3);
    for (;;) {
        double T = random_logarithmic(seed, 1.001 * info.T_valid_min, 0.999 * info.T_valid_max), T_melt;
        double P = random_logarithmic(seed, least_P, 0.999 * info.P_valid_max);
        if (h2o95_melting_temperature(P, &T_melt, NULL) != H2O95_OK)
            T_melt = 730;
        test_context("eos %d, fluid %d, %.17g K, %.17g MPa", options->eos, options->fluid, T, P);
        if (options->fluid != H2O95_FLUID_H2O || T > T_melt)
            return state_at(*options, T, P);
    }
}

/* The scaled derivatives of the whole potential, less ln(rho). */
static double entry(const state_equation *eq, double T, double rho, int j, int k)
{
    potential phi;
    eq->evaluate(T, rho, &phi);
    return phi.A[j][k] + (j == 0 ? phi.ideal[k] : 0) - (j + k == 0 ? log(rho) : 0);
}

/* d/d ln(rho), or d/d ln(tau), by the five-point rule. */
static double difference(const state_equation *eq, double T, double rho, int j, int k, bool in_tau)
{
    static const double step = 1e-4, offsets[] = {-2, -1, 1, 2}, weights[] = {1, -8, 8, -1};
    double sum = 0;
    for (size_t i = 0; i < COUNT(offsets); i++) {
        double factor = exp(step * offsets[i]);
        sum += weights[i] * entry(eq, in_tau ? T / factor : T, in_tau ? rho : rho * factor, j, k);
    }
    return sum / (12 * step);
}

/* Rounding leaves the differences good to about 1e-9, and 1e-8 where sw1989's terms cancel. */
TEST(beyond_identities, derivatives_match_differences)
{
    uint64_t seed = 1;
    for (size_t n = 0; n < 30 * COUNT(models); n++) {
        const h2o95_options *options = &models[n % COUNT(models)];
        h2o95_state state = random_state(options, &seed);
        double T = state.value[H2O95_T], rho = state.value[H2O95_RHO];
        REQUIRE(isfinite(rho));
        const state_equation *eq =
            h2o95_model_row(options->eos)->equation_at(options, T, state.value[H2O95_P]);
        for (int j = 0; j < 3; j++)
            for (int k = 0; j + k < 3; k++) {
                double own = entry(eq, T, rho, j, k);
                double in_rho = entry(eq, T, rho, j + 1, k) + j * own,
                       in_tau = entry(eq, T, rho, j, k + 1) + k * own;
                CHECK_NEAR(difference(eq, T, rho, j, k, false), in_rho, 1e-7 * (1 + fabs(in_rho)));
                CHECK_NEAR(difference(eq, T, rho, j, k, true), in_tau, 1e-7 * (1 + fabs(in_tau)));
            }
    }
}

/* Central differences with a step of 1e-5 are good to about 1e-7 of the quantity's own scale. */
TEST(beyond_identities, dew_dielectric_matches_differences)
{
    static const int of_T[][2] = {
        {H2O95_BORN_Z, H2O95_BORN_Y}, {H2O95_BORN_Y, H2O95_BORN_X}, {H2O95_BORN_Q, H2O95_BORN_U}};
    static const int of_P[][2] = {
        {H2O95_BORN_Z, H2O95_BORN_Q}, {H2O95_BORN_Q, H2O95_BORN_N}, {H2O95_BORN_Y, H2O95_BORN_U}};
    uint64_t seed = 2;
    for (int n = 0; n < 60; n++) {
        double T = random_uniform(&seed, 380, 1470), P = random_logarithmic(&seed, 150, 5900);
        double dT = n % 2 ? 1e-5 * T : 0, dP = n % 2 ? 0 : 1e-5 * P;
        h2o95_state here = state_at(models[2], T, P), up = state_at(models[2], T + dT, P + dP),
                    down = state_at(models[2], T - dT, P - dP);
        for (size_t k = 0; k < COUNT(of_T); k++) {
            const int *ids = n % 2 ? of_T[k] : of_P[k];
            double change = 2 * (dT + dP) * here.value[ids[1]];
            CHECK_NEAR(up.value[ids[0]] - down.value[ids[0]], change,
                       1e-6 * (fabs(change) + 1e-5 * fabs(here.value[ids[0]])));
        }
    }
}

/* The pressure comes back to what a density good to 1e-11 allows. */
TEST(beyond_identities, sweep_and_round_trip)
{
    uint64_t seed = 3;
    for (size_t n = 0; n < 200 * COUNT(models); n++) {
        const h2o95_options *options = &models[n % COUNT(models)];
        h2o95_state state = random_state(options, &seed), back;
        CHECK(!(state.flags & (H2O95_FLAG_EXTRAPOLATED | H2O95_FLAG_METASTABLE | H2O95_FLAG_UNSTABLE)));
        CHECK(state.value[H2O95_KAPPA] > 0 && isfinite(state.value[H2O95_CP]));
        REQUIRE(h2o95_caldlt(options, state.value[H2O95_T], state.value[H2O95_RHO], &back) == H2O95_OK);
        CHECK_NEAR(back.value[H2O95_P], state.value[H2O95_P], 1e-11 / state.value[H2O95_KAPPA]);
        CHECK(back.phase == state.phase && back.flags == state.flags);
    }
}

/* The constants have thirteen digits. */
TEST(beyond_identities, critical_points_are_the_equations_own)
{
    for (const h2o95_options *options = models + FIRST_GENERAL; options < models + COUNT(models); options++) {
        h2o95_model_info info = facts_of(options);
        potential phi;
        h2o95_model_row(options->eos)
            ->equation_at(options, 0, 0)
            ->evaluate(info.T_critical, info.rho_critical, &phi);
        CHECK_NEAR(potential_stiffness(&phi), 0, 1e-11);
        CHECK_NEAR(stiffness_slope(&phi), 0, 1e-10);
        CHECK_RELATIVE(potential_pressure(&phi), info.P_critical, 1e-11);
        h2o95_state liquid;
        REQUIRE(h2o95_calsct(options, info.T_critical, &liquid, NULL) == H2O95_OK);
        CHECK((liquid.flags & H2O95_FLAG_CRITICAL) && isinf(liquid.value[H2O95_CP]));
        /* These are smooth there, and the density moves by 0.2 % in the last 1e-7 of Tc. */
        h2o95_state near;
        REQUIRE(h2o95_calsct(options, info.T_critical * (1 - 1e-7), &near, NULL) == H2O95_OK);
        CHECK_RELATIVE(liquid.value[H2O95_CV], near.value[H2O95_CV], 5e-3);
        CHECK_RELATIVE(liquid.value[H2O95_SOUND], near.value[H2O95_SOUND], 5e-3);
    }
}

static void check_sides_of_saturation(h2o95_options options, double T, double P, double middle)
{
    h2o95_state state;
    CHECK(state_at(options, T, P).phase == H2O95_PHASE_LIQUID);
    CHECK(state_at(options, T, P * (1 - 1e-8)).phase == H2O95_PHASE_VAPOUR);
    CHECK(h2o95_caldlt(&options, T, middle, &state) == H2O95_TWO_PHASE);
    options.phase = H2O95_PHASE_LIQUID;
    CHECK(state_at(options, T, P * (1 - 1e-8)).flags & H2O95_FLAG_METASTABLE);
    options.phase = H2O95_PHASE_VAPOUR;
    CHECK(!(state_at(options, T, P).flags & H2O95_FLAG_METASTABLE));
    CHECK(status_at(options, T, 30) == H2O95_NO_SUCH_PHASE);
}

/* g is about 1000 kJ/kg, so 1e-8 is rounding. */
TEST(beyond_identities, saturated_phases_are_in_equilibrium)
{
    uint64_t seed = 4;
    for (size_t n = 0; n < 120; n++) {
        const h2o95_options *options = &models[FIRST_GENERAL + n % (COUNT(models) - FIRST_GENERAL)];
        h2o95_model_info info = facts_of(options);
        double gap =
            n < 40 ? random_logarithmic(&seed, 1e-9, 1e-2)
                   : random_uniform(&seed, 1e-2,
                                    0.999 - fmax(info.T_valid_min, 0.43 * info.T_critical) / info.T_critical);
        double T = info.T_critical * (1 - gap);
        test_context("eos %d, fluid %d, %.17g K", options->eos, options->fluid, T);
        h2o95_state liquid, vapour, back;
        REQUIRE(h2o95_calsct(options, T, &liquid, &vapour) == H2O95_OK);
        double P = liquid.value[H2O95_P];
        CHECK(liquid.value[H2O95_RHO] > vapour.value[H2O95_RHO] && liquid.value[H2O95_KAPPA] > 0);
        CHECK_NEAR(liquid.value[H2O95_GIBBS], vapour.value[H2O95_GIBBS], 1e-8);
        REQUIRE(h2o95_calscp(options, P, &back, NULL) == H2O95_OK);
        CHECK_RELATIVE(back.value[H2O95_T], T, 1e-11);
        if (gap < 1e-4)
            continue;
        CHECK(h2o95_caldlt(options, T, liquid.value[H2O95_RHO], &back) == H2O95_OK);
        CHECK(h2o95_caldlt(options, T, vapour.value[H2O95_RHO], &back) == H2O95_OK);
        check_sides_of_saturation(*options, T, P, (liquid.value[H2O95_RHO] + vapour.value[H2O95_RHO]) / 2);
    }
}

/* A probe is the same formula with its other derivatives dropped, so at most the rounding differs. */
TEST(beyond_identities, probes_agree_with_potentials)
{
    uint64_t seed = 11;
    for (size_t n = 0; n < 50 * COUNT(models); n++) {
        const h2o95_options *options = &models[n % COUNT(models)];
        h2o95_state state = random_state(options, &seed);
        double T = state.value[H2O95_T], rho = state.value[H2O95_RHO];
        const state_equation *eq =
            h2o95_model_row(options->eos)->equation_at(options, T, state.value[H2O95_P]);
        potential whole, probed;
        REQUIRE(eq->probe);
        eq->evaluate(T, rho, &whole);
        eq->probe(T, rho, &probed);
        CHECK(probed.R == whole.R && probed.T == T && probed.rho == rho);
        for (int j = 1; j < 4; j++)
            CHECK_NEAR(probed.A[j][0], whole.A[j][0], 1e-11 * (1 + fabs(whole.A[j][0])));
    }
}

/* The solver for dense water takes all densities as its bracket. That is right if, from where an isotherm
 * first passes the least pressure of the range, it rises until it has left the range for good. */
TEST(beyond_identities, dense_isotherms_pass_each_pressure_once)
{
    static const struct {
        int eos;
        double least_P;
    } dense[] = {{H2O95_EOS_ZD2005, 100}, {H2O95_EOS_MAO2011, 1000}};
    for (size_t n = 0; n < COUNT(dense); n++) {
        const h2o95_options options = {.eos = dense[n].eos};
        const h2o95_model_info info = facts_of(&options);
        const state_equation *eq = h2o95_model_row(options.eos)->equation_at(&options, 1000, 2000);
        for (int i = 0; i <= 200; i++) {
            double T = (eq->T_coldest - 1) * pow(info.T_max / (eq->T_coldest - 1), i / 200.0), before = 0;
            bool once = true;
            for (int j = 1; j <= 1000; j++) {
                potential phi;
                eq->probe(T, j * eq->rho_max / 1000, &phi);
                double P = potential_pressure(&phi);
                once &= before < dense[n].least_P || P > fmin(before, info.P_max);
                before = P;
            }
            test_context("eos %d, %.17g K", options.eos, T);
            CHECK(once && before > info.P_max);
        }
    }
}

/* gp1997 finds its liquid-like fraction by an iteration. Unless that has converged, the Helmholtz energy is
 * not stationary, and its slope is not the pressure. Rounding leaves the differences good to about 1e-9. */
TEST(beyond_identities, gp1997_relaxes_at_every_density)
{
    uint64_t seed = 12;
    for (int n = 0; n < 4000; n++) {
        const h2o95_options options = {.eos = H2O95_EOS_GP1997, .fluid = n % 4};
        const state_equation *eq = h2o95_model_row(options.eos)->equation_at(&options, 0, 0);
        double T = random_logarithmic(&seed, eq->T_coldest, eq->facts->limits.T_max);
        double rho = random_logarithmic(&seed, n % 8 < 4 ? 10 : LEAST_DENSITY, eq->rho_max);
        test_context("fluid %d, %.17g K, %.17g kg/m3", options.fluid, T, rho);
        double slope = entry(eq, T, rho, 1, 0);
        CHECK_NEAR(difference(eq, T, rho, 0, 0, false), slope, 1e-7 * (1 + fabs(slope)));
    }
}
