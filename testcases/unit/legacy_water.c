/* IAPS-84, its critical-region equation, aw90 and the old transport equations, through the C library. */
#include "support/drop_in.h"
#include "support/sheet.h"
#include "support/test.h"
#include "water/eos/iaps84/iaps84_model.h"
#include "water/eos/iaps84/iaps84_states.h"
#include "water/eos/iaps84/lvs_states.h"

static h2o95_options legacy(bool with_lvs)
{
    h2o95_options options = water_named("legacy");
    options.variants = with_lvs ? 0 : H2O95_VARIANT_NO_LVS;
    return options;
}

static int tabulated_state(const sheet *table, size_t row, const h2o95_options *options, h2o95_state *state)
{
    const char *given = sheet_text(table, row, "given");
    double T = sheet_number(table, row, "T");
    if (strcmp(given, "P") == 0)
        return h2o95_calpre(options, T, sheet_number(table, row, "P"), state);
    if (strcmp(given, "rho") == 0)
        return h2o95_caldlt(options, T, sheet_number(table, row, "rho"), state);
    bool liquid = strcmp(given, "liquid") == 0;
    return h2o95_calsct(options, T, liquid ? state : NULL, liquid ? NULL : state);
}

/* The values have 12 digits, and terms 1-36 lose about four in the cold liquid. */
TEST(legacy_water, check_values)
{
    static const struct {
        const char *column;
        int id;
    } columns[] = {{"rho", H2O95_RHO},
                   {"P", H2O95_P},
                   {"a", H2O95_HELMHOLTZ},
                   {"s", H2O95_ENTROPY},
                   {"cv", H2O95_CV},
                   {"cp", H2O95_CP},
                   {"w", H2O95_SOUND},
                   {"alpha", H2O95_ALPHA},
                   {"kappa", H2O95_KAPPA},
                   {"dalpha_dT", H2O95_DALPHA_DT},
                   {"eps", H2O95_EPS},
                   {"Q", H2O95_BORN_Q},
                   {"Y", H2O95_BORN_Y},
                   {"X", H2O95_BORN_X},
                   {"viscosity", H2O95_VISCOSITY},
                   {"conductivity", H2O95_CONDUCTIVITY}};
    const double tolerance = 2e-9;
    sheet table = sheet_read(source_path("reference_tables/iaps84_states.csv"));
    CHECK(table.n_rows == 8);
    for (size_t row = 0; row < table.n_rows; row++) {
        h2o95_options options = legacy(sheet_number(&table, row, "lvs") == 1);
        h2o95_state state;
        REQUIRE(tabulated_state(&table, row, &options, &state) == H2O95_OK);
        for (size_t i = 0; i < COUNT(columns); i++) {
            test_context("row %zu, %s", row + 1, columns[i].column);
            CHECK_RELATIVE(state.value[columns[i].id], sheet_number(&table, row, columns[i].column),
                           tolerance);
        }
        options.dielectric = H2O95_DIELECTRIC_AW90;
        REQUIRE(tabulated_state(&table, row, &options, &state) == H2O95_OK);
        CHECK_RELATIVE(state.value[H2O95_EPS], sheet_number(&table, row, "eps_aw90"), tolerance);
        CHECK_RELATIVE(state.value[H2O95_BORN_X], sheet_number(&table, row, "X_aw90"), tolerance);
    }
}

