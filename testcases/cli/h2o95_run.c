/* h2o95 run, on inputs of our own. Published values are from IAPWS R6-95, Tables 6 to 8, and from H2OI95's
 * report (Wolery 2020), to their printed digits. */
#include "support/command.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

static command_result run_input(const char *text)
{
    scratch_write("input", text);
    return run("h2o95 run");
}

/* Without the opening lines, and without the rhog column that only some rows have. */
static sheet table_of(const char *name)
{
    return sheet_parse(run("sed -e 1,2d -e 4d -e 's/, */,/g' -e 's/,$//' %s | cut -d, -f1-%d", name,
                           name[0] == 'm' ? 20 : 30)
                           .out,
                       ',');
}

TEST(h2o95_run, takes_all_six_headers)
{
    command_result result = run_input("pressure test\n showphi\n tempk rho(kg/m3)\n500. 0.8380250d+03\n"
                                      "TEMPK(K)\tdelta\n* note\n647 1.111801242236025\n"
                                      "tempk press(MPa)\n300,20.0022515 # note\n"
                                      "tempk press rhog\n400 1.0-1 900\n"
                                      "tempk psat\n4.5000000000000000d2\npress tsat\n16.9082693\n");
    REQUIRE(result.status == 0);
    sheet table = table_of("mtab.csv");
    REQUIRE(table.n_rows == 8);
    CHECK_PRINTED(sheet_number(&table, 0, "Press(MPa)"), "10.0003858");
    CHECK_PRINTED(sheet_number(&table, 1, "w(m/s)"), "252.145078");
    CHECK_PRINTED(sheet_number(&table, 2, "rho(kg/m3)"), "1005.308");
    CHECK_PRINTED(sheet_number(&table, 3, "rho(kg/m3)"), "937.41");
    CHECK(strcmp(sheet_text(&table, 3, "Type"), "metastable liquid") == 0);
    CHECK_PRINTED(sheet_number(&table, 4, "rho(kg/m3)"), "4.81200360");
    CHECK(strcmp(sheet_text(&table, 4, "Press(MPa)"), sheet_text(&table, 5, "Press(MPa)")) == 0);
    CHECK_PRINTED(sheet_number(&table, 7, "Temp(K)"), "625.00000");
    const char *listing = read_whole(scratch_path("output"));
    CHECK_CONTAINS(listing, "phi0dd = -0.147637878E+00     phirdd =  0.856063701E+00");
    CHECK_CONTAINS(listing, "       H2O(liquid)\n");
    CHECK(!*run("awk 'length > 80' output").out);
}

TEST(h2o95_run, labels_the_root_that_it_finds)
{
    run_input("tempk press rhog\n500 25 710.572\n500 25 710.571\n500 25 300\n500 25\n640 25 100\n");
    sheet table = table_of("ctab.csv");
    const char *expected[][2] = {{"850.558202", "comp. liquid"},
                                 {"621.049863", "unstable"},
                                 {"331.83299", "non-physical"},
                                 {"850.558202", "comp. liquid"},
                                 {"557.97973", "comp. liquid"}};
    for (size_t i = 0; i < COUNT(expected); i++) {
        CHECK_PRINTED(sheet_number(&table, i, "rho(kg/m3)"), expected[i][0]);
        CHECK(strcmp(sheet_text(&table, i, "Type"), expected[i][1]) == 0);
    }
}

