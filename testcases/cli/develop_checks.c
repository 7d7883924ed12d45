/* score, fit and refit against scores.csv and fit_checks.txt of the reference data, which a separate
 * implementation wrote. */
#include "support/command.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const hkf_names[] = {"a1", "a2", "a3", "a4", "c1", "c2", "omega"};

static void link_data(void)
{
    run("ln -s \"$DATA\"/databases/slop16.dat \"$DATA\"/experiments/* . && "
        "awk -F, 'NR == 1 || $2 <= 600' water_ionization_iapws2024.csv >water.csv");
}

/* The n numbers after each of two marks in turn. */
static void read_checks(const char *first, const char *second, size_t n, double *values)
{
    char *at = strstr(read_whole(data_path("experiments/fit_checks.txt")), first);
    at = strstr(at, second) + strlen(second);
    for (size_t k = 0; k < n; k++)
        values[k] = strtod(at, &at);
}

/* The row of all sources, or of the only one. */
static size_t row_of_region(const sheet *scores, const char *region)
{
    size_t row = scores->n_rows;
    while (row > 0 && strcmp(sheet_text(scores, --row, "region"), region) != 0)
        continue;
    return row;
}

/* The reference has four decimals. Near the critical point V and Cp are huge, and agree to 1e-5. */
TEST(develop, scores_are_those_of_the_reference)
{
    NEEDS_DATA();
    link_data();
    sheet expected = sheet_read(data_path("experiments/scores.csv")), scores = {0};
    const char *last = "";
    for (size_t i = 0; i < expected.n_rows; i++) {
        const char *water = sheet_text(&expected, i, "water"), *region = sheet_text(&expected, i, "region");
        const char *command =
            test_format("score --db slop16.dat --data %s.csv --%s %s", sheet_text(&expected, i, "set"),
                        strcmp(water, "legacy") == 0 ? "water" : "dielectric", water);
        test_context("%s, %s", command, region);
        if (strcmp(command, last) != 0)
            scores = sheet_from("supcrtne", last = command);
        size_t row = row_of_region(&scores, region);
        CHECK(sheet_number(&scores, row, "n") == sheet_number(&expected, i, "n"));
        double tolerance = 1e-4 + 1e-5 * sheet_number(&expected, i, "rms");
        CHECK_NEAR(sheet_number(&scores, row, "rms"), sheet_number(&expected, i, "rms"), tolerance);
        CHECK_NEAR(sheet_number(&scores, row, "bias"), sheet_number(&expected, i, "bias"), tolerance);
    }
}

static void check_fit(const char *solute, const char *flags, const char *dielectric)
{
    const char *command =
        test_format("fit %s --db slop16.dat %s --dielectric %s -o out.dat", solute, flags, dielectric);
    const char *mark = test_format("%s %s:", solute, dielectric);
    test_context("%s", command);
    double values[9], errors[9], rows, freedom, chi2;
    read_checks(mark, "value", 9, values);
    read_checks(mark, "error", 9, errors);
    sheet found = sheet_from("supcrtne", command);
    for (size_t k = 0; k < 9; k++) {
        CHECK_NEAR(sheet_number(&found, k, "value"), values[k], k ? 1e-4 : 1e-6 * fabs(values[k]));
        if (errors[k] > 0)
            CHECK_NEAR(sheet_number(&found, k, "error"), errors[k], 1e-4);
    }
    read_checks(mark, " n ", 1, &rows);
    read_checks(mark, "dof", 1, &freedom);
    read_checks(mark, "chi2", 1, &chi2);
    found = sheet_from("supcrtne", test_format("%s --table statistics", command));
    CHECK(sheet_number(&found, 0, "rows") == rows &&
          sheet_number(&found, 0, "degrees_of_freedom") == freedom);
    CHECK_NEAR(sheet_number(&found, 0, "chi2"), chi2, 0.01);
}

TEST(develop, fits_are_those_of_the_reference)
{
    NEEDS_DATA();
    link_data();
    const char *const fits[][2] = {
        {"H2S,AQ",
         "--data h2s_volume* --data h2s_heat* --data h2s_henry* --least-density 0.7 --correlations"},
        {"SiO2,AQ", "--data quartz*1983.csv --data quartz*1950.csv --free all"},
        {"OH-", "--data water.csv"},
        {"NaCl,AQ", "--data nacl_dissociation* --correlations"}};
    for (size_t i = 0; i < COUNT(fits); i++) {
        check_fit(fits[i][0], fits[i][1], "fernandez97");
        check_fit(fits[i][0], fits[i][1], "jn91");
    }
}

/* The reference takes the charge fields as written, four of which are wrong, and so does --minerals original.
 */
static void check_refit(int region)
{
    const char *const zones[] = {"saturation to 300", "saturation 300-350", "compressed to 350", "350-600",
                                 "600-1000"};
    const char *const columns[] = {"median", "p95", "worst"}, *const solutes[] = {"Na+", "OH-", "Ca+2",
                                                                                  "SO4-2", "CO2,AQ"};
    const char *mark = test_format("region %d,", region);
    sheet errors = sheet_from(
        "supcrtne", test_format("refit --db slop16.dat --region %d --minerals original -o out.dat", region));
    for (size_t zone = 0; zone < COUNT(zones); zone++) {
        test_context("%s %s", mark, zones[zone]);
        double before[3], after[3];
        read_checks("unchanged", zones[zone], 3, before);
        read_checks(mark, zones[zone], 3, after);
        for (size_t k = 0; k < 3; k++) {
            double last_digit = k < 2 ? 1e-4 : 1e-3;
            CHECK_NEAR(sheet_number(&errors, zone, test_format("%s_before", columns[k])), before[k],
                       last_digit);
            CHECK_NEAR(sheet_number(&errors, zone, columns[k]), after[k], last_digit);
        }
    }
    run("supcrtne refit --db slop16.dat --region %d -o out.dat", region);
    for (size_t i = 0; i < COUNT(solutes); i++) {
        double expected[COUNT(hkf_names)];
        read_checks(mark, solutes[i], COUNT(expected), expected);
        char *at = run("grep -A5 -m1 '^ %s ' out.dat | tail -n 2", solutes[i]).out;
        for (size_t k = 0; k < COUNT(expected); k++) {
            test_context("%s %s %s", mark, solutes[i], hkf_names[k]);
            CHECK_NEAR(strtod(at, &at), expected[k], 1e-4);
        }
    }
}

TEST(develop, refits_are_those_of_the_reference)
{
    NEEDS_DATA();
    link_data();
    check_refit(350);
    check_refit(600);
}

/* What SUPCRT's layout cannot hold stays in the database that the file is laid over. */
TEST(develop, the_jobs_work_over_obigt)
{
    NEEDS_DATA();
    link_data();
    run("ln -s \"$DATA\"/csv-databases/OBIGT .");
    sheet fit = sheet_from("supcrtne", "fit OH- --db OBIGT --data water.csv -o oh.dat --table scores"),
          score = sheet_from("supcrtne", "score --db OBIGT --db oh.dat --data water.csv");
    CHECK_NEAR(sheet_number(&score, 3, "rms"), sheet_number(&fit, 3, "rms"), 1e-9);
    command_result result = run("supcrtne refit --db OBIGT -o solutes.dat");
    CHECK(result.status == 0);
    CHECK_CONTAINS(result.err, "lay it over that database");
    result = run("supcrtne fit quartz --db OBIGT --data water.csv");
    CHECK_CONTAINS(result.err, "is not a solute");
}
