/* .con and .rxn files as people save them, the plot files, and the dialogue. */
#include "cli/reaction_table.h"

#define CON "a\nb\nc\nd\n"
#define GRID "0 2 1 0 0\n500 1000 500\n25 225 100\n"
#define RXN "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n13\n\n"
#define REACTIONS                                                                                            \
    "  2  1\n\n dissolution at 25 \xc2\xb0"                                                                  \
    "C\n   1   3   0   0\n    -1.000  CALCITE               CaCO3\n    -1.000  H+\n     1.000  Ca+2\n"       \
    "     1.000  HCO3-\n\n gas\n   0   2   1   1\n     1.000  H+\n     1.000  HCO3-\n    -1.000  CO2,g\n"    \
    "    -1.000  H2O\n"
#define BOTH "supcrtne table --format csv --con %s --rxn %s"

static const char *write_clean_files(void)
{
    scratch_write("a.con", CON GRID);
    scratch_write("a.rxn", RXN REACTIONS);
    return run(BOTH, "a.con", "a.rxn").out;
}

TEST(supcrtne_files, saved_forms_read_like_clean_ones)
{
    const char *const filters[] = {"sed 's/$/\\r/'",
                                   "{ printf '\\357\\273\\277'; cat; }",
                                   "iconv -f utf-8 -t utf-16",
                                   "iconv -f utf-8 -t windows-1252",
                                   "sed 's/  */\\t/g; /[a-z]/s/\\t/ /g'",
                                   "{ cat; printf '\\032'; }",
                                   "sed G",
                                   "grep .",
                                   "sed 's/1\\.000/1/'",
                                   "sed 's/000  /000   /'",
                                   "sed 's/000  /000 /'",
                                   "tail -n +4",
                                   "{ printf 'more\\nwords\\n'; cat; }",
                                   "sed 's/CALCITE/Calcite/; s/CO2,g/CO2(g)/'"};
    const char *clean = write_clean_files();
    CHECK(count_of(clean, "\n") == 13);
    for (size_t k = 0; k < COUNT(filters); k++) {
        command_result result =
            run("%s <a.con >b.con; %s <a.rxn >b.rxn; " BOTH, filters[k], filters[k], "b.con", "b.rxn");
        CHECK_THAT(strcmp(result.out, clean) == 0, "%s: %s", filters[k], result.err);
    }
    scratch_write("b.con", CON "0,2,1\n0,0 switches\n.5d3, 1.0E+003 500 bar\n25\n225 100\n");
    CHECK(strcmp(run(BOTH, "b.con", "a.rxn").out, clean) == 0);
}

TEST(supcrtne_files, equations_work_wherever_a_rxn_does)
{
    write_clean_files();
    scratch_write("list", "# two\nCALCITE + H+ = Ca+2 + HCO3-\n\nCO2,g + H2O = H+ + HCO3-\n");
    for (size_t row = 0; row < 12; row += 7)
        CHECK_NEAR(table_cell("--con a.con --rxn list", row, "logK"),
                   table_cell("--con a.con --rxn a.rxn", row, "logK"), 1e-12);
    CHECK(answer("", "n|starter|2|a.con|1|list|a.tab|1").status == 0);
    CHECK_CONTAINS(scratch_text("a.tab"), "      CO2,g + H2O = H+ + HCO3-");
}

TEST(supcrtne_files, a_bad_con_is_refused_at_its_line)
{
    const char *const cases[][2] = {
        {"", "the input ends before the switches"},
        {CON "0 3 1 0 0\n", "a.con:5: the switches 0 3 1 0 0 mean nothing"},
        {CON "0 2 1 0 0\n500 1000 0\n", "a.con:6: the step"},
        {CON "0 2 1 0 0\n500 1000 -500\n", "change its sign"},
        {CON "0 2 1 0 0\n1 1 0\n-300 0 100\n", "a.con:7: -300 C is not above absolute zero"},
        {CON "0 2 1 0 0\n1 1 0\n0 nan 100\n", "\"nan 100\" is not a number"},
        {CON "0 1 1 0 0\n0,5 1,0 0,1\n0 100 100\n", "not a comma"},
        {CON "0 2 1 0 0\n1 1e12 1\n0 100 100\n", "limit"},
        {CON "0 2 1 0 0\n1 1e6 1\n1 1e6 1\n", "limit"},
        {CON "0 2 2 0 3\n25 1\n50 1\n", "point 3 of the 3"},
        {CON "0 2 1 1 0\n1 1 0\n0 0 0\n500 300\n", "lower end first"},
        {GRID GRID, "could be the switches"}};
    for (size_t k = 0; k < COUNT(cases); k++) {
        scratch_write("a.con", cases[k][0]);
        check_refused("supcrtne table H2O --con a.con", 1, cases[k][1]);
    }
    check_refused("supcrtne table H2O --con none.con", 1, "none.con");
}

