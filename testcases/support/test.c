/* The checks as CUnit assertions, memory that lasts until a test ends, and random numbers. */
#include "support/test.h"

#include <CUnit/CUnit.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    MOST_FAILURES_SHOWN = 12
};

static char context[256];
static const char *skipped;
static int failures;
static void **kept;
static size_t n_kept;

void *test_keep(void *memory)
{
    void **grown = realloc(kept, (n_kept + 1) * sizeof *kept);
    if (!memory || !grown)
        abort();
    kept = grown;
    return kept[n_kept++] = memory;
}

char *test_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = test_keep(malloc(size));
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

const char *data_path(const char *relative)
{
    return test_format("%s/%s", getenv("DATA"), relative);
}

const char *source_path(const char *relative)
{
    return test_format("%s/%s", getenv("SOURCE"), relative);
}

bool test_has_data(void)
{
    return access(data_path("iapws/states.csv"), R_OK) == 0;
}

void test_context(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(context, sizeof context, format, arguments);
    va_end(arguments);
}

bool test_check(bool holds, const char *file, int line, const char *format, ...)
{
    CU_assertImplementation(holds, (unsigned)line, format, file, "", CU_FALSE);
    if (!holds && failures++ < MOST_FAILURES_SHOWN) {
        va_list arguments;
        va_start(arguments, format);
        printf("%s:%d: %s%s", file, line, context, context[0] ? ": " : "");
        vprintf(format, arguments);
        putchar('\n');
        va_end(arguments);
    }
    return holds;
}

bool test_near(double actual, double expected, double tolerance, bool relative, const char *what,
               const char *file, int line)
{
    double allowed = relative ? tolerance * fabs(expected) : tolerance;
    return test_check(fabs(actual - expected) <= allowed, file, line, "%s is %.15g, not %.15g within %.3g",
                      what, actual, expected, allowed);
}

bool test_printed(double actual, const char *text, const char *what, const char *file, int line)
{
    const char *point = strchr(text, '.');
    const char *exponent = strpbrk(text, "eE");
    double decimals = point ? (double)strspn(point + 1, "0123456789") : 0;
    double unit = pow(10, (exponent ? strtod(exponent + 1, NULL) : 0) - decimals);
    return test_near(actual, strtod(text, NULL), unit / 2, false, what, file, line);
}

bool test_contains(const char *text, const char *part, const char *file, int line)
{
    return test_check(text && strstr(text, part), file, line, "no \"%s\" in:\n%.2000s", part,
                      text ? text : "(nothing)");
}

void test_skip(const char *reason)
{
    skipped = reason;
}

const char *test_finish(void)
{
    const char *reason = skipped;
    while (n_kept > 0)
        free(kept[--n_kept]);
    skipped = NULL;
    failures = 0;
    context[0] = '\0';
    return reason;
}

/* Knuth's 64-bit linear congruential generator, of which the top 53 bits are used. */
double random_uniform(uint64_t *seed, double low, double high)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * ldexp((double)(*seed >> 11), -53);
}

double random_logarithmic(uint64_t *seed, double low, double high)
{
    return exp(random_uniform(seed, log(low), log(high)));
}

size_t sweep_size(size_t full)
{
    const char *text = getenv("H2O95_TEST_THIN");
    size_t thin = text ? strtoul(text, NULL, 10) : 0;
    return thin > 1 ? (full + thin - 1) / thin : full;
}
