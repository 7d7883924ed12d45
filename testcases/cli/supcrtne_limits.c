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
