/* Formulas and placeholders. Expected formulas are those of the substances; G, H and S are published values,
 * in kJ and J, or have H = 0 where a record is to have no such witness. */
#include "reaction/species/formula.h"
#include "support/command.h"
#include "support/database_texts.h"
#include "support/databases.h"
#include "support/test.h"

#include <string.h>

enum {
    NO_FINDING = -1
};

#define CALCITE_GHS "-1129.20 -1207.00 93.00"
#define PARISITE_GHS "-4571.50 -4848.00 391.60"
#define NO_H "-1000 0 100"
#define CUT_PARISITE "Ca(1)Ce(0.95)La(0.6)Nd(0.35)Pr(0.10)C(3)"
#define PARISITE "CaCe0.95La0.6Nd0.35Pr0.1C3O9F2"

TEST(database_repairs, formulas_go_by_the_weight_of_their_witnesses)
{
    static const struct {
        const char *name, *structural, *elemental, *state;
        double charge;
        const char *formula;
        int level;
    } cases[] = {
        /* Sound texts, whatever H is. The first two have an H that would fit one more O. */
        {"KOH,aq", "KOH(0)", "K(1)O(1)H(1)+(0)", "-437.2 -474.1 211.4", 0, "KOH", NO_FINDING},
        {"X", "Ca0.95CO3", "Ca(0.95)C(1)O(3)", "-1129.2 -1236.1 93", 0, "Ca0.95CO3", NO_FINDING},
        {"SO42-", "SO42-", "S(1)O(4)-(2)", NO_H, -2, "SO4", NO_FINDING},
        {"FeCl+2", "FeCl(2)", "Fe(1)Cl(1)+(2)", NO_H, 2, "FeCl", NO_FINDING},
        {"GYPSUM", "CaSO4*2H20", "Ca(1)S(1)O(6)H(4)", NO_H, 0, "CaSO6H4", NO_FINDING},
        {"HO2O3", "Ho2O3", "Ho(2)O(3)", NO_H, 0, "Ho2O3", NO_FINDING},
        {"Ac-", "CH3COO-", "C(2)H(3)O(2)-(1)", NO_H, -1, "C2H3O2", NO_FINDING},
        {"PENTACONTANE", "C50H102", "C(50)H(102)", NO_H, 0, "C50H102", NO_FINDING},
        /* Damaged. */
        {"ALBITE", "Na(AlSi3)O8", "Na(1)Al(1)Si(3))O(8)", NO_H, 0, "NaAlSi3O8", FINDING_NOTE},
        {"LAURITE", "RuS2(s)", "RU(1)S(2)(S)", NO_H, 0, "RuS2", FINDING_NOTE},
        {"PdS(s)", "Vysotskite", "Pd(1)S(1)+(0)(s)", NO_H, 0, "PdS", FINDING_NOTE},
        {"GYPSUM", "-", "CaSO4*2H2O", NO_H, 0, "CaSO6H4", FINDING_NOTE},
        {"CALCITE", "CaCO3", "Ca(1)C(1)O", CALCITE_GHS, 0, "CaCO3", FINDING_NOTE},
        {"CALCITE", "CaCO3", "Ca(1)C(1)O", NO_H, 0, "CaCO3", FINDING_SUSPECT},
        {"CALCITE", "-", "Ca(1)C(1)O", CALCITE_GHS, 0, "CaCO", FINDING_SUSPECT},
        {"OPAL", "SiO2*NH2O", "Si(1)O(2)H(2N)O(N)", "-848.9 -897.8 60.0", 0, "SiO2", FINDING_NOTE},
        {"OPAL", "SiO2*NH2O", "Si(1)O(2)H(2N)O(N)", NO_H, 0, "SiO2", FINDING_SUSPECT},
        {"X", "C10H13N507P", "C(10)H(13)N(507)P(1)", "-1000 -1544 320", 0, "C10H13N5O7P", FINDING_NOTE},
        /* Cut short. */
        {"X", "CaCe.95La.6Nd.35Pr.1(CO3)3F2", CUT_PARISITE, NO_H, 0, PARISITE, FINDING_NOTE},
        {"X", "CaCe.95La.6Nd.35Pr.1(CO3)3F2", "Ca(1)Ce(0.950)La(0.60)Nd(0.35)Pr(0.10)C(", NO_H, 0, PARISITE,
         FINDING_NOTE},
        {"X", "CaCe0.95La0.6Nd0.35Pr0.10C3O9F", CUT_PARISITE "O(9)F(2)", NO_H, 0, PARISITE, NO_FINDING},
        {"X", "CaCe0.95La0.6Nd0.35Pr0.10C3O9F", CUT_PARISITE, PARISITE_GHS, 0,
         "CaCe0.95La0.6Nd0.35Pr0.1C3O9F", FINDING_SUSPECT},
        {"X", "-", CUT_PARISITE, NO_H, 0, "CaCe0.95La0.6Nd0.35Pr0.1C3", FINDING_SUSPECT},
        /* At odds. */
        {"NEODYMIUM", "Nd", "Md(1)", "0 0 71.09", 0, "Nd", FINDING_NOTE},
        {"Xe", "XENON", "Md(1)", "0 0 169.69", 0, "Xe", FINDING_NOTE},
        {"H2S", "HYDROGEN-SULFIDE", "Md(2)S(1)", NO_H, 0, "Md2S", FINDING_SUSPECT},
        {"InCl+2", "InCl(2)", "In(1)C(1)+(2)", NO_H, 2, "InCl", FINDING_NOTE},
        {"X", "NdF3", "Md(1)F(3)", NO_H, 0, "MdF3", FINDING_SUSPECT},
        {"CALCITE", "CaCO4", "Ca(1)C(1)O(3)", CALCITE_GHS, 0, "CaCO3", FINDING_NOTE},
        {"CALCITE", "CaC2O3", "Ca(1)C(1)O(3)", CALCITE_GHS, 0, "CaCO3", FINDING_SUSPECT},
        {"Ca(Mal)", "Ca(Mal)", "Ca(1)C(3)H(4)O(4)", NO_H, 0, "CaC3H2O4", FINDING_NOTE},
        {"CaCO3", "CaCO2", "Ca(1)C(1)O(2)", CALCITE_GHS, 0, "CaCO3", FINDING_NOTE},
        {"SrCl+", "CaCl+", "Ca(1)Cl(1)+(1)", NO_H, 1, "CaCl", FINDING_SUSPECT}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("case %zu, %s", i, cases[i].elemental);
        database *db = load_text(test_format(
            "gas species\naqueous species\n %s  %s\n -  %s\n ref\n %s\n 1 2 3 4\n 1 2 3 %g\n", cases[i].name,
            cases[i].structural, cases[i].elemental, cases[i].state, cases[i].charge));
        species s = record_of(db, cases[i].name);
        char text[FORMULA_SIZE];
        supcrtne_formula_write_plain(&s.composition, text);
        CHECK_THAT(strcmp(text, cases[i].formula) == 0, "it is read as %s", text);
        CHECK(s.composition.charge == cases[i].charge);
        CHECK_THAT(worst_finding(db, "formula") == cases[i].level, "level %d", worst_finding(db, "formula"));
        supcrtne_database_free(db);
    }
}

