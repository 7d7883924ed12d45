/* A doubt is in the row's own note, and a sound row has none. */
#include "cli/reaction_table.h"

#include <stdlib.h>

static const char *note_of(const char *arguments)
{
    sheet table = table_of(arguments);
    return sheet_text(&table, 0, "note");
}

TEST(supcrtne_notes, a_solute_in_steam_or_thin_water)
{
    CHECK(!*note_of("'H2,g = H2,aq' -T 310C -P 100bar"));
    CHECK_CONTAINS(note_of("'H2,g = H2,aq' -T 320C -P 100bar"), "the solvent is steam");
    const char *thin = note_of("SiO2,aq --dielectric jn91 -T 600C --rho 0.349g/cm3");
    CHECK(strstr(thin, "0.35 g/cm3") && !strstr(thin, "steam") && !strstr(thin, "critical"));
    CHECK(!*note_of("SiO2,aq --dielectric jn91 -T 600C --rho 0.351g/cm3"));
    CHECK(!*note_of("'BRUCITE = PERICLASE + H2O' -T 320C -P 100bar"));
}

TEST(supcrtne_notes, a_solute_near_the_critical_point)
{
    static const char *const near[] = {"374C -P 221bar", "351C -P sat", "400C -P 300bar", "440C -P 490bar",
                                       "380C -P 225bar"};
    static const char *const far[] = {"350C -P sat", "400C -P 500bar", "460C -P 490bar", "400C -P 200bar"};
    for (size_t k = 0; k < COUNT(near); k++)
        CHECK_CONTAINS(note_of(test_format("'QUARTZ = SiO2,aq' -T %s", near[k])), "near the critical point");
    for (size_t k = 0; k < COUNT(far); k++)
        CHECK_THAT(!strstr(note_of(test_format("'QUARTZ = SiO2,aq' -T %s", far[k])), "critical"), "%s",
                   far[k]);
    CHECK(!*note_of("H2O -T 374C -P 221bar"));
}

TEST(supcrtne_notes, an_imbalance_is_in_every_row_and_format)
{
    sheet table = table_of("'QUARTZ = CALCITE' 'CALCITE = ARAGONITE' QUARTZ -T 25,50C -P 1bar");
    REQUIRE(table.n_rows == 6);
    for (size_t row = 0; row < 6; row++)
        CHECK((strstr(sheet_text(&table, row, "note"), "not balanced") != NULL) == (row < 2));
    CHECK_CONTAINS(run("supcrtne table 'QUARTZ = CALCITE' -T 25C -P 1bar").out, "not balanced");
    CHECK_CONTAINS(run("supcrtne table 'Fe+2 = Fe+3' -T 25C -P 1bar --format json").out, "lacks a charge");
    CHECK_CONTAINS(run("supcrtne compare 'QUARTZ = CALCITE' -T 25C -P 1bar").out, "not balanced");
    CHECK_CONTAINS(run("supcrtne table 'QUARTZ = CALCITE' --logk 0 -T 25:50C -P 1bar").out, "not balanced");
}

/* NaN if the note gives none. */
static double other_log_K(const char *note)
{
    const char *words = strstr(note, "log K is ");
    return words && strstr(words, "jn91") ? strtod(words + strlen("log K is "), NULL) : NAN;
}

/* An identity: the note gives what its flag gives, exactly where the two differ by more than 0.1. */
static void check_other_values(const char *water, const char *dielectric, const char *states)
{
    const char *job = test_format("'ANHYDRITE = Ca+2 + SO4-2' 'CORUNDUM + 6 H+ = 2 Al+3 + 3 H2O' "
                                  "'QUARTZ = SiO2,aq' 'NaCl,aq = Na+ + Cl-' %s %s",
                                  states, water);
    sheet table = table_of(test_format("%s --dielectric %s", job, dielectric));
    sheet fitted = table_of(test_format("%s --dielectric jn91", job));
    REQUIRE(table.n_rows == fitted.n_rows);
    size_t noted = 0;
    for (size_t row = 0; row < table.n_rows; row++) {
        test_context("%s %s, row %zu", water, states, row);
        double wanted = sheet_number(&fitted, row, "logK"),
               given = other_log_K(sheet_text(&table, row, "note"));
        if (fabs(wanted - sheet_number(&table, row, "logK")) > 0.1)
            noted += CHECK_NEAR(given, wanted, 0.005 + 1e-7);
        else
            CHECK(isnan(given));
        CHECK(isnan(other_log_K(sheet_text(&fitted, row, "note"))));
    }
    CHECK(noted > 0 && noted < table.n_rows);
}

