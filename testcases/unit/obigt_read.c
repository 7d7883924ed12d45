/* The reader of CSV databases, on made-up rows. */
#include "supcrtne.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define HEADER                                                                                               \
    "name,abbrv,formula,state,ref1,ref2,date,model,E_units,G,H,S,Cp,V,a1.a,a2.b,a3.c,a4.d,c1.e,c2.f,omega."  \
    "lambda,z.T\n"
#define ROW(name, formula, state, model, numbers)                                                            \
    name ",NA," formula "," state ",Ref1,NA,2020," model ",J," numbers "\n"
#define ROCK ROW("rock", "SiO2", "cr", "CGL", "-850000,NA,40,NA,20,50,0,0,0,0,0,0,500")

/* Its G meets that of ROCK at 500 K, where its S is 2 J/K more and its V 1 cm3 more. */
#define HOT_ROCK ROW("rock", "SiO2", "cr2", "CGL_Ttr", "-849596.3,NA,42,NA,21,50,0,0,0,0,0,0,900")
#define GAS(G) ROW("argon", "Ar", "gas", "CGL", G ",NA,154.8,NA,0,20.8,0,0,0,0,0,0,2000")
#define SOLUTE ROW("Ar", "Ar", "aq", "AD", "NA,NA,NA,NA,NA,-8,12,0.1,NA,NA,NA,NA,NA")
#define BERMAN_ROW ROW("quartz", "SiO2", "cr", "Berman", "NA,NA,NA,NA,NA,NA,NA,NA,NA,NA,NA,NA,NA")
#define BERMAN_TABLE                                                                                         \
    "name,GfPrTr,HfPrTr,SPrTr,VPrTr,k0,k1,k2,k3,k4,k5,k6,v1,v2,v3,v4,Tlambda,Tref,dTdP,l1,l2,DtH,Tmax,Tmin," \
    "d0,d1,d2,d3,d4,Vad\nquartz,,-900000,40,2,80,0,0,0,0,0,0,0,0,0,0,800,400,0.02,0,0,0,,,,,,,,\n"

static supcrtne_error error;

/* The texts laid over each other, up to NULL. NULL if one is refused. */
static supcrtne_db *load_all(const char *const *texts)
{
    supcrtne_db *db = NULL;
    for (; *texts; texts++) {
        supcrtne_db *base = db;
        int status = supcrtne_db_read(base, "own.csv", *texts, strlen(*texts), 0, &db, &error);
        supcrtne_db_free(base);
        if (status != SUPCRTNE_OK)
            return NULL;
    }
    return db;
}

#define LOAD(...) load_all((const char *const[]){__VA_ARGS__, NULL})

typedef struct {
    int status, flags;
    double G, H, S, V, Cp;
    char note[512];
} result;

/* Frees the database. */
static result at(supcrtne_db *db, const char *equation, double T_K, double P_bar)
{
    static const int properties[] = {SUPCRTNE_G, SUPCRTNE_H, SUPCRTNE_S, SUPCRTNE_V, SUPCRTNE_CP};
    supcrtne_reaction *reaction = NULL;
    result found = {0};
    double out[5] = {0}, P = P_bar / 10;
    CHECK_THAT(db && supcrtne_reaction_parse(db, equation, &reaction, &error) == SUPCRTNE_OK, "%s",
               error.message);
    found.status = supcrtne_compute(NULL, 1, &(const supcrtne_reaction *){reaction}, SUPCRTNE_T_P, 1, &T_K,
                                    &P, 5, properties, out, &found.flags, &error);
    supcrtne_note(NULL, reaction, SUPCRTNE_T_P, T_K, P, sizeof found.note, found.note);
    found.G = out[0], found.H = out[1], found.S = out[2], found.V = out[3], found.Cp = out[4];
    supcrtne_reaction_free(reaction);
    supcrtne_db_free(db);
    return found;
}

