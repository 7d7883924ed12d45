/* What an export holds beside its reactions: names, the activity model, gases, and the errors of its curves.
 */
#include "support/command.h"
#include "support/databases.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *file, *report;
} export_texts;

static export_texts export_with(const char *options)
{
    command_result result = run("supcrtne export %s -o out", options);
    CHECK_THAT(result.status == 0, "%s", result.err);
    return (export_texts){result.status == 0 ? read_whole(scratch_path("out")) : "", result.out};
}

/* The number at this index among those that follow the label. */
static double number_at(const char *text, const char *label, int index)
{
    char *rest = text ? strstr(text, label) : NULL;
    double value = NAN;
    if (rest)
        rest += strlen(label);
    for (int i = 0; rest && i <= index; i++)
        value = strtod(rest, &rest);
    return value;
}

#define SOLID(name, formula) " " name "  ?\n -  " formula "\n own\n" MINERAL_NUMBERS
#define DISSOLVED(name, formula, charge)                                                                     \
    " " name "  ?\n -  " formula "\n own\n" SOLUTE_STATE SOLUTE_VOLUME " 19.2 -0.24 0.48 " charge "\n"

/* The names on the right are those of LLNL's data0.cmp, where it has the species. */
TEST(export_formats, names_follow_llnl)
{
    static const struct {
        const char *section, *record, *name;
    } cases[] = {{PLAIN_MINERALS, SOLID("CA-AL-PYROXENE", "Ca(1)Al(2)Si(1)O(6)"), "Ca-Al-Pyroxene"},
                 {"", SOLID("a-AlOOH", "Al(1)H(1)O(2)"), "a-AlOOH"},
                 {"", SOLID("HI-P_ENSTATITE", "Mg(1)Si(1)O(3)"), "HI-P_Enstatite"},
                 {"", SOLID("PHASEA", "Mg(7)Si(2)O(14)H(6)"), "PhaseA"},
                 {"", SOLID("MICROCLINE,MAXIMUM", "K(1)Al(1)Si(3)O(8)"), "Maximum_Microcline"},
                 {"", SOLID("CRISTOBALITE,ALPHA", "Si(1)O(2)"), "Cristobalite(alpha)"},
                 {"", SOLID("DOLOMITE,DISORDERED", "Ca(1)Mg(1)C(2)O(6)"), "Dolomite-dis"},
                 {"", SOLID("Fe-CORDIERITE", "Fe(2)Al(4)Si(5)O(18)"), "Fe-Cordierite"},
                 {"", SOLID("CORDIERITE,HYDROUS", "Mg(2)Al(4)Si(5)O(19)H(2)"), "Cordierite_hydr"},
                 {SOLUTES, DISSOLVED("ACETIC-ACID,AQ", "C(2)H(4)O(2)", "0"), "Acetic_acid(aq)"},
                 {"", DISSOLVED("ACETATE,AQ", "C(2)H(3)O(2)-(1)", "-1"), "Acetate"},
                 {"", DISSOLVED("OXALATE,AQ", "C(2)O(4)-(2)", "-2"), "Oxalate"},
                 {"", DISSOLVED("NH3,AQ", "N(1)H(3)", "0"), "NH3(aq)"},
                 {"", DISSOLVED("GLYCINATE,AQ", "C(2)H(4)N(1)O(2)-(1)", "-1"), "Glycinate-"},
                 {"", DISSOLVED("N-BUTANE,AQ", "C(4)H(10)", "0"), "n-Butane(aq)"},
                 {"", DISSOLVED("N-METHYLAMINE,AQ", "C(1)H(5)N(1)", "0"), "N-Methylamine(aq)"},
                 {"", DISSOLVED("METHANE,AQ", "C(1)H(4)", "0"), "Methane(aq)"},
                 {"", DISSOLVED("Ca(Ac)+", "Ca(1)C(2)H(3)O(2)+(1)", "1"), "CaCH3COO+"},
                 {"", DISSOLVED("Ca(Ac)2,aq", "Ca(1)C(4)H(6)O(4)", "0"), "Ca(CH3COO)2(aq)"}};
    const char *own = "";
    for (size_t i = 0; i < COUNT(cases); i++)
        own = test_format("%s%s%s", own, cases[i].section, cases[i].record);
    scratch_write("own.dat", own);
    read_back file = read_back_eq36(export_with("--db starter --db own.dat --to eq36").file);
    for (size_t i = 0; i < COUNT(cases); i++)
        CHECK_THAT(read_back_find(&file, cases[i].name) != NULL, "%s is missing", cases[i].name);
    /* As in GWB's own datasets. */
    CHECK_CONTAINS(export_with("--db starter --db own.dat --to gwb").file, "\nCH4(aq)\n");
}