/* From the same multiprecision evaluation. */
TEST(legacy_water, ends_of_the_saturation_curve)
{
    h2o95_options options = legacy(true), bare = legacy(false);
    h2o95_state liquid, vapour;
    REQUIRE(h2o95_calsct(&options, 273.16, &liquid, &vapour) == H2O95_OK);
    CHECK_RELATIVE(liquid.value[H2O95_P], 6.11731670698e-4, 1e-10);
    CHECK_PRINTED(liquid.value[H2O95_RHO], "999.77821103");
    CHECK_PRINTED(liquid.value[H2O95_ENERGY], "0.0000284");

    REQUIRE(h2o95_calsct(&bare, 647.067, &liquid, &vapour) == H2O95_OK);
    CHECK_PRINTED(liquid.value[H2O95_P], "22.038491");
    CHECK_PRINTED(liquid.value[H2O95_RHO], "312.54985");
    CHECK_PRINTED(vapour.value[H2O95_RHO], "282.23554");

    h2o95_state critical[4];
    REQUIRE(h2o95_calsct(&options, 647.067, &critical[0], NULL) == H2O95_OK);
    REQUIRE(h2o95_calscp(&options, 22.046, NULL, &critical[1]) == H2O95_OK);
    REQUIRE(h2o95_calpre(&options, 647.067, 22.046, &critical[2]) == H2O95_OK);
    REQUIRE(h2o95_caldlt(&options, 647.067, 322.778, &critical[3]) == H2O95_OK);
    for (size_t i = 0; i < COUNT(critical); i++) {
        CHECK((critical[i].flags & H2O95_FLAG_CRITICAL) && isinf(critical[i].value[H2O95_CP]));
        CHECK_PRINTED(critical[i].value[H2O95_RHO], "322.778000");
        CHECK_PRINTED(critical[i].value[H2O95_GIBBS], "-767.195718");
        CHECK_PRINTED(critical[i].value[H2O95_ENERGY], "2014.81936");
    }
    CHECK(h2o95_calsct(&options, 647.07, &liquid, &vapour) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_calsct(&options, 273.1, &liquid, &vapour) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_calscp(&options, 22.05, &liquid, &vapour) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_calscp(&options, 6e-4, &liquid, &vapour) == H2O95_OUT_OF_RANGE);
}

/* ---- Identities ---- */

static double total(const potential *phi, int j, int k)
{
    return phi->A[j][k] + (j == 0 ? phi->ideal[k] : 0);
}

/* Each scaled derivative is x d/dx of its parent, less the parent times its order. The differences are of
 * fourth order, and rounding in the cold liquid leaves about 1e-7 of them. */
static void check_potential(const h2o95_options *options, double T, double rho)
{
    const double h = 2e-5, shift[4] = {-2, -1, 1, 2}, weight[4] = {1, -8, 8, -1};
    solution centre, by_rho[4], by_tau[4];
    test_context("%.9g K, %.9g kg/m3", T, rho);
    REQUIRE(h2o95_iaps84_model.at_density(options, T, rho, &centre) == H2O95_OK);
    for (int i = 0; i < 4; i++) {
        REQUIRE(h2o95_iaps84_model.at_density(options, T, rho * (1 + h * shift[i]), &by_rho[i]) == H2O95_OK);
        REQUIRE(h2o95_iaps84_model.at_density(options, T / (1 + h * shift[i]), rho, &by_tau[i]) == H2O95_OK);
    }
    for (int n = 0; n < 9; n++) {
        int j = n / 3, k = n % 3;
        if (j + k > 2)
            continue;
        double along_rho = -j * centre.phi.A[j][k], along_tau = -k * total(&centre.phi, j, k);
        for (int i = 0; i < 4; i++) {
            along_rho += weight[i] * by_rho[i].phi.A[j][k] / (12 * h);
            along_tau += weight[i] * total(&by_tau[i].phi, j, k) / (12 * h);
        }
        CHECK_NEAR(centre.phi.A[j + 1][k], along_rho, 1e-5 * (1 + fabs(along_rho)));
        CHECK_NEAR(total(&centre.phi, j, k + 1), along_tau, 1e-5 * (1 + fabs(along_tau)));
    }
}

TEST(legacy_water, derivatives_follow_their_parents)
{
    h2o95_options options = legacy(true), bare = legacy(false);
    uint64_t seed = 84;
    for (int i = 0; i < 200; i++) {
        check_potential(&bare, random_uniform(&seed, 648, 2500), random_uniform(&seed, 1, 1200));
        check_potential(&bare, random_uniform(&seed, 647.2, 660), random_uniform(&seed, 100, 550));
        check_potential(&bare, random_uniform(&seed, 260, 600), random_uniform(&seed, 1001, 1300));
        check_potential(&options, random_uniform(&seed, 648, 694), random_uniform(&seed, 201, 419));
        check_potential(&options, random_uniform(&seed, 645, 646), random_uniform(&seed, 201, 215));
    }
}

