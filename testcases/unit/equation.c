/* Names, typed equations and their balance. The expected reactions are textbook stoichiometry. */
#include "reaction/calc/equation.h"
#include "reaction/api/handles.h"
#include "reaction/calc/balance.h"
#include "support/command.h"
#include "support/databases.h"
#include "support/test.h"

#include <string.h>

#define NAMED(name, formula)                                                                                 \
    "aqueous " name " " formula " own\n G=1 H=? S=1 a1=1 a2=1 a3=1 a4=1 c1=1 c2=1 omega=1\n"

static supcrtne_db *with_awkward_names(void)
{
    const char *paths[] = {
        NULL,
        scratch_write("own.txt", "supcrtne species table, format 1\n" NAMED("2-BUTANONE,AQ", "C4H8O")
                                     NAMED("2,4-DMP,AQ", "C8H10O") NAMED("ACETATE,AQ", "C2H3O2-") NAMED(
                                         "+H2AMP-", "C10H14N5O7P") NAMED("CO,aq", "CO") NAMED("Co,aq", "Co")
                                         NAMED("FeCl+2", "FeCl+2") NAMED("Cu+2", "Cu+2")),
        scratch_write("own.dat",
                      PLAIN_MINERALS MINERAL("egg shell,cr") " ODD  ?\n -  ?\n own\n" MINERAL_NUMBERS)};
    supcrtne_db *db = NULL;
    for (size_t i = 0; i < COUNT(paths); i++) {
        supcrtne_db *base = db;
        supcrtne_error error;
        db = NULL;
        int status = supcrtne_db_open(base, paths[i], 0, &db, &error);
        CHECK_THAT(status == SUPCRTNE_OK, "%s", error.message);
        supcrtne_db_free(base);
    }
    return db;
}

static void check_same(const char *actual, const char *expected)
{
    CHECK_THAT(strcmp(actual, expected) == 0, "\"%s\", not \"%s\"", actual, expected);
}

TEST(equation, names_match_where_that_is_unambiguous)
{
    static const char *const cases[][2] = {{"calcite", "CALCITE"},
                                           {"Calcite(s)", "CALCITE"},
                                           {"CO2(aq)", "CO2,aq"},
                                           {"co2,AQ", "CO2,aq"},
                                           {"CO2 (g)", "CO2,g"},
                                           {"Ca++", "Ca+2"},
                                           {"Ca2+", "Ca+2"},
                                           {"SO42-", "SO4-2"},
                                           {"SO4--", "SO4-2"},
                                           {"SO\u2084\u00b2\u207b", "SO4-2"},
                                           {"Ca\u207a\u00b2", "Ca+2"},
                                           {"SO4\u22122", "SO4-2"},
                                           {"Na+1", "Na+"},
                                           {"Na+(aq)", "Na+"},
                                           {"h2o", "H2O"},
                                           {"H2O(l)", "H2O"},
                                           {"H2O(g)", "H2O,g"},
                                           {"acetate", "ACETATE,AQ"},
                                           {"Co(aq)", "Co,aq"},
                                           {"CO(aq)", "CO,aq"},
                                           {"K_feldspar", "K-FELDSPAR"},
                                           {"co,aq", ""},
                                           {"CO2", ""},
                                           {"SiO2", ""},
                                           {"FeCl2+", ""},
                                           {"CALCITE(g)", ""},
                                           {"", ""}};
    supcrtne_db *handle = with_awkward_names();
    const database *db = handle ? handle->contents : NULL;
    for (size_t i = 0; db && i < COUNT(cases); i++) {
        const species *s = supcrtne_database_match(db, cases[i][0], ANY_KIND);
        test_context("%s", cases[i][0]);
        check_same(s ? s->name : "", cases[i][1]);
    }
    supcrtne_db_free(handle);
}

