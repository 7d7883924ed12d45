/* What every test uses: registration with CUnit, checks that say what they saw, and seeded random numbers. */
#ifndef TESTCASES_TEST_H
#define TESTCASES_TEST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Defines a test and registers it with CUnit: TEST(iapws95, table_7) { ... } */
#define TEST(suite, name)                                                                                    \
    static void suite##_##name(void);                                                                        \
    __attribute__((constructor)) static void register_##suite##_##name(void)                                 \
    {                                                                                                        \
        test_register(#suite, #name, suite##_##name);                                                        \
    }                                                                                                        \
    static void suite##_##name(void)

/* Each check is one CUnit assertion, and is true if it held. */
#define CHECK(condition) test_check((condition), __FILE__, __LINE__, "%s", #condition)
#define CHECK_THAT(condition, ...) test_check((condition), __FILE__, __LINE__, __VA_ARGS__)

/* |actual - expected| <= tolerance, or <= tolerance |expected|. NaN never passes. */
#define CHECK_NEAR(actual, expected, tolerance)                                                              \
    test_near((actual), (expected), (tolerance), false, #actual, __FILE__, __LINE__)
#define CHECK_RELATIVE(actual, expected, tolerance)                                                          \
    test_near((actual), (expected), (tolerance), true, #actual, __FILE__, __LINE__)

/* actual rounds to a published number, given as its text: it is within half a unit of the last digit. */
#define CHECK_PRINTED(actual, text) test_printed((actual), (text), #actual, __FILE__, __LINE__)

#define CHECK_CONTAINS(text, part) test_contains((text), (part), __FILE__, __LINE__)

/* Ends the test if the condition fails. */
#define REQUIRE(condition)                                                                                   \
    do {                                                                                                     \
        if (!(condition)) {                                                                                  \
            test_check(false, __FILE__, __LINE__, "%s", #condition);                                         \
            return;                                                                                          \
        }                                                                                                    \
    } while (0)

/* Ends the test as skipped. */
#define SKIP(reason)                                                                                         \
    do {                                                                                                     \
        test_skip(reason);                                                                                   \
        return;                                                                                              \
    } while (0)

/* Skips the test where the reference data set is absent. It is sought in $H2O95_TEST_DATA, or else in
 * ../shared/data. */
#define NEEDS_DATA()                                                                                         \
    do {                                                                                                     \
        if (!test_has_data())                                                                                \
            SKIP("the reference data set is absent");                                                        \
    } while (0)

/* An absolute path in the reference data set, or in the source tree. It lasts until the test ends. */
const char *data_path(const char *relative);
const char *source_path(const char *relative);

/* Text printed in front of any failure from here to the end of the test, such as the state being tried. */
void test_context(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Formats text that lasts until the test ends. */
char *test_format(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Frees the memory when the test ends, and returns it. */
void *test_keep(void *memory);

/* Seeded random numbers in [low, high): uniform, or uniform in the logarithm. */
double random_uniform(uint64_t *seed, double low, double high);
double random_logarithmic(uint64_t *seed, double low, double high);

/* How many of a long sweep's states to try: all, or one in $H2O95_TEST_THIN where a sanitizer or an emulator
 * slows the tests. */
size_t sweep_size(size_t full);

void test_register(const char *suite, const char *name, void (*function)(void));
bool test_check(bool holds, const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
bool test_near(double actual, double expected, double tolerance, bool relative, const char *what,
               const char *file, int line);
bool test_printed(double actual, const char *text, const char *what, const char *file, int line);
bool test_contains(const char *text, const char *part, const char *file, int line);
void test_skip(const char *reason);
bool test_has_data(void);

/* For the runner: forgets the test that has just ended, and returns why it was skipped, or NULL. */
const char *test_finish(void);

#endif
