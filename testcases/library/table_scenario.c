/* Conditions, and the tables and comparisons over them. */
#include "library/scenario.h"
#include "support/test.h"

#include <math.h>
#include <string.h>

static const double T_C[] = {25, 400.5, 600}, P_bar[] = {1, 2500.5}, log_K[] = {0};

enum {
    ROWS = 4
};
typedef struct {
    size_t n_rows;
    double sum;
    char notes[2048];
} table_summary;

/* A lack of memory ends a table, so one step makes it, reads it to its end and frees it. */
static int summarize(scenario *s, const supcrtne_reaction *reaction, const supcrtne_conditions *conditions,
                     bool compares, table_summary *summary)
{
    supcrtne_table *table = NULL;
    const supcrtne_reaction *both[] = {s->shared.calcite, reaction};
    int status = compares
                     ? supcrtne_table_compare(s->shared.legacy, NULL, 2, both, conditions, 0, &table, ERROR)
                     : supcrtne_table_new(NULL, 2, both, conditions, 0, &table, ERROR);
    int columns[64];
    size_t n_columns = supcrtne_table_columns(table, COUNT(columns), columns);
    table_summary made = {0};
    for (size_t n = ROWS; status == SUPCRTNE_OK && n > 0;) {
        double out[COUNT(columns) * ROWS];
        const char *notes[ROWS];
        status = supcrtne_table_next(table, ROWS, n_columns, columns, out, NULL, notes, &n, ERROR);
        for (size_t i = 0; status == SUPCRTNE_OK && i < n; i++, made.n_rows++) {
            for (size_t k = 0; k < n_columns; k++)
                made.sum += isfinite(out[k * ROWS + i]) ? out[k * ROWS + i] : 0;
            size_t used = strlen(made.notes);
            snprintf(made.notes + used, sizeof made.notes - used, "%s", notes[i]);
        }
    }
    supcrtne_table_free(table);
    if (status == SUPCRTNE_OK)
        *summary = made;
    return status;
}

SCENARIO(tables)
{
    const char *con = "a\nb\nc\nd\n1 1 3 0 0\n0.5 300.5 150\n";
    supcrtne_reaction *quartz = NULL;
    supcrtne_conditions *all[4] = {0};
    STEP(SUPCRTNE_OK, supcrtne_reaction_parse(STARTER, "QUARTZ = COESITE", &quartz, ERROR), HANDLE(quartz));
    STEP(SUPCRTNE_OK,
         supcrtne_conditions_new(SUPCRTNE_GRID, SUPCRTNE_P, 2, P_bar, SUPCRTNE_T, 3, T_C, &all[0], ERROR),
         HANDLE(all[0]));
    STEP(SUPCRTNE_OK, supcrtne_conditions_search(1, log_K, SUPCRTNE_T, 25, 300, 1, &P_bar[1], &all[1], ERROR),
         HANDLE(all[1]));
    STEP(SUPCRTNE_OK, supcrtne_conditions_standard(STARTER, "eq36", &all[2], ERROR), HANDLE(all[2]));
    STEP(SUPCRTNE_OK, supcrtne_conditions_read("a.con", con, strlen(con), &all[3], ERROR), HANDLE(all[3]));

    double values[3] = {0};
    int variable = -1;
    EXPECT(supcrtne_conditions_layout(all[1]) == SUPCRTNE_SEARCH);
    EXPECT(supcrtne_conditions_axis(all[3], 0, &variable, 2, values) == 3);
    EXPECT(variable == SUPCRTNE_T && values[1] == 150.5 && values[2] == 0);
    EXPECT(supcrtne_conditions_axis(all[0], 2, NULL, 0, NULL) == 0);

    table_summary summary = {0};
    for (size_t i = 0; i < COUNT(all); i++) {
        STEP(SUPCRTNE_OK, summarize(s, quartz, all[i], false, &summary), OUTPUT(summary));
        EXPECT(summary.n_rows > 0);
        STEP(SUPCRTNE_OK, summarize(s, quartz, all[i], true, &summary), OUTPUT(summary));
        EXPECT(summary.n_rows > 0);
        supcrtne_conditions_free(all[i]);
    }
    supcrtne_reaction_free(quartz);
}

