/* Reading databases. Expected values are the numbers in the files, times the documented scale factors. */
#include "reaction/files/database_read.h"
#include "reaction/files/record_layout.h"
#include "reaction/species/formula.h"
#include "support/command.h"
#include "support/database_texts.h"
#include "support/databases.h"
#include "support/test.h"

#include <string.h>

/* A product of two decimals, kept to 14 digits. */
static const double exact = 1e-13;

static const char *formula_of(const database *db, const char *name)
{
    char text[FORMULA_SIZE];
    species s = record_of(db, name);
    supcrtne_formula_write_plain(&s.composition, text);
    return test_format("%s %g", text, s.composition.charge);
}

static void check_lithium(database *db)
{
    species s = record_of(db, "Li+");
    CHECK(s.kind == SPECIES_AQUEOUS && s.family == FAMILY_SUPCRT92 && s.hkf.z == 1 && !s.suspect);
    const double actual[] = {s.G,      s.H,      s.S,      s.hkf.a1, s.hkf.a2,
                             s.hkf.a3, s.hkf.a4, s.hkf.c1, s.hkf.c2, s.hkf.omega};
    const double calories[] = {-70000, -66620, 2.7, -0.002, -7, 11.5, -27700, 19.2, -2400, 48000};
    for (size_t i = 0; i < COUNT(actual); i++)
        CHECK_RELATIVE(actual[i], 4.184 * calories[i], exact);
    supcrtne_database_free(db);
}

TEST(database, solute_in_every_saved_form)
{
    static const char *const forms[] = {
        SOLUTES SOLUTE,
        "My own species\n\naqueous species\n\n" SOLUTE "\n\n",
        "\xef\xbb\xbf* caf\xc3\xa9\n" SOLUTES SOLUTE "\x1a",
        "* caf\xe9 \x96\r\nAqueous Species\r\n Li+  Li(+)\r\n Li+  Li(1)+(1)\r\n ref\r\n -70000 -66620 "
        "2.7\r\n -.02 -.07 11.5 -2.77\r\n 19.2 -.24 .48 1",
        SOLUTES "Li+\tLi(+)\nLi+\tLi(1)+(1)\nref\tdate\n-70000\t-66620\t2.7\n-0.02\t-0.07\t11.5\t-2.77\n19."
                "2\t-0.24\t0.48\t+1\n",
        SOLUTES "  Li+                 Li(+)\n\n                     Li(1)+(1)\n\n -7.0D4-66620. 2.7 a "
                "remark\n\n" SOLUTE_VOLUME "* a comment\n" SOLUTE_HEAT,
        SOLUTES SOLUTE_TEXT SOLUTE_STATE "       -0.0200     -0.0700    11 .5000     -2.7700\n" SOLUTE_HEAT};
    for (size_t i = 0; i < COUNT(forms); i++) {
        test_context("form %zu", i);
        check_lithium(load_text(forms[i]));
    }
    test_context("UTF-16");
    char wide[2 * sizeof(SOLUTES SOLUTE)] = "\xff\xfe";
    for (size_t i = 0; forms[0][i]; i++)
        wide[2 + 2 * i] = forms[0][i];
    failure why;
    check_lithium(load_bytes(wide, sizeof wide, &why));
}

#define ONE_SOLUTE "    0    0    0    0    0    1\n    3    3    3    3    3    3\n"

TEST(database, direct_access_form)
{
    check_lithium(load_text(direct_access(90, ONE_SOLUTE SOLUTE, "")));
    check_lithium(load_text(direct_access(90, ONE_SOLUTE SOLUTE, "\r\n")));
    database *db = load_text(direct_access(90,
                                           ONE_SOLUTE SOLUTE_TEXT SOLUTE_STATE
                                           "       -0.0200     -0.0700    ********     -2.7700\n" SOLUTE_HEAT,
                                           ""));
    species s = record_of(db, "Li+");
    CHECK(s.unknown & UNKNOWN_FILLER);
    CHECK_CONTAINS(s.suspect ? s.suspect : "", "a3 is lost");
    supcrtne_database_free(db);
    failure why;
    const char *cut = direct_access(90, ONE_SOLUTE SOLUTE_TEXT, "");
    CHECK(!load_bytes(cut, strlen(cut), &why));
    CHECK_CONTAINS(why.cause, "cut short");
}

