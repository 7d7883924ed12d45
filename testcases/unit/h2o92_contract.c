/* What H2O92 promises its host, whatever the numbers. */
#include "support/drop_in.h"
#include "support/test.h"

#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

static const char *const waters[] = {"iapws", "legacy"};

static bool same_bits(const host_call *a, const host_call *b)
{
    return memcmp((const unsigned char *)a, (const unsigned char *)b, sizeof *a) == 0;
}

static bool is_refused(host_call call)
{
    host_call after = host_make(call);
    call.error = 1;
    return same_bits(&call, &after);
}

TEST(h2o92_contract, bad_input_sets_the_error_and_nothing_else)
{
    static const int least[] = {1, 1, 1, 1, 0, 0, 1, 0, 1}, most[] = {4, 4, 5, 6, 1, 1, 2, 1, 5};
    REQUIRE(host_choose("iapws"));
    for (int i = 0; i < SPEC_CRITICAL; i++) {
        const int bad[] = {least[i] - 1, most[i] + 1, INT32_MIN, INT32_MAX};
        for (size_t k = 0; k < COUNT(bad); k++) {
            host_call call = host_prepare(H2O95_GIVEN_T_P, 25, 1, 0);
            call.specs[i] = bad[k];
            CHECK_THAT(is_refused(call), "spec %d = %d", i + 1, bad[k]);
        }
    }
    const double bad[] = {NAN, INFINITY, -INFINITY, 1e308, -300};
    for (size_t k = 0; k < COUNT(bad); k++) {
        CHECK(is_refused(host_prepare(H2O95_GIVEN_T_P, bad[k], 1, 1)));
        CHECK(is_refused(host_prepare(H2O95_GIVEN_T_P, 25, bad[k], 1)));
        CHECK(is_refused(host_prepare(H2O95_GIVEN_T_RHO, 25, 1, bad[k])));
        CHECK(is_refused(host_prepare(H2O95_GIVEN_SAT_T, bad[k], 1, 1)));
        CHECK(is_refused(host_prepare(H2O95_GIVEN_SAT_P, 25, bad[k], 1)));
    }
    CHECK(is_refused(host_prepare(H2O95_GIVEN_T_RHO, 500, 1, 0)));
}

static double either_side(uint64_t *seed, double least, double most)
{
    double size = random_uniform(seed, 0, 1) < 0.2 ? 0 : random_logarithmic(seed, least, most);
    return random_uniform(seed, 0, 1) < 0.5 ? size : -size;
}

/* A call that SUPCRT92 accepts, often at an awkward place. Its unused inputs are signalling NaNs. */
static host_call awkward_call(const h2o95_options *options, uint64_t *seed)
{
    h2o95_model_info info;
    h2o95_model(options, &info);
    int given = (int)random_uniform(seed, 0, 4);
    double T, P, rho;
    do {
        double kind = random_uniform(seed, 0, 4), distance = either_side(seed, 1e-12, 30);
        T = kind < 3 ? random_logarithmic(seed, 253, 2524) : 273.16 + either_side(seed, 1e-9, 1);
        P = random_logarithmic(seed, 1e-4, 3000);
        rho = distance > 0 ? random_uniform(seed, 0, 1390) : random_logarithmic(seed, 1e-5, 1000);
        if (kind < 1) {
            T = info.T_critical + distance;
            P = info.P_critical + 0.267 * distance + either_side(seed, 1e-12, 1);
            rho = info.rho_critical * (1 + either_side(seed, 1e-12, 0.6));
        } else if (kind < 2 && h2o95_saturation_pressure(options, T, &P) == H2O95_OK) {
            P *= 1 + either_side(seed, 1e-9, 1e-2);
        }
    } while (!h2o95_supcrt_accepts(options, given, (T - 273.15) + 273.15, P, rho));

    host_call call = host_prepare(given, T - 273.15, 10 * P, 1e-3 * rho);
    const uint64_t signalling = UINT64_C(0x7ff4000000000000);
    const bool used[STATE_COUNT] = {given != H2O95_GIVEN_SAT_P, call.specs[SPEC_GIVEN] == 2,
                                    given == H2O95_GIVEN_T_RHO};
    for (int i = 0; i < STATE_COUNT; i++)
        if (!used[i])
            memcpy(&call.states[i], &signalling, sizeof signalling);
    return call;
}