TEST(obigt_read, a_spreadsheet_saves_the_same_numbers)
{
    const char *saved =
        "\xEF\xBB\xBFMy "
        "minerals;;\r\n\r\nState;Name;formula;model;E_units;G;H;S;Cp;V;a1.a;a2.b;a3.c;a4.d;c1.e;c2.f;omega."
        "lambda;z.T;remark\r\n"
        "cr;rock;SiO2;CGL;J;-850.000;;40,5;;20;50;1,0E-02;0;0;0;0;0;500;\"two\r\nlines\"\r\n;;;;;\r\n";
    result found = at(LOAD(saved), "rock", 298.15, 1);
    CHECK_NEAR(found.G, -850000, 1e-6);
    CHECK_NEAR(found.S, 40.5, 1e-9);
    CHECK_NEAR(found.Cp, 52.9815, 1e-9);
    CHECK(found.flags == 0);
}

TEST(obigt_read, a_file_with_no_models_scales_its_heat_capacity)
{
    const char *old = "name,formula,state,E_units,G,H,S,Cp,V,a1.a,a2.b,a3.c,a4.d,c1.e,c2.f,omega.lambda,z.T\n"
                      "rock,SiO2,cr,cal,-200000,NA,10,NA,20,11,8,-2,0,1,0,0,-900\n";
    result found = at(LOAD(old), "rock", 500, 1);
    CHECK_NEAR(found.Cp, 4.184 * (11 + 4 - 0.8 + 2.5), 1e-9);
    CHECK(found.flags == 0);
}

TEST(obigt_read, bad_rows_name_their_place_and_cause)
{
    static const char *const cases[][2] = {
        {HEADER, "it holds no species"},
        {"name,formula,state,model,E_units,G,H,S,Cp,V\n", "own.csv:1: the header lacks a1.a, a2.b"},
        {HEADER ROW("a,b", "Si", "cr", "CGL", "0,0,19,NA,12,20,0,0,0,0,0,0,500"),
         "own.csv:2: the row has 23 cells"},
        {HEADER ROW("a", "Si", "cr", "CGL", "0,0,19,NA,12,20,0,0,0,0,0"),
         "own.csv:2: the row has only 20 cells"},
        {HEADER ROW("a", "Si", "cr", "CGL", "0,0,19,NA,12,20,#REF!,0,0,0,0,0,500"),
         "a: \"#REF!\" is no value for \"a2.b\""},
        {HEADER ROW("a", "Si", "cr", "CGL", "0,0,1 9,NA,12,20,0,0,0,0,0,0,500"), "\"1 9\" is not a number"},
        {HEADER ROW("#REF!", "Si", "cr", "CGL", "0,0,19,NA,12,20,0,0,0,0,0,0,500"),
         "own.csv:2: #REF!: the row has no name"},
        {HEADER ROW("a", "Si", "solid", "CGL", "0,0,19,NA,12,20,0,0,0,0,0,0,500"), "the state \"solid\""},
        {HEADER ROW("a", "Si", "cr", "HP11", "0,0,19,NA,12,20,0,0,0,0,0,0,500"), "the model \"HP11\""},
        {HEADER ROW("a", "Si", "cr", "HKF", "0,0,19,NA,12,20,0,0,0,0,0,0,0"),
         "does not go with the state cr"},
        {HEADER ROW("a", "Ar", "aq", "AD", "NA,NA,NA,NA,NA,-8,12,NA,NA,NA,NA,NA,NA"), "needs a, b and xi"},
        {HEADER "a,,Si,cr,,,,CGL,kJ,0,0,19,NA,12,20,0,0,0,0,0,0,500\n", "E_units is \"kJ\""},
        {HEADER "\"a,,Si,cr,,,,CGL,J,0,0,19,NA,12,20,0,0,0,0,0,0,500\n", "a quote is not closed"},
        {"name,formula,state,logK_25\na,Si,cr,1\n", "it holds log K of reactions"},
        {"Species:\n  Quartz:\n", "a database of Reaktoro"},
        {"{\"substances\": []}", "a database of ThermoFun"}};
    for (size_t k = 0; k < COUNT(cases); k++) {
        CHECK(!LOAD(cases[k][0]));
        CHECK_CONTAINS(error.message, cases[k][1]);
    }
}

TEST(obigt_read, too_many_rows_are_refused_unread)
{
    size_t n = 100001, start = strlen(HEADER);
    char *text = test_keep(calloc(start + 2 * n + 1, 1));
    memcpy(text, HEADER, start + 1);
    for (size_t i = 0; i < 2 * n; i++)
        text[start + i] = "x\n"[i % 2];
    CHECK(!LOAD(text));
    CHECK_CONTAINS(error.message, "more than the limit of 100000 rows");
}

