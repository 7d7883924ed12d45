/* What exports do with the rows of a CSV database. export_read_back.c checks the numbers of OBIGT's and
 * WORM's. */
#include "support/command.h"
#include "support/test.h"

#include <string.h>

#define OBIGT "--db \"$DATA/csv-databases/OBIGT\""

TEST(export_csv_databases, names_follow_llnl)
{
    static const char *const names[] = {
        "Calcite", "K-Feldspar", "Albite_high", "Sulfur", "MgSO4", "K2O", "CO2(g)", "S2(g)", "H2O(g)",
        "C2H4(g)", "Acetic_acid(aq)", "Acetate", "Butanoic_acid(aq)", "n-Butane(aq)", "Methane(aq)",
        "Hexadecane(cr)", "Benzene(l)", "Benzene(g)", "Bastnasite-(Ce)",
        /* Each is a solute of its own, though it differs from another by no more than water. */
        "N2O(aq)", "H2N2O2(aq)", "CoCl2(oct)(aq)", "CoCl2(tet)(aq)"};
    NEEDS_DATA();
    command_result result = run("supcrtne export " OBIGT " --to pflotran -o out");
    const char *text = read_whole(scratch_path("out"));
    REQUIRE(result.status == 0);
    for (size_t i = 0; i < COUNT(names); i++)
        CHECK_THAT(strstr(text, test_format("\n'%s' ", names[i])), "there is no %s", names[i]);
    CHECK_CONTAINS(text, "\n'b-Hydroxymyristate' ");
    const char *ester = strstr(text, "\n'Acetylphosphate-' "),
               *parent = ester ? strstr(ester, "'Acetylphosphate(aq)'") : NULL;
    CHECK(parent && parent < strchr(ester + 1, '\n'));
    /* Berman's 2.269 J/bar. */
    CHECK_CONTAINS(text, "\n'Quartz' 22.69");
    CHECK(!strstr(text, "cr2)'") && !strstr(text, "'["));
    CHECK_CONTAINS(result.out, "replaced by real steam");
    CHECK_CONTAINS(result.out, "\nExported, but incomplete\n");
}

/* EQPT's cubic is off by 0.013 for each carbon that a reaction oxidises, and a kerogen has 515. */
TEST(export_csv_databases, a_poor_curve_is_named_in_the_file_and_the_summary)
{
    NEEDS_DATA();
    command_result result = run("supcrtne export " OBIGT " --elements C --to eq36 -o out --report report");
    const char *text = read_whole(scratch_path("out"));
    REQUIRE(result.status == 0);
    CHECK_CONTAINS(test_format("%s%s", result.out, result.err), "and greatest for kerogen C515\n");
    CHECK_CONTAINS(text, "Caution: for ");
    CHECK_CONTAINS(run("grep -A 3 '^[*] kerogen C515 from' out").out,
                   "\n* caution: the curve of its log K is off");
    CHECK(!strstr(run("supcrtne export " OBIGT " --elements C --no-organics --to eq36").out, "aution"));
}

TEST(export_csv_databases, a_later_file_wins_among_repeats)
{
    NEEDS_DATA();
    run("{ head -n 1; sed -n 's/^AlOH+2,/Al(OH)+2,/p'; } <\"$DATA/csv-databases/OBIGT/inorganic_aq.csv\" "
        ">own.csv");
    CHECK_CONTAINS(run("supcrtne export " OBIGT " --db own.csv --elements Al --to gwb -o out").out,
                   "it is the same solute as Al(OH)+2");
}

TEST(export_csv_databases, rows_for_dew_need_its_water)
{
    NEEDS_DATA();
    const char *command =
        "supcrtne export " OBIGT
        " --db \"$DATA/csv-databases/OBIGT/DEW.csv\" --elements Na,Cl --to phreeqc -T 300,800C -P 4kbar";
    command_result result = run("%s", command);
    CHECK(result.status == 1 && !*result.out);
    CHECK_CONTAINS(result.err, "give --water dew");
    CHECK_CONTAINS(run("%s --water dew", command).out, "from DEW.csv");
}
