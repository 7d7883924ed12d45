/* The benchmark. A busy machine only ever adds time, so the contenders take turns over several rounds, each
 * round has states of its own, and the best round counts. */
#ifndef TESTCASES_BENCH_H
#define TESTCASES_BENCH_H

#include "support/drop_in.h"

#include <stddef.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

enum {
    ROUNDS = 9
};

typedef struct {
    const char *name;
    int given;            /* H2O95_GIVEN_T_P or H2O95_GIVEN_SAT_T */
    double t_low, t_high; /* degC */
    double p_low, p_high; /* bar */
} workload;

enum {
    WIDE,
    LIQUID,
    SATURATION,
    WORKLOAD_COUNT
};
extern const workload workloads[WORKLOAD_COUNT];

/* Random, and never the same twice in a run. */
double fresh_uniform(double low, double high);
void fresh_state(const workload *load, double *t, double *p);

/* Nanoseconds: those that this thread has run for, and those on the clock. */
double thread_time(void);
double wall_time(void);

/* Ends the program with a message. */
_Noreturn void give_up(const char *why);
void *allocate(size_t count, size_t size);

/* Nanoseconds a call over n fresh states, with all 23 properties in SUPCRT92's units. */
double time_calls(h2o92_routine *routine, const workload *load, size_t n);

/* The peer is slow enough for this many states to make a round. */
enum {
    PEER_STATES = 2000
};

/* The sections. peer may be NULL. */
void bench_calls(h2o92_routine *peer);
void bench_batch(h2o92_routine *peer);
void bench_threads(h2o92_routine *peer);
void bench_sizes(h2o92_routine *peer);
void bench_slowest(h2o92_routine *peer);
void bench_beyond(h2o92_routine *peer);
void bench_reactions(h2o92_routine *peer);

#endif
