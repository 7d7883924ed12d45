/* Databases and species through supcrtne.h. Expected values are those typed in the records, times the scale
 * factors of Johnson et al. (1992) and 4.184 J/cal; the tolerance allows for rounding to 14 digits. */
#include "supcrtne.h"
#include "support/command.h"
#include "support/database_texts.h"
#include "support/databases.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define ROUNDING 1e-13
#define CHECK_TEXT(text, expected) CHECK(strcmp(text, expected) == 0)

static const char own[] = PLAIN_MINERALS MINERAL("CALCITE") MINERAL("VATERITE") SOLUTES SOLUTE;

/* From a copy with no NUL after it, so that a sanitizer sees any read beyond the end. */
static int read_text(const supcrtne_db *base, const char *text, int flags, supcrtne_db **db,
                     supcrtne_error *error)
{
    size_t size = strlen(text);
    char *bytes = test_keep(malloc(size ? size : 1));
    for (size_t i = 0; i < size; i++)
        bytes[i] = text[i];
    return supcrtne_db_read(base, "own.dat", bytes, size, flags, db, error);
}

static int id_of(const supcrtne_db *db, const char *name)
{
    int id = -1;
    supcrtne_species_find(db, name, &id, NULL);
    return id;
}

static double number_of(const supcrtne_db *db, const char *name, const char *key)
{
    return supcrtne_species_number(db, id_of(db, name), key);
}

TEST(library_database, a_base_is_unchanged_and_keeps_its_ids_in_any_order_of_freeing)
{
    for (int base_first = 0; base_first < 2; base_first++) {
        supcrtne_db *base, *over;
        REQUIRE(supcrtne_db_open(NULL, NULL, 0, &base, NULL) == SUPCRTNE_OK);
        int count = supcrtne_species_count(base), calcite = id_of(base, "CALCITE"),
            quartz = id_of(base, "QUARTZ");
        double G = number_of(base, "CALCITE", "G");
        REQUIRE(read_text(base, own, 0, &over, NULL) == SUPCRTNE_OK);
        supcrtne_db_free(base_first ? base : over);
        if (base_first) {
            CHECK_TEXT(supcrtne_db_name(over), "starter table + own.dat");
            CHECK(id_of(over, "CALCITE") == calcite && id_of(over, "VATERITE") == count);
            CHECK_RELATIVE(number_of(over, "CALCITE", "G"), -269000 * 4.184, ROUNDING);
            CHECK_TEXT(supcrtne_species_text(over, quartz, "name"), "QUARTZ");
        } else {
            CHECK_TEXT(supcrtne_db_name(base), "starter table");
            CHECK(supcrtne_species_count(base) == count && id_of(base, "VATERITE") == -1);
            CHECK(number_of(base, "CALCITE", "G") == G);
        }
        supcrtne_db_free(base_first ? over : base);
    }
}

TEST(library_database, gives_a_records_texts_and_numbers)
{
    supcrtne_db *db;
    REQUIRE(supcrtne_db_open(NULL, scratch_write("own.dat", own), 0, &db, NULL) == SUPCRTNE_OK);
    CHECK(supcrtne_species_count(db) == 4 && id_of(db, "H2O") == 0 && id_of(db, "vaterite") == 2);
    const char *const texts[][2] = {{"name", "CALCITE"},    {"kind", "mineral"},    {"model", "maier-kelley"},
                                    {"formula", "CaCO3"},   {"structure", "CaCO3"}, {"abbreviation", "Vtr"},
                                    {"reference", "ref:1"}, {"date", "1.Jan.00"},   {"suspect", ""}};
    for (size_t i = 0; i < COUNT(texts); i++)
        CHECK_TEXT(supcrtne_species_text(db, 1, texts[i][0]), texts[i][1]);
    const struct {
        const char *name, *key;
        double value;
    } numbers[] = {{"CALCITE", "H", -287670 * 4.184},
                   {"CALCITE", "S", 22.15 * 4.184},
                   {"CALCITE", "V", 36.9},
                   {"CALCITE", "a", 25 * 4.184},
                   {"CALCITE", "b", 5.25e-3 * 4.184},
                   {"CALCITE", "c", -6.2e5 * 4.184},
                   {"CALCITE", "T_max", 1200},
                   {"CALCITE", "n_O", 3},
                   {"CALCITE", "n_Fe", 0},
                   {"CALCITE", "line", 4},
                   {"Li+", "charge", 1},
                   {"Li+", "a1", -0.002 * 4.184},
                   {"Li+", "a4", -2.77e4 * 4.184},
                   {"Li+", "omega", 0.48e5 * 4.184},
                   {"H2O", "molar_mass", 2 * 1.00794 + 15.9994}};
    for (size_t i = 0; i < COUNT(numbers); i++) {
        test_context("%s of %s", numbers[i].key, numbers[i].name);
        CHECK_RELATIVE(number_of(db, numbers[i].name, numbers[i].key), numbers[i].value, ROUNDING);
    }
    const char *const lacking[][2] = {{"CALCITE", "a1"},   {"CALCITE", "a_2"}, {"CALCITE", "Ttr"},
                                      {"CALCITE", "n_Xx"}, {"CALCITE", "n_"},  {"CALCITE", ""},
                                      {"Li+", "V"},        {"Li+", "a"},       {"Li+", "T_max"},
                                      {"H2O", "G"},        {"none", "G"}};
    for (size_t i = 0; i < COUNT(lacking); i++)
        CHECK_THAT(isnan(number_of(db, lacking[i][0], lacking[i][1])), "%s has %s", lacking[i][0],
                   lacking[i][1]);
    supcrtne_db_free(db);
}