/* Central differences over 1e-5 of T and P, whose own error is below 1e-5 in these states. */
TEST(legacy_water, aw90_derivatives_follow_their_parents)
{
    static const int by_T[][2] = {
        {H2O95_EPS, H2O95_DEPS_DT}, {H2O95_DEPS_DT, H2O95_D2EPS_DT2}, {H2O95_DEPS_DP, H2O95_D2EPS_DTDP}};
    static const int by_P[][2] = {{H2O95_EPS, H2O95_DEPS_DP}, {H2O95_DEPS_DP, H2O95_D2EPS_DP2}};
    const h2o95_options options = {.dielectric = H2O95_DIELECTRIC_AW90};
    const double h = 1e-5;
    uint64_t seed = 90;
    for (int n = 0; n < 200; n++) {
        double T = random_uniform(&seed, 275, 1100), P = random_uniform(&seed, 60, 500);
        bool along_T = n % 2;
        double dT = along_T ? h * T : 0, dP = along_T ? 0 : h * P;
        h2o95_state at[3];
        test_context("%.9g K, %.9g MPa", T, P);
        for (int i = 0; i < 3; i++)
            REQUIRE(h2o95_calpre(&options, T + (i - 1) * dT, P + (i - 1) * dP, &at[i]) == H2O95_OK);
        for (size_t i = 0; i < (along_T ? COUNT(by_T) : COUNT(by_P)); i++) {
            const int *pair = along_T ? by_T[i] : by_P[i];
            double slope = (at[2].value[pair[0]] - at[0].value[pair[0]]) / (2 * (dT + dP));
            CHECK_NEAR(at[1].value[pair[1]], slope,
                       1e-5 * (fabs(slope) + fabs(at[1].value[pair[0]]) / (T + P)));
        }
    }
}

/* The solvers' brackets rest on the stated error of the guess. */
TEST(legacy_water, the_fit_follows_the_equation)
{
    for (int i = 0; i <= 20000; i++) {
        double T = IAPS84_T_MIN + (IAPS84_FIT_T_MAX - IAPS84_T_MIN) * i / 20000;
        iaps84_isotherm isotherm;
        h2o95_iaps84_fold(T, &isotherm);
        iaps84_coexistence guess = h2o95_iaps84_guess_coexistence(T),
                           exact = h2o95_iaps84_coexistence(&isotherm);
        test_context("%.9g K", T);
        REQUIRE(CHECK_RELATIVE(guess.P, exact.P, IAPS84_FIT_ERROR) &&
                CHECK_RELATIVE(guess.liquid, exact.liquid, IAPS84_FIT_ERROR) &&
                CHECK_RELATIVE(guess.vapour, exact.vapour, IAPS84_FIT_ERROR));
        CHECK(h2o95_iaps84_spinodal(&isotherm, &exact, true) < exact.liquid * (1 - 10 * IAPS84_FIT_ERROR));
        CHECK(h2o95_iaps84_spinodal(&isotherm, &exact, false) > exact.vapour * (1 + 10 * IAPS84_FIT_ERROR));
    }
}

/* The bounds are some tens of times the rounding of g, and of T from P. */
static void check_saturation(const h2o95_options *options, double T)
{
    h2o95_state liquid, vapour, back;
    test_context("%.9g K", T);
    REQUIRE(h2o95_calsct(options, T, &liquid, &vapour) == H2O95_OK);
    CHECK(liquid.value[H2O95_RHO] > vapour.value[H2O95_RHO]);
    CHECK(liquid.value[H2O95_KAPPA] > 0 && vapour.value[H2O95_KAPPA] > 0);
    CHECK_NEAR(liquid.value[H2O95_GIBBS], vapour.value[H2O95_GIBBS], 1e-7);
    REQUIRE(h2o95_calscp(options, liquid.value[H2O95_P], &back, NULL) == H2O95_OK);
    CHECK_NEAR(back.value[H2O95_T], T, 1e-7);
    CHECK(h2o95_caldlt(options, T, liquid.value[H2O95_RHO], &back) == H2O95_OK && back.phase == liquid.phase);
    CHECK(h2o95_caldlt(options, T, vapour.value[H2O95_RHO], &back) == H2O95_OK && back.phase == vapour.phase);
    CHECK(h2o95_caldlt(options, T, liquid.value[H2O95_RHO] * (1 - 1e-6), &back) == H2O95_TWO_PHASE);
    CHECK(h2o95_caldlt(options, T, vapour.value[H2O95_RHO] * (1 + 1e-6), &back) == H2O95_TWO_PHASE);
}

