/* supcrtne_export. What the texts hold is tested through the program, in testcases/cli/export*.c. */
#include "supcrtne.h"
#include "support/command.h"
#include "support/databases.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

static const char *const formats[] = {"phreeqc", "eq36", "gwb", "pflotran", "pflotran-hpt", "slop"};

/* The arguments of a call that are not handles. */
typedef struct {
    const char *format;
    int units;
    size_t n_T;
    double T[8];
    size_t n_P;
    double P[8];
} request;

static void check_text(const char *text, const char *file)
{
    const char *written = read_whole(scratch_path(file));
    CHECK_THAT(written && *text && strcmp(text, written) == 0,
               "the library's text differs from the program's %s", file);
}

/* The program is given the flags. Both give the same texts, or fail with the same message. Returns the
 * status. */
static int check_same_as_program(const supcrtne_options *options, const supcrtne_db *db, request r,
                                 const char *flags)
{
    test_context("%s %s", r.format, flags);
    bool is_slop = strcmp(r.format, "slop") == 0;
    command_result program = is_slop
                                 ? run("supcrtne convert %s -o text", flags)
                                 : run("supcrtne export --to %s %s -o text --report report", r.format, flags);
    char *text, *report;
    supcrtne_error error;
    int status =
        supcrtne_export(options, db, r.format, r.units, r.n_T, r.T, r.n_P, r.P, &text, &report, &error);
    CHECK_THAT((status == SUPCRTNE_OK) == (program.status == 0), "%s | %s", error.message, program.err);
    if (status != SUPCRTNE_OK) {
        CHECK_CONTAINS(program.err, error.message);
        return status;
    }
    check_text(text, "text");
    if (is_slop)
        CHECK(!*report);
    else
        check_text(report, "report");
    supcrtne_text_free(text);
    supcrtne_text_free(report);
    return status;
}

static void check_every_format(const char *path)
{
    supcrtne_db *db;
    REQUIRE(supcrtne_db_open(NULL, path, 0, &db, NULL) == SUPCRTNE_OK);
    for (size_t i = 0; i < COUNT(formats); i++)
        CHECK(check_same_as_program(NULL, db, (request){.format = formats[i]},
                                    path ? test_format("--db '%s'", path) : "") == SUPCRTNE_OK);
    supcrtne_db_free(db);
}

TEST(library_export, starter_table_is_the_programs)
{
    check_every_format(NULL);
}

TEST(library_export, published_databases_are_the_programs)
{
    NEEDS_DATA();
    static const char *const names[] = {"sprons92", "dprons92", "slop98", "slop07", "slop16", "spronsbl"};
    for (size_t i = 0; i < sweep_size(COUNT(names)); i++)
        check_every_format(test_database_path(names[i]));
}

TEST(library_export, kelvin_and_megapascals_give_the_programs_paths)
{
    static const struct {
        request r;
        const char *flags;
    } cases[] = {{{"phreeqc", 0, 2, {273.15, 473.15}, 0, {0}}, "-T 0,200C"},
                 {{"phreeqc", 0, 2, {273.16, 373.15}, 2, {0.3, 25.1}}, "-T 0.01,100C -P 3,251bar"},
                 {{"eq36", 0, 8, {293.15, 333.15, 373.15, 413.15, 453.15, 493.15, 533.15, 573.15}, 1, {50}},
                  "-T 20:300:40C -P 500bar"},
                 {{"pflotran", 0, 0, {0}, 1, {30}}, "-P 300bar"},
                 {{"pflotran-hpt", 0, 2, {298.15, 523.15}, 2, {10, 60}}, "-T 25,250C -P 100,600bar"},
                 {{"pflotran-hpt", SUPCRTNE_C_BAR, 2, {25, 250}, 1, {600}}, "-T 25,250C -P 1,600bar"}};
    supcrtne_db *db;
    REQUIRE(supcrtne_db_open(NULL, NULL, 0, &db, NULL) == SUPCRTNE_OK);
    for (size_t i = 0; i < COUNT(cases); i++)
        CHECK(check_same_as_program(NULL, db, cases[i].r, cases[i].flags) == SUPCRTNE_OK);
    supcrtne_db_free(db);
}

TEST(library_export, keys_are_the_programs_flags)
{
    static const struct {
        const char *format, *key, *value, *flags;
        int status;
    } cases[] = {{"phreeqc", "elements", "Ca,C,Na", "--elements Ca --elements C,Na", SUPCRTNE_OK},
                 {"gwb", "basis", "CO3-2,Fe+3", "--basis CO3-2 --basis Fe+3", SUPCRTNE_OK},
                 {"eq36", "no-organics", "yes", "--no-organics", SUPCRTNE_OK},
                 {"eq36", "water", "legacy", "--water legacy", SUPCRTNE_OK},
                 {"slop", "energy", "J", "--energy J", SUPCRTNE_OK},
                 {"slop", "energy", "cal", "--energy cal", SUPCRTNE_OK},
                 {"gwb", "basis", "CO4-2", "--basis CO4-2", SUPCRTNE_NO_SUCH_SPECIES},
                 {"gwb", "basis", "CALCITE", "--basis CALCITE", SUPCRTNE_BAD_OPTIONS},
                 {"gwb", "elements", "Ti", "--elements Ti", SUPCRTNE_BAD_DATABASE}};
    supcrtne_db *db;
    REQUIRE(supcrtne_db_open(NULL, NULL, 0, &db, NULL) == SUPCRTNE_OK);
    for (size_t i = 0; i < COUNT(cases); i++) {
        supcrtne_options *options;
        REQUIRE(supcrtne_options_new(&options) == SUPCRTNE_OK);
        CHECK(supcrtne_options_set(options, cases[i].key, cases[i].value, NULL) == SUPCRTNE_OK);
        CHECK(check_same_as_program(options, db, (request){.format = cases[i].format}, cases[i].flags) ==
              cases[i].status);
        supcrtne_options_free(options);
    }
    supcrtne_db_free(db);
}

