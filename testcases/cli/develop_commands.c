/* score, fit, refit and revise on the starter table, held to identities; and the dielectric label. */
#include "support/command.h"
#include "support/databases.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

#define HEADER "reaction,T_C,P_bar,property,value,uncertainty,source\n"
#define WATER "H2O = H+ + OH-"

static void check_alike(const char *first, const char *second, const char *column, double tolerance)
{
    sheet a = sheet_from("supcrtne", first), b = sheet_from("supcrtne", second);
    REQUIRE(a.n_rows > 0 && a.n_rows == b.n_rows);
    for (size_t i = 0; i < a.n_rows; i++) {
        test_context("%s, row %zu", second, i);
        CHECK_NEAR(sheet_number(&b, i, column), sheet_number(&a, i, column), tolerance);
    }
}

static void check_refused(const char *command, int status, const char *words)
{
    test_context("%s", command);
    command_result result = run("supcrtne %s -o out.dat; echo status $?; ls", command);
    CHECK_CONTAINS(result.out, test_format("status %d", status));
    CHECK_CONTAINS(result.err, words);
    CHECK(!strstr(result.out, "out.dat"));
}

/* Every solute, as a file of reactions. */
static void write_solutes(void)
{
    run("awk '$1 == \"aqueous\" { print $2 }' \"$SOURCE/reference_tables/starter_species.txt\" >solutes.rxn");
}

/* ---- score and fit ---- */

/* The commands are those of the page. PHREEQC's expression is held to R11-24 as closely as the fit is. */
TEST(develop, the_worked_example_runs_from_pKw_to_phreeqc)
{
    command_result result = run("sed -n '/^### A worked example/,/^```$/p' \"$SOURCE/docs/fitting.md\" | "
                                "sed '1,/^```sh$/d; $d; s/ --plot [^ ]*//' | sh -e");
    CHECK_THAT(result.status == 0, "%s", result.err);
    sheet data = sheet_from("supcrtne",
                            "score --db starter --db hydroxide.dat --data pKw.csv --table residuals"),
          fit = sheet_from("supcrtne",
                           "fit OH- --data pKw.csv --dielectric fernandez97 -o again.dat --table residuals");
    read_back exported = read_back_phreeqc(read_whole(scratch_path("water.phreeqc.dat")));
    const read_species *hydroxide = read_back_find(&exported, "OH-");
    REQUIRE(hydroxide && data.n_rows > 50);
    size_t compared = 0;
    for (size_t i = 0; i < data.n_rows; i++) {
        test_context("row %zu", i);
        CHECK_NEAR(sheet_number(&data, i, "model"), sheet_number(&fit, i, "model"), 1e-12);
        double T = sheet_number(&data, i, "T_C") + 273.15;
        if (sheet_number(&data, i, "P_bar") > 100 || T > 573.2)
            continue;
        const double *A = hydroxide->values;
        CHECK_NEAR(A[0] + A[1] * T + A[2] / T + A[3] * log10(T) + A[4] / (T * T) + A[5] * T * T,
                   sheet_number(&data, i, "value"), 0.03);
        compared++;
    }
    CHECK(compared > 10);
}

TEST(develop, a_fit_of_G_and_S_moves_H_with_them)
{
    scratch_write("a.csv", HEADER WATER ",25,1,logK,-14.1,,\n" WATER ",100,sat,logK,-12.2,,\n");
    CHECK_CONTAINS(run("supcrtne fit OH- --data a.csv --free G,S -o a.dat").err, "nothing tests the fit");
    sheet old = sheet_from("supcrtne", "table OH- -T 25C -P 1bar"),
          new = sheet_from("supcrtne", "table --db starter --db a.dat OH- -T 25C -P 1bar");
#define CHANGE(column) (sheet_number(&new, 0, column) - sheet_number(&old, 0, column))
    CHECK(fabs(CHANGE("dS_J/mol/K")) > 1);
    CHECK_NEAR(CHANGE("dH_J/mol"), CHANGE("dG_J/mol") + 298.15 * CHANGE("dS_J/mol/K"), 0.01);
    sheet scores = sheet_from("supcrtne", "score --db starter --db a.dat --data a.csv");
    CHECK_NEAR(sheet_number(&scores, 0, "rms"), 0, 1e-6);
}

