/* What lanes, blocks and threads must not change, and what memory they take. */
#include "library/scenario.h"
#include "reaction/api/handles.h"
#include "reaction/calc/rows.h"
#include "support/test.h"

#include <fenv.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char *const equations[] = {"CALCITE + H+ = Ca+2 + HCO3-",
                                        "CO2,g + H2O = H+ + HCO3-",
                                        "CO2,aq",
                                        "Na+",
                                        "H2O",
                                        "H2O = H2O,g",
                                        "CALCITE + QUARTZ = WOLLASTONITE + CO2,g",
                                        "WOLLASTONITE + 2 H+ = Ca+2 + QUARTZ + H2O"};
static const int props[] = {SUPCRTNE_LOG_K, SUPCRTNE_G, SUPCRTNE_H, SUPCRTNE_S,  SUPCRTNE_V,
                            SUPCRTNE_CP,    SUPCRTNE_T, SUPCRTNE_P, SUPCRTNE_RHO};
enum {
    N_REACTIONS = COUNT(equations),
    N_PROPS = COUNT(props),
    N = 1543 /* several blocks, and a part of a lane */
};

typedef struct {
    supcrtne_reaction *owned[N_REACTIONS];
    const supcrtne_reaction *list[N_REACTIONS];
    double first[N], second[N];
} problem;

/* Random states, among which are the critical point, 25 C at 1 bar, and nonsense. */
static problem *problem_in(const char *path, const char *const *texts, int given)
{
    problem *p = test_keep(calloc(1, sizeof *p));
    supcrtne_db *db = NULL;
    bool made = p && supcrtne_db_open(NULL, path, 0, &db, NULL) == SUPCRTNE_OK;
    for (size_t r = 0; made && r < N_REACTIONS; r++) {
        made = supcrtne_reaction_parse(db, texts[r], &p->owned[r], NULL) == SUPCRTNE_OK;
        p->list[r] = p->owned[r];
    }
    supcrtne_db_free(db);
    const double special[][2] = {
        {647.096, given == SUPCRTNE_T_RHO ? 322 : 22.064}, {298.15, 0.1}, {NAN, 1}, {1e308, 1}};
    uint64_t seed = 19;
    for (size_t i = 0; made && i < N; i++) {
        p->first[i] = given == SUPCRTNE_SAT_P
                          ? random_logarithmic(&seed, 1e-4, 30)
                          : random_uniform(&seed, 250, given <= SUPCRTNE_T_RHO ? 1350 : 660);
        p->second[i] = random_logarithmic(&seed, 0.05, 1200);
        if (i % 400 == 7) {
            p->first[i] = special[i / 400][0];
            p->second[i] = special[i / 400][1];
        }
    }
    return made ? p : NULL;
}

static problem *problem_open(int given)
{
    return problem_in(NULL, equations, given);
}

static void problem_close(problem *p)
{
    for (size_t r = 0; r < N_REACTIONS; r++)
        supcrtne_reaction_free(p->owned[r]);
}

typedef struct {
    size_t from, n, n_props;
    double *out;
    int *flags;
} results;

static results computed(const problem *p, const supcrtne_options *options, int given, size_t from, size_t n,
                        size_t n_props, bool with_flags)
{
    results found = {from, n, n_props, test_keep(calloc(N_REACTIONS * n_props * n, sizeof(double))),
                     with_flags ? test_keep(calloc(N_REACTIONS * n, sizeof(int))) : NULL};
    if (!CHECK(supcrtne_compute(options, N_REACTIONS, p->list, given, n, p->first + from, p->second + from,
                                n_props, props, found.out, found.flags, NULL) == SUPCRTNE_OK))
        found.n = 0;
    return found;
}

static size_t count_differences(results part, results whole)
{
    size_t count = 0;
    for (size_t r = 0; r < N_REACTIONS && whole.n > 0; r++)
        for (size_t i = 0; i < part.n; i++) {
            count += part.flags && part.flags[r * part.n + i] != whole.flags[r * N + part.from + i];
            for (size_t k = 0; k < part.n_props; k++) {
                double a = part.out[(r * part.n_props + k) * part.n + i];
                double b = whole.out[(r * N_PROPS + k) * N + part.from + i];
                count += a != b && !(isnan(a) && isnan(b));
            }
        }
    return count;
}