TEST(supcrtne_notes, another_dielectric_model_than_the_fitted_one)
{
    static const char *const waters[][2] = {
        {"", "fernandez97"}, {"--water dew", "dew"},          {"--water legacy", "fernandez97"}, {"", "aw90"},
        {"", "dew"},         {"--eos sw1989", "fernandez97"}, {"--eos mao2011", "fernandez97"}};
    for (size_t k = 0; k < COUNT(waters); k++) {
        check_other_values(waters[k][0], waters[k][1],
                           "-T 25,100:1100:100C -P 1,300,500,999,1000,2000,5000,6000bar");
        check_other_values(waters[k][0], waters[k][1], "-T 25:350:25,360,370,373C -P sat");
        check_other_values(waters[k][0], waters[k][1], "-T 300:900:200C --rho 0.1:0.9:0.2g/cm3");
    }
}

/* In fine steps across 0.1, where omega has begun to change with density. */
TEST(supcrtne_notes, the_bound_clears_no_row_that_needs_the_note)
{
    check_other_values("", "fernandez97", "-T 200:500:0.2C -P 1500bar");
}

TEST(supcrtne_notes, the_other_value_is_in_every_output)
{
    const char *job = "'CORUNDUM + 6 H+ = 2 Al+3 + 3 H2O' -T 600C -P 1kbar";
    const char *value =
        test_format("log K is %.2f with ", table_cell(test_format("%s --dielectric jn91", job), 0, "logK"));
    const char *words = test_format("%s--dielectric jn91", value);
    CHECK_CONTAINS(run("supcrtne table %s", job).out, words);
    CHECK_CONTAINS(run("supcrtne table %s --format json", job).out, words);
    CHECK_CONTAINS(run("supcrtne table %s -o out.tab", job).err, words);
    CHECK_CONTAINS(run("supcrtne compare %s", job).out, test_format("new: %s", words));
    const char *named = run("supcrtne compare %s --old iapws --new iapws95+aw90", job).out;
    CHECK_CONTAINS(named, test_format("old: %s--old iapws95+jn91", value));
    CHECK_CONTAINS(named, test_format("new: %s--new iapws95+jn91", value));
    CHECK(!*note_of(test_format("%s --water legacy", job)));
    CHECK_CONTAINS(run("supcrtne table 'H2,g = H2,aq' -T 320C -P 100bar -o out.tab").err, "steam");

    sheet root = table_of("'H2O = H+ + OH-' --logk -12 -T 400:700C -P 1500bar");
    REQUIRE(root.n_rows == 1);
    const char *at_root =
        test_format("'H2O = H+ + OH-' -T %sC -P 1500bar --dielectric jn91", sheet_text(&root, 0, "T_C"));
    CHECK_NEAR(other_log_K(sheet_text(&root, 0, "note")), table_cell(at_root, 0, "logK"), 0.005);
}

TEST(supcrtne_notes, sound_rows_have_none)
{
    sheet table = table_of(
        "'CALCITE + H+ = Ca+2 + HCO3-' 'QUARTZ = SiO2,aq' 'CO2,g = CO2,aq' -T 0.01,25:300:25C -P sat");
    for (size_t row = 0; row < table.n_rows; row++)
        CHECK_THAT(is_withheld(&table, row, "note"), "row %zu: %s", row, sheet_text(&table, row, "note"));
}
