/* The reactions of supcrtne.h, as a host sees them. The expected reactions are textbook stoichiometry. */
#include "supcrtne.h"
#include "support/handles.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define DISSOLUTION "CALCITE + H+ = Ca+2 + HCO3-"

static int id_of(const supcrtne_db *db, const char *name)
{
    int id = -1;
    CHECK(supcrtne_species_find(db, name, &id, NULL) == SUPCRTNE_OK);
    return id;
}

static void check_equation(const supcrtne_reaction *r, const char *expected)
{
    char text[200];
    CHECK(supcrtne_reaction_text(r, sizeof text, text) == strlen(expected));
    CHECK_THAT(strcmp(text, expected) == 0, "\"%s\", not \"%s\"", text, expected);
}

TEST(library_reaction, gives_back_its_terms_text_and_title_after_the_database_is_freed)
{
    supcrtne_db *db = open_db(NULL);
    supcrtne_reaction *r = parsed(db, "hydration: periclase + H2O → brucite");
    const int expected[] = {id_of(db, "PERICLASE"), 0, id_of(db, "BRUCITE")};
    supcrtne_db_free(db);
    REQUIRE(r);
    int ids[] = {-1, -1, -1};
    double coefficients[3];
    CHECK(supcrtne_reaction_terms(r, 2, ids, NULL) == 3 && ids[2] == -1);
    CHECK(supcrtne_reaction_terms(r, 3, ids, coefficients) == 3);
    CHECK(memcmp(ids, expected, sizeof ids) == 0);
    CHECK(coefficients[0] == -1 && coefficients[1] == -1 && coefficients[2] == 1);
    CHECK(strcmp(supcrtne_reaction_title(r), "hydration") == 0);
    check_equation(r, "PERICLASE + H2O = BRUCITE");
    char start[5];
    CHECK(supcrtne_reaction_text(r, sizeof start, start) == 25 && strcmp(start, "PERI") == 0);
    CHECK(supcrtne_reaction_text(r, 0, NULL) == 25);
    supcrtne_reaction_free(r);
}

TEST(library_reaction, bad_equations_have_their_own_statuses)
{
    static const struct {
        const char *equation;
        int status;
        const char *words;
    } cases[] = {
        {"CALCIT = ARAGONITE", SUPCRTNE_NO_SUCH_SPECIES, "did you mean \"CALCITE\""},
        {"CaCO3(s) = Ca+2", SUPCRTNE_NO_SUCH_SPECIES, "more than one species"},
        {"", SUPCRTNE_BAD_EQUATION, "empty"},
        {"CALCITE + H+", SUPCRTNE_BAD_EQUATION, "no ="},
        {"0 CALCITE = ARAGONITE", SUPCRTNE_BAD_EQUATION, "must not be 0"},
        {"1/0 CALCITE = ARAGONITE", SUPCRTNE_BAD_EQUATION, "above 1e9"},
        {"CALCITE ← ARAGONITE", SUPCRTNE_BAD_EQUATION, "arrow"},
        {"25 \xB0: CALCITE = ARAGONITE", SUPCRTNE_BAD_INPUT, "byte 4 of the equation is not valid UTF-8"},
        {"CALCITE \xE2\x86", SUPCRTNE_BAD_INPUT, "UTF-8"},
        {NULL, SUPCRTNE_BAD_INPUT, "equation is NULL"}};
    supcrtne_db *db = open_db(NULL);
    supcrtne_reaction *r = NULL;
    supcrtne_error error;
    for (size_t i = 0; i < COUNT(cases); i++)
        check_error(supcrtne_reaction_parse(db, cases[i].equation, &r, &error), &error, cases[i].status,
                    cases[i].words);
    size_t size = 2 << 20;
    char *huge = test_keep(calloc(size + 1, 1));
    memset(huge, '+', size);
    check_error(supcrtne_reaction_parse(db, huge, &r, &error), &error, SUPCRTNE_BAD_INPUT, "limit");
    CHECK(!r);
    supcrtne_db_free(db);
}

