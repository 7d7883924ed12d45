/* SUPCRT92's range, the rule that an old input keeps its phase, and the faults of the original. */
#include "support/drop_in.h"
#include "support/test.h"

#include <math.h>

static bool accepts(const h2o95_options *options, int given, double t, double p, double d)
{
    return h2o95_supcrt_accepts(options, given, t + 273.15, p / 10, 1e3 * d);
}

/* Pairs on either side of each of the original's limits. */
TEST(supcrt_conventions, range)
{
    static const struct {
        int given;
        double t[2], x[2]; /* accepted, then refused; x is in bar or g/cm3 */
    } edges[] = {
        {H2O95_GIVEN_T_P, {2250, 2250.001}, {1000, 1000}},
        {H2O95_GIVEN_T_P, {500, 500}, {30000, 30000.001}},
        {H2O95_GIVEN_T_P, {500, 500}, {0.001, 0.000999}},
        {H2O95_GIVEN_T_P, {0, 0}, {1.388, 1.387}},
        {H2O95_GIVEN_T_P, {25, 25}, {9055, 9056}},
        {H2O95_GIVEN_T_P, {-15, -15.001}, {2074.1, 2074.1}},
        {H2O95_GIVEN_T_P, {-10, -10}, {0.0025, 0.0027}},
        {H2O95_GIVEN_T_RHO, {145, 145}, {1.3807, 1.3808}},
        {H2O95_GIVEN_T_RHO, {1145, 1145}, {1.2123, 1.2124}},
        {H2O95_GIVEN_T_RHO, {85, 85}, {1.2708, 1.2709}},
        {H2O95_GIVEN_T_RHO, {-5, -5}, {1.0291, 1.029}},
        {H2O95_GIVEN_T_RHO, {-10, -10}, {2.2e-6, 2.3e-6}},
        {H2O95_GIVEN_T_RHO, {500, 500}, {1e-9, 0}},
        {H2O95_GIVEN_SAT_T, {0.01, 0.0099}, {0, 0}},
        {H2O95_GIVEN_SAT_T, {373.946, 373.947}, {0, 0}},
        {H2O95_GIVEN_SAT_P, {0, 0}, {0.0061173, 0.006117}},
        {H2O95_GIVEN_SAT_P, {0, 0}, {220.64, 220.641}},
        {H2O95_GIVEN_T_P, {25, NAN}, {1, 1}},
        {H2O95_GIVEN_T_P, {25, 25}, {1, INFINITY}},
    };
    for (size_t i = 0; i < COUNT(edges); i++)
        for (int side = 0; side < 2; side++) {
            double t = edges[i].t[side], x = edges[i].x[side];
            CHECK_THAT(accepts(NULL, edges[i].given, t, x, x) == !side, "edge %zu at %g C and %g", i, t, x);
        }
    h2o95_options legacy = water_named("legacy");
    CHECK(accepts(&legacy, H2O95_GIVEN_SAT_T, 373.917, NAN, NAN) &&
          !accepts(&legacy, H2O95_GIVEN_SAT_T, 373.92, 0, 0));
    CHECK(accepts(&legacy, H2O95_GIVEN_SAT_P, NAN, 220.46, NAN) &&
          !accepts(&legacy, H2O95_GIVEN_SAT_P, 0, 220.5, 0));
    CHECK(!accepts(NULL, 4, 25, 1, 1));
}

/* The rule in words, with no short cut. */
static int expected_phase(double P, double old_P, double new_P)
{
    if (fabs(P - old_P) <= 1e-6 || fabs(P - new_P) <= 1e-6)
        return H2O95_KEEP_SATURATED_T;
    if (P > old_P && P < new_P)
        return H2O95_KEEP_LIQUID;
    return P < old_P && P > new_P ? H2O95_KEEP_VAPOUR : H2O95_KEEP_STABLE;
}

TEST(supcrt_conventions, an_old_input_keeps_its_phase)
{
    h2o95_options legacy = water_named("legacy");
    uint64_t seed = 92;
    int seen[H2O95_KEEP_SATURATED_T + 1] = {0};
    for (int n = 0; n < 40000; n++) {
        double T = random_uniform(&seed, 273.16, 647.096), old_P, new_P;
        REQUIRE(h2o95_saturation_pressure(NULL, T, &new_P) == H2O95_OK);
        old_P = new_P;
        REQUIRE(T >= 643 || h2o95_saturation_pressure(&legacy, T, &old_P) == H2O95_OK);
        double P = (n % 2 ? old_P : new_P) + (n % 3 ? 1 : -1) * random_logarithmic(&seed, 1e-7, 0.5 * new_P);
        int expected = expected_phase(P, old_P, new_P);
        seen[expected]++;
        test_context("%.15g K, %.15g MPa", T, P);
        CHECK(h2o95_supcrt_phase(NULL, T, P) == expected);
        CHECK(T >= 643 || h2o95_supcrt_phase(&legacy, T, P) == expected_phase(P, old_P, old_P));
    }
    CHECK(seen[H2O95_KEEP_STABLE] && seen[H2O95_KEEP_LIQUID] && seen[H2O95_KEEP_SATURATED_T]);
    CHECK(h2o95_supcrt_phase(&legacy, 645.15, 21.54) == H2O95_KEEP_SATURATED_P);
    CHECK(h2o95_supcrt_phase(NULL, NAN, 1) == H2O95_KEEP_STABLE);
}

/* At each of these inputs the original H2O92D was seen to have the fault, or none. */
TEST(supcrt_conventions, faults)
{
    static const struct {
        int fault, given;
        double t, x;
    } cases[] = {
        {0, H2O95_GIVEN_T_P, 25, 1},
        {0, H2O95_GIVEN_T_P, 400, 280},
        {0, H2O95_GIVEN_SAT_T, 200, 0},
        {0, H2O95_GIVEN_T_P, -30, 1},
        {2, H2O95_GIVEN_SAT_T, 369, 0},
        {2, H2O95_GIVEN_SAT_P, 0, 130},
        {4, H2O95_GIVEN_T_RHO, 373.985, 0.3214},
        {5, H2O95_GIVEN_T_P, 380, 245},
        {5, H2O95_GIVEN_T_P, 380, 228},
        {6, H2O95_GIVEN_T_P, 372, 213},
        {7, H2O95_GIVEN_T_RHO, 372, 0.21},
        {7, H2O95_GIVEN_T_RHO, 374, 0.25},
        {8, H2O95_GIVEN_T_P, 373.9169, 1000},
        {8, H2O95_GIVEN_SAT_P, 0, 220.4598},
        {9, H2O95_GIVEN_T_RHO, 500, 0.31899999},
        {10, H2O95_GIVEN_SAT_T, 373.917, 0},
        {13, H2O95_GIVEN_T_RHO, 4, 0.9998},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        int fault =
            h2o95_supcrt_fault(cases[i].given, cases[i].t + 273.15, cases[i].x / 10, 1e3 * cases[i].x);
        CHECK_THAT(fault == cases[i].fault, "case %zu gives F%d", i, fault);
        if (fault)
            CHECK_CONTAINS(h2o95_supcrt_fault_text(fault), test_format("(F%d)", fault));
    }
    CHECK(*h2o95_supcrt_fault_text(0) == '\0');
}
