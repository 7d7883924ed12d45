/* Water from a pressure and an enthalpy or an entropy. The expected values are identities, or those of IAPWS
 * R6-95, Tables 7 and 8. */
#include "h2o95.h"
#include "support/test.h"

#include <fenv.h>
#include <math.h>

static const int inputs[] = {H2O95_ENTHALPY, H2O95_ENTROPY,  H2O95_H_APP,
                             H2O95_S_APP,    H2O95_H_CODATA, H2O95_S_CODATA};

enum {
    QUICK = H2O95_SKIP_DIELECTRIC | H2O95_SKIP_TRANSPORT | H2O95_SKIP_CHEMICAL
};

/* The tolerances are the last printed digit of s, or of h, over its slope. */
TEST(water_isobar, gives_the_published_states)
{
    h2o95_state state;
    REQUIRE(h2o95_isobar_at(NULL, 10.0003858, H2O95_ENTROPY, 2.56690919, &state) == H2O95_OK);
    CHECK_NEAR(state.value[H2O95_T], 500, 1e-6);
    CHECK_NEAR(state.value[H2O95_SPECIFIC_VOLUME], 1 / 838.025, 1e-11);
    CHECK(state.phase == H2O95_PHASE_LIQUID && state.value[H2O95_VAPOUR_FRACTION] == 0);
    REQUIRE(h2o95_isobar_at(NULL, 22.0384756, H2O95_ENTROPY, 4.32092307, &state) == H2O95_OK);
    CHECK_NEAR(state.value[H2O95_T], 647, 1e-6);
    CHECK_NEAR(state.value[H2O95_RHO], 358, 1e-5);

    REQUIRE(h2o95_isobar_at(NULL, 0.932203564, H2O95_ENTHALPY, 0.75 * 749.161585 + 0.25 * 2774.41078,
                            &state) == H2O95_OK);
    CHECK(state.phase == H2O95_PHASE_MIXTURE && isnan(state.value[H2O95_CP]) &&
          isnan(state.value[H2O95_EPS]));
    CHECK_NEAR(state.value[H2O95_T], 450, 1e-7);
    CHECK_NEAR(state.value[H2O95_VAPOUR_FRACTION], 0.25, 2e-9);
    CHECK_NEAR(state.value[H2O95_ENTROPY], 0.75 * 2.10865845 + 0.25 * 6.60921221, 2e-8);
    CHECK_RELATIVE(1 / state.value[H2O95_RHO], 0.75 / 890.341250 + 0.25 / 4.81200360, 1e-8);
}

static double beside(uint64_t *seed, double centre)
{
    return centre + random_uniform(seed, -1, 1) * random_logarithmic(seed, 1e-9, 10);
}

/* A fluid from everywhere, the critical region, the edge of the dome or its inside, by kind. Sets T, P, the
 * density and the inputs. */
static bool draw_state(const h2o95_options *options, uint64_t *seed, size_t kind, h2o95_state *state)
{
    h2o95_model_info info;
    h2o95_model(options, &info);
    double T = random_logarithmic(seed, info.T_valid_min, info.T_max),
           P = random_logarithmic(seed, 1e-5, info.P_max);
    if (kind == 1) {
        T = beside(seed, info.T_critical);
        P = beside(seed, info.P_critical);
    } else if (kind >= 2) {
        h2o95_state vapour;
        T = info.T_critical * (1 - (random_uniform(seed, 0, 1) < 0.8 ? random_uniform(seed, 0, 0.57)
                                                                     : random_logarithmic(seed, 1e-9, 1e-2)));
        if (h2o95_calsct(options, T, state, &vapour) != H2O95_OK)
            return false;
        if (kind == 3) {
            double x = random_uniform(seed, 0, 1), *value = state->value;
            for (size_t k = 0; k < COUNT(inputs); k++)
                value[inputs[k]] += x * (vapour.value[inputs[k]] - value[inputs[k]]);
            value[H2O95_RHO] = 1 / ((1 - x) / value[H2O95_RHO] + x / vapour.value[H2O95_RHO]);
            return true;
        }
        P = vapour.value[H2O95_P];
        T = beside(seed, T);
    }
    return h2o95_calpre(options, T, P, state) == H2O95_OK &&
           !(state->flags & (H2O95_FLAG_ICE | H2O95_FLAG_NEGATIVE_CV)) && (P < 2e4 || T > 715);
}