TEST(h2o92_contract, accepted_input_gives_finite_values_and_no_exception)
{
    for (size_t w = 0; w < COUNT(waters); w++) {
        h2o95_options options = water_named(waters[w]);
        REQUIRE(h2o92_set_options(&options) == H2O95_OK);
        uint64_t seed = 754;
        for (int n = 0; n < 60000; n++) {
            host_call call = awkward_call(&options, &seed);
            call.specs[SPEC_DIELECTRIC] = n % 8 ? 4 : 5;
            feclearexcept(FE_ALL_EXCEPT);
            host_call after = host_make(call);
            int raised = fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
            bool finite =
                isfinite(after.states[STATE_T] + after.states[STATE_P] + after.states[STATE_DENSITY]);
            for (int k = 0; k < PROP_COUNT; k++)
                finite = finite && isfinite(after.props[k][0]) && isfinite(after.props[k][1]);
            REQUIRE(CHECK_THAT(!after.error && !raised && finite,
                               "%s at %.17g %.17g %.17g: error %d, exceptions %d", waters[w], call.states[0],
                               call.states[1], call.states[2], after.error, raised));
        }
    }
}

enum {
    THREADS = 8,
    SHARED_CALLS = 2000
};

typedef struct {
    const host_call *asked, *expected;
    int first, mismatches;
} worker;

/* Each thread has its own order, which shows too that a call does not depend on the one before. */
static void *work(void *context)
{
    worker *w = context;
    for (int n = 0; n < SHARED_CALLS; n++) {
        int i = (w->first + 7 * n) % SHARED_CALLS;
        host_call call = host_make(w->asked[i]);
        w->mismatches += !same_bits(&call, &w->expected[i]);
    }
    return NULL;
}

TEST(threads_h2o92, eight_threads_get_the_bits_of_one)
{
    host_call *asked = test_keep(calloc(SHARED_CALLS, sizeof *asked));
    host_call *expected = test_keep(calloc(SHARED_CALLS, sizeof *expected));
    for (size_t w = 0; w < COUNT(waters); w++) {
        h2o95_options options = water_named(waters[w]);
        REQUIRE(h2o92_set_options(&options) == H2O95_OK);
        uint64_t seed = 8;
        for (int i = 0; i < SHARED_CALLS; i++) {
            asked[i] = awkward_call(&options, &seed);
            expected[i] = host_make(asked[i]);
        }
        pthread_t threads[THREADS];
        worker workers[THREADS];
        for (int i = 0; i < THREADS; i++) {
            workers[i] = (worker){asked, expected, 251 * i, 0};
            if (pthread_create(&threads[i], NULL, work, &workers[i]) != 0)
                abort();
        }
        for (int i = 0; i < THREADS; i++)
            CHECK(pthread_join(threads[i], NULL) == 0 && workers[i].mismatches == 0);
    }
}

TEST(h2o92_contract, saturation_comes_back_from_one_phase_input)
{
    for (size_t w = 0; w < COUNT(waters); w++) {
        REQUIRE(host_choose(waters[w]));
        host_call pair = host_ask(H2O95_GIVEN_SAT_T, 250, 0, 0);
        const host_call same[] = {host_ask(H2O95_GIVEN_T_RHO, 250, 0, 0.4),
                                  host_ask(H2O95_GIVEN_T_RHO, 250, 0, pair.states[STATE_DENSITY]),
                                  host_ask(H2O95_GIVEN_T_RHO, 250, 0, pair.states[STATE_LIQUID_DENSITY]),
                                  host_ask(H2O95_GIVEN_T_P, 250, pair.states[STATE_P] + 9e-6, 0)};
        for (size_t i = 0; i < COUNT(same); i++) {
            pair.specs[SPEC_GIVEN] = same[i].specs[SPEC_GIVEN];
            CHECK_THAT(same_bits(&same[i], &pair), "%s, case %zu", waters[w], i);
        }
        CHECK(pair.states[STATE_DENSITY] < 0.03 && pair.states[STATE_LIQUID_DENSITY] > 0.79);
        CHECK(pair.props[PROP_TENSION][0] == 0 && pair.props[PROP_TENSION][1] > 0);
    }
}

