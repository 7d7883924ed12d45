/* One call of H2O92 at a time. */
#include "bench/bench.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

double time_calls(h2o92_routine *routine, const workload *load, size_t n)
{
    double(*inputs)[2] = allocate(n, sizeof *inputs);
    for (size_t i = 0; i < n; i++)
        fresh_state(load, &inputs[i][0], &inputs[i][1]);
    host_call call = host_prepare(load->given, 0, 0, 0);
    int failures = 0, saturation = call.specs[SPEC_SATURATION];

    double start = thread_time();
    for (size_t i = 0; i < n; i++) {
        call.specs[SPEC_SATURATION] = saturation;
        call.states[STATE_T] = inputs[i][0];
        call.states[STATE_P] = inputs[i][1];
        routine(call.specs, call.states, (double *)call.props, &call.error);
        failures += call.error != 0;
    }
    double elapsed = thread_time() - start;
    free(inputs);
    if (failures)
        give_up("H2O92 refused a state of the workload");
    return elapsed / (double)n;
}

void bench_calls(h2o92_routine *peer)
{
    static const char *const waters[] = {"iapws", "legacy"};
    printf("\nH2O92 with all 23 properties, one thread\n%-12s%-8s%12s%s\n", "workload", "water", "ns a call",
           peer ? "   peer's ns  times as fast" : "");
    for (const workload *load = workloads; load < workloads + WORKLOAD_COUNT; load++) {
        double theirs = INFINITY, ours[] = {INFINITY, INFINITY};
        for (int round = 0; round < ROUNDS; round++) {
            if (peer)
                theirs = fmin(theirs, time_calls(peer, load, PEER_STATES));
            for (size_t i = 0; i < COUNT(waters); i++) {
                host_choose(waters[i]);
                ours[i] = fmin(ours[i], time_calls(h2o92_, load, 20000));
            }
        }
        for (size_t i = 0; i < COUNT(waters); i++) {
            printf("%-12s%-8s%12.0f", load->name, waters[i], ours[i]);
            if (peer)
                printf("%12.0f%15.1f", theirs, theirs / ours[i]);
            putchar('\n');
        }
    }
}
