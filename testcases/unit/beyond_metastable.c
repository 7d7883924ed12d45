/* Spinodals, the cold liquid, and all the roots of an isotherm. */
#include "unit/beyond.h"

static const h2o95_options liquid = {.phase = H2O95_PHASE_LIQUID};

static h2o95_liquid_limit limit_at(int eos, double P)
{
    h2o95_liquid_limit limit = {.T = NAN};
    test_context("eos %d, %g MPa", eos, P);
    CHECK(h2o95_metastable_limit(&(h2o95_options){.eos = eos}, P, &limit) == H2O95_OK);
    return limit;
}

/* From an independent calculation, to its printed digits; so are the spinodals below. */
TEST(beyond_metastable, limit)
{
    CHECK_PRINTED(limit_at(H2O95_EOS_IAPWS95, 0).T, "233.59");
    CHECK_PRINTED(limit_at(H2O95_EOS_IAPWS95, 200).T, "191.70");
    CHECK_PRINTED(limit_at(H2O95_EOS_IAPWS95, 200).T_cv_zero, "223.96");
    CHECK_PRINTED(limit_at(H2O95_EOS_IAPWS95, 5000).T, "240.88");
    CHECK_PRINTED(limit_at(H2O95_EOS_SW1989, 5000).T, "328.04");
    CHECK(limit_at(H2O95_EOS_IAPWS95, 664).T < 177 && limit_at(H2O95_EOS_IAPWS95, 666).T > 207);
    CHECK(limit_at(H2O95_EOS_IAPWS95, 18805).spinodal && !limit_at(H2O95_EOS_IAPWS95, 18806).spinodal);
    h2o95_liquid_limit none;
    CHECK(h2o95_metastable_limit(&(h2o95_options){.eos = H2O95_EOS_PS1994}, 100, &none) ==
          H2O95_NOT_AVAILABLE);
    CHECK(h2o95_metastable_limit(NULL, -500, &none) == H2O95_NO_SUCH_PHASE);
}

/* To one unit of the last digit. */
TEST(beyond_metastable, reference_data)
{
    NEEDS_DATA();
    sheet table = sheet_read(data_path("beyond/metastable_limit.csv"));
    CHECK(table.n_rows == 33);
    for (size_t i = 0; i < table.n_rows; i++) {
        double P = sheet_number(&table, i, "P_MPa"), T = sheet_number(&table, i, "T_limit_K");
        double T_cv_zero = sheet_number(&table, i, "T_cv_zero_K");
        CHECK_NEAR(limit_at(H2O95_EOS_SW1989, P).T, sheet_number(&table, i, "T_limit_saul_wagner_K"), 0.01);
        h2o95_liquid_limit limit = limit_at(H2O95_EOS_IAPWS95, P);
        CHECK(limit.spinodal == !isnan(T));
        CHECK_NEAR(limit.T, isnan(T) ? 254 : T, 0.001);
        if (limit.spinodal)
            CHECK_NEAR(limit.rho, sheet_number(&table, i, "rho_limit_kg_m3"), 0.01);
        if (isnan(T_cv_zero))
            CHECK(isnan(limit.T_cv_zero));
        else
            CHECK_NEAR(limit.T_cv_zero, T_cv_zero, 0.01);
    }
}

/* These are pressures at which plain Newton steps land on another branch. On one branch, each step in density
 * lies near what the expansivities at its two ends predict. */
TEST(beyond_metastable, liquid_stays_on_its_branch)
{
    static const double pressures[] = {0.1, 100, 200, 300, 500, 700, 2000, 4000, 5000, 10000, 15000};
    for (size_t i = 0; i < COUNT(pressures); i++) {
        double P = pressures[i];
        h2o95_liquid_limit limit = limit_at(H2O95_EOS_IAPWS95, P);
        h2o95_state colder = state_at(liquid, limit.T + 0.01, P), back;
        for (int step = 1; step < 60; step++) {
            h2o95_state warmer = state_at(liquid, limit.T + 0.01 + 0.025 * step * step, P);
            double mean = log(colder.value[H2O95_RHO] / warmer.value[H2O95_RHO]) /
                          (warmer.value[H2O95_T] - colder.value[H2O95_T]);
            CHECK(mean > fmin(colder.value[H2O95_ALPHA], warmer.value[H2O95_ALPHA]) - 1e-4 &&
                  mean < fmax(colder.value[H2O95_ALPHA], warmer.value[H2O95_ALPHA]) + 1e-4);
            CHECK(h2o95_caldlt(&liquid, warmer.value[H2O95_T], warmer.value[H2O95_RHO], &back) == H2O95_OK);
            colder = warmer;
        }
        for (int step = 0; step < 20; step++)
            CHECK(status_at(liquid, limit.T - 0.01 - 3 * step, P) == H2O95_NO_SUCH_PHASE);
    }
}