TEST(equation, forms_that_people_type)
{
    static const char *const cases[][2] = {
        {"CALCITE + H+ = Ca+2 + HCO3-", "CALCITE + H+ = Ca+2 + HCO3-"},
        {"calcite+H+=Ca+2+HCO3-", "CALCITE + H+ = Ca+2 + HCO3-"},
        {"\tcalcite  +\tH+ -> Ca++ + HCO3- ", "CALCITE + H+ = Ca+2 + HCO3-"},
        {"2H2O <=> 2 H2(g) + O2(g)", "2 H2O = 2 H2,g + O2,g"},
        {"H2O = H2,g + 1/2 O2,g", "H2O = H2,g + 0.5 O2,g"},
        {"H2O = H2,g + .5*O2,g", "H2O = H2,g + 0.5 O2,g"},
        {"OH-->(1/4) O2,g", "OH- = 0.25 O2,g"},
        {"Cu++2Cl- = H+ + H+", "Cu+ + 2 Cl- = 2 H+"},
        {"2-BUTANONE,AQ = 2 2,4-DMP,AQ + +H2AMP-", "2-BUTANONE,AQ = 2 2,4-DMP,AQ + +H2AMP-"},
        {"3 egg shell,cr = 3 CALCITE", "3 egg shell,cr = 3 CALCITE"},
        {"quartz", "QUARTZ"},
        {"-1 quartz", "-1 QUARTZ"},
        {"Solubility #1: QUARTZ = SiO2(aq)", "Solubility #1"}};
    supcrtne_db *handle = with_awkward_names();
    const database *db = handle ? handle->contents : NULL;
    for (size_t i = 0; db && i < COUNT(cases); i++) {
        reaction r = {0};
        failure why;
        check_same(supcrtne_equation_parse(cases[i][0], db, &r, &why) ? r.title : why.cause, cases[i][1]);
        supcrtne_reaction_clear(&r);
    }
    supcrtne_db_free(handle);
}

static void check_pasted(const database *db, const char *pasted, const char *meant)
{
    reaction r = {0};
    failure why;
    test_context("%s", pasted);
    check_same(supcrtne_equation_parse(pasted, db, &r, &why) ? r.title : why.cause, meant);
    supcrtne_reaction_clear(&r);
}

TEST(equation, forms_that_people_paste)
{
    static const char *const arrows[] = {
        "⇄", "⟶", "⇔",  "⇋",      "⇌",    "→",    "↔",  "⟷",
        "⇆", "➔", "＝", "\uF0DB", "<-->", "<==>", "—>", "\\rightleftharpoons"};
    static const char *const calcite[] = {"CaCO₃(calcite) + H⁺ ⇌ Ca²⁺ + HCO₃⁻",
                                          "calcite (CaCO3) + H^+ = Ca^2+ + HCO3^-",
                                          "calcite\u2009+\u2009H+\u00A0=\u202FCa2+\u2009+\u2009HCO3\u2013",
                                          "calcite + H(+) = Ca(2+) + HCO3(−).",
                                          "calcite＋H⁺→Ca²⁺＋HCO₃⁻",
                                          "calcite + H+(aq) = Ca 2+ (aq) + HCO3 − (aq),   (12a)",
                                          "$\\mathrm{calcite} + H^{+} \\rightarrow Ca^{2+} + HCO_3^{-}$",
                                          "calcite þ Hþ ¼ Ca2þ þ HCO3-"};
    static const char *const others[][2] = {
        {"H2O = H2(g) + ½ O2(g)", "H2O = H2,g + 0.5 O2,g"},
        {"H₂O(ℓ) = H₂↑+½O₂↑", "H2O = H2,g + 0.5 O2,g"},
        {"3 H2O = 3·H2(g) + 1½ O2(g)", "3 H2O = 3 H2,g + 1.5 O2,g"},
        {"3×H2O = 3H2(g) + ³⁄₂O2(g)", "3 H2O = 3 H2,g + 1.5 O2,g"},
        {"H2O = H_{2(g)} + \\frac{1}{2}O_{2(g)}", "H2O = H2,g + 0.5 O2,g"},
        {"QUARTZ = SiO₂⁰", "QUARTZ = SiO2,aq"},
        {"KAlSi3O8 (K-feldspar) = K(AlSi3)O8(s) [3]", "K-FELDSPAR = K-FELDSPAR"},
        {"QUARTZ = SiO2°", "QUARTZ = SiO2,aq"},
        {"SiO2(quartz) = SiO2^0 (aq.)", "QUARTZ = SiO2,aq"},
        {"NaCl(s) = Na+ + Cl–", "HALITE = Na+ + Cl-"},
        {"C4H8O(aq)", "2-BUTANONE,AQ"},
        {"½ → ¼: QUARTZ → SiO2°", "½ → ¼"}};
    supcrtne_db *handle = with_awkward_names();
    const database *db = handle ? handle->contents : NULL;
    REQUIRE(db);
    for (size_t i = 0; i < COUNT(arrows); i++)
        check_pasted(db, test_format("CALCITE + H+ %s Ca+2 + HCO3-", arrows[i]),
                     "CALCITE + H+ = Ca+2 + HCO3-");
    for (size_t i = 0; i < COUNT(calcite); i++)
        check_pasted(db, calcite[i], "CALCITE + H+ = Ca+2 + HCO3-");
    for (size_t i = 0; i < COUNT(others); i++)
        check_pasted(db, others[i][0], others[i][1]);
    supcrtne_db_free(handle);
}

