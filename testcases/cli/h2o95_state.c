/* h2o95 state, sat and props. Published values are from IAPWS R6-95, Tables 7 and 8, to their printed digits.
 */
#include "support/command.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

TEST(h2o95_state, gives_the_published_values)
{
    sheet table = sheet_from("h2o95", "state -T 500,900K --rho 0.838025,0.052615g/cm3");
    REQUIRE(table.n_rows == 4);
    CHECK_PRINTED(sheet_number(&table, 0, "P_MPa"), "10.0003858");
    CHECK_PRINTED(sheet_number(&table, 3, "w_m/s"), "698.445674");
    CHECK(strcmp(sheet_text(&table, 0, "phase"), "liquid") == 0 && !*sheet_text(&table, 0, "note"));
    CHECK(isnan(sheet_number(&table, 2, "P_MPa")) && sheet_number(&table, 2, "rho_kg/m3") == 52.615);
    CHECK_CONTAINS(sheet_text(&table, 2, "note"), "between");
    CHECK_CONTAINS(run("h2o95 state -T 26.85C -P 200.022515bar").out, "1005.308  kg/m3");
}

TEST(h2o95_state, props_narrows_the_columns_and_the_notes)
{
    command_result result = run("h2o95 state -T 1000K -P 1bar --props 'rho, X_1/K2,PKW,rho' --format csv");
    CHECK_CONTAINS(result.out, "T_K,P_MPa,rho_kg/m3,X_1/K2,pKw,phase,note\n1000,0.1,");
    CHECK_CONTAINS(result.out, "dielectric model extrapolated");
    CHECK(!strstr(run("h2o95 state -T 1000K -P 1bar --props rho").out, "extrapolated"));
    CHECK_CONTAINS(run("h2o95 state -T 1000K -P 2GPa").out, "--eos mao2011");
    sheet listed = sheet_from("h2o95", "props");
    REQUIRE(listed.n_rows > 50);
    for (size_t i = 0; i < listed.n_rows; i += 9)
        CHECK_CONTAINS(run("h2o95 sat -T 100C --format csv --props %s", sheet_text(&listed, i, "name")).out,
                       sheet_text(&listed, i, "header"));
}

TEST(h2o95_state, phase_decides_at_the_saturation_pressure)
{
    sheet curve = sheet_from("h2o95", "sat -T 450K");
    CHECK_PRINTED(sheet_number(&curve, 0, "Psat_MPa"), "0.932203564");
    const char *pressures[] = {test_format("%sMPa", sheet_text(&curve, 0, "Psat_MPa")), "sat"};
    for (size_t i = 0; i < COUNT(pressures); i++) {
        sheet liquid = sheet_from("h2o95", test_format("state -T 450K -P %s", pressures[i]));
        sheet vapour = sheet_from("h2o95", test_format("state -T 450K -P %s --phase vapour", pressures[i]));
        CHECK_PRINTED(sheet_number(&liquid, 0, "rho_kg/m3"), "890.341250");
        CHECK_PRINTED(sheet_number(&vapour, 0, "rho_kg/m3"), "4.81200360");
        CHECK(!*sheet_text(&vapour, 0, "note"));
    }
    CHECK_CONTAINS(run("h2o95 state -T 110C -P 1atm --phase liquid").out, "note: metastable");
}

TEST(h2o95_state, a_bad_row_is_marked_and_the_rest_stand)
{
    sheet table = sheet_from("h2o95", "sat -T 275,738,625,647.096K");
    REQUIRE(table.n_rows == 4);
    CHECK_PRINTED(sheet_number(&table, 0, "vap_h_kJ/kg"), "2504.28995");
    CHECK(sheet_number(&table, 1, "T_K") == 738 && !*sheet_text(&table, 1, "liq_rho_kg/m3"));
    CHECK_CONTAINS(sheet_text(&table, 1, "note"), "above the critical point");
    CHECK_PRINTED(sheet_number(&table, 2, "liq_rho_kg/m3"), "567.090385");
    CHECK(sheet_number(&table, 3, "liq_rho_kg/m3") == 322 &&
          isinf(sheet_number(&table, 3, "liq_cp_kJ/kg/K")));
    CHECK(!*sheet_text(&table, 3, "liq_X_1/K2"));
    CHECK_CONTAINS(sheet_text(&table, 3, "note"), "no value for");
}