TEST(database_repairs, placeholders_are_not_data_in_any_field)
{
    static const char *const marks[] = {"555555.5", "-555555.6", "-999999", "99999.9",    "-9999",
                                        "999.999",  "888888",    "-77777",  "2324444.212"};
    static const char *const solute[] = {"-70000", "-66620", "2.7",  "-0.02", "-0.07",
                                         "11.5",   "-2.77",  "19.2", "-0.24", "0.48"};
    static const unsigned lacks[] = {
        UNKNOWN_G | UNKNOWN_H, UNKNOWN_H,          UNKNOWN_S,      UNKNOWN_HKF_VOLUME, UNKNOWN_HKF_VOLUME,
        UNKNOWN_HKF_VOLUME,    UNKNOWN_HKF_VOLUME, UNKNOWN_FILLER, UNKNOWN_FILLER,     UNKNOWN_FILLER};
    for (size_t k = 0; k < COUNT(marks); k++)
        for (size_t field = 0; field < COUNT(solute); field++) {
            test_context("%s in field %zu", marks[k], field);
            /* The last mark is the first, converted to joules. */
            const char *text = k + 1 < COUNT(marks) ? "gases\naqueous species\n" SOLUTE_TEXT
                                                    : "gases (J)\naqueous species (J)\n" SOLUTE_TEXT;
            for (size_t i = 0; i < COUNT(solute); i++)
                text = test_format("%s %s%s", text, i == field ? marks[k] : solute[i],
                                   i == 2 || i == 6 ? "\n" : "");
            database *db = load_text(test_format("%s 1\n", text));
            CHECK(record_of(db, "Li+").unknown == lacks[field]);
            CHECK(worst_finding(db, "filler") != NO_FINDING);
            supcrtne_database_free(db);
        }
    database *db = load_text(PLAIN_MINERALS " X  CaCO3\n X  Ca(1)C(1)O(3)\n ref\n"
                                            " -269000 555555.5 22.15 5555\n 25 -999 -6.2\n -9999\n");
    species s = record_of(db, "X");
    CHECK(s.unknown == (UNKNOWN_H | UNKNOWN_V | UNKNOWN_CP) && s.H == 0 && s.T_max > 1e5);
    CHECK(worst_finding(db, "energy") == NO_FINDING);
    supcrtne_database_free(db);
}

