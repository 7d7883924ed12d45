/* supcrtne species, check and convert. */
#include "support/command.h"
#include "support/databases.h"
#include "support/sheet.h"
#include "support/test.h"

#include <string.h>

static const char *names_listed(const char *options)
{
    command_result result = run("supcrtne species --format csv %s", options);
    CHECK_THAT(result.status == 0, "%s", result.err);
    sheet table = sheet_parse(result.out, ',');
    const char *names = ">";
    for (size_t row = 0; row < table.n_rows; row++)
        names = test_format("%s %s", names, sheet_text(&table, row, "name"));
    return test_format("%s <", names);
}

TEST(database_commands, species_searches_by_name_and_element)
{
    CHECK_CONTAINS(names_listed("pyr"), "> PYRITE PYRRHOTITE CHALCOPYRITE <");
    CHECK_CONTAINS(names_listed("'pyr*e'"), "> PYRITE PYRRHOTITE <");
    CHECK_CONTAINS(names_listed("caco3"), "> CALCITE ARAGONITE <");
    CHECK_CONTAINS(names_listed("'CO2(aq)'"), "> CO2,aq <");
    CHECK_CONTAINS(names_listed("--element cu --element S"), "> CHALCOPYRITE <");
    CHECK_CONTAINS(names_listed("--within Fe --class mineral"), "> HEMATITE MAGNETITE <");
    CHECK_CONTAINS(run("supcrtne species calcit3").err, "did you mean \"CALCITE\"");
    CHECK(run("supcrtne species --element Qq").status == 2 &&
          run("supcrtne species --class rock").status == 2);
    CHECK(run("supcrtne species --energy kJ").status == 2 &&
          run("supcrtne species --db nowhere").status == 1);
}

TEST(database_commands, species_shows_the_record_in_either_unit)
{
    /* Helgeson et al. (1978). */
    sheet calories = sheet_parse(run("supcrtne species QUARTZ --energy cal --format csv").out, ',');
    CHECK(sheet_number(&calories, 0, "G_cal/mol") == -204646 &&
          sheet_number(&calories, 0, "V_cm3/mol") == 22.688);
    sheet joules = sheet_parse(run("supcrtne species QUARTZ --format csv").out, ',');
    CHECK_RELATIVE(sheet_number(&joules, 0, "S_J/mol/K"), 9.88 * 4.184, 1e-14);
}

TEST(database_commands, check_lists_each_kind_of_fault_with_its_line)
{
    scratch_write("own.dat", SOLUTES SOLUTE SOLUTE_TEXT
                  "        -71.000.     -66620.       2.700\n" SOLUTE_VOLUME SOLUTE_HEAT
                  " K+  K\n K+  K(1)+(1)\n ref\n -67510 -60270 24.15\n 3 -1 5 -2\n 7 -1 0.2 -1\n"
                  " Na+  Na\n Na+  Na(1)+(1)\n ref\n -62591 57433 13.96\n 1 -2 3 -2\n 18 -2 0.3 1\n"
                  " Rb+  Rb\n Rb+  Rb(1)+(1)\n ref\n -67800 999.999 999.999\n 999.9999 999.9999 999.9999 "
                  "999.9999\n 999.9999 999.9999 999.9999 1\n"
                  "\n 2 minerals that do not undergo phase transition\n");
    command_result result = run("supcrtne check --db own.dat");
    CHECK(result.status == 0);
    CHECK_CONTAINS(result.out,
                   "own.dat:13: suspect: number: Li+: G is written \"-71.000.\" and is read as -71000");
    CHECK_CONTAINS(result.out,
                   "own.dat:4: suspect: duplicate: Li+: a second record of this name, at line 10");
    CHECK_CONTAINS(result.out, "own.dat:16: suspect: charge: K+: its charge field is -1");
    CHECK_CONTAINS(result.out, "own.dat:22: suspect: energy: Na+");
    CHECK_CONTAINS(result.out, "own.dat:28: suspect: filler: Rb+");
    CHECK_CONTAINS(result.out, "own.dat:35: suspect: count: the trailer counts 2");
    sheet table = sheet_parse(run("supcrtne check --db own.dat --format csv").out, ',');
    CHECK(table.n_rows >= 6 && strcmp(sheet_text(&table, 0, "file"), "own.dat") == 0);

    result = run("supcrtne table --db own.dat K+ -T 25C -P 1bar --format csv");
    CHECK_CONTAINS(result.err, "own.dat:35: warning");
    CHECK_CONTAINS(result.out, "charge field");
}

