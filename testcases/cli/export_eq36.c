/* The export for EQ3/6 in the real EQPT and EQ3NR, where H2O95_EQPT and H2O95_EQ3NR give their paths. */
#include "support/command.h"
#include "support/databases.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define NEEDS_EQ36()                                                                                         \
    do {                                                                                                     \
        if (!getenv("H2O95_EQPT") || !getenv("H2O95_EQ3NR"))                                                 \
            SKIP("H2O95_EQPT and H2O95_EQ3NR do not give the paths of EQPT and EQ3NR");                      \
    } while (0)

#define ZERO " 0.00000E+00"

static const char *const sources[] = {"starter", "slop98", "slop16", "spronsbl"};

static void make_data1(const char *source)
{
    test_context("%s", source);
    /* EQPT's exit status is 0 even after an error. */
    command_result processed = run("rm -f data.*; supcrtne export --db '%s' --to eq36 -o data.d0 >report && "
                                   "\"$H2O95_EQPT\" data.d0",
                                   test_database_path(source));
    CHECK_CONTAINS(processed.out, "No errors were encountered");
    CHECK(!strstr(processed.out, "* Warning"));
}

static const char *total(const char *name, double molality)
{
    return test_format("species= %s\n   jflgi=  0    covali= %12.5E\n", name, molality);
}

/* Runs EQ3NR's compact input, which is read by columns, on 0.01 molal NaCl at pH 6 with more species lines.
 * Returns the output from its list of solutes on. */
static const char *speciate(double t, double log_fO2, const char *more)
{
    const char *switches = test_format("%12s%5d\n%12s%5d\n", "switches= ", 0, "switches= ", 0);
    scratch_write(
        "in.3i",
        test_format(
            "A dilute brine\nendit.\n    nsbswt=   0\n     tempc= %12.5E\n    jpres3=   0\n     "
            "press= " ZERO "\n       rho=  1.00000E+00\n    itdsf3=   0\n    tdspkg= " ZERO
            "\n    iebal3=   0\n     uebal= None\n    irdxc3=   0\n    fo2lgi= %12.5E\n       pei= " ZERO
            "\n%s%sspecies= H+\n   jflgi= 20    covali=  6.00000E+00\n%sendit.\n    qgexsh=        F\n"
            "       net=   0\n      neti=   0\n      nxti=   0\n     nxmod=   0\n%s%s%s%s     tolbt= " ZERO
            "\n    itermx=   0\n    nobswt=   0\n    tolspf= " ZERO "\n    scamas=  1.00000E+00\n",
            t, log_fO2, total("Na+", 0.01), total("Cl-", 0.01), more, switches, switches, switches,
            switches));
    run("rm -f in.3o in.3p; \"$H2O95_EQ3NR\" data.d1 in.3i");
    const char *result = read_whole(scratch_path("in.3o"));
    CHECK(result && !strstr(result, "* Error"));
    return result ? strstr(result, "Distribution of Aqueous Solute") : NULL;
}

static double molality_of(const char *solutes, const char *name)
{
    const char *at = solutes ? strstr(solutes, test_format("\n %s ", name)) : NULL;
    return at ? strtod(at + strlen(name) + 2, NULL) : NAN;
}

/* SiO2(aq) has an activity coefficient of 1, so beside quartz its log molality is the direct log K. The
 * tolerance covers EQPT's polynomials. */
TEST(export_eq36, solubility_of_quartz)
{
    NEEDS_EQ36();
    static const double temperatures[] = {25, 180};
    for (size_t k = 0; k < (test_has_data() ? COUNT(sources) : 1); k++) {
        make_data1(sources[k]);
        for (size_t i = 0; i < COUNT(temperatures); i++) {
            const char *solutes =
                speciate(temperatures[i], -30,
                         "species= SiO2(aq)\n   jflgi= 25    covali= " ZERO "\n  ucospi= Quartz\n");
            command_result direct =
                run("supcrtne table --db '%s' 'quartz = SiO2(aq)' -T %gC -P sat --format csv",
                    test_database_path(sources[k]), temperatures[i]);
            sheet table = sheet_parse(direct.out, ',');
            CHECK_NEAR(log10(molality_of(solutes, "SiO2(aq)")), sheet_number(&table, 0, "logK"), 0.01);
        }
    }
}

/* EQ3NR holds a state that the input does not name in equilibrium with the others. So all the measured states
 * of an element are named, and each in turn has the total, from beside H2 at 1 bar to beside air. The starter
 * table has the first two elements. */
TEST(export_eq36, total_stays_in_its_oxidation_state)
{
    NEEDS_EQ36();
    static const char *const states[][5] = {{"SO4--", "HS-"},
                                            {"Fe++", "Fe+++"},
                                            {"NH3(aq)", "NO3-", "NO2-", "N2(aq)"},
                                            {"HCO3-", "Acetic_acid(aq)", "Methane(aq)"},
                                            {"I-", "IO3-"},
                                            {"Mn++", "Mn+++"},
                                            {"SeO3--", "SeO4--", "HSe-"}};
    for (size_t k = 0; k < (test_has_data() ? COUNT(sources) : 1); k++) {
        make_data1(sources[k]);
        for (size_t i = 0; i < (k == 0 ? 2 : COUNT(states)); i++)
            for (const char *const *name = states[i]; *name; name++) {
                test_context("%s in %s", *name, sources[k]);
                const char *lines = "";
                for (const char *const *other = states[i]; *other; other++)
                    lines = test_format("%s%s", lines, total(*other, other == name ? 1e-4 : 1e-9));
                /* The water's own H2 and O2 change the activity coefficients a little. */
                CHECK_RELATIVE(molality_of(speciate(25, -83, lines), *name),
                               molality_of(speciate(25, -0.7, lines), *name), 1e-3);
            }
    }
}

TEST(export_eq36, nitrate_alone_stays_nitrate)
{
    NEEDS_EQ36();
    NEEDS_DATA();
    make_data1("slop98");
    CHECK_RELATIVE(molality_of(speciate(25, -21, total("NO3-", 0.01)), "NO3-"), 0.01, 1e-3);
}
