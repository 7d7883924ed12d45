/* Numbers to and from text. The reference is the C library, which rounds exactly, so every check is equality.
 */
#include "text/number.h"
#include "support/test.h"
#include "text/number_list.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A mixture of any doubles, short decimals, near ties, and powers of two. */
static double sample(uint64_t *seed, int i)
{
    double sign = i % 3 ? 1 : -1, whole = floor(random_uniform(seed, 0, 1e6));
    switch (i % 5) {
    case 0:
        return sign * ldexp(random_uniform(seed, 1, 2), (int)random_uniform(seed, -1074, 1023));
    case 1:
        return sign * whole / 1000;
    case 2:
        return sign * (whole + 0.5) / pow(10, i % 7);
    case 3:
        return ldexp(1, (int)random_uniform(seed, -200, 200));
    default:
        return sign * random_logarithmic(seed, 1e-20, 1e20);
    }
}

TEST(number, writes_as_printf_does)
{
    uint64_t seed = 1;
    char ours[NUMBER_SIZE], theirs[NUMBER_SIZE];
    for (int i = 0; i < 40000; i++) {
        double x = i < 40 ? (double[]){0, -0.0, DBL_MAX, 9.9999999999999995, 0.125}[i % 5] : sample(&seed, i);
        int digits = (int)random_uniform(&seed, 0, NUMBER_MAX_DECIMALS + 1);
        size_t length = supcrtne_number_fixed(ours, x, digits);
        snprintf(theirs, sizeof theirs, "%.*f", digits, x);
        REQUIRE(
            CHECK_THAT(strcmp(ours, theirs) == 0 && length == strlen(ours), "%s is not %s", ours, theirs));
        supcrtne_number_scientific(ours, x, digits);
        snprintf(theirs, sizeof theirs, "%.*e", digits, x);
        REQUIRE(CHECK_THAT(strcmp(ours, theirs) == 0, "%s is not %s", ours, theirs));
        supcrtne_number_general(ours, x, digits);
        snprintf(theirs, sizeof theirs, "%.*g", digits, x);
        REQUIRE(CHECK_THAT(strcmp(ours, theirs) == 0, "%s is not %s", ours, theirs));
    }
}

static int significant_digits(const char *text)
{
    int n = 0, last = 0;
    for (; *text && *text != 'e'; text++)
        if ((*text >= '1' && *text <= '9') || (*text == '0' && n)) {
            n++;
            last = *text == '0' ? last : n;
        }
    return last;
}

