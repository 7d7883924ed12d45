/* The limits of the species models, each from both sides, with the starter table alone. */
#include "cli/reaction_table.h"
#include "h2o95.h"

/* How far a column moves between two states that are a hair apart. */
static double step_of(const char *arguments, const char *column)
{
    sheet table = table_of(arguments);
    return sheet_number(&table, 1, column) - sheet_number(&table, 0, column);
}

/* The DEW spreadsheet drops g above 6 kbar, which for Cl- at 800 C is a step of 52 cal/mol. */
TEST(supcrtne_limits, dew_has_its_solvent_function_to_6_kbar)
{
    const char *chloride = "--water dew --energy cal Cl- -T 800C -P";
    CHECK_PRINTED(fabs(step_of(test_format("%s 5999.999,6000.001bar", chloride), "dG_cal/mol")), "52");
    CHECK_NEAR(step_of(test_format("%s 4999.999,5000.001bar", chloride), "dG_cal/mol"), 0, 0.1);
}

/* Shock et al. (1992) correct g by f up to 355 C, where f is not zero. From their f there, their omega and
 * the Born term comes the step in G of Cl-. In between G is smooth. */
TEST(supcrtne_limits, the_correction_of_g_ends_at_355_C)
{
    sheet table = table_of("Cl- --energy cal -T 354.99999,355.00001C -P 500bar");
    h2o95_state water;
    REQUIRE(h2o95_calpre(NULL, 628.15, 50, &water) == H2O95_OK);
    const double t = 355, x = (t - 155) / 300, y = 1000 - 500, eta = 166027;
    double g = (-2.037662 + 5.747e-3 * t - 6.557892e-6 * t * t) *
               pow(1 - water.value[H2O95_RHO] / 1000, 6.107361 - 1.074377e-2 * t + 1.268348e-5 * t * t);
    double f = (pow(x, 4.8) + 36.66666 * pow(x, 16)) * (-1.504956e-10 * pow(y, 3) + 5.017997e-14 * pow(y, 4));
    double radius = 1 / (1.456e5 / eta - 1 / 3.082);
    double omega_step =
        eta * (1 / (radius + g) + 1 / (3.082 + g) - 1 / (radius + g - f) - 1 / (3.082 + g - f));
    CHECK_NEAR(sheet_number(&table, 1, "dG_cal/mol") - sheet_number(&table, 0, "dG_cal/mol"),
               -omega_step * (water.value[H2O95_BORN_Z] + 1), 0.01);
}

/* SUPCRT92's limits (Johnson et al. 1992). */
TEST(supcrtne_limits, solutes_end_at_their_densities)
{
    sheet neutral = table_of("SiO2,aq -T 700C --rho 0.0499,0.0501g/cm3");
    CHECK(is_withheld(&neutral, 0, "logK") && !is_withheld(&neutral, 1, "logK"));
    CHECK_CONTAINS(sheet_text(&neutral, 0, "note"), "below 0.05 g/cm3");
    sheet ion = table_of("Cl- -T 700C --rho 0.3499,0.3501g/cm3");
    CHECK(is_withheld(&ion, 0, "logK") && !is_withheld(&ion, 1, "logK"));
    CHECK_CONTAINS(sheet_text(&ion, 0, "note"), "below 0.35 g/cm3");
}

/* Returns 1 if it is the vapour that is kept, -1 if the liquid, and 0 if the curves are too close. */
static int check_kept_phase(const char *eos, double T)
{
    h2o95_options old = {.eos = H2O95_EOS_IAPS84}, new = {0};
    double old_P = NAN, new_P = NAN;
    h2o95_options_set(&new, "eos", eos);
    h2o95_saturation_pressure(&old, T, &old_P);
    h2o95_saturation_pressure(&new, T, &new_P);
    if (!(fabs(old_P - new_P) > 1e-5))
        return 0;
    test_context("%s at %g K", eos, T);
    sheet table = table_of(test_format("H2O --eos %s -T %gK -P %.12gMPa", eos, T, (old_P + new_P) / 2));
    CHECK((sheet_number(&table, 0, "rho_g/cm3") < 0.322) == (old_P > new_P));
    CHECK_CONTAINS(sheet_text(&table, 0, "note"), "keeps the phase");
    return old_P > new_P ? 1 : -1;
}

TEST(supcrtne_limits, water_between_the_curves_keeps_its_old_phase)
{
    static const char *const equations[] = {"iapws95", "sw1989"};
    static const double temperatures[] = {373.15, 450, 500, 550, 600, 630, 640, 642.5};
    size_t liquids = 0, vapours = 0;
    for (size_t k = 0; k < COUNT(equations); k++)
        for (size_t i = 0; i < COUNT(temperatures); i++) {
            int kept = check_kept_phase(equations[k], temperatures[i]);
            liquids += kept < 0;
            vapours += kept > 0;
        }
    CHECK_THAT(liquids > 0 && vapours > 0, "%zu liquids, %zu vapours", liquids, vapours);
}