TEST(export_formats, master_species_of_phreeqc_starts_with_no_bracket)
{
    scratch_write("own.dat", SOLUTES DISSOLVED("(CH3)2,AQ", "C(2)H(6)", "0"));
    CHECK_CONTAINS(export_with("--db starter --db own.dat --to phreeqc").file, "\nC(-3)       C2H6 ");
}

static const char *reaction_of(const read_back *file, const char *name)
{
    const read_species *s = read_back_find(file, name);
    const char *text = "";
    for (int i = 1; s && i < s->n_terms; i++)
        if (strcmp(s->terms[i].name, "H+") != 0 && strcmp(s->terms[i].name, "H2O") != 0) {
            text = test_format("%s%g %s;", text, s->terms[i].amount, s->terms[i].name);
            CHECK_THAT(read_back_find(file, s->terms[i].name) < s, "%s comes too early", name);
        }
    return test_format("<%s>", text);
}

/* The coefficients follow from the valences. */
TEST(export_formats, eq36_writes_rare_states_from_measured_ones)
{
    scratch_write("own.dat",
                  SOLUTES DISSOLVED("S2-2", "S(2)-(2)", "-2") DISSOLVED("ETHANE,AQ", "C(2)H(6)", "0")
                      DISSOLVED("METHANE,AQ", "C(1)H(4)", "0")
                          DISSOLVED("ACETIC-ACID,AQ", "C(2)H(4)O(2)", "0") DISSOLVED("I-", "I(1)-(1)", "-1")
                              DISSOLVED("IO-", "I(1)O(1)-(1)", "-1") DISSOLVED("IO3-", "I(1)O(3)-(1)", "-1")
                                  DISSOLVED("IO4-", "I(1)O(4)-(1)", "-1"));
    read_back file = read_back_eq36(export_with("--db starter --db own.dat --to eq36").file);
    CHECK_CONTAINS(reaction_of(&file, "S2--"), "<1.75 HS-;0.25 SO4--;>");
    CHECK_CONTAINS(reaction_of(&file, "Ethane(aq)"), "<1.75 Methane(aq);0.25 HCO3-;>");
    CHECK_CONTAINS(reaction_of(&file, "Methane(aq)"), "<0.5 Acetic_acid(aq);-1 O2(g);>");
    CHECK_CONTAINS(reaction_of(&file, "IO-"), "<0.25 IO4-;0.75 I-;>");
    CHECK_CONTAINS(reaction_of(&file, "IO4-"), "<1 IO3-;0.5 O2(g);>");
}

/* The values of PHREEQC's core10.dat, and of LLNL's data0 files for the sizes and Drummond's formula. */
TEST(export_formats, activity_model_is_that_of_llnl)
{
    const char *text = export_with("--to eq36").file;
    CHECK_CONTAINS(text, "\nbdot\n         0.0374    0.0410    0.0438    0.0460\n"
                         "         0.0470    0.0470    0.0340    0.0000\n");
    static const double drummond[] = {-1.0312, 0.0012806, 255.9, 0.4445, -0.001606};
    for (int i = 0; i < (int)COUNT(drummond); i++)
        CHECK(number_at(text, "polynomial)\n", i) == drummond[i]);
    static const struct {
        const char *name;
        double size, flag;
    } sizes[] = {{"H+", 9, 0},       {"Fe+++", 9, 0},   {"Mg++", 8, 0},   {"Ca++", 6, 0}, {"CO3--", 4.5, 0},
                 {"Na+", 4, 0},      {"SO4--", 4, 0},   {"OH-", 3.5, 0},  {"Cl-", 3, 0},  {"SiO2(aq)", 3, 0},
                 {"CO2(aq)", 3, -1}, {"O2(aq)", 3, -1}, {"H2(aq)", 3, -1}};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        const char *label = test_format("\n%s   ", sizes[i].name);
        CHECK_THAT(number_at(text, label, 0) == sizes[i].size && number_at(text, label, 1) == sizes[i].flag,
                   "%s has another size or flag", sizes[i].name);
    }
    /* Halfway between the values at 60 and 100 C, and beyond the last. */
    text = export_with("--to eq36 -T 80:360:40C -P 1000bar").file;
    CHECK(number_at(text, "\nbdot\n", 0) == 0.0449 && number_at(text, "\nbdot\n", 7) == 0);
}

/* LLNL's sizes for ions that Kielland did not list. */
TEST(export_formats, ion_sizes_go_by_charge)
{
    scratch_write("own.dat", SOLUTES DISSOLVED("Ni+2", "Ni(1)+(2)", "2") DISSOLVED("La+3", "La(1)+(3)", "3")
                                 DISSOLVED("Th+4", "Th(1)+(4)", "4"));
    const char *text = export_with("--db starter --db own.dat --to eq36").file;
    CHECK(number_at(text, "\nNi++   ", 0) == 4.5);
    CHECK(number_at(text, "\nLa+++   ", 0) == 5);
    CHECK(number_at(text, "\nTh++++   ", 0) == 5.5);
}

