/* The promises of supcrtne.h that hold for every routine, tried on every scenario. */
#include "library/scenario.h"
#include "support/command.h"
#include "support/test.h"

#include <ctype.h>
#include <locale.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    scenario state;
    char *results, *faults;
} trial;

static scenario_inputs open_inputs(void)
{
    supcrtne_db *starter = NULL;
    supcrtne_options *legacy = NULL;
    supcrtne_reaction *calcite = NULL;
    CHECK(supcrtne_db_open(NULL, NULL, 0, &starter, NULL) == SUPCRTNE_OK);
    CHECK(supcrtne_options_new(&legacy) == SUPCRTNE_OK);
    CHECK(supcrtne_options_set(legacy, "water", "legacy", NULL) == SUPCRTNE_OK);
    CHECK(supcrtne_reaction_parse(starter, "CALCITE + H+ = Ca+2 + HCO3-", &calcite, NULL) == SUPCRTNE_OK);
    return (scenario_inputs){starter, legacy, calcite, source_path("reference_tables/starter_species.txt")};
}

static void close_inputs(scenario_inputs inputs)
{
    supcrtne_db_free((supcrtne_db *)inputs.starter);
    supcrtne_options_free((supcrtne_options *)inputs.legacy);
    supcrtne_reaction_free((supcrtne_reaction *)inputs.calcite);
}

static trial *trial_new(scenario_inputs inputs)
{
    trial *t = test_keep(calloc(1, sizeof *t));
    t->state.shared = inputs;
    return t;
}

static void *trial_run(void *argument)
{
    trial *t = argument;
    size_t sizes[2];
    t->state.results = open_memstream(&t->results, &sizes[0]);
    t->state.faults = open_memstream(&t->faults, &sizes[1]);
    if (!t->state.results || !t->state.faults)
        abort();
    scenario_run_all(&t->state);
    fclose(t->state.results);
    fclose(t->state.faults);
    return t;
}

/* Returns the results. */
static const char *trial_check(const trial *t)
{
    CHECK_THAT(!*t->faults, "\n%.6000s", t->faults);
    free(t->faults);
    return test_keep(t->results);
}

static const char *usual_results(scenario_inputs inputs)
{
    return trial_check(trial_run(trial_new(inputs)));
}

static void check_same(const char *actual, const char *expected)
{
    size_t line = 0, i = 0;
    for (; actual[i] && actual[i] == expected[i]; i++)
        line = actual[i] == '\n' ? i + 1 : line;
    CHECK_THAT(i > 0 && actual[i] == expected[i], "\n%.400s\nin place of\n%.400s", actual + line,
               expected + line);
}

TEST(scenarios, every_routine_is_in_a_scenario)
{
    command_result result = run("sed -n \"s/.*name='\\(.*\\)'.*/\\1/p\" \"$BUILD/include/supcrtne.f90\" "
                                ">declared && test -s declared &&\n"
                                "for file in \"$SOURCE\"/testcases/library/*_scenario.c; do\n"
                                "    nm -u \"$BUILD/obj/testcases/library/$(basename \"$file\" .c).o\"\n"
                                "done | awk '{ print $NF }' >called && ! grep -vxFf called declared");
    CHECK_THAT(result.status == 0, "no testcases/library/*_scenario.c calls\n%s%s", result.out, result.err);
}

TEST(scenarios, each_allocation_fails_in_turn)
{
    scenario_inputs inputs = open_inputs();
    trial *t = trial_new(inputs);
    t->state.fails_allocations = true;
    check_same(trial_check(trial_run(t)), usual_results(inputs));
    CHECK(t->state.allocations_failed > 100);
    close_inputs(inputs);
}

TEST(scenarios, the_error_may_be_null)
{
    trial *t = trial_new(open_inputs());
    t->state.omits_error = true;
    trial_check(trial_run(t));
    close_inputs(t->state.shared);
}

/* German has a decimal comma. In Turkish the capital of i is not I, and one byte shows that only in
 * ISO-8859-9. */
