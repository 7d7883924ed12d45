/* The right root everywhere: wide sweeps, the saturation curve, the critical point and metastable requests.
 * What is expected follows from the equation itself, evaluated apart from the solvers by h2o95_evai95. */
#include "water/eos/iapws95/iapws95_density.h"
#include "water/eos/iapws95/ideal_fit.h"

#include "h2o95.h"
#include "support/test.h"

#include <fenv.h>
#include <stdlib.h>

/* The reduced pressure, Gibbs energy (less its part in T alone) and slope of the isotherm. */
typedef struct {
    double J, G, K;
} reduced;

static reduced reduced_at(double T, double rho)
{
    h2o95_helmholtz phi;
    if (h2o95_evai95(rho / 322, 647.096 / T, &phi) != H2O95_OK)
        return (reduced){NAN, NAN, NAN};
    double(*A)[4] = phi.residual;
    return (reduced){rho / 322 * (1 + A[1][0]), A[0][0] + A[1][0] + log(rho), 1 + 2 * A[1][0] + A[2][0]};
}

/* The density is good to 1e-11 where the isotherm has a slope, and the pressure to its rounding where it has
 * none. */
static bool solves(double T, double P, double rho)
{
    reduced at = reduced_at(T, rho);
    double wanted = P / (322 * 0.46151805e-3 * T);
    return at.K > 0 && fabs(at.J - wanted) < rho / 322 * (1e-11 * at.K + 1e-13);
}

static bool is_stable_root(double T, double P, double rho)
{
    double curve[4];
    saturation_curve(T, curve);
    double delta = rho / 322;
    bool on_curve = P >= iapws95_least_liquid_pressure(curve) && P < curve[SATURATED_P];
    bool right_side = T >= 647.096 || (on_curve && delta > 1) ||
                      (P >= curve[SATURATED_P] ? delta >= curve[SATURATED_LIQUID] * (1 - 1e-7)
                                               : delta <= curve[SATURATED_VAPOUR] * (1 + 1e-7));
    return right_side && solves(T, P, rho);
}

/* A quarter each: the published range, all that is accepted, beside the saturation curve, and round the
 * critical point. */
static void draw_state(uint64_t *seed, size_t i, double *T, double *P)
{
    double side = random_uniform(seed, 0, 1) < 0.5 ? -1 : 1;
    if (i % 4 == 0) {
        *T = random_uniform(seed, 235, 1273.15);
        *P = random_logarithmic(seed, 1e-6, 1000);
    } else if (i % 4 == 1) {
        *T = random_logarithmic(seed, 254, 5000);
        *P = random_logarithmic(seed, i % 8 == 1 ? 1e-20 : 100, 1e5);
    } else if (i % 4 == 2) {
        *T = random_uniform(seed, 273.15, 647.096);
        h2o95_saturation_pressure(NULL, *T, P);
        *P *= 1 + side * random_logarithmic(seed, 2e-13, 0.1);
    } else {
        double gap = side * random_logarithmic(seed, 1e-6, 30);
        *T = 647.096 + gap;
        *P = 22.064 + 0.2673 * gap + random_uniform(seed, -1, 1) * random_logarithmic(seed, 1e-9, 3);
    }
}

TEST(water_roots, a_million_states)
{
    const size_t n = sweep_size(1000000);
    const int id = H2O95_RHO;
    double *T = test_keep(malloc(3 * n * sizeof *T)), *P = T + n, *rho = P + n;
    uint64_t seed = 3;
    for (size_t i = 0; i < n; i++)
        draw_state(&seed, i, &T[i], &P[i]);
    CHECK(h2o95_batch_tp(NULL, n, T, P, 1, &id, rho, NULL) == 0);
    for (size_t i = 0; i < n; i++)
        if (!is_stable_root(T[i], P[i], rho[i]))
            CHECK_THAT(false, "%.17g K, %.17g MPa gave %.17g", T[i], P[i], rho[i]);
}