TEST(develop, what_the_data_leave_open_is_refused)
{
    scratch_write("v.csv",
                  HEADER "Na+,25,300,V_cm3/mol,-1,,\nNa+,75,300,V_cm3/mol,1,,\nNa+,125,300,V_cm3/mol,1,,\n"
                         "Na+,175,300,V_cm3/mol,0,,\nNa+,225,300,V_cm3/mol,-2,,\n");
    check_refused("fit Na+ --data v.csv --free a1,a2,a3,a4", 1, "do not determine a1, a2, a3, a4 of Na+");
    check_refused("fit Na+ --data v.csv --free a1,c1", 1, "do not determine c1 of");
    check_refused("fit Cl- --data v.csv", 1, "v.csv:2: no row can be used");
    check_refused("fit H+ --data v.csv", 1, "never fitted");
    check_refused("fit QUARTZ --data v.csv", 1, "not a solute");
    check_refused("fit Na+ --data v.csv --free a5", 2, "--free: unknown parameter \"a5\"");
    check_refused("fit Na+ --data v.csv --least-density 0.1", 2, "--least-density:");
    check_refused("fit Na+", 2, "--data:");
    CHECK(run("supcrtne fit Na+ --data v.csv --free a1,a2,a3,a4 --correlations").status == 0);
}

TEST(develop, a_new_solute_has_the_properties_that_it_was_given)
{
#define NEW "fit KCl,aq --formula KCl --G -399.3kJ --S 42.25cal --V 38.3cm3 --Cp -19J"
    check_refused(NEW, 2, "--omega: no one rule");
    check_refused("fit K2+ --formula K2+ --G 5 --S 1J --V 1cm3 --Cp 1J", 2, "--G: \"5\" is not");
    CHECK(run("supcrtne " NEW " --omega complex -o a.dat").status == 0);
    sheet at_25 = sheet_from("supcrtne", "table --db starter --db a.dat KCl,aq -T 25C -P 1bar");
    CHECK_NEAR(sheet_number(&at_25, 0, "dG_J/mol"), -399300, 0.003);
    CHECK_NEAR(sheet_number(&at_25, 0, "dS_J/mol/K"), 42.25 * 4.184, 1e-5);
    CHECK_NEAR(sheet_number(&at_25, 0, "dV_cm3/mol"), 38.3, 1e-5);
    CHECK_NEAR(sheet_number(&at_25, 0, "dCp_J/mol/K"), -19, 1e-5);
    CHECK_CONTAINS(run("supcrtne check --db a.dat").out, "suspect 0, notes 0");
}

TEST(develop, data_read_alike_however_they_were_saved)
{
    scratch_write("clean.csv",
                  HEADER WATER ",25,1000,logK,-13.5,0.02,A\n\"CO2,aq\",300,sat,V_cm3/mol,70.5,,B\n");
    const char *const saved[] = {
        "\xef\xbb\xbfsep=;\r\nMy runs\r\n;;\r\nSource;Value;Reaction;T (\xc2\xb0"
        "C);P (bar);Property;Sigma\r\n"
        "A;-13,5;" WATER ";25;1000;log K;0,02\r\n;;;;;;\r\nB;70,5;CO2,aq;300;SAT;V (cm3/mol);\r\n",
        "# from the notebook\nreaction\tT_K\tP_MPa\tproperty\tvalue\tuncertainty\tsource\n" WATER
        "\t298.15\t100\tpK\t13.5\t0.02\tA\n# a remark\nCO2(aq)\t573.15\tPsat\tV_cm3/mol\t70.5\tn.d.\tB"};
    for (size_t i = 0; i < COUNT(saved); i++) {
        scratch_write("saved.csv", saved[i]);
        check_alike("score --data clean.csv --table residuals", "score --data saved.csv --table residuals",
                    "sigmas", 0);
    }
}

TEST(develop, a_bad_row_is_named)
{
    const char *const rows[][2] = {{WATER ",25,1,logK,x,,", "value"},
                                   {WATER ",25,1,logK,,,", "value is missing"},
                                   {WATER ",25,1,logK,-13,99,,", "the row has 8 cells"},
                                   {WATER ",25,1,-logK,14,,", "unknown property"},
                                   {WATER ",25,1,logK,-14,#DIV/0!,", "uncertainty is \"#DIV/0!\""},
                                   {"#NAME?,25,1,logK,-14,,", "\"#NAME?\""},
                                   {WATER ",25,0,logK,-14,,", "the pressure is 0"},
                                   {WATER ",-300,1,logK,-14,,", "absolute zero"},
                                   {WATER ",25,1,logK,-14,0,", "the uncertainty is 0"},
                                   {"H2O = 2 H+ + OH-,25,1,logK,-14,,", "not balanced"},
                                   {"Na+ + Cl-,25,1,logK,1,,", "log K needs an equation"},
                                   {"Na+ + Xx-,25,1,V_cm3/mol,1,,", "no species \"Xx-\""},
                                   {"\"Na+,25,1,V_cm3/mol,1,,", "never closed"}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        scratch_write("a.csv", test_format(HEADER WATER ",50,1,logK,-13.3,,\n%s\n", rows[i][0]));
        check_refused("score --data a.csv", 1, rows[i][1]);
        CHECK_CONTAINS(run("supcrtne score --data a.csv").err, "a.csv:3: ");
    }
    scratch_write("a.csv", "reaction,T,P_bar,property,value\n");
    check_refused("score --data a.csv", 1, "a.csv:1: the header has no column T_C");
}