TEST(h2o95_state, from_reads_a_spreadsheet_and_its_own_output)
{
    scratch_write("a.csv", "Run 4\r\n\r\nname;T (\xB0"
                           "C);p_bar;density\r\na;26,85;200,022515;x\r\n;;;\r\nb;25;;y\r\n");
    sheet table = sheet_from("h2o95", "state --from a.csv");
    REQUIRE(table.n_rows == 2);
    CHECK_PRINTED(sheet_number(&table, 0, "rho_kg/m3"), "1005.308");
    CHECK_CONTAINS(sheet_text(&table, 1, "note"), "missing");
    CHECK(run("h2o95 state -T 0:900:9C -P 1:901:100bar -o b.csv && h2o95 state --from b.csv -o "
              "c.csv && "
              "cmp b.csv c.csv")
              .status == 0);
    scratch_write("p.csv", "P_MPa\n16.9082693\n");
    table = sheet_from("h2o95", "sat --from p.csv --phase vapour");
    CHECK_PRINTED(sheet_number(&table, 0, "T_K"), "625.00000");
    CHECK_PRINTED(sheet_number(&table, 0, "vap_rho_kg/m3"), "118.29028");
    command_result result = run("h2o95 state --from p.csv");
    CHECK(result.status == 1);
    CHECK_CONTAINS(result.err, "p.csv: no temperature column");
}

TEST(threads_h2o95, any_count_gives_the_same_table)
{
    const char *table = "h2o95 state -T 1:900:2C -P 1:901:10bar --props rho,eps --format csv";
    CHECK(run("%s -o one.csv && %s --threads 3 -o three.csv && cmp one.csv three.csv", table, table).status ==
          0);
}

/* The library's suites hold the values to their full accuracy. This shows that each lands in its own column,
 * so one loose tolerance serves, with a floor for those that pass through zero. */
static void check_reference(const char *subcommand, const char *name)
{
    sheet expected = sheet_read(data_path(name));
    sheet actual = sheet_from("h2o95", test_format("%s --from \"$DATA/%s\"", subcommand, name));
    REQUIRE(actual.n_rows == expected.n_rows);
    for (size_t row = 0; row < expected.n_rows; row++)
        for (size_t k = 0; k < expected.n_columns; k++) {
            const char *column = expected.header[k];
            test_context("row %zu, %s", row, column);
            if (strcmp(column, "region") == 0) {
                CHECK(strcmp(sheet_text(&actual, row, column), sheet_text(&expected, row, column)) == 0);
                continue;
            }
            double value = sheet_number(&expected, row, column), T = sheet_number(&expected, row, "T_K");
            double tolerance = T > 647 && T < 647.096 ? 1e-3 : 1e-6;
            CHECK_NEAR(sheet_number(&actual, row, column), value,
                       tolerance * fabs(value) + (T < 273.17 ? 1e-9 : 0));
        }
}

TEST(h2o95_state, has_every_column_of_the_reference_tables)
{
    NEEDS_DATA();
    check_reference("state", "iapws/states.csv");
    check_reference("sat", "iapws/saturation.csv");
}

TEST(h2o95_state, plots_name_units_and_models)
{
    if (run("gnuplot --version").status != 0)
        SKIP("gnuplot is absent");
    const char *picture =
        run("h2o95 state -T 0:300:50C -P 1,500bar --plot a.svg >/dev/null && cat a.svg").out;
    CHECK_CONTAINS(picture, "(\u00B0C)");
    CHECK_CONTAINS(picture, "500 bar");
    CHECK_CONTAINS(picture, "eos iapws95");
    CHECK_CONTAINS(run("h2o95 sat -P 1,10bar --plot a.pdf >/dev/null && head -c 4 a.pdf").out, "%PDF");
    CHECK_CONTAINS(run("h2o95 sat -T 738K --plot a.png >/dev/null && head -c 4 a.png").out, "PNG");
}

/* At 5 GPa the viscosity equation gives a hundredth of steam's. */
TEST(h2o95_state, transport_is_withheld_far_beyond_its_range)
{
    sheet table =
        sheet_from("h2o95", "state --eos mao2011 -T 1273K -P 1,5GPa --props rho,viscosity,conductivity");
    REQUIRE(table.n_rows == 2);
    CHECK(sheet_number(&table, 0, "viscosity_Pa.s") > 0 && sheet_number(&table, 1, "rho_kg/m3") > 0);
    CHECK(!*sheet_text(&table, 1, "viscosity_Pa.s") && !*sheet_text(&table, 1, "conductivity_W/m/K"));
    CHECK_CONTAINS(sheet_text(&table, 1, "note"), "no value for viscosity, conductivity");
}

TEST(h2o95_state, a_refusal_names_its_cause)
{
    scratch_write("rows.csv", "T_K,P_MPa\n300,\n-5,1\n230,0.1\n250,2000\n");
    sheet table = sheet_from("h2o95", "state --from rows.csv --props rho");
    static const char *const causes[] = {"pressure is missing", "above 0 K", "--phase liquid",
                                         "field of ice"};
    REQUIRE(table.n_rows == COUNT(causes));
    for (size_t i = 0; i < COUNT(causes); i++)
        CHECK_CONTAINS(sheet_text(&table, i, "note"), causes[i]);
}