TEST(library_reaction, is_built_from_ids_and_coefficients)
{
    supcrtne_db *db = open_db(NULL);
    int ids[] = {id_of(db, "MAGNETITE"), id_of(db, "O2,g"), id_of(db, "HEMATITE")};
    double coefficients[] = {-2, -0.5, 3};
    supcrtne_reaction *r = NULL, *none = NULL;
    supcrtne_error error;
    REQUIRE(supcrtne_reaction_new(db, 3, ids, coefficients, &r, &error) == SUPCRTNE_OK);
    CHECK(strcmp(supcrtne_reaction_title(r), "2 MAGNETITE + 0.5 O2,g = 3 HEMATITE") == 0);
    CHECK(supcrtne_reaction_check(r, &error) == SUPCRTNE_OK && !*error.message);

    const double bad_coefficients[] = {0, NAN, INFINITY, -1e10};
    for (size_t i = 0; i < COUNT(bad_coefficients); i++)
        check_error(supcrtne_reaction_new(db, 1, ids, &bad_coefficients[i], &none, &error), &error,
                    SUPCRTNE_BAD_INPUT, "coefficient of MAGNETITE");
    const int bad_ids[] = {-1, supcrtne_species_count(db)};
    for (size_t i = 0; i < COUNT(bad_ids); i++) {
        check_error(supcrtne_reaction_new(db, 1, &bad_ids[i], coefficients, &none, &error), &error,
                    SUPCRTNE_NO_SUCH_SPECIES, "id");
        check_error(supcrtne_reaction_balance(r, 1, &bad_ids[i], &none, &error), &error,
                    SUPCRTNE_NO_SUCH_SPECIES, "id");
    }
    CHECK(supcrtne_reaction_new(db, 0, ids, coefficients, &none, NULL) == SUPCRTNE_BAD_INPUT);
    CHECK(supcrtne_reaction_new(db, (size_t)-1, ids, coefficients, &none, NULL) == SUPCRTNE_BAD_INPUT);
    CHECK(supcrtne_reaction_balance(r, (size_t)-1, ids, &none, NULL) == SUPCRTNE_BAD_INPUT);
    CHECK(!none);
    supcrtne_reaction_free(r);
    supcrtne_db_free(db);
}

TEST(library_reaction, balancing_makes_a_new_reaction)
{
    supcrtne_db *db = open_db(NULL);
    supcrtne_reaction *lone = parsed(db, "KAOLINITE"), *short_of_H = parsed(db, "CALCITE = Ca+2 + HCO3-");
    supcrtne_reaction *balanced = NULL;
    supcrtne_error error;
    CHECK(supcrtne_reaction_check(lone, &error) == SUPCRTNE_OK);
    check_error(supcrtne_reaction_check(short_of_H, &error), &error, SUPCRTNE_UNBALANCED,
                "the left side lacks 1 H");
    check_error(supcrtne_reaction_balance(lone, 0, NULL, &balanced, &error), &error, SUPCRTNE_UNBALANCED,
                "name a basis species");
    CHECK(!balanced);

    REQUIRE(supcrtne_reaction_balance(short_of_H, 0, NULL, &balanced, &error) == SUPCRTNE_OK);
    check_equation(balanced, DISSOLUTION);
    check_equation(short_of_H, "CALCITE = Ca+2 + HCO3-");
    supcrtne_reaction_free(balanced);

    int basis[2];
    size_t n = 0;
    CHECK(supcrtne_species_find_list(db, "Al+3,SiO2,aq", 0, NULL, &n, &error) == SUPCRTNE_OK && n == 2);
    REQUIRE(supcrtne_species_find_list(db, "Al+3,SiO2,aq", 2, basis, &n, &error) == SUPCRTNE_OK);
    REQUIRE(supcrtne_reaction_balance(lone, n, basis, &balanced, &error) == SUPCRTNE_OK);
    check_equation(balanced, "KAOLINITE + 6 H+ = 2 Al+3 + 2 SiO2,aq + 5 H2O");
    check_error(supcrtne_species_find_list(db, "Al+3 QUARZ", 2, basis, &n, &error), &error,
                SUPCRTNE_NO_SUCH_SPECIES, "\"QUARZ\"");
    check_error(supcrtne_species_find_list(db, " ,", 2, basis, &n, &error), &error, SUPCRTNE_BAD_INPUT,
                "empty");
    supcrtne_reaction_free(balanced);
    supcrtne_reaction_free(lone);
    supcrtne_reaction_free(short_of_H);
    supcrtne_db_free(db);
}