TEST(database, transitions_and_unknown_values)
{
    database *db = load_text(SECTION(
        "minerals that undergo one phase transition") " X  SiO2\n x  Si(1)O(2)\n ref\n"
                                                      " 999999.0 999999.0 10.0 22.0\n 11.0 8.0 -2.5 848.0 "
                                                      "290.0 999999.0 38.5\n 14.0 2.0 0.0\n 2000.0\n");
    species s = record_of(db, "X");
    CHECK(s.n_transitions == 1 && s.G == 0 && (s.unknown & UNKNOWN_G) && s.T_max == 2000);
    CHECK(s.transition[0].V_unknown && s.transition[0].V == 0 && !s.transition[0].H_unknown &&
          s.transition[0].slope == 38.5);
    CHECK_RELATIVE(s.heat_capacity[0].c, -2.5e5 * 4.184, exact);
    CHECK_RELATIVE(s.heat_capacity[1].b, 2e-3 * 4.184, exact);
    supcrtne_database_free(db);
}

TEST(database, supcrtbl_layout_is_told_by_content)
{
    database *db = load_text(
        PLAIN_MINERALS " A-NAME-OF-20-LETTERSMg2SiO4\n fo  Mg(2)Si(1)O(4)\n ref\n -2053.0 -2172.5 95.0 4.4\n"
                       " 0.23 0.15 -600.0 -1.9\n 2.85 1285.0 3.84 -0.003 7.0\n 9999.0\n");
    species s = record_of(db, "A-NAME-OF-20-LETTERS");
    CHECK(s.family == FAMILY_SUPCRTBL && strcmp(s.formula, "Mg2SiO4") == 0 && s.G == -2053000 && s.V == 44);
    CHECK(s.heat_capacity[0].b == 0.0015 && s.heat_capacity[0].d == -1900);
    CHECK(s.tait.alpha == 2.85e-5 && s.tait.K0 == 1285000 && s.tait.K2 == -3e-6);
    supcrtne_database_free(db);

    db = load_text(SOLUTES SOLUTE_TEXT " -292.88 -278.74 11.3\n" SOLUTE_VOLUME SOLUTE_HEAT);
    CHECK(record_of(db, "Li+").G == -292880);
    supcrtne_database_free(db);
    db = load_text(SOLUTES " O2,aq  O2\n O2  O(2)\n ref\n 3950 -2900 26\n" SOLUTE_VOLUME " 35 8 -0.4 0\n");
    CHECK_RELATIVE(record_of(db, "O2,aq").G, 3950 * 4.184, exact);
    supcrtne_database_free(db);
}

TEST(database, asterisks_within_a_record_are_not_a_rule)
{
    database *db = load_text(
        SOLUTES " Li+  Li(+)\n Li+  Li(1)+(1) ************************\n ref\n" SOLUTE_STATE SOLUTE_VOLUME
            SOLUTE_HEAT);
    CHECK_RELATIVE(record_of(db, "Li+").G, -70000 * 4.184, exact);
    supcrtne_database_free(db);
}

TEST(database, malformed_files_name_line_and_cause)
{
    static const struct {
        const char *text, *place, *cause;
    } cases[] = {
        {"", "own.dat", "not a database"},
        {"T_C,P_bar\n25,1\n", "own.dat", "not a database"},
        {SOLUTES SECTION("gases"), "own.dat", "no species"},
        {SOLUTES SECTION("gases") " 5 minerals\n", "own.dat", "no species"},
        {SOLUTES SOLUTE_TEXT " -7OOOO. -66620. 2.7\n" SOLUTE_VOLUME SOLUTE_HEAT, ":7",
         "Li+: G is \"-7OOOO.\""},
        {SOLUTES SOLUTE_TEXT " -70000 -66620 2,7\n" SOLUTE_VOLUME SOLUTE_HEAT, ":7", "decimal point"},
        {SOLUTES SOLUTE_TEXT SOLUTE_STATE " 1 2 nan 4\n" SOLUTE_HEAT, ":8", "not a number"},
        {SOLUTES SOLUTE_TEXT SOLUTE_STATE " 1 2 1e300 4\n" SOLUTE_HEAT, ":8", "too large"},
        {SOLUTES SOLUTE_TEXT SOLUTE_STATE " 1 2 3 4 5\n" SOLUTE_HEAT, ":8", "has more"},
        {SOLUTES SOLUTE_TEXT SOLUTE_STATE SOLUTE_VOLUME " 19.2 -0.24 0.48\n", ":9",
         "(c1, c2, omega, charge)"},
        {SOLUTES SOLUTE_TEXT SOLUTE_STATE, ":7", "the file ends"},
        {SOLUTES SOLUTE SOLUTE_HEAT, ":10", "where a species' name should"},
        {SOLUTE SOLUTES SOLUTE, ":4", "before the first section"},
        {SOLUTES SOLUTE SECTION("solids") MINERAL("X"), ":11", "not the title of a section"},
        {SOLUTES SOLUTE " 0 minerals that do not\n" SOLUTE, ":14", "after the trailer"},
        {PLAIN_MINERALS MINERAL("H2O"), ":4", "built in"},
        {SOLUTES " X  X\n X  X\n ref\n -100 -100 10\n" SOLUTE_VOLUME SOLUTE_HEAT, ":2",
         "calories or SUPCRTBL's"},
        {"* supcrtne database, format 2, energies in J\n" SOLUTES SOLUTE, ":1", "this version reads only"},
        {"supcrtne species table, format 1\ngas X,g CO own\n G=1 S=2\n", ":3", "expected H="}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("case %zu", i);
        failure why;
        database *db = load_bytes(cases[i].text, strlen(cases[i].text), &why);
        CHECK(db == NULL);
        CHECK_CONTAINS(why.place, cases[i].place);
        CHECK_CONTAINS(why.cause, cases[i].cause);
        supcrtne_database_free(db);
    }
}