static void check_refused(const supcrtne_db *db, request r, int status, const char *message)
{
    test_context("%s", message);
    char untouched, *text = &untouched, *report = &untouched;
    supcrtne_error error;
    CHECK(supcrtne_export(NULL, db, r.format, r.units, r.n_T, r.T, r.n_P, r.P, &text, &report, &error) ==
          status);
    CHECK_CONTAINS(error.message, message);
    CHECK(text == &untouched && report == &untouched);
}

TEST(library_export, bad_input_gives_a_status_and_a_message)
{
    static const struct {
        request r;
        const char *message;
    } cases[] = {{{.format = NULL}, "must not be NULL"},
                 {{.format = "toughreact"}, "no format \"toughreact\""},
                 {{.format = "gwb", .units = 1}, "units is 1"},
                 {{"slop", 0, 0, {0}, 1, {50}}, "takes no temperatures"},
                 {{"pflotran", 0, 2, {300, 400}, 0, {0}}, "takes only 0, 25"},
                 {{"gwb", 0, 2, {300, 400}, 0, {0}}, "exactly eight"},
                 {{"phreeqc", 0, 1, {300}, 0, {0}}, "from 2 to"},
                 {{"phreeqc", 0, (size_t)-1, {300}, 0, {0}}, "from 2 to"},
                 {{"phreeqc", 0, 2, {400, 300}, 0, {0}}, "must rise"},
                 {{"phreeqc", 0, 2, {300, NAN}, 0, {0}}, "absolute zero"},
                 {{"phreeqc", 0, 2, {-1, 300}, 0, {0}}, "absolute zero"},
                 {{"phreeqc", 0, 2, {1e17, 1e17 + 1e3}, 0, {0}}, "absolute zero"},
                 {{"phreeqc", 0, 0, {0}, 2, {10, 20}}, "one for each"},
                 {{"phreeqc", 0, 0, {0}, 1, {NAN}}, "not a pressure"},
                 {{"pflotran-hpt", 0, 0, {0}, 1, {INFINITY}}, "not a pressure"},
                 {{"pflotran-hpt", 0, 0, {0}, 2, {20, 10}}, "rising range"}};
    supcrtne_db *db;
    REQUIRE(supcrtne_db_open(NULL, NULL, 0, &db, NULL) == SUPCRTNE_OK);
    for (size_t i = 0; i < COUNT(cases); i++)
        check_refused(db, cases[i].r, SUPCRTNE_BAD_INPUT, cases[i].message);
    check_refused(NULL, (request){.format = "gwb"}, SUPCRTNE_BAD_INPUT, "must not be NULL");
    check_refused(db, (request){"phreeqc", 0, 0, {0}, 1, {-5}}, SUPCRTNE_OUT_OF_RANGE, "no state at");
    check_refused(db, (request){"phreeqc", 0, 0, {0}, 1, {0.1}}, SUPCRTNE_OUT_OF_RANGE,
                  "do not hold at 100 C");
    char *text;
    CHECK(supcrtne_export(NULL, db, "gwb", 0, 8, NULL, 0, NULL, &text, NULL, NULL) == SUPCRTNE_BAD_INPUT);
    CHECK(supcrtne_export(NULL, db, "gwb", 0, 0, NULL, 0, NULL, NULL, NULL, NULL) == SUPCRTNE_BAD_INPUT);
    supcrtne_db_free(db);
}

TEST(library_export, an_unfit_database_is_refused)
{
    static const char lone[] = SOLUTES SOLUTE,
                      damaged[] = SOLUTES SOLUTE_TEXT " -70000. oops 2.700\n" SOLUTE_VOLUME SOLUTE_HEAT;
    supcrtne_db *db;
    REQUIRE(supcrtne_db_read(NULL, "lone.dat", lone, strlen(lone), 0, &db, NULL) == SUPCRTNE_OK);
    check_refused(db, (request){.format = "phreeqc"}, SUPCRTNE_BAD_DATABASE, "needs O2(aq)");
    supcrtne_db_free(db);
    REQUIRE(supcrtne_db_read(NULL, "damaged.dat", damaged, strlen(damaged), SUPCRTNE_FOR_AUDIT, &db, NULL) ==
            SUPCRTNE_OK);
    for (size_t i = 0; i < COUNT(formats); i++)
        check_refused(db, (request){.format = formats[i]}, SUPCRTNE_BAD_DATABASE, "damaged.dat:");
    supcrtne_db_free(db);
}
