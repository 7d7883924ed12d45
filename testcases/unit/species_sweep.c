/* The rows of a sweep do not depend on what is kept in memory. */
#include "reaction/calc/equation.h"
#include "reaction/calc/sweep.h"
#include "reaction/files/con_file.h"
#include "support/databases.h"
#include "support/test.h"
#include "text/fields.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static bool same_value(double a, double b)
{
    return (isnan(a) && isnan(b)) || fabs(a - b) <= 1e-9 * (1 + fabs(b));
}

/* Every 37th row is computed again alone, which must agree but for the rounding of other lanes. */
static void check_sweep(const sweep_plan *plan)
{
    sweep *s = supcrtne_sweep_new(plan);
    REQUIRE(s);
    for (size_t r = 0; r < plan->reactions->n; r++) {
        evaluator *alone = supcrtne_evaluator_new(supcrtne_sweep_start(s, r), 1, 1, 0);
        size_t n = 0;
        REQUIRE(alone);
        for (const reaction_row *row; (row = supcrtne_sweep_next(s)); n++) {
            if (n % 37 != 0)
                continue;
            reaction_row again = supcrtne_evaluator_at(alone, supcrtne_conditions_state(plan->conditions, n));
            CHECK(row->index == n && row->kind == again.kind);
            for (int k = 0; k < N_PROPERTIES; k++)
                CHECK(same_value(supcrtne_row_value(row, k), supcrtne_row_value(&again, k)));
        }
        CHECK(n == supcrtne_conditions_size(plan->conditions));
        supcrtne_evaluator_free(alone);
    }
    supcrtne_sweep_free(s);
}

TEST(species_sweep, any_budget_gives_the_same_rows)
{
    const char *const equations[] = {"CALCITE + H+ = Ca+2 + HCO3-", "QUARTZ = SiO2,aq", "H2O = H+ + OH-",
                                     "CALCITE + QUARTZ = WOLLASTONITE + CO2,g", "H2O = H2O,g"};
    const size_t budgets[] = {0, 300000, 1600000, EVALUATOR_BUDGET};
    failure why;
    thermo_model model;
    REQUIRE(supcrtne_thermo_model_init(&model, &(h2o95_options){0}, MINERALS_CONSISTENT));
    database *db = test_database_load(NULL, 0, &why);
    REQUIRE(db);
    reaction_list list = {0};
    for (size_t k = 0; k < COUNT(equations); k++)
        CHECK(supcrtne_equation_parse(equations[k], db, supcrtne_reaction_list_add(&list), &why));
    conditions c = supcrtne_conditions_of(LAYOUT_GRID, VARIABLE_P, VARIABLE_T);
    CHECK(supcrtne_con_set_range(&c, &c.first, (const double[]){100, 5000, 100}, &why));
    CHECK(supcrtne_con_set_range(&c, &c.second, (const double[]){0, 900, 10}, &why));
    for (size_t k = 0; k < COUNT(budgets); k++)
        check_sweep(&(sweep_plan){&model, &c, &list, false, false, budgets[k]});
    supcrtne_conditions_clear(&c);
    supcrtne_reaction_list_free(&list);
    supcrtne_database_free(db);
}

/* Fortran's F form is C's %#w.df, apart from overflow and the sign of zero. */
TEST(species_sweep, fixed_fields_agree_with_printf)
{
    uint64_t seed = 92;
    for (int k = 0; k < 20000; k++) {
        int decimals = k % 5, width = 9 + k % 3;
        double value = (k & 8 ? -1 : 1) * random_logarithmic(&seed, 1e-6, 1e11);
        value = k & 16 ? round(value * 2000) / 2000 : value;
        char expected[64];
        int length = snprintf(expected, sizeof expected, "%#*.*f", width, decimals, value);
        if (strspn(expected, " -0.") == (size_t)length)
            snprintf(expected, sizeof expected, "%#*.*f", width, decimals, 0.0);
        if (length > width)
            memset(expected, '*', (size_t)width);
        field_line line;
        supcrtne_line_clear(&line);
        supcrtne_line_number(&line, 20, (size_t)width, decimals, value);
        CHECK_THAT(line.length == 20 && memcmp(line.text + 20 - width, expected, (size_t)width) == 0 &&
                       line.text[19 - width] == ' ',
                   "%.17g gave \"%.20s\"", value, line.text);
    }
}
