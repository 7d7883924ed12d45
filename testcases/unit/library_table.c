/* The conditions, tables and notes of supcrtne.h, as a host sees them. Expected values are identities. */
#include "h2o95.h"
#include "supcrtne.h"
#include "support/handles.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

enum {
    MAX_ROWS = 64,
    MAX_COLUMNS = 8
};

typedef struct {
    size_t n;
    double at[MAX_ROWS][MAX_COLUMNS];
    int flags[MAX_ROWS];
    const char *notes[MAX_ROWS];
} rows;

static supcrtne_conditions *isobar(double P_bar, size_t n, const double *t_C)
{
    supcrtne_conditions *c = NULL;
    CHECK(supcrtne_conditions_new(SUPCRTNE_GRID, SUPCRTNE_P, 1, &P_bar, SUPCRTNE_T, n, t_C, &c, NULL) ==
          SUPCRTNE_OK);
    return c;
}

/* With old_water, a comparison. All that the table is made from is freed before its first row, c included. */
static supcrtne_table *table_for(const char *old_water, const char *equation, supcrtne_conditions *c,
                                 int flags)
{
    supcrtne_reaction *r = starter_reaction(equation);
    const supcrtne_reaction *list[] = {r};
    supcrtne_options *old = NULL;
    supcrtne_table *table = NULL;
    supcrtne_options_new(&old);
    supcrtne_options_set(old, "water", old_water ? old_water : "iapws", NULL);
    CHECK((old_water ? supcrtne_table_compare(old, NULL, 1, list, c, flags, &table, NULL)
                     : supcrtne_table_new(old, 1, list, c, flags, &table, NULL)) == SUPCRTNE_OK);
    supcrtne_options_free(old);
    supcrtne_conditions_free(c);
    supcrtne_reaction_free(r);
    return table;
}

/* Reads the table three rows at a time, and frees it. */
static rows rows_of(supcrtne_table *table, size_t n_columns, const int *columns)
{
    rows all = {0};
    double out[MAX_COLUMNS][3];
    const char *notes[3];
    size_t n = 1;
    while (n > 0 && all.n + 3 <= MAX_ROWS &&
           CHECK(supcrtne_table_next(table, 3, n_columns, columns, (double *)out, all.flags + all.n, notes,
                                     &n, NULL) == SUPCRTNE_OK))
        for (size_t i = 0; i < n; i++, all.n++) {
            all.notes[all.n] = test_format("%s", notes[i]);
            for (size_t k = 0; k < n_columns; k++)
                all.at[all.n][k] = out[k][i];
        }
    supcrtne_table_free(table);
    return all;
}

TEST(library_table, a_transition_is_a_row_or_in_the_next_note)
{
    const double t_C[] = {400, 500, 650, 700};
    const int columns[] = {SUPCRTNE_T, SUPCRTNE_TRANSITION, SUPCRTNE_STATE};
    rows noted = rows_of(table_for(NULL, "QUARTZ", isobar(1, 4, t_C), 0), 3, columns);
    rows apart =
        rows_of(table_for(NULL, "QUARTZ", isobar(1, 4, t_C), SUPCRTNE_TABLE_TRANSITIONS), 3, columns);
    REQUIRE(noted.n == 4 && apart.n == 5);
    CHECK_NEAR(apart.at[2][0], 848 - 273.15, 0.01); /* alpha to beta, Helgeson et al. (1978) */
    CHECK(apart.at[2][1] == 1 && apart.at[3][1] == 0 && apart.at[3][2] == 2 && !*apart.notes[3]);
    CHECK_CONTAINS(noted.notes[2], "after phase transition 1 of QUARTZ");
    CHECK(!*noted.notes[1] && !*noted.notes[3]);
}

TEST(library_table, flags_and_notes_go_together)
{
    const double t_C[] = {25, 370, 600};
    rows all =
        rows_of(table_for(NULL, "H2O = H+ + OH-", isobar(300, 3, t_C), 0), 1, (const int[]){SUPCRTNE_LOG_K});
    REQUIRE(all.n == 3);
    CHECK(all.flags[0] == 0 && !*all.notes[0] && isfinite(all.at[0][0]));
    CHECK(all.flags[2] == SUPCRTNE_FLAG_BEYOND_HKF && isnan(all.at[2][0]));
    CHECK_CONTAINS(all.notes[2], "beyond the HKF range");
    all = rows_of(table_for(NULL, "CALCITE = Ca+2", isobar(300, 1, t_C), 0), 0, NULL);
    CHECK(all.n == 1 && all.flags[0] == SUPCRTNE_FLAG_UNBALANCED);
}