TEST(legacy_water, saturation_has_equal_gibbs_energies)
{
    h2o95_options options = legacy(true), bare = legacy(false);
    for (int i = 0; i <= 7478; i++)
        check_saturation(&options, 273.16 + 0.05 * i);
    for (int i = 0; i < 4067; i++)
        check_saturation(&bare, 643 + 0.001 * i);
}

/* No density may have a lower a + P/rho than the root. Just under the critical point an isotherm has up to
 * five roots. */
TEST(legacy_water, near_critical_roots_have_the_lowest_gibbs_energy)
{
    h2o95_options bare = legacy(false);
    uint64_t seed = 3;
    for (int n = 0; n < 600; n++) {
        double T = n % 2 ? random_uniform(&seed, 645.5, 647.13) : random_uniform(&seed, 646.6, 646.72);
        double P = 22.0540 + 0.259 * (T - IAPS84_OWN_TC) + random_uniform(&seed, -0.004, 0.004);
        h2o95_state state;
        test_context("%.12g K, %.12g MPa", T, P);
        REQUIRE(h2o95_calpre(&bare, T, P, &state) == H2O95_OK);
        iaps84_isotherm isotherm;
        h2o95_iaps84_fold(T, &isotherm);
        double lowest = INFINITY;
        for (int rho = 200; rho < 450; rho++) {
            potential phi;
            h2o95_iaps84_potential(&isotherm, rho, &phi);
            lowest = fmin(lowest, phi.R * T * (phi.ideal[0] + phi.A[0][0]) + 1e3 * P / rho);
        }
        CHECK(state.value[H2O95_GIBBS] <= lowest + 1e-10);
    }
}

static void check_round_trip(const h2o95_options *options, double T, double P)
{
    h2o95_state state, back;
    test_context("%.15g K, %.15g MPa", T, P);
    REQUIRE(h2o95_calpre(options, T, P, &state) == H2O95_OK);
    double rho = state.value[H2O95_RHO], saturation_P;
    CHECK(state.value[H2O95_KAPPA] > 0 && !(state.flags & H2O95_FLAG_METASTABLE));
    bool by_lvs = !options->variants && h2o95_lvs_covers_pressure(T, P);
    if ((by_lvs || T < LVS_T_MIN) && h2o95_saturation_pressure(options, T, &saturation_P) == H2O95_OK &&
        T < LVS_TC)
        CHECK((state.phase == H2O95_PHASE_LIQUID) == (P >= saturation_P));
    /* The region of the second equation is not quite the same by density as by pressure. */
    if (!options->variants && (by_lvs != lvs_covers_density(T, rho) || (!by_lvs && T > 643 && T < LVS_TC)))
        return;
    REQUIRE(h2o95_caldlt(options, T, rho, &back) == H2O95_OK);
    /* The cold liquid's pressure has a noise of some 1e-9 MPa. */
    CHECK_NEAR(back.value[H2O95_P], P, 1e-10 * P + 1e-10 * rho);
}

TEST(legacy_water, pressure_to_density_and_back)
{
    uint64_t seed = 1984;
    for (int n = 0; n < 30000; n++) {
        h2o95_options options = legacy(n % 4 != 0);
        check_round_trip(&options, random_logarithmic(&seed, 250, 2600),
                         random_logarithmic(&seed, 1e-6, 3100));
        double T = random_uniform(&seed, 273.16, 647), P = 0, side = n % 3 ? 1 : -1;
        h2o95_saturation_pressure(&options, T, &P);
        check_round_trip(&options, T, P * (1 + side * random_logarithmic(&seed, 1e-6, 0.1)));
        double distance = (n % 5 < 2 ? -0.08 : 1) * random_logarithmic(&seed, 1e-6, 48);
        if (n % 4)
            check_round_trip(&options, LVS_TC + distance,
                             LVS_PC + 0.2665 * distance + side * random_logarithmic(&seed, 1e-8, 3));
    }
}

