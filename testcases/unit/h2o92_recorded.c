/* H2O92 against calls recorded from the original H2O92D, and against the same equations solved in
 * multiprecision arithmetic. Most come with the reference data set. */
#include "../../fortran_shim/units.h"
#include "support/drop_in.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>

typedef struct {
    host_call asked, recorded;
    double T; /* K, as recorded */
} record;

static record read_record(const sheet *table, size_t row)
{
    record r = {.asked = host_prepare(H2O95_GIVEN_T_P, 0, 0, 0)};
    test_context("row %zu", row + 2);
    for (int i = 0; i < SPEC_CRITICAL; i++)
        r.asked.specs[i] = (int)sheet_number(table, row, test_format("spec%d", i + 1));
    for (int i = 0; i < STATE_LIQUID_DENSITY; i++)
        r.asked.states[i] = sheet_number(table, row, test_format("in%d", i + 1));
    r.recorded = r.asked;
    r.recorded.error = (int)sheet_number(table, row, "error");
    if (r.recorded.error)
        return r;
    r.recorded.specs[SPEC_SATURATION] = (int)sheet_number(table, row, "isat_out");
    r.recorded.specs[SPEC_CRITICAL] = (int)sheet_number(table, row, "icrit_out");
    for (int i = 0; i < STATE_COUNT; i++)
        r.recorded.states[i] = sheet_number(table, row, test_format("state%d", i + 1));
    for (int i = 0; i < 2 * PROP_COUNT; i++)
        r.recorded.props[i / 2][i % 2] = sheet_number(table, row, test_format("prop%d", i + 1));
    const temperature_unit *unit = &temperature_units[r.asked.specs[SPEC_TEMPERATURE_UNIT] - 1];
    r.T = (r.recorded.states[STATE_T] + unit->offset) / unit->degrees;
    return r;
}

static double recorded_density(const record *r, int phase)
{
    return r->recorded.states[STATE_DENSITY + phase] *
           density_units[r->asked.specs[SPEC_DENSITY_UNIT] - 1].kg_m3;
}

static double recorded_pressure(const record *r)
{
    return r->recorded.states[STATE_P] / pressure_units[r->asked.specs[SPEC_PRESSURE_UNIT] - 1];
}

static bool by_density(const record *r)
{
    return !r->asked.specs[SPEC_SATURATION] && r->asked.specs[SPEC_GIVEN] == 1;
}

/* F13 of docs/faults.md. One such call is among the exact solutions too. */
static bool has_skipped_dome(const record *r)
{
    return !r->recorded.error && by_density(r) && recorded_pressure(r) < 0;
}

/* A slot is written exactly where the contract says. */
static void check_slots(const record *r, const host_call *ours)
{
    bool saturated = !ours->error && ours->specs[SPEC_SATURATION];
    for (int k = 0; k < PROP_COUNT; k++) {
        CHECK((ours->props[k][0] == UNTOUCHED) == ours->error);
        CHECK((ours->props[k][1] == UNTOUCHED) == !saturated);
    }
    CHECK((ours->states[STATE_LIQUID_DENSITY] == UNTOUCHED) == !saturated);
    for (int i = 0; i < SPEC_COUNT; i++)
        if (ours->error || (i != SPEC_SATURATION && i != SPEC_CRITICAL))
            CHECK(ours->specs[i] == r->asked.specs[i]);
    for (int i = 0; ours->error && i < STATE_COUNT; i++)
        CHECK(ours->states[i] == r->asked.states[i]);
}

/* ---- Deviations ---- */

enum {
    ROW_T = PROP_COUNT,
    ROW_P,
    ROW_DENSITY,
    ROW_COUNT
};

#define SKIPPED INFINITY

/* What a deviation is measured against: the value, unless it passes through zero. */
static double property_scale(const record *r, int k, int phase)
{
    const double(*p)[2] = r->recorded.props;
    double R = 0.461522 * energy_units[r->asked.specs[SPEC_ENERGY_UNIT] - 1].per_J_g;
    double size = fabs(p[k][phase]), alpha = p[PROP_ALPHA][phase], Y = p[PROP_Y][phase];
    switch (k) {
    case PROP_A:
    case PROP_G:
    case PROP_U:
    case PROP_H:
        return R * r->T;
    case PROP_S:
        return R * temperature_units[r->asked.specs[SPEC_TEMPERATURE_UNIT] - 1].per_degree;
    case PROP_ALPHA:
        return size + 1e-4;
    case PROP_DP_DT:
        return (fabs(alpha) + 1e-4) / p[PROP_KAPPA][phase];
    case PROP_DALPHA_DT:
        return size + alpha * alpha + 1e-6;
    case PROP_X:
        return size + p[PROP_EPS][phase] * Y * Y + fabs(Y) / r->T;
    default:
        return size;
    }
}

