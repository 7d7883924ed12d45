/* h2o95 roots, limits, isochore, ice and refit. The unit tests say where the numbers come from. */
#include "support/command.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

static sheet table_of(const char *arguments)
{
    test_context("h2o95 %s", arguments);
    return sheet_from("h2o95", arguments);
}

static bool cell_is(const sheet *table, size_t row, const char *column, const char *text)
{
    return strcmp(sheet_text(table, row, column), text) == 0;
}

TEST(beyond_cli, roots)
{
    sheet table = table_of("roots -T 500K -P 25MPa");
    REQUIRE(table.n_rows == 3);
    CHECK(cell_is(&table, 0, "label", "stable") && cell_is(&table, 0, "phase", "liquid"));
    CHECK(cell_is(&table, 1, "label", "unstable") && cell_is(&table, 2, "label", "non-physical"));
    CHECK_CONTAINS(sheet_text(&table, 2, "note"), "false branch");
    CHECK_CONTAINS(run("h2o95 roots -T 500K -P 25MPa").out, "850.558202");
    CHECK(table_of("roots -T 500K -P sat").n_rows == 5);

    table = table_of("roots -T 100,700K -P -1MPa");
    REQUIRE(table.n_rows == 2);
    CHECK_CONTAINS(sheet_text(&table, 0, "note"), "outside the range");
    CHECK_CONTAINS(sheet_text(&table, 1, "note"), "no density");
}

TEST(beyond_cli, limits)
{
    sheet table = table_of("limits -P 0,1000,19000MPa");
    REQUIRE(table.n_rows == 3);
    CHECK(isnan(sheet_number(&table, 0, "T_melt_K")) && cell_is(&table, 1, "ice", "VI"));
    CHECK_PRINTED(sheet_number(&table, 1, "T_melt_K"), "300.2428229");
    CHECK_PRINTED(sheet_number(&table, 1, "T_limit_K"), "223.065");
    CHECK(sheet_number(&table, 0, "liq_spinodal_T_K") > 500 &&
          sheet_number(&table, 0, "liq_spinodal_T_K") < 600);
    CHECK_CONTAINS(sheet_text(&table, 2, "note"), "no spinodal");
    table = table_of("limits -T 500K");
    CHECK_PRINTED(sheet_number(&table, 0, "liq_spinodal_P_MPa"), "-60.6075");
    CHECK_PRINTED(sheet_number(&table, 0, "vap_spinodal_rho_kg/m3"), "28.4888");
}

/* Table 6 of Mao et al. (2011), to one unit of its last digit. */
TEST(beyond_cli, isochore)
{
    sheet table = table_of("isochore --th 500K --to liquid -T 400,4100K --eos mao2011");
    REQUIRE(table.n_rows == 2);
    CHECK(isnan(sheet_number(&table, 0, "P_MPa")));
    CHECK_CONTAINS(sheet_text(&table, 0, "note"), "not homogeneous");
    CHECK_NEAR(sheet_number(&table, 1, "P_MPa"), 4276.554, 0.001);
    CHECK_PRINTED(sheet_number(&table, 1, "Ph_MPa"), "2.639");
    CHECK_PRINTED(sheet_number(&table, 1, "V_cm3/mol"), "21.67");
    table = table_of("isochore --th 500K --to liquid -T 4100K");
    CHECK_CONTAINS(sheet_text(&table, 0, "note"), "mao2011");
    /* The table's 0.300751 GPa at 700 K, in the units that go with Celsius. */
    table = table_of("isochore --th 226.85C --to L -T 426.85C");
    CHECK_PRINTED(10 * sheet_number(&table, 0, "P_MPa"), "3007.51");
    CHECK_CONTAINS(run("h2o95 isochore --th 226.85C --to L -T 426.85C").out, " 3007.5");
}

