/* Tables of samples, counted files and scripts: nothing in them is dropped in silence. A file must give what
 * the same states give as flags. */
#include "support/command.h"
#include "support/test.h"

#include <string.h>

static command_result from_file(const char *subcommand, const char *text)
{
    scratch_write("in.csv", text);
    test_context("%s", text);
    return run("h2o95 %s --from in.csv --format csv", subcommand);
}

/* Whether each line of a table starts with that line of its own part. */
static bool starts_each_line(const char *table, const char *own)
{
    for (size_t n; (n = strcspn(own, "\n")) > 0; own += n + 1) {
        if (strncmp(table, own, n) != 0 || !strchr(table, '\n') || !strchr(",\n", table[n]))
            return false;
        table = strchr(table, '\n') + 1;
    }
    return !*table;
}

/* The last of a case is the end of the header, or else a remark. */
TEST(samples, files_give_what_flags_give)
{
    const char *cases[][4] = {
        {"state", "# T_C P_bar depth_m\n250 100 1200\n", "-T 250C -P 100bar", ",note,depth_m\n"},
        {"state", "Sample,T (°C),P (psi),Density (g/cm3)\nbrine 1,150,3000,1.08\n", "-T 150C -P 3000psi",
         ",note,Sample,Density (g/cm3)\n"},
        {"state", "T_C,Fluid pressure (barg),rho_kg/m3\n150,9,1000\n", "-T 302F -P 10.01325bar",
         "from 1 atm"},
        {"state", "T_C,Vapour pressure (bar),P (mg/L),rho_kg/m3\n150,9,2,1000\n", "-T 150C --rho 1g/cm3",
         ",note,Vapour pressure (bar),P (mg/L)\n"},
        {"state", "T_C,P_bar,Density (lb/gal)\n25,1,8\n", "-T 25C -P 1bar", ",note,Density (lb/gal)\n"},
        {"state", "Sample,T_C,P_bar\nA,25,1\nTotal,150,100\nC,350,1\n", "-T 25,350C -P 1bar",
         "1 row left out (headed Total or Sum): line 3"},
        {"sat", "T (°F),P (bar)\n392,10\n", "-T 200C", ",note,P (bar)\n"},
        {"sat", "t (s),P (bar)\n392,10\n", "-P 10bar", ",note,t (s)\n"},
        {"sat", "# depth T_C\n1 250\n", "-T 250C", ",note,depth\n"},
        {"isochore --to L", "Homogenization temperature (°C),Tm ice (°C),Tf\n200,-2,-40\n", "--th 200C",
         ",note,Tm ice (°C),Tf\n"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        command_result result = from_file(cases[i][0], cases[i][1]);
        CHECK(result.status == 0 &&
              starts_each_line(result.out, run("h2o95 %s %s --format csv", cases[i][0], cases[i][2]).out));
        CHECK_CONTAINS(*cases[i][3] == ',' ? result.out : result.err, cases[i][3]);
    }
}

TEST(samples, no_column_stands_in_for_one_with_an_unknown_unit)
{
    const char *cases[][2] = {{"state", "T_C,P (mmHg),rho_kg/m3\n25,760,997\n"},
                              {"state", "T_C,Well pressure [kgf/cm2],rho_kg/m3\n25,7,997\n"},
                              {"state", "T_C,pressure_torr,rho_kg/m3\n25,760,997\n"},
                              {"state", "T_C,P,rho_kg/m3\n25,760,997\n"},
                              {"sat", "T (°R),P (bar)\n800,10\n"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        command_result result = from_file(cases[i][0], cases[i][1]);
        CHECK(result.status == 1 && !*result.out);
        CHECK_CONTAINS(result.err, "names no known unit");
    }
}

TEST(samples, a_comma_within_a_number_is_no_list)
{
    CHECK(run("h2o95 state -T 25C -P 1,013bar").status == 2);
    CHECK(run("supcrtne table QUARTZ -T 25C -P 1,000bar").status == 2);
}

/* Taking the advice for other text, to write NA, would lose the row. */
TEST(samples, sat_in_a_cell_points_to_what_computes_it)
{
    const char *cells[] = {"sat", "Psat", "saturation"};
    for (size_t i = 0; i < COUNT(cells); i++) {
        scratch_write("in.csv", test_format("T_C,P_bar\n25,1\n200,%s\n", cells[i]));
        command_result result = run("supcrtne table 'QUARTZ = SiO2,aq' --from in.csv");
        CHECK(result.status == 1 && !*result.out);
        CHECK_CONTAINS(result.err, "in.csv:3: ");
        CHECK_CONTAINS(result.err, "-P sat");
        CHECK_CONTAINS(run("h2o95 state --from in.csv").err, "h2o95 sat");
        CHECK(run("supcrtne table 'QUARTZ = SiO2,aq' --from in.csv -P sat").status == 0);
    }
}

TEST(samples, a_formula_finds_a_solute_that_has_a_name)
{
    NEEDS_DATA();
    CHECK_CONTAINS(
        run("supcrtne table --db \"$DATA/databases/slop07.dat\" 'CH4(g) = CH4(aq)' -T 25C -P 1bar").out,
        "CH4,g = METHANE,AQ");
}

#define QUARTZ_BLOCK "\n first\n 1 0 0 0\n 1.000  QUARTZ  SiO2\n"

TEST(samples, counts_that_are_too_small_bring_a_warning)
{
    const char *cases[][3] = {
        {"--grid eq36 --rxn", "  1  0\n" QUARTZ_BLOCK QUARTZ_BLOCK,
         "in:8: warning: nreac is 1, so 1 more reaction is"},
        {"--grid eq36 --rxn", "  1  0\n" QUARTZ_BLOCK "-1.000  COESITE\n",
         "in:6: warning: this species is not read"},
        {"--grid eq36 --rxn", "  1  0\n" QUARTZ_BLOCK "\n 1 May 1994\n", NULL},
        {"QUARTZ --con", "a\nb\nc\nd\n 0 2 1 0 2\n1 25\n500 100\n1000 200\n",
         "in:8: warning: noninc is 2, so 1 more"},
        {"QUARTZ --con", "a\nb\nc\nd\n 1 1 3 0 0\n25 50 25\n100 200 50\n", "in:7: warning: 1 more line"},
        {"QUARTZ --con", "a\nb\nc\nd\n 0 2 1 0 1\n1 25\n0 0\nthe end\n", NULL}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        scratch_write("in", cases[i][1]);
        test_context("%s", cases[i][1]);
        command_result result = run("supcrtne table %s in", cases[i][0]);
        CHECK(result.status == 0);
        CHECK(cases[i][2] ? strstr(result.err, cases[i][2]) != NULL : !strstr(result.err, "warning"));
    }
}

#define UP_TO_THE_TABLE "printf '%%s\\n' n starter 1 2 1 in.rxn out.tab "

TEST(samples, answers_for_supcrt96_bring_a_warning)
{
    scratch_write("in.rxn", "QUARTZ = SiO2,aq\n");
    const char *cases[][2] = {{"2 1", "\"1\" was taken as the prefix"},
                              {"1 2 plot", "2 answers were left over"},
                              {"2 3 plot", "1 answer was left over"},
                              {"1", NULL},
                              {"1 1", NULL},
                              {"2 plot ''", NULL}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s", cases[i][0]);
        command_result result = run(UP_TO_THE_TABLE "%s | supcrtne", cases[i][0]);
        CHECK(result.status == 0);
        CHECK(cases[i][1] ? strstr(result.err, cases[i][1]) && strstr(result.err, "SUPCRT96")
                          : !strstr(result.err, "warning"));
    }
    CHECK(read_whole(scratch_path("1.kxy")) && read_whole(scratch_path("plot.kxy")));
}

TEST(samples, the_dialogue_does_not_wait_for_more_answers)
{
    scratch_write("in.rxn", "QUARTZ = SiO2,aq\n");
    CHECK(run("mkfifo pipe && exec 3<>pipe && " UP_TO_THE_TABLE "1 >&3 && timeout 60 supcrtne <&3").status ==
          0);
}