static void check_within(const char *what, int k, double ours, double theirs, double scale, double tolerance)
{
    if (tolerance != SKIPPED)
        CHECK_THAT(fabs(ours - theirs) <= tolerance * scale, "%s %d is %.12g, not %.12g: %.2g against %g",
                   what, k + 1, ours, theirs, fabs(ours - theirs) / scale, tolerance);
}

static void check_phase(const record *r, const host_call *ours, int phase, const double tolerance[ROW_COUNT])
{
    const double *states = r->recorded.states;
    double per_MPa = pressure_units[r->asked.specs[SPEC_PRESSURE_UNIT] - 1];
    double ideal_P = 0.461522e-3 * r->T * recorded_density(r, 0) * per_MPa;
    const double scale[STATE_COUNT] = {
        r->T * temperature_units[r->asked.specs[SPEC_TEMPERATURE_UNIT] - 1].degrees,
        fabs(states[STATE_P]) + ideal_P, states[STATE_DENSITY], states[STATE_LIQUID_DENSITY]};
    for (int n = 0; n < 3; n++) {
        int i = n == STATE_DENSITY ? n + phase : n;
        check_within("state", i, ours->states[i], states[i], scale[i], tolerance[ROW_T + n]);
    }
    for (int k = 0; k < PROP_COUNT; k++)
        check_within("property", k, ours->props[k][phase], r->recorded.props[k][phase],
                     property_scale(r, k, phase), tolerance[k]);
}

static bool check_flags(const record *r, const host_call *ours)
{
    return CHECK(ours->error == r->recorded.error) && !ours->error &&
           CHECK(ours->specs[SPEC_SATURATION] == r->recorded.specs[SPEC_SATURATION]) &&
           CHECK(ours->specs[SPEC_CRITICAL] == r->recorded.specs[SPEC_CRITICAL]);
}

/* The equations are the same, so only rounding is left, and dP/drho magnifies it near the critical point. */
TEST(h2o92_recorded, legacy_matches_the_exact_solution)
{
    NEEDS_DATA();
    REQUIRE(host_choose("legacy"));
    sheet table = sheet_read(data_path("h2o92d/exact.csv"));
    CHECK(table.n_rows > 400);
    double tolerance[ROW_COUNT];
    for (int k = 0; k < ROW_COUNT; k++)
        tolerance[k] = 1e-8;
    for (size_t row = 0; row < table.n_rows; row++) {
        record r = read_record(&table, row);
        host_call ours = host_make(r.asked);
        if (has_skipped_dome(&r))
            CHECK(!ours.error && ours.specs[SPEC_SATURATION]);
        else if (check_flags(&r, &ours))
            for (int phase = 0; phase <= ours.specs[SPEC_SATURATION]; phase++)
                check_phase(&r, &ours, phase, tolerance);
    }
}

/* ---- The original, whose own convergence sets the tolerances ---- */

enum call_class {
    BY_DENSITY,
    BY_PRESSURE,
    SATURATED_BELOW_600,
    SATURATED_BELOW_643,
    SATURATED_BELOW_646,
    CRITICAL_BOX,
    LVS_SATURATED,
    LVS_NEAR_CRITICAL,
    FLAGS_ONLY
};

/* Three times the largest distance of the original from the exact solution in 5281 other calls, rounded up.
 */
