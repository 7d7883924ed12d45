/* Options, arrays of states and univariant curves of supcrtne.h, as a host sees them. */
#include "h2o95.h"
#include "supcrtne.h"
#include "support/command.h"
#include "support/handles.h"
#include "support/sheet.h"
#include "support/test.h"

#include <fenv.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define CALORIE 4.184
#define C_BAR (SUPCRTNE_T_P | SUPCRTNE_C_BAR)
#define DISSOLUTION "CALCITE + H+ = Ca+2 + HCO3-"

static const int all_props[] = {SUPCRTNE_LOG_K, SUPCRTNE_G, SUPCRTNE_H, SUPCRTNE_S,  SUPCRTNE_V,
                                SUPCRTNE_CP,    SUPCRTNE_T, SUPCRTNE_P, SUPCRTNE_RHO};
enum {
    N_PROPS = COUNT(all_props)
};

static supcrtne_options *options_with(const char *key, const char *value)
{
    supcrtne_options *options = NULL;
    CHECK(supcrtne_options_new(&options) == SUPCRTNE_OK);
    CHECK(supcrtne_options_set(options, key, value, NULL) == SUPCRTNE_OK);
    return options;
}

typedef struct {
    double value[N_PROPS];
    int flags;
} result;

/* water names a set of models, or an equation of state. */
static result at_state(const char *water, const char *equation, int given, double first, double second)
{
    bool is_eos = h2o95_options_set(&(h2o95_options){0}, "eos", water) == H2O95_OK;
    supcrtne_options *options = options_with(is_eos ? "eos" : "water", water);
    supcrtne_reaction *r = starter_reaction(equation);
    const supcrtne_reaction *list[] = {r};
    result found = {{0}, -1};
    CHECK(supcrtne_compute(options, 1, list, given, 1, &first, &second, N_PROPS, all_props, found.value,
                           &found.flags, NULL) == SUPCRTNE_OK);
    supcrtne_reaction_free(r);
    supcrtne_options_free(options);
    return found;
}