TEST(supcrtne_files, a_bad_rxn_is_refused_at_its_line)
{
    const char *const cases[][2] = {
        {"", "no "},
        {RXN "1 1\n\n t\n1 0 0 0\n 1.0 CALCIT\n", "a.rxn:19: no "},
        {RXN "1 1\n\n t\n1 0 0 0\n 1.0 Ca+2\n", "of the class aqueous"},
        {RXN "1 1\n\n t\n1 0 0 1\n 1.0 CALCITE\n 1.0 Ca+2\n", "in the class water"},
        {RXN "1 1\n\n t\n1 0 0 0\n 1,500 CALCITE\n", "expected a coefficient"},
        {RXN "1 1\n\n t\n2 0 0 0\n 1.0 CALCITE\n", "ends within reaction 1"},
        {RXN "2 1\n\n t\n1 0 0 0\n 1.0 CALCITE\n", "ends before reaction 2"},
        {RXN "2 1\n\n t\n1 0 0 0\n 1.0 CALCITE\n 1.0 QUARTZ\n\n u\n1 0 0 0\n 1.0 TALC\n",
         "more species than its counts"},
        {RXN "1 1\n\n t\n0 0 0 0\n", "has no species"}};
    for (size_t k = 0; k < COUNT(cases); k++) {
        scratch_write("a.rxn", cases[k][0]);
        check_refused("supcrtne table --rxn a.rxn --grid eq36", 1, cases[k][1]);
    }
}

/* A script in public use takes the title, the species and log K by their distance from two headings. */
TEST(supcrtne_files, tab_keeps_the_lines_that_scripts_count)
{
    write_clean_files();
    REQUIRE(run("supcrtne table --con a.con --rxn a.rxn --water legacy -o a.tab").status == 0);
    const char *taken =
        run("awk '{ line[NR] = $0 } /^ REACTION STOICHIOMETRY:/ && !s { s = NR } /AT ELEVATED/ && !e { e = "
            "NR } "
            "END { print line[s - 3]; print line[s + 4]; split(line[e + 7], w); print w[4] }' a.tab")
            .out;
    CHECK_CONTAINS(taken, "      dissolution at 25");
    CHECK_CONTAINS(taken, "\n         -1.000   CALCITE ");
    CHECK_CONTAINS(taken,
                   test_format("\n%.3f\n", table_cell("--con a.con --rxn a.rxn --water legacy", 0, "logK")));
}

TEST(supcrtne_files, plot_files_hold_the_tables_values)
{
    write_clean_files();
    const char *value =
        test_format("0.%.0fE+01", 1e6 * fabs(table_cell("--con a.con --rxn a.rxn", 10, "logK")));
    REQUIRE(run("supcrtne table --con a.con --rxn a.rxn -o a.tab --xy g && "
                "supcrtne table --con a.con --rxn a.rxn -o a.tab --kaleidagraph k")
                .status == 0);
    CHECK_CONTAINS(scratch_text("g.kxy"), test_format("\n  0.1250000E+03 -%s\n", value));
    CHECK_CONTAINS(scratch_text("kR02.kxy"), test_format("  -%s\n 0.2250000E+03", value));
    CHECK_CONTAINS(scratch_text("a.tab"), "kR01.kxy");

    /* Two roots make two lines. */
    REQUIRE(run("supcrtne table 'CO2,g = CO2,aq' --logk -2.1 -P 500bar -T 0:340C -o a.tab --kaleidagraph u")
                .status == 0);
    CHECK(count_of(scratch_text("uR01.uxy"), "\n 0.5000000E+03 ") == 2);
}

/* The row and the switch are SUPCRT92's, for these answers. */
TEST(supcrtne_dialogue, the_eq36_grid_is_dry_for_minerals_alone)
{
    REQUIRE(answer("", "n|starter|1|3|2|1|t|1 QUARTZ|0|y|y|a.rxn|a.tab|1").status == 0);
    CHECK_CONTAINS(scratch_text("a.tab"), "300.000      85.838       0.000      79.519    -208543.");
    CHECK_CONTAINS(scratch_text("a.rxn"), "\n  1  0\n");
}