TEST(database_commands, check_goes_on_after_a_malformed_record)
{
    scratch_write("own.dat", SOLUTES SOLUTE_TEXT SOLUTE_STATE
                  " 1 2 x 4\n" SOLUTE_HEAT SOLUTE_TEXT SOLUTE_STATE " 1 2 3\n" SOLUTE_HEAT SOLUTE);
    command_result result = run("supcrtne check --db own.dat");
    CHECK(result.status == 1);
    CHECK_CONTAINS(result.out, "own.dat:8: error");
    CHECK_CONTAINS(result.out, "own.dat:14: error");
    CHECK_CONTAINS(result.out, "1 aqueous species. Errors 2");
}

TEST(database_commands, check_finds_the_known_faults_of_slop07)
{
    NEEDS_DATA();
    const char *out = run("supcrtne check --db \"$DATA/databases/slop07.dat\"").out;
    static const char *const faults[] = {":3731: suspect: number: LYSINE-,AQ",
                                         ":9270: note: number: U(Pent)+2",
                                         ":2474: suspect: duplicate: BaF+",
                                         "suspect: charge: TlCl+2",
                                         "suspect: energy: Mg(But)2,AQ",
                                         "columns: LaSO4+: c2 is -15.0529",
                                         "total is 1982"};
    for (size_t i = 0; i < COUNT(faults); i++)
        CHECK_CONTAINS(out, faults[i]);
}

TEST(database_commands, convert_marks_its_unit_and_spares_its_input)
{
    scratch_write("own.dat", SOLUTES SOLUTE);
    command_result result = run("supcrtne convert --db own.dat --energy J");
    CHECK_CONTAINS(result.out, "*** supcrtne database, format 1, energies in J\n");
    CHECK_CONTAINS(result.out, " -292880. ");
    /* A section that is copied out keeps its unit. */
    scratch_write("part.dat", strstr(result.out, "aqueous species (J)"));
    CHECK_CONTAINS(run("supcrtne species --db part.dat --energy cal --format csv").out, ",-70000,");

    CHECK(run("supcrtne convert --db own.dat --energy J -o own.dat").status == 1);
    CHECK(strcmp(read_whole(scratch_path("own.dat")), SOLUTES SOLUTE) == 0);
    scratch_write("kilojoules.dat", SOLUTES SOLUTE_TEXT " -292.88 -278.74 11.3\n" SOLUTE_VOLUME SOLUTE_HEAT);
    CHECK_CONTAINS(run("supcrtne convert --db starter --db kilojoules.dat").err, "cannot share a file");
}

TEST(database_commands, convert_refuses_a_record_that_would_not_read_back)
{
    static const char *const texts[] = {"*X Ar own", "X Ar gases", "X Ar 12 minerals", "X Ar 1 2 3"};
    for (size_t i = 0; i < COUNT(texts); i++) {
        test_context("%s", texts[i]);
        scratch_write(
            "own.dat",
            test_format("supcrtne species table, format 1\ngas %s\nG=0 H=0 S=37 V=0 a=5 b=0 c=0 Tmax=3000\n",
                        texts[i]));
        command_result result = run("supcrtne convert --db own.dat");
        CHECK(result.status == 1 && !*result.out);
        CHECK_CONTAINS(result.err, "own.dat:2: ");
    }
}

TEST(database_commands, a_huge_value_that_loads_in_calories_loads_in_joules)
{
    scratch_write(
        "own.dat",
        "supcrtne species table, format 1\ngas X Ar own\nG=-2.4e11 H=0 S=37 V=0 a=5 b=0 c=0 Tmax=3000\n");
    CHECK(run("supcrtne convert --db own.dat --energy J -o joules.dat").status == 0);
    CHECK(run("supcrtne species --db joules.dat").status == 0);
}