TEST(reaction_lanes, a_state_has_the_same_bits_however_it_is_asked_for)
{
    supcrtne_options *threads = NULL;
    REQUIRE(supcrtne_options_new(&threads) == SUPCRTNE_OK);
    CHECK(supcrtne_options_set(threads, "threads", "3", NULL) == SUPCRTNE_OK);
    for (int given = SUPCRTNE_T_P; given <= SUPCRTNE_SAT_T_1_BAR; given++) {
        problem *p = problem_open(given);
        REQUIRE(p);
        test_context("given %d", given);
        results whole = computed(p, NULL, given, 0, N, N_PROPS, true);
        CHECK(count_differences(computed(p, threads, given, 0, N, N_PROPS, true), whole) == 0);
        CHECK(count_differences(computed(p, NULL, given, 3, N - 3, N_PROPS, false), whole) == 0);
        CHECK(count_differences(computed(p, NULL, given, 5, N - 5, 2, true), whole) == 0);
        size_t differences = 0;
        for (size_t from = 0, n = 1; from + n <= sweep_size(N); from += n, n = n % 11 + 1) {
            differences += count_differences(computed(p, NULL, given, from, n, N_PROPS, true), whole);
            differences += count_differences(computed(p, NULL, given, from, 1, 1, true), whole);
        }
        CHECK(differences == 0);
        problem_close(p);
    }
    supcrtne_options_free(threads);
}

/* These iterate, or go state by state in some lanes. */
TEST(reaction_lanes, nor_do_neighbours_change_minerals_with_ordering_or_transitions)
{
    NEEDS_DATA();
    const char *const files[] = {"databases/spronsbl.dat", "databases/slop16.dat"};
    const char *const minerals[N_REACTIONS] = {"ALBITE",   "DOLOMITE",  "SILLIMANITE", "SPINEL",
                                               "HEMATITE", "MAGNETITE", "QUARTZ",      "COESITE"};
    for (size_t k = 0; k < COUNT(files); k++) {
        problem *p = problem_in(data_path(files[k]), minerals, SUPCRTNE_T_P);
        REQUIRE(p);
        results whole = computed(p, NULL, SUPCRTNE_T_P, 0, N, N_PROPS, true);
        size_t differences = 0;
        for (size_t i = 0; i < sweep_size(N); i++)
            differences += count_differences(computed(p, NULL, SUPCRTNE_T_P, i, 1, N_PROPS, true), whole);
        CHECK_THAT(differences == 0, "%s: %zu values differ", files[k], differences);
        problem_close(p);
    }
}

TEST(reaction_lanes, the_hosts_rounding_and_flags_neither_matter_nor_change)
{
#ifdef FE_UPWARD
    problem *p = problem_open(SUPCRTNE_T_P);
    REQUIRE(p);
    results usual = computed(p, NULL, SUPCRTNE_T_P, 0, N, N_PROPS, true);
    volatile double one = 1, tiny = 1e-30;
    fesetround(FE_UPWARD);
    feclearexcept(FE_ALL_EXCEPT);
    results upward = computed(p, NULL, SUPCRTNE_T_P, 0, N, N_PROPS, true);
    int raised = fetestexcept(FE_ALL_EXCEPT);
    volatile double sum = one + tiny;
    fesetround(FE_TONEAREST);
    CHECK(raised == 0 && sum > 1 && count_differences(upward, usual) == 0);
    problem_close(p);
#else
    SKIP("this processor has one way of rounding");
#endif
}

/* The flag stands for a second calculation, which is made here. */
TEST(reaction_lanes, the_other_dielectric_is_flagged_where_it_moves_log_K)
{
    problem *p = problem_open(SUPCRTNE_T_P);
    supcrtne_options *own = NULL;
    REQUIRE(p && supcrtne_options_new(&own) == SUPCRTNE_OK);
    CHECK(supcrtne_options_set(own, "dielectric", "jn91", NULL) == SUPCRTNE_OK);
    results used = computed(p, NULL, SUPCRTNE_T_P, 0, N, 1, true);
    results fitted = computed(p, own, SUPCRTNE_T_P, 0, N, 1, true);
    size_t n_flagged = 0, n_wrong = 0;
    for (size_t k = 0; k < N_REACTIONS * used.n; k++) {
        bool flagged = used.flags[k] & SUPCRTNE_FLAG_OTHER_DIELECTRIC;
        n_flagged += flagged;
        n_wrong += flagged != isgreater(fabs(used.out[k] - fitted.out[k]), 0.1);
    }
    CHECK_THAT(n_flagged > 100 && n_wrong == 0, "%zu are flagged, and %zu wrong", n_flagged, n_wrong);
    supcrtne_options_free(own);
    problem_close(p);
}

static size_t bytes_taken(const problem *p, const supcrtne_options *options, size_t n, const double *T)
{
    int *flags = test_keep(calloc(N_REACTIONS * n, sizeof *flags));
    double *out = test_keep(calloc(n * N_REACTIONS * N_PROPS, sizeof *out));
    size_t before = scenario_bytes_asked();
    CHECK(supcrtne_compute(options, N_REACTIONS, p->list, SUPCRTNE_T_P, n, T, T, N_PROPS, props, out, flags,
                           NULL) == SUPCRTNE_OK);
    return scenario_bytes_asked() - before;
}