TEST(library_table, a_change_is_the_sum_of_its_causes)
{
    const double t_C[] = {25, 200, 500};
    const int columns[] = {SUPCRTNE_OLD + SUPCRTNE_G,
                           SUPCRTNE_NEW + SUPCRTNE_G,
                           SUPCRTNE_CHANGE + SUPCRTNE_G,
                           SUPCRTNE_CHANGE_EOS + SUPCRTNE_G,
                           SUPCRTNE_CHANGE_DIELECTRIC + SUPCRTNE_G,
                           SUPCRTNE_CHANGE_SCALE + SUPCRTNE_G};
    rows all = rows_of(table_for("legacy", "H2O = H+ + OH-", isobar(2000, 3, t_C), 0), 6, columns);
    rows calories = rows_of(table_for(NULL, "H2O = H+ + OH-", isobar(2000, 3, t_C), SUPCRTNE_TABLE_CALORIES),
                            1, (const int[]){SUPCRTNE_G});
    REQUIRE(all.n == 3 && calories.n == 3);
    for (size_t i = 0; i < all.n; i++) {
        const double *at = all.at[i];
        CHECK(at[2] == at[1] - at[0] && at[3] != 0 && at[4] != 0 && at[5] == 0);
        CHECK_NEAR(at[3] + at[4], at[2], 1e-9); /* rounding, in 1e5 J */
        CHECK(calories.at[i][0] == at[1] / 4.184);
    }
}

TEST(library_table, a_search_gives_roots_on_both_sides)
{
    supcrtne_conditions *c;
    REQUIRE(supcrtne_conditions_search(2, (const double[]){-12, 50}, SUPCRTNE_T, 25, 200, 1,
                                       (const double[]){500}, &c, NULL) == SUPCRTNE_OK);
    const int columns[] = {SUPCRTNE_LOG_K, SUPCRTNE_T, SUPCRTNE_OLD + SUPCRTNE_T};
    rows all = rows_of(table_for("legacy", "H2O = H+ + OH-", c, 0), 3, columns);
    REQUIRE(all.n == 2);
    CHECK_NEAR(all.at[0][0], -12, 1e-8); /* the search's tolerance */
    CHECK(all.at[0][1] != all.at[0][2] && fabs(all.at[0][1] - all.at[0][2]) < 1);
    CHECK(isnan(all.at[1][1]));
    CHECK_CONTAINS(all.notes[1], "log K = 50 not found from 25 to 200 C");
}

TEST(library_table, conditions_read_back)
{
    static const char con[] = "a\nb\nc\nd\n0 2 1 0 0\n500 1500 500\n100 200 100\n7 8 9\n";
    supcrtne_conditions *c;
    supcrtne_error error;
    REQUIRE(supcrtne_conditions_read("x.con", con, strlen(con), &c, &error) == SUPCRTNE_OK);
    CHECK_CONTAINS(error.message, "x.con:8: warning");
    double values[3] = {0};
    int variable;
    CHECK(supcrtne_conditions_layout(c) == SUPCRTNE_GRID);
    CHECK(supcrtne_conditions_axis(c, 0, &variable, 2, values) == 3 && variable == SUPCRTNE_P);
    CHECK(values[1] == 1000 && values[2] == 0);
    CHECK(supcrtne_conditions_axis(c, 1, &variable, 0, NULL) == 2 && variable == SUPCRTNE_T);
    supcrtne_conditions_free(c);
}

#define CHECK_REFUSED(call, words) (CHECK((call) == SUPCRTNE_BAD_INPUT), CHECK_CONTAINS(error.message, words))