/* The density is held more loosely, since near the critical point that at T and P is itself uncertain. */
static bool is_same(const double *drawn, double T, double rho)
{
    return fabs(T - drawn[H2O95_T]) <= 1e-8 && fabs(rho / drawn[H2O95_RHO] - 1) <= 1e-5;
}

TEST(water_isobar, a_million_states_come_back)
{
    enum {
        CHUNK = 1000
    };
    static const int columns[] = {H2O95_T, H2O95_RHO};
    static h2o95_state drawn[CHUNK];
    static double P[CHUNK], value[CHUNK], out[2 * CHUNK];
    uint64_t seed = 16;
    size_t wrong = 0;
    for (size_t chunk = 0; chunk * CHUNK < sweep_size(1000000) && wrong < 10; chunk++) {
        h2o95_options options = {.skip = QUICK, .width = 1 + (int)(chunk % (size_t)h2o95_best_width())};
        for (size_t i = 0; i < CHUNK; i++)
            while (!draw_state(&options, &seed, i % 4, &drawn[i]))
                continue;
        for (size_t k = 0; k < 2; k++) {
            for (size_t i = 0; i < CHUNK; i++) {
                P[i] = drawn[i].value[H2O95_P];
                value[i] = drawn[i].value[inputs[k]];
            }
            h2o95_batch_isobar(&options, CHUNK, P, inputs[k], value, 2, columns, out, NULL);
            for (size_t i = 0; i < CHUNK; i++)
                if (!is_same(drawn[i].value, out[i], out[CHUNK + i]) && wrong++ < 10)
                    CHECK_THAT(false, "%.17g K, %.17g MPa, by %s: off by %g K and %g kg/m3",
                               drawn[i].value[H2O95_T], P[i], h2o95_property_name(inputs[k]),
                               out[i] - drawn[i].value[H2O95_T], out[CHUNK + i] - drawn[i].value[H2O95_RHO]);
        }
    }
    CHECK(wrong == 0);
}

/* Where a model joins two equations a value can belong to two states, so those are told by the value. */
TEST(water_isobar, every_model_and_scale_comes_back)
{
    uint64_t seed = 17;
    for (int eos = 0; h2o95_option_name("eos", eos); eos++) {
        bool joined = eos == H2O95_EOS_IAPS84 || eos == H2O95_EOS_ZD2005;
        size_t n = eos == H2O95_EOS_IAPWS95  ? sweep_size(50000)
                   : eos <= H2O95_EOS_ZD2005 ? sweep_size(2000)
                                             : 48;
        for (size_t i = 0; i < n; i++) {
            h2o95_options options = {.eos = eos, .scale = (int)(i / 24 % 2), .skip = QUICK};
            h2o95_state drawn, found;
            while (!draw_state(&options, &seed, i % 4, &drawn))
                continue;
            const double *at = drawn.value;
            int id = inputs[i / 4 % COUNT(inputs)],
                status = h2o95_isobar_at(&options, at[H2O95_P], id, at[id], &found);
            bool right = status == H2O95_OK && fabs(found.value[id] - at[id]) <= 1e-7 &&
                         (joined || fabs(found.value[H2O95_T] - at[H2O95_T]) <= 1e-7);
            if (!right) {
                CHECK_THAT(false, "%s at %.17g K, %.17g MPa, kind %zu, by %s: status %d, off by %g K",
                           h2o95_option_name("eos", eos), at[H2O95_T], at[H2O95_P], i % 4,
                           h2o95_property_name(id), status, found.value[H2O95_T] - at[H2O95_T]);
                break;
            }
        }
    }
    h2o95_options gas = {.eos = H2O95_EOS_GP1997, .fluid = H2O95_FLUID_CO2};
    h2o95_state drawn, found;
    REQUIRE(h2o95_calpre(&gas, 500, 100, &drawn) == H2O95_OK);
    REQUIRE(h2o95_isobar_at(&gas, 100, H2O95_ENTHALPY, drawn.value[H2O95_ENTHALPY], &found) == H2O95_OK);
    CHECK_NEAR(found.value[H2O95_T], 500, 1e-8);
    CHECK(h2o95_isobar_at(&gas, 100, H2O95_H_APP, -280, &found) == H2O95_BAD_INPUT);
}

