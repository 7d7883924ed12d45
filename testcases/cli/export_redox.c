/* The oxidation states in which an export writes each species. Expected reactions are those of LLNL's
 * databases, or follow from the species' names. */
#include "support/command.h"
#include "support/databases.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *exported(const char *options)
{
    command_result result = run("supcrtne export %s -o out", options);
    CHECK_THAT(result.status == 0, "%s", result.err);
    return scratch_text("out");
}

/* The moles of a species in another's reaction, without sign. */
static double moles_in(const read_back *file, const char *name, const char *term)
{
    const read_species *item = read_back_find(file, name);
    CHECK_THAT(item != NULL, "%s is missing", name);
    for (int i = 0; item && i < item->n_terms; i++)
        if (strcmp(item->terms[i].name, term) == 0)
            return fabs(item->terms[i].amount);
    return 0;
}

static bool is_of_water(const char *name)
{
    return strspn(name, "HO2+-(aq)") == strlen(name);
}

/* masters is the text that names the master species, each in this printf form. */
static void check_only_masters_use_oxygen(const read_back *file, const char *oxygen, const char *masters,
                                          const char *form)
{
    size_t plain = 0;
    for (const read_species *item = file->items; item < file->items + file->n; item++)
        if (!item->is_phase && !is_of_water(item->name) && !strstr(masters, test_format(form, item->name))) {
            CHECK_THAT(moles_in(file, item->name, oxygen) == 0, "%s is written with %s", item->name, oxygen);
            plain++;
        }
    CHECK(plain > 0);
}

static const char *part(const char *text, const char *from, const char *to)
{
    const char *start = strstr(text, from), *end = start ? strstr(start, to) : NULL;
    CHECK_THAT(end != NULL, "no \"%s\" before \"%s\"", from, to);
    return end ? test_format("%.*s", (int)(end - start), start) : "";
}

static void check_formats(const char *databases)
{
    test_context("%s", databases);
    const char *text = exported(test_format("%s --to phreeqc", databases));
    read_back file = read_back_phreeqc(text);
    check_only_masters_use_oxygen(&file, "O2", part(text, "SOLUTION_MASTER", "SOLUTION_SPECIES"), " %s ");
    text = exported(test_format("%s --to eq36", databases));
    file = read_back_eq36(text);
    check_only_masters_use_oxygen(&file, "O2(g)", part(text, "\nbasis species", "\naqueous species"),
                                  "\n%s\n");
    text = exported(test_format("%s --to gwb", databases));
    file = read_back_gwb(text);
    check_only_masters_use_oxygen(&file, "O2(aq)", part(text, " basis species\n", " aqueous species\n"),
                                  "\n%s\n");
}

TEST(export_redox, only_master_species_use_oxygen)
{
    check_formats("--db starter");
    NEEDS_DATA();
    static const char *const names[] = {"slop98", "slop16", "spronsbl"};
    for (size_t i = 0; i < COUNT(names); i++)
        check_formats(test_format("--db '%s'", test_database_path(names[i])));
}

/* Each is a name, an elemental formula and a charge. */
static const char *with_solutes(const char *target, const char *const solutes[][3], size_t n)
{
    const char *text = SOLUTES;
    for (size_t i = 0; i < n; i++)
        text = test_format("%s %s  %s\n -                   %s\n own\n" SOLUTE_STATE SOLUTE_VOLUME
                           " 19.2 -0.24 0.48 %s\n",
                           text, solutes[i][0], solutes[i][0], solutes[i][1], solutes[i][2]);
    scratch_write("own.dat", text);
    return exported(test_format("--db starter --db own.dat --to %s", target));
}

TEST(export_redox, minerals_take_the_measured_states)
{
    static const char *const solutes[][3] = {{"S2-2", "S(2)-(2)", "-2"}, {"SO3-2", "S(1)O(3)-(2)", "-2"}};
    const char *text = with_solutes("phreeqc", solutes, COUNT(solutes));
    CHECK_CONTAINS(text, "FeS2 + H2O = Fe+2 + 1.75 HS- + 0.25 SO4-2 + 0.25 H+\n");
    CHECK_CONTAINS(text, "Fe3O4 + 8 H+ = Fe+2 + 2 Fe+3 + 4 H2O\n");
    CHECK_CONTAINS(text, "C + H2O + O2 = HCO3- + H+\n");
}

TEST(export_redox, mineral_needs_no_hydride_measured)
{
    static const char *const solutes[][3] = {{"H2AsO4-", "H(2)As(1)O(4)-(1)", "-1"},
                                             {"H2AsO3-", "H(2)As(1)O(3)-(1)", "-1"},
                                             {"AsH3,aq", "As(1)H(3)", "0"}};
    scratch_write("ore.dat", PLAIN_MINERALS " REALGAR  AsS\n -  As(1)S(1)\n own\n" MINERAL_NUMBERS);
    CHECK_CONTAINS(with_solutes("phreeqc --db ore.dat", solutes, COUNT(solutes)),
                   " AsS + 2.5 H2O + 0.25 O2 = H2AsO3- + HS- + 2 H+\n");
}

