/* The states that are timed, and the clocks. */
#include "bench/bench.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

const workload workloads[WORKLOAD_COUNT] = {
    [WIDE] = {"wide", H2O95_GIVEN_T_P, 1, 1000, 1, 5000},
    [LIQUID] = {"liquid", H2O95_GIVEN_T_P, 1, 350, 200, 1000},
    [SATURATION] = {"saturation", H2O95_GIVEN_SAT_T, 1, 370, 0, 0},
};

double fresh_uniform(double low, double high)
{
    /* Knuth's linear congruential generator, of which only the top bits are used. */
    static uint64_t seed = 1;
    seed = seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return low + (high - low) * (double)(seed >> 11) * 0x1p-53;
}

void fresh_state(const workload *load, double *t, double *p)
{
    /* Leave out the ices, and the states at which the original H2O92D stops the process. */
    double T;
    do {
        *t = fresh_uniform(load->t_low, load->t_high);
        *p = fresh_uniform(load->p_low, load->p_high);
        T = *t + 273.15;
    } while (!h2o95_supcrt_accepts(NULL, load->given, T, *p / 10, 0) || (T > 647.066 && T < 647.068));
}

static double nanoseconds(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return 1e9 * (double)now.tv_sec + (double)now.tv_nsec;
}

double thread_time(void)
{
    return nanoseconds(CLOCK_THREAD_CPUTIME_ID);
}

double wall_time(void)
{
    return nanoseconds(CLOCK_MONOTONIC);
}

void give_up(const char *why)
{
    fprintf(stderr, "bench: %s\n", why);
    exit(1);
}

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count, size);
    if (!memory)
        give_up("out of memory");
    return memory;
}