TEST(beyond_metastable, flags)
{
    CHECK(state_at(liquid, 200, 200).flags & H2O95_FLAG_ICE);
    CHECK(state_at(liquid, 223.9, 200).flags & H2O95_FLAG_NEGATIVE_CV);
    CHECK(!(state_at(liquid, 224, 200).flags & H2O95_FLAG_NEGATIVE_CV));
    CHECK(status_at(liquid, 253.5, 20000) == H2O95_NO_SUCH_PHASE);
    h2o95_state state;
    CHECK(h2o95_caldlt(&liquid, 200, 330, &state) == H2O95_NO_SUCH_PHASE);
    CHECK(h2o95_caldlt(&liquid, 200, 4500, &state) == H2O95_NO_SUCH_PHASE);
}

TEST(beyond_metastable, spinodals)
{
    static const struct {
        int phase;
        double T;
        const char *rho, *P;
    } points[] = {
        {H2O95_PHASE_LIQUID, 273.16, "918.164", "-122.325"},
        {H2O95_PHASE_VAPOUR, 273.16, "0.0964550", "0.00907617"},
        {H2O95_PHASE_LIQUID, 500, "710.572", "-60.6075"},
        {H2O95_PHASE_VAPOUR, 500, "28.4888", "4.24370"},
        {H2O95_PHASE_LIQUID, 640, "442.515", "19.8654"},
        {H2O95_PHASE_VAPOUR, 640, "212.082", "20.4491"},
    };
    double P = NAN, rho = NAN, T = NAN;
    for (size_t i = 0; i < COUNT(points); i++) {
        CHECK(h2o95_spinodal_at_t(NULL, points[i].phase, points[i].T, &P, &rho) == H2O95_OK);
        CHECK_PRINTED(rho, points[i].rho);
        CHECK_PRINTED(P, points[i].P);
        CHECK(h2o95_spinodal_at_p(NULL, points[i].phase, P, &T, &rho) == H2O95_OK);
        CHECK(P < -100 ? T > 400 : fabs(T - points[i].T) < 1e-8);
    }
    CHECK(h2o95_spinodal_at_t(NULL, H2O95_PHASE_LIQUID, 650, &P, &rho) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_spinodal_at_p(NULL, H2O95_PHASE_VAPOUR, -1, &T, &rho) == H2O95_OUT_OF_RANGE);
}

typedef struct {
    size_t n;
    h2o95_root at[H2O95_ROOTS_MAX];
} root_list;

static root_list roots_at(const h2o95_options *options, double T, double P)
{
    root_list roots = {0};
    test_context("eos %d, %.17g K, %.17g MPa", options ? options->eos : 0, T, P);
    CHECK(h2o95_roots(options, T, P, H2O95_ROOTS_MAX, roots.at, &roots.n) == H2O95_OK);
    return roots;
}