/* Hosts are often built to trap these exceptions. */
TEST(water_roots, single_calls_there_and_back_without_exceptions)
{
    uint64_t seed = 4;
    for (size_t i = 0, n = sweep_size(60000); i < n; i++) {
        double T, P;
        draw_state(&seed, i, &T, &P);
        test_context("%.17g K, %.17g MPa", T, P);
        h2o95_options options = {.width = 1 + (int)(i / 8) % h2o95_best_width()};
        h2o95_state there, back;
        feclearexcept(FE_ALL_EXCEPT);
        REQUIRE(h2o95_calpre(&options, T, P, &there) == H2O95_OK);
        REQUIRE(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
        REQUIRE(is_stable_root(T, P, there.value[H2O95_RHO]));
        REQUIRE(h2o95_caldlt(&options, T, there.value[H2O95_RHO], &back) == H2O95_OK);
        CHECK_NEAR(back.value[H2O95_P], P, 1e-11 * (P + 1 / there.value[H2O95_KAPPA]));
    }
}

/* Bracketing finds the stable root only if the pressure rises all through the bracket. */
TEST(water_roots, isotherms_rise_through_their_brackets)
{
    for (int i = 0; i <= 300; i++) {
        double T = i < 100 ? 235 + 0.5 * i : 285 * pow(5000.0 / 285, (i - 100) / 200.0), curve[4];
        saturation_curve(T, curve);
        for (int dense = 0; dense < 2; dense++) {
            density_bracket bracket = iapws95_stable_limits(T, dense ? 1000 : 1e-9, curve);
            for (int j = 0; j <= 400; j++) {
                double delta = fmax(1e-20, bracket.low + (bracket.high - bracket.low) * j / 400);
                if (!(reduced_at(T, 322 * delta).K > 0))
                    CHECK_THAT(false, "falls at %g K, delta %g", T, delta);
            }
        }
        double most = T < IAPWS95_COLD_T ? IAPWS95_COLD_P_MAX : IAPWS95_P_MAX;
        CHECK(reduced_at(T, 322 * iapws95_densest(T)).J > iapws95_reduced_pressure(647.096 / T, most));
    }
}

/* This holds the fitted curve to the equation. The bounds are the rounding of J and G in the liquid. */
static void check_coexistence(double T)
{
    h2o95_state liquid, vapour, by_pressure;
    const h2o95_options lean = {.skip = H2O95_SKIP_DIELECTRIC | H2O95_SKIP_TRANSPORT | H2O95_SKIP_CHEMICAL};
    test_context("%.17g K", T);
    REQUIRE(h2o95_calsct(&lean, T, &liquid, &vapour) == H2O95_OK);
    double P = vapour.value[H2O95_P];
    reduced l = reduced_at(T, liquid.value[H2O95_RHO]), v = reduced_at(T, vapour.value[H2O95_RHO]);
    CHECK(liquid.value[H2O95_RHO] > 322 && vapour.value[H2O95_RHO] < 322 && l.K > 0 && v.K > 0);
    CHECK_NEAR(l.J, v.J, 1e-11);
    CHECK_NEAR(l.G, v.G, 3e-12);
    CHECK_RELATIVE(v.J * 322 * 0.46151805e-3 * T, P, 1e-13);
    REQUIRE(h2o95_calscp(&lean, P, &by_pressure, NULL) == H2O95_OK);
    CHECK_NEAR(by_pressure.value[H2O95_T], T, 1e-10);
}

TEST(water_roots, saturation_every_hundredth_of_a_kelvin)
{
    for (int i = 27315; i <= 64709; i++)
        check_coexistence(i / 100.0);
    for (int i = 0; i < 200; i++)
        check_coexistence(647.096 - 0.01 * pow(10, -i / 27.0));
}

/* Against the published formula, whose own rounding is what the bound allows for: its terms are near 10. */
TEST(water_roots, the_fitted_ideal_part_is_the_formula)
{
    for (int i = 0; i <= 20000; i++) {
        double tau = IDEAL_LEAST_TAU * pow(5 / IDEAL_LEAST_TAU, i / 20000.0), fitted[4], exact[4];
        iapws95_fitted_ideal(tau, fitted);
        iapws95_ideal(tau, exact);
        test_context("tau %.17g", tau);
        for (int k = 0; k < 4; k++)
            CHECK_NEAR(fitted[k], exact[k], 1e-15 * (10 + fabs(exact[k])));
    }
}

/* The start never decides an answer, but a poor one costs steps. One step needs 3e-5. */
TEST(water_roots, the_fitted_start_is_close)
{
    uint64_t seed = 5;
    int one_step = 0;
    for (int i = 0; i < 10000; i++) {
        double T = random_uniform(&seed, 273.16, 1273.15), P = random_logarithmic(&seed, 0.01, 1000),
               curve[4];
        h2o95_state state;
        REQUIRE(h2o95_calpre(NULL, T, P, &state) == H2O95_OK);
        saturation_curve(T, curve);
        double start = 322 * iapws95_stable_bracket(T, P, curve).start;
        CHECK_RELATIVE(start, state.value[H2O95_RHO], 0.01);
        one_step += fabs(start / state.value[H2O95_RHO] - 1) < 3e-5;
    }
    CHECK(one_step > 9800);
}

/* h and s are those of the equation in 40-digit arithmetic. */
TEST(water_roots, the_critical_point)
{
    h2o95_state state[6];
    feclearexcept(FE_ALL_EXCEPT);
    REQUIRE(h2o95_caldlt(NULL, 647.096, 322, &state[0]) == H2O95_OK);
    REQUIRE(h2o95_calpre(NULL, 647.096, 22.064, &state[1]) == H2O95_OK);
    REQUIRE(h2o95_calsct(NULL, 373.946 + 273.15, &state[2], &state[3]) == H2O95_OK);
    REQUIRE(h2o95_calscp(NULL, 22.064, &state[4], &state[5]) == H2O95_OK);
    CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    for (size_t i = 0; i < COUNT(state); i++) {
        const double *v = state[i].value;
        CHECK(state[i].flags == H2O95_FLAG_CRITICAL && v[H2O95_RHO] == 322 && v[H2O95_P] == 22.064);
        CHECK_PRINTED(v[H2O95_ENTHALPY], "2084.25625591");
        CHECK_PRINTED(v[H2O95_ENTROPY], "4.40696189237");
        CHECK(v[H2O95_CP] == INFINITY && v[H2O95_SOUND] == 0 && isfinite(v[H2O95_EPS]));
        CHECK_RELATIVE(v[H2O95_MU_JT] * v[H2O95_DP_DT], 1, 1e-14);
    }
    CHECK_RELATIVE(state[2].value[H2O95_DPSAT_DT], state[2].value[H2O95_DP_DT], 1e-14);
    REQUIRE(h2o95_calpre(NULL, 273.16, 22.064, &state[0]) == H2O95_OK);
    CHECK(is_stable_root(273.16, 22.064, state[0].value[H2O95_RHO]) && state[0].flags == 0);
}

TEST(water_roots, no_state_beside_the_critical_point_is_unstable)
{
    uint64_t seed = 7;
    for (int i = 0; i < 2000; i++) {
        double T = 647.096 + random_uniform(&seed, -3e-10, 3e-10),
               rho = 322 + random_uniform(&seed, -0.01, 0.01);
        h2o95_state state;
        test_context("%.17g K, %.17g kg/m3", T, rho);
        int status = h2o95_caldlt(NULL, T, rho, &state);
        CHECK(status == H2O95_TWO_PHASE || (status == H2O95_OK && state.value[H2O95_KAPPA] > 0));
        CHECK(h2o95_calpre(NULL, T, 22.064 + random_uniform(&seed, -1e-10, 1e-10), &state) == H2O95_OK);
        CHECK(state.value[H2O95_KAPPA] > 0);
    }
}

/* An infinite limit has the sign of the values beside it, on every side. */
TEST(water_roots, limits_at_the_critical_point_continue_their_neighbours)
{
    h2o95_state critical, near[3];
    REQUIRE(h2o95_caldlt(NULL, 647.096, 322, &critical) == H2O95_OK);
    REQUIRE(h2o95_calsct(NULL, 647.09599, &near[0], &near[1]) == H2O95_OK);
    REQUIRE(h2o95_caldlt(NULL, 647.09601, 322, &near[2]) == H2O95_OK);
    for (int id = 0; id < h2o95_property_count(); id++)
        for (size_t i = 0; i < COUNT(near) && isinf(critical.value[id]); i++)
            CHECK_THAT(critical.value[id] * near[i].value[id] > 0, "%s", h2o95_property_name(id));
}

/* The pressure at which the isotherm first turns, going into the dome in small steps. */
static double turning_pressure(double T, double saturated)
{
    double rho = saturated, ratio = saturated > 322 ? 1 - 1e-4 : 1 + 1e-3;
    while (reduced_at(T, rho * ratio).K > 0)
        rho *= ratio;
    return reduced_at(T, rho).J * 322 * 0.46151805e-3 * T;
}

TEST(water_roots, a_requested_phase_reaches_its_spinodal_and_no_further)
{
    static const double temperatures[] = {273.16, 300, 400, 500, 600, 640, 646};
    for (size_t i = 0; i < 2 * COUNT(temperatures); i++) {
        h2o95_options options = {.phase = i % 2 ? H2O95_PHASE_VAPOUR : H2O95_PHASE_LIQUID};
        h2o95_state saturated[2], state, back;
        double T = temperatures[i / 2];
        test_context("%g K, phase %d", T, options.phase);
        REQUIRE(h2o95_calsct(NULL, T, &saturated[0], &saturated[1]) == H2O95_OK);
        double P = saturated[0].value[H2O95_P], rho = saturated[i % 2].value[H2O95_RHO];
        double reach = turning_pressure(T, rho) - P;

        REQUIRE(h2o95_calpre(&options, T, P, &state) == H2O95_OK);
        CHECK(state.phase == options.phase && !(state.flags & H2O95_FLAG_METASTABLE));
        CHECK_RELATIVE(state.value[H2O95_RHO], rho, 1e-10);
        REQUIRE(h2o95_calpre(&options, T, P + 0.999 * reach, &state) == H2O95_OK);
        CHECK(state.phase == options.phase && (state.flags & H2O95_FLAG_METASTABLE));
        CHECK(solves(T, P + 0.999 * reach, state.value[H2O95_RHO]));
        CHECK(h2o95_caldlt(NULL, T, state.value[H2O95_RHO], &back) == H2O95_TWO_PHASE);
        CHECK(h2o95_caldlt(&options, T, state.value[H2O95_RHO], &back) == H2O95_OK &&
              back.flags == state.flags);
        CHECK(h2o95_calpre(&options, T, P + 1.001 * reach, &state) == H2O95_NO_SUCH_PHASE);
    }
}

/* Wolery (2020), case MCclx: at 500 K and 25 MPa a false root at 331.83 kg/m3 has a rising isotherm. */
TEST(water_roots, the_false_branch_is_never_taken_for_water)
{
    h2o95_state state;
    REQUIRE(h2o95_calpre(NULL, 500, 25, &state) == H2O95_OK);
    CHECK_PRINTED(state.value[H2O95_RHO], "850.558202");
    CHECK(h2o95_caldlt(&(h2o95_options){.phase = H2O95_PHASE_LIQUID}, 500, 331.833, &state) ==
          H2O95_NO_SUCH_PHASE);
    REQUIRE(h2o95_caldlt(&(h2o95_options){.phase = H2O95_PHASE_ANY}, 500, 331.833, &state) == H2O95_OK);
    CHECK(state.flags & H2O95_FLAG_UNSTABLE);
}

/* The saturation pressure that one routine returns must count as on the curve in every other. */
TEST(water_roots, a_requested_phase_decides_on_the_curve)
{
    for (int i = 0; i < 3000; i++) {
        double T = i < 2980 ? 273.16 + 0.125 * i : 647.096 - pow(10, -0.5 * (i - 2980)), P, rho;
        h2o95_options options = {.width = 1 + i % h2o95_best_width()};
        h2o95_state saturated[2], found;
        const int id = H2O95_RHO;
        REQUIRE(h2o95_calsct(&options, T, &saturated[0], &saturated[1]) == H2O95_OK);
        P = saturated[0].value[H2O95_P];
        CHECK(h2o95_calpre(&options, T, P, &found) == H2O95_OK && found.phase == H2O95_PHASE_LIQUID);
        CHECK(h2o95_batch_tp(&options, 1, &T, &P, 1, &id, &rho, NULL) == 0 && rho > 322);
        for (int side = 0; side < 2; side++) {
            options.phase = saturated[side].phase;
            test_context("%.17g K, phase %d", T, options.phase);
            REQUIRE(h2o95_calpre(&options, T, P, &found) == H2O95_OK);
            CHECK(found.phase == options.phase && !(found.flags & H2O95_FLAG_METASTABLE));
            CHECK(found.value[H2O95_RHO] == saturated[side].value[H2O95_RHO]);
            CHECK(h2o95_batch_tp(&options, 1, &T, &P, 1, &id, &rho, NULL) == 0);
            CHECK((rho > 322) == (options.phase == H2O95_PHASE_LIQUID));
        }
    }
}

/* The false branch runs on below the end of the saturation curve. */
TEST(water_roots, the_cold_false_branch_is_flagged)
{
    const h2o95_options any = {.phase = H2O95_PHASE_ANY};
    h2o95_state state;
    REQUIRE(reduced_at(230, 322).K > 0 && h2o95_caldlt(&any, 230, 322, &state) == H2O95_OK);
    CHECK(state.flags & H2O95_FLAG_UNSTABLE);
    REQUIRE(h2o95_caldlt(&any, 230, 1e-6, &state) == H2O95_OK);
    CHECK(!(state.flags & (H2O95_FLAG_UNSTABLE | H2O95_FLAG_METASTABLE)));
}