/* The critical constants of IAPWS-95. */
TEST(h2o92_contract, saturation_reaches_the_critical_point)
{
    REQUIRE(host_choose("iapws"));
    const host_call calls[] = {host_ask(H2O95_GIVEN_SAT_T, 373.946, 0, 0),
                               host_ask(H2O95_GIVEN_SAT_P, 0, 220.64, 0),
                               host_ask(H2O95_GIVEN_SAT_T, 373.94600009, 0, 0)};
    for (size_t i = 0; i < COUNT(calls); i++) {
        REQUIRE(!calls[i].error && calls[i].specs[SPEC_CRITICAL] == 1);
        CHECK_PRINTED(calls[i].states[STATE_T], "373.946");
        CHECK_PRINTED(calls[i].states[STATE_P], "220.64000");
        CHECK_PRINTED(calls[i].states[STATE_LIQUID_DENSITY], "0.322000");
        CHECK(isfinite(calls[i].props[PROP_CP][1]) && calls[i].props[PROP_CP][1] > 1e6);
    }
}

/* Expected values are those of the multiprecision solution of the original's equations. */
TEST(h2o92_contract, legacy_lacks_the_faults_of_the_original)
{
    REQUIRE(host_choose("legacy"));
    CHECK_PRINTED(host_ask(H2O95_GIVEN_T_P, 1000, 4000, 0).states[STATE_DENSITY], "0.53987885");  /* F1 */
    CHECK_PRINTED(host_ask(H2O95_GIVEN_SAT_T, 369, 0, 0).states[STATE_DENSITY], "0.1916283");     /* F2 */
    CHECK_PRINTED(host_ask(H2O95_GIVEN_T_RHO, 375, 0, 0.22).props[PROP_CP][0], "365.1526");       /* F4 */
    CHECK_PRINTED(host_ask(H2O95_GIVEN_T_P, 380, 245, 0).states[STATE_DENSITY], "0.428687");      /* F5 */
    CHECK_PRINTED(host_ask(H2O95_GIVEN_T_P, 372, 213, 0).props[PROP_DALPHA_DT][0], "-0.0375705"); /* F6 */
    CHECK_PRINTED(host_ask(H2O95_GIVEN_T_RHO, 374, 0, 0.25).props[PROP_X][0], "0.80095");         /* F7 */
    CHECK(!host_ask(H2O95_GIVEN_T_P, 373.9169, 1000, 0).error);                                   /* F8 */
    CHECK(!host_ask(H2O95_GIVEN_T_RHO, 500, 0, 0.31899999).error);                                /* F9 */
    CHECK(host_ask(H2O95_GIVEN_T_RHO, 4, 0, 0.9998).specs[SPEC_SATURATION]);                      /* F13 */
    CHECK_PRINTED(host_ask(H2O95_GIVEN_SAT_T, 0.01, 0, 0).props[PROP_TENSION][1], "75.64");       /* F14 */

    host_call bare = host_prepare(H2O95_GIVEN_SAT_T, 373.53, 0, 0); /* F3 */
    bare.specs[SPEC_USE_LVS] = 0;
    CHECK_PRINTED(host_make(bare).states[STATE_DENSITY], "0.259431");
    CHECK_PRINTED(host_make(bare).states[STATE_LIQUID_DENSITY], "0.369981");
    host_call unstable = host_prepare(H2O95_GIVEN_T_RHO, 373.92, 0, 0.3); /* F9 */
    unstable.specs[SPEC_USE_LVS] = 0;
    CHECK(is_refused(unstable));
    host_call fahrenheit = host_prepare(H2O95_GIVEN_T_P, 77, 1, 0); /* F11 */
    fahrenheit.specs[SPEC_TEMPERATURE_UNIT] = 4;
    CHECK_PRINTED(host_make(fahrenheit).props[PROP_G][0], "-56687.71");
    CHECK_PRINTED(host_make(fahrenheit).props[PROP_S][0], "9.2846");
}

