/* The faults of SUPCRT92 and SUPCRTBL, as docs/faults.md numbers them. Expected values are
 * those of an independent implementation, held to their printed digits. */
#include "cli/reaction_table.h"

#define OLD "--water legacy --minerals consistent --energy cal "
#define SPRONS "--db \"$DATA\"/databases/sprons92.dat "
#define BL "--db \"$DATA\"/databases/spronsbl.dat "
#define HEADER "\n\n\n\n"
#define RXN_HEADER "\n\n\n\n\n\n\n\n\n\n\n\n\n\n"

static const char *db(const char *name, const char *arguments)
{
    return test_format("--water legacy --energy cal --db \"$DATA\"/databases/%s.dat %s", name, arguments);
}

TEST(supcrtne_faults, A1_G_is_continuous_on_a_sloping_line)
{
    sheet quartz = table_of(OLD "QUARTZ -P 5000bar -T 704.68,704.70C");
    CHECK_PRINTED(sheet_number(&quartz, 0, "dG_cal/mol"), "-215133.8");
    CHECK_PRINTED(sheet_number(&quartz, 1, "dG_cal/mol"), "-215134.4");
    CHECK_PRINTED(table_cell(OLD "ENSTATITE -P 5000bar -T 1300C", 0, "dG_cal/mol"), "-399026");
}

TEST(supcrtne_faults, A2_quartz_under_pressure_has_its_latent_heat)
{
    sheet quartz = table_of(OLD "QUARTZ -P 5000bar -T 650C");
    CHECK_PRINTED(sheet_number(&quartz, 0, "dS_cal/mol/K"), "26.09");
    CHECK_PRINTED(sheet_number(&quartz, 0, "dH_cal/mol"), "-205545");
    CHECK_PRINTED(sheet_number(&quartz, 0, "dCp_cal/mol/K"), "17.29");
    CHECK_PRINTED(table_cell(OLD "'QUARTZ = COESITE' --logk 0 -P 30kbar -T 0:1400C", 0, "T_C"), "900.7");
}

TEST(supcrtne_faults, A3_D5_missing_volume_parameters_do_not_depend_on_order)
{
    NEEDS_DATA();
    sheet table =
        table_of(db("sprons92", "'HNO3,aq = H+ + NO3-' 'HNO3,aq = H+ + NO3-' 'H+ + HNO3,aq = 2 H+ + NO3-' "
                                "-T 100C -P 1000,2000bar"));
    for (size_t row = 0; row < 6; row++) {
        CHECK_PRINTED(sheet_number(&table, row, "logK"), row % 2 ? "-0.293" : "0.125");
        CHECK_CONTAINS(sheet_text(&table, row, "note"), "incomplete data: HNO3,aq");
    }
}

TEST(supcrtne_faults, A4_every_root_is_found)
{
    sheet one = table_of(OLD "'CO2,g = CO2,aq' --logk -1.8 -P 500bar -T 0:300C");
    CHECK_PRINTED(sheet_number(&one, 0, "T_C"), "29.314");

    /* log K has a minimum, so a level above it is met twice, however closely. */
    sheet curve = table_of(OLD "'CO2,g = CO2,aq' -P 500bar -T 100:250:0.05C");
    double least = 0;
    for (size_t row = 0; row < curve.n_rows; row++)
        least = fmin(least, sheet_number(&curve, row, "logK"));
    sheet two = table_of(
        test_format(OLD "'CO2,g = CO2,aq' --logk %.9f,%.9f -P 500bar -T 0:340C", least + 1e-7, least + 0.1));
    REQUIRE(two.n_rows == 4);
    for (size_t row = 0; row < 4; row++)
        CHECK_NEAR(sheet_number(&two, row, "logK"), least + (row < 2 ? 1e-7 : 0.1), 1e-9);
    CHECK(sheet_number(&two, 0, "T_C") < sheet_number(&two, 1, "T_C"));
}

/* These two steps belong to the published models, and the original variant has both. A univariant search must
 * not take one for a root. */
TEST(supcrtne_faults, A5_the_step_of_the_solvent_function_is_kept)
{
    NEEDS_DATA();
    sheet ion = table_of(SPRONS OLD "Al+3 -P 500bar -T 354.999,355.001C");
    CHECK_PRINTED(sheet_number(&ion, 0, "dG_cal/mol"), "-86126");
    CHECK_PRINTED(sheet_number(&ion, 1, "dG_cal/mol"), "-87173");
}

TEST(supcrtne_faults, A6_B9_the_original_step_of_steam_is_no_root)
{
    sheet steam = table_of("--water legacy --energy cal H2O,g -P 1bar -T 99.632,99.633C");
    CHECK_PRINTED(sheet_number(&steam, 0, "dG_cal/mol"), "-57946");
    CHECK_PRINTED(sheet_number(&steam, 1, "dG_cal/mol"), "-58091");
    CHECK_CONTAINS(sheet_text(&steam, 1, "note"), "real steam");
    double within = (sheet_number(&steam, 0, "logK") + sheet_number(&steam, 1, "logK")) / 2;
    sheet search = table_of(test_format("--water legacy H2O,g --logk %.6f -P 1bar -T 90:110C", within));
    REQUIRE(search.n_rows == 2);
    CHECK(sheet_number(&search, 0, "T_C") < 99.5 && sheet_number(&search, 1, "T_C") > 99.8);
}

