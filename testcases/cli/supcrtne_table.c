/* supcrtne table and compare, with the starter table unless a test says otherwise. */
#include "cli/reaction_table.h"

#define WATER "'H2O = H+ + OH-' "
#define SKARN                                                                                                \
    "'ANDRADITE + 3 CO2,g + 4 H2S,aq + 2 Cu+ = 3 QUARTZ + 3 CALCITE + 2 CHALCOPYRITE + 2 H+ + 3 H2O' "

TEST(supcrtne_table, csv_has_its_header_and_names_the_models_apart)
{
    command_result result = run("supcrtne table " WATER "-T 0:300:25C -P sat --format csv");
    const char *header =
        "reaction,T_C,P_bar,rho_g/cm3,logK,dG_J/mol,dH_J/mol,dS_J/mol/K,dV_cm3/mol,dCp_J/mol/K,note\n";
    CHECK(strncmp(result.out, header, strlen(header)) == 0 && count_of(result.out, "\n") == 14);
    CHECK_CONTAINS(result.out, "OH-,0.01,1,");
    CHECK_CONTAINS(
        result.err,
        "eos iapws95, dielectric fernandez97, scale supcrt, minerals consistent, database starter");
    CHECK_CONTAINS(run("supcrtne table " WATER "-T 25C -P 1bar --format json").out,
                   "\"minerals\": \"consistent\"");
    CHECK_CONTAINS(run("supcrtne table " WATER "-T 25C -P 1bar --format tab").out, "dielectric fernandez97");
    CHECK_CONTAINS(run("supcrtne table " WATER "-T 25C -P 1bar --water legacy").out, "minerals original");
}

/* SUPCRT92 printed the first set. The others are from SUPCRT92 linked with the new water; one last digit is
 * allowed for the parts of a host that differ. */
TEST(supcrtne_table, the_eq36_grid_keeps_its_rows_with_every_water)
{
    NEEDS_DATA();
    const char *const models[] = {"--water legacy", "--dielectric jn91 --minerals original",
                                  "--minerals original"};
    const size_t rows[] = {0, 1, 3, 5, 7};
    const double expected[][5] = {{83.833, 74.084, 51.890, 32.295, 18.886},
                                  {83.833, 74.084, 51.890, 32.295, 18.887},
                                  {83.833, 74.084, 51.890, 32.296, 18.892}};
    for (size_t m = 0; m < COUNT(models); m++) {
        sheet table =
            table_of(test_format(SKARN "--db \"$DATA\"/databases/sprons92.dat --grid eq36 %s", models[m]));
        CHECK(table.n_rows == 8);
        for (size_t k = 0; k < COUNT(rows); k++)
            CHECK_NEAR(sheet_number(&table, rows[k], "logK"), expected[m][k], 1e-3);
    }
}

/* The limits are those of Johnson et al. (1992), with each comparison as strict as in SUPCRT92. */
TEST(supcrtne_table, rows_are_withheld_with_their_reason)
{
    const struct {
        const char *state, *note;
        bool has_log_K, has_Cp;
    } cases[] = {{"-T 350C -P 400bar", "", true, true},
                 {"-T 351C -P 499bar", "between 350 and 400 C", false, false},
                 {"-T 351C -P 500bar", "only log K and dG", true, false},
                 {"-T 400C -P 499bar", "only log K and dG", true, false},
                 {"-T 400C -P 1000bar", "", true, true},
                 {"-T 100C -P 1bar", "density is below 0.35", false, false},
                 {"-T 0C -P 1bar", "ice", false, false},
                 {"-T 300C -P 5001bar", "above 1000 C or 5000 bar", false, false},
                 {"-T 800C -P 4kbar", "dielectric model extrapolated", true, true},
                 {"-T 200C --rho 0.5g/cm3", "dome", false, false},
                 {"-T 200C -P 15.5365bar", "on the saturation curve", false, false},
                 {"-T 100C -P 1.01325bar", "keeps the phase that SUPCRT92 gave it", true, true},
                 {"-T 99.62C -P sat", "keeps the phase that SUPCRT92 gave it", true, true},
                 {"-T 500C -P 40kbar", "--eos mao2011", false, false},
                 {"-T sat -P 230bar", "beyond the range", false, false}};
    for (size_t k = 0; k < COUNT(cases); k++) {
        test_context("%s", cases[k].state);
        sheet table = table_of(test_format(WATER "%s", cases[k].state));
        CHECK(is_withheld(&table, 0, "logK") != cases[k].has_log_K);
        CHECK(is_withheld(&table, 0, "dCp_J/mol/K") != cases[k].has_Cp);
        CHECK_CONTAINS(sheet_text(&table, 0, "note"), cases[k].note);
        CHECK(is_withheld(&table, 0, "note") == !*cases[k].note);
    }
}