static const double original_tolerance[ROW_COUNT][FLAGS_ONLY] = {
    /* clang-format off */
    [ROW_T]                    = {1e-9, 1e-9, 5e-8, 2e-7, 5e-7,    1e-9, 1e-8, 1e-9},
    [ROW_P]                    = {1e-9, 1e-9, 1e-7, 5e-7, 5e-7,    2e-6, 2e-8, 5e-8},
    [ROW_DENSITY]              = {1e-9, 2e-6, 1e-3, 1e-2, 5e-2,    1e-5, 2e-6, 1e-5},
    [PROP_A]                   = {5e-8, 5e-6, 1e-3, 5e-3, 1e-2,    5e-6, 5e-7, 5e-6},
    [PROP_G]                   = {5e-8, 2e-5, 5e-4, 1e-3, 1e-3,    1e-6, 2e-7, 1e-7},
    [PROP_S]                   = {5e-8, 5e-6, 2e-3, 2e-2, 5e-2,    5e-5, 5e-6, 2e-5},
    [PROP_U]                   = {1e-9, 5e-6, 1e-3, 1e-2, 5e-2,    2e-5, 5e-6, 2e-5},
    [PROP_H]                   = {1e-9, 1e-5, 1e-3, 2e-2, 5e-2,    5e-5, 5e-6, 2e-5},
    [PROP_CV]                  = {1e-9, 1e-6, 5e-4, 2e-3, 5e-2,    5e-6, 2e-6, 2e-4},
    [PROP_CP]                  = {5e-9, 2e-5, 2e-3, 5e-2, 5e-1,    5e-5, 2e-5, 2e-3},
    [PROP_SOUND]               = {1e-9, 2e-6, 5e-4, 5e-3, 5e-2,    2e-5, 2e-6, 1e-4},
    [PROP_ALPHA]               = {5e-9, 2e-5, 2e-3, 5e-2, 5e-1,    5e-5, 2e-5, 2e-3},
    [PROP_KAPPA]               = {5e-9, 2e-5, 1e-3, 5e-2, 5e-1,    5e-5, 2e-5, 2e-3},
    [PROP_EPS]                 = {1e-9, 2e-6, 5e-4, 1e-2, 5e-2,    1e-5, 2e-6, 2e-5},
    [PROP_VISCOSITY]           = {5e-8, 1e-6, 2e-4, 5e-3, 5e-2,    5e-6, 2e-6, 5e-5},
    [PROP_CONDUCTIVITY]        = {2e-9, 2e-6, 5e-4, 2e-2, 2e-1,    2e-5, 1e-5, 1e-3},
    [PROP_TENSION]             = {1e-9, 1e-9, 1e-3, 1e-2, 5e-2,    1e-9, 1e-5, 5e-5},
    [PROP_DIFFUSIVITY]         = {2e-9, 2e-5, 2e-3, 5e-2, 5e-1,    5e-5, 2e-5, 1e-3},
    [PROP_PRANDTL]             = {5e-8, 2e-5, 1e-3, 5e-2, 5e-1,    5e-5, 2e-5, 1e-3},
    [PROP_KINEMATIC_VISCOSITY] = {5e-8, 1e-6, 1e-3, 5e-3, 5e-2,    5e-6, 1e-6, 5e-5},
    [PROP_DP_DT]               = {1e-9, 1e-5, 1e-3, 1e-2, 5e-2,    2e-5, 2e-6, 1e-5},
    [PROP_Z]                   = {1e-9, 2e-6, 5e-4, 1e-2, 5e-2,    1e-5, 2e-6, 2e-5},
    [PROP_Y]                   = {5e-9, 2e-5, 2e-3, 5e-2, 5e-1,    5e-5, 2e-5, 2e-3},
    [PROP_Q]                   = {5e-9, 5e-5, 2e-3, 5e-2, 5e-1,    5e-5, 2e-5, 2e-3},
    [PROP_DALPHA_DT]           = {1e-9, 1e-5, 5e-3, 5e-3, SKIPPED, 1e-4, 5e-5, 5e-3},
    [PROP_X]                   = {1e-9, 5e-6, 5e-3, 5e-3, SKIPPED, 1e-4, 5e-5, 5e-3},
    /* clang-format on */
};

static bool by_lvs(const record *r)
{
    return r->recorded.specs[SPEC_CRITICAL] && r->asked.specs[SPEC_USE_LVS];
}

static enum call_class class_of(const record *r)
{
    bool saturated = r->recorded.specs[SPEC_SATURATION];
    double distance = fabs(r->T - 647.067);
    if (saturated && !by_lvs(r))
        return r->T < 600   ? SATURATED_BELOW_600
               : r->T < 643 ? SATURATED_BELOW_643
               : r->T < 646 ? SATURATED_BELOW_646
                            : FLAGS_ONLY;
    if (!by_lvs(r) && (by_density(r) || !r->recorded.specs[SPEC_CRITICAL]))
        return by_density(r) ? BY_DENSITY : BY_PRESSURE;
    if (saturated ? r->T < 646.9 : distance >= 1)
        return saturated ? LVS_SATURATED : CRITICAL_BOX;
    return by_lvs(r) && distance >= 0.001 ? LVS_NEAR_CRITICAL : FLAGS_ONLY;
}

/* The faults are those of docs/faults.md. */
static bool has_clamped_density(const record *r)
{
    double rho = recorded_density(r, 0);
    return by_lvs(r) && !by_density(r) && !r->recorded.specs[SPEC_SATURATION] &&
           fmin(fabs(rho - 199.775), fabs(rho - 420.04)) < 1e-9;
}

