/* The slowest call of H2O92 against the median. Each state is timed alone, once a round, and its best counts.
 */
#include "bench/bench.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    STATES = 10000
};

typedef struct {
    double t, p, d; /* degC, bar, g/cm3 */
    double time;
} timed_state;

typedef void drawing(const h2o95_options *options, const h2o95_model_info *info, timed_state *state);

static double logarithmic(double low, double high)
{
    return exp(fresh_uniform(log(low), log(high)));
}

static double either_side(double low, double high)
{
    return copysign(logarithmic(low, high), fresh_uniform(-1, 1));
}

static void wide(const h2o95_options *options, const h2o95_model_info *info, timed_state *state)
{
    (void)options, (void)info;
    fresh_state(&workloads[WIDE], &state->t, &state->p);
}

static void anywhere(const h2o95_options *options, const h2o95_model_info *info, timed_state *state)
{
    (void)options, (void)info;
    *state = (timed_state){logarithmic(253.15, 2523.15) - 273.15, logarithmic(0.001, 30000),
                           fresh_uniform(0, 1.38), 0};
}

static void near_curve(const h2o95_options *options, const h2o95_model_info *info, timed_state *state)
{
    double T = fresh_uniform(273.16, info->T_critical), P = 0;
    h2o95_saturation_pressure(options, T, &P);
    *state = (timed_state){T - 273.15, 10 * P * (1 + either_side(1e-7, 1e-2)), 0, 0};
}

/* On both sides of the line that continues the saturation curve, whose slope is about 0.267 MPa/K. */
static void near_critical(const h2o95_options *options, const h2o95_model_info *info, timed_state *state)
{
    (void)options;
    double distance = either_side(1e-9, 10);
    *state = (timed_state){info->T_critical + distance - 273.15,
                           10 * (info->P_critical + 0.267 * distance + either_side(1e-9, 1)),
                           1e-3 * info->rho_critical * (1 + either_side(1e-6, 0.5)), 0};
}

static const struct {
    const char *name;
    int given;
    drawing *draw;
} samples[] = {
    {"T, P wide", H2O95_GIVEN_T_P, wide},
    {"T, P anywhere", H2O95_GIVEN_T_P, anywhere},
    {"T, P near saturation", H2O95_GIVEN_T_P, near_curve},
    {"T, P near critical", H2O95_GIVEN_T_P, near_critical},
    {"T, rho anywhere", H2O95_GIVEN_T_RHO, anywhere},
    {"T, rho near critical", H2O95_GIVEN_T_RHO, near_critical},
    {"sat T", H2O95_GIVEN_SAT_T, near_curve},
    {"sat T near critical", H2O95_GIVEN_SAT_T, near_critical},
    {"sat P", H2O95_GIVEN_SAT_P, near_curve},
    {"sat P near critical", H2O95_GIVEN_SAT_P, near_critical},
};

static double clock_overhead(void)
{
    double least = INFINITY;
    for (int i = 0; i < 1000; i++) {
        double start = wall_time();
        least = fmin(least, wall_time() - start);
    }
    return least;
}

static int by_time(const void *a, const void *b)
{
    double first = ((const timed_state *)a)->time, second = ((const timed_state *)b)->time;
    return (first > second) - (first < second);
}

/* Fills states, quickest first. */
static void time_sample(const h2o95_options *options, int given, drawing *draw, timed_state *states)
{
    h2o95_model_info info;
    h2o95_model(options, &info);
    for (timed_state *s = states; s < states + STATES; s++) {
        do
            draw(options, &info, s);
        while (!h2o95_supcrt_accepts(options, given, s->t + 273.15, s->p / 10, 1e3 * s->d));
        s->time = INFINITY;
    }
    double overhead = clock_overhead();
    for (int round = 0; round < ROUNDS / 2; round++)
        for (timed_state *s = states; s < states + STATES; s++) {
            host_call call = host_prepare(given, s->t, s->p, s->d);
            double start = wall_time();
            h2o92_(call.specs, call.states, (double *)call.props, &call.error);
            s->time = fmin(s->time, wall_time() - start - overhead);
            if (call.error)
                give_up("H2O92 failed at an accepted state");
        }
    qsort(states, STATES, sizeof *states, by_time);
}

void bench_slowest(h2o92_routine *peer)
{
    (void)peer;
    static const char *const waters[] = {"iapws", "legacy"};
    timed_state *states = allocate(STATES, sizeof *states);
    printf("\nThe slowest call of H2O92 in %d, and its ratio to the median of the wide workload\n"
           "%-8s%-22s%10s%12s%7s  %s\n",
           STATES, "water", "states", "median ns", "slowest ns", "ratio", "at C, bar or g/cm3");
    for (size_t w = 0; w < COUNT(waters); w++) {
        h2o95_options options = water_named(waters[w]);
        h2o92_set_options(&options);
        double wide_median = NAN;
        for (size_t i = 0; i < COUNT(samples); i++) {
            int given = samples[i].given;
            time_sample(&options, given, samples[i].draw, states);
            const timed_state *median = &states[STATES / 2], *slowest = &states[STATES - 1];
            wide_median = samples[i].draw == wide ? median->time : wide_median;
            printf("%-8s%-22s%10.0f%12.0f%7.1f ", waters[w], samples[i].name, median->time, slowest->time,
                   slowest->time / wide_median);
            if (given != H2O95_GIVEN_SAT_P)
                printf(" %.12g", slowest->t);
            if (given != H2O95_GIVEN_SAT_T)
                printf(" %.12g", given == H2O95_GIVEN_T_RHO ? slowest->d : slowest->p);
            putchar('\n');
        }
    }
    free(states);
}