/* The listed pressures are those of the old saturation curve, and would be steam. */
TEST(supcrtne_table, the_eq36_grid_is_liquid_throughout)
{
    sheet grid = table_of(WATER "--grid eq36"), curve = table_of(WATER "-T 100:300:50C -P sat");
    REQUIRE(grid.n_rows == 8 && curve.n_rows == 5);
    for (size_t row = 0; row < 5; row++)
        CHECK_NEAR(sheet_number(&grid, row + 3, "logK"), sheet_number(&curve, row, "logK"), 1e-12);
}

TEST(supcrtne_table, minerals_alone_need_no_water)
{
    sheet table = table_of("QUARTZ " WATER "-T -50,560,600,1800C -P 1bar");
    REQUIRE(table.n_rows == 8);
    CHECK(!is_withheld(&table, 0, "logK") && is_withheld(&table, 0, "rho_g/cm3") &&
          is_withheld(&table, 4, "logK"));
    CHECK(is_withheld(&table, 1, "dCp_J/mol/K") && !is_withheld(&table, 1, "dV_cm3/mol"));
    CHECK_CONTAINS(sheet_text(&table, 2, "note"), "after phase transition 1 of QUARTZ at 574.850 C");
    CHECK_CONTAINS(sheet_text(&table, 3, "note"), "extrapolated above 1726.85 C");
}

TEST(supcrtne_table, a_cold_mineral_is_noted)
{
    sheet table = table_of("QUARTZ -T 25,298.15K -P 1bar");
    CHECK_CONTAINS(sheet_text(&table, 0, "note"), "extrapolated below");
    CHECK(is_withheld(&table, 1, "note"));
}

TEST(supcrtne_table, the_interval_shows_what_is_sought)
{
    CHECK(table_cell("'CALCITE = ARAGONITE' --logk 0 -T 100C -P 1:20kbar", 0, "P_bar") ==
          table_cell("'CALCITE = ARAGONITE' --logk 0 -T 100C -P 1,20kbar --find P", 0, "P_bar"));
}

TEST(supcrtne_table, a_completed_reaction_is_shown_beside_its_title)
{
    CHECK_CONTAINS(
        run("supcrtne table 'lime: CALCITE = Ca+2 + HCO3-' --balance --grid eq36 --format csv").err,
        "\"lime\", is computed as CALCITE + H+ = Ca+2 + HCO3-");
}

TEST(supcrtne_table, a_mineral_without_G_gives_no_log_K)
{
    NEEDS_DATA();
    sheet table = table_of("--db \"$DATA\"/databases/slop98.dat 'KAOLINITE = DICKITE' -T 25C -P 1bar");
    CHECK(is_withheld(&table, 0, "logK") && is_withheld(&table, 0, "dH_J/mol"));
    CHECK_PRINTED(sheet_number(&table, 0, "dV_cm3/mol"), "-0.22");
    CHECK_CONTAINS(sheet_text(&table, 0, "note"), "DICKITE has no G");
    command_result suspect = run("supcrtne table --db \"$DATA\"/databases/slop98.dat BeOH+ -T 25C -P 1bar");
    CHECK_CONTAINS(suspect.out, "suspect record BeOH+");
    CHECK_CONTAINS(suspect.err, "is suspect");
}

/* G of Cl- from the DEW spreadsheet of May 2017, which solves the density only to 0.01 bar. */
TEST(supcrtne_table, dew_takes_solutes_to_60_kbar)
{
    const double expected[] = {-30054.59, -22839.35, -27910.68, -28094.07,
                               -23568.45, -27959.67, -10443.07, -18744.93};
    sheet table = table_of("--water dew --energy cal Cl- -T 100,1000C -P 5,10,20,50kbar");
    for (size_t row = 0; row < COUNT(expected); row++)
        CHECK_NEAR(sheet_number(&table, row, "dG_cal/mol"), expected[row], 0.03);
    sheet edge = table_of("--water dew " WATER "--pairs -T 1200,1201,1200C -P 60,60,61kbar");
    CHECK(!is_withheld(&edge, 0, "logK") && is_withheld(&edge, 1, "logK") && is_withheld(&edge, 2, "logK"));
}

/* mao2011 is IAPWS-95 up to 1 GPa. Along the curve dT/dP is dV/dS. On the supcrt scale G of water has
 * SUPCRT92's rounded calorie and V does not, which is 2e-5 of V, or 4e-7 K/bar. */