TEST(obigt_read, polymorphs_change_on_clapeyrons_line)
{
    /* 1 cm3 over 2 J/K is 0.05 K/bar. */
    CHECK(at(LOAD(HEADER ROCK HOT_ROCK), "rock", 549, 1001).V == 20);
    result above = at(LOAD(HEADER ROCK, HEADER HOT_ROCK), "rock", 551, 1001);
    CHECK(above.V == 21 && above.Cp == 50 && above.flags == SUPCRTNE_FLAG_NEAR_TRANSITION);
    CHECK(at(LOAD(HEADER ROCK HOT_ROCK), "rock(cr2)", 300, 1).V == 21);
    result molten = at(LOAD(HEADER ROCK HOT_ROCK), "rock", 901, 1);
    CHECK(molten.flags == SUPCRTNE_FLAG_MINERAL_RANGE);
    CHECK_CONTAINS(molten.note, "rock melts, boils or breaks down at 626.85 C");
}

TEST(obigt_read, a_new_first_row_that_misses_the_second_is_suspect_until_it_is_mended)
{
    const char *lower = HEADER ROW("rock", "SiO2", "cr", "CGL", "-851000,NA,40,NA,20,50,0,0,0,0,0,0,500");
    const char *mended = HEADER ROW("rock", "SiO2", "cr2", "CGL", "-850596.3,NA,42,NA,21,50,0,0,0,0,0,0,900");
    CHECK_CONTAINS(at(LOAD(HEADER ROCK HOT_ROCK, lower), "rock", 300, 1).note,
                   "its G steps by 1000 J/mol at 500 K");
    CHECK(at(LOAD(HEADER ROCK HOT_ROCK, lower, mended), "rock", 300, 1).flags == 0);
}

TEST(obigt_read, a_polymorph_that_is_never_reached_is_told)
{
    const char *text =
        HEADER ROW("rock", "SiO2", "cr", "CGL", "-850000,NA,40,NA,20,50,0,0,0,0,0,0,n/a") HOT_ROCK;
    CHECK_CONTAINS(at(LOAD(text), "rock", 600, 1).note, "it never changes to rock(cr2)");
}

TEST(obigt_read, a_layer_leaves_its_base_as_it_was)
{
    supcrtne_db *base = LOAD(HEADER ROCK), *over = NULL;
    CHECK(supcrtne_db_read(base, "b", HEADER HOT_ROCK, strlen(HEADER HOT_ROCK), 0, &over, NULL) ==
          SUPCRTNE_OK);
    CHECK(at(over, "rock", 600, 1).V == 21);
    CHECK(at(base, "rock", 600, 1).V == 20);
}

TEST(obigt_read, a_solute_follows_the_gas_in_use_and_holds_in_steam)
{
    result first = at(LOAD(HEADER SOLUTE GAS("0")), "Ar(aq)", 700, 1);
    CHECK(first.flags == 0);
    CHECK_NEAR(at(LOAD(HEADER SOLUTE GAS("0"), HEADER GAS("100")), "Ar(aq)", 700, 1).G - first.G, 100, 1e-6);

    /* In ideal steam it is an ideal gas. Steam at 700 K and 1 bar is ideal to 0.1 %. */
    CHECK_RELATIVE(first.V, 83.14463 * 700, 2e-3);
    result alone = at(LOAD(HEADER SOLUTE), "Ar(aq)", 700, 1);
    CHECK(isnan(alone.G) && isnan(alone.V) && alone.flags == SUPCRTNE_FLAG_INCOMPLETE);
    CHECK_CONTAINS(alone.note, "has no gas");
}

TEST(obigt_read, bermans_numbers_come_from_any_layer)
{
    CHECK_NEAR(at(LOAD(HEADER BERMAN_ROW, BERMAN_TABLE), "quartz", 298.15, 1).H, -900000, 1e-6);
    CHECK_CONTAINS(at(LOAD(BERMAN_TABLE, HEADER BERMAN_ROW), "quartz", 821, 1001).note,
                   "the high form is quartz,beta");
    CHECK(at(LOAD(BERMAN_TABLE, HEADER BERMAN_ROW), "quartz", 819, 1001).flags == 0);
    result alone = at(LOAD(HEADER BERMAN_ROW), "quartz", 298.15, 1);
    CHECK(isnan(alone.G) && isnan(alone.H) && isnan(alone.S) && isnan(alone.V) && isnan(alone.Cp));
    CHECK_CONTAINS(alone.note, "in Berman's tables");
}

