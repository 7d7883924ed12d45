/* h2o95 state from an enthalpy or an entropy, and the other columns of a sheet. Published values are from
 * IAPWS R6-95, Tables 7 and 8. */
#include "support/command.h"
#include "support/sheet.h"
#include "support/test.h"

#include <string.h>

TEST(h2o95_enthalpy, flags_give_the_published_states)
{
    sheet table = sheet_from("h2o95", "state -P 0.932203564MPa --enthalpy 1761786.1825,-1e9J/kg");
    REQUIRE(table.n_rows == 2);
    CHECK_NEAR(sheet_number(&table, 0, "T_K"), 450, 1e-7);
    CHECK_NEAR(sheet_number(&table, 0, "x_vap"), 0.5, 2e-9);
    CHECK_RELATIVE(sheet_number(&table, 0, "v_m3/kg"), 0.5 / 890.341250 + 0.5 / 4.81200360, 1e-8);
    CHECK(strcmp(sheet_text(&table, 0, "phase"), "liquid+vapour") == 0);
    CHECK_CONTAINS(sheet_text(&table, 1, "note"), "no fluid with this h");
    table = sheet_from("h2o95", "state -P 10.0003858MPa --entropy 2.56690919kJ/kg/K --props rho");
    CHECK_NEAR(sheet_number(&table, 0, "T_K"), 500, 1e-6);

    /* CODATA's key value for the liquid at 25 C, to its 0.001 kJ/mol over cp. */
    table = sheet_from("h2o95", "state -P 1bar --scale codata --enthalpy -285.830kJ/mol");
    CHECK_NEAR(sheet_number(&table, 0, "T_K"), 298.15, 0.014);
}

TEST(h2o95_enthalpy, bad_usage_is_never_help)
{
    static const char *const wrong[] = {"-P 1MPa --h 500kJ/kg",
                                        "-P 1MPa --s 1kJ/kg/K",
                                        "-P 1MPa --enthalpy 500",
                                        "--enthalpy 500kJ/kg",
                                        "-T 300K -P 1MPa --enthalpy 500kJ/kg",
                                        "-P sat --entropy 1kJ/kg/K",
                                        "-P 1MPa --enthalpy 5kJ/kg --entropy 1kJ/kg/K"};
    for (size_t i = 0; i < COUNT(wrong); i++) {
        command_result result = run("h2o95 state %s", wrong[i]);
        CHECK_THAT(result.status == 2 && !*result.out, "%s: status %d", wrong[i], result.status);
    }
    CHECK(!strstr(run("h2o95 state -T 300K -P 1MPa --format csv").out, "x_vap"));
}

TEST(h2o95_enthalpy, a_sheet_keeps_its_rows_and_other_columns)
{
    scratch_write("wells.csv",
                  "Well,P (bar),Enthalpy (kJ/kg),depth\n007,9.32203564,1761.7861825,=1+1\nB,9,,1.50\n");
    sheet table = sheet_from("h2o95", "state --from wells.csv --props rho");
    REQUIRE(table.n_rows == 2);
    CHECK_NEAR(sheet_number(&table, 0, "x_vap"), 0.5, 2e-9);
    CHECK(strcmp(sheet_text(&table, 0, "Well"), "007") == 0 &&
          strcmp(sheet_text(&table, 1, "depth"), "1.50") == 0);
    CHECK_CONTAINS(sheet_text(&table, 1, "note"), "enthalpy or entropy is missing");

    scratch_write("samples.csv", "id,T_K,P_MPa,h_kJ/kg\nfirst,290,10,hot\n");
    static const char *const commands[] = {"state --props rho", "sat", "compare", "roots", "limits", "refit"};
    for (size_t i = 0; i < COUNT(commands); i++) {
        table = sheet_from("h2o95", test_format("%s --from samples.csv", commands[i]));
        REQUIRE(table.n_rows > 0);
        CHECK(strcmp(sheet_text(&table, table.n_rows - 1, "id"), "first") == 0);
    }
    CHECK_CONTAINS(run("h2o95 state --from samples.csv").out, "id: first\nh_kJ/kg: hot");
}

/* The sheet is longer than the window in which it is read, and the text form of compare reads it twice. */
TEST(h2o95_enthalpy, rows_stay_with_their_names_across_windows)
{
    run("awk 'BEGIN { print \"T_K,P_MPa,id\"; for (i = 0; i < 33000; i++) print 300 + i %% 97 \",\" 1 + i %% "
        "89 \",\" i }' > long.csv");
    command_result result = run("h2o95 state --from long.csv --props rho --format csv --threads 2 | "
                                "awk -F, 'NR > 1 && $1 == 300 + $6 %% 97 && $2 == 1 + $6 %% 89 && $6 == NR - "
                                "2 { n++ } END { print n }'");
    CHECK_CONTAINS(result.out, "33000");
    CHECK_CONTAINS(
        run("h2o95 compare --old iapws95+jn91 --from long.csv --props rho,eps | grep -c ' 32999$'").out, "2");
}