TEST(supcrtne_table, dehydration_curves_reach_past_30_kbar)
{
    NEEDS_DATA();
    const char *curves =
        "--db \"$DATA\"/databases/spronsbl.dat '2 DIASPORE = CORUNDUM + H2O' "
        "'2 TALC = 3 ENSTATITE + 2 QUARTZ + 2 H2O' --logk 0 -T 200:1200C -P 5,49.9,50,50.1kbar";
    sheet mao = table_of(test_format("%s --eos mao2011", curves)), plain = table_of(curves);
    REQUIRE(mao.n_rows == 8 && plain.n_rows == 8);
    for (size_t row = 0; row < 8; row += 4) {
        CHECK_NEAR(sheet_number(&mao, row, "T_C"), sheet_number(&plain, row, "T_C"), 1e-6);
        CHECK_CONTAINS(sheet_text(&plain, row + 2, "note"), "not found");
        CHECK_NEAR((sheet_number(&mao, row + 3, "T_C") - sheet_number(&mao, row + 1, "T_C")) / 200,
                   0.1 * sheet_number(&mao, row + 2, "dV_cm3/mol") /
                       sheet_number(&mao, row + 2, "dS_J/mol/K"),
                   1e-6);
    }
}

TEST(supcrtne_table, balance_is_checked_and_completed)
{
    command_result warned = run("supcrtne table 'CALCITE = Ca+2 + HCO3-' -T 25C -P 1bar");
    CHECK(warned.status == 0 && strstr(warned.err, "not balanced") && strstr(warned.err, "1 H"));
    CHECK(*run("supcrtne table CALCITE -T 25C -P 1bar").err == '\0');
    double expected = table_cell("'CALCITE + H+ = Ca+2 + HCO3-' -T 90C -P 1bar", 0, "logK");
    CHECK_NEAR(table_cell("'CALCITE = Ca+2 + HCO3-' --balance -T 90C -P 1bar", 0, "logK"), expected, 1e-12);
    CHECK_NEAR(table_cell("CALCITE --basis Ca+2,HCO3- -T 90C -P 1bar", 0, "logK"), expected, 1e-12);
    check_refused("supcrtne table 'CALCITE = Ca+2' --balance -T 25C -P 1bar", 1, "reaction 1");
}

TEST(supcrtne_table, energy_units_change_headings_and_values)
{
    CHECK_RELATIVE(table_cell("--energy cal " WATER "-T 90C -P 1bar", 0, "dH_cal/mol") * 4.184,
                   table_cell(WATER "-T 90C -P 1bar", 0, "dH_J/mol"), 1e-15);
    const char *tab = run("supcrtne table CALCITE -T 25C -P 1bar --format tab --energy J").out;
    CHECK(!strstr(tab, "(cal") && strstr(tab, "(J/K)") && count_of(tab, " -1129178.") == 3); /* -269880 cal */
}

TEST(supcrtne_table, bad_usage_names_its_cause)
{
    const char *const cases[][2] = {{"-T 25C -P 1bar", "give a reaction"},
                                    {"H2O -T 25C", "give the conditions"},
                                    {"H2O -T 25 -P 1bar", "needs a unit"},
                                    {"H2O -T 25C -P -1bar", "negative"},
                                    {"H2O -T sat -P sat", "saturation is"},
                                    {"H2O --grid eq36 -T 25C", "cannot go with it"},
                                    {"H2O --grid eq37", "choose one-phase"},
                                    {"H2O --pairs -T 1,2C -P 1bar", "one length"},
                                    {"H2O --logk 0 -T 25C -P 1bar", "two ends"},
                                    {"H2O --logk 1k -T 25:50C -P 1bar", "--logk"},
                                    {"H2O --grid eq36 --minerals old", "consistent or original"},
                                    {"H2O --grid eq36 --eos gp1997", "solvent"},
                                    {"H2O --grid eq36 --xy p", "go with its table"},
                                    {"H2O -T 0:1000:0.01C -P 1:5000:0.01bar", "limit"}};
    for (size_t k = 0; k < COUNT(cases); k++)
        check_refused(test_format("supcrtne table %s", cases[k][0]), 2, cases[k][1]);
    check_refused("supcrtne table CALCIT -T 25C -P 1bar", 1, "did you mean \"CALCITE\"");
}

TEST(supcrtne_table, pictures_have_units_and_models)
{
    const char *const cases[][2] = {
        {"table " WATER "-T 0:300:50C -P sat", "{/:Italic K}"},
        {"table " WATER "-T 0:300:50C -P 1,2kbar", "2 kbar"},
        {"table 'QUARTZ = COESITE' --logk 0 -P 26,30kbar -T 0:1400C", "'P (kbar)'"},
        {"compare " WATER "-T 0:300:50C -P sat", "dielectric model"},
        {"compare " WATER "-T 0:500:50C -P 100:500:100bar", "saturation curve"}};
    for (size_t k = 0; k < COUNT(cases); k++) {
        command_result result = run("PATH=\"$BUILD/bin\" supcrtne %s --plot a.svg", cases[k][0]);
        CHECK(result.status == 0 && strstr(result.err, "gnuplot was not found"));
        CHECK_CONTAINS(scratch_text("a.svg.gp"), cases[k][1]);
        CHECK_CONTAINS(scratch_text("a.svg.gp"), "T (°C)");
        CHECK_CONTAINS(scratch_text("a.svg.gp"), "iapws95");
    }
}

