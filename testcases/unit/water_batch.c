/* The batch calls against the single calls, against each other, and on bad input. */
#define LANE_VECTOR
#include "h2o95.h"
#include "numerics/lane.h"
#include "support/test.h"
#include "support/water_scale.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum kind {
    T_P,
    T_RHO,
    SAT_T,
    SAT_P
};

typedef struct {
    enum kind kind;
    size_t n, n_props, failed;
    double *first, *second, *out[2];
    int *status, ids[H2O95_STATE_CAPACITY];
} batch;

static double *numbers(size_t n)
{
    return test_keep(calloc(n, sizeof(double)));
}

/* Seeded states of every property, some of them out of range, with a few that are no numbers at all. */
static batch draw_batch(enum kind kind, size_t n)
{
    static const double bad[] = {NAN, INFINITY, -INFINITY, -1, 0, 1e300, 1e-300};
    batch b = {.kind = kind,
               .n = n,
               .n_props = (size_t)h2o95_property_count(),
               .first = numbers(n),
               .second = numbers(n)};
    uint64_t seed = 6;
    for (size_t i = 0; i < n; i++) {
        b.first[i] = kind == SAT_P ? random_logarithmic(&seed, 4e-4, 25)
                                   : random_uniform(&seed, 230, kind == SAT_T ? 655 : 1400);
        b.second[i] =
            kind == T_P ? random_logarithmic(&seed, 1e-4, 1000) : random_logarithmic(&seed, 0.1, 1200);
        if (i % 97 == 5)
            (i % 2 ? b.first : b.second)[i] = bad[i / 97 % COUNT(bad)];
    }
    for (size_t k = 0; k < b.n_props; k++)
        b.ids[k] = (int)k;
    return b;
}

static batch compute(const h2o95_options *o, batch b)
{
    b.out[0] = numbers(b.n * b.n_props);
    b.out[1] = numbers(b.n * b.n_props);
    b.status = test_keep(calloc(b.n, sizeof *b.status));
    if (b.kind == T_P || b.kind == T_RHO)
        b.failed = (b.kind == T_P ? h2o95_batch_tp : h2o95_batch_trho)(o, b.n, b.first, b.second, b.n_props,
                                                                       b.ids, b.out[0], b.status);
    else
        b.failed = (b.kind == SAT_T ? h2o95_batch_sat_t : h2o95_batch_sat_p)(
            o, b.n, b.first, b.n_props, b.ids, b.out[0], b.out[1], b.status);
    return b;
}

static int single(const h2o95_options *options, const batch *b, size_t i, h2o95_state state[2])
{
    if (b->kind == T_P || b->kind == T_RHO)
        return (b->kind == T_P ? h2o95_calpre : h2o95_caldlt)(options, b->first[i], b->second[i], state);
    return (b->kind == SAT_T ? h2o95_calsct : h2o95_calscp)(options, b->first[i], &state[0], &state[1]);
}

/* The two differ only in rounding, which the promised accuracy of 2e-8 must cover. */
static void check_against_single_calls(const h2o95_options *options, batch b)
{
    size_t failed = 0;
    for (size_t i = 0; i < b.n; i++) {
        h2o95_state state[2];
        test_context("kind %d, width %d, phase %d: %.17g, %.17g", b.kind, options->width, options->phase,
                     b.first[i], b.second[i]);
        int status = single(options, &b, i, state);
        CHECK(b.status[i] == status);
        failed += status != H2O95_OK;
        for (int side = 0; side <= (b.kind >= SAT_T); side++)
            for (size_t k = 0; k < b.n_props; k++) {
                double got = b.out[side][k * b.n + i],
                       wanted = status == H2O95_OK ? state[side].value[k] : NAN;
                if (isnan(wanted) ? !isnan(got) : !(fabs(got - wanted) <= 2e-8 * water_scale((int)k, wanted)))
                    CHECK_THAT(false, "%s: %.17g against %.17g", h2o95_property_name((int)k), got, wanted);
            }
    }
    CHECK(b.failed == failed && failed > 0 && failed < b.n);
}

TEST(water_batch, agrees_with_the_single_calls_at_every_width)
{
    for (int width = H2O95_WIDTH_BASELINE; width <= h2o95_best_width(); width++)
        for (enum kind kind = T_P; kind <= SAT_P; kind++)
            for (int phase = H2O95_PHASE_STABLE; phase <= (kind < SAT_T ? H2O95_PHASE_VAPOUR : 0); phase++) {
                h2o95_options options = {
                    .width = width, .phase = phase, .dielectric = phase == 1, .scale = phase == 2};
                check_against_single_calls(&options, compute(&options, draw_batch(kind, 1501)));
            }
}

static bool same_bits(const double *a, const double *b, size_t n)
{
    return memcmp((const void *)a, (const void *)b, n * sizeof *a) == 0;
}

TEST(threads_batch, any_count_gives_the_same_bits)
{
    for (enum kind kind = T_P; kind <= SAT_P; kind++) {
        batch states = draw_batch(kind, 9001), one = compute(NULL, states);
        for (int threads = 2; threads <= 8; threads *= 2) {
            batch many = compute(&(h2o95_options){.threads = threads}, states);
            CHECK(many.failed == one.failed && memcmp(many.status, one.status, one.n * sizeof(int)) == 0);
            CHECK(same_bits(many.out[0], one.out[0], one.n * one.n_props));
            CHECK(same_bits(many.out[1], one.out[1], one.n * one.n_props));
        }
    }
}