TEST(equation, mistakes_are_explained)
{
    static const char *const cases[][2] = {{"", "empty"},
                                           {"CALCITE =", "right side of the equation is empty"},
                                           {"CALCITE + = Ca+2", "no species beside it"},
                                           {"CALCITE + H+", "no ="},
                                           {"CALCITE ← ARAGONITE", "the arrow \"←\""},
                                           {"CALCITE <- ARAGONITE", "backwards"},
                                           {"CALCITE <= ARAGONITE", "backwards"},
                                           {"CaCO₃(s) = H+", "\"ARAGONITE\""},
                                           {"SiO2(calcite)", "no species"},
                                           {"Co°", "no species"},
                                           {"2 3/2 O2,g", "no species"},
                                           {"H2O = H+ = OH-", "more than one ="},
                                           {"0 H2O = H+", "must not be 0"},
                                           {"1/0 H2O = H+", "must not be 0"},
                                           {"H2O = 2", "no species after it"},
                                           {"H2O = 0,5 O2,g", "decimal point"},
                                           {"Fe+2 = Fe+3 + e-(g)", "no species"},
                                           {"CALCIT = Ca+2", "no species \"CALCIT\" in"},
                                           {"2 CALCTIE = Ca+2", "did you mean \"CALCITE\"?"},
                                           {"CO2 = H+", "\"CO2,g\" or \"CO2,aq\"?"},
                                           {"CaCO3 = H+", "\"ARAGONITE\""},
                                           {"co,aq", "more than one species fits"},
                                           {"UNOBTAINIUM", "supcrtne species"}};
    supcrtne_db *handle = with_awkward_names();
    const database *db = handle ? handle->contents : NULL;
    for (size_t i = 0; db && i < COUNT(cases); i++) {
        reaction r = {0};
        failure why = {0};
        CHECK_THAT(!supcrtne_equation_parse(cases[i][0], db, &r, &why) && r.n_terms == 0,
                   "\"%s\" is accepted", cases[i][0]);
        CHECK_CONTAINS(why.cause, cases[i][1]);
        supcrtne_reaction_clear(&r);
    }
    supcrtne_db_free(handle);
}

TEST(equation, file_of_equations)
{
    static const char text[] =
        "# mine\r\n\r\nQUARTZ = SiO2,aq  # solubility\r\n\"H2O = H+ + OH-\"\r\nQUARZ\r\n";
    database *db = test_database("starter");
    text_file file;
    failure why;
    reaction_list list = {0};
    if (CHECK(supcrtne_text_decode("mine.txt", text, strlen(text), &file, &why)) && db) {
        CHECK(!supcrtne_equation_parse_lines(&file, db, &list, &why));
        CHECK(list.n == 2 && list.items[1].line == 4 && list.items[1].n_terms == 3);
        check_same(why.place, "mine.txt:5");
    }
    supcrtne_reaction_list_free(&list);
    supcrtne_text_file_free(&file);
    supcrtne_database_free(db);
}

