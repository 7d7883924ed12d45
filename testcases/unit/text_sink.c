/* Sinks and their formats. The reference is the C library's snprintf, in the C locale. */
#include "support/test.h"
#include "text/sink.h"

#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#define CHECK_AS_SNPRINTF(...)                                                                               \
    do {                                                                                                     \
        char ours[800], theirs[800];                                                                         \
        size_t length = supcrtne_print(ours, sizeof ours, __VA_ARGS__);                                      \
        snprintf(theirs, sizeof theirs, __VA_ARGS__);                                                        \
        CHECK_THAT(strcmp(ours, theirs) == 0 && length == strlen(theirs), "[%s] is not [%s]", ours, theirs); \
    } while (0)

TEST(text_sink, whole_numbers_and_texts_are_as_snprintf_writes_them)
{
    const int values[] = {0, 1, -1, 42, -99999, INT_MAX, INT_MIN};
    for (size_t i = 0; i < COUNT(values); i++) {
        int n = values[i];
        CHECK_AS_SNPRINTF("%d|%+d|% d|%7d|%-7d|%07d|%+07d|%.3d|%.0d|%*d", n, n, n, n, n, n, n, n, n, -5, n);
        CHECK_AS_SNPRINTF("%u|%x|%04x|%ld|%9zu|%zd", (unsigned)n, (unsigned)n, (unsigned)n, (long)n,
                          (size_t)n, (ptrdiff_t)n);
    }
    CHECK_AS_SNPRINTF("%lld|%lld|%llu|%lx", LLONG_MIN, LLONG_MAX, ULLONG_MAX, ULONG_MAX);
    CHECK_AS_SNPRINTF("%s|%8s|%-8s|%.2s|%*.*s|%70s|%c|%3c|%%", "", "abc", "abc", "abc", -6, 1, "abc", "", 'x',
                      'y');
}

TEST(text_sink, reals_are_as_snprintf_writes_them)
{
    const double values[] = {0,    -0.0,   0.5,    2.5,     -0.125,    99999.95,
                             1e-5, -1e100, 5e-324, DBL_MAX, -INFINITY, NAN};
    for (size_t i = 0; i < COUNT(values); i++) {
        double x = values[i];
        CHECK_AS_SNPRINTF("%f|%e|%E|%g|%+g|% .0e|%.0g|%-14.3E|%.20g", x, x, x, x, x, x, x, x, x);
        CHECK_AS_SNPRINTF("%.0f|%+*.*f", x, 12, 2, x);
        CHECK_AS_SNPRINTF("%012.3f|%+09.1e", x, x);
    }
}

TEST(text_sink, a_fixed_buffer_keeps_what_fits_and_counts_all)
{
    for (size_t capacity = 0; capacity < 12; capacity++) {
        char ours[16] = "###############", theirs[16] = "###############";
        CHECK(supcrtne_print(ours, capacity, "%s=%5.1f", "pH", 7.25) == 8);
        CHECK(snprintf(theirs, capacity, "%s=%5.1f", "pH", 7.25) == 8);
        CHECK(memcmp(ours, theirs, sizeof ours) == 0);
    }
    char list[8] = "";
    for (int i = 1; i < 9; i++)
        supcrtne_append(list, sizeof list, ", ", "%d", i);
    CHECK(strcmp(list, "1, 2, 3") == 0);
}

TEST(text_sink, a_growing_sink_keeps_all)
{
    sink out = {0};
    CHECK(strcmp(test_keep(supcrtne_sink_take(&out)), "") == 0);
    for (int i = 0; i < 1000; i++)
        supcrtne_sink_print(&out, "%04d", i);
    const char *text = test_keep(supcrtne_sink_take(&out));
    CHECK(strlen(text) == 4000 && strcmp(text + 3992, "09980999") == 0);
}