TEST(library_database, numbers_later_phases_and_withholds_what_is_marked_unknown)
{
    supcrtne_db *db;
    REQUIRE(read_text(NULL,
                      "supcrtne species table, format 1\n"
                      "mineral X CaCO3 ref\n G=? H=? S=20 V=?\n"
                      " a=1 b=0 c=0 Ttr=500 Htr=? Vtr=0.5 dP/dT=?\n a=2 b=0 c=0 Tmax=999999\n",
                      0, &db, NULL) == SUPCRTNE_OK);
    CHECK(number_of(db, "X", "transitions") == 1 && number_of(db, "X", "Ttr") == 500 &&
          number_of(db, "X", "Vtr") == 0.5);
    CHECK_RELATIVE(number_of(db, "X", "a_2"), 2 * 4.184, ROUNDING);
    const char *const unknown[] = {"G", "H", "V", "Htr", "dP/dT", "T_max", "Ttr_2", "a_0"};
    for (size_t i = 0; i < COUNT(unknown); i++)
        CHECK_THAT(isnan(number_of(db, "X", unknown[i])), "%s is known", unknown[i]);
    supcrtne_db_free(db);
}

/* The ids that are kept, as digits. */
static const char *selected(const supcrtne_db *db, const char *key, const char *value)
{
    int ids[] = {3, 2, 1, 0};
    size_t n = COUNT(ids);
    supcrtne_error error;
    if (supcrtne_species_select(db, key, value, &n, ids, &error) != SUPCRTNE_OK)
        return test_format("%s", error.message);
    const char *digits = "";
    for (size_t i = 0; i < n; i++)
        digits = test_format("%s%d", digits, ids[i]);
    return digits;
}

TEST(library_database, selects_species)
{
    supcrtne_db *db;
    REQUIRE(read_text(NULL, own, 0, &db, NULL) == SUPCRTNE_OK);
    CHECK_TEXT(selected(db, "pattern", "ite"), "21");
    CHECK_TEXT(selected(db, "pattern", "v*t?"), "2");
    CHECK_TEXT(selected(db, "pattern", "Li+(aq)"), "3");
    CHECK_TEXT(selected(db, "kind", "Aqueous"), "3");
    CHECK_TEXT(selected(db, "element", "o"), "210");
    CHECK_TEXT(selected(db, "element", "Ca,Li"), "");
    CHECK_TEXT(selected(db, "within", "Li,Ca"), "30");
    CHECK_CONTAINS(selected(db, "element", "Xx"), "not an element");
    CHECK_CONTAINS(selected(db, "colour", "red"), "not one of the keys");
    CHECK(supcrtne_species_select(db, "kind", "gas", &(size_t){1}, &(int){4}, NULL) ==
          SUPCRTNE_NO_SUCH_SPECIES);
    CHECK(supcrtne_species_select(NULL, "pattern", "x", &(size_t){0}, NULL, NULL) == SUPCRTNE_OK);
    supcrtne_db_free(db);
}

TEST(library_database, a_malformed_record_fails_unless_for_audit)
{
    const char *text = SOLUTES SOLUTE_TEXT SOLUTE_STATE
        "       -0.0200 x 3.0 4.0\n" SOLUTE_HEAT PLAIN_MINERALS MINERAL("VATERITE");
    supcrtne_db *db = NULL, *over = NULL;
    supcrtne_error error;
    CHECK(read_text(NULL, text, 0, &db, &error) == SUPCRTNE_BAD_DATABASE && !db && error.line == 8);
    CHECK_CONTAINS(error.message, "own.dat:8: Li+: a2 is \"x\"");
    REQUIRE(read_text(NULL, text, SUPCRTNE_FOR_AUDIT, &db, &error) == SUPCRTNE_OK);
    supcrtne_finding found;
    REQUIRE(supcrtne_db_audit(db, 0, NULL) == 1 && supcrtne_db_audit(db, 1, &found) == 1);
    CHECK(found.level == SUPCRTNE_LEVEL_ERROR && found.line == 8 && found.species == -1);
    CHECK_TEXT(found.topic, "number");
    CHECK(read_text(db, own, 0, &over, &error) == SUPCRTNE_BAD_DATABASE && !over);
    supcrtne_db_free(db);
}

