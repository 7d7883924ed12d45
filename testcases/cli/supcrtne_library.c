/* The test libraries of SUPCRT92 and SUPCRTBL, against the files that those programs printed. */
#include "cli/reaction_table.h"

#include <stdlib.h>

enum {
    MAX_WORDS = 32
};

typedef struct {
    size_t n;
    char *words[MAX_WORDS];
} line;

/* Cuts the next line into words. Returns false at the end. */
static bool next_line(char **text, line *into)
{
    if (!*text || !**text)
        return false;
    char *start = *text, *end = start + strcspn(start, "\n"), *place;
    *text = *end ? end + 1 : end;
    *end = '\0';
    into->n = 0;
    for (char *word = strtok_r(start, " \r", &place); word && into->n < MAX_WORDS;
         word = strtok_r(NULL, " \r", &place))
        into->words[into->n++] = word;
    return true;
}

/* NaN if the word is not a number with a point. */
static double number_of(const char *word, double *last_digit)
{
    char *end;
    const char *point = strchr(word, '.'), *exponent = strchr(word, 'E');
    double value = strtod(word, &end);
    if (*end || !point)
        return NAN;
    *last_digit = pow(10, (exponent ? strtod(exponent + 1, NULL) : 0) -
                              (double)((exponent ? exponent : end) - point - 1));
    return value;
}

typedef struct {
    size_t lines, numbers_differ, words_differ;
    double worst_log_K;
} tally;

/* A number may be off by one last digit plus 2e-4 of itself: the original's solvers stop early. The word
 * numbered ignored, from 1, is not compared in rows of nine. */
static void compare_lines(const line *ours, const line *theirs, size_t ignored, tally *count)
{
    bool words_differ = ours->n != theirs->n, numbers_differ = false;
    for (size_t k = 0; !words_differ && k < ours->n; k++) {
        double digit = 0, a = number_of(ours->words[k], &digit), b = number_of(theirs->words[k], &digit);
        if (isnan(a) || isnan(b))
            words_differ = strcmp(ours->words[k], theirs->words[k]) != 0;
        else if (ours->n != 9 || k + 1 != ignored)
            numbers_differ |= fabs(a - b) > digit * 1.000001 + 2e-4 * fabs(b);
        if (k == 3 && !isnan(a - b) && !isnan(number_of(ours->words[0], &digit)))
            count->worst_log_K = fmax(count->worst_log_K, fabs(a - b));
    }
    count->lines++;
    count->words_differ += words_differ;
    count->numbers_differ += numbers_differ && !words_differ;
}

/* From the first line that holds the text from. */
static tally compare_files(const char *name, const char *folder, const char *from, size_t ignored)
{
    char *ours = read_whole(scratch_path(name)),
         *theirs = read_whole(data_path(test_format("%s/%s", folder, name)));
    tally count = {0};
    test_context("%s", name);
    ours = ours ? strstr(ours, from) : NULL;
    theirs = theirs ? strstr(theirs, from) : NULL;
    for (line a, b; next_line(&theirs, &b);) {
        if (next_line(&ours, &a))
            compare_lines(&a, &b, ignored, &count);
        else
            count.words_differ++;
    }
    CHECK(count.lines > 20 && ours && !*ours);
    return count;
}

static sheet supcrt92_cases(void)
{
    run("ln -s \"$DATA\"/databases/* . && for f in \"$DATA\"/supcrt92/*.con \"$DATA\"/supcrt92/*.rxn; do ln "
        "-s \"$f\" .; "
        "done; rm typed.con typed.rxn");
    const char *text = read_whole(data_path("supcrt92/cases.tsv"));
    return sheet_parse(text ? text : "", '\t');
}

/* Only satp may differ. It is saturation at given pressure, where the original's two phases belong to another
 * pressure than the one printed (F2 in docs/faults.md). */
TEST(supcrtne_library, every_case_from_its_answers_with_the_old_water)
{
    NEEDS_DATA();
    sheet cases = supcrt92_cases();
    size_t n_files = 0, lines[2] = {0}, differing[2] = {0}; /* tables, and plot files */
    for (size_t row = 0; row < cases.n_rows; row++) {
        CHECK(answer("H2O95_WATER=legacy", sheet_text(&cases, row, "stdin")).status == 0);
        char *files = test_format("%s %s", sheet_text(&cases, row, "tab"), sheet_text(&cases, row, "plots")),
             *place;
        for (char *name = strtok_r(files, " -", &place); name;
             name = strtok_r(NULL, " -", &place), n_files++) {
            tally count = compare_files(name, "supcrt92", "", 0);
            CHECK(count.words_differ == 0);
            CHECK_THAT(count.numbers_differ == 0 || strncmp(name, "satp.", 5) == 0, "%zu lines",
                       count.numbers_differ);
            lines[name != files] += count.lines;
            differing[name != files] += count.numbers_differ;
        }
    }
    test_context("%zu of %zu lines of tables, %zu of %zu of plot files", differing[0], lines[0], differing[1],
                 lines[1]);

    CHECK(cases.n_rows == 25 && n_files == 70);
    CHECK(200 * differing[0] <= lines[0]);
    CHECK(200 * (differing[0] + differing[1]) <= lines[0] + lines[1]);
}

