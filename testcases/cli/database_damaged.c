/* Databases with one defect each, in cli/damaged/. The expected log K is that of the same file with the
 * defect corrected; for the direct-access file it is SUPCRT92's, from the same records at 90 bytes. */
#include "support/command.h"
#include "support/test.h"

#include <string.h>

#define SALT "'NaCl,aq = Na+ + Cl-' -T 25,300C -P 500bar"
#define AMBIENT " -T 25C -P 1bar"
#define PARISITE "PARISITE --basis Ca+2,Ce+3,La+3,Nd+3,Pr+3,HCO3-,F-" AMBIENT

TEST(database_damaged, tables_are_those_of_the_clean_file_or_say_why_not)
{
    static const struct {
        const char *file, *arguments, *in_table[2], *finding;
        bool suspect;
    } cases[] = {{"direct-104",
                  "'CALCITE + H+ = Ca+2 + HCO3-' -T 25,200C -P 500bar --water legacy",
                  {" 2.100 ", " -0.334 "},
                  "Errors 0, suspect 0",
                  false},
                 {"units-refused", SALT, {" 0.833 ", " -0.694 "}, "suspect: energy: Mg(But)2,aq", false},
                 {"units-read-as-calories", SALT, {" 0.833 ", " -0.694 "}, "Errors 0, suspect 1,", false},
                 {"formula-cut", PARISITE, {" -59.065 ", "3 HCO3- + 2 F-"}, "note: formula: PARISITE", true},
                 {"both-formulas-cut",
                  PARISITE,
                  {"0.95 Ce+3", "may be cut short"},
                  "suspect: formula: PARISITE",
                  true},
                 {"formula-count-lost",
                  "CALCITE-B --basis Ca+2,HCO3-" AMBIENT,
                  {" 1.845 ", "CALCITE-B + H+ = Ca+2 + HCO3-"},
                  "note: formula: CALCITE-B",
                  false},
                 {"formula-wrong-element",
                  "NEODYMIUM --basis Nd+3" AMBIENT,
                  {" 182.223 ", "0.75 O2,aq = Nd+3 + 1.5 H2O"},
                  "note: formula: NEODYMIUM",
                  false},
                 {"placeholder-enthalpy",
                  "Beidellite-Na --basis Na+,Al+3,SiO2,aq" AMBIENT,
                  {" 4.665 ", "has no H"},
                  "filler: Beidellite-Na: it has no value for H",
                  true}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s", cases[i].file);
        const char *db = test_format("--db \"$SOURCE/testcases/cli/damaged/%s.dat\"", cases[i].file);
        command_result table = run("supcrtne table %s %s", db, cases[i].arguments);
        CHECK(table.status == 0 && (strstr(table.out, "suspect") != NULL) == cases[i].suspect);
        CHECK_CONTAINS(table.out, cases[i].in_table[0]);
        CHECK_CONTAINS(table.out, cases[i].in_table[1]);
        CHECK_CONTAINS(run("supcrtne check %s", db).out, cases[i].finding);
    }
}