TEST(export_formats, minerals_keep_their_volume)
{
    scratch_write("own.dat", PLAIN_MINERALS MINERAL("VATERITE"));
    const char *text = export_with("--db starter --db own.dat --to eq36").file;
    CHECK(number_at(strstr(text, "\nVaterite\n"), "V0PrTr  =", 0) == 36.9);
    text = export_with("--db starter --db own.dat --to gwb").file;
    CHECK(number_at(strstr(text, "\nVaterite "), "mole vol.=", 0) == 36.9);
}

static double direct_log_K(const char *arguments)
{
    sheet table = sheet_parse(run("supcrtne table %s --format csv", arguments).out, ',');
    return sheet_number(&table, 0, "logK");
}

TEST(export_formats, pressures_are_joined_by_straight_lines)
{
    read_back file = read_back_phreeqc(export_with("--to phreeqc -T 50,250C -P 100,1100bar").file);
    const read_species *calcite = read_back_find(&file, "Calcite");
    REQUIRE(calcite);
    const double *a = calcite->values, T = 423.15;
    CHECK(calcite->residual < 0.01);
    CHECK_NEAR(a[0] + a[1] * T + a[2] / T + a[3] * log10(T) + a[4] / (T * T) + a[5] * T * T,
               direct_log_K("'calcite + H+ = Ca+2 + HCO3-' -T 150C -P 600bar"), calcite->residual);
}

/* Writes a silica mineral with this G, and gives its log K. */
static double write_silica(double G)
{
    scratch_write("own.dat",
                  test_format(PLAIN_MINERALS " ODD  SiO2\n -  Si(1)O(2)\n own\n %.4f 999999. 10. 20.\n"
                                             " 11. 8. -2.\n 1200.\n",
                              G));
    return direct_log_K("--db starter --db own.dat 'ODD = SiO2,aq' -T 25C -P 500bar");
}

TEST(export_formats, log_K_is_never_the_mark_for_no_data)
{
    double at_start = write_silica(-2e5), slope = (write_silica(-8e5) - at_start) / -6e5;
    for (int mark = -500; mark <= 500; mark += 1000) {
        CHECK_NEAR(write_silica(-2e5 + (mark - at_start) / slope), mark, 4e-5);
        const char *text = export_with("--db starter --db own.dat --to pflotran -P 500bar").file;
        CHECK_NEAR(fabs(number_at(strstr(text, "\n'Odd'"), "'SiO2(aq)'", 1) - mark), 1e-4, 1e-9);
    }
}

TEST(export_formats, gwb_activity_tables)
{
    const char *text = export_with("--to gwb").file;
    /* The series in I against Drummond (1981) at 25 C. Its fit of I/(1 + I) is good to 0.023. */
    const double T = 298.15, second = 0.4445 - 0.001606 * T;
    for (int I = 1; I <= 3; I++) {
        double series = 0;
        for (int power = 1; power <= 4; power++)
            series += number_at(text, test_format("* c co2 %d\n", power), 1) * pow(I, power);
        CHECK_NEAR(series * M_LN10, (-1.0312 + 0.0012806 * T + 255.9 / T) * I - second * I / (1 + I),
                   0.023 * fabs(second));
    }
    /* Cleverley & Bastrakov (2005), at 100 C. */
    static const char *const water[] = {"1.555092", "0.036478", "0.006456", "-0.000713"};
    for (int k = 0; k < 4; k++)
        CHECK_PRINTED(number_at(text, test_format("* c h2o %d\n", k + 1), 3), water[k]);
    CHECK_CONTAINS(text, "\nO2(aq)\n     charge=  0      ion size= -0.5 A");
    CHECK_CONTAINS(text, "\nSiO2(aq)\n     charge=  0      ion size=  0.0 A");
}

/* Against phreeqc.dat for CO2, and the critical point of IAPWS-95 for water. */
TEST(export_formats, gases_carry_critical_constants)
{
    const char *gas = strstr(export_with("--to phreeqc").file, "\nCO2(g)\n");
    CHECK_NEAR(number_at(gas, "-T_c", 0), 304.2, 0.1);
    CHECK_NEAR(number_at(gas, "-P_c", 0), 72.86, 0.1); /* atm */
    CHECK_NEAR(number_at(gas, "-Omega", 0), 0.225, 0.001);
    gas = strstr(export_with("--to gwb").file, "\nSteam\n");
    CHECK_NEAR(number_at(gas, "Tcrit=", 0), 647.096, 0.3);
    CHECK_NEAR(number_at(gas, "Pcrit=", 0), 220.64, 0.3); /* bar */
    CHECK_NEAR(number_at(gas, "omega=", 0), 0.344, 0.001);
}