static bool same_value(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

TEST(library_compute, options_do_not_depend_on_their_order)
{
    supcrtne_options *orders[] = {options_with("water", "LEGACY"), options_with("eos", "iapws95")};
    CHECK(supcrtne_options_set(orders[0], "eos", "iapws95", NULL) == SUPCRTNE_OK);
    CHECK(supcrtne_options_set(orders[1], "water", "legacy", NULL) == SUPCRTNE_OK);
    for (size_t k = 0; k < COUNT(orders); k++) {
        char line[200];
        CHECK(supcrtne_provenance(orders[k], NULL, 0, NULL) ==
              supcrtne_provenance(orders[k], NULL, 200, line));
        CHECK_CONTAINS(line, ": eos iapws95, dielectric jn91, scale supcrt, minerals original");
        CHECK(strcmp(supcrtne_options_get(orders[k], "water"), "legacy") == 0);
        supcrtne_options_free(orders[k]);
    }
    CHECK(strcmp(supcrtne_options_get(NULL, "minerals"), "consistent") == 0);
    CHECK(supcrtne_options_get(NULL, "colour") == NULL && supcrtne_options_get(NULL, NULL) == NULL);
}

TEST(library_compute, bad_options_are_refused_and_change_nothing)
{
    supcrtne_error error;
    supcrtne_options *options = options_with("threads", "2");
    const char *const bad[][3] = {{"colour", "red", "unknown option"}, {"eos", "", "choose from iapws95"},
                                  {"threads", "0", "from 1 to 256"},   {"elements", "Na,Xx", "\"Xx\""},
                                  {"energy", "erg", "J or cal"},       {"unanchored", "1", "no or yes"}};
    for (size_t k = 0; k < COUNT(bad); k++)
        check_error(supcrtne_options_set(options, bad[k][0], bad[k][1], &error), &error, SUPCRTNE_BAD_OPTIONS,
                    bad[k][2]);
    check_error(supcrtne_options_set(options, "eos", NULL, &error), &error, SUPCRTNE_BAD_INPUT, "NULL");
    CHECK(strcmp(supcrtne_options_get(options, "threads"), "2") == 0);
    CHECK(supcrtne_options_set(options, "unanchored", "yes", NULL) == SUPCRTNE_OK);
    check_error(supcrtne_options_check(options, &error), &error, SUPCRTNE_BAD_OPTIONS, "needs eos mao2011");
    CHECK(supcrtne_options_set(options, "eos", "mao2011", NULL) == SUPCRTNE_OK);
    CHECK(supcrtne_options_check(options, NULL) == SUPCRTNE_OK);
    supcrtne_options_free(options);
}

TEST(library_compute, gives_published_values)
{
    /* Plummer & Busenberg (1982), to which calcite's record was fitted. */
    result calcite = at_state("iapws", "CALCITE = Ca+2 + CO3-2", SUPCRTNE_T_P, 298.15, 0.1);
    CHECK_PRINTED(calcite.value[SUPCRTNE_LOG_K], "-8.48");
    CHECK(calcite.flags == 0);

    /* SUPCRT92's own routines, in calories, with the tolerances of species_models.c. */
    const double expected[] = {-67563.3185, -54595.7379, 20.8876, -7.0590 / CALORIE, 3.0144};
    result sodium = at_state("legacy", "Na+", SUPCRTNE_T_P, 573.15, 50);
    for (size_t k = 0; k < COUNT(expected); k++)
        CHECK_NEAR(sodium.value[SUPCRTNE_G + k] / CALORIE, expected[k], k < 2 ? 0.01 : 2e-4);
}

/* IAPWS R6-95, Tables 7 and 8. A reaction of minerals gets water wherever the state depends on it. */
TEST(library_compute, takes_states_in_every_way)
{
    const char *equation = "CALCITE = ARAGONITE";
    CHECK_PRINTED(at_state("iapws", equation, SUPCRTNE_T_RHO, 500, 838.025).value[SUPCRTNE_P], "10.0003858");
    CHECK_PRINTED(
        at_state("iapws", equation, SUPCRTNE_T_RHO | SUPCRTNE_C_BAR, 226.85, 0.838025).value[SUPCRTNE_P],
        "100.003858");
    for (int given = SUPCRTNE_SAT_T; given <= SUPCRTNE_SAT_T_1_BAR; given++) {
        result found = at_state("iapws", equation, given, given == SUPCRTNE_SAT_P ? 0.932203564 : 450, NAN);
        CHECK_PRINTED(found.value[SUPCRTNE_T], "450.000000");
        CHECK_PRINTED(found.value[SUPCRTNE_P], "0.932203564");
        CHECK_PRINTED(found.value[SUPCRTNE_RHO], "890.34125");
    }
    CHECK_PRINTED(at_state("iapws", equation, SUPCRTNE_SAT_T, 275, 0).value[SUPCRTNE_P], "0.000698451167");
    CHECK(at_state("iapws", equation, SUPCRTNE_SAT_T_1_BAR, 275, 0).value[SUPCRTNE_P] == 0.1);
    CHECK(isnan(at_state("iapws", equation, SUPCRTNE_T_P, 275, 1).value[SUPCRTNE_RHO]));
}

/* Each of SUPCRT92's limits, from both sides, and the cautions. */
TEST(library_compute, flags_say_what_is_withheld)
{
    const int rho = SUPCRTNE_T_RHO | SUPCRTNE_C_BAR;
    const struct {
        const char *equation;
        int given;
        double first, second;
        int flags, n_known; /* of the six properties */
    } cases[] = {
        {"Na+", C_BAR, 1000, 5000, 0, 6},
        {"Na+", C_BAR, 1000.1, 5000, SUPCRTNE_FLAG_BEYOND_HKF, 0},
        {"Na+", C_BAR, 1000, 5000.1, SUPCRTNE_FLAG_BEYOND_HKF, 0},
        {"Na+", SUPCRTNE_T_P, 623.15, 40, 0, 6},
        {"Na+", C_BAR, 350.1, 499, SUPCRTNE_FLAG_BEYOND_HKF, 0},
        {"Na+", C_BAR, 399.9, 499, SUPCRTNE_FLAG_BEYOND_HKF, 0},
        {"Na+", C_BAR, 400, 499, SUPCRTNE_FLAG_G_ONLY | SUPCRTNE_FLAG_NEAR_CRITICAL, 2},
        {"Na+", C_BAR, 350.1, 500, SUPCRTNE_FLAG_G_ONLY, 2},
        {"Na+", C_BAR, 350.1, 999, SUPCRTNE_FLAG_G_ONLY, 2},
        {"Na+", C_BAR, 350.1, 1000, 0, 6},
        {"Na+", rho, 700, 0.351, 0, 6},
        {"Na+", rho, 700, 0.349, SUPCRTNE_FLAG_BEYOND_HKF, 0},
        {"CO2,aq", rho, 700, 0.051, SUPCRTNE_FLAG_THIN_SOLVENT, 6},
        {"CO2,aq", rho, 700, 0.049, SUPCRTNE_FLAG_BEYOND_HKF, 0},
        {"H2O", rho, 200, 0.5, SUPCRTNE_FLAG_TWO_PHASE, 0},
        {"H2O", C_BAR, -10, 1, SUPCRTNE_FLAG_NO_WATER, 0},
        {"QUARTZ", C_BAR, 560, 1, SUPCRTNE_FLAG_NEAR_TRANSITION, 5},
        {"CALCITE", C_BAR, 25, 10001, SUPCRTNE_FLAG_MINERAL_RANGE, 6},
        {"H2O,g", C_BAR, 200, 1, SUPCRTNE_FLAG_REAL_STEAM, 6},
        {"CALCITE = QUARTZ", C_BAR, 25, 1, SUPCRTNE_FLAG_UNBALANCED, 6},
    };
    for (size_t k = 0; k < COUNT(cases); k++) {
        result found = at_state("legacy", cases[k].equation, cases[k].given, cases[k].first, cases[k].second);
        int n_known = 0;
        for (int property = SUPCRTNE_LOG_K; property <= SUPCRTNE_CP; property++)
            n_known += !isnan(found.value[property]);
        CHECK_THAT(found.flags == cases[k].flags && n_known == cases[k].n_known,
                   "case %zu: flags %d, %d values", k, found.flags, n_known);
    }
}

/* Between the two saturation curves SUPCRT92's phase is kept, whichever it is. */
TEST(library_compute, water_keeps_its_old_phase)
{
    const h2o95_options old = {.eos = H2O95_EOS_IAPS84};
    int n_kept[2] = {0};
    for (int k = 0; k < 2 * 26; k++) {
        const h2o95_options new = {.eos = k % 2 ? H2O95_EOS_SW1989 : H2O95_EOS_IAPWS95};
        int T = 380 + k / 2 * 10;
        double P_old, P_new;
        REQUIRE(h2o95_saturation_pressure(&old, T, &P_old) == H2O95_OK);
        REQUIRE(h2o95_saturation_pressure(&new, T, &P_new) == H2O95_OK);
        if (fabs(P_old - P_new) < 1e-5)
            continue;
        result found =
            at_state(h2o95_option_name("eos", new.eos), "H2O", SUPCRTNE_T_P, T, (P_old + P_new) / 2);
        bool was_vapour = P_old > P_new;
        CHECK(found.flags == SUPCRTNE_FLAG_METASTABLE && (found.value[SUPCRTNE_RHO] < 322) == was_vapour);
        n_kept[was_vapour]++;
    }
    CHECK(n_kept[0] > 0 && n_kept[1] > 0);
}

TEST(library_compute, an_impossible_state_is_flagged_and_raises_nothing)
{
    const char *const waters[] = {"iapws", "legacy", "dew"};
    const char *const equations[] = {DISSOLUTION, "QUARTZ", "CO2,g", "H2O,g"};
    const double odd[] = {NAN, INFINITY, -INFINITY, -300, -1e308, 1e308, 1e30, 1e-308, 0, 300};
    enum {
        IMPOSSIBLE = 5,
        N = COUNT(odd) * COUNT(odd)
    };
    double first[N], second[N], out[COUNT(equations) * N];
    int flags[COUNT(equations) * N];
    for (size_t i = 0; i < N; i++) {
        first[i] = odd[i / COUNT(odd)];
        second[i] = odd[i % COUNT(odd)];
    }
    supcrtne_reaction *list[COUNT(equations)];
    for (size_t r = 0; r < COUNT(equations); r++)
        list[r] = starter_reaction(equations[r]);
    for (size_t w = 0; w < COUNT(waters); w++) {
        supcrtne_options *options = options_with("water", waters[w]);
        for (int given = 0; given <= SUPCRTNE_SAT_T_1_BAR; given++) {
            feclearexcept(FE_ALL_EXCEPT);
            CHECK(supcrtne_compute(options, COUNT(list), (const supcrtne_reaction *const *)list, given, N,
                                   first, second, 1, all_props, out, flags, NULL) == SUPCRTNE_OK);
            CHECK(!fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
            for (size_t k = 0; k < COUNT(out); k++) {
                size_t i = k % N;
                bool impossible =
                    i / COUNT(odd) < IMPOSSIBLE || (given <= SUPCRTNE_T_RHO && i % COUNT(odd) < IMPOSSIBLE);
                CHECK_THAT(impossible ? isnan(out[k]) && flags[k] == SUPCRTNE_FLAG_NO_WATER
                                      : isfinite(out[k]) || (isnan(out[k]) && flags[k]),
                           "%s, %s, given %d, %g and %g: %g, flags %d", waters[w], equations[k / N], given,
                           first[i], second[i], out[k], flags[k]);
            }
        }
        supcrtne_options_free(options);
    }
    for (size_t r = 0; r < COUNT(equations); r++)
        supcrtne_reaction_free(list[r]);
}

/* The reactions share species, and the states fill several chunks. */
TEST(library_compute, neither_threads_nor_other_reactions_change_a_bit)
{
    const char *const equations[] = {DISSOLUTION, "QUARTZ = SiO2,aq",
                                     "CALCITE + QUARTZ = WOLLASTONITE + CO2,g", "CO2,g + H2O = H+ + HCO3-",
                                     "H2O = H2O,g"};
    const size_t n = 5001, n_reactions = COUNT(equations), size = N_PROPS * n;
    double *T = test_keep(calloc(2 * n + (n_reactions + 1) * size, sizeof *T));
    int *flags = test_keep(calloc((n_reactions + 1) * n, sizeof *flags));
    REQUIRE(T && flags);
    double *P = T + n, *alone = P + n, *together = alone + size;
    uint64_t seed = 14;
    for (size_t i = 0; i < n; i++) {
        T[i] = random_uniform(&seed, 260, 1300);
        P[i] = random_logarithmic(&seed, 0.1, 600);
    }
    supcrtne_reaction *owned[COUNT(equations)];
    const supcrtne_reaction *list[COUNT(equations)];
    for (size_t r = 0; r < n_reactions; r++)
        list[r] = owned[r] = starter_reaction(equations[r]);
    supcrtne_options *options = options_with("threads", "2");
    CHECK(supcrtne_compute(options, n_reactions, list, SUPCRTNE_T_P, n, T, P, N_PROPS, all_props, together,
                           flags + n, NULL) == SUPCRTNE_OK);
    for (size_t r = 0; r < n_reactions; r++) {
        CHECK(supcrtne_compute(NULL, 1, &list[r], SUPCRTNE_T_P, n, T, P, N_PROPS, all_props, alone, flags,
                               NULL) == SUPCRTNE_OK);
        size_t n_different = 0;
        for (size_t k = 0; k < size; k++)
            n_different += !same_value(alone[k], together[r * size + k]);
        CHECK_THAT(n_different == 0, "%s: %zu values differ", equations[r], n_different);
        CHECK(memcmp(flags, flags + (r + 1) * n, n * sizeof *flags) == 0);
        supcrtne_reaction_free(owned[r]);
    }
    supcrtne_options_free(options);
}

static void check_against_the_program(const char *water, const char *equation)
{
    const char *const columns[] = {"logK", "dG_J/mol", "dH_J/mol", "dS_J/mol/K", "dV_cm3/mol", "dCp_J/mol/K"};
    command_result ran = run("supcrtne table '%s' --water %s -T -30:1250:40C "
                             "-P 1,100,300,700,3000,12000,40000bar --format csv",
                             equation, water);
    sheet table = sheet_parse(ran.out, ',');
    REQUIRE(table.n_rows == 231);
    supcrtne_options *options = options_with("water", water);
    supcrtne_reaction *r = starter_reaction(equation);
    const supcrtne_reaction *list[] = {r};
    for (size_t row = 0; row < table.n_rows; row++) {
        double t = sheet_number(&table, row, "T_C"), P = sheet_number(&table, row, "P_bar");
        const char *note = sheet_text(&table, row, "note");
        result found;
        test_context("%s, %s, %g C, %g bar: %s", water, equation, t, P, note);
        CHECK(supcrtne_compute(options, 1, list, C_BAR, 1, &t, &P, N_PROPS, all_props, found.value,
                               &found.flags, NULL) == SUPCRTNE_OK);
        for (size_t k = 0; k < COUNT(columns); k++)
            CHECK(same_value(found.value[k], sheet_number(&table, row, columns[k])));
        CHECK((found.flags != 0) == (*note != '\0'));
    }
    supcrtne_reaction_free(r);
    supcrtne_options_free(options);
}

TEST(library_compute, gives_the_programs_bits_and_a_flag_for_each_note)
{
    const char *const waters[] = {"iapws", "legacy", "dew"};
    const char *const equations[] = {DISSOLUTION, "CO2,g = CO2,aq", "H2O = H2O,g", "CALCITE = ARAGONITE"};
    for (size_t w = 0; w < COUNT(waters); w++)
        for (size_t k = 0; k < COUNT(equations); k++)
            check_against_the_program(waters[w], equations[k]);
}

TEST(library_compute, bad_input_leaves_the_outputs_untouched)
{
    supcrtne_reaction *r = starter_reaction(DISSOLUTION);
    supcrtne_options *deep = options_with("eos", "ps1994");
    const supcrtne_reaction *list[] = {r, NULL};
    const int props[] = {SUPCRTNE_G, SUPCRTNE_E0 + 1};
    double T = 300, P = 1, out = 7;
    int flags = 7;
    supcrtne_error error;
#define REFUSED(status, words, ...)                                                                          \
    check_error(supcrtne_compute(__VA_ARGS__, &flags, &error), &error, status, words)
    REFUSED(SUPCRTNE_BAD_INPUT, "reactions is NULL", NULL, 1, NULL, SUPCRTNE_T_P, 1, &T, &P, 1, props, &out);
    REFUSED(SUPCRTNE_BAD_INPUT, "reactions[1]", NULL, 2, list, SUPCRTNE_T_P, 1, &T, &P, 1, props, &out);
    REFUSED(SUPCRTNE_BAD_INPUT, "given is 5", NULL, 1, list, 5, 1, &T, &P, 1, props, &out);
    REFUSED(SUPCRTNE_BAD_INPUT, "given is -1", NULL, 1, list, -1, 1, &T, &P, 1, props, &out);
    REFUSED(SUPCRTNE_BAD_INPUT, "no array", NULL, 1, list, SUPCRTNE_T_P, (size_t)-1, &T, &P, 1, props, &out);
    REFUSED(SUPCRTNE_BAD_INPUT, "first", NULL, 1, list, SUPCRTNE_T_P, 1, NULL, &P, 1, props, &out);
    REFUSED(SUPCRTNE_BAD_INPUT, "second", NULL, 1, list, SUPCRTNE_T_RHO, 1, &T, NULL, 1, props, &out);
    REFUSED(SUPCRTNE_BAD_INPUT, "props[1]", NULL, 1, list, SUPCRTNE_T_P, 1, &T, &P, 2, props, &out);
    REFUSED(SUPCRTNE_BAD_INPUT, "out is NULL", NULL, 1, list, SUPCRTNE_T_P, 1, &T, &P, 1, props, NULL);
    REFUSED(SUPCRTNE_BAD_OPTIONS, "cannot serve", deep, 1, list, SUPCRTNE_SAT_T, 1, &T, NULL, 1, props, &out);
    CHECK(supcrtne_compute(NULL, 1, list, SUPCRTNE_T_P, 0, NULL, NULL, 1, props, NULL, &flags, NULL) ==
          SUPCRTNE_OK);
#undef REFUSED
#define REFUSED(words, ...)                                                                                  \
    check_error(supcrtne_univariant(NULL, __VA_ARGS__, &flags, &error), &error, SUPCRTNE_BAD_INPUT, words)
    REFUSED("reaction is NULL", NULL, 0, SUPCRTNE_T, 300, 400, 1, &P, 1, &out);
    REFUSED("log_K", r, NAN, SUPCRTNE_T, 300, 400, 1, &P, 1, &out);
    REFUSED("sought", r, 0, SUPCRTNE_RHO, 300, 400, 1, &P, 1, &out);
    REFUSED("rising", r, 0, SUPCRTNE_T, 400, 300, 1, &P, 1, &out);
    REFUSED("absolute zero", r, 0, SUPCRTNE_T, 0, 300, 1, &P, 1, &out);
    REFUSED("finite", r, 0, SUPCRTNE_P, 1, INFINITY, 1, &T, 1, &out);
    REFUSED("fixed is NULL", r, 0, SUPCRTNE_T, 300, 400, 1, NULL, 1, &out);
    REFUSED("roots is NULL", r, 0, SUPCRTNE_T, 300, 400, 1, &P, 1, NULL);
#undef REFUSED
    CHECK(out == 7 && flags == 7);
    supcrtne_options_free(deep);
    supcrtne_reaction_free(r);
}

/* SUPCRT92 gives 29.314 C if it is told to look below 100 C. Solubility has a minimum, so there is another.
 */
TEST(library_compute, univariant_finds_every_root)
{
    supcrtne_options *legacy = options_with("water", "legacy");
    supcrtne_reaction *r = starter_reaction("CO2,g = CO2,aq");
    const double P_MPa[] = {50, NAN}, t_C = 29.314;
    double roots[6], P_bar;
    int counts[2];
    CHECK(supcrtne_univariant(legacy, r, -1.8, SUPCRTNE_T, 273.15, 673.15, 2, P_MPa, 3, roots, counts,
                              NULL) == SUPCRTNE_OK);
    CHECK(counts[0] == 2 && counts[1] == 0 && isnan(roots[2]) && isnan(roots[3]));
    CHECK_PRINTED(roots[0] - 273.15, "29.314");
    CHECK_NEAR(at_state("legacy", "CO2,g = CO2,aq", SUPCRTNE_T_P, roots[1], 50).value[SUPCRTNE_LOG_K], -1.8,
               1e-9);

    /* Half a unit of that temperature's last digit is worth 0.01 bar. */
    CHECK(supcrtne_univariant(legacy, r, -1.8, SUPCRTNE_P | SUPCRTNE_C_BAR, 1, 2000, 1, &t_C, 1, &P_bar,
                              counts, NULL) == SUPCRTNE_OK);
    CHECK_NEAR(P_bar, 500, 0.02);
    CHECK(supcrtne_univariant(legacy, r, -1.8, SUPCRTNE_T, 273.15, 673.15, 1, P_MPa, 0, NULL, counts, NULL) ==
          SUPCRTNE_OK);
    CHECK(counts[0] == 2);
    supcrtne_reaction_free(r);
    supcrtne_options_free(legacy);
}

/* The search is in C and bar, and the way back to K must not take a root out of the caller's range. */
TEST(library_compute, a_root_at_an_end_of_the_range_stays_within_it)
{
    supcrtne_reaction *r = starter_reaction("QUARTZ = SiO2,aq");
    const double P_MPa = 100;
    for (int i = 0; i < 40; i++) {
        double T_K = 300.00000000000006 + 7.3 * i, root = NAN;
        double log_K = at_state("iapws", "QUARTZ = SiO2,aq", SUPCRTNE_T_P, T_K, P_MPa).value[SUPCRTNE_LOG_K];
        double low = i % 2 ? T_K : T_K - 20, high = i % 2 ? T_K + 20 : T_K;
        int count = 0;
        CHECK(supcrtne_univariant(NULL, r, log_K, SUPCRTNE_T, low, high, 1, &P_MPa, 1, &root, &count, NULL) ==
              SUPCRTNE_OK);
        CHECK_THAT(count == 1 && root >= low && root <= high, "%.17g for %.17g", root, T_K);
        CHECK_NEAR(root, T_K, 1e-9);
    }
    supcrtne_reaction_free(r);
}
