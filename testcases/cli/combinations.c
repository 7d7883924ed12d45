/* Features that meet: CSV databases with names, steam and exports, --conserve with several minerals, and a
 * fit that the data only just determine. */
#include "support/command.h"
#include "support/sheet.h"
#include "support/test.h"

#include <string.h>

#define OBIGT "--db \"$DATA/csv-databases/OBIGT\""
#define AMBIENT " -T 25C -P 1bar --format csv"
#define COLUMNS                                                                                              \
    "name,abbrv,formula,state,ref1,ref2,date,model,E_units,G,H,S,Cp,V,a1.a,a2.b,a3.c,a4.d,c1.e,c2.f,"        \
    "omega.lambda,z.T\n"

/* Each equation balances by hand. */
TEST(combinations, a_species_without_the_conserved_element_takes_its_own_coefficient)
{
    static const char *const cases[][2] = {
        {"'K-FELDSPAR = MUSCOVITE + QUARTZ' --conserve Al --basis K+",
         "K-FELDSPAR + 0.6666666667 H+ = 0.3333333333 MUSCOVITE + 2 QUARTZ + 0.6666666667 K+,"},
        {"'3 HEMATITE + 5 H2,g = MAGNETITE' --conserve Fe", "3 HEMATITE + H2,g = 2 MAGNETITE + H2O\","}};
    for (size_t i = 0; i < COUNT(cases); i++)
        CHECK_CONTAINS(run("supcrtne table %s" AMBIENT, cases[i][0]).out, cases[i][1]);
}

/* The element in its reference state has G = 0. */
TEST(combinations, solid_sulfur_is_not_the_liquid)
{
    NEEDS_DATA();
    static const char *const names[] = {"S(s)", "S(cr)", "S,s"};
    for (size_t i = 0; i < COUNT(names); i++) {
        test_context("%s", names[i]);
        sheet table = sheet_parse(run("supcrtne table " OBIGT " '%s'" AMBIENT, names[i]).out, ',');
        REQUIRE(table.n_rows == 1);
        CHECK_NEAR(sheet_number(&table, 0, "dG_J/mol"), 0, 1e-6);
    }
    CHECK_CONTAINS(run("supcrtne table " OBIGT " S_liq" AMBIENT).out, "\nS_liq,");
    CHECK_CONTAINS(run("supcrtne table " OBIGT " 'Hg(l)'" AMBIENT).out, "\nquicksilver,");
}

TEST(combinations, steam_that_is_an_ideal_gas_says_so)
{
    NEEDS_DATA();
    CHECK_CONTAINS(run("supcrtne table " OBIGT " 'H2O = H2O(g)'" AMBIENT).out, "18 % low at 25 C");
    CHECK(!strstr(run("supcrtne table " OBIGT " 'CO2(g) = CO2(aq)'" AMBIENT).out, "ideal gas"));
    CHECK(!strstr(run("supcrtne table 'H2O = H2O(g)'" AMBIENT).out, "ideal gas"));
}

TEST(combinations, a_solute_under_another_name_is_exported_once)
{
    scratch_write("old.csv", COLUMNS
                  "methanol,NA,CH4O,aq,x,NA,NA,HKF,cal,-42000,-58870,32,38,38,7,5,11,-3,39,-1,0,0\n"
                  "ethanol,NA,C2H6O,aq,x,NA,NA,HKF,cal,-43330,-68650,36,62,55,9,10,12,-3,60,0,0,0\n"
                  "propanol,NA,C3H8O,aq,x,NA,NA,HKF,cal,-41910,-75320,41,84,71,11,13,9,-3,78,1,0,0\n");
    scratch_write("new.csv", COLUMNS
                  "MeOH,NA,CH4O,aq,x,NA,NA,HKF,cal,-42200,-59070,32,38,38,7,5,11,-3,39,-1,0,0\n"
                  "EtOH,NA,C2H6O,aq,x,NA,NA,HKF,cal,-43330,-68650,36,62,55,9,10,12,-3,60,0,0,0\n"
                  "isopropanol,NA,C3H8O,aq,x,NA,NA,HKF,cal,-44400,-79000,37,84,71,11,13,9,-3,78,1,0,0\n");
    command_result result = run("supcrtne export --db starter --db old.csv --db new.csv --to phreeqc -o out");
    REQUIRE(result.status == 0);
    CHECK_CONTAINS(result.out, "methanol(aq)           it is the same solute as MeOH(aq)");
    CHECK_CONTAINS(result.out, "ethanol(aq)            it is the same solute as EtOH(aq)");
    CHECK(!strstr(result.out, "it is the same solute as isopropanol"));
}

/* log K of hot water says little of the volume at 25 C, which the correlations then supply. */
TEST(combinations, a_fit_that_leaves_cold_water_open_says_so)
{
    NEEDS_DATA();
    const char *fit = "supcrtne fit NaCl,AQ --db \"$DATA/databases/slop16.dat\" --data "
                      "\"$DATA/experiments/nacl_dissociation_shock1992.csv\" -o nacl.dat";
    CHECK_CONTAINS(run("%s", fit).err, "unsound in cold water");
    CHECK_CONTAINS(read_whole(scratch_path("nacl.dat")), "*** Beware: the data leave a standard error of");
    command_result tied = run("%s --correlations", fit);
    CHECK(tied.status == 0 && !strstr(tied.err, "unsound"));
}

/* CODATA's G of Ca+2 is -552.8 kJ/mol. */
TEST(combinations, kilojoules_under_a_heading_in_joules_are_questioned)
{
    scratch_write("slip.csv", "species,G_J/mol\nCa+2,-552.8\n");
    scratch_write("right.csv", "species,G_kJ/mol\nCa+2,-552.8\n");
    CHECK_CONTAINS(run("supcrtne revise --values slip.csv -o a.dat").err,
                   "slip.csv:2: Ca+2 moves by 552 kJ/mol");
    command_result right = run("supcrtne revise --values right.csv -o b.dat");
    CHECK(right.status == 0 && !strstr(right.err, "moves by"));
}
