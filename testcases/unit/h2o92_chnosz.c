/* H2O92 with the ranges of CHNOSZ's copy. What is accepted, and every number, is from calls of that copy. */
#include "support/drop_in.h"
#include "support/test.h"

#include <fenv.h>
#include <math.h>

static host_call ask_as(int host, int given, double t, double p, double d)
{
    CHECK(h2o92_set_host(host) == H2O95_OK);
    host_call call = host_ask(given, t, p, d);
    h2o92_set_host(H2O95_HOST_SUPCRT);
    return call;
}

/* The two equations' densities differ by up to 0.2 % in the supercooled liquid. 0 stands for an error. */
TEST(h2o92_chnosz, water_below_freezing_is_there_for_this_host_only)
{
    static const double cases[][3] = {{0, 1, 0.9998},      {-10, 1, 0.9978},     {-20, 1, 0.9923},
                                      {-20, 2074, 1.0886}, {-10, 0.003, 0.9978}, {-20, 0.0012, 1.027e-6},
                                      {-20.01, 1, 0},      {-20, 2075, 0},       {-10, 3000, 0},
                                      {-10, 0.0009, 0}};
    for (size_t i = 0; i < 2 * COUNT(cases); i++) {
        const double *c = cases[i / 2];
        test_context("%g C, %g bar", c[0], c[1]);
        REQUIRE(host_choose(i % 2 ? "legacy" : "iapws"));
        host_call call = ask_as(H2O95_HOST_CHNOSZ, H2O95_GIVEN_T_P, c[0], c[1], 0);
        CHECK(call.error == (c[2] == 0));
        CHECK(ask_as(H2O95_HOST_SUPCRT, H2O95_GIVEN_T_P, c[0], c[1], 0).error == 1);
        if (call.error)
            continue;
        CHECK_RELATIVE(call.states[STATE_DENSITY], c[2], 3e-3);
        host_call back = ask_as(H2O95_HOST_CHNOSZ, H2O95_GIVEN_T_RHO, c[0], 0, call.states[STATE_DENSITY]);
        CHECK(back.error == 0 && back.specs[SPEC_SATURATION] == 0);
        CHECK_RELATIVE(back.states[STATE_P], c[1], 1e-5);
        CHECK(ask_as(H2O95_HOST_CHNOSZ, H2O95_GIVEN_T_RHO, c[0], 0, c[2]).error == 0);
    }
}

TEST(h2o92_chnosz, zeros_lie_beyond_the_old_ranges)
{
    static const int slots[] = {PROP_EPS, PROP_Z, PROP_Y, PROP_Q, PROP_X, PROP_VISCOSITY, PROP_CONDUCTIVITY};
    static const struct {
        double t, p;
        const char *filled; /* a digit for each of the slots */
    } cases[] = {{500, 1000, "1111111"},
                 {500, 2500, "1111110"},
                 {1000, 5000, "1111100"},
                 {500, 5001, "0000000"},
                 {1001, 1000, "0000000"}};
    REQUIRE(host_choose("iapws"));
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%g C, %g bar", cases[i].t, cases[i].p);
        host_call call = ask_as(H2O95_HOST_CHNOSZ, H2O95_GIVEN_T_P, cases[i].t, cases[i].p, 0);
        host_call other = ask_as(H2O95_HOST_SUPCRT, H2O95_GIVEN_T_P, cases[i].t, cases[i].p, 0);
        REQUIRE(!call.error && !other.error);
        for (size_t k = 0; k < COUNT(slots); k++) {
            double value = other.props[slots[k]][0];
            CHECK(value != 0 && call.props[slots[k]][0] == (cases[i].filled[k] == '1' ? value : 0));
        }
    }
}

TEST(h2o92_chnosz, saturation_keeps_the_old_range)
{
    static const double cases[][2] = {{0, 1}, {0.01, 0}, {373.917, 0}, {373.92, 1}};
    REQUIRE(host_choose("iapws"));
    for (size_t i = 0; i < COUNT(cases); i++)
        CHECK_THAT(ask_as(H2O95_HOST_CHNOSZ, H2O95_GIVEN_SAT_T, cases[i][0], 0, 0).error == cases[i][1],
                   "%g C", cases[i][0]);
}

TEST(h2o92_chnosz, bad_input_is_refused_with_no_exception)
{
    static const double bad[] = {NAN, INFINITY, -INFINITY, 1e300, -300};
    REQUIRE(host_choose("iapws"));
    feclearexcept(FE_ALL_EXCEPT);
    for (size_t i = 0; i < COUNT(bad); i++)
        for (int given = H2O95_GIVEN_T_P; given <= H2O95_GIVEN_T_RHO; given++) {
            CHECK(ask_as(H2O95_HOST_CHNOSZ, given, bad[i], 1, 1).error == 1);
            CHECK(ask_as(H2O95_HOST_CHNOSZ, given, -10, bad[i], bad[i]).error == 1);
        }
    CHECK(ask_as(H2O95_HOST_CHNOSZ, H2O95_GIVEN_T_RHO, -10, 0, 0).error == 1);
    CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
}

/* No range of ours stands between a density and the model here. */
TEST(h2o92_chnosz, any_density_gives_an_error_or_finite_values)
{
    static const double temperatures[] = {-20, -10, 0, 25, 150, 373.9, 400, 1000, 2250};
    for (size_t i = 0; i < 2 * COUNT(temperatures); i++) {
        REQUIRE(host_choose(i % 2 ? "legacy" : "iapws"));
        for (int step = -40; step < 400; step++) {
            double t = temperatures[i / 2], d = step > 0 ? 0.01 * step : pow(10, 0.5 * step - 2);
            feclearexcept(FE_ALL_EXCEPT);
            host_call call = ask_as(H2O95_HOST_CHNOSZ, H2O95_GIVEN_T_RHO, t, 0, d);
            bool sound = !fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
            for (int k = 0; k < PROP_COUNT; k++)
                sound &= isfinite(call.props[k][0]) != 0;
            CHECK_THAT(sound && call.props[PROP_KAPPA][0] > 0, "water %zu, %g C, %g g/cm3", i % 2, t, d);
        }
    }
}

TEST(h2o92_chnosz, the_host_is_chosen_apart_from_the_models)
{
    int host = -1;
    CHECK(h2o92_set_host(H2O95_HOST_CHNOSZ) == H2O95_OK && host_choose("legacy"));
    CHECK(h2o92_set_host(2) == H2O95_BAD_OPTIONS && h2o92_get_host(NULL) == H2O95_BAD_OPTIONS);
    CHECK(h2o92_get_host(&host) == H2O95_OK && host == H2O95_HOST_CHNOSZ);
    h2o92_reset_options();
    CHECK(h2o92_get_host(&host) == H2O95_OK && host == H2O95_HOST_SUPCRT);
}
