/* The equations beyond IAPWS-95, with every property, each over the range in which it is used. */
#include "bench/bench.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    const char *name;
    h2o95_options options;
    double T_low, T_high; /* K */
    double P_low, P_high; /* MPa; 0 for saturation */
} sweep;

static const sweep sweeps[] = {
    {"dew", {.eos = H2O95_EOS_ZD2005, .dielectric = H2O95_DIELECTRIC_DEW}, 374, 1473, 100, 6000},
    {"mao2011", {.eos = H2O95_EOS_MAO2011}, 500, 2500, 1000, 20000},
    {"sw1989", {.eos = H2O95_EOS_SW1989}, 274, 1273, 0.1, 500},
    {"sw1989", {.eos = H2O95_EOS_SW1989}, 274, 640, 0.1, 20},
    {"sw1989", {.eos = H2O95_EOS_SW1989}, 274, 640, 0, 0},
    {"ps1994", {.eos = H2O95_EOS_PS1994}, 374, 1273, 0.1, 500},
    {"ps1994", {.eos = H2O95_EOS_PS1994}, 374, 640, 0.1, 20},
    {"ps1994", {.eos = H2O95_EOS_PS1994}, 374, 640, 0, 0},
    {"gp1997", {.eos = H2O95_EOS_GP1997}, 274, 1273, 0.1, 500},
    {"gp1997", {.eos = H2O95_EOS_GP1997}, 274, 640, 0.1, 20},
    {"gp1997", {.eos = H2O95_EOS_GP1997}, 274, 640, 0, 0},
    {"gp1997 CO2", {.eos = H2O95_EOS_GP1997, .fluid = H2O95_FLUID_CO2}, 300, 1273, 0.1, 800},
};

/* Nanoseconds a state. */
static double time_sweep(const sweep *s)
{
    const int n = 1000;
    int failures = 0;
    double start = thread_time();
    for (int i = 0; i < n; i++) {
        h2o95_state state, vapour;
        double T = fresh_uniform(s->T_low, s->T_high), P = fresh_uniform(s->P_low, s->P_high);
        int status =
            P > 0 ? h2o95_calpre(&s->options, T, P, &state) : h2o95_calsct(&s->options, T, &state, &vapour);
        failures += status != H2O95_OK;
    }
    double elapsed = thread_time() - start;
    if (failures)
        give_up("an equation beyond IAPWS-95 failed within its range");
    return elapsed / n;
}

void bench_beyond(h2o92_routine *peer)
{
    (void)peer;
    printf("\nThe equations beyond IAPWS-95, every property, one thread\n%-12s%-16s%-16s%12s\n", "equation",
           "K", "MPa", "ns a state");
    for (const sweep *s = sweeps; s < sweeps + COUNT(sweeps); s++) {
        double best = INFINITY;
        for (int round = 0; round < ROUNDS; round++)
            best = fmin(best, time_sweep(s));
        char T[32], P[32] = "saturation";
        snprintf(T, sizeof T, "%g to %g", s->T_low, s->T_high);
        if (s->P_high > 0)
            snprintf(P, sizeof P, "%g to %g", s->P_low, s->P_high);
        printf("%-12s%-16s%-16s%12.0f\n", s->name, T, P, best);
    }
}