/* The same table. Its pressures fix a temperature to 0.001 K. */
TEST(beyond_cli, inclusions_from_a_file)
{
    scratch_write("in.csv", "Quartz vein\nSample;Th (C);Mode;T (C);P (bar)\n"
                            "=a;226,85;L;426,85;\nb;226,85;;;5899,37\nc;226,85;vapour;;\nd;400;L;500;\n"
                            "e;226,85;L;300;1000\nf;;L;300;\n");
    sheet table = table_of("isochore --from in.csv --to liquid");
    REQUIRE(table.n_rows == 6);
    CHECK(cell_is(&table, 0, "id", "'=a"));
    CHECK_NEAR(sheet_number(&table, 0, "P_MPa"), 300.751, 0.001);
    CHECK_NEAR(sheet_number(&table, 1, "T_K"), 900, 0.001);
    CHECK(cell_is(&table, 2, "to", "vapour") && sheet_number(&table, 2, "rho_kg/m3") < 20);
    CHECK_CONTAINS(sheet_text(&table, 3, "note"), "critical point");
    CHECK_CONTAINS(sheet_text(&table, 4, "note"), "both T and P");
    CHECK_CONTAINS(sheet_text(&table, 5, "note"), "no homogenisation temperature");
    CHECK(table_of("isochore --from in.csv --to liquid -P 1,2kbar").n_rows == 12);

    scratch_write("more.csv",
                  "Sample,Tm ice (C),Th (C),Mode,host\nA,-2.10,200,L,quartz\nlost,,,,\nB,-0.5,250,V,\n");
    table = table_of("isochore --from more.csv -T 300,400C");
    REQUIRE(table.n_rows == 6);
    CHECK_CONTAINS(run("h2o95 isochore --from more.csv --format csv").out, ",note,Tm ice (C),host\n");
    CHECK(cell_is(&table, 1, "id", "A") && cell_is(&table, 1, "host", "quartz"));
    CHECK(cell_is(&table, 1, "Tm ice (C)", "-2.10") && cell_is(&table, 2, "id", "lost"));
    CHECK(cell_is(&table, 4, "id", "B") && cell_is(&table, 4, "Tm ice (C)", "-0.5"));

    /* More rows than are held at once. */
    run("awk 'BEGIN { print \"id,Th_K,to,n\"; for (i = 0; i < 33000; i++) print \"i\" i \",,L,\" i }' "
        ">long.csv");
    CHECK_CONTAINS(run("h2o95 isochore --from long.csv --format csv | tail -n 1 | cut -d, -f1,10").out,
                   "i32999,32999");

    scratch_write("bad.csv", "Th_K,to\n500,L\n500,solid\n");
    command_result result = run("h2o95 isochore --from bad.csv");
    CHECK(result.status == 1 && *result.out == '\0');
    CHECK_CONTAINS(result.err, "bad.csv:3");
}

/* An independent evaluation of the equations on the melting curve, to its printed digits. */
TEST(beyond_cli, melting_curve)
{
    static const char *const columns[] = {"T_K", "iapws95_kg/m3", "sw1989_kg/m3", "ps1994_kg/m3",
                                          "mao2011_kg/m3"};
    static const char *const expected[][5] = {{"273.31", "1189.2", "1190.9", "819.6", "1189.2"},
                                              {"355.00", "1348.9", "1352.9", "1317.7", "1348.4"},
                                              {"704.86", "1919.1", "2084.5", "2071.1", "1870.0"}};
    sheet table = table_of("ice -P 0.6324,2.216,20GPa");
    REQUIRE(table.n_rows == COUNT(expected));
    for (size_t i = 0; i < COUNT(expected); i++)
        for (size_t k = 0; k < COUNT(columns); k++)
            CHECK_PRINTED(sheet_number(&table, i, columns[k]), expected[i][k]);
    CHECK_PRINTED(sheet_number(&table, 1, "VI_bezacier_kg/m3"), "1426.6");
    CHECK_PRINTED(sheet_number(&table, 2, "VII_fei_kg/m3"), "2055.4");
    CHECK(sheet_number(&table, 2, "VII_frank_kg/m3") > sheet_number(&table, 2, "sw1989_kg/m3"));
    CHECK_CONTAINS(sheet_text(&table, 2, "note"), "sw1989 is denser");
}

TEST(beyond_cli, refit)
{
    sheet table = table_of("refit -T 250,310K -P 500MPa");
    CHECK_PRINTED(sheet_number(&table, 0, "v_refit_cm3/g"), "0.85262487");
    CHECK(isnan(sheet_number(&table, 1, "v_refit_cm3/g")));
    CHECK_CONTAINS(sheet_text(&table, 1, "note"), "240 to 300 K");
}

/* The data file is written whether or not gnuplot is installed. */
TEST(beyond_cli, plots)
{
    static const char *const cases[][2] = {{"roots -T 500K -P sat", "non-physical"},
                                           {"limits -P 0,1000MPa", "metastable limit"},
                                           {"isochore --th 500K --to liquid", "Th 500 K"},
                                           {"ice -P 1,20GPa", "ice VII, Fei"},
                                           {"refit -T 250K -P 0:1000:100MPa", "refit"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s", cases[i][0]);
        command_result result = run("h2o95 %s --plot p.svg -o p.csv && cat p.svg.dat", cases[i][0]);
        CHECK(result.status == 0);
        CHECK_CONTAINS(result.out, cases[i][1]);
    }
}

TEST(beyond_cli, bad_usage)
{
    static const char *const cases[][2] = {
        {"roots -T 500K", "-P"},
        {"roots -T 500,600K -P 1MPa --plot p.png", "one isotherm"},
        {"limits", "-P"},
        {"limits -T 300K -P 1MPa", "one of"},
        {"isochore --th 500K", "--to"},
        {"isochore --th 500 --to liquid", "unit"},
        {"isochore --th 500K --to solid", "liquid or vapour"},
        {"isochore --th 500K --to liquid -T 600K -P 1kbar", "not both"},
        {"ice -T 300K", "-P"},
        {"ice -P 5GPa --plot p.png", "range"},
        {"refit -T 250K -P sat", "pressure"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s", cases[i][0]);
        command_result result = run("h2o95 %s", cases[i][0]);
        CHECK(result.status == 2 && *result.out == '\0');
        CHECK_CONTAINS(result.err, cases[i][1]);
    }
}