/* An identity: where the correction of g starts, at 155 C, it is zero, so G of an ion has no step below 355
 * C. */
TEST(supcrtne_limits, G_of_an_ion_has_no_other_step)
{
    sheet table = table_of("Ca+2 -T 150:350:1C -P 500bar");
    REQUIRE(table.n_rows == 201);
    for (size_t row = 1; row < table.n_rows; row++) {
        /* The trapezium rule over 1 K, with its first correction from Cp/T = dS/dT. */
        double S = 0, slope_change = 0;
        for (size_t k = 0; k < 2; k++) {
            S += sheet_number(&table, row - k, "dS_J/mol/K") / 2;
            slope_change += (k ? -1 : 1) * sheet_number(&table, row - k, "dCp_J/mol/K") /
                            (sheet_number(&table, row - k, "T_C") + 273.15);
        }
        test_context("row %zu", row);
        CHECK_NEAR(sheet_number(&table, row - 1, "dG_J/mol") - sheet_number(&table, row, "dG_J/mol"),
                   S - slope_change / 12, 1e-3);
    }
}

/* SUPCRT92's rules. Quartz has its transition at 848 K, and is the low phase on it. */
TEST(supcrtne_limits, minerals_at_their_limits)
{
    sheet near = table_of("QUARTZ -T 822.9,823.1,872.9,873.1K -P 1bar");
    for (size_t row = 0; row < 4; row++)
        CHECK(is_withheld(&near, row, "dCp_J/mol/K") == (row == 1 || row == 2));
    sheet on_line = table_of("QUARTZ -T 847,848,849K -P 1bar");
    CHECK(!strstr(sheet_text(&on_line, 1, "note"), "after"));
    CHECK_CONTAINS(sheet_text(&on_line, 2, "note"), "after phase transition 1");
    sheet deep = table_of("CALCITE -T 25C -P 10000,10001bar");
    CHECK(is_withheld(&deep, 0, "note"));
    CHECK_CONTAINS(sheet_text(&deep, 1, "note"), "above 10000 bar");
}

TEST(supcrtne_limits, a_search_says_if_it_could_not_look_everywhere)
{
    sheet table = table_of("'H2O = H+ + OH-' --logk 0 -T 25:600C -P 500,2000bar");
    CHECK_CONTAINS(sheet_text(&table, 0, "note"), "withheld in some");
    CHECK(!strstr(sheet_text(&table, 1, "note"), "withheld"));
}

TEST(supcrtne_limits, a_small_imbalance_counts)
{
    sheet table =
        table_of("'CALCITE = 0.99999 ARAGONITE' 'CALCITE = 1/3 ARAGONITE + 2/3 CALCITE' -T 25C -P 1bar");
    CHECK_CONTAINS(sheet_text(&table, 0, "note"), "not balanced");
    CHECK(is_withheld(&table, 1, "note"));
}

/* Calcite with no volume, and Ca+2 with the wrong charge in its last field. */
static const char faulty_records[] = "minerals that do not undergo phase transitions\n"
                                     " CALCITE             CaCO3\n"
                                     " Cc                  Ca(1)C(1)O(3)\n"
                                     " own                 1.Jan.00\n"
                                     " -269880. -288552. 22.15 999999.\n"
                                     " 24.98 5.24 -6.2\n"
                                     " 1200.\n"
                                     "aqueous species\n"
                                     " Ca+2                Ca(+2)\n"
                                     " Ca+2                Ca(1)+(2)\n"
                                     " own                 1.Jan.00\n"
                                     " -132120. -129800. -13.5\n"
                                     " -0.1947 -7.252 5.2966 -2.4792\n"
                                     " 9. -2.522 1.2366 1.\n";

TEST(supcrtne_limits, without_a_volume_G_is_known_at_1_bar_only)
{
    scratch_write("faulty.dat", faulty_records);
    sheet table = table_of("--db faulty.dat CALCITE -T 100C -P 1,2bar");
    CHECK(!is_withheld(&table, 0, "logK") && is_withheld(&table, 0, "dV_cm3/mol"));
    CHECK(is_withheld(&table, 1, "logK") && is_withheld(&table, 1, "dH_J/mol"));
}

/* An identity: mended, it is the starter table's record. */
TEST(supcrtne_limits, a_wrong_charge_is_mended_but_not_in_the_original_variant)
{
    scratch_write("faulty.dat", faulty_records);
    double sound = table_cell("Ca+2 -T 350C -P sat", 0, "dG_J/mol");
    CHECK_NEAR(table_cell("--db faulty.dat Ca+2 -T 350C -P sat", 0, "dG_J/mol"), sound, 1e-6);
    CHECK(fabs(table_cell("--db faulty.dat Ca+2 -T 350C -P sat --minerals original", 0, "dG_J/mol") - sound) >
          100);
}
