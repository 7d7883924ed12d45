/* The batch call with the columns that the HKF equations need, on the wide workload. */
#include "bench/bench.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const int columns[] = {H2O95_RHO,    H2O95_GIBBS,  H2O95_ENTHALPY,  H2O95_ENTROPY, H2O95_CP,
                              H2O95_ALPHA,  H2O95_KAPPA,  H2O95_DALPHA_DT, H2O95_EPS,     H2O95_BORN_Z,
                              H2O95_BORN_Y, H2O95_BORN_Q, H2O95_BORN_X};

typedef struct {
    size_t n;
    double *T, *P, *out;
} arrays;

static arrays arrays_for(size_t n)
{
    arrays a = {n, allocate(n, sizeof(double)), allocate(n, sizeof(double)),
                allocate(n, sizeof(double[COUNT(columns)]))};
    /* The system hands out a page at its first use, which is not what is being timed. */
    memset(a.out, 1, n * sizeof(double[COUNT(columns)]));
    return a;
}

static void arrays_free(arrays *a)
{
    free(a->T);
    free(a->P);
    free(a->out);
}

/* Nanoseconds a state, by the given clock. */
static double time_batch(const h2o95_options *options, arrays *a, double (*clock)(void))
{
    for (size_t i = 0; i < a->n; i++) {
        fresh_state(&workloads[WIDE], &a->T[i], &a->P[i]);
        a->T[i] += 273.15;
        a->P[i] /= 10;
    }
    double start = clock();
    size_t failures = h2o95_batch_tp(options, a->n, a->T, a->P, COUNT(columns), columns, a->out, NULL);
    double elapsed = clock() - start;
    if (failures)
        give_up("the batch call failed at a state of the workload");
    return elapsed / (double)a->n;
}

void bench_batch(h2o92_routine *peer)
{
    arrays a = arrays_for(50000);
    double theirs = INFINITY, ours[] = {INFINITY, INFINITY, INFINITY, INFINITY};
    int widest = h2o95_best_width();
    if (widest >= (int)COUNT(ours))
        give_up("the library has a width that the benchmark does not know");
    for (int round = 0; round < ROUNDS; round++) {
        if (peer)
            theirs = fmin(theirs, time_calls(peer, &workloads[WIDE], PEER_STATES));
        for (int width = H2O95_WIDTH_BASELINE; width <= widest; width++)
            ours[width] = fmin(ours[width], time_batch(&(h2o95_options){.width = width}, &a, thread_time));
    }
    arrays_free(&a);

    printf("\nThe batch call with 13 columns, wide workload, one thread\n%-20s%12s%s\n", "width",
           "ns a state", peer ? "   peer's ns  times as fast" : "");
    for (int width = H2O95_WIDTH_BASELINE; width <= widest; width++) {
        printf("%-20s%12.1f", h2o95_option_name("width", width), ours[width]);
        if (peer)
            printf("%12.0f%15.1f", theirs, theirs / ours[width]);
        putchar('\n');
    }
}

static int by_size(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The best round would need both cores undisturbed at once, which on a shared machine is far rarer than one.
 * So here the middle of many paired rounds counts. */
void bench_threads(h2o92_routine *peer)
{
    (void)peer;
    arrays a = arrays_for(1000000);
    double speed_up[5 * ROUNDS];
    for (size_t round = 0; round < COUNT(speed_up); round++) {
        speed_up[round] = time_batch(&(h2o95_options){.threads = 1}, &a, wall_time);
        speed_up[round] /= time_batch(&(h2o95_options){.threads = 2}, &a, wall_time);
    }
    arrays_free(&a);
    size_t n = COUNT(speed_up);
    qsort(speed_up, n, sizeof *speed_up, by_size);
    printf("\nTwo threads against one, on a million states, by the clock\n");
    printf("%.2f times as fast; quartiles %.2f and %.2f\n", speed_up[n / 2], speed_up[n / 4],
           speed_up[3 * n / 4]);
}

void bench_sizes(h2o92_routine *peer)
{
    (void)peer;
    const size_t sizes[] = {10000, 100000, 1000000, 10000000};
    double best[] = {INFINITY, INFINITY, INFINITY, INFINITY};
    arrays a = arrays_for(sizes[COUNT(sizes) - 1]);
    for (int round = 0; round < ROUNDS / 3; round++)
        for (size_t i = 0; i < COUNT(sizes); i++) {
            a.n = sizes[i];
            best[i] = fmin(best[i], time_batch(NULL, &a, thread_time));
        }
    arrays_free(&a);
    printf("\nThe batch call by size, one thread\n%-20s%12s\n", "states", "ns a state");
    for (size_t i = 0; i < COUNT(sizes); i++)
        printf("%-20zu%12.1f\n", sizes[i], best[i]);
}
