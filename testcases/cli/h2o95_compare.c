/* h2o95 compare. Its sides must be what h2o95 state gives, bit for bit, and its parts must add up. */
#include "support/command.h"
#include "support/sheet.h"
#include "support/test.h"

#include <string.h>

#define GRID "-T 25,500,1000C -P 1,5kbar --props rho,eps,viscosity,G_app --format csv"

static double eps_of(const char *models, size_t row)
{
    sheet table = sheet_parse(run("h2o95 state " GRID " %s", models).out, ',');
    return sheet_number(&table, row, "eps");
}

TEST(h2o95_compare, splits_the_change)
{
    command_result result = run("h2o95 compare --scale codata " GRID);
    sheet table = sheet_parse(result.out, ',');
    REQUIRE(table.n_rows == 6);
    for (size_t row = 0; row < table.n_rows; row += 2) {
        double old = eps_of("--water legacy", row), between = eps_of("--dielectric jn91", row),
               new = eps_of("", row);
        CHECK(sheet_number(&table, row, "eps_old") == old && sheet_number(&table, row, "eps_new") == new);
        CHECK(sheet_number(&table, row, "eps_change") == new - old);
        CHECK(sheet_number(&table, row, "eps_change_eos") == between - old);
        CHECK(sheet_number(&table, row, "eps_change_dielectric") == new - between);
        CHECK(sheet_number(&table, row, "rho_change_eos_kg/m3") ==
              sheet_number(&table, row, "rho_change_kg/m3"));
        CHECK(sheet_number(&table, row, "viscosity_change_dielectric_Pa.s") == 0);
        CHECK(sheet_number(&table, row, "viscosity_change_transport_Pa.s") != 0);
    }
    /* G at 25 C is -237.140 kJ/mol (CODATA) against -56687 cal/mol (Helgeson & Kirkham 1974), each good to 4
     * J. */
    CHECK_NEAR(sheet_number(&table, 0, "G_app_change_scale_kJ/mol"), -237.140 + 56.687 * 4.184, 0.008);
    CHECK_CONTAINS(result.err, "old iaps84 + jn91, new iapws95 + fernandez97 + codata");
    CHECK_CONTAINS(result.err, "largest change in eps");
    CHECK_CONTAINS(sheet_text(&table, 2, "note"), "new: dielectric model extrapolated");
}

TEST(h2o95_compare, other_pairs_and_saturation)
{
    sheet table = sheet_parse(run("h2o95 compare --old iapws95+jn91 " GRID).out, ',');
    CHECK(sheet_number(&table, 1, "eps_change_eos") == 0 && sheet_number(&table, 1, "eps_change") != 0);
    table = sheet_parse(run("h2o95 compare -T 450K -P sat --phase vapour --format csv").out, ',');
    CHECK_PRINTED(sheet_number(&table, 0, "rho_new_kg/m3"), "4.81200360"); /* IAPWS R6-95, Table 8 */
    CHECK_CONTAINS(run("h2o95 compare -T 25C -P 1bar --new legacy").out,
                   "largest change in eps: +0%, or +0 at 25 C");
}

TEST(h2o95_compare, notes_phases_and_faults)
{
    sheet curve = sheet_parse(run("h2o95 compare -T 300C -P sat --format csv").out, ',');
    double between = (sheet_number(&curve, 0, "P_old_MPa") + sheet_number(&curve, 0, "P_new_MPa")) / 2;
    CHECK_CONTAINS(run("h2o95 compare -T 300C -P %.9fMPa", between).out, "different phases");
    CHECK_CONTAINS(run("h2o95 compare -T 380C -P 245bar").out, "(F5)");
    CHECK(!strstr(run("h2o95 compare -T 380C -P 245bar --old iapws95").out, "(F5)"));
}

TEST(h2o95_compare, draws_a_map_or_curves)
{
    if (run("gnuplot --version").status != 0)
        SKIP("gnuplot is absent");
    const char *map =
        run("h2o95 compare -T 0:500:100C -P 100:500:100bar --plot a.svg >/dev/null && cat a.svg").out;
    CHECK_CONTAINS(map, "saturation curve");
    CHECK_CONTAINS(map, "(bar)");
    CHECK_CONTAINS(map, "old iaps84 + jn91");
    CHECK_CONTAINS(run("h2o95 compare -T 0:500:100C -P 1kbar --plot a.svg >/dev/null && cat a.svg").out,
                   ">ε<");
}