TEST(database_repairs, real_values_with_repeated_digits_are_kept)
{
    /* G, H and S agree; the other values are of kinds that the published files have. */
    database *db =
        load_text(SECTION("minerals that undergo one phase transition") " X  CaCO3\n X  Ca(1)C(1)O(3)\n "
                                                                        "ref\n -222222 -240892 22.15 111.0\n"
                                                                        " 11.11 -8.88 -3.3333 999 1111 "
                                                                        "0.333333 55.5\n 25 5 -6\n 9999\n");
    CHECK(record_of(db, "X").unknown == 0 && worst_finding(db, "filler") == NO_FINDING);
    supcrtne_database_free(db);
}

/* ---- The published files against OBIGT and WORM ---- */

/* Cuts the next cell off a line. */
static char *next_cell(char **line)
{
    bool quoted = **line == '"';
    char *cell = *line + quoted, *end = cell + strcspn(cell, quoted ? "\"" : ",");
    *line = end + (*end != '\0');
    *line += quoted && **line == ',';
    *end = '\0';
    return cell;
}

/* Other formula units of the same mineral, and the one slip that nothing in its record shows. */
static bool is_known_to_differ(const species *s)
{
    bool unit = strcmp(s->name, "ENSTATITE") == 0 || strcmp(s->name, "FERROSILITE") == 0 ||
                strcmp(s->name, "STILBITE") == 0;
    return (unit && s->family == FAMILY_SUPCRTBL) || strcmp(s->name, "DEOXYURIDINE,AQ") == 0;
}

/* Returns how many species the two have in common. */
static size_t compare_formulas(const database *db, const char *table)
{
    size_t compared = 0;
    char *text = read_whole(data_path(test_format("csv-databases/%s.csv", table)));
    for (char *end; text && (end = strchr(text, '\n')); text = end + 1) {
        *end = '\0';
        const char *name = next_cell(&text);
        next_cell(&text);
        const char *formula = next_cell(&text), *state = next_cell(&text);
        const species *s = supcrtne_database_match(db, test_format("%s(%s)", name, state), ANY_KIND);
        composition theirs;
        if (!s || !supcrtne_formula_read_plain(formula, &theirs) || is_known_to_differ(s))
            continue;
        composition written;
        supcrtne_formula_read_elemental(s->elemental, &written);
        bool repaired = !supcrtne_composition_same_elements(&written, &s->composition);
        CHECK_THAT(supcrtne_composition_same_elements(&theirs, &s->composition) || (s->suspect && !repaired),
                   "%s is %s in %s", s->name, formula, table);
        compared++;
    }
    return compared;
}

TEST(database_repairs, published_formulas_match_obigt_and_worm)
{
    NEEDS_DATA();
    static const char *const names[] = {"sprons92", "slop98", "slop07", "slop16", "spronsbl"};
    static const char *const tables[] = {"OBIGT/inorganic_aq",  "OBIGT/inorganic_cr", "OBIGT/inorganic_gas",
                                         "OBIGT/organic_aq",    "OBIGT/organic_cr",   "OBIGT/organic_gas",
                                         "OBIGT/SLOP98-a",      "OBIGT/SLOP98-b",     "OBIGT/SUPCRT92",
                                         "WORM/wrm_data_latest"};
    for (size_t k = 0; k < COUNT(names); k++) {
        test_context("%s", names[k]);
        database *db = test_database(names[k]);
        REQUIRE(db);
        size_t compared = 0;
        for (size_t i = 0; i < COUNT(tables); i++)
            compared += compare_formulas(db, tables[i]);
        CHECK(compared > supcrtne_database_size(db));
        supcrtne_database_free(db);
    }
}
