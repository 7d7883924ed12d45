/* Every property against tables computed in 40-digit arithmetic, through the single and the batch calls, at
 * each width that this processor runs. */
#include "h2o95.h"
#include "support/sheet.h"
#include "support/test.h"
#include "support/water_scale.h"

#include <stdlib.h>
#include <string.h>

static void check_value(double actual, double expected, int id, double tolerance)
{
    CHECK_NEAR(actual, expected, tolerance * water_scale(id, expected));
}

static double *column_of(const sheet *table, const char *name)
{
    double *column = test_keep(calloc(table->n_rows + 1, sizeof *column));
    for (size_t row = 0; row < table->n_rows; row++)
        column[row] = sheet_number(table, row, name);
    return column;
}

/* 2e-8, and 1e-6 near the critical point, are the accuracy that the library promises. */
static void check_states(const sheet *table, const h2o95_options *options, const char *name)
{
    size_t n = table->n_rows;
    int id = h2o95_property_id(name);
    REQUIRE(id >= 0);
    double *T = column_of(table, "T_K"), *P = column_of(table, "P_MPa"), *expected = column_of(table, name);
    double *batch = column_of(table, "T_K");
    CHECK(h2o95_batch_tp(options, n, T, P, 1, &id, batch, NULL) == 0);
    for (size_t row = 0; row < n; row++) {
        test_context("width %d, %s at %.10g K, %.10g MPa", options->width, name, T[row], P[row]);
        double tolerance = strcmp(sheet_text(table, row, "region"), "near-critical") == 0 ? 1e-6 : 2e-8;
        h2o95_state state;
        REQUIRE(h2o95_calpre(options, T[row], P[row], &state) == H2O95_OK);
        check_value(state.value[id], expected[row], id, tolerance);
        check_value(batch[row], expected[row], id, tolerance);
    }
}

TEST(water_reference, every_column_of_the_states)
{
    NEEDS_DATA();
    sheet table = sheet_read(data_path("iapws/states.csv"));
    REQUIRE(table.n_rows == 300 && table.n_columns == 48);
    for (int width = H2O95_WIDTH_BASELINE; width <= h2o95_best_width(); width++)
        for (size_t column = 3; column < table.n_columns; column++)
            check_states(&table, &(h2o95_options){.width = width}, table.header[column]);
}

/* The promise is 1e-7 up to 647 K and 1e-3 above. */
static void check_saturation(const sheet *table, const h2o95_options *options, const char *name)
{
    size_t n = table->n_rows;
    int side = strncmp(name, "vap_", 4) == 0;
    int id = strcmp(name, "Psat_MPa") == 0 ? H2O95_P : h2o95_property_id(name[3] == '_' ? name + 4 : name);
    REQUIRE(id >= 0);
    double *T = column_of(table, "T_K"), *expected = column_of(table, name);
    double *batch[2] = {column_of(table, "T_K"), column_of(table, "T_K")};
    CHECK(h2o95_batch_sat_t(options, n, T, 1, &id, batch[0], batch[1], NULL) == 0);
    for (size_t row = 0; row < n; row++) {
        test_context("width %d, %s at %.10g K", options->width, name, T[row]);
        h2o95_state state[2];
        REQUIRE(h2o95_calsct(options, T[row], &state[0], &state[1]) == H2O95_OK);
        check_value(state[side].value[id], expected[row], id, T[row] <= 647 ? 1e-7 : 1e-3);
        check_value(batch[side][row], expected[row], id, T[row] <= 647 ? 1e-7 : 1e-3);
    }
}

TEST(water_reference, every_column_of_the_saturation_curve)
{
    NEEDS_DATA();
    sheet table = sheet_read(data_path("iapws/saturation.csv"));
    REQUIRE(table.n_rows == 60 && table.n_columns == 94);
    for (int width = H2O95_WIDTH_BASELINE; width <= h2o95_best_width(); width++)
        for (size_t column = 1; column < table.n_columns; column++)
            check_saturation(&table, &(h2o95_options){.width = width}, table.header[column]);
}