TEST(legacy_water, a_requested_phase_is_followed_to_its_spinodal)
{
    static const double temperatures[] = {300, 400, 550, 630, 645, 646.5};
    h2o95_options stable = legacy(true), liquid = stable, vapour = stable, any = stable;
    liquid.phase = H2O95_PHASE_LIQUID;
    vapour.phase = H2O95_PHASE_VAPOUR;
    any.phase = H2O95_PHASE_ANY;
    for (size_t i = 0; i < COUNT(temperatures); i++) {
        double T = temperatures[i], step = T < 640 ? 0.01 : 1e-5;
        h2o95_state l, v, state, back;
        test_context("%g K", T);
        liquid.variants = vapour.variants = stable.variants = any.variants =
            T > 640 ? H2O95_VARIANT_NO_LVS : 0;
        REQUIRE(h2o95_calsct(&stable, T, &l, &v) == H2O95_OK);
        for (int side = -1; side <= 1; side += 2) {
            const h2o95_options *asked = side < 0 ? &liquid : &vapour, *other = side < 0 ? &vapour : &liquid;
            double P = l.value[H2O95_P] * (1 + side * step);
            REQUIRE(h2o95_calpre(asked, T, P, &state) == H2O95_OK);
            CHECK(state.phase == asked->phase && (state.flags & H2O95_FLAG_METASTABLE));
            REQUIRE(h2o95_calpre(other, T, P, &back) == H2O95_OK);
            CHECK(!(back.flags & H2O95_FLAG_METASTABLE) &&
                  back.value[H2O95_GIBBS] < state.value[H2O95_GIBBS]);
            double rho = state.value[H2O95_RHO];
            CHECK(h2o95_caldlt(asked, T, rho, &back) == H2O95_OK && (back.flags & H2O95_FLAG_METASTABLE));
            CHECK(h2o95_caldlt(other, T, rho, &back) == H2O95_NO_SUCH_PHASE);
            CHECK(h2o95_calpre(asked, T, side * 200, &state) == H2O95_NO_SUCH_PHASE);
        }
        CHECK(h2o95_caldlt(&any, T, 290, &state) == H2O95_OK && (state.flags & H2O95_FLAG_UNSTABLE));
        CHECK(h2o95_caldlt(&liquid, T, 300, &state) == H2O95_NO_SUCH_PHASE);
    }
    h2o95_state state;
    CHECK(h2o95_calpre(&liquid, 330, -100, &state) == H2O95_OK && state.value[H2O95_RHO] > 900);
    CHECK(h2o95_calpre(&liquid, 200, 1, &state) == H2O95_OUT_OF_RANGE);
}

/* With the second equation on, its own saturated phases answer a request on the curve. */
TEST(legacy_water, either_phase_can_be_asked_for_on_the_critical_curve)
{
    h2o95_options options = legacy(true);
    h2o95_state pair[2], state;
    REQUIRE(h2o95_calsct(&options, 646, &pair[0], &pair[1]) == H2O95_OK);
    for (int i = 0; i < 2; i++) {
        options.phase = pair[i].phase;
        REQUIRE(h2o95_calpre(&options, 646, pair[i].value[H2O95_P], &state) == H2O95_OK);
        CHECK_RELATIVE(state.value[H2O95_RHO], pair[i].value[H2O95_RHO], 1e-12);
    }
}

TEST(legacy_water, ranges_are_flagged_and_not_zeroed)
{
    h2o95_options options = legacy(true);
    const int all = H2O95_FLAG_DIELECTRIC_RANGE | H2O95_FLAG_VISCOSITY_RANGE | H2O95_FLAG_CONDUCTIVITY_RANGE;
    h2o95_state state;
    REQUIRE(h2o95_calpre(&options, 1300, 550, &state) == H2O95_OK);
    CHECK((state.flags & all) == all && (state.flags & H2O95_FLAG_EXTRAPOLATED));
    CHECK(state.value[H2O95_EPS] > 1 && state.value[H2O95_VISCOSITY] > 0 &&
          state.value[H2O95_CONDUCTIVITY] > 0);
    REQUIRE(h2o95_calpre(&options, 800, 180, &state) == H2O95_OK);
    CHECK((state.flags & all) == H2O95_FLAG_CONDUCTIVITY_RANGE);
}