static void skip_faults(const record *r, int phase, double tolerance[ROW_COUNT])
{
    const int *specs = r->asked.specs;
    double rho = recorded_density(r, phase);
    bool f6 = !by_lvs(r) && r->T > 620 && r->T < 662 && rho > 80 && rho < 560;
    bool f7 =
        by_lvs(r) && by_density(r) && !r->recorded.specs[SPEC_SATURATION] && recorded_pressure(r) <= 22.046;
    if (f6 || f7)
        tolerance[PROP_DALPHA_DT] = tolerance[PROP_X] = SKIPPED;
    if (specs[SPEC_TEMPERATURE_UNIT] >= 3 && specs[SPEC_FORMATION]) /* F11 */
        tolerance[PROP_A] = tolerance[PROP_G] = tolerance[PROP_S] = SKIPPED;
    if (r->T < 273.16 && phase == 1) /* F14 */
        tolerance[PROP_TENSION] = SKIPPED;
    if (specs[SPEC_DIELECTRIC] != 4) /* the original has no other model, and gives zeros */
        tolerance[PROP_EPS] = tolerance[PROP_Z] = tolerance[PROP_Y] = tolerance[PROP_Q] = tolerance[PROP_X] =
            SKIPPED;
}

static void check_legacy(const char *path, int least_compared)
{
    REQUIRE(host_choose("legacy"));
    sheet table = sheet_read(path);
    int compared = 0;
    for (size_t row = 0; row < table.n_rows; row++) {
        record r = read_record(&table, row);
        host_call ours = host_make(r.asked);
        check_slots(&r, &ours);
        if (has_skipped_dome(&r)) {
            CHECK(!ours.error && ours.specs[SPEC_SATURATION]);
            continue;
        }
        enum call_class kind = class_of(&r);
        if (!check_flags(&r, &ours) || kind == FLAGS_ONLY || has_clamped_density(&r))
            continue;
        for (int phase = 0; phase <= ours.specs[SPEC_SATURATION]; phase++) {
            double tolerance[ROW_COUNT];
            for (int k = 0; k < ROW_COUNT; k++)
                tolerance[k] = original_tolerance[k][kind];
            skip_faults(&r, phase, tolerance);
            check_phase(&r, &ours, phase, tolerance);
        }
        compared++;
    }
    CHECK_THAT(compared >= least_compared, "only %d calls were compared", compared);
}

/* Saturation between the two critical points is the one input that the new water adds. */
static bool is_between_critical_points(const record *r, const host_call *ours)
{
    if (ours->error || !r->recorded.error || !r->asked.specs[SPEC_SATURATION])
        return false;
    record seen = {r->asked, *ours, 0};
    return recorded_pressure(&seen) > 22.046 && recorded_pressure(&seen) < 22.0641;
}

static bool is_on_new_curve(const record *r)
{
    double P;
    return !r->recorded.specs[SPEC_SATURATION] && h2o95_saturation_pressure(NULL, r->T, &P) == H2O95_OK &&
           fabs(recorded_pressure(r) - P) <= 1e-6;
}

static void check_new_water(const char *path)
{
    REQUIRE(host_choose("iapws"));
    sheet table = sheet_read(path);
    CHECK(table.n_rows > 0);
    for (size_t row = 0; row < table.n_rows; row++) {
        record r = read_record(&table, row);
        host_call ours = host_make(r.asked);
        check_slots(&r, &ours);
        if (is_between_critical_points(&r, &ours) || !CHECK(ours.error == r.recorded.error) || ours.error)
            continue;
        for (int k = 0; k < PROP_COUNT; k++)
            CHECK_THAT(isfinite(ours.props[k][0]), "property %d is %g", k + 1, ours.props[k][0]);
        /* A density may lie in one water's dome and not in the other's, and above 643 K each has its own
         * curve. */
        if (!by_density(&r) && r.T < 643 && !is_on_new_curve(&r)) {
            check_flags(&r, &ours);
            CHECK((ours.states[STATE_DENSITY] > 0.7 * r.recorded.states[STATE_DENSITY]) &&
                  (ours.states[STATE_DENSITY] < 1.3 * r.recorded.states[STATE_DENSITY]));
        }
    }
}

TEST(h2o92_recorded, legacy_matches_the_original)
{
    NEEDS_DATA();
    check_legacy(data_path("h2o92d/calls.csv"), 480);
}

TEST(h2o92_recorded, new_water_accepts_what_the_original_does)
{
    NEEDS_DATA();
    check_new_water(data_path("h2o92d/calls.csv"));
}

TEST(h2o92_recorded, the_calls_kept_in_the_tree)
{
    check_legacy(source_path("reference_tables/h2o92d_calls.csv"), 27);
    check_new_water(source_path("reference_tables/h2o92d_calls.csv"));
}
