/* supcrtne_compute on the wide workload, with flags, beside the water that it rests on. */
#include "bench/bench.h"
#include "supcrtne.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    STATES = 20000,
    SINGLE_STATES = 4000,
    SOLUTES = 500,
    SOLUTE_STATES = 4096,
    MANY_STATES = 1000000
};

static const int six[] = {SUPCRTNE_LOG_K, SUPCRTNE_G, SUPCRTNE_H, SUPCRTNE_S, SUPCRTNE_V, SUPCRTNE_CP};

static const int hkf_columns[] = {H2O95_RHO,    H2O95_GIBBS,  H2O95_ENTHALPY,  H2O95_ENTROPY, H2O95_CP,
                                  H2O95_ALPHA,  H2O95_KAPPA,  H2O95_DALPHA_DT, H2O95_EPS,     H2O95_BORN_Z,
                                  H2O95_BORN_Y, H2O95_BORN_Q, H2O95_BORN_X};

static const char *const equations[] = {"CALCITE + H+ = Ca+2 + HCO3-", "CO2,g + H2O = H+ + HCO3-",
                                        "CALCITE + QUARTZ = WOLLASTONITE + CO2,g",
                                        "WOLLASTONITE + 2 H+ = Ca+2 + QUARTZ + H2O"};

typedef struct {
    double *T, *P, *out;
    int *flags;
} arrays;

static void refresh(const arrays *a, size_t n)
{
    for (size_t i = 0; i < n; i++) {
        fresh_state(&workloads[WIDE], &a->T[i], &a->P[i]);
        a->T[i] += 273.15;
        a->P[i] /= 10;
    }
}

static void keep_least(double *best, double start, size_t n)
{
    *best = fmin(*best, (thread_time() - start) / (double)n);
}

static void time_water(const arrays *a, size_t n, double *best)
{
    double start = thread_time();
    h2o95_batch_tp(NULL, n, a->T, a->P, COUNT(hkf_columns), hkf_columns, a->out, NULL);
    keep_least(best, start, n);
}

static void compute(const supcrtne_options *options, size_t n_reactions, supcrtne_reaction *const *list,
                    const arrays *a, size_t from, size_t n, size_t n_props)
{
    if (supcrtne_compute(options, n_reactions, (const supcrtne_reaction *const *)list, SUPCRTNE_T_P, n,
                         a->T + from, a->P + from, n_props, six, a->out, a->flags, NULL) != SUPCRTNE_OK)
        give_up("supcrtne_compute failed");
}

static void print_line(const char *name, double time, double water)
{
    printf("%-48s%10.2f%10.3f\n", name, time, time / water);
}

static void bench_arrays(supcrtne_reaction *const *list, const arrays *a)
{
    double water = INFINITY, best[COUNT(equations)];
    for (int round = 0; round < ROUNDS; round++) {
        refresh(a, STATES);
        time_water(a, STATES, &water);
        for (size_t r = 0; r < COUNT(equations); r++) {
            best[r] = round == 0 ? INFINITY : best[r];
            double start = thread_time();
            compute(NULL, 1, &list[r], a, 0, STATES, COUNT(six));
            keep_least(&best[r], start, STATES);
        }
    }
    printf("\n%-48s%10s%10s\n", "Six properties of a reaction", "ns a state", "ratio");
    print_line("h2o95_batch_tp, 13 columns", water, water);
    for (size_t r = 0; r < COUNT(equations); r++)
        print_line(equations[r], best[r], water);
}

static void bench_one_state(supcrtne_reaction *const *list, const arrays *a)
{
    double water = INFINITY, batch = INFINITY, ours = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        refresh(a, SINGLE_STATES);
        h2o95_state state;
        double start = thread_time();
        for (size_t i = 0; i < SINGLE_STATES; i++)
            h2o95_calpre(NULL, a->T[i], a->P[i], &state);
        keep_least(&water, start, SINGLE_STATES);
        start = thread_time();
        for (size_t i = 0; i < SINGLE_STATES; i++)
            h2o95_batch_tp(NULL, 1, a->T + i, a->P + i, COUNT(hkf_columns), hkf_columns, a->out, NULL);
        keep_least(&batch, start, SINGLE_STATES);
        start = thread_time();
        for (size_t i = 0; i < SINGLE_STATES; i++)
            compute(NULL, 1, list, a, i, 1, COUNT(six));
        keep_least(&ours, start, SINGLE_STATES);
    }
    printf("\nOne state a call\n");
    print_line("h2o95_calpre", water, water);
    print_line("h2o95_batch_tp, 13 columns", batch, water);
    print_line(equations[0], ours, water);
}