TEST(export_formats, isomer_of_a_listed_gas_stays_ideal)
{
    scratch_write("own.dat",
                  SECTION("gases") SOLID("ANISOLE,g", "C(7)H(8)O(1)") SOLID("META-CRESOL,g", "C(7)H(8)O(1)"));
    export_texts texts = export_with("--db starter --db own.dat --to gwb");
    const char *ideal = strstr(texts.report, "ideal at any pressure\n");
    REQUIRE(ideal);
    ideal = test_format("%.*s", (int)(strstr(ideal, "\n\n") - ideal), ideal);
    CHECK(strstr(ideal, "ANISOLE,g") && !strstr(ideal, "CRESOL"));
    CHECK(number_at(strstr(texts.file, "\nMeta-cresol(g)\n"), "Tcrit=", 0) == 705.8);
}

/* ---- The errors that the report gives, against curves drawn here ---- */

static const double grid[READ_BACK_GRID] = {0.01, 25, 60, 100, 150, 200, 250, 300};

static double through(const double *values, int first, int last, double t)
{
    double sum = 0;
    for (int j = first; j <= last; j++) {
        double term = values[j];
        for (int k = first; k <= last; k++)
            term *= k == j ? 1 : (t - grid[k]) / (grid[j] - grid[k]);
        sum += term;
    }
    return sum;
}

static double eqpt_curve(const double *values, double t)
{
    return t <= 100 ? through(values, 0, 3, t) : through(values, 3, 7, t);
}

static double straight_lines(const double *values, double t)
{
    int k = 0;
    while (t > grid[k + 1])
        k++;
    return through(values, k, k + 1, t);
}

/* By the normal equations. The terms are scaled, so that these keep five digits. */
static double fitted(const double *values, double t, double (*term)(int k, double t))
{
    double system[5][6] = {{0}}, sum = 0;
    for (int i = 0; i < READ_BACK_GRID; i++)
        for (int j = 0; j < 5; j++)
            for (int k = 0; k < 6; k++)
                system[j][k] += term(j, grid[i]) * (k < 5 ? term(k, grid[i]) : values[i]);
    for (int pivot = 0; pivot < 5; pivot++)
        for (int j = 0; j < 5; j++) {
            double share = j == pivot ? 0 : system[j][pivot] / system[pivot][pivot];
            for (int k = 0; k < 6; k++)
                system[j][k] -= share * system[pivot][k];
        }
    for (int k = 0; k < 5; k++)
        sum += system[k][5] / system[k][k] * term(k, t);
    return sum;
}

static double power_term(int k, double t)
{
    return pow(t / 150 - 1, k);
}

static double pflotran_term(int k, double t)
{
    double x = (t + 273.15) / 400;
    return k == 4 ? log(x) : pow(x, k - 2);
}

static double quartic(const double *values, double t)
{
    return fitted(values, t, power_term);
}

static double five_terms(const double *values, double t)
{
    return fitted(values, t, pflotran_term);
}

TEST(export_formats, report_gives_the_error_of_the_programs_own_curve)
{
    static const struct {
        const char *target, *heading;
        double (*curve)(const double *values, double t);
    } cases[] = {{"eq36", "of EQPT's polynomials", eqpt_curve},
                 {"gwb", "of the quartic", quartic},
                 {"pflotran", "of the straight lines", straight_lines},
                 {"pflotran", "of the five terms", five_terms}};
    const char *table = "supcrtne table 'calcite + H+ = Ca+2 + HCO3-' -P sat --format csv -T";
    sheet nodes = sheet_parse(run("%s 0.01,25,60,100,150,200,250,300C", table).out, ',');
    sheet direct = sheet_parse(run("%s 1:300:1C", table).out, ',');
    double values[READ_BACK_GRID];
    for (size_t i = 0; i < READ_BACK_GRID; i++)
        values[i] = sheet_number(&nodes, i, "logK");
    for (size_t k = 0; k < COUNT(cases); k++) {
        test_context("%s", cases[k].heading);
        double worst = 0;
        for (size_t i = 0; i < direct.n_rows; i++)
            worst =
                fmax(worst, fabs(cases[k].curve(values, (double)i + 1) - sheet_number(&direct, i, "logK")));
        const char *report = export_with(test_format("--to %s --elements Ca,C", cases[k].target)).report;
        /* The report adds 1 % and rounds up, and its curve is through values with four decimals. */
        double stated = number_at(strstr(report, cases[k].heading), "\n  CALCITE ", 0);
        CHECK_NEAR(stated, 1.01 * worst + 1e-4, 1.5e-4);
        CHECK(number_at(report, "worst residual in log K ", 0) >= stated);
    }
}