TEST(database, later_files_lie_over_earlier_ones)
{
    const char *paths[] = {"starter", scratch_write("own.dat", PLAIN_MINERALS MINERAL("Calcite")
                                                                   MINERAL("ARAGONITE") SOLUTES SOLUTE)};
    failure why;
    database *base = test_database("starter"), *db = test_database_load(paths, 2, &why);
    if (CHECK(base && db)) {
        CHECK(supcrtne_database_size(db) == supcrtne_database_size(base) + 1);
        CHECK(supcrtne_database_match(db, "CALCITE", ANY_KIND) == supcrtne_database_find(db, "Calcite"));
        CHECK_RELATIVE(record_of(db, "ARAGONITE").G, -269000 * 4.184, exact);
        CHECK(record_of(db, "QUARTZ").G == record_of(base, "QUARTZ").G);
    }
    supcrtne_database_free(base);
    supcrtne_database_free(db);
}

TEST(database, starter_table_is_sound_and_cited)
{
    database *db = test_database("starter");
    REQUIRE(db);
    CHECK(supcrtne_database_size(db) >= 60 && supcrtne_database_finding_count(db) == 0);
    for (size_t i = 0; i < supcrtne_database_size(db); i++)
        CHECK_CONTAINS(supcrtne_database_species(db, i)->reference, " (19");
    supcrtne_database_free(db);
}

/* ---- The published files ---- */

static bool same_numbers(species a, species b)
{
    record_layout layout;
    supcrtne_record_layout_of(a.family, supcrtne_record_section(&a), &layout);
    bool same = a.family == b.family && supcrtne_record_section(&a) == supcrtne_record_section(&b) &&
                a.unknown == b.unknown &&
                supcrtne_composition_same_elements(&a.composition, &b.composition) &&
                a.composition.charge == b.composition.charge;
    for (const record_line *line = layout.line; line < layout.line + layout.n; line++)
        for (const record_field *field = line->field; field < line->field + line->n; field++)
            same &= *supcrtne_record_value(&a, field) == *supcrtne_record_value(&b, field) &&
                    supcrtne_record_is_unknown(&a, field) == supcrtne_record_is_unknown(&b, field);
    return same;
}

/* Each species of the first has the same bits in the second. Frees both. */
static void check_contained(database *first, database *second)
{
    for (size_t i = 0; first && second && i < supcrtne_database_size(first); i++) {
        const species *s = supcrtne_database_species(first, i);
        CHECK_THAT(same_numbers(*s, record_of(second, s->name)), "%s differs", s->name);
    }
    supcrtne_database_free(first);
    supcrtne_database_free(second);
}