/* ---- refit ---- */

#define AT_25 "table --rxn solutes.rxn -T 25C -P 1bar"

TEST(develop, a_refit_keeps_25_C_and_comes_back)
{
    write_solutes();
    CHECK_CONTAINS(run("supcrtne refit -o there.dat").err, "does not make supercritical work safe");
    const char *const kept[] = {"dG_J/mol", "dH_J/mol", "dS_J/mol/K", "dV_cm3/mol", "dCp_J/mol/K"};
    for (size_t k = 0; k < COUNT(kept); k++)
        check_alike(AT_25 " --dielectric jn91", AT_25 " --db there.dat", kept[k], k == 4 ? 4.184e-4 : 1e-4);
    run("supcrtne refit --db there.dat --dielectric jn91 -o back.dat");
#define TO_350 "table --rxn solutes.rxn -T 5:345:20C -P "
    check_alike(TO_350 "sat --dielectric jn91", TO_350 "sat --db back.dat", "logK", 0.02);
    check_alike(TO_350 "750,4500bar --dielectric jn91", TO_350 "750,4500bar --db back.dat", "logK", 0.02);
    CHECK_CONTAINS(run("supcrtne refit --dielectric jn91 -o same.dat").err, "already");
    check_alike(TO_350 "sat --dielectric jn91", TO_350 "sat --db same.dat", "logK", 0);
    CHECK(!strstr(run("supcrtne check --db there.dat").out, "misreads"));
    check_refused("refit --region 500", 2, "--region:");
}

/* ---- revise ---- */

#define KEPT "table --rxn keep.rxn -T 25,300C -P 500bar"

TEST(develop, a_revision_keeps_the_defining_reactions)
{
    scratch_write("key.csv", "species,H_kJ/mol,S_J/mol/K\nCa+2,-542,-50\nH+,0,0\n");
    scratch_write("keep.rxn", "ARAGONITE = CALCITE\n2 CALCITE = 2 Ca+2 + 2 CO3-2\n");
    command_result result = run("supcrtne revise --values key.csv --keep keep.rxn -o a.dat");
    CHECK_CONTAINS(strstr(result.out, "== unmoved"), "ANHYDRITE");
    CHECK(!strstr(read_whole(scratch_path("a.dat")), "dielectric:"));
    check_alike(KEPT, KEPT " --db a.dat", "logK", 1e-6);
    check_alike("table ANHYDRITE -T 300C -P 1bar", "table ANHYDRITE -T 300C -P 1bar --db a.dat", "dG_J/mol",
                0);
    sheet calcium = sheet_from("supcrtne", "table Ca+2 -T 25C -P 1bar --db a.dat");
    CHECK_NEAR(sheet_number(&calcium, 0, "dH_J/mol"), -542000, 0.003);
    CHECK_NEAR(sheet_number(&calcium, 0, "dS_J/mol/K"), -50, 1e-5);

    scratch_write("keep.rxn", "G: CALCITE = Ca+2 + CO3-2\n");
    sheet moved = sheet_from("supcrtne", "revise --values key.csv --keep keep.rxn -o a.dat");
    REQUIRE(moved.n_rows == 2);
    CHECK(strcmp(sheet_text(&moved, 0, "species"), "CALCITE") == 0 &&
          sheet_number(&moved, 0, "dS_J/mol/K") == 0);
    CHECK_NEAR(sheet_number(&moved, 0, "dG_J/mol"), sheet_number(&moved, 1, "dG_J/mol"), 0.005);

    scratch_write("keep.rxn", "ANHYDRITE + CO3-2 = CALCITE + SO4-2\nANHYDRITE = Ca+2 + SO4-2\n");
    CHECK_CONTAINS(run("supcrtne revise --values key.csv --basis Ca+2,HCO3-,SO4-2 -o a.dat").err,
                   "corrects nothing");
    check_alike(KEPT, KEPT " --db a.dat", "logK", 1e-6);
    check_refused("revise --values key.csv --keep keep.rxn", 1,
                  "keep.rxn:2: ANHYDRITE already has a defining reaction");
    scratch_write("keep.rxn", "ARAGONITE = CALCITE\nCALCITE = ARAGONITE\n");
    check_refused("revise --values key.csv --keep keep.rxn", 1, "cycle");
    scratch_write("keep.rxn", "Fe+3 + e- = Fe+2\n");
    check_refused("revise --values key.csv --keep keep.rxn", 1, "keep.rxn:1: e- has no record");
    check_refused("revise --values key.csv --basis Ca+2,e-", 2, "--basis: e- has no record");
    scratch_write("keep.rxn", WATER "\n");
    check_refused("revise --values key.csv --keep keep.rxn", 1, "write the species that follows first");
}

