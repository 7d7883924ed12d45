/* The exports for PFLOTRAN, read back by the rules of its own reader and compared with supcrtne table. */
#include "support/command.h"
#include "support/databases.h"
#include "support/sheet.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_RECORDS = 2500,
    GRID = 8,
    COEFFICIENTS = 17
};

typedef enum {
    BASIS,
    SOLUTE_SECTION,
    GAS,
    MINERAL_SECTION
} section;

typedef struct {
    const char *name;
    section in;
    double volume, size, charge, mass, values[COEFFICIENTS];
    int n_terms;
    read_item terms[READ_BACK_TERMS];
} record;

typedef struct {
    const char *text, *report;
    record *records;
    size_t n;
} dataset;

static const char *take_name(char **rest)
{
    char *name = *rest + strspn(*rest, " "), *end = *name == '\'' ? strchr(name + 1, '\'') : NULL;
    if (!CHECK_THAT(end != NULL, "no name at \"%s\"", name) || !end)
        return "";
    *end = '\0';
    *rest = end + 1;
    CHECK_THAT(strlen(name + 1) <= 30, "%s is too long", name + 1);
    return name + 1;
}

static double take_number(char **rest)
{
    char *start = *rest;
    double value = strtod(start, rest);
    CHECK_THAT(*start == ' ' && *rest != start && isfinite(value), "no number at \"%s\"", start);
    return value;
}

static void read_record(char *rest, record *r, int n_values)
{
    r->name = take_name(&rest);
    if (r->in >= GAS)
        r->volume = take_number(&rest);
    if (r->in != BASIS) {
        r->n_terms = (int)fmin(take_number(&rest), READ_BACK_TERMS);
        for (int i = 0; i < r->n_terms; i++) {
            r->terms[i].amount = take_number(&rest);
            r->terms[i].name = take_name(&rest);
        }
        for (int k = 0; k < n_values; k++)
            CHECK(fabs(r->values[k] = take_number(&rest)) != 500);
    }
    if (r->in < GAS) {
        r->size = take_number(&rest);
        r->charge = take_number(&rest);
    }
    r->mass = take_number(&rest);
    CHECK_THAT(!*rest, "%s has \"%s\" left over", r->name, rest);
}

static dataset export_and_read(bool hpt, const char *options)
{
    command_result result = run("supcrtne export --to pflotran%s %s -o out", hpt ? "-hpt" : "", options);
    dataset file = {read_whole(scratch_path("out")), result.out,
                    test_keep(calloc(MOST_RECORDS, sizeof(record))), 0};
    if (!CHECK_THAT(result.status == 0, "%s", result.err))
        return file;
    char *line = strtok(read_whole(scratch_path("out")), "\n");
    CHECK(strcmp(line, hpt ? "'Number of Parameters' 17"
                           : "'temperature points' 8 0. 25. 60. 100. 150. 200. 250. 300.") == 0);
    int closed = 0;
    while ((line = strtok(NULL, "\n")) && file.n < MOST_RECORDS) {
        CHECK_THAT(strlen(line) <= 512, "too long: %s", line);
        line[strcspn(line, "#!")] = '\0';
        if (strncmp(line, "'null'", 6) == 0) {
            closed++;
        } else if (*line && CHECK(closed <= MINERAL_SECTION)) {
            file.records[file.n].in = (section)closed;
            read_record(line, &file.records[file.n++], hpt ? COEFFICIENTS : GRID);
        }
    }
    CHECK(closed == (hpt ? 4 : 5));
    return file;
}

static const record *find(const dataset *file, const char *name)
{
    for (size_t i = 0; i < file->n; i++)
        if (strcmp(file->records[i].name, name) == 0)
            return &file->records[i];
    return NULL;
}

/* Each name is defined once, and each reaction is in solutes of the file and keeps mass and charge. */
static void check_records(const dataset *file)
{
    for (const record *r = file->records; r < file->records + file->n; r++) {
        CHECK_THAT(find(file, r->name) == r, "%s is defined twice", r->name);
        double mass = -r->mass, charge = -r->charge, moles = 1;
        for (int i = 0; i < r->n_terms; i++) {
            const record *term = find(file, r->terms[i].name);
            REQUIRE(term && term != r && term->in < GAS);
            mass += r->terms[i].amount * term->mass;
            charge += r->terms[i].amount * term->charge;
            moles += fabs(r->terms[i].amount);
        }
        /* Masses have four decimals. */
        CHECK_THAT(r->in == BASIS || (fabs(mass) < 5.1e-5 * moles && fabs(charge) < 1e-9),
                   "%s does not balance", r->name);
    }
}

