/* supcrtne export: what goes into the file. */
#include "h2o95.h"
#include "support/command.h"
#include "support/databases.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *exported(const char *options)
{
    command_result result = run("supcrtne export %s -o out --report report", options);
    CHECK_THAT(result.status == 0, "%s", result.err);
    return scratch_text("out");
}

static double second_value(const char *text, const char *label)
{
    char *rest = strstr(text, label);
    if (!rest)
        return NAN;
    strtod(rest + strlen(label), &rest);
    return strtod(rest, NULL);
}

TEST(export, header_names_version_models_and_database)
{
    static const char *const targets[] = {"phreeqc", "eq36", "gwb"};
    for (size_t i = 0; i < COUNT(targets); i++) {
        const char *head = test_format("%.400s", exported(test_format("--to %s --water legacy", targets[i])));
        CHECK_CONTAINS(head, "supcrtne " H2O95_VERSION);
        CHECK_CONTAINS(head, "iaps84");
        CHECK_CONTAINS(head, "jn91");
        CHECK_CONTAINS(head, "starter");
    }
}

TEST(export, debye_hueckel_parameters_follow_the_water_model)
{
    /* With SUPCRT92's water, A and B at 25 C are those of LLNL's databases, and so is log K of the half
     * reaction of O2. */
    const char *old = exported("--to eq36 --water legacy");
    CHECK_CONTAINS(old, "debye huckel a (adh)\n         0.4939    0.5114    0.5465    0.5995\n");
    CHECK_CONTAINS(old, "debye huckel b (bdh)\n         0.3253    0.3288");
    CHECK_PRINTED(second_value(old, "eh reaction\n"), "-83.105");
    /* A = 3 A_phi/ln 10, and the library has A_phi from the physical constants. */
    h2o95_state water;
    REQUIRE(h2o95_calpre(NULL, 298.15, 0.101322, &water) == H2O95_OK);
    CHECK_CONTAINS(exported("--to eq36"), test_format("%10.4f", 3 * water.value[H2O95_DH_APHI] / M_LN10));
}

TEST(export, each_species_is_written_in_its_own_oxidation_state)
{
    const char *text = exported("--to phreeqc");
    CHECK_CONTAINS(text, "\nFe+2 + H+ + 0.25 O2 = Fe+3 + 0.5 H2O\n");
    CHECK_CONTAINS(text, "\nHematite\n    Fe2O3 + 6 H+ = 2 Fe+3 + 3 H2O\n");
    CHECK_CONTAINS(text, "\nHS- + H+ = H2S\n");
    CHECK_CONTAINS(text, "\nH2(g)\n    H2 = H2\n");
    CHECK_CONTAINS(text, "\nS(-2) ");
    CHECK_CONTAINS(text, "\nFe(3)       Fe+3       -2");
    CHECK_CONTAINS(text, "\nAlkalinity  HCO3-");
    CHECK(!strstr(text, "-Vm"));
    /* Shock & Helgeson (1988) give 13.995; the fit is held to the value at 25 C. */
    read_back file = read_back_phreeqc(text);
    const read_species *hydroxide = read_back_find(&file, "OH-");
    REQUIRE(hydroxide);
    const double *a = hydroxide->values, T = 298.15;
    CHECK_NEAR(a[0] + a[1] * T + a[2] / T + a[3] * log10(T) + a[4] / (T * T) + a[5] * T * T, -13.995, 5e-4);
}

TEST(export, names_are_those_of_llnl)
{
    read_back file = read_back_eq36(exported("--to eq36"));
    static const char *const names[] = {"Fe++",     "SO4--",      "SiO2(aq)", "CO2(g)",
                                        "Hematite", "K-Feldspar", "H2O(g)"};
    for (size_t i = 0; i < COUNT(names); i++)
        CHECK_THAT(read_back_find(&file, names[i]) != NULL, "%s is missing", names[i]);
    CHECK_CONTAINS(scratch_text("report"), "Fe+2                   -> Fe++");
    CHECK_CONTAINS(exported("--to gwb"), "\nSteam\n");
}

TEST(export, subset_by_elements)
{
    read_back file = read_back_eq36(exported("--to eq36 --elements ca,C"));
    CHECK(read_back_find(&file, "Calcite") && read_back_find(&file, "Cl-") && !read_back_find(&file, "Na+"));
    CHECK_CONTAINS(scratch_text("report"), "Cl is added");
    CHECK_CONTAINS(scratch_text("report"),
                   "QUARTZ                 it holds an element that was not asked for");
}

#define OWN_SOLUTE(name, formula, charge)                                                                    \
    " " name "  " name "\n -                   " formula "\n own\n" SOLUTE_STATE SOLUTE_VOLUME               \
    " 19.2 -0.24 0.48 " charge "\n"