/* The vector kernel has its own exp and log, and fuses multiplications. */
TEST(legacy_water, companions_agree_at_every_width)
{
    enum {
        STATES = 37
    };
    static const int ids[] = {H2O95_EPS, H2O95_BORN_Y, H2O95_BORN_Q, H2O95_VISCOSITY, H2O95_CONDUCTIVITY};
    double T[STATES], P[STATES], out[COUNT(ids)][STATES];
    uint64_t seed = 8;
    for (int i = 0; i < STATES; i++) {
        T[i] = i % 4 ? random_uniform(&seed, 275, 1200) : 648 + 0.01 * i;
        P[i] = i % 4 ? random_logarithmic(&seed, 0.1, 500) : 22.32 + 0.0027 * i;
    }
    h2o95_options options = {.dielectric = H2O95_DIELECTRIC_AW90, .transport = H2O95_TRANSPORT_LEGACY};
    for (options.eos = H2O95_EOS_IAPWS95; options.eos <= H2O95_EOS_IAPS84; options.eos++)
        for (options.width = H2O95_WIDTH_BASELINE; options.width <= h2o95_best_width(); options.width++) {
            REQUIRE(h2o95_batch_tp(&options, STATES, T, P, COUNT(ids), ids, (double *)out, NULL) == 0);
            for (int i = 0; i < STATES; i++) {
                h2o95_state state;
                REQUIRE(h2o95_calpre(&options, T[i], P[i], &state) == H2O95_OK);
                for (size_t k = 0; k < COUNT(ids); k++)
                    CHECK_RELATIVE(out[k][i], state.value[ids[k]], 1e-8);
            }
        }
}

/* Water's cv is from 2.4 to 4.3 kJ/(kg K) throughout the cold liquid, as IAPWS-95 has it. */
TEST(legacy_water, a_collapsed_heat_capacity_is_flagged)
{
    const h2o95_options options = legacy(true);
    for (int t = 0; t <= 200; t += 5)
        for (int P = 50; P <= 1500; P += 50) {
            h2o95_state state;
            test_context("%d C, %d MPa", t, P);
            REQUIRE(h2o95_calpre(&options, t + 273.15, P, &state) == H2O95_OK);
            bool flagged = state.flags & H2O95_FLAG_EXTRAPOLATED;
            CHECK(flagged ? P > 500 && t < 150 : state.value[H2O95_CV] > 2);
        }
}

/* The roots are found by a scan of the isotherm, and the states by the solvers. */
TEST(legacy_water, roots_and_spinodals_agree_with_the_states)
{
    h2o95_options options = legacy(true);
    h2o95_root roots[H2O95_ROOTS_MAX];
    h2o95_state state;
    size_t n;
    REQUIRE(h2o95_roots(&options, 500, 2.63728562735, H2O95_ROOTS_MAX, roots, &n) == H2O95_OK && n == 5);
    CHECK(roots[0].kind == H2O95_ROOT_STABLE && roots[2].kind == H2O95_ROOT_NONPHYSICAL);
    REQUIRE(h2o95_calsct(&options, 500, NULL, &state) == H2O95_OK);
    CHECK_RELATIVE(roots[4].rho, state.value[H2O95_RHO], 1e-10);
    CHECK(h2o95_roots(&options, 650, 23, 0, NULL, &n) == H2O95_NOT_AVAILABLE);
    for (options.phase = H2O95_PHASE_LIQUID; options.phase <= H2O95_PHASE_VAPOUR; options.phase++)
        for (int T = 280; T <= 640; T += 20) {
            double P, rho, inward = options.phase == H2O95_PHASE_LIQUID ? -1e-5 : 1e-5;
            test_context("%d K, phase %d", T, options.phase);
            REQUIRE(h2o95_spinodal_at_t(&options, options.phase, T, &P, &rho) == H2O95_OK);
            CHECK(h2o95_calpre(&options, T, P - inward, &state) == H2O95_OK);
            CHECK(h2o95_calpre(&options, T, P + inward, &state) == H2O95_NO_SUCH_PHASE);
        }
}