TEST(library_database, a_finding_names_its_species_only_while_that_record_is_in_use)
{
    supcrtne_db *db, *over;
    REQUIRE(read_text(NULL,
                      SOLUTES SOLUTE_TEXT
                      "         -70000.     -56620.       2.700\n" SOLUTE_VOLUME SOLUTE_HEAT,
                      0, &db, NULL) == SUPCRTNE_OK);
    supcrtne_finding found;
    CHECK(supcrtne_db_audit(db, 1, &found) == 1 && found.level == SUPCRTNE_LEVEL_SUSPECT &&
          found.species == 1);
    CHECK_CONTAINS(supcrtne_species_text(db, 1, "suspect"), "its G disagrees");
    REQUIRE(read_text(db, own, 0, &over, NULL) == SUPCRTNE_OK);
    CHECK(supcrtne_db_audit(over, 1, &found) >= 1 && found.species == -1);
    char summary[200];
    size_t length = supcrtne_db_summary(over, sizeof summary, summary);
    CHECK(length == strlen(summary) && length == supcrtne_db_summary(over, 0, NULL));
    CHECK_CONTAINS(summary,
                   "4 records with 3 names: 2 minerals (2, 0, 0 and 0 by section), 0 gases, 2 aqueous");
    supcrtne_db_free(db);
    supcrtne_db_free(over);
}

TEST(library_database, reads_no_further_than_its_size)
{
    const char *whole =
        direct_access(90, "    0    0    0    0    0    1\n    3    3    3    3    3    3\n" SOLUTE, "");
    for (int size = 0; size <= (int)strlen(whole); size += 5) {
        supcrtne_db *db = NULL;
        int status = read_text(NULL, test_format("%.*s", size, whole), 0, &db, NULL);
        if (size <= 7 * 90 || size == 8 * 90)
            CHECK_THAT(status == (size == 8 * 90 ? SUPCRTNE_OK : SUPCRTNE_BAD_DATABASE), "%d bytes", size);
        supcrtne_db_free(db);
    }
}

TEST(library_database, bad_arguments_give_a_status_and_a_message)
{
    supcrtne_db *db = NULL;
    supcrtne_error error;
    CHECK(supcrtne_db_open(NULL, "starter", 0, &db, &error) == SUPCRTNE_CANNOT_READ);
    CHECK_CONTAINS(error.message, "starter: cannot open: No such file");
    CHECK(supcrtne_db_open(NULL, "/", 0, &db, &error) == SUPCRTNE_CANNOT_READ);
    CHECK(supcrtne_db_open(NULL, "", 0, &db, &error) == SUPCRTNE_CANNOT_READ);
    CHECK(supcrtne_db_open(NULL, NULL, 2, &db, &error) == SUPCRTNE_BAD_INPUT && *error.message);
    CHECK(supcrtne_db_open(NULL, NULL, 0, NULL, &error) == SUPCRTNE_BAD_INPUT && *error.message);
    CHECK(supcrtne_db_read(NULL, NULL, own, sizeof own, 0, &db, &error) == SUPCRTNE_BAD_INPUT);
    CHECK(supcrtne_db_read(NULL, "x", NULL, 1, 0, &db, &error) == SUPCRTNE_BAD_INPUT);
    CHECK(supcrtne_db_read(NULL, "x", NULL, 0, 0, &db, &error) == SUPCRTNE_BAD_DATABASE && !db);
    CHECK(supcrtne_species_count(NULL) == 0 && supcrtne_db_audit(NULL, 0, NULL) == 0 &&
          !supcrtne_db_name(NULL));
    supcrtne_db_free(NULL);

    REQUIRE(supcrtne_db_open(NULL, NULL, 0, &db, &error) == SUPCRTNE_OK);
    int id = -7;
    CHECK(supcrtne_species_find(db, "CALCIT", &id, &error) == SUPCRTNE_NO_SUCH_SPECIES && id == -7);
    CHECK_CONTAINS(error.message, "did you mean \"CALCITE\"?");
    CHECK(supcrtne_species_find(db, NULL, &id, &error) == SUPCRTNE_BAD_INPUT);
    CHECK(supcrtne_species_find(NULL, "H2O", &id, &error) == SUPCRTNE_BAD_INPUT);
    CHECK(!supcrtne_species_text(db, -1, "name") &&
          !supcrtne_species_text(db, supcrtne_species_count(db), "name"));
    CHECK(!supcrtne_species_text(db, 1, "G") && !supcrtne_species_text(db, 1, NULL));
    CHECK(isnan(supcrtne_species_number(db, 1, NULL)) && isnan(supcrtne_species_number(NULL, 0, "charge")));
    supcrtne_db_free(db);
}
