/* h2o95 run beside the files that H2OI95 1.1 wrote for its 19 test cases, cell by cell. H2OI95's values are
 * first corrected for its faults, which docs/faults.md lists. */
#include "support/command.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_CELLS = 32,
    TYPE = 1,
    TEMPERATURE = 2,
    PRESSURE = 3,
    DENSITY = 4
};

typedef struct {
    const char *cell[MAX_CELLS];
    size_t n;
} row;

/* The next line that is not blank; n is 0 at the end. */
static row next_row(char **text)
{
    row found = {{0}, 0};
    *text += strspn(*text, "\r\n");
    for (bool more = **text != '\0'; more && found.n < MAX_CELLS;) {
        found.cell[found.n++] = *text;
        *text += strcspn(*text, ",\r\n");
        more = **text == ',';
        if (**text)
            *(*text)++ = '\0';
    }
    return found;
}

static double number(const row *from, size_t k)
{
    return k < from->n && *from->cell[k] ? strtod(from->cell[k], NULL) : NAN;
}

static bool is(const char *header, const char *start)
{
    return strncmp(header, start, strlen(start)) == 0;
}

static double corrected(const char *header, double value)
{
    if (is(header, "cv(J") || is(header, "cp(J"))
        return value * 0.01801528;
    if (is(header, "mu(") || is(header, "bs("))
        return value * 1e3;
    if (is(header, "dt("))
        return value * 1e6;
    if (is(header, "u(kJ/mol") || is(header, "a(kJ/mol"))
        return value + 0.04871;
    return is(header, "AV(") || is(header, "BV(") ? value * 1.0000168208 : value;
}

/* H2OI95's values are within 3e-8 of a 40-digit calculation, but for the states named here. */
static double tolerance(const char *name, const char *header, const row *theirs, double value)
{
    double T = number(theirs, TEMPERATURE), relative = 3e-8;
    if (strcmp(name, "VCwp1") == 0 && T >= 644) /* its iteration stops early */
        relative = T == 644 ? 1e-7 : T == 646 ? 4e-7 : 4e-6;
    if (strcmp(name, "VCwp2") == 0 && T == 650)
        relative = 1e-7;
    if (is(header, "dt(") && number(theirs, DENSITY) < 1e-10) /* cancellation */
        relative = 3e-3;
    if (is(header, "Pmelt") && T <= 273.16) /* its triple-point pressure */
        relative = 2e-5;
    if (is(header, "Tmelt") && number(theirs, PRESSURE) <= 208.566)
        return 5e-4;
    if (is(header, "u(kJ/mol") || is(header, "a(kJ/mol")) /* the digits of the correction */
        return 1e-5 + relative * fabs(value);
    bool near_zero = T == 273.16 && (is(header, "u(") || is(header, "s(") || is(header, "a("));
    return relative * fabs(value) + (near_zero ? 1e-9 : 0);
}

static bool is_comparable(const char *header, const row *theirs)
{
    double T = number(theirs, TEMPERATURE), P = number(theirs, PRESSURE);
    if (is(header, "iter") || is(header, "betamx") || is(header, "btxtol"))
        return false;
    if ((is(header, "Pmelt") && T > 715) || (is(header, "Tmelt") && P > 2241 && P < 3385))
        return false;
    const char *finite_at_critical[] = {"Temp", "Press", "rho", "u(",   "h(",  "s(",  "a(",    "g(",
                                        "v(",   "eps",   "ag",  "aphi", "bgm", "st(", "Pmelt", "Tmelt"};
    for (size_t i = 0; i < COUNT(finite_at_critical); i++)
        if (is(header, finite_at_critical[i]))
            return true;
    return T != 647.096;
}

/* H2OI95 cuts one label short, and takes the false branch and any root from rhog for a real phase. */
static bool labels_agree(const char *name, const char *ours, const char *theirs)
{
    return is(ours, theirs) || (is(name, "MC") && (is(ours, "unstable") || is(ours, "non-physical"))) ||
           (is(ours, "non-physical") && is(theirs, "metastable"));
}

static size_t check_file(const char *name, const char *file)
{
    char *ours_text = read_whole(scratch_path(file));
    char *theirs_text = read_whole(data_path(test_format("h2oi95/%s/%s", name, file)));
    if (!ours_text || !theirs_text)
        return 0;
    next_row(&ours_text);
    next_row(&theirs_text);
    row headers = next_row(&ours_text), their_headers = next_row(&theirs_text);
    CHECK(headers.n == their_headers.n);
    for (size_t k = 0; k < headers.n && k < their_headers.n; k++)
        CHECK(strncmp(headers.cell[k], their_headers.cell[k], strcspn(their_headers.cell[k], "(") + 1) == 0);
    size_t n_rows = 0;
    for (row theirs; (theirs = next_row(&theirs_text)).n > DENSITY;) {
        row ours = next_row(&ours_text);
        if (is(theirs.cell[DENSITY], "FAILED"))
            continue;
        test_context("%s/%s, row %zu", name, file, ++n_rows);
        if (!CHECK(ours.n == theirs.n) || ours.n != theirs.n)
            continue;
        CHECK_THAT(labels_agree(name, ours.cell[TYPE], theirs.cell[TYPE]), "%s", ours.cell[TYPE]);
        for (size_t k = TEMPERATURE; k < theirs.n && k < headers.n; k++) {
            const char *header = headers.cell[k];
            double expected = corrected(header, number(&theirs, k)), actual = number(&ours, k);
            if (is_comparable(header, &theirs) && !(isnan(expected) && isnan(actual)))
                CHECK_THAT(fabs(actual - expected) <= tolerance(name, header, &theirs, expected),
                           "%s is %.10g, not %.10g", header, actual, expected);
        }
    }
    CHECK(next_row(&ours_text).n == 0);
    return n_rows;
}

TEST(h2o95_run_library, all_19_cases_agree)
{
    NEEDS_DATA();
    const char *names[] = {"MCclf", "MCclx", "MCrtp", "PL640", "TCdlt", "TCscp", "VC298",
                           "VCdhf", "VCeps", "VCpre", "VCsct", "VCsft", "VCthc", "VCvis",
                           "VCwp1", "VCwp2", "VCwt6", "VCwt7", "VCwt8"};
    size_t n_rows = 0;
    for (size_t i = 0; i < COUNT(names); i++) {
        REQUIRE(run("h2o95 run \"$DATA/h2oi95/%s/input\"", names[i]).status == 0);
        n_rows += check_file(names[i], "mtab.csv") + check_file(names[i], "ctab.csv") +
                  check_file(names[i], "xtab.csv");
    }
    CHECK(n_rows == 3 * (size_t)655);
}