TEST(equation, balance_says_what_is_missing)
{
    static const struct {
        const char *equation, *message;
        balance_verdict verdict;
    } cases[] = {{"CALCITE + H+ = Ca+2 + HCO3-", "", BALANCE_OK},
                 {"1/3 TALC + 2 H+ = Mg+2 + 4/3 SiO2,aq + 4/3 H2O", "", BALANCE_OK},
                 {"CALCITE", "", BALANCE_LONE},
                 {"BRUCITE = PERICLASE", "the right side lacks 2 H, 1 O", BALANCE_UNBALANCED},
                 {"CALCITE = Ca+2 + HCO3-", "the left side lacks 1 H; the left side lacks a charge of +1",
                  BALANCE_UNBALANCED},
                 {"ODD = CALCITE", "the formula of ODD", BALANCE_UNKNOWN}};
    supcrtne_db *handle = with_awkward_names();
    const database *db = handle ? handle->contents : NULL;
    for (size_t i = 0; db && i < COUNT(cases); i++) {
        reaction r = {0};
        failure why;
        test_context("%s", cases[i].equation);
        CHECK(supcrtne_equation_parse(cases[i].equation, db, &r, &why));
        CHECK(supcrtne_balance_check(&r, why.cause, sizeof why.cause) == cases[i].verdict);
        CHECK_CONTAINS(why.cause, cases[i].message);
        supcrtne_reaction_clear(&r);
    }
    supcrtne_db_free(handle);
}

TEST(equation, balance_completes_a_reaction)
{
    static const char *const cases[][3] = {
        {"CALCITE = Ca+2 + HCO3-", "", "CALCITE + H+ = Ca+2 + HCO3-"},
        {"Fe+2 = Fe+3", "", "Fe+2 + H+ + 0.25 O2,aq = Fe+3 + 0.5 H2O"},
        {"2 MAGNETITE = 3 HEMATITE", "", "2 MAGNETITE + 0.5 O2,g = 3 HEMATITE"},
        {"2 MAGNETITE = 3 HEMATITE", "H2,g", "2 MAGNETITE + H2O = 3 HEMATITE + H2,g"},
        {"KAOLINITE", "Al+3,SiO2,aq", "KAOLINITE + 6 H+ = 2 Al+3 + 2 SiO2,aq + 5 H2O"},
        {"3 K-FELDSPAR = MUSCOVITE", "K+ quartz", "3 K-FELDSPAR + 2 H+ = MUSCOVITE + 2 K+ + 6 QUARTZ"},
        {"BRUCITE = PERICLASE + 3 H2O", "", "BRUCITE = PERICLASE + H2O"},
        {"mine: BRUCITE = PERICLASE", "", "mine"},
        {"CALCITE = Ca+2", "",
         "the reaction cannot be balanced: the right side lacks 1 C; name a basis species for each such "
         "element, or correct the coefficients"},
        {"H2O", "",
         "the reaction cannot be balanced: its species cancel against the basis species, and nothing is "
         "left"}};
    database *db = test_database("starter");
    for (size_t i = 0; db && i < COUNT(cases); i++) {
        reaction r = {0}, named = {0}, balanced = {0};
        const species *basis[2] = {0};
        failure why;
        CHECK(supcrtne_equation_parse(cases[i][0], db, &r, &why));
        CHECK(!*cases[i][1] || supcrtne_equation_parse_names(cases[i][1], db, &named, &why));
        for (size_t k = 0; k < named.n_terms && k < COUNT(basis); k++)
            basis[k] = named.terms[k].species;
        bool done = supcrtne_balance(&r, db, basis, named.n_terms, &balanced, &why);
        check_same(done ? balanced.title : why.cause, cases[i][2]);
        supcrtne_reaction_clear(&balanced);
        supcrtne_reaction_clear(&r);
        supcrtne_reaction_clear(&named);
    }
    supcrtne_database_free(db);
}