TEST(obigt_read, a_g_that_follows_from_h_and_s_is_noted)
{
    supcrtne_finding findings[4];
    supcrtne_db *db = LOAD(HEADER ROW("rock", "SiO2", "cr", "CGL", "NA,-910000,40,NA,20,50,0,0,0,0,0,0,500"));
    REQUIRE(db && supcrtne_db_audit(db, COUNT(findings), findings) == 1);
    CHECK_CONTAINS(findings[0].text, "its G is not given");
    supcrtne_db_free(db);
}

TEST(obigt_read, what_stands_in_for_a_missing_value_is_noted)
{
    result solid =
        at(LOAD(HEADER ROW("a", "Si", "cr", "CGL", "0,0,NA,20,NA,NA,NA,NA,NA,NA,NA,NA,NA")), "a", 400, 100);
    CHECK(isfinite(solid.G) && isnan(solid.V) && solid.Cp == 20 && solid.flags == SUPCRTNE_FLAG_INCOMPLETE);
    CHECK_CONTAINS(solid.note, "held constant, and no V");
    result solute = at(LOAD(HEADER ROW("a", "Ar", "aq", "HKF", "16000,NA,60,200,30,NA,NA,NA,NA,NA,NA,NA,NA")),
                       "a", 400, 100);
    CHECK_NEAR(solute.V, 30, 1e-9);
    CHECK_CONTAINS(solute.note, "its Cp stands for c1");
}

TEST(obigt_read, dew_rows_are_refused_in_other_water)
{
    const char *text = HEADER ROW("a", "Ar", "aq", "DEW", "16000,NA,60,NA,NA,1,1,1,1,1,1,0,0");
    CHECK(at(LOAD(text), "a", 800, 5000).status == SUPCRTNE_BAD_OPTIONS);
    CHECK_CONTAINS(error.message, "own.csv:2: a(aq) was fitted for DEW's water");
}

TEST(obigt_read, a_row_replaces_the_record_of_a_supcrt_database)
{
    const char *text = HEADER ROW("quartz", "SiO2", "cr", "CGL", "-850000,NA,40,NA,20,50,0,0,0,0,0,0,500");
    supcrtne_db *starter = NULL, *db = NULL;
    supcrtne_db_open(NULL, NULL, 0, &starter, NULL);
    CHECK(supcrtne_db_read(starter, "own.csv", text, strlen(text), 0, &db, NULL) == SUPCRTNE_OK);
    CHECK(supcrtne_species_count(db) == supcrtne_species_count(starter));
    CHECK_NEAR(at(db, "QUARTZ", 298.15, 1).G, -850000, 1e-6);
    supcrtne_db_free(starter);
}

TEST(obigt_read, names_that_start_with_numbers_are_no_counts_of_a_rxn_file)
{
    supcrtne_db *db = LOAD(HEADER ROW("\"1,2-rock\"", "Si", "cr", "CGL", "0,0,19,NA,12,20,0,0,0,0,0,0,500")
                               ROW("\"1,2,3,4-rock\"", "Si", "cr", "CGL", "0,0,19,NA,12,20,0,0,0,0,0,0,500"));
    const char *lines = "1,2,3,4-rock\n1,2,3,4-rock = 1,2-rock\n1,2-rock\n1,2,3,4-rock\n";
    size_t count = 0;
    CHECK(supcrtne_reactions_read(db, "own", lines, strlen(lines), 0, NULL, &count, NULL, NULL) ==
          SUPCRTNE_OK);
    CHECK(count == 4);
    supcrtne_db_free(db);
}

TEST(obigt_read, references_are_spelt_out)
{
    supcrtne_db *db =
        LOAD("key,author,year,citation,note,URL\nRef1,A. Author,1999,\"J. 1, 2\",n,NA\n", HEADER ROCK);
    CHECK(strcmp(supcrtne_species_text(db, 1, "reference"), "Ref1") == 0);
    CHECK(strcmp(supcrtne_species_text(db, 1, "citation"), "A. Author (1999), J. 1, 2") == 0);
    supcrtne_db_free(db);
}