TEST(export_redox, sulfur_and_its_gas)
{
    NEEDS_DATA();
    const char *text = exported(test_format("--db '%s' --to phreeqc", test_database_path("slop98")));
    CHECK_CONTAINS(text, " S + H2O = HS- + H+ + 0.5 O2\n");
    CHECK_CONTAINS(text, " S2 + 2 H2O = 1.5 HS- + 0.5 SO4-2 + 2.5 H+\n");
}

TEST(export_redox, ligands_keep_their_states)
{
    static const char *const solutes[][3] = {
        {"UO2+2", "U(1)O(2)+(2)", "2"},      {"U+4", "U(1)+(4)", "4"},
        {"SO3-2", "S(1)O(3)-(2)", "-2"},     {"UO2SO3,aq", "U(1)S(1)O(5)", "0"},
        {"USO4+2", "U(1)S(1)O(4)+(2)", "2"}, {"NH3,aq", "N(1)H(3)", "0"},
        {"NO3-", "N(1)O(3)-(1)", "-1"},      {"NO2-", "N(1)O(2)-(1)", "-1"},
        {"METHANE,AQ", "C(1)H(4)", "0"},     {"CN-", "C(1)N(1)-(1)", "-1"}};
    const char *text = with_solutes("phreeqc", solutes, COUNT(solutes));
    CHECK_CONTAINS(text, "\nUO2+2 + SO3-2 = UO2SO3\n");
    CHECK_CONTAINS(text, "\nU+4 + SO4-2 = USO4+2\n");
    /* No solute of carbon alone has cyanide's state, and it is not methane with nitrite. */
    CHECK_CONTAINS(text, "\nNH3 + C1.0O1 = CN- + H+ + H2O\n");
    CHECK_CONTAINS(text, "\nC(2)        C1.0O1 ");
}

TEST(export_redox, ions_and_complexes_join_their_own_acid)
{
    static const char *const solutes[][3] = {
        {"Al(Ac)3,aq", "Al(1)C(6)H(9)O(6)", "0"}, {"Fe(Ac)+2", "Fe(1)C(2)H(3)O(2)+(2)", "2"},
        {"ZINGATE,AQ", "C(3)H(5)O(3)-(1)", "-1"}, {"ZOOMATE,AQ", "C(2)H(3)O(2)-(1)", "-1"},
        {"ISOMER,AQ", "C(2)H(4)O(2)", "0"},       {"ZINGIC,AQ", "C(3)H(6)O(3)", "0"},
        {"ZOOMIC,AQ", "C(2)H(4)O(2)", "0"}};
    const char *text = with_solutes("eq36", solutes, COUNT(solutes));
    read_back file = read_back_eq36(text);
    const char *auxiliary = part(text, "\nauxiliary basis species", "\naqueous species");
    CHECK(strstr(auxiliary, "\nZoomic(aq)\n") && strstr(auxiliary, "\nIsomer(aq)\n"));
    CHECK(moles_in(&file, "Zoomate", "Zoomic(aq)") == 1);
    CHECK(moles_in(&file, "Al(CH3COO)3(aq)", "Zoomic(aq)") == 3);
    CHECK(moles_in(&file, "FeCH3COO++", "Zoomic(aq)") == 1 && moles_in(&file, "FeCH3COO++", "Fe+++") == 1);
}

/* Each step of the made-up master species must cancel: log K of the sum is that of the real reaction. */
TEST(export_redox, placeholder_leaves_equilibrium_alone)
{
    static const char *const solutes[][3] = {{"CuCl+", "Cu(1)Cl(1)+(1)", "1"}};
    const char *text = with_solutes("phreeqc", solutes, COUNT(solutes));
    const char *made = strstr(text, " = Cu1.0O1"), *complex = strstr(text, " = CuCl+");
    REQUIRE(made && complex);
    double sum = strtod(strstr(made, "-log_k") + 6, NULL) + strtod(strstr(complex, "-log_k") + 6, NULL);
    CHECK(strtod(strstr(made, "-log_k") + 6, NULL) < -20);
    command_result direct = run("supcrtne table --db starter --db own.dat 'Cu+ + Cl- + H+ + 0.25 O2,aq = "
                                "CuCl+ + 0.5 H2O' -T 25C -P 1bar --format csv");
    sheet table = sheet_parse(direct.out, ',');
    CHECK_NEAR(sum, sheet_number(&table, 0, "logK"), 2e-4); /* four decimals */
}