TEST(library_table, bad_conditions_are_refused)
{
    enum {
        T = SUPCRTNE_T,
        P = SUPCRTNE_P,
        GRID = SUPCRTNE_GRID
    };
    static const double good[20000], bad[] = {1, NAN}, low[] = {-300};
    supcrtne_conditions *c = NULL;
    supcrtne_error error;
    CHECK_REFUSED(supcrtne_conditions_new(9, T, 1, good, P, 1, good, &c, &error), "layout is 9");
    CHECK_REFUSED(supcrtne_conditions_new(GRID, T, 1, good, T, 1, good, &c, &error), "first and second");
    CHECK_REFUSED(supcrtne_conditions_new(GRID, T, 0, good, P, 1, good, &c, &error), "first_values must");
    CHECK_REFUSED(supcrtne_conditions_new(GRID, T, 1, good, P, (size_t)-1, good, &c, &error),
                  "second_values must");
    CHECK_REFUSED(supcrtne_conditions_new(GRID, T, 1, good, P, 2, bad, &c, &error), "second_values[1]");
    CHECK_REFUSED(supcrtne_conditions_new(GRID, T, 1, low, P, 1, good, &c, &error), "absolute zero");
    CHECK_REFUSED(supcrtne_conditions_new(GRID, T, 1, good, P, 1, low, &c, &error), "negative");
    CHECK_REFUSED(supcrtne_conditions_new(GRID, T, 20000, good, P, 20000, good, &c, &error), "limit");
    CHECK_REFUSED(supcrtne_conditions_new(GRID, T, 1, good, P, 1, good, NULL, &error), "NULL");
    CHECK_REFUSED(supcrtne_conditions_new(SUPCRTNE_PAIRS, T, 1, good, P, 2, good, &c, &error), "one length");
    CHECK_REFUSED(supcrtne_conditions_new(SUPCRTNE_SATURATION_1_BAR, P, 1, good, 0, 0, NULL, &c, &error),
                  "on saturation");
    CHECK_REFUSED(supcrtne_conditions_search(1, good, SUPCRTNE_RHO, 1, 2, 1, good, &c, &error), "sought");
    CHECK_REFUSED(supcrtne_conditions_search(1, good, T, 2, 1, 1, good, &c, &error), "lower end first");
    CHECK_REFUSED(supcrtne_conditions_standard(NULL, "eq36", &c, &error), "db is NULL");
    CHECK_REFUSED(supcrtne_conditions_read("x.con", "words", 5, &c, &error), "x.con");
    CHECK(!c && supcrtne_conditions_layout(NULL) == -1);
}

TEST(library_table, bad_tables_are_refused)
{
    supcrtne_conditions *c = isobar(1, 1, (const double[]){25});
    supcrtne_table *table = NULL;
    supcrtne_error error;
    double out[1];
    size_t n = 9;
    CHECK_REFUSED(supcrtne_table_new(NULL, 1, NULL, c, 0, &table, &error), "reactions[0]");
    CHECK_REFUSED(supcrtne_table_new(NULL, 0, NULL, NULL, 0, &table, &error), "conditions");
    CHECK_REFUSED(supcrtne_table_new(NULL, 0, NULL, c, 4096, &table, &error), "flags");
    REQUIRE(!table && supcrtne_table_new(NULL, 0, NULL, c, 0, &table, NULL) == SUPCRTNE_OK);
    const int lacking[] = {-1, SUPCRTNE_LOG_Q, SUPCRTNE_CHANGE, SUPCRTNE_OLD + SUPCRTNE_T};
    for (size_t k = 0; k < COUNT(lacking); k++) {
        CHECK_REFUSED(supcrtne_table_next(table, 1, 1, &lacking[k], out, NULL, NULL, &n, &error),
                      "columns[0]");
        CHECK(supcrtne_table_heading(table, lacking[k], 0, NULL) == 0);
    }
    CHECK_REFUSED(supcrtne_table_next(table, 0, 0, NULL, NULL, NULL, NULL, &n, &error), "capacity");
    CHECK_REFUSED(supcrtne_table_next(NULL, 1, 0, NULL, NULL, NULL, NULL, &n, &error), "table");
    CHECK(n == 9 && supcrtne_table_next(table, 1, 0, NULL, NULL, NULL, NULL, &n, NULL) == SUPCRTNE_OK &&
          n == 0);
    supcrtne_table_free(table);
    supcrtne_conditions_free(c);
}

TEST(library_table, words)
{
    char text[256], cut[8];
    supcrtne_reaction *sound = starter_reaction("QUARTZ = SiO2,aq"),
                      *lacking = starter_reaction("CALCITE = Ca+2");
    size_t size = supcrtne_warnings(2, (const supcrtne_reaction *[]){sound, lacking}, sizeof text, text);
    CHECK_CONTAINS(text, "warning: reaction 2, \"CALCITE = Ca+2\": the reaction is not balanced");
    CHECK(strchr(text, '\n') == text + size - 1);
    size = supcrtne_note(NULL, sound, SUPCRTNE_T_RHO, 500, 300, sizeof text, text);
    CHECK_CONTAINS(text, "within the liquid-vapour dome");
    CHECK(supcrtne_note(NULL, sound, SUPCRTNE_T_RHO, 500, 300, sizeof cut, cut) == size && strlen(cut) == 7);
    CHECK(supcrtne_note(NULL, sound, SUPCRTNE_T_P, NAN, 1, 0, NULL) > 0);
    CHECK(supcrtne_note(NULL, sound, 77, 300, 1, 0, NULL) > 0 &&
          supcrtne_note(NULL, NULL, 0, 300, 1, 0, NULL) > 0);
    supcrtne_water_note(H2O95_EOS_IAPWS95, H2O95_OK, H2O95_FLAG_EXTRAPOLATED, 2000, sizeof text, text);
    CHECK_CONTAINS(text, "above 1 GPa");
    supcrtne_reaction_free(sound);
    supcrtne_reaction_free(lacking);
}