/* The scales of mu, dt and bs are held by identities, to the ten digits of the files. */
TEST(h2o95_run, has_the_units_that_its_headers_say)
{
    run_input("tempk press\n298.15 0.1\n260 100\n800 2241.29\n300 15000\ntempk psat\n647.096\n273.22\n");
    sheet mass = table_of("mtab.csv"), molar = table_of("ctab.csv"), extra = table_of("xtab.csv");
    double v = sheet_number(&mass, 0, "v(m3/kg)"), cp = sheet_number(&mass, 0, "cp(kJ/kg/K)");
    double T_alpha = 298.15 * sheet_number(&extra, 0, "av(/K)");
    CHECK_RELATIVE(sheet_number(&mass, 0, "dt(kJ/kg/MPa)"), 1e3 * v * (1 - T_alpha), 2e-9);
    CHECK_RELATIVE(sheet_number(&mass, 0, "mu(K/MPa)"), 1e3 * v * (T_alpha - 1) / cp, 2e-9);
    CHECK_RELATIVE(sheet_number(&mass, 0, "bs(K/MPa)"), 1e3 * v * T_alpha / cp, 2e-9);
    CHECK_RELATIVE(sheet_number(&molar, 0, "cp(J/mol/K)"), 18.01528 * cp, 2e-9);
    CHECK_PRINTED(sheet_number(&molar, 0, "u(kJ/mol)") - sheet_number(&molar, 0, "h(kJ/mol)") + 0.0018,
                  "3.718");
    CHECK_PRINTED(sheet_number(&extra, 1, "Pmelt(MPa)"), "138.268"); /* IAPWS R14-08, Table 3 */
    CHECK(sheet_number(&extra, 2, "Pmelt(MPa)") == 0);
    CHECK_PRINTED(sheet_number(&extra, 2, "Tmelt(K)"), "357.01");
    CHECK(isinf(sheet_number(&mass, 4, "cp(kJ/kg/K)")) && sheet_number(&mass, 4, "w(m/s)") == 0);
    CHECK(sheet_number(&mass, 7, "rho(kg/m3)") > 999);
}

TEST(h2o95_run, a_failed_line_does_not_stop_the_run)
{
    command_result result =
        run_input("tempk psat\n738\npress tsat\n30\ntempk press\n300 0\ntempk rho\n300\n300 0\n");
    CHECK(result.status == 0);
    CHECK_CONTAINS(result.err, "4 of 5 data lines failed");
    CHECK_CONTAINS(read_whole(scratch_path("xtab.csv")),
                   "H2O,vapor, 738.000000,FAILED,\nH2O,liquid, 738.000000,FAILED,\n"
                   "H2O,vapor,FAILED, 3.000000000E+01,\nH2O,liquid,FAILED, 3.000000000E+01,\n"
                   "H2O,vapor, 300.000000, 0.000000000E+00,FAILED,\nH2O,unknown, 300.000000,FAILED,\n"
                   "H2O,vapor, 300.000000, 9.");
}

TEST(h2o95_run, show_switches_add_to_the_listing_only)
{
    const char *marks[] = {"betamx", "iter=   1", "residuals", "Jacobian"};
    for (int level = 0; level <= 3; level++) {
        run_input(test_format("showdetails%d\ntempk press rhog\n500 25 2000\ntempk psat\n450\n", level));
        const char *listing = read_whole(scratch_path("output"));
        for (int k = 0; k <= 3; k++)
            CHECK_THAT(!strstr(listing, marks[k]) == (k > level), "level %d, %s", level, marks[k]);
        CHECK(run(level ? "cmp mtab.csv plain" : "cp mtab.csv plain").status == 0);
    }
}

TEST(h2o95_run, bad_input_writes_nothing)
{
    const char *cases[][2] = {{"title\n", "input: no header"},
                              {"tempk volume\n300 1\ntempk psat\n300\n", "input:1: not a header"},
                              {"tempk press(bar)\n300 1\n", "input:1: the header names a unit"},
                              {"tempk press\n", "no data"},
                              {"tempk press\n300 1\n300 x\n", "input:3: \"x\" is not a number"},
                              {"tempk press\n300,5 0,1\n", "input:2: a comma"},
                              {"tempk psat\n300,5\n", "input:2: a comma"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        command_result result = run_input(cases[i][0]);
        CHECK(result.status == 1);
        CHECK_CONTAINS(result.err, cases[i][1]);
    }
    scratch_write("xtab.csv", "tempk psat\n300\n");
    CHECK_CONTAINS(run("h2o95 run xtab.csv").err, "would overwrite");
    CHECK(run("mkdir d d/output && h2o95 run xtab.csv -d d").status == 1);
    CHECK(strcmp(run("ls -A d; ls output mtab.csv").out, "output\n") == 0);
}