TEST(export, awkward_species_are_renamed_or_listed)
{
    scratch_write(
        "own.dat",
        PLAIN_MINERALS MINERAL("COPY") MINERAL("Calcite2") MINERAL("CALCITE2")
            MINERAL("A-VERY-LONG-MINERAL-NAME-ONE") MINERAL(
                "A-VERY-LONG-MINERAL-NAME-TWO") " RUTILE  TiO2\n Rt  Ti(1)O(2)\n own\n" MINERAL_NUMBERS
                                                " MYSTERY  ?\n -  Xx(1)\n own\n" MINERAL_NUMBERS SOLUTES
                                                    OWN_SOLUTE("ETHANOL,AQ", "C(2)H(6)O(1)", "0")
                                                        OWN_SOLUTE("METHOXYMETHANE,AQ", "C(2)H(6)O(1)", "0")
                                                            OWN_SOLUTE("H4SiO4,aq", "Si(1)O(4)H(4)", "0"));
    const char *text = exported("--db starter --db own.dat --to phreeqc");
    CHECK_CONTAINS(text, "\nCopy(s)\n");
    CHECK_CONTAINS(text, "\nCalcite2_2\n");
    CHECK_CONTAINS(text, "= C2H6O + ");
    CHECK_CONTAINS(text, "\nC2H6O = (C2H6O)\n");
    CHECK_CONTAINS(scratch_text("report"), "an isomer has the plain formula");
    CHECK_CONTAINS(scratch_text("report"),
                   "RUTILE                 the database has no solute that can be the basis species of Ti");
    CHECK_CONTAINS(scratch_text("report"), "MYSTERY                its formula, \"Xx(1)\", is damaged");
    CHECK_CONTAINS(scratch_text("report"), "H4SiO4,aq              it is the same solute as SiO2,aq");

    read_back file = read_back_eq36(exported("--db starter --db own.dat --to eq36 --no-organics"));
    CHECK(read_back_find(&file, "A-Very-long-mineral-name") &&
          read_back_find(&file, "A-Very-long-mineral-na_2"));
    CHECK(read_back_find(&file, "CH4(g)") && read_back_find(&file, "Graphite") &&
          read_back_find(&file, "Dolomite"));
    CHECK_CONTAINS(scratch_text("report"), "ETHANOL,AQ             it is organic");
}

TEST(export, organic_complex_keeps_the_state_of_its_metal)
{
    scratch_write("own.dat", SOLUTES OWN_SOLUTE("OXALATE,AQ", "C(2)O(4)-(2)", "-2")
                                 OWN_SOLUTE("Fe(Ox)+", "Fe(1)C(2)O(4)+(1)", "1"));
    CHECK_CONTAINS(exported("--db starter --db own.dat --to phreeqc"), "\nFe+3 + C2O4-2 = Fe(C2O4)+\n");
}

TEST(export, report_keeps_out_of_the_database)
{
    command_result piped = run("supcrtne export --to phreeqc");
    CHECK(piped.status == 0 && !strstr(piped.out, "Left out"));
    CHECK_CONTAINS(piped.err, "Worst residuals");
    CHECK_CONTAINS(run("supcrtne export --to phreeqc -o out").out, "Worst residuals");
}

TEST(export, refusals)
{
    scratch_write("own.dat", SOLUTES SOLUTE);
    static const struct {
        const char *options, *message;
        int status;
    } cases[] = {{"", "--to", 2},
                 {"--to minteq", "phreeqc, eq36", 2},
                 {"--to eq36 -T 0:300:25C", "exactly eight", 2},
                 {"--to phreeqc -T 300,25C", "must rise", 2},
                 {"--to phreeqc -T 25C", "from 2 to", 2},
                 {"--to phreeqc -P 1,2bar", "one for each", 2},
                 {"--to phreeqc --elements Ca,Xx", "\"Xx\" is not an element", 2},
                 {"--to phreeqc --elements Ti", "basis species of Ti", 1},
                 {"--to phreeqc -P 1bar", "do not hold at 100 C and 1 bar", 1},
                 {"--to phreeqc -T 25,500C", "choose another path", 1},
                 {"--to phreeqc --basis CALCITE", "cannot be a basis species", 1},
                 {"--to phreeqc --basis CO3-2,HCO3-", "both stand for C", 1},
                 {"--to phreeqc --basis CO4-2", "did you mean", 1},
                 {"--to phreeqc --db own.dat", "PHREEQC needs O2(aq)", 1},
                 {"--to phreeqc --report no/such/folder", "no/such/folder", 1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s", cases[i].options);
        command_result result = run("supcrtne export %s -o out", cases[i].options);
        CHECK(result.status == cases[i].status);
        CHECK_CONTAINS(result.err, cases[i].message);
        CHECK(!read_whole(scratch_path("out")));
    }
}