/* The water alone moves log K by up to 0.05 for each unit of charge pair, and the skarn reaction has two. On
 * an isochore the new pressure can cross a limit and change the kind of a row, so those cases are left out.
 */
TEST(supcrtne_library, iapws95_with_jn91_keeps_the_rows)
{
    NEEDS_DATA();
    const char *const grids[] = {"one-phase", "saturation", "eq36"};
    sheet cases = supcrt92_cases();
    for (size_t row = 0; row < cases.n_rows; row++) {
        const char *con = sheet_text(&cases, row, "con"), *name = sheet_text(&cases, row, "name");
        if (strstr("typed sktd1 sktd2 trchore", name))
            continue;
        bool standard = strncmp(con, "default", 7) == 0;
        CHECK(run("supcrtne table --db %s --rxn %s %s %s --dielectric jn91 --minerals original -o %s.tab",
                  sheet_text(&cases, row, "database"), sheet_text(&cases, row, "rxn"),
                  standard ? "--grid" : "--con", standard ? grids[con[7] - '1'] : con, name)
                  .status == 0);
        tally count = compare_files(test_format("%s.tab", name), "supcrt92", "summary of option", 0);
        CHECK_THAT(count.words_differ == 0 && count.worst_log_K < 0.1,
                   "%zu lines differ in words, and log K by %g", count.words_differ, count.worst_log_K);
    }
}

/* The original accepts a point within 1e-6 (1 + |log K|) of its target, and prints it to 0.001. */
static size_t check_univariant_rows(const char *folder, const char *name, const char *arguments, bool finds_T)
{
    char *text = read_whole(data_path(test_format("%s/%s.tab", folder, name)));
    size_t reaction = 0, n = 0;
    bool in_rows = false;
    for (line words; next_line(&text, &words);) {
        double digit;
        if (words.n > 7 && strcmp(words.words[0], "STANDARD") == 0) {
            in_rows = strcmp(words.words[7], "ELEVATED") == 0;
            reaction += in_rows;
        }
        if (!in_rows || words.n != 9 || isnan(number_of(words.words[3], &digit)))
            continue;
        double x = number_of(words.words[1], &digit), target = number_of(words.words[3], &digit);
        sheet ours = table_of(test_format("--water legacy %s %s %s%s %s %.4f,%.4f%s", arguments,
                                          finds_T ? "-P" : "-T", words.words[0], finds_T ? "bar" : "C",
                                          finds_T ? "-T" : "-P", x - 5e-4, x + 5e-4, finds_T ? "C" : "bar"));
        double a = sheet_number(&ours, 2 * reaction - 2, "logK"),
               b = sheet_number(&ours, 2 * reaction - 1, "logK");
        CHECK_NEAR((a + b) / 2, target, fabs(a - b) / 2 + 1e-6 * (1 + fabs(target)));
        n++;
    }
    return n;
}

TEST(supcrtne_library, univariant_rows_meet_the_originals_tolerance)
{
    NEEDS_DATA();
    supcrt92_cases();
    CHECK(check_univariant_rows("supcrt92", "qcgett", "--db sprons92.dat --rxn qc.rxn", true) == 5);
    CHECK(check_univariant_rows("supcrt92", "qcgetp", "--db sprons92.dat --rxn qc.rxn", false) == 17);
    CHECK(check_univariant_rows("supcrt92", "dehyd", "--db slop98.dat --rxn dehyd.rxn", true) > 15);
}

/* The original's dV of the second reaction of dehyd is corrupt (B1 in docs/faults.md). Two rows
 * of aqgas at 325 C show its loose saturation (F2 in docs/faults.md), magnified by large terms that
 * cancel. */
TEST(supcrtne_library, supcrtbl_cases)
{
    NEEDS_DATA();
    const char *const names[] = {"plain", "landau", "braggw", "aqgas", "dehyd", "univar"};
    for (size_t k = 0; k < COUNT(names); k++) {
        const char *name = names[k];
        CHECK(run("ln -sf \"$DATA\"/databases/spronsbl.dat dpronsbl.dat; ln -s \"$DATA\"/supcrtbl/%s.con "
                  "\"$DATA\"/supcrtbl/%s.rxn .; supcrtne table --water legacy --db dpronsbl.dat --con %s.con "
                  "--rxn %s.rxn "
                  "-o %s.tab",
                  name, name, name, name, name)
                  .status == 0);
        tally count =
            compare_files(test_format("%s.tab", name), "supcrtbl", "", strcmp(name, "dehyd") == 0 ? 8 : 0);
        CHECK_THAT(count.words_differ == 0 && count.numbers_differ == (strcmp(name, "aqgas") == 0 ? 2 : 0),
                   "%zu and %zu lines", count.words_differ, count.numbers_differ);
    }
}

TEST(supcrtne_library, saved_files_are_the_originals)
{
    NEEDS_DATA();
    sheet cases = supcrt92_cases();
    REQUIRE(answer("", sheet_text(&cases, cases.n_rows - 1, "stdin")).status == 0);
    CHECK(run("tail -n +8 \"$DATA\"/supcrt92/typed.rxn >expected; tail -n +8 typed.rxn | cmp - expected")
              .status == 0);
    CHECK(run("supcrtne table H2O --con typed.con >ours; supcrtne table H2O --con "
              "\"$DATA\"/supcrt92/typed.con | cmp - ours")
              .status == 0);
}