TEST(reaction_lanes, a_few_states_take_no_memory_and_many_no_more_than_a_thousand)
{
    enum {
        MANY = 20000
    };
    problem *p = problem_open(SUPCRTNE_T_P);
    double *T = test_keep(calloc(MANY, sizeof *T));
    supcrtne_options *options = NULL;
    REQUIRE(p && T && supcrtne_options_new(&options) == SUPCRTNE_OK);
    for (size_t i = 0; i < MANY; i++)
        T[i] = 400;
    CHECK(bytes_taken(p, NULL, 1, T) == 0 && bytes_taken(p, NULL, 8, T) == 0);
    size_t for_a_thousand = bytes_taken(p, NULL, 1000, T);
    CHECK(for_a_thousand > 0 && for_a_thousand < 300000 && bytes_taken(p, NULL, MANY, T) == for_a_thousand);
    CHECK(supcrtne_options_set(options, "threads", "2", NULL) == SUPCRTNE_OK);
    CHECK(bytes_taken(p, options, MANY, T) <= 2 * for_a_thousand);
    CHECK(supcrtne_options_set(options, "water", "dew", NULL) == SUPCRTNE_OK);
    CHECK(bytes_taken(p, options, 1, T) == 0);
    supcrtne_options_free(options);
    problem_close(p);
}

/* Each species alone at the baseline width is the reference. A sum may lose rounding errors of its greatest
 * term, and water's Cp and X differ between widths by up to 1e-9 near the critical point. */
static void check_sum_of_species(const reaction *r, const thermo_model *models, const block *blocks)
{
    const row_rules plain = supcrtne_row_rules_of(r, &models[0], false);
    const row_rules wide = supcrtne_row_rules_of(r, &models[1], false);
    supcrtne_rows_compute(&blocks[0].rows, &plain, &blocks[0].set, false, NULL, 0);
    supcrtne_rows_compute(&blocks[1].rows, &wide, &blocks[1].set, false, NULL, 0);
    CHECK(memcmp(blocks[0].rows.verdict, blocks[1].rows.verdict, N * sizeof(uint64_t)) == 0);
    const thermo_arrays *one = &blocks[0].rows.term;
    const double *const columns[] = {one->G, one->H, one->S, one->V, one->Cp};
    double(*expected)[THERMO_ARRAYS][2] = test_keep(calloc(N, sizeof *expected));
    REQUIRE(expected);
    for (const reaction_term *term = r->terms; term < r->terms + r->n_terms; term++) {
        supcrtne_species_thermo(term->species, &models[0], &blocks[0].set, one);
        for (size_t i = 0; i < N; i++)
            for (size_t k = 0; k < THERMO_ARRAYS; k++) {
                expected[i][k][0] += term->coefficient * columns[k][i];
                expected[i][k][1] += fabs(term->coefficient * columns[k][i]);
            }
    }
    size_t n_known = 0, n_wrong = 0;
    for (size_t i = 0; i < N; i++) {
        reaction_row row;
        supcrtne_row_fill(&row, &wide, &blocks[1].set, &blocks[1].rows, i);
        for (int k = 0; k < THERMO_ARRAYS; k++) {
            double value = supcrtne_row_value(&row, PROPERTY_G + k);
            n_known += !isnan(value);
            n_wrong += isgreater(fabs(value - expected[i][k][0]), 1e-9 * (expected[i][k][1] + 1));
        }
    }
    CHECK_THAT(n_known > N && n_wrong == 0, "%zu of %zu values are wrong", n_wrong, n_known);
}

TEST(reaction_lanes, at_every_width_a_reaction_is_the_sum_of_its_species)
{
    const unsigned needs = NEEDS_SOLVENT | NEEDS_STEAM | needs_born_of(H2O95_DIELECTRIC_JN91);
    problem *p = problem_open(SUPCRTNE_T_P);
    void *memory[] = {test_keep(malloc(BLOCK_BYTES(N))), test_keep(malloc(BLOCK_BYTES(N)))};
    REQUIRE(p && memory[0] && memory[1]);
    for (int width = H2O95_WIDTH_BASELINE; width <= h2o95_best_width(); width++) {
        thermo_model models[2];
        block blocks[2];
        for (size_t k = 0; k < 2; k++) {
            const h2o95_options water = {.width = k ? width : H2O95_WIDTH_BASELINE};
            CHECK(supcrtne_thermo_model_init(&models[k], &water, MINERALS_CONSISTENT));
            block_place(&blocks[k], N, needs, memory[k]);
            for (size_t i = 0; i < N; i++)
                state_set_put(&blocks[k].set, i,
                              (state_request){AT_T_P, p->first[i] - ZERO_CELSIUS, 10 * p->second[i], 0});
            supcrtne_state_set_solve(&blocks[k].set, &models[k], N, blocks[k].scratch);
        }
        for (size_t r = 0; r < N_REACTIONS; r++) {
            test_context("width %d, %s", width, equations[r]);
            check_sum_of_species(&p->list[r]->contents, models, blocks);
        }
    }
    problem_close(p);
}