TEST(supcrtne_faults, A7_D10_transitions_in_either_direction)
{
    CHECK_CONTAINS(run("supcrtne table QUARTZ -P 1000bar -T 700:500:-100C --format tab").out,
                   "1000.000     600.798       0.000             PHASE TRANSITION #1 for QUARTZ");
    CHECK_CONTAINS(run("supcrtne table QUARTZ -T 650C -P 5000:1000:-2000bar --format tab").out,
                   "650.000    2894.275       0.000             PHASE TRANSITION #1 for QUARTZ");

    /* Two in one step of an isotherm, each on its own line P = 1 + slope (T - T_i). */
    const char *two = run("supcrtne table ENSTATITE -T 1000C -P 200000,1bar").out;
    CHECK_CONTAINS(
        two, "transition 1 of ENSTATITE at 1000.000 C and 142366.242 bar\nphase transition 2 of ENSTATITE at "
             "1000.000 C and 181.285 bar");
}

TEST(supcrtne_faults, A8_a_transition_on_an_isochore_does_not_depend_on_the_step)
{
    const char *coarse =
        strstr(run("supcrtne table " OLD "QUARTZ --rho 0.8g/cm3 -T 500:900:100C").out, "phase transition");
    const char *fine =
        strstr(run("supcrtne table " OLD "QUARTZ --rho 0.8g/cm3 -T 500:900:10C").out, "phase transition");
    REQUIRE(coarse && fine);
    CHECK(strncmp(coarse, fine, strcspn(fine, "\n")) == 0);
    CHECK_CONTAINS(fine, "at 739.81");
}

TEST(supcrtne_faults, A9_the_unit_of_work_is_exact)
{
    NEEDS_DATA();
    CHECK_PRINTED(table_cell(SPRONS OLD "ANTIGORITE -T 25C -P 10001bar", 0, "dG_cal/mol"), "-15389968");
}

TEST(supcrtne_faults, B1_to_B5_holland_powell_derivatives)
{
    NEEDS_DATA();
    sheet two = table_of(BL "--water legacy QUARTZ PERICLASE -P 1000bar -T 700,800C");
    CHECK_PRINTED(sheet_number(&two, 2, "dV_cm3/mol"), "11.55");
    CHECK_PRINTED(sheet_number(&two, 3, "dV_cm3/mol"), "11.60");
    sheet olivine = table_of(BL "FORSTERITE -T 800C -P 20000bar");
    CHECK_PRINTED(sheet_number(&olivine, 0, "dS_J/mol/K"), "286.037");
    CHECK_PRINTED(sheet_number(&olivine, 0, "dH_J/mol"), "-1965039");
    CHECK_PRINTED(sheet_number(&olivine, 0, "dCp_J/mol/K"), "176.448");
    CHECK_PRINTED(table_cell(BL "QUARTZ -T 25C -P 1bar", 0, "dV_cm3/mol"), "22.69");
    CHECK_PRINTED(table_cell(BL "QUARTZ -T 500C -P 5000bar", 0, "dCp_J/mol/K"), "70.176");
    CHECK_PRINTED(table_cell(BL "ALBITE -T 600C -P 1000bar", 0, "dCp_J/mol/K"), "329.569");
}

TEST(supcrtne_faults, B6_filler_is_not_data)
{
    NEEDS_DATA();
    sheet table = table_of(BL "AsO3-3 --pairs -T 25,100C -P 1,10bar");
    CHECK(!is_withheld(&table, 0, "logK") && is_withheld(&table, 0, "dS_J/mol/K") &&
          is_withheld(&table, 1, "logK"));
    CHECK_CONTAINS(sheet_text(&table, 1, "note"), "filler");
    CHECK_CONTAINS(run("supcrtne table " BL "AsO3-3 -T 100C -P 10bar --format tab").out,
                   "*** NO DATA FOR A SPECIES");
}

TEST(supcrtne_faults, B7_B8_B10_lowest_minimum_right_charge_and_no_NaN)
{
    NEEDS_DATA();
    CHECK_PRINTED(table_cell(BL "CORDIERITE -T 1736C -P 1bar", 0, "dS_J/mol/K"), "1665.024");
    CHECK_PRINTED(table_cell(BL "--minerals original CORDIERITE -T 1736C -P 1bar", 0, "dS_J/mol/K"),
                  "1663.797");
    CHECK_PRINTED(
        table_cell(BL "--water legacy --minerals consistent NaAsO4-2 -T 300C -P 500bar", 0, "dG_J/mol"),
        "-977511");
    sheet halite = table_of(BL "HALITE -T 1400,1500C -P 1bar");
    CHECK(!is_withheld(&halite, 0, "logK") && is_withheld(&halite, 1, "logK") &&
          is_withheld(&halite, 1, "dV_cm3/mol"));
    CHECK_CONTAINS(sheet_text(&halite, 1, "note"), "no finite value");
}

