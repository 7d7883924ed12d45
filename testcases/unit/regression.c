/* The solver of fit and refit, before any rounding, and the estimates of a new solute. */
#include "reaction/fit/regression.h"
#include "reaction/fit/correlations.h"
#include "reaction/fit/refit_grid.h"
#include "reaction/thermo/hkf.h"
#include "support/databases.h"
#include "support/test.h"

#include <stdlib.h>

#define CAL JOULES_PER_CALORIE

/* Rows of G at the 159 states of region 600, each with an uncertainty of 0.03 in log K. */
typedef struct {
    thermo_model model;
    refit_grid *grid;
    regression_row rows[GRID_MOST_STATES];
    double constants[GRID_MOST_STATES];
    regression *solver;
    database *db;
} problem;

static problem *problem_new(void)
{
    problem *p = test_keep(calloc(1, sizeof *p));
    supcrtne_thermo_model_init(&p->model, &(h2o95_options){0}, MINERALS_CONSISTENT);
    p->grid = supcrtne_refit_grid_to_hold(&p->model, &p->model, 600);
    for (size_t i = 0; i < p->grid->n; i++)
        p->rows[i] = (regression_row){i, PROPERTY_G, 1 / (0.03 * G_per_log_K(p->grid->new_set->T[i]))};
    p->solver = supcrtne_regression_new(
        &(regression_plan){&p->model, p->grid->new_set, p->rows, p->grid->n, PARAMETERS_OF_HKF, false});
    p->db = test_database("starter");
    return p;
}

static void problem_free(problem *p)
{
    supcrtne_regression_free(p->solver);
    supcrtne_refit_grid_free(p->grid);
    supcrtne_database_free(p->db);
}

static void aim_at(problem *p, const species *truth)
{
    supcrtne_hkf_thermo(truth, &p->model, p->grid->new_set, &p->grid->new_values);
    for (size_t i = 0; i < p->grid->n; i++)
        p->constants[i] = -p->rows[i].weight * p->grid->new_values.G[i];
}

/* In the scale factors of SUPCRT92's files. */
static double as_in_file(species s, int parameter)
{
    record_field field = supcrtne_parameter_field(FAMILY_SUPCRT92, parameter);
    return *supcrtne_parameter(&s, parameter) / supcrtne_record_unit(&field, CAL);
}

TEST(regression, the_grids_have_their_published_sizes)
{
    problem *p = problem_new();
    refit_grid *small = supcrtne_refit_grid_to_hold(&p->model, &p->model, 350);
    CHECK(small->n == 105 && p->grid->n == 159);
    supcrtne_refit_grid_free(small);
    problem_free(p);
}

/* From the record itself, this is a refit to the same water. */
TEST(regression, exact_values_give_each_solute_back)
{
    problem *p = problem_new();
    for (size_t i = 0; i < supcrtne_database_size(p->db); i++) {
        const species *truth = supcrtne_database_species(p->db, i);
        for (int high = 0; high < 2 && truth->kind == SPECIES_AQUEOUS && truth->special == SPECIAL_NONE;
             high++) {
            test_context("%s, from %d%% too high", truth->name, 30 * high);
            species s = *truth;
            for (int k = PARAMETER_A1; k < N_PARAMETERS; k++)
                *supcrtne_parameter(&s, k) *= 1 + 0.3 * high;
            aim_at(p, truth);
            CHECK(supcrtne_regression_solve(p->solver, p->constants, &s, &(failure){0}));
            for (int k = 0; k < N_PARAMETERS; k++)
                CHECK_NEAR(as_in_file(s, k), as_in_file(*truth, k), 1e-8);
        }
    }
    problem_free(p);
}

/* A normal variable gives 95.4%, and never scaling the errors down adds about 1%. The share of 2100
 * correlated values scatters by about 0.8%. */
TEST(regression, two_standard_errors_cover_the_truth)
{
    problem *p = problem_new();
    const species *truth = supcrtne_database_find(p->db, "OH-");
    uint64_t seed = 17;
    double within = 0, tried = 0;
    for (int trial = 0; trial < 300; trial++) {
        aim_at(p, truth);
        for (size_t i = 0; i < p->grid->n; i++) {
            double radius = sqrt(-2 * log(1 - random_uniform(&seed, 0, 1)));
            p->constants[i] += radius * cos(random_uniform(&seed, 0, 2 * acos(-1)));
        }
        species s = *truth, known = *truth;
        regression_quality quality;
        REQUIRE(supcrtne_regression_solve(p->solver, p->constants, &s, &(failure){0}) &&
                supcrtne_regression_quality(p->solver, p->constants, &s, &quality, &(failure){0}));
        for (int k = PARAMETER_A1; k < N_PARAMETERS; k++, tried++)
            within += fabs(*supcrtne_parameter(&s, k) - *supcrtne_parameter(&known, k)) <
                      2 * sqrt(quality.covariance[k][k]);
    }
    CHECK_NEAR(within / tried, 0.965, 0.02);
    problem_free(p);
}

/* Central differences with a step of 100 J in 7e5 are good to about 1e-8. */
TEST(regression, the_gradient_in_omega_is_that_of_the_equations)
{
    problem *p = problem_new();
    const state_set *set = p->grid->new_set;
    thermo_arrays gradient;
    REQUIRE(supcrtne_thermo_arrays_new(&gradient, set->n));
    species s = *supcrtne_database_find(p->db, "SO4-2");
    supcrtne_hkf_omega_gradient(&s, &p->model, set, &gradient);
    s.hkf.omega += 100;
    supcrtne_hkf_thermo(&s, &p->model, set, &p->grid->new_values);
    s.hkf.omega -= 200;
    supcrtne_hkf_thermo(&s, &p->model, set, &p->grid->old_values);
    const int properties[] = {PROPERTY_G, PROPERTY_V, PROPERTY_CP};
    for (size_t i = 0; i < set->n; i++)
        for (size_t k = 0; k < COUNT(properties); k++) {
            double difference = thermo_array_of(&p->grid->new_values, properties[k])[i] -
                                thermo_array_of(&p->grid->old_values, properties[k])[i];
            CHECK_NEAR(thermo_array_of(&gradient, properties[k])[i], difference / 200,
                       1e-11 + 1e-6 * fabs(difference / 200));
        }
    supcrtne_thermo_arrays_free(&gradient);
    problem_free(p);
}

/* From a separate implementation of Shock & Helgeson's equations, with their Q and X. */
TEST(regression, estimates_are_those_of_the_correlations)
{
    species s = {.hkf.omega = -3800 * CAL};
    supcrtne_estimate_hkf(&s.hkf, 24, 8.5 * CAL, 5.903e-7, -3.09e-7);
    const char *const expected[] = {"5.03632", "4.51561", "3.97515", "-2.96568", "10.79804", "-1.30315"};
    for (int k = 0; k < 6; k++)
        CHECK_PRINTED(as_in_file(s, PARAMETER_A1 + k), expected[k]);
    CHECK_PRINTED(supcrtne_estimate_omega(-13.5 * CAL, 2) / CAL, "126233.3");
    CHECK(isnan(supcrtne_estimate_omega(0, 0)) && isnan(supcrtne_estimate_omega(0, -5)));
    /* An estimate obeys the correlations that steady a fit. */
    for (int index = 0; index < N_CORRELATIONS; index++) {
        correlation row = supcrtne_correlation(index);
        for (int k = 0; k < N_PARAMETERS; k++)
            row.constant += row.factor[k] * *supcrtne_parameter(&s, k);
        CHECK_NEAR(row.constant, 0, 1e-12);
    }
}