/* The two differ by rounding, which the steepest derivatives magnify. */
TEST(water_isobar, each_column_of_the_batch_is_that_of_the_single_call)
{
    static const double P[] = {0.01, 1, 5, 5, 15, 21, 30, 0.1, 800, 3, 10},
                        h[] = {900, 2900, 507, 2000, 1700, 2100, 2500, 2000, 1500, 1100, 2700};
    static double out[H2O95_STATE_CAPACITY * COUNT(P)];
    int ids[H2O95_STATE_CAPACITY], n_ids = h2o95_property_count();
    for (int id = 0; id < n_ids; id++)
        ids[id] = id;
    REQUIRE(h2o95_batch_isobar(NULL, COUNT(P), P, H2O95_ENTHALPY, h, (size_t)n_ids, ids, out, NULL) == 0);
    for (size_t i = 0; i < COUNT(P); i++) {
        h2o95_state state;
        REQUIRE(h2o95_isobar_at(NULL, P[i], H2O95_ENTHALPY, h[i], &state) == H2O95_OK);
        for (int id = 0; id < n_ids; id++) {
            double single = state.value[id], batch = out[(size_t)id * COUNT(P) + i];
            CHECK_THAT(isnan(single) ? isnan(batch) : fabs(batch - single) <= 1e-8 * fabs(single),
                       "%s of state %zu: %.15g and %.15g", h2o95_property_name(id), i, single, batch);
        }
    }
}

/* At the critical pressure every enthalpy for kJ/kg around has the critical temperature, to rounding. */
TEST(water_isobar, the_critical_isobar_keeps_the_value_given)
{
    for (int side = -1; side <= 1; side++) {
        double last_rho = INFINITY;
        for (int step = 0; step <= 400; step++) {
            double h = 2074 + 0.05 * step, P = 22.064 * (1 + 1e-13 * side);
            h2o95_state state;
            test_context("%.17g MPa, %g kJ/kg", P, h);
            REQUIRE(h2o95_isobar_at(NULL, P, H2O95_ENTHALPY, h, &state) == H2O95_OK);
            REQUIRE(fabs(state.value[H2O95_ENTHALPY] - h) < 1e-7 && state.value[H2O95_RHO] < last_rho);
            last_rho = state.value[H2O95_RHO];
        }
        CHECK(last_rho < 322);
    }
}