TEST(library_reaction, reads_a_rxn_file_with_its_switch_and_its_warning)
{
    static const char file[] = " 1 1\r\n\r\n inversion\r\n 2 0 0 0\r\n -1 CALCITE\r\n 1 ARAGONITE\r\n"
                               "\r\n spare\r\n 2 0 0 0\r\n -1 QUARTZ\r\n 1 COESITE\r\n";
    supcrtne_db *db = open_db(NULL);
    supcrtne_reaction *read[2] = {0};
    supcrtne_error error;
    size_t n = 0;
    int iwet = 0;
    REQUIRE(supcrtne_reactions_read(db, "a.rxn", file, strlen(file), 2, read, &n, &iwet, &error) ==
            SUPCRTNE_OK);
    CHECK(n == 1 && iwet == 1 && !read[1] && error.status == SUPCRTNE_OK && error.line == 9);
    CHECK_CONTAINS(error.message, "a.rxn:9: warning: nreac is 1, so 1 more reaction is not read");
    CHECK(strcmp(supcrtne_reaction_title(read[0]), "inversion") == 0);
    check_equation(read[0], "CALCITE = ARAGONITE");
    supcrtne_reaction_free(read[0]);
    supcrtne_db_free(db);
}

TEST(library_reaction, reads_a_file_of_equations)
{
    /* The second is read only once its arrow is made plain, which must leave no warning behind. */
    static const char good[] = "# carbonates\n" DISSOLUTION "\nCALCITE ⇌ ARAGONITE\n",
                      bad[] = DISSOLUTION "\nQUARZ = COESITE\n";
    supcrtne_db *db = open_db(NULL);
    supcrtne_reaction *read[2] = {0};
    supcrtne_error error;
    size_t n = 0;
    int iwet = -1;
    check_error(supcrtne_reactions_read(db, "b.txt", bad, strlen(bad), 2, read, &n, &iwet, &error), &error,
                SUPCRTNE_NO_SUCH_SPECIES, "b.txt:2: no species \"QUARZ\"");
    CHECK(error.line == 2 && !read[0] && n == 0 && iwet == -1);
    check_error(supcrtne_reactions_read(db, NULL, NULL, 0, 2, read, &n, NULL, &error), &error,
                SUPCRTNE_BAD_EQUATION, "no equation");
    REQUIRE(supcrtne_reactions_read(db, "b.txt", good, strlen(good), 1, read, &n, &iwet, &error) ==
            SUPCRTNE_OK);
    CHECK(n == 2 && iwet == 0 && !read[1] && !*error.message);
    check_equation(read[0], DISSOLUTION);
    supcrtne_reaction_free(read[0]);
    supcrtne_db_free(db);
}

TEST(library_reaction, null_arguments_are_refused)
{
    supcrtne_db *db = open_db(NULL);
    supcrtne_reaction *r = parsed(db, DISSOLUTION), *none = NULL;
    int id = 0;
    double one = 1;
    size_t n;
    const int statuses[] = {supcrtne_reaction_parse(NULL, "H2O", &none, NULL),
                            supcrtne_reaction_parse(db, "H2O", NULL, NULL),
                            supcrtne_reaction_new(NULL, 1, &id, &one, &none, NULL),
                            supcrtne_reaction_new(db, 1, NULL, &one, &none, NULL),
                            supcrtne_reaction_new(db, 1, &id, NULL, &none, NULL),
                            supcrtne_reaction_new(db, 1, &id, &one, NULL, NULL),
                            supcrtne_reaction_check(NULL, NULL),
                            supcrtne_reaction_balance(NULL, 0, NULL, &none, NULL),
                            supcrtne_reaction_balance(r, 1, NULL, &none, NULL),
                            supcrtne_reaction_balance(r, 0, NULL, NULL, NULL),
                            supcrtne_reactions_read(NULL, "a", "H2O", 3, 1, &none, &n, NULL, NULL),
                            supcrtne_reactions_read(db, "a", NULL, 3, 1, &none, &n, NULL, NULL),
                            supcrtne_reactions_read(db, "a", "H2O", 3, 1, NULL, &n, NULL, NULL),
                            supcrtne_reactions_read(db, "a", "H2O", 3, 1, &none, NULL, NULL, NULL),
                            supcrtne_species_find_list(NULL, "H2O", 1, &id, &n, NULL),
                            supcrtne_species_find_list(db, NULL, 1, &id, &n, NULL),
                            supcrtne_species_find_list(db, "H2O", 1, NULL, &n, NULL),
                            supcrtne_species_find_list(db, "H2O", 1, &id, NULL, NULL)};
    for (size_t i = 0; i < COUNT(statuses); i++)
        CHECK_THAT(statuses[i] == SUPCRTNE_BAD_INPUT, "call %zu gave %d", i + 1, statuses[i]);
    CHECK(!none && !supcrtne_reaction_title(NULL) && supcrtne_reaction_terms(NULL, 1, &id, &one) == 0);
    check_equation(NULL, "");
    supcrtne_reaction_free(NULL);
    supcrtne_reaction_free(r);
    supcrtne_db_free(db);
}
