/* Runs the CUnit suites: suites BUILD_DIRECTORY [SUITE_PREFIX...], from the top of the source tree. */
#include "support/command.h"
#include "support/test.h"

#include <CUnit/CUnit.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void test_register(const char *suite, const char *name, void (*function)(void))
{
    if (!CU_registry_initialized() && CU_initialize_registry() != CUE_SUCCESS)
        abort();
    CU_pSuite found = CU_get_suite(suite);
    if (!CU_add_test(found ? found : CU_add_suite(suite, NULL, NULL), name, function))
        abort();
}

static void export_path(const char *variable, const char *path)
{
    char *absolute = realpath(path, NULL);
    setenv(variable, absolute ? absolute : "/nonexistent", 1);
    free(absolute);
}

static void set_environment(const char *build)
{
    const char *data = getenv("H2O95_TEST_DATA");
    export_path("SOURCE", ".");
    export_path("BUILD", build);
    export_path("DATA", data ? data : "../shared/data");
    setenv("PATH", test_format("%s/bin:%s", getenv("BUILD"), getenv("PATH")), 1);
    /* No test may reach the public addresses, or the cache of whoever runs it. */
    setenv("SUPCRTNE_MIRROR", "file:///nonexistent", 1);
    setenv("SUPCRTNE_DATA", "/dev/null/supcrtne", 1);
    const char *models[] = {"H2O95_WATER", "H2O95_EOS", "H2O95_DIELECTRIC", "H2O95_SCALE"};
    for (size_t i = 0; i < COUNT(models); i++)
        unsetenv(models[i]);
}

static bool is_chosen(const char *suite, int n_prefixes, char **prefixes)
{
    for (int i = 0; i < n_prefixes; i++)
        if (strncmp(suite, prefixes[i], strlen(prefixes[i])) == 0)
            return true;
    return n_prefixes == 0;
}

/* The reason that the file $H2O95_TEST_SKIPS gives for leaving a test out, in a line "suite.test reason". */
static const char *listed_reason(const char *suite, const char *test)
{
    const char *path = getenv("H2O95_TEST_SKIPS"), *list = path ? read_whole(path) : NULL;
    const char *key = test_format("\n%s.%s ", suite, test), *line = list ? strstr(list, key) : NULL;
    if (!line)
        return NULL;
    line += strlen(key);
    line += strspn(line, " ");
    return test_format("%.*s", (int)strcspn(line, "\n"), line);
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        fputs("usage: suites BUILD_DIRECTORY [SUITE_PREFIX...]\n", stderr);
        return 2;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    set_environment(argv[1]);
    int passed = 0, failed = 0, skipped = 0;
    for (CU_pSuite suite = CU_get_registry()->pSuite; suite; suite = suite->pNext) {
        if (!is_chosen(suite->pName, argc - 2, argv + 2))
            continue;
        for (CU_pTest test = suite->pTest; test; test = test->pNext) {
            const char *listed = listed_reason(suite->pName, test->pName);
            if (listed) {
                printf("skipped %s.%s: %s\n", suite->pName, test->pName, listed);
                skipped++;
                continue;
            }
            CU_run_test(suite, test);
            scratch_remove();
            const char *reason = test_finish();
            if (CU_get_number_of_failures() > 0 || (!reason && CU_get_number_of_asserts() == 0)) {
                printf("FAILED %s.%s\n", suite->pName, test->pName);
                failed++;
            } else if (reason) {
                printf("skipped %s.%s: %s\n", suite->pName, test->pName, reason);
                skipped++;
            } else {
                passed++;
            }
        }
    }
    CU_cleanup_registry();
    printf("%d passed, %d failed, %d skipped\n", passed, failed, skipped);
    return failed > 0 || passed + skipped == 0;
}
