/* Names as people write them, the electron, and conserving an element. */
#include "supcrtne.h"
#include "support/command.h"
#include "support/databases.h"
#include "support/handles.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

static const char *const published[] = {"sprons92", "slop98", "slop07", "slop16", "spronsbl"};

/* The equation in the database's spelling, or the error. With a basis, which may be "", it is balanced. */
static const char *read_as(const supcrtne_db *db, const char *equation, const char *element,
                           const char *basis)
{
    supcrtne_reaction *steps[3] = {NULL};
    supcrtne_error error;
    int ids[4], last = 0;
    size_t n = 0;
    int status = supcrtne_reaction_parse(db, equation, &steps[0], &error);
    if (!status && element)
        status = supcrtne_reaction_conserve(steps[0], element, &steps[++last], &error);
    if (!status && basis && *basis)
        status = supcrtne_species_find_list(db, basis, COUNT(ids), ids, &n, &error);
    if (!status && basis) {
        status = supcrtne_reaction_balance(steps[last], n, ids, &steps[last + 1], &error);
        last++;
    }
    const char *text = test_format("%s", status ? error.message : supcrtne_reaction_title(steps[last]));
    for (size_t i = 0; i < COUNT(steps); i++)
        supcrtne_reaction_free(steps[i]);
    return text;
}

static void check_same(const char *actual, const char *expected)
{
    CHECK_THAT(strcmp(actual, expected) == 0, "\"%s\", not \"%s\"", actual, expected);
}

static double property(const supcrtne_db *db, const char *equation, int id, double t, double P)
{
    supcrtne_reaction *r = NULL;
    double value = NAN;
    if (CHECK(supcrtne_reaction_parse(db, equation, &r, NULL) == SUPCRTNE_OK))
        supcrtne_compute(NULL, 1, (const supcrtne_reaction *[]){r}, SUPCRTNE_T_P + SUPCRTNE_C_BAR, 1, &t, &P,
                         1, &id, &value, NULL, NULL);
    supcrtne_reaction_free(r);
    return value;
}

/* The hydrogen electrode is zero at every state, to the rounding of G. */
static void check_electrode(const char *path)
{
    supcrtne_db *db = open_db(path);
    for (int id = SUPCRTNE_LOG_K; id <= SUPCRTNE_CP; id++)
        for (int t = 25; t < 700; t += 300)
            CHECK_NEAR(property(db, "2 H+ + 2e- = H2(g)", id, t, 5 * t + 1000), 0, 1e-8);
    supcrtne_db_free(db);
}

TEST(names, electron_is_the_hydrogen_electrode)
{
    check_electrode(NULL);
    NEEDS_DATA();
    for (size_t i = 0; i < COUNT(published); i++)
        check_electrode(test_database_path(published[i]));
}

/* The tables give 0.77 V for Fe+3/Fe+2, so log K is known to 0.005 V over 0.05916 V. */
TEST(names, electron_gives_the_standard_potential)
{
    supcrtne_db *db = open_db(NULL);
    CHECK_NEAR(property(db, "Fe+3 + e- = Fe+2", SUPCRTNE_LOG_K, 25, 1), 0.77 / 0.05916, 0.085);
    supcrtne_db_free(db);
}

TEST(names, electron_needs_no_record_and_is_none)
{
    supcrtne_db *starter = open_db(NULL),
                *db = open_db(scratch_write("one.dat", PLAIN_MINERALS MINERAL("A")));
    int id = 0;
    CHECK(supcrtne_species_find(db, "e-", &id, NULL) == SUPCRTNE_OK && id == SUPCRTNE_ELECTRON);
    CHECK(supcrtne_species_count(db) == 2);
    CHECK_NEAR(property(db, "e-", SUPCRTNE_G, 400, 500), property(starter, "0.5 H2,g", SUPCRTNE_G, 400, 500),
               1e-8);
    supcrtne_db_free(db);
    supcrtne_db_free(starter);
}

TEST(names, a_file_keeps_its_own_electron)
{
    supcrtne_db *db = open_db(scratch_write(
        "own.dat", SOLUTES " e-  e-\n e-  -(1)\n own\n" SOLUTE_STATE SOLUTE_VOLUME SOLUTE_HEAT));
    int id = 0;
    CHECK(supcrtne_species_find(db, "e-", &id, NULL) == SUPCRTNE_OK && id == 1);
    supcrtne_db_free(db);
}