TEST(threads_supcrtne, the_table_is_the_same_at_any_count)
{
    CHECK(run("for n in 1 3; do supcrtne table " WATER
              "-T 1:800:1C -P 1:5:0.2kbar --threads $n -o $n.csv; done; "
              "cmp 1.csv 3.csv")
              .status == 0);
}

/* 1.28 is the change that SUPCRT92 shows when it is linked with each water in turn. */
TEST(supcrtne_compare, the_change_is_split_by_its_causes)
{
    command_result result = run("supcrtne compare " WATER "-T 25,1000C -P 2500bar --format csv");
    sheet table = sheet_parse(result.out, ',');
    CHECK_PRINTED(sheet_number(&table, 1, "logK_change"), "-1.28");
    CHECK(fabs(sheet_number(&table, 1, "logK_change_eos")) < 0.05);
    CHECK_CONTAINS(sheet_text(&table, 1, "note"), "new: dielectric model extrapolated");
    CHECK_CONTAINS(result.err, "Largest change in log K: -1.28");
    CHECK_CONTAINS(result.err, "at 1000 C and 2500 bar");
    const char *state = WATER "-T 1000C -P 2500bar --minerals consistent";
    double old = table_cell(test_format("%s --water legacy", state), 0, "logK");
    double between = table_cell(test_format("%s --dielectric jn91", state), 0, "logK"),
           new = table_cell(state, 0, "logK");
    CHECK_NEAR(sheet_number(&table, 1, "logK_old"), old, 1e-11);
    CHECK_NEAR(sheet_number(&table, 1, "logK_new"), new, 1e-11);
    CHECK_NEAR(sheet_number(&table, 1, "logK_change_eos"), between - old, 1e-11);
    CHECK_NEAR(sheet_number(&table, 1, "logK_change_dielectric"), new - between, 1e-11);
}

TEST(supcrtne_compare, other_pairs_properties_and_the_scale)
{
    sheet scale = csv_of("compare", WATER "-T 25C -P 1bar --old iapws --scale codata --props dG,V");
    CHECK_PRINTED(sheet_number(&scale, 0, "logK_change_scale"), "0.007");
    CHECK(sheet_number(&scale, 0, "logK_change_eos") == 0 &&
          sheet_number(&scale, 0, "logK_change_dielectric") == 0);
    CHECK(sheet_number(&scale, 0, "dG_change_J/mol") < 0 &&
          sheet_number(&scale, 0, "dV_change_cm3/mol") == 0);
    CHECK(sheet_number(&scale, 0, "dG_change_J/mol") == sheet_number(&scale, 0, "dG_change_scale_J/mol"));
    sheet minerals = csv_of("compare", "QUARTZ -T 650C -P 5kbar");
    CHECK(sheet_number(&minerals, 0, "logK_change") == 0);
    check_refused("supcrtne compare H2O --grid eq36 --props dX", 2, "unknown property");
}

TEST(supcrtne_compare, like_sides_get_a_warning)
{
    CHECK_CONTAINS(run("supcrtne compare H2O --grid eq36 --water legacy").err, "both sides are");
    CHECK(!strstr(run("supcrtne compare H2O --grid eq36 --water legacy --scale codata").err, "both sides"));
}

TEST(supcrtne_compare, notes_phases_and_the_originals_faults)
{
    sheet clamp = csv_of("compare", "H2O -T 380C -P 245bar");
    CHECK_CONTAINS(sheet_text(&clamp, 0, "note"), "(F5)");

    /* Above 643 K an input does not keep its phase, so halfway between the two curves the sides differ. */
    double old = table_cell("H2O -T 370.5C -P sat --water legacy", 0, "P_bar"),
           new = table_cell("H2O -T 370.5C -P sat", 0, "P_bar");
    sheet phases = csv_of("compare", test_format("H2O -T 370.5C -P %.6fbar", (old + new) / 2));
    CHECK_CONTAINS(sheet_text(&phases, 0, "note"), "different phases: old liquid and new vapour");
}

TEST(supcrtne_compare, a_univariant_curve_shows_how_far_it_moves)
{
    const char *search = "'BRUCITE = PERICLASE + H2O' --logk 0 -P 2kbar -T 300:900C --minerals consistent";
    sheet table = csv_of("compare", search);
    CHECK_NEAR(sheet_number(&table, 0, "T_C"), table_cell(search, 0, "T_C"), 1e-9);
    CHECK_NEAR(sheet_number(&table, 0, "T_old_C"),
               table_cell(test_format("%s --water legacy", search), 0, "T_C"), 1e-9);
}