TEST(number, shortest_reads_back_and_no_shorter_does)
{
    uint64_t seed = 2;
    char text[NUMBER_SIZE], shorter[NUMBER_SIZE];
    for (int i = 0; i < 40000; i++) {
        double x = sample(&seed, i), back = NAN;
        supcrtne_number_shortest(text, x);
        REQUIRE(CHECK_THAT(strtod(text, NULL) == x && supcrtne_number_parse(text, &back) && back == x,
                           "%a: %s", x, text));
        int n = significant_digits(text);
        snprintf(shorter, sizeof shorter, "%.*g", n - 1, x);
        REQUIRE(CHECK_THAT(n <= 1 || strtod(shorter, NULL) != x, "%s is shorter than %s", shorter, text));
    }
    const struct {
        double value;
        const char *text;
    } cases[] = {{0.1, "0.1"},    {300, "300"}, {1.5e-7, "1.5e-07"},
                 {1e23, "1e+23"}, {0, "0"},     {-INFINITY, "-inf"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        supcrtne_number_shortest(text, cases[i].value);
        CHECK_THAT(strcmp(text, cases[i].text) == 0, "%s is not %s", text, cases[i].text);
    }
}

/* In this range there is no exponent, and a short way is taken. Of the equally short forms it is the nearest.
 */
TEST(number, shortest_is_the_nearest_and_laid_out_as_printf_does)
{
    uint64_t seed = 4;
    char ours[NUMBER_LIST_SIZE], theirs[NUMBER_SIZE];
    for (int i = 0; i < 40000; i++) {
        double x = i < 66 ? ldexp(1, i - 13) : random_logarithmic(&seed, 1e-4, 1e13) * (i % 2 ? 1 : -1);
        snprintf(theirs, sizeof theirs, "%.*g", 1 + i % 20, x);
        x = i < 66 ? x : strtod(theirs, NULL);
        ours[supcrtne_number_list(ours, 1, &x)] = '\0';
        int decimals = 0;
        do
            snprintf(theirs, sizeof theirs, "%.*f", decimals++, x);
        while (strtod(theirs, NULL) != x);
        REQUIRE(CHECK_THAT(strcmp(ours, theirs) == 0, "%s is not %s", ours, theirs));
    }
}

TEST(number, a_list_is_its_shortest_forms_between_commas)
{
    uint64_t seed = 6;
    for (int i = 0; i < 5000; i++) {
        double values[NUMBER_LIST_MOST];
        char ours[NUMBER_LIST_SIZE], single[NUMBER_LIST_SIZE];
        size_t n = 1 + (size_t)i % NUMBER_LIST_MOST, length = 0;
        for (size_t k = 0; k < n; k++) {
            int kind = (int)random_uniform(&seed, 0, 100);
            values[k] = kind < 4 ? (double[]){NAN, 0, -INFINITY, -DBL_MIN}[kind] : sample(&seed, kind);
            length += isnan(values[k]) ? 0 : supcrtne_number_shortest(single + length, values[k]);
            single[length++] = k + 1 < n ? ',' : '\0';
        }
        ours[supcrtne_number_list(ours, n, values)] = '\0';
        REQUIRE(CHECK_THAT(strcmp(ours, single) == 0, "%s is not %s", ours, single));
    }
}

TEST(number, a_change_of_unit_gives_back_14_digits)
{
    uint64_t seed = 5;
    char text[NUMBER_SIZE];
    for (int i = 0; i < 20000; i++) {
        snprintf(text, sizeof text, "%.*g", 1 + i % 14,
                 random_logarithmic(&seed, 1e-9, 1e14) * (i % 3 ? 1 : -1));
        double typed = strtod(text, NULL);
        REQUIRE(CHECK_THAT(supcrtne_number_to_14_digits(typed * 4.184 / 4.184 * (1 + DBL_EPSILON)) == typed,
                           "%s", text));
    }
}

TEST(number, reads_fortran_forms_and_nothing_else)
{
    const struct {
        const char *text;
        double value;
    } good[] = {
        {"300", 300}, {" -.5\t", -0.5},   {"+1.e3", 1000},       {"1.5D-03", 1.5e-3},
        {"1d0", 1},   {"0.000e99999", 0}, {"1e-99999999999", 0}, {"9007199254740993.0000000001", 0x1p53 + 2}};
    for (size_t i = 0; i < COUNT(good); i++) {
        double value = NAN;
        CHECK_THAT(supcrtne_number_parse(good[i].text, &value) && value == good[i].value, "%s", good[i].text);
    }
    const char *bad[] = {"",    ".",   "-",   "nan", "inf",   "0x10", "1e",
                         "1e+", "1,5", "1 2", "--1", "1e999", "1.2.3"};
    double value;
    for (size_t i = 0; i < COUNT(bad); i++)
        CHECK_THAT(!supcrtne_number_parse(bad[i], &value), "took \"%s\"", bad[i]);
    CHECK(supcrtne_number_parse_span("12345", 3, &value) && value == 123);
    CHECK(strcmp(supcrtne_number_scan("25degC", &value), "degC") == 0);
    CHECK(supcrtne_number_parse(test_format("1%02000de-2000", 0), &value) && value == 1);
    long whole = 0;
    CHECK(supcrtne_number_parse_integer("3.", 1, 5, &whole) && whole == 3);
    CHECK(!supcrtne_number_parse_integer("3.5", 1, 5, &whole) &&
          !supcrtne_number_parse_integer("6", 1, 5, &whole));
}

static bool reads_as_strtod_does(const char *text)
{
    double value = NAN, expected = strtod(text, NULL);
    bool read = supcrtne_number_parse(text, &value);
    return CHECK_THAT(isinf(expected) ? !read : read && value == expected, "%s gives %a", text, value);
}

TEST(number, reads_as_strtod_does_at_ties_and_limits)
{
    const char *limits[] = {"2.4703282292062327e-324",
                            "2.4703282292062328e-324",
                            "2.2250738585072011e-308",
                            "1.7976931348623158e308",
                            "1.7976931348623159e308",
                            "9007199254740993",
                            "9007199254740995",
                            "1e23",
                            "8.5e-325"};
    for (size_t i = 0; i < COUNT(limits); i++)
        reads_as_strtod_does(limits[i]);
    uint64_t seed = 3;
    char text[1024];
    for (int i = 0; i < 20000; i++) {
        /* Where long double is wider, this is the very point halfway to the next double. */
        double x = sample(&seed, i);
        long double tie = ((long double)x + nextafter(x, 0)) / 2;
        snprintf(text, sizeof text, "%.*Le", i % 11 ? (int)random_uniform(&seed, 0, 40) : 800, tie);
        REQUIRE(reads_as_strtod_does(text));
    }
}
