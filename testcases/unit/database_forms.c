/* A file's energy unit, and the direct-access form. Expected values are the numbers in the files. */
#include "reaction/files/database_read.h"
#include "reaction/files/record_layout.h"
#include "support/database_texts.h"
#include "support/databases.h"
#include "support/test.h"

#include <string.h>

#define ION(element, state)                                                                                  \
    " " element "+  " element "+\n -  " element "(1)+(1)\n ref\n " state "\n 1 2 3 4\n 1 2 3 1\n"
#define SODIUM_KJ ION("Na", "-261.881 -240.300 58.409")
#define POTASSIUM_KJ ION("K", "-282.462 -252.170 101.044")
#define SODIUM_CAL ION("Na", "-62591 -57433 13.96")
#define POTASSIUM_CAL ION("K", "-67510 -60270 24.15")
#define CALCITE_BL                                                                                           \
    " CALCITE  CaCO3\n -  Ca(1)C(1)O(3)\n ref\n -1129.2 -1207 93 3.7\n 0.105 2.2 -2590 0\n 0 0 0 0 0\n "     \
    "1000\n"

/* The two units' values are roundings of each other. */
static void check_sodium(const char *text)
{
    database *db = load_text(text);
    species s = record_of(db, "Na+");
    CHECK_NEAR(s.G, -261881, 1);
    CHECK(!s.suspect);
    supcrtne_database_free(db);
}

static void check_refused(const char *text, const char *cause)
{
    failure why;
    database *db = load_bytes(text, strlen(text), &why);
    CHECK(!db);
    CHECK_CONTAINS(why.cause, cause);
    supcrtne_database_free(db);
}

TEST(database_forms, no_single_record_decides_the_unit)
{
    static const char *const bad[] = {
        "-292.6 -15563.593 11.3", "-292.6 -2556.359 11.3", "-292.6 555555.5 11.3", "-999999 -999999 11.3",
        "-292600 -278.45 11.3",   "-69933 -66552 2.7",     "-292.6 -278.45 11.3",  "-292.6 0 0"};
    for (size_t i = 0; i < COUNT(bad); i++) {
        test_context("%s", bad[i]);
        check_sodium(test_format(SOLUTES ION("Li", "%s") SODIUM_KJ POTASSIUM_KJ, bad[i]));
        check_sodium(test_format(SOLUTES ION("Li", "%s") SODIUM_CAL POTASSIUM_CAL, bad[i]));
    }
    test_context("refusals");
    check_refused(SOLUTES SODIUM_KJ POTASSIUM_CAL, "nothing tells");
    check_refused(SOLUTES ION("Na", "-261.881 -15563.593 58.409"), "nothing tells");
    check_refused(SOLUTES ION("Li", "-292600 0 11") ION("Na", "-261.9 0 58") ION("K", "-282.5 0 101"),
                  "nothing tells");
    test_context("a mineral's layout outweighs a solute that stands before it");
    database *db = load_text(SOLUTES POTASSIUM_CAL PLAIN_MINERALS CALCITE_BL);
    CHECK(record_of(db, "CALCITE").G == -1129200 && record_of(db, "K+").suspect);
    supcrtne_database_free(db);
}

#define INDEX_92 "    3    9    9    9    9    9\n"
#define RECORDS_92 MINERAL("CALCITE") SODIUM_CAL POTASSIUM_CAL

TEST(database_forms, direct_access_at_any_record_length)
{
    static const int lengths[] = {80, 90, 104, 114, 132, 360};
    static const char *const files[] = {
        "    1    0    0    0    0    2\n" INDEX_92 RECORDS_92,
        "    1    0    0    0    0    1\n    3   10   10   10   10   10\n" CALCITE_BL SODIUM_KJ,
        "    0    0    0    0    0    2\n    3    3    3    3    3    3\n" SODIUM_KJ POTASSIUM_KJ,
        "    0    0    0    0    0    2\n    3    3    3    3    3    3\n" SODIUM_CAL POTASSIUM_CAL};
    for (size_t i = 0; i < COUNT(lengths); i++)
        for (size_t k = 0; k < COUNT(files); k++) {
            test_context("file %zu at %d bytes", k, lengths[i]);
            check_sodium(direct_access(lengths[i], files[k], ""));
            check_sodium(direct_access(lengths[i], files[k], "\n"));
            check_sodium(test_format("\xef\xbb\xbf%s\r\n", direct_access(lengths[i], files[k], "")));
        }
}

TEST(database_forms, direct_access_counts_are_held_to_the_sections)
{
    static const char *const counts[] = {
        "    0    0    0    0    0    2\n", "    2    0    0    0    0    1\n",
        "    1    0    0    0    0    1\n", "    1    0    0    0    0    3\n",
        "    1    0    0    0    1    1\n", "    1    0    0    0    0    0\n"};
    for (size_t i = 0; i < COUNT(counts); i++) {
        test_context("%s", counts[i]);
        check_refused(direct_access(90, test_format("%s" INDEX_92 RECORDS_92, counts[i]), ""),
                      "the counts of");
    }
}

/* The totals were counted apart from the indices, as runs of lines of numbers. */
TEST(database_forms, users_files_load_whole)
{
    NEEDS_DATA();
    static const struct {
        const char *path;
        species_family family;
        size_t records;
    } files[] = {{"users/updateSlop1.dat", FAMILY_SUPCRT92, 2044},
                 {"users/dpronsbl_all.dat", FAMILY_SUPCRTBL, 1830},
                 {"users/dpronsbl_ree-extract.dat", FAMILY_SUPCRTBL, 11}};
    for (size_t i = 0; i < COUNT(files); i++) {
        test_context("%s", files[i].path);
        const char *path = data_path(files[i].path);
        failure why;
        database *db = test_database_load(&path, 1, &why);
        REQUIRE(db);
        CHECK(supcrtne_database_record_count(db) == files[i].records &&
              supcrtne_database_family(db) == files[i].family);
        for (size_t k = 0; k < supcrtne_database_record_count(db); k++)
            CHECK(supcrtne_database_record(db, k)->composition.n > 0);
        supcrtne_database_free(db);
    }
}