TEST(supcrtne_faults, D1_to_D4_D16_sequential_databases_are_read_as_written)
{
    NEEDS_DATA();
    CHECK(!isnan(table_cell(db("slop16", "BENZENE,AQ -T 25C -P 1bar"), 0, "dV_cm3/mol")));
    CHECK_PRINTED(table_cell(db("slop98", "'LaSO4+ = La+3 + SO4-2' -T 300C -P 500bar"), 0, "logK"), "-6.572");
    CHECK_PRINTED(table_cell(db("slop07", "BENZENE,AQ -T 25C -P 1bar"), 0, "dV_cm3/mol"), "81.9");
}

TEST(supcrtne_faults, D6_a_saturation_range_below_boiling_ends)
{
    scratch_write("low.con", HEADER "1 1 3 0 0\n25 75 25\n");
    sheet table = table_of("'H2O = H+ + OH-' --con low.con");
    CHECK(table.n_rows == 3 && sheet_number(&table, 2, "P_bar") == 1);
    CHECK_PRINTED(sheet_number(&table, 0, "logK"), "-13.995");
}

TEST(supcrtne_faults, D7_D8_iwet_0_a_bare_coefficient_and_a_shifted_name)
{
    scratch_write("a.rxn",
                  RXN_HEADER "1 0\n\n hydration\n2 0 0 1\n        -1   PERICLASE\n 1 BRUCITE\n -1 H2O\n");
    CHECK_NEAR(table_cell("--rxn a.rxn -T 25C -P 1bar", 0, "logK"),
               table_cell("'PERICLASE + H2O = BRUCITE' -T 25C -P 1bar", 0, "logK"), 1e-12);
    CHECK_PRINTED(table_cell("--water legacy --rxn a.rxn -T 25C -P 1bar", 0, "logK"), "5.037");
}

TEST(supcrtne_faults, D9_D12_no_limits_on_counts_or_names)
{
    run("for k in $(seq 101); do echo 'Na+ = K+ + Ca+2 + Mg+2 + Ba+2 + Fe+2 + Fe+3 + Al+3 + Cu+ + F- + Cl- + "
        "OH-'; done >many");
    REQUIRE(run("supcrtne table --rxn many -P 100:1500:100bar -T 25,50C -o t.tab --kaleidagraph "
                "a-prefix-of-more-than-15")
                .status == 0);
    CHECK(count_of(scratch_text("t.tab"), "-1.000   Na+ ") == 101);
    const char *last = scratch_text("a-prefix-of-more-than-15R101.kxy");
    CHECK(count_of(last, "P(bars) =") == 15);
    CHECK_CONTAINS(last, "REACTION 101");
    CHECK_CONTAINS(scratch_text("a-prefix-of-more-than-15R101.gxy"), "delG");
}

TEST(supcrtne_faults, D11_a_search_may_reach_beyond_waters_range)
{
    scratch_write("a.con", HEADER "0 2 2 1 0\n600 600 0\n0 0 0\n1 50000\n");
    sheet table = table_of("'BRUCITE = PERICLASE + H2O' --con a.con");
    CHECK(table.n_rows == 1);
    CHECK_NEAR(sheet_number(&table, 0, "logK"), 0, 1e-12);
}

TEST(supcrtne_faults, D13_steam_beyond_waters_range_is_withheld)
{
    sheet table = table_of("H2O,g -T 2200,2450C -P 1bar");
    CHECK(!is_withheld(&table, 0, "logK") && is_withheld(&table, 1, "logK"));
    CHECK_CONTAINS(sheet_text(&table, 1, "note"), "beyond the range of the water model");
}

TEST(supcrtne_faults, D14_a_script_run_twice_keeps_its_answers)
{
    const char *script = "n|starter|3|2|1|1|0 100 50|y|a.con|2|1|title|1 CALCITE|0|y|y|a.rxn|a.tab|2|a";
    REQUIRE(answer("", script).status == 0);
    const char *first = scratch_text("a.tab"), *names = run("ls -A").out;
    scratch_write("a.tab", "stale");
    CHECK(answer("", script).status == 0);
    CHECK(strcmp(first, scratch_text("a.tab")) == 0 && strcmp(names, run("ls -A").out) == 0);
    CHECK(count_of(names, "\n") == 11);
}

TEST(supcrtne_faults, D15_a_bad_range_fails_and_leaves_nothing)
{
    scratch_write("a.con", HEADER "0 2 1 0 0\n1 1000 500\n0 100 50\n");
    check_refused("supcrtne table CALCITE --con a.con -o a.tab", 1,
                  "a.con:6: 1 to 1000 is not a whole number of steps");
    CHECK(strcmp(run("ls -A").out, "a.con\n") == 0);
}