TEST(database, published_files_have_the_counts_of_their_trailers)
{
    NEEDS_DATA();
    static const struct {
        const char *name;
        size_t count[N_SECTIONS], names;
    } files[] = {
        {"sprons92", {127, 33, 17, 2, 16, 294}, 489}, {"dprons92", {127, 33, 17, 2, 16, 294}, 489},
        {"slop98", {142, 32, 18, 1, 22, 1343}, 1557}, {"slop07", {144, 33, 18, 2, 24, 1709}, 1924},
        {"slop16", {194, 33, 18, 2, 24, 1765}, 2033}, {"spronsbl", {218, 17, 16, 0, 24, 1395}, 1670}};
    for (size_t k = 0; k < COUNT(files); k++) {
        test_context("%s", files[k].name);
        database *db = test_database(files[k].name);
        REQUIRE(db);
        size_t count[N_SECTIONS] = {0}, unreadable = 0;
        for (size_t i = 0; i < supcrtne_database_record_count(db); i++) {
            count[supcrtne_record_section(supcrtne_database_record(db, i))]++;
            unreadable += supcrtne_database_record(db, i)->composition.n == 0;
        }
        CHECK(memcmp(count, files[k].count, sizeof count) == 0 &&
              supcrtne_database_size(db) == files[k].names && unreadable == 0);
        supcrtne_database_free(db);
    }
    check_contained(test_database("dprons92"), test_database("sprons92"));
    check_contained(test_database("starter"), test_database("slop98"));
}

TEST(database, entries_that_the_original_misreads)
{
    NEEDS_DATA();
    database *db = test_database("slop98");
    CHECK_RELATIVE(record_of(db, "LaSO4+").hkf.c2, -15.0529e4 * 4.184, exact);
    CHECK_RELATIVE(record_of(db, "U(Pent)+2").hkf.a2, 1494.1 * 4.184, exact);
    CHECK(record_of(db, "BaF+").line == 2127 && record_of(db, "HfO+2").hkf.z == 2);
    CHECK(record_of(db, "BeOH+").hkf.z == -2 && record_of(db, "BeOH+").hkf.z_mended == 1);
    CHECK_CONTAINS(formula_of(db, "Er+2"), "Er 2");
    CHECK_CONTAINS(formula_of(db, "Pd+2"), "Pd 2");
    CHECK_CONTAINS(formula_of(db, "AMORPHOUS-SILICA"), "SiO2 0");
    supcrtne_database_free(db);

    db = test_database("slop07");
    CHECK_RELATIVE(record_of(db, "LYSINE-,AQ").G, -66310 * 4.184, exact);
    CHECK_RELATIVE(record_of(db, "BENZENE,AQ").hkf.a3, -115.92 * 4.184, exact);
    CHECK_RELATIVE(record_of(db, "HAMP-").hkf.c1, 188 * 4.184, exact);
    CHECK_CONTAINS(formula_of(db, "HAMP-"), "C10H13N5O7P -1");
    CHECK_CONTAINS(formula_of(db, "RIBOSE-5-PHOSPHATE-2"), "C5H9O8P -2");
    CHECK_CONTAINS(formula_of(db, "NH4(Succ)+2,AQ"), " -1");
    CHECK_CONTAINS(formula_of(db, "H+"), "H 1");
    supcrtne_database_free(db);

    db = test_database("slop16");
    CHECK(record_of(db, "arginine,cr").V == 113 && record_of(db, "RuCl5-2").S < 0);
    CHECK(record_of(db, "aspartic acid,cr").V == 80.91 && record_of(db, "[Ala],aq").kind == SPECIES_AQUEOUS);
    CHECK(db && supcrtne_database_match(db, "A-KETOGLUTARIC-ACID,", ANY_KIND) ==
                    supcrtne_database_find(db, "A-KETOGLUTARIC-ACID,AQ"));
    CHECK_CONTAINS(formula_of(db, "CITRIC-ACID,AQ"), "C6H8O7 0");
    supcrtne_database_free(db);

    db = test_database("spronsbl");
    CHECK((record_of(db, "AsO3-3").unknown & UNKNOWN_FILLER) &&
          (record_of(db, "SCORODITE").unknown & UNKNOWN_S));
    CHECK(record_of(db, "NaAsO4-2").hkf.z_mended == -2 &&
          record_of(db, "CLINOCHLORE(ORDERED)").composition.n == 5);
    supcrtne_database_free(db);
}

static void check_conversion(const char *name)
{
    static const char *const units[] = {"J", "cal"};
    for (size_t i = 0; i < COUNT(units); i++) {
        test_context("%s in %s", name, units[i]);
        command_result result =
            run("supcrtne convert --db '%s' --energy %s", test_database_path(name), units[i]);
        REQUIRE(result.status == 0);
        check_contained(test_database(name), load_text(result.out));
    }
}

TEST(database, converted_starter_table_reads_back_to_the_same_bits)
{
    check_conversion("starter");
}

TEST(database, converted_published_files_read_back_to_the_same_bits)
{
    NEEDS_DATA();
    static const char *const names[] = {"sprons92", "slop98", "slop07", "slop16", "spronsbl"};
    for (size_t k = 0; k < COUNT(names); k++)
        check_conversion(names[k]);
}