SCENARIO(bad_conditions)
{
    const double bad[] = {NAN};
    supcrtne_conditions *c = NULL;
#define REFUSED_CONDITIONS(routine, ...) STEP(SUPCRTNE_BAD_INPUT, routine(__VA_ARGS__, &c, ERROR), HANDLE(c))
    REFUSED_CONDITIONS(supcrtne_conditions_new, -1, SUPCRTNE_T, 1, T_C, SUPCRTNE_P, 1, P_bar);
    REFUSED_CONDITIONS(supcrtne_conditions_new, SUPCRTNE_GRID, SUPCRTNE_P, 1, T_C, SUPCRTNE_P, 1, P_bar);
    REFUSED_CONDITIONS(supcrtne_conditions_new, SUPCRTNE_GRID, SUPCRTNE_T, 1, NULL, SUPCRTNE_P, 1, P_bar);
    REFUSED_CONDITIONS(supcrtne_conditions_new, SUPCRTNE_GRID, SUPCRTNE_T, 1, T_C, SUPCRTNE_P, 1, bad);
    REFUSED_CONDITIONS(supcrtne_conditions_new, SUPCRTNE_PAIRS, SUPCRTNE_T, 3, T_C, SUPCRTNE_P, 2, P_bar);
    REFUSED_CONDITIONS(supcrtne_conditions_search, 1, NULL, SUPCRTNE_T, 25, 300, 1, P_bar);
    REFUSED_CONDITIONS(supcrtne_conditions_search, 1, bad, SUPCRTNE_T, 25, 300, 1, P_bar);
    REFUSED_CONDITIONS(supcrtne_conditions_search, 1, log_K, SUPCRTNE_V, 25, 300, 1, P_bar);
    REFUSED_CONDITIONS(supcrtne_conditions_search, 1, log_K, SUPCRTNE_T, 25, NAN, 1, P_bar);
    REFUSED_CONDITIONS(supcrtne_conditions_standard, STARTER, NULL);
    REFUSED_CONDITIONS(supcrtne_conditions_standard, STARTER, "%s");
    REFUSED_CONDITIONS(supcrtne_conditions_read, "a.con", NULL, 5);
    REFUSED_CONDITIONS(supcrtne_conditions_read, "a.con", "a\nb\n", 4);
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_conditions_standard(STARTER, "eq36", NULL, ERROR));
    EXPECT(supcrtne_conditions_layout(NULL) == -1 && supcrtne_conditions_axis(NULL, 0, NULL, 0, NULL) == 0);
    supcrtne_conditions_free(NULL);
}

SCENARIO(bad_tables)
{
    const supcrtne_reaction *one[] = {s->shared.calcite}, *none[] = {NULL};
    supcrtne_conditions *c = NULL;
    supcrtne_table *table = NULL;
    STEP(SUPCRTNE_OK, supcrtne_conditions_standard(STARTER, "saturation", &c, ERROR), HANDLE(c));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_table_new(NULL, 1, NULL, c, 0, &table, ERROR), HANDLE(table));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_table_new(NULL, 1, none, c, 0, &table, ERROR), HANDLE(table));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_table_new(NULL, 1, one, NULL, 0, &table, ERROR), HANDLE(table));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_table_new(NULL, 1, one, c, -1, &table, ERROR), HANDLE(table));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_table_compare(NULL, NULL, 1, none, c, 0, &table, ERROR), HANDLE(table));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_table_new(NULL, 1, one, c, 0, NULL, ERROR));

    /* The table outlives its conditions. */
    STEP(SUPCRTNE_OK, supcrtne_table_new(NULL, 1, one, c, 0, &table, ERROR), HANDLE(table));
    supcrtne_conditions_free(c);
    TEXT_STEP("logK", supcrtne_table_heading, table, SUPCRTNE_LOG_K);
    TEXT_STEP("", supcrtne_table_heading, table, -1);
    TEXT_STEP("", supcrtne_table_heading, NULL, SUPCRTNE_LOG_K);
    const int columns[] = {SUPCRTNE_LOG_K, -1, SUPCRTNE_OLD + SUPCRTNE_G};
    double out = 0;
    size_t n = 0;
#define REFUSED_ROWS(...)                                                                                    \
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_table_next(__VA_ARGS__, ERROR), OUTPUT(out), OUTPUT(n))
    REFUSED_ROWS(NULL, 1, 1, columns, &out, NULL, NULL, &n);
    REFUSED_ROWS(table, 1, 1, NULL, &out, NULL, NULL, &n);
    REFUSED_ROWS(table, 1, 1, &columns[1], &out, NULL, NULL, &n);
    REFUSED_ROWS(table, 1, 1, &columns[2], &out, NULL, NULL, &n);
    REFUSED_ROWS(table, 1, 1, columns, NULL, NULL, NULL, &n);
    REFUSED_ROWS(table, 1, 1, columns, &out, NULL, NULL, NULL);
    EXPECT(supcrtne_table_next(table, 1, 1, columns, &out, NULL, NULL, &n, NULL) == SUPCRTNE_OK && n == 1);
    supcrtne_table_free(table);
}