/* The record's name in the database, from the report's "old -> new" lines. */
static const char *old_name(const dataset *file, const char *name)
{
    const char *end = strstr(file->report, test_format(" -> %s ", name)), *start = end;
    if (!end)
        return name;
    while (start[-1] != '\n')
        start--;
    return test_format("%.*s", (int)strcspn(start + 2, " "), start + 2);
}

static const char *side_of(const dataset *file, const record *r, double sign, const char *side)
{
    for (const read_item *term = r->terms; term < r->terms + r->n_terms; term++)
        if (term->amount * sign > 0)
            side = test_format("%s%s%.12g %s", side, *side ? " + " : "", fabs(term->amount),
                               old_name(file, term->name));
    return side;
}

static sheet table_of(const dataset *file, const record *r, const char *options)
{
    test_context("%s", r->name);
    command_result result = run("supcrtne table %s --format csv '%s = %s'", options,
                                side_of(file, r, -1, old_name(file, r->name)), side_of(file, r, 1, ""));
    CHECK_THAT(result.status == 0, "%s", result.err);
    return sheet_parse(result.out, ',');
}

static double surface(const record *r, double t, double P)
{
    const double *c = r->values, tau = (t + 273.15) / 273.15, p = P / 100, L = log10(tau);
    return c[0] + c[1] * tau + c[2] / tau + c[3] * L + c[4] * tau * tau + c[5] / (tau * tau) +
           c[6] * sqrt(tau) + p * (c[7] + c[8] * tau + c[9] / tau + c[10] * L) +
           (c[11] + c[12] * tau + c[13] / tau) / p + p * p * (c[14] + c[15] * tau + c[16] / tau);
}

static double worst_reported(const dataset *file)
{
    const char *at = strstr(file->report, "worst residual in log K ");
    return at ? strtod(at + strlen("worst residual in log K "), NULL) : NAN;
}

TEST(export_pflotran, tables_are_the_direct_values)
{
    static const char *const pressures[] = {"-P sat", "-P 500bar"};
    for (size_t k = 0; k < COUNT(pressures); k++) {
        dataset file = export_and_read(false, pressures[k]);
        check_records(&file);
        for (const record *r = file.records; r < file.records + file.n; r++) {
            if (r->in == BASIS)
                continue;
            sheet table =
                table_of(&file, r, test_format("-T 0.01,25,60,100,150,200,250,300C %s", pressures[k]));
            /* Four decimals; and below 100 C the table is at 1 bar where the export is at 1 atm. */
            for (size_t i = 0; i < GRID; i++)
                CHECK_NEAR(r->values[i], sheet_number(&table, i, "logK"), k == 0 ? 2e-4 : 5.1e-5);
        }
    }
}

TEST(export_pflotran, species_are_where_the_program_looks_for_them)
{
    dataset file = export_and_read(false, "");
    static const struct {
        const char *name;
        section in;
    } wanted[] = {{"H2O", BASIS},
                  {"H+", BASIS},
                  {"Na+", BASIS},
                  {"Cl-", BASIS},
                  {"O2(aq)", BASIS},
                  {"CO2(aq)", SOLUTE_SECTION},
                  {"Fe+++", SOLUTE_SECTION},
                  {"O2(g)", GAS},
                  {"CO2(g)", GAS},
                  {"Calcite", MINERAL_SECTION}};
    for (size_t i = 0; i < COUNT(wanted); i++) {
        const record *r = find(&file, wanted[i].name);
        REQUIRE(r && r->in == wanted[i].in);
        CHECK(r->in != GAS || r->volume == 0);
    }
    /* As in hanford.dat. */
    CHECK_CONTAINS(file.text, "\n'Ca++' 6.0 2.0 40.078");
    CHECK_NEAR(find(&file, "Calcite")->volume, 36.934, 0.05);
    CHECK_CONTAINS(file.text, " 3 2 'Fe+++' -6 'H+' 3 'H2O' ");
    CHECK_CONTAINS(file.report, "The file holds no A, B or B-dot");
}

