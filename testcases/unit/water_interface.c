/* The C interface: names, options, statuses and flags. */
#include "h2o95.h"
#include "support/test.h"

#include <math.h>

/* Compiled callers depend on these. */
TEST(water_interface, layouts_are_fixed)
{
    CHECK(sizeof(h2o95_options) == 64 && sizeof(h2o95_state) == 776);
    CHECK(sizeof(h2o95_model_info) == 192 && sizeof(h2o95_helmholtz) == 256);
    CHECK(h2o95_property_id("rho") == 2 && h2o95_property_id("X") == 32 && h2o95_property_id("flags") == 59);
}

TEST(water_interface, properties_go_by_header_or_name)
{
    for (int id = 0; id < h2o95_property_count(); id++) {
        CHECK(h2o95_property_id(h2o95_property_name(id)) == id);
        CHECK(h2o95_property_id(h2o95_property_header(id)) == id);
        CHECK(h2o95_property_unit(id) && h2o95_property_meaning(id)[0]);
    }
    CHECK(h2o95_property_id("X_1/K2") == H2O95_BORN_X);
    CHECK(h2o95_property_id("u") == H2O95_ENERGY && h2o95_property_id("U") == H2O95_BORN_U);
    CHECK(h2o95_property_id("X_1/K") == -1 && h2o95_property_id("") == -1 && h2o95_property_id(NULL) == -1);
    CHECK(!h2o95_property_name(-1) && !h2o95_property_header(h2o95_property_count()));
}

TEST(water_interface, options_by_name)
{
    h2o95_options options = {0};
    CHECK(h2o95_options_set(&options, "dielectric", "JN91") == H2O95_OK &&
          options.dielectric == H2O95_DIELECTRIC_JN91);
    CHECK(h2o95_options_set(&options, "phase", "vapor") == H2O95_OK && options.phase == H2O95_PHASE_VAPOUR);
    CHECK(h2o95_options_set(&options, "dielectric", "jn9") == H2O95_BAD_OPTIONS);
    CHECK(h2o95_options_set(&options, "colour", "blue") == H2O95_BAD_OPTIONS);
    CHECK(options.dielectric == H2O95_DIELECTRIC_JN91);
    CHECK(h2o95_options_set(&options, "water", "iapws") == H2O95_OK && options.dielectric == 0);
    CHECK(h2o95_options_check(&(h2o95_options){.fluid = H2O95_FLUID_CO2}) == H2O95_BAD_OPTIONS);
    CHECK(h2o95_options_check(&(h2o95_options){.width = h2o95_best_width() + 1}) == H2O95_BAD_OPTIONS);
    CHECK(h2o95_options_check(&(h2o95_options){.threads = -1}) == H2O95_BAD_OPTIONS);
}

TEST(water_interface, a_failure_has_its_status_and_leaves_the_state_alone)
{
    static const struct {
        double T, x;
        int by_pressure, by_density;
    } cases[] = {
        {NAN, 1, H2O95_BAD_INPUT, H2O95_BAD_INPUT},
        {300, INFINITY, H2O95_BAD_INPUT, H2O95_BAD_INPUT},
        {-5, 1, H2O95_BAD_INPUT, H2O95_BAD_INPUT},
        {300, 0, H2O95_OUT_OF_RANGE, H2O95_BAD_INPUT},
        {300, -1, H2O95_OUT_OF_RANGE, H2O95_BAD_INPUT},
        {200, 1, H2O95_OUT_OF_RANGE, H2O95_OUT_OF_RANGE},
        {240, 2000, H2O95_OUT_OF_RANGE, H2O95_OUT_OF_RANGE},
        {5001, 1, H2O95_OUT_OF_RANGE, H2O95_OUT_OF_RANGE},
        {1000, 1e6, H2O95_OUT_OF_RANGE, H2O95_OUT_OF_RANGE},
    };
    h2o95_state state = {.phase = 77, .value = {77}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("case %zu", i);
        CHECK(h2o95_calpre(NULL, cases[i].T, cases[i].x, &state) == cases[i].by_pressure);
        CHECK(h2o95_caldlt(NULL, cases[i].T, cases[i].x, &state) == cases[i].by_density);
    }
    CHECK(h2o95_calsct(NULL, 647.097, &state, &state) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_calsct(NULL, 273.14, &state, &state) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_calscp(NULL, 22.0641, &state, &state) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_calscp(NULL, 6e-4, &state, &state) == H2O95_OUT_OF_RANGE);
    CHECK(h2o95_calscp(NULL, NAN, &state, &state) == H2O95_BAD_INPUT);
    CHECK(state.phase == 77 && state.value[0] == 77);
    CHECK(h2o95_calpre(NULL, 300, 1, NULL) == H2O95_BAD_INPUT);
}

/* The ranges are those of the releases. */
TEST(water_interface, flags_say_where_a_state_lies)
{
    enum {
        TRANSPORT = H2O95_FLAG_VISCOSITY_RANGE | H2O95_FLAG_CONDUCTIVITY_RANGE,
        COMPANIONS = TRANSPORT | H2O95_FLAG_DIELECTRIC_RANGE | H2O95_FLAG_PKW_RANGE
    };
    static const struct {
        double T, P;
        int phase, flags;
    } cases[] = {
        {0.01 + 273.15, 0.1, H2O95_PHASE_LIQUID, 0},
        {273.15, 0.1, H2O95_PHASE_LIQUID, H2O95_FLAG_ICE | TRANSPORT},
        {260, 200, H2O95_PHASE_LIQUID, H2O95_FLAG_PKW_RANGE},
        {260, 500, H2O95_PHASE_LIQUID, H2O95_FLAG_ICE | TRANSPORT | H2O95_FLAG_PKW_RANGE},
        {290, 900, H2O95_PHASE_LIQUID, H2O95_FLAG_ICE | TRANSPORT},
        {260, 1e-5, H2O95_PHASE_VAPOUR, TRANSPORT | H2O95_FLAG_PKW_RANGE},
        {700, 10, H2O95_PHASE_VAPOUR, 0},
        {900, 50, H2O95_PHASE_SUPERCRITICAL, H2O95_FLAG_DIELECTRIC_RANGE},
        {800, 300, H2O95_PHASE_SUPERCRITICAL, H2O95_FLAG_CONDUCTIVITY_RANGE},
        {800, 2000, H2O95_PHASE_SUPERCRITICAL, H2O95_FLAG_EXTRAPOLATED | COMPANIONS},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        h2o95_state state;
        REQUIRE(h2o95_calpre(NULL, cases[i].T, cases[i].P, &state) == H2O95_OK);
        CHECK_THAT(state.phase == cases[i].phase && state.flags == cases[i].flags,
                   "case %zu: phase %d, flags %d", i, state.phase, state.flags);
    }
}

TEST(water_interface, what_is_skipped_is_nan_and_the_rest_is_unchanged)
{
    h2o95_state full, lean;
    const h2o95_options options = {.skip = H2O95_SKIP_TRANSPORT | H2O95_SKIP_DEBYE_HUECKEL};
    REQUIRE(h2o95_calpre(NULL, 600, 50, &full) == H2O95_OK &&
            h2o95_calpre(&options, 600, 50, &lean) == H2O95_OK);
    CHECK(isnan(lean.value[H2O95_VISCOSITY]) && isnan(lean.value[H2O95_DH_APHI]) &&
          isnan(full.value[H2O95_SIGMA]));
    CHECK(lean.value[H2O95_BORN_X] == full.value[H2O95_BORN_X] &&
          isnan(full.value[H2O95_STATE_CAPACITY - 1]));
}