TEST(water_isobar, a_phase_that_is_asked_for_may_be_metastable)
{
    static const struct {
        int phase;
        double T, P;
    } cases[] = {{H2O95_PHASE_LIQUID, 500, 0.1}, {H2O95_PHASE_LIQUID, 234, 0.1},
                 {H2O95_PHASE_LIQUID, 300, -50}, {H2O95_PHASE_LIQUID, 300, 50},
                 {H2O95_PHASE_VAPOUR, 440, 1},   {H2O95_PHASE_VAPOUR, 900, 1},
                 {H2O95_PHASE_STABLE, 240, 0.1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        h2o95_options options = {.phase = cases[i].phase};
        h2o95_state drawn, found;
        test_context("%g K, %g MPa", cases[i].T, cases[i].P);
        REQUIRE(h2o95_calpre(&options, cases[i].T, cases[i].P, &drawn) == H2O95_OK);
        REQUIRE(h2o95_isobar_at(&options, cases[i].P, H2O95_ENTHALPY, drawn.value[H2O95_ENTHALPY], &found) ==
                H2O95_OK);
        CHECK_NEAR(found.value[H2O95_T], cases[i].T, 1e-8);
        CHECK(found.phase == drawn.phase && found.flags == drawn.flags);
    }
    h2o95_state state;
    CHECK(h2o95_isobar_at(&(h2o95_options){.phase = H2O95_PHASE_LIQUID}, 0.1, H2O95_ENTHALPY, 2600, &state) ==
          H2O95_NO_SUCH_PHASE);
    CHECK(h2o95_isobar_at(&(h2o95_options){.phase = H2O95_PHASE_VAPOUR}, 1, H2O95_ENTHALPY, 500, &state) ==
          H2O95_NO_SUCH_PHASE);
}

/* Hosts trap invalid operations, so even bad input must raise none. */
TEST(water_isobar, the_batch_refuses_what_the_single_call_does)
{
    static const double P[] = {1, 1, 1, NAN, -1, 2e5, 1, 1e-4, 1, 30, 1e-4};
    static const double h[] = {NAN, -1000, 1e300, 500, 500, 500, INFINITY, 1000, 1500, 0, 2600};
    static const int expected[] = {H2O95_BAD_INPUT,
                                   H2O95_OUT_OF_RANGE,
                                   H2O95_OUT_OF_RANGE,
                                   H2O95_BAD_INPUT,
                                   H2O95_OUT_OF_RANGE,
                                   H2O95_OUT_OF_RANGE,
                                   H2O95_BAD_INPUT,
                                   H2O95_OUT_OF_RANGE,
                                   H2O95_OK,
                                   H2O95_OK,
                                   H2O95_OK};
    double back[COUNT(P)];
    int status[COUNT(P)];
    feclearexcept(FE_ALL_EXCEPT);
    CHECK(h2o95_batch_isobar(NULL, COUNT(P), P, H2O95_ENTHALPY, h, 1, inputs, back, status) == 8);
    CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    for (size_t i = 0; i < COUNT(P); i++) {
        h2o95_state state;
        test_context("%g MPa, %g kJ/kg", P[i], h[i]);
        CHECK(status[i] == expected[i] &&
              h2o95_isobar_at(NULL, P[i], H2O95_ENTHALPY, h[i], &state) == expected[i]);
        CHECK(status[i] == H2O95_OK ? fabs(back[i] - h[i]) < 1e-7 : isnan(back[i]));
    }
    CHECK(h2o95_batch_isobar(NULL, COUNT(P), P, H2O95_CP, h, 1, inputs, back, status) == COUNT(P));
}

TEST(water_isobar, a_spinodal_at_a_pressure_has_that_pressure)
{
    for (int eos = 0; h2o95_option_name("eos", eos); eos++)
        for (int phase = H2O95_PHASE_LIQUID; phase <= H2O95_PHASE_VAPOUR; phase++)
            for (int step = 0; step < 8; step++) {
                h2o95_options options = {.eos = eos};
                double P = 0.5 + 3 * step, T, rho, back = NAN;
                test_context("eos %d, phase %d, %g MPa", eos, phase, P);
                if (h2o95_spinodal_at_p(&options, phase, P, &T, &rho) != H2O95_OK) {
                    CHECK(eos != H2O95_EOS_IAPWS95);
                    continue;
                }
                h2o95_spinodal_at_t(&options, phase, T, &back, &rho);
                CHECK_NEAR(back, P, 1e-6); /* a microkelvin, at 1 MPa/K */
            }
}