TEST(h2o92_contract, only_legacy_gives_zeros_beyond_a_range)
{
    static const int cut[] = {PROP_EPS,
                              PROP_Z,
                              PROP_Y,
                              PROP_Q,
                              PROP_X,
                              PROP_VISCOSITY,
                              PROP_CONDUCTIVITY,
                              PROP_DIFFUSIVITY,
                              PROP_PRANDTL,
                              PROP_KINEMATIC_VISCOSITY};
    for (size_t w = 0; w < COUNT(waters); w++) {
        REQUIRE(host_choose(waters[w]));
        host_call call = host_ask(H2O95_GIVEN_T_P, 500, 6000, 0);
        for (size_t i = 0; i < COUNT(cut); i++)
            CHECK((call.props[cut[i]][0] == 0) == (w == 1));
    }
}

/* H2O92 must give what the C library gives for the same models. */
TEST(h2o92_contract, models_are_chosen_by_a_call_and_by_epseqn)
{
    h2o95_options options = {.dielectric = H2O95_DIELECTRIC_JN91}, seen;
    for (; h2o95_option_name("eos", options.eos); options.eos++) {
        h2o95_model_info info;
        REQUIRE(h2o95_model(&options, &info) == H2O95_OK);
        CHECK((h2o92_set_options(&options) == H2O95_OK) == info.solvent);
        CHECK(h2o92_get_options(&seen) == H2O95_OK && (seen.eos == options.eos) == info.solvent);
        for (int epseqn = 1; info.solvent && epseqn <= 5; epseqn++) {
            host_call call = host_prepare(H2O95_GIVEN_T_P, 400, 2000, 0);
            call.specs[SPEC_DIELECTRIC] = epseqn;
            seen.dielectric = epseqn == 5 ? H2O95_DIELECTRIC_AW90 : options.dielectric;
            h2o95_state state;
            REQUIRE(h2o95_calpre(&seen, 673.15, 200, &state) == H2O95_OK);
            CHECK_RELATIVE(host_make(call).props[PROP_EPS][0], state.value[H2O95_EPS], 1e-13);
        }
    }
    CHECK(h2o92_set_options(&options) == H2O95_BAD_OPTIONS);
}

/* G of liquid water at 25 C: Helgeson & Kirkham (1974), and Cox et al. (1989), -237.140 kJ/mol. The rounded
 * calorie moves the second by 1.1 cal/mol. */
TEST(h2o92_contract, energy_scales)
{
    REQUIRE(h2o92_set_options(NULL) == H2O95_OK);
    CHECK_PRINTED(host_ask(H2O95_GIVEN_T_P, 25, 1, 0).props[PROP_G][0], "-56688");
    REQUIRE(h2o92_set_options(&(h2o95_options){.scale = H2O95_SCALE_CODATA}) == H2O95_OK);
    CHECK_NEAR(host_ask(H2O95_GIVEN_T_P, 25, 1, 0).props[PROP_G][0], -237140 / 4.184, 1.5);
}

/* Steam at 298.15 K has S = 188.835 J/(mol K) at 1 bar (Cox et al. 1989) and Cp = 33.59 J/(mol K) (JANAF),
 * each known to about 0.02. */
TEST(h2o92_contract, ideal2)
{
    const double R = 8.31441;
    double T = 298.15, a, g, s, u, h, cv, cp;
    ideal2_(&T, &a, &g, &s, &u, &h, &cv, &cp);
    CHECK_NEAR(R * (s + log(1.01325)), 188.835, 0.02);
    CHECK_NEAR(R * cp, 33.59, 0.02);
    CHECK_NEAR(g, h - s, 1e-13);
    CHECK_NEAR(a, u - s, 1e-13);
    CHECK_NEAR(h - u, 1, 1e-13);
    CHECK_NEAR(cp - cv, 1, 1e-13);
    T = -1;
    ideal2_(&T, &a, &g, &s, &u, &h, &cv, &cp);
    CHECK(isnan(a) && isnan(cp));
}