/* Wolery (2018), section 4.2. */
TEST(beyond_roots, report_cases)
{
    root_list roots = roots_at(NULL, 500, 25);
    REQUIRE(roots.n == 3);
    CHECK_PRINTED(roots.at[0].rho, "850.558202");
    CHECK_PRINTED(roots.at[1].rho, "621.049863");
    CHECK_PRINTED(roots.at[2].rho, "331.832991");
    CHECK(roots.at[0].kind == H2O95_ROOT_STABLE && roots.at[0].reasons == 0);
    CHECK(roots.at[1].kind == H2O95_ROOT_UNSTABLE && (roots.at[1].reasons & H2O95_REASON_SOUND));
    CHECK(roots.at[2].kind == H2O95_ROOT_NONPHYSICAL && (roots.at[2].reasons & H2O95_REASON_ENTROPY));

    roots = roots_at(NULL, 500, 2.63919587);
    CHECK(roots.n == 5 && roots.at[0].kind == H2O95_ROOT_STABLE && roots.at[4].kind == H2O95_ROOT_STABLE);
    roots = roots_at(NULL, 500, 2.6);
    CHECK(roots.n == 5 && roots.at[0].reasons == H2O95_REASON_OTHER_PHASE && roots.at[4].reasons == 0);

    /* The third is the one that H2OI95's iteration cannot reach. */
    roots = roots_at(NULL, 298.15, 0.1);
    REQUIRE(roots.n == 3);
    CHECK_PRINTED(roots.at[1].rho, "861.8410213");
    CHECK(roots.at[2].rho > 321.999 && roots.at[2].rho < 322);

    CHECK(roots_at(NULL, 640, 25).n == 1);
    /* The report sees three at saturation, but its program's own isotherm reaches 20.272 MPa at 370 kg/m3. */
    CHECK(roots_at(NULL, 640, 20.26520927).n == 5);
    CHECK(roots_at(NULL, 640, 20.28).n == 3);
    roots = roots_at(NULL, 640, 20.2);
    CHECK(roots.n == 5 && (roots.at[2].reasons & H2O95_REASON_FALSE_BRANCH));
}

/* The scan and the solvers are separate code, and each converges to rounding. */
TEST(beyond_roots, the_one_stable_root_is_the_solvers)
{
    static const int equations[] = {H2O95_EOS_IAPWS95, H2O95_EOS_IAPWS95, H2O95_EOS_MAO2011, H2O95_EOS_ZD2005,
                                    H2O95_EOS_PS1994,  H2O95_EOS_SW1989,  H2O95_EOS_GP1997};
    uint64_t seed = 5;
    for (size_t n = 0; n < 10 * COUNT(equations); n++) {
        h2o95_options options = {.eos = equations[n % COUNT(equations)]};
        double T = random_uniform(&seed, 360, 900), P = random_logarithmic(&seed, 0.01, 2000);
        root_list roots = roots_at(&options, T, P);
        h2o95_state state = state_at(options, T, P);
        int stable = 0;
        for (size_t i = 0; i < roots.n; i++)
            if (roots.at[i].kind == H2O95_ROOT_STABLE) {
                stable++;
                CHECK_RELATIVE(roots.at[i].rho, state.value[H2O95_RHO], 1e-10);
                CHECK_RELATIVE(roots.at[i].cp, state.value[H2O95_CP], 1e-8);
                CHECK(roots.at[i].phase == state.phase);
            }
        CHECK(stable == 1);
    }
}

TEST(beyond_roots, edges)
{
    double P = NAN;
    CHECK(h2o95_saturation_pressure(NULL, 647.09, &P) == H2O95_OK);
    CHECK(roots_at(NULL, 647.09, P).n == 3);
    root_list roots = roots_at(NULL, 647.096, 22.064);
    CHECK(roots.n == 1 && roots.at[0].kind == H2O95_ROOT_STABLE);
    CHECK(roots_at(NULL, 700, -1).n == 0);
    CHECK(roots_at(NULL, 300, -50).at[0].kind == H2O95_ROOT_METASTABLE);
    CHECK(roots_at(NULL, 260, 0.1).at[0].reasons == H2O95_REASON_ICE);

    size_t count = 0;
    CHECK(h2o95_roots(NULL, 500, 25, 0, NULL, &count) == H2O95_OK && count == 3);
    CHECK(h2o95_roots(NULL, 100, 25, 0, NULL, &count) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_roots(NULL, 500, NAN, 0, NULL, &count) == H2O95_BAD_INPUT);
}

/* Here delta^6 is near the rounding of 1, and the last four terms multiply it by up to tau^50. */
TEST(beyond_metastable, cold_vapour_spinodal_of_sw1989_is_smooth)
{
    const h2o95_options options = {.eos = H2O95_EOS_SW1989};
    for (int i = 0; i < 40; i++) {
        double T = 265 + 0.1 * i, P = NAN, rho = NAN, back = NAN;
        CHECK(h2o95_spinodal_at_t(&options, H2O95_PHASE_VAPOUR, T, &P, &rho) == H2O95_OK);
        CHECK(h2o95_spinodal_at_p(&options, H2O95_PHASE_VAPOUR, P, &back, &rho) == H2O95_OK);
        CHECK_NEAR(back, T, 1e-8);
    }
}