/* The two scales differ in the molar mass too, which leaves 1e-5 at 300 C. */
TEST(develop, hydroxide_follows_water_to_the_codata_scale)
{
    scratch_write("keep.rxn", "OH- + H+ = H2O\n");
    sheet moved = sheet_from("supcrtne", "revise --scale codata --keep keep.rxn -o a.dat");
    CHECK_PRINTED(sheet_number(&moved, 0, "dG_J/mol"), "41.15");
    check_alike(KEPT, KEPT " --db a.dat --scale codata", "logK", 2e-5);
}

/* ---- The label ---- */

#define HOT "table '" WATER "' -T 600C -P 2kbar"
#define LITHIUM SECTION("gases") SOLUTES SOLUTE

TEST(develop, the_last_label_chooses_the_dielectric_model)
{
    run("supcrtne convert -o plain.dat && { echo '*** dielectric: jn91'; cat plain.dat; } >old.dat && "
        "supcrtne refit -o new.dat");
    scratch_write("li.dat", LITHIUM);
    check_alike(HOT " --dielectric jn91", HOT " --db old.dat --db li.dat", "logK", 0);
    check_alike(HOT, HOT " --db old.dat --water iapws", "logK", 0);
    check_alike(HOT " --db new.dat --dielectric fernandez97", HOT " --db old.dat --db new.dat", "logK", 0);
    CHECK_CONTAINS(run("supcrtne " HOT " --db old.dat").out, "dielectric jn91");
    CHECK(!strstr(run("supcrtne " HOT " --db new.dat").out, "as the solutes were fitted"));
    CHECK_CONTAINS(run("supcrtne " HOT " --db new.dat --dielectric jn91").out,
                   "with --dielectric fernandez97");
#define EXPORT "supcrtne export --to phreeqc --elements Na "
    CHECK_CONTAINS(run(EXPORT "--db old.dat").out, "dielectric jn91");
    CHECK(
        run(EXPORT "--db old.dat | grep analytic >a && " EXPORT "--dielectric jn91 | grep analytic | cmp - a")
            .status == 0);
}

TEST(develop, convert_keeps_the_label_of_every_solute)
{
    CHECK(!strstr(run("supcrtne convert").out, "dielectric"));
    scratch_write("li.dat", "*** dielectric: fernandez97\n" LITHIUM);
    run("supcrtne convert --db starter --db li.dat -o once.dat && supcrtne convert --db once.dat --energy J "
        "-o twice.dat");
    const char *text = run("supcrtne " HOT " --db twice.dat").out;
    CHECK_CONTAINS(text, "dielectric fernandez97");
    CHECK_CONTAINS(text, "with --dielectric jn91");
    CHECK_CONTAINS(run("supcrtne table Li+ -T 600C -P 1kbar --db twice.dat --dielectric jn91").out,
                   "with --dielectric fernandez97");
    /* Release 1.0.0 refuses any other mark than this, and so cannot pass over the label. */
    CHECK(!strstr(read_whole(scratch_path("once.dat")), "format 1, energies"));
}

TEST(develop, a_label_in_doubt_is_refused)
{
    const char *const files[][2] = {
        {"*** dielectric: fernandez\n" LITHIUM, "a.dat:1: \"fernandez\" is not"},
        {"*** dielectric: jn91\n* Dielectric = DEW\n" LITHIUM, "a.dat:2: the header names two"},
        {LITHIUM "*** dielectric: dew\n", "belongs in the header"}};
    for (size_t i = 0; i < COUNT(files); i++) {
        scratch_write("a.dat", files[i][0]);
        check_refused("convert --db a.dat", 1, files[i][1]);
    }
    scratch_write("a.dat", "*** Dielectric: as Johnson and Norton had it\n" LITHIUM);
    command_result result = run("supcrtne convert --db a.dat");
    CHECK(result.status == 0);
    CHECK_CONTAINS(result.err, "is not taken as a label");
}
