/* Quartz, coesite, steam and H+: their models under any spelling, and steam below the boiling point. */
#include "cli/reaction_table.h"

#include <stdlib.h>

/* The starter table as a file, with one record renamed. */
static void rename_record(const char *from, const char *to)
{
    command_result made =
        run("supcrtne convert --db starter -o plain.dat >/dev/null && "
            "awk 'substr($0, 1, 21) == sprintf(\" %%-20s\", \"%s\") && !done++ "
            "{ $0 = sprintf(\" %%-20s\", \"%s\") substr($0, 22) } 1' plain.dat >renamed.dat && "
            "! cmp -s plain.dat renamed.dat",
            from, to);
    CHECK_THAT(made.status == 0, "%s", made.err);
}

/* An identity: a name changes no number. */
TEST(supcrtne_special, a_model_does_not_go_by_the_spelling)
{
    static const char *const spellings[][2] = {
        {"QUARTZ", "Quartz"}, {"QUARTZ", "quartz(cr)"}, {"COESITE", "Coesite"}, {"COESITE", "COESITE,s"},
        {"H2O,g", "H2O(g)"},  {"H2O,g", "h2o,GAS"},     {"H2O,g", "Steam"},     {"H+", "H+,aq"}};
    const char *states = "-T 25,380,700C -P 400,5000bar";
    for (size_t k = 0; k < COUNT(spellings); k++) {
        test_context("%s", spellings[k][1]);
        rename_record(spellings[k][0], spellings[k][1]);
        sheet usual = table_of(test_format("--db plain.dat '%s' %s", spellings[k][0], states));
        sheet other = table_of(test_format("--db renamed.dat '%s' %s", spellings[k][1], states));
        REQUIRE(usual.n_rows == 6 && other.n_rows == 6);
        for (size_t row = 0; row < 6; row++)
            for (size_t column = 1; column + 1 < usual.n_columns; column++) /* a note has names in it */
                CHECK(strcmp(sheet_text(&usual, row, usual.header[column]),
                             sheet_text(&other, row, usual.header[column])) == 0);
    }
}

/* SUPCRT92 prints these, with the record under each name. */
TEST(supcrtne_special, the_original_variant_goes_by_the_exact_name_and_says_so)
{
    rename_record("QUARTZ", "Quartz");
    const char *job = "--water legacy 'Quartz = SiO2,aq' -T 500,700C -P 5000bar";
    sheet exact = table_of(test_format("--db plain.dat %s", job));
    CHECK_PRINTED(sheet_number(&exact, 0, "logK"), "-0.814");
    CHECK_PRINTED(sheet_number(&exact, 1, "logK"), "-0.372");
    CHECK(is_withheld(&exact, 0, "note"));
    sheet other = table_of(test_format("--db renamed.dat %s", job));
    CHECK_PRINTED(sheet_number(&other, 0, "logK"), "-0.830");
    CHECK_PRINTED(sheet_number(&other, 1, "logK"), "-0.390");
    CHECK_CONTAINS(sheet_text(&other, 0, "note"), "exact name QUARTZ");
    CHECK_CONTAINS(run("supcrtne table --db renamed.dat %s -o out.tab", job).err, "exact name QUARTZ");

    rename_record("H2O,g", "H2O(g)");
    sheet steam = table_of("--db renamed.dat --minerals original 'H2O = H2O(g)' -T 100C -P sat");
    CHECK_CONTAINS(sheet_text(&steam, 0, "note"), "exact name H2O,g");
    CHECK(!strstr(sheet_text(&steam, 0, "note"), "real steam"));
    CHECK(sheet_number(&steam, 0, "logK") < -0.05);
}

/* IAPWS R6-95, Table 8, at 275 K; then the identity K = P on each saturation
 * curve. At 275 K the liquid is at 1 bar, which adds up to 0.0004 to log K and 2 J/mol to its H. */
TEST(supcrtne_special, steam_gives_the_vapour_pressure_and_the_heat_of_vaporization)
{
    sheet cold = table_of("'H2O = H2O,g' -T 275K -P sat");
    CHECK_NEAR(sheet_number(&cold, 0, "logK"), log10(0.00698451167), 4e-4);
    CHECK_NEAR(sheet_number(&cold, 0, "dH_J/mol"), (2504.28995 - 7.75972202) * 18.0152, 2);
    CHECK(is_withheld(&cold, 0, "note"));

    static const char *const waters[] = {"--water iapws", "--water legacy", "--water dew",
                                         "--eos mao2011", "--eos sw1989",   "--scale codata"};
    for (size_t k = 0; k < COUNT(waters); k++) {
        sheet table = table_of(test_format("'H2O = H2O,g' -P 0.007,0.03,0.2,0.9,0.9999bar -T sat %s "
                                           "--minerals consistent",
                                           waters[k]));
        REQUIRE(table.n_rows == 5);
        for (size_t row = 0; row < table.n_rows; row++) {
            test_context("%s, row %zu", waters[k], row);
            CHECK_NEAR(sheet_number(&table, row, "logK"), log10(sheet_number(&table, row, "P_bar")), 1e-6);
        }
    }
}

/* The vapour pressure at 25 C is 0.031699 bar (Wagner & Pruss 2002). The gas is on the left in the file. */
TEST(supcrtne_special, an_export_has_the_vapour_pressure)
{
    REQUIRE(run("supcrtne export --to phreeqc -o out.dat").status == 0);
    const char *steam = strstr(scratch_text("out.dat"), "\nH2O(g)\n");
    const char *log_k = steam ? strstr(steam, "-log_k") : NULL;
    REQUIRE(log_k);
    CHECK_NEAR(strtod(log_k + strlen("-log_k"), NULL), -log10(0.031699), 5e-4);
}

TEST(supcrtne_special, steam_has_no_step)
{
    sheet table = table_of("H2O,g -P 1bar -T 0.0099,0.0101,99.6058,99.6060,99.6323,99.6325C");
    REQUIRE(table.n_rows == 6);
    for (size_t row = 0; row < 6; row += 2) {
        test_context("row %zu", row);
        CHECK_NEAR(sheet_number(&table, row, "dG_J/mol"), sheet_number(&table, row + 1, "dG_J/mol"), 0.05);
        CHECK_NEAR(sheet_number(&table, row, "dH_J/mol"), sheet_number(&table, row + 1, "dH_J/mol"), 0.05);
        CHECK_NEAR(sheet_number(&table, row, "dS_J/mol/K"), sheet_number(&table, row + 1, "dS_J/mol/K"),
                   1e-3);
        CHECK_NEAR(sheet_number(&table, row, "dCp_J/mol/K"), sheet_number(&table, row + 1, "dCp_J/mol/K"),
                   1e-3);
    }
}

/* An identity: dG/dT = -S, and dH = T dS. */
TEST(supcrtne_special, steam_goes_on_below_the_triple_point)
{
    sheet table = table_of("H2O,g -P 1bar -T 199.9,200,200.1K");
    double change[3];
    const char *const columns[] = {"dG_J/mol", "dH_J/mol", "dS_J/mol/K"};
    for (size_t k = 0; k < 3; k++)
        change[k] = (sheet_number(&table, 2, columns[k]) - sheet_number(&table, 0, columns[k])) / 0.2;
    CHECK_RELATIVE(-change[0], sheet_number(&table, 1, "dS_J/mol/K"), 1e-5);
    CHECK_RELATIVE(change[1], 200 * change[2], 1e-4);
    CHECK_RELATIVE(change[1], sheet_number(&table, 1, "dCp_J/mol/K"), 1e-4);
}