TEST(export_pflotran, surface_is_within_its_stated_error)
{
    static const struct {
        const char *range, *states;
    } cases[] = {{"", "-T 0.01,13,25,72,98C -P 1,1.4,7,33,240,777,1000bar"},
                 {"", "-T 112,187,263,300C -P 86,130,555,1000bar"},
                 {"-T 200,450C -P 1000,3000bar", "-T 200,317,450C -P 1000,1777,3000bar"},
                 {"-T 60,62C -P 200,210bar", "-T 60,61.1,62C -P 200,203,210bar"}};
    static const char *const names[] = {"OH-", "HS-", "Quartz", "Calcite", "K-Feldspar", "CO2(g)", "Pyrite"};
    for (size_t k = 0; k < COUNT(cases); k++) {
        dataset file = export_and_read(true, cases[k].range);
        check_records(&file);
        for (size_t j = 0; j < COUNT(names); j++) {
            const record *r = find(&file, names[j]);
            REQUIRE(r);
            sheet table = table_of(&file, r, cases[k].states);
            CHECK(table.n_rows >= 9);
            /* An independent fit of the first five, from 100 bar up, left at most 0.06. */
            double tolerance = j < 5 ? fmin(0.1, worst_reported(&file)) : worst_reported(&file);
            for (size_t i = 0; i < table.n_rows; i++)
                CHECK_NEAR(surface(r, sheet_number(&table, i, "T_C"), sheet_number(&table, i, "P_bar")),
                           sheet_number(&table, i, "logK"), tolerance);
        }
    }
}

TEST(export_pflotran, surface_holds_at_25_C_and_1_bar_and_states_its_range)
{
    dataset file = export_and_read(true, "-P 600bar");
    const record *calcite = find(&file, "Calcite");
    REQUIRE(calcite);
    sheet table = table_of(&file, calcite, "-T 25C -P 1bar");
    CHECK_NEAR(surface(calcite, 25, 1), sheet_number(&table, 0, "logK"), 0.001);
    CHECK_CONTAINS(file.text, "\n# log K holds from 0.01 to 300 C and from 1 to 600 bar");
}

TEST(export_pflotran, awkward_records_do_not_break_the_file)
{
    scratch_write("own.dat",
                  PLAIN_MINERALS MINERAL("null") MINERAL("O'HARA!#1") MINERAL(
                      "A-MINERAL-NAME-WITH-OVER-THIRTY-LETTERS") " MIXTURE  ?\n -  "
                                                                 "Na(0.12345)K(0.12345)Ca(0.12345)Mg(0.12345)"
                                                                 "Fe(0.12345)Al(0.12345)Si(0.12345)"
                                                                 "C(0.12345)S(0.12345)Cl(0.12345)O(3)\n "
                                                                 "own\n" MINERAL_NUMBERS);
    for (int hpt = 0; hpt < 2; hpt++) {
        dataset file = export_and_read(hpt, "--db starter --db own.dat");
        check_records(&file);
        CHECK(find(&file, "null(s)") && find(&file, "O_Hara__1") &&
              find(&file, "A-Mineral-name-with-over-thirt"));
        CHECK(hpt ? strstr(file.report, "too long for the 512 characters") != NULL
                  : find(&file, "Mixture") != NULL);
    }
}

TEST(export_pflotran, published_databases)
{
    NEEDS_DATA();
    static const char *const names[] = {"slop98", "slop16", "spronsbl"};
    for (size_t k = 0; k < COUNT(names); k++)
        for (int hpt = 0; hpt < 2; hpt++) {
            const char *db = test_format("--db '%s'", test_database_path(names[k]));
            dataset file = export_and_read(hpt, db);
            CHECK(file.n > 1450 && !strstr(file.report, "too long for"));
            check_records(&file);
            for (const record *r = file.records; r < file.records + file.n; r += 97) {
                if (r->in == BASIS)
                    continue;
                sheet table = table_of(&file, r, test_format("%s -T 200C -P %s", db, hpt ? "333bar" : "sat"));
                CHECK_NEAR(hpt ? surface(r, 200, 333) : r->values[5], sheet_number(&table, 0, "logK"),
                           hpt ? worst_reported(&file) : 5.1e-5);
            }
        }
}

TEST(export_pflotran, refusals)
{
    static const struct {
        const char *options, *message;
        int status;
    } cases[] = {{"pflotran -T 20:300:40C", "takes only 0, 25, 60", 2},
                 {"pflotran-hpt -P sat", "needs a range of pressure", 2},
                 {"pflotran-hpt -P 1bar", "the highest pressure", 2},
                 {"pflotran-hpt -P 500,100bar", "a rising range", 2},
                 {"pflotran-hpt -T 25C", "from 2 to", 2},
                 {"pflotran-hpt -P 50bar", "do not hold at 265", 1},
                 {"pflotran-hpt -T 25,450C", "do not hold at 35", 1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        test_context("%s", cases[i].options);
        command_result result = run("supcrtne export --to %s -o out", cases[i].options);
        CHECK(result.status == cases[i].status);
        CHECK_CONTAINS(result.err, cases[i].message);
        CHECK(!read_whole(scratch_path("out")));
    }
}