TEST(scenarios, locales_change_no_byte)
{
    const char *locales[][2] = {{"de_DE", "ISO-8859-1"}, {"tr_TR", "ISO-8859-9"}};
    if (run("test -e /usr/share/i18n/locales/tr_TR").status != 0)
        SKIP("the sources of the locales are absent");
    scenario_inputs inputs = open_inputs();
    const char *expected = usual_results(inputs);
    setenv("LOCPATH", test_format("%s/test/locales", getenv("BUILD")), 1);
    for (size_t i = 0; i < COUNT(locales); i++) {
        const char *name = locales[i][0];
        test_context("%s", name);
        run("mkdir -p \"$LOCPATH\" && cd \"$LOCPATH\" && { test -e %s/LC_CTYPE || localedef -i %s -f %s "
            "./%s; }",
            name, name, locales[i][1], name);
        bool is_set = setlocale(LC_ALL, name) && *localeconv()->decimal_point == ',' &&
                      (toupper('i') != 'I') == (strcmp(name, "tr_TR") == 0);
        trial *t = trial_run(trial_new(inputs));
        setlocale(LC_ALL, "C");
        CHECK(is_set);
        check_same(trial_check(t), expected);
    }
    unsetenv("LOCPATH");
    close_inputs(inputs);
}

TEST(scenarios, handles_are_freed_in_any_order)
{
    enum {
        N_HANDLES = 4
    };
    const char *own =
        "supcrtne species table, format 1\n"
        "mineral OWN CaCO3 made up\n G=-269000 H=-287670 S=22.15 V=36.9\n a=25 b=0 c=0 Tmax=900\n";
    const double T = 350, P = 10;
    const int column = SUPCRTNE_LOG_K;
    double expected = 0;
    for (int order = 0; order < 24; order++) {
        long before = scenario_blocks_in_use();
        supcrtne_db *db[2] = {0};
        supcrtne_reaction *reaction[2] = {0};
        supcrtne_db_open(NULL, NULL, 0, &db[0], NULL);
        supcrtne_db_read(db[0], "own", own, strlen(own), 0, &db[1], NULL);
        supcrtne_reaction_parse(db[1], "OWN = Ca+2 + HCO3-", &reaction[0], NULL);
        REQUIRE(supcrtne_reaction_balance(reaction[0], 0, NULL, &reaction[1], NULL) == SUPCRTNE_OK);

        int left[N_HANDLES] = {0, 1, 2, 3};
        for (int n = N_HANDLES, digits = order; n > 0; digits /= n--) {
            double log_K = 0;
            if (reaction[1]) {
                supcrtne_compute(NULL, 1, (const supcrtne_reaction *[]){reaction[1]}, SUPCRTNE_T_P, 1, &T, &P,
                                 1, &column, &log_K, NULL, NULL);
                expected = expected != 0 ? expected : log_K;
                CHECK(log_K != 0 && log_K == expected);
            }
            int chosen = left[digits % n];
            left[digits % n] = left[n - 1];
            if (chosen < 2) {
                supcrtne_db_free(db[chosen]);
            } else {
                supcrtne_reaction_free(reaction[chosen - 2]);
                reaction[chosen - 2] = NULL;
            }
        }
        CHECK(scenario_blocks_in_use() == before);
    }
}

TEST(threads_scenarios, eight_share_one_database)
{
    scenario_inputs inputs = open_inputs();
    pthread_t threads[8];
    trial *trials[COUNT(threads)];
    for (size_t i = 0; i < COUNT(threads); i++)
        if (pthread_create(&threads[i], NULL, trial_run, trials[i] = trial_new(inputs)) != 0)
            abort();
    for (size_t i = 0; i < COUNT(threads); i++)
        pthread_join(threads[i], NULL);
    const char *expected = usual_results(inputs);
    for (size_t i = 0; i < COUNT(threads); i++)
        check_same(trial_check(trials[i]), expected);
    close_inputs(inputs);
}