/* SUPCRT92 plots what it tabulates. With G taken as 0, that is a log K of 0 at 25 C and 1 bar. */
TEST(supcrtne_files, plot_files_have_zeros_for_missing_data_only_as_the_original)
{
    scratch_write(
        "mine",
        "supcrtne species table, format 1\nmineral X MgO own\nG=? H=? S=6 V=11\na=10 b=0 c=0 Tmax=900\n");
    const char *command = "supcrtne table --db mine X -T 25C -P 1bar -o a.tab --xy a --minerals %s";
    CHECK_CONTAINS(run(command, "original").err, "mean nothing");
    CHECK_CONTAINS(scratch_text("a.kxy"), "\n  0.2500000E+02  0.0000000E+00\n");
    CHECK(run(command, "consistent").status == 0 && !strstr(scratch_text("a.kxy"), "0.2500000E+02"));
}

TEST(supcrtne_dialogue, typed_conditions_are_saved_and_read_back)
{
    const char *const typed[][2] = {{"1|1|2|1|300 400 100|0.8 0.9 0.1", "|1"},
                                    {"1|2|n|1|2|1 25|500,100.5|0,0", ""},
                                    {"1|2|y|1|1000 2000 1000|0 0 0|900 300|300 900", "|1"},
                                    {"2|1|1|0 400 100|0 300 7|0 300 100", "|1"},
                                    {"2|2|2|10|20|0", ""}};
    for (size_t k = 0; k < COUNT(typed); k++) {
        test_context("%s", typed[k][0]);
        CHECK(
            answer("",
                   test_format(
                       "n|starter|3|%s|y|a.con|2|1|t|-1 BRUCITE|1 PERICLASE|1.00001 H2O|0|y|y|a.rxn|a.tab%s",
                       typed[k][0], typed[k][1]))
                .status == 0);
        const char *first = scratch_text("a.tab");
        CHECK(run("supcrtne table --con a.con --rxn a.rxn -o a.tab").status == 0);
        CHECK(strlen(first) > 2000 && strcmp(first, scratch_text("a.tab")) == 0);
    }
    CHECK_CONTAINS(scratch_text("a.rxn"), "   1.00001  H2O");
}

TEST(supcrtne_dialogue, wrong_answers_are_asked_again_in_the_same_order)
{
    write_clean_files();
    command_result result =
        answer("", "maybe|y|none.dat|starter|7||2|none.con|a.con|2|0|1|t|1e0 TALC|1 CALCIT|1 QUARTZ|0|"
                   "1 CALCITE  and so on|0|Yes|n|a.tab|4|1");
    CHECK(result.status == 0);
    CHECK_CONTAINS(result.out, "did you mean \"CALCITE\"");
    CHECK(strstr(scratch_text("a.tab"), "1.000   QUARTZ") &&
          strstr(scratch_text("a.tab"), "1.000   CALCITE"));
    CHECK(!strstr(scratch_text("a.tab"), "TALC"));
    CHECK_CONTAINS(answer("", "n|1|2|3|4|5|starter").err, "in 5 tries");
    CHECK_CONTAINS(answer("", "n|starter|two").err, "standard input:3");
    CHECK_CONTAINS(answer("", "n|starter|2|a.con|1|a.rxn|./a.rxn|1").err, "a.rxn");
    CHECK(strcmp(scratch_text("a.rxn"), RXN REACTIONS) == 0);
    CHECK(answer("H2O95_WATER=heavy", "y").status == 1);
}

TEST(supcrtne_dialogue, end_of_input_is_an_error_wherever_it_comes)
{
    const char *script = "n|starter|3|1|2|n|1|2|1 25|0 0|n|2|1|t|1 CALCITE|0|y|n|a.tab";
    for (const char *bar = script; (bar = strchr(bar + 1, '|'));) {
        command_result result = answer("", test_format("%.*s", (int)(bar - script), script));
        CHECK(result.status == 1 && strstr(result.err, "the input ends"));
    }
    CHECK(run("supcrtne").status == 1 && *run("ls -A").out == '\0');
    CHECK(answer("", script).status == 0);
}

TEST(supcrtne_dialogue, a_list_may_stop_unmarked_at_the_old_limit_or_go_on)
{
    write_clean_files();
    CHECK(run("{ printf 'n\\nstarter\\n3\\n2\\n1\\n2\\n'; seq 75; printf 'n\\n1\\na.rxn\\na.tab\\n'; } | "
              "supcrtne")
              .status == 0);
    CHECK_CONTAINS(scratch_text("a.tab"), ": 75 points");
    CHECK(run("{ printf 'n\\nstarter\\n3\\n2\\n1\\n2\\n'; seq 120; printf '0\\nn\\n1\\na.rxn\\na.tab\\n'; } "
              "| sed 's/$/\\r/' | "
              "iconv -t utf-16 | supcrtne")
              .status == 0);
    CHECK_CONTAINS(scratch_text("a.tab"), ": 120 points");
}