TEST(names, half_reactions_and_conserved_elements_balance)
{
    static const char *const cases[][4] = {
        {"Fe+3+e-=Fe+2", NULL, NULL, "Fe+3 + e- = Fe+2"},
        {"2H+ + 2 e\u207b = H2(g)", NULL, NULL, "2 H+ + 2 e- = H2,g"},
        {"Fe+2 = Fe+3", NULL, "e-", "Fe+2 = Fe+3 + e-"},
        {"SO4-2 + e- = HS-", NULL, "", "SO4-2 + 8 e- + 9 H+ = HS- + 4 H2O"},
        {"MUSCOVITE = KAOLINITE", "Al", "K+,SiO2,aq", "MUSCOVITE + 1.5 H2O + H+ = 1.5 KAOLINITE + K+"},
        {"3 K-FELDSPAR = 7 MUSCOVITE", "al", "K+ quartz",
         "3 K-FELDSPAR + 2 H+ = MUSCOVITE + 2 K+ + 6 QUARTZ"},
        {"MAGNETITE = HEMATITE", "Fe", "", "MAGNETITE + 0.25 O2,g = 1.5 HEMATITE"}};
    supcrtne_db *db = open_db(NULL);
    for (size_t i = 0; i < COUNT(cases); i++)
        check_same(read_as(db, cases[i][0], cases[i][1], cases[i][2]), cases[i][3]);
    CHECK_CONTAINS(read_as(db, "MUSCOVITE = QUARTZ", "Al", NULL), "Al cannot be conserved");
    CHECK_CONTAINS(read_as(db, "MUSCOVITE", "Al", NULL), "Al cannot be conserved");
    CHECK_CONTAINS(read_as(db, "MUSCOVITE = KAOLINITE", "Al,Si", NULL), "one element");
    CHECK_CONTAINS(read_as(db, "GREENOCKITE", NULL, NULL), "--db slop16");
    supcrtne_db_free(db);
}

TEST(names, a_formula_finds_one_species_or_lists_them)
{
    NEEDS_DATA();
    static const char *const found[][2] = {
        {"CH4(aq)", "METHANE,AQ"},    {"BaSO4(s)", "BARITE"},
        {"BaSO4(cr)", "BARITE"},      {"C2H4(gas)", "ETHYLENE,g"},
        {"Hg(liq)", "QUICKSILVER"},   {"SiO2@ = H2O@", "SiO2,AQ = H2O"},
        {"C2H5OH(aq)", "ETHANOL,AQ"}, {"CH3COOH(aq) = CH3COO- + H+", "ACETIC-ACID,AQ = ACETATE,AQ + H+"}};
    static const char *const refused[][2] = {{"CaCO3(s)", "\"ARAGONITE\" or \"CALCITE\"?"},
                                             {"C3H6O(aq)", "more than one species"},
                                             {"CH3OCH3(aq)", "no species"},
                                             {"Hg(s)", "no species"},
                                             {"BaSO4", "did you mean \"BARITE\""},
                                             {"Na+@", "no species"},
                                             {"Al(OH)4-", "\"AlO2-\" is the same less 2 H2O"},
                                             {"H4SiO4(aq)", "\"SiO2,AQ\" is the same less 2 H2O"}};
    supcrtne_db *db = open_db(test_database_path("slop16"));
    for (size_t i = 0; i < COUNT(found); i++)
        check_same(read_as(db, found[i][0], NULL, NULL), found[i][1]);
    for (size_t i = 0; i < COUNT(refused); i++)
        CHECK_CONTAINS(read_as(db, refused[i][0], NULL, NULL), refused[i][1]);
    supcrtne_db_free(db);
}

static void check_every_name(const char *path)
{
    supcrtne_db *db = open_db(path);
    CHECK(supcrtne_species_count(db) > 100);
    for (int id = 0; id < supcrtne_species_count(db); id++) {
        const char *name = supcrtne_species_text(db, id, "name");
        const char *equation = test_format("%s = 2 %s", name, name);
        check_same(read_as(db, equation, NULL, NULL), equation);
    }
    supcrtne_db_free(db);
}

TEST(names, every_published_name_stands_for_itself)
{
    NEEDS_DATA();
    for (size_t i = 0; i < COUNT(published); i++)
        check_every_name(test_database_path(published[i]));
}

TEST(names, terms_run_together_are_limited)
{
    static const char piece[] = "H++H++H++H++H+ + ";
    static char text[1000 * sizeof piece];
    for (size_t i = 0; i < 1000; i++)
        memcpy(text + i * strlen(piece), piece, sizeof piece);
    supcrtne_db *db = open_db(NULL);
    CHECK_CONTAINS(read_as(db, test_format("%sH+ = H+", text), NULL, NULL),
                   "too many terms are run together");
    supcrtne_db_free(db);
}

TEST(names, csv_rows_answer_to_names_abbreviations_and_formulas)
{
    NEEDS_DATA();
    static const char *const cases[][3] = {
        {"inorganic_gas", "2H+ + 2e- = H2(gas)", "2 H+ + 2 e- = hydrogen(g)"},
        {"Berman_cr", "Cal", "calcite"},
        {"Berman_cr", "CaCO3(cr)", "more than one species"},
        {"inorganic_cr", "S(s)", "sulfur"},
        {"organic_liq", "C2H5OH(l)", "ethanol(liq)"},
        {"organic_liq", "ethanol(s)", "no species"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        supcrtne_db *db = open_db(data_path(test_format("csv-databases/OBIGT/%s.csv", cases[i][0])));
        CHECK_CONTAINS(read_as(db, cases[i][1], NULL, NULL), cases[i][2]);
        supcrtne_db_free(db);
    }
    check_every_name(data_path("csv-databases/OBIGT/organic_liq.csv"));
    check_every_name(data_path("csv-databases/WORM/wrm_data_latest.csv"));
}