/* The starter table's solutes in turn. No work is shared between solutes, so repeats cost as much as any. */
static void list_solutes(const supcrtne_db *db, supcrtne_reaction **alone, supcrtne_reaction **dissociating)
{
    const double one = 1;
    int basis[2];
    if (supcrtne_species_find(db, "Ca+2", &basis[0], NULL) ||
        supcrtne_species_find(db, "Cl-", &basis[1], NULL))
        give_up("the starter table lacks an ion");
    for (int id = 0, n = 0; n < SOLUTES; id = (id + 1) % supcrtne_species_count(db)) {
        if (strcmp(supcrtne_species_text(db, id, "model"), "hkf") != 0)
            continue;
        const int ids[] = {id, basis[0], basis[1], 0};
        const double coefficients[] = {-1, 1, 2, 1};
        if (supcrtne_reaction_new(db, 1, &id, &one, &alone[n], NULL) ||
            supcrtne_reaction_new(db, COUNT(ids), ids, coefficients, &dissociating[n], NULL))
            give_up("no reaction could be made of a solute");
        n++;
    }
}

static void bench_solutes(const supcrtne_db *db, const arrays *a)
{
    supcrtne_reaction *lists[2][SOLUTES];
    list_solutes(db, lists[0], lists[1]);
    double water = INFINITY, first[] = {INFINITY, INFINITY}, all[] = {INFINITY, INFINITY};
    for (int round = 0; round < ROUNDS; round++) {
        refresh(a, SOLUTE_STATES);
        time_water(a, SOLUTE_STATES, &water);
        for (size_t k = 0; k < COUNT(lists); k++) {
            double start = thread_time();
            compute(NULL, 1, lists[k], a, 0, SOLUTE_STATES, 1);
            keep_least(&first[k], start, SOLUTE_STATES);
            start = thread_time();
            compute(NULL, SOLUTES, lists[k], a, 0, SOLUTE_STATES, 1);
            keep_least(&all[k], start, SOLUTE_STATES);
        }
    }
    printf("\nlog K of each further one of %d\n", SOLUTES);
    print_line("h2o95_batch_tp, 13 columns", water, water);
    print_line("a solute", (all[0] - first[0]) / (SOLUTES - 1), water);
    print_line("a solute with two ions and water", (all[1] - first[1]) / (SOLUTES - 1), water);
    for (size_t k = 0; k < SOLUTES; k++) {
        supcrtne_reaction_free(lists[0][k]);
        supcrtne_reaction_free(lists[1][k]);
    }
}

static void bench_two_threads(supcrtne_reaction *const *list, const arrays *a)
{
    supcrtne_options *two;
    if (supcrtne_options_new(&two) || supcrtne_options_set(two, "threads", "2", NULL))
        give_up("two threads were refused");
    double best[] = {INFINITY, INFINITY};
    refresh(a, MANY_STATES);
    for (int round = 0; round < ROUNDS; round++)
        for (size_t k = 0; k < COUNT(best); k++) {
            double start = wall_time();
            compute(k ? two : NULL, 1, list, a, 0, MANY_STATES, COUNT(six));
            best[k] = fmin(best[k], wall_time() - start);
        }
    printf("\nTwo threads against one, on a million states, by the clock: %.2f times as fast\n",
           best[0] / best[1]);
    supcrtne_options_free(two);
}

void bench_reactions(h2o92_routine *peer)
{
    (void)peer;
    supcrtne_db *db;
    supcrtne_reaction *list[COUNT(equations)];
    if (supcrtne_db_open(NULL, NULL, 0, &db, NULL))
        give_up("the starter table does not open");
    for (size_t r = 0; r < COUNT(equations); r++)
        if (supcrtne_reaction_parse(db, equations[r], &list[r], NULL))
            give_up("the starter table lacks a species");
    const arrays a = {allocate(MANY_STATES, sizeof(double)), allocate(MANY_STATES, sizeof(double)),
                      allocate(MANY_STATES, sizeof(double[COUNT(six)])),
                      allocate(SOLUTES, sizeof(int[SOLUTE_STATES]))};
    bench_arrays(list, &a);
    bench_solutes(db, &a);
    bench_one_state(list, &a);
    bench_two_threads(list, &a);
    free(a.T);
    free(a.P);
    free(a.out);
    free(a.flags);
    for (size_t r = 0; r < COUNT(equations); r++)
        supcrtne_reaction_free(list[r]);
    supcrtne_db_free(db);
}