TEST(water_batch, a_result_depends_on_neither_neighbours_nor_other_columns)
{
    for (int width = H2O95_WIDTH_BASELINE; width <= h2o95_best_width(); width++) {
        h2o95_options options = {.width = width};
        batch all = compute(&options, draw_batch(T_P, 3000));
        for (size_t i = 0; i < all.n; i++) {
            int id = (int)(i % all.n_props);
            double alone, among = all.out[0][(size_t)id * all.n + i];
            h2o95_batch_tp(&options, 1, &all.first[i], &all.second[i], 1, &id, &alone, NULL);
            CHECK_THAT(alone == among || (isnan(alone) && isnan(among)), "%s, state %zu",
                       h2o95_property_name(id), i);
        }
    }
}

TEST(water_batch, bad_arguments_fail_every_state)
{
    const double T[2] = {300, 400}, P[2] = {1, 2};
    const int ids[2] = {H2O95_RHO, -1};
    double out[4] = {0};
    int status[2];
    CHECK(h2o95_batch_tp(NULL, 2, T, P, 2, ids, out, status) == 2);
    CHECK(status[1] == H2O95_BAD_INPUT && isnan(out[0]) && isnan(out[3]));
    CHECK(h2o95_batch_tp(&(h2o95_options){.eos = 99}, 2, T, P, 1, ids, out, status) == 2);
    CHECK(status[0] == H2O95_BAD_OPTIONS);
    CHECK(h2o95_batch_tp(NULL, 2, T, NULL, 1, ids, out, NULL) == 2);
    CHECK(h2o95_batch_tp(NULL, 2, T, P, 1, ids, NULL, NULL) == 2);
    CHECK(h2o95_batch_tp(NULL, 0, NULL, NULL, 0, NULL, NULL, NULL) == 0);
    CHECK(h2o95_batch_tp(NULL, 2, T, P, 0, NULL, NULL, status) == 0 && status[0] == H2O95_OK);
}

/* A batch skips the work that its columns do not need, and must not skip more. */
TEST(water_batch, each_column_alone_is_that_of_the_single_call)
{
    const double T = 500;
    for (h2o95_options options = {0}; h2o95_option_name("eos", options.eos); options.eos++) {
        h2o95_state liquid;
        REQUIRE(h2o95_calsct(&options, T, &liquid, NULL) == H2O95_OK);
        for (int id = 0; id < h2o95_property_count(); id++) {
            double alone, expected = liquid.value[id];
            test_context("%s, %s", h2o95_option_name("eos", options.eos), h2o95_property_name(id));
            REQUIRE(h2o95_batch_sat_t(&options, 1, &T, 1, &id, &alone, NULL, NULL) == 0);
            CHECK(isnan(expected) ? isnan(alone) : fabs(alone - expected) <= 1e-9 * fabs(expected));
        }
    }
}

/* The same formula as in the single call, so only the rounding differs. */
TEST(water_batch, the_dielectric_constant_alone_is_that_of_the_single_call)
{
    enum {
        N = 203,
        SPOILED = 7
    };
    for (int n = 0; n < 4 * h2o95_best_width(); n++) {
        const h2o95_options options = {.dielectric = n % 4, .width = 1 + n / 4};
        double T[N], rho[N], P[N], expected[N], eps[N];
        uint64_t seed = 8;
        for (int i = 0; i < N; i++) {
            h2o95_state state;
            T[i] = random_uniform(&seed, 280, 900);
            P[i] = random_logarithmic(&seed, 0.1, 500);
            REQUIRE(h2o95_calpre(&options, T[i], P[i], &state) == H2O95_OK);
            rho[i] = state.value[H2O95_RHO];
            expected[i] = state.value[H2O95_EPS];
        }
        T[0] = rho[1] = P[2] = NAN;
        T[3] = rho[4] = 0;
        rho[5] = P[6] = 1e300;
        CHECK(h2o95_batch_dielectric(&options, N, T, rho, P, eps) == SPOILED);
        for (int i = 0; i < SPOILED; i++)
            CHECK(isnan(eps[i]));
        for (int i = SPOILED; i < N; i++)
            CHECK_RELATIVE(eps[i], expected[i], 1e-12);
        CHECK(h2o95_batch_dielectric(&options, N, T, NULL, P, eps) == N && isnan(eps[N - 1]));
    }
}

/* The flag's quick test for the fluid must not reach past a melting curve. */
TEST(water_batch, ice_is_flagged_just_past_each_melting_curve)
{
    const int column = H2O95_STATE_FLAGS;
    for (int i = 0; i <= 300; i++) {
        const double pressure = 0.001 * pow(2e7, i / 300.0), P[2] = {pressure, pressure};
        double T[2], flags[2];
        REQUIRE(h2o95_melting_temperature(P[0], T, NULL) == H2O95_OK);
        T[1] = T[0] + 0.02;
        T[0] -= 0.02;
        test_context("%.17g MPa", P[0]);
        REQUIRE(h2o95_batch_tp(NULL, 2, T, P, 1, &column, flags, NULL) == 0);
        CHECK(((int)flags[0] & H2O95_FLAG_ICE) && !((int)flags[1] & H2O95_FLAG_ICE));
    }
}

/* libm's is good to an ulp, and ours to two. */
TEST(water_batch, the_arctangent_in_lanes_is_that_of_libm)
{
    uint64_t seed = 9;
    for (int i = 0; i < 20000; i++) {
        double x = (i % 2 ? -1 : 1) *
                   (i % 4 < 2 ? random_uniform(&seed, 0, 3) : random_logarithmic(&seed, 1e-20, 1e20));
        test_context("%.17g", x);
        CHECK_RELATIVE(lane_atan(lane_of(x))[0], atan(x), 3 * DBL_EPSILON);
    }
}
