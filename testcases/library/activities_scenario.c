/* Samples, activities, and the comparison of two databases. */
#include "library/scenario.h"
#include "support/test.h"

#include <math.h>

static const double T_C[] = {25, NAN}, P_bar[] = {1, 1}, pH[] = {7, 8}, log_a = -3, infinite = INFINITY;

SCENARIO(activities)
{
    supcrtne_db *other = NULL;
    supcrtne_reaction *again = NULL;
    supcrtne_conditions *c = NULL;
    supcrtne_table *table = NULL;
    STEP(SUPCRTNE_OK, supcrtne_db_open(NULL, NULL, 0, &other, ERROR), HANDLE(other));
    STEP(SUPCRTNE_OK, supcrtne_reaction_parse(other, "CALCITE + H+ = Ca+2 + HCO3-", &again, ERROR),
         HANDLE(again));
    STEP(SUPCRTNE_BAD_INPUT,
         supcrtne_conditions_new(SUPCRTNE_GRID + SUPCRTNE_SAMPLES, SUPCRTNE_T, 2, T_C, SUPCRTNE_P, 2, P_bar,
                                 &c, ERROR),
         HANDLE(c));
    STEP(SUPCRTNE_OK,
         supcrtne_conditions_new(SUPCRTNE_PAIRS + SUPCRTNE_SAMPLES, SUPCRTNE_T, 2, T_C, SUPCRTNE_P, 2, P_bar,
                                 &c, ERROR),
         HANDLE(c));
    const supcrtne_reaction *old[] = {s->shared.calcite}, *new[] = {again};
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_table_compare_databases(NULL, NULL, 1, NULL, new, c, 0, &table, ERROR),
         HANDLE(table));
    STEP(SUPCRTNE_OK, supcrtne_table_compare_databases(NULL, NULL, 1, old, new, c, 0, &table, ERROR),
         HANDLE(table));
    supcrtne_conditions_free(c);
    supcrtne_reaction_free(again);
    supcrtne_db_free(other);

    DONE(supcrtne_table_check(table, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_table_check(NULL, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_table_activity(NULL, "pH", 2, pH, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_table_activity(table, NULL, 2, pH, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_table_activity(table, "pH", 2, NULL, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_table_activity(table, "pH", 3, pH, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_table_activity(table, "pH", 1, &infinite, ERROR));
    REFUSED(SUPCRTNE_NO_SUCH_SPECIES, supcrtne_table_activity(table, "Xx+2", 1, &log_a, ERROR));
    DONE(supcrtne_table_activity(table, "pH", 2, pH, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_table_activity(table, "H+", 1, &log_a, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_table_check(table, ERROR));

    const int columns[] = {SUPCRTNE_LOG_Q, SUPCRTNE_CHANGE + SUPCRTNE_AFFINITY};
    double out[4] = {0};
    size_t n = 0;
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_table_next(table, 2, 2, columns, out, NULL, NULL, &n, ERROR),
         OUTPUT(n));
    DONE(supcrtne_table_activity(table, "Ca+2", 1, &log_a, ERROR));
    DONE(supcrtne_table_activity(table, "HCO3-", 1, &log_a, ERROR));
    EXPECT(supcrtne_table_next(table, 2, 2, columns, out, NULL, NULL, &n, NULL) == SUPCRTNE_OK && n == 2);
    EXPECT(out[0] == 1 && out[1] == 2 && out[2] == 0 && isnan(out[3]));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_table_activity(table, "CALCITE", 1, &log_a, ERROR));
    supcrtne_table_free(table);
}

SCENARIO(standard_potential)
{
    supcrtne_reaction *couple = NULL;
    STEP(SUPCRTNE_OK, supcrtne_reaction_parse(STARTER, "Fe+3 + e- = Fe+2", &couple, ERROR), HANDLE(couple));
    const supcrtne_reaction *both[] = {couple, s->shared.calcite};
    const int property = SUPCRTNE_E0;
    double E0[2] = {0};
    STEP(SUPCRTNE_OK,
         supcrtne_compute(NULL, 2, both, SUPCRTNE_T_P + SUPCRTNE_C_BAR, 1, T_C, P_bar, 1, &property, E0, NULL,
                          ERROR),
         OUTPUT(E0));
    EXPECT(fabs(E0[0] - 0.77) < 0.005 && isnan(E0[1])); /* the textbook value, to its two digits */
    supcrtne_reaction_free(couple);
}
