/* Calling H2O92 as a host would. */
#ifndef TESTCASES_DROP_IN_H
#define TESTCASES_DROP_IN_H

#include "../../fortran_shim/h2o92.h"

/* The external subroutines, as gfortran names them. error is a default logical. */
typedef void h2o92_routine(int *specs, double *states, double *props, int *error);
h2o92_routine h2o92_;
void ideal2_(const double *T_K, double *a, double *g, double *s, double *u, double *h, double *cv,
             double *cp);

/* What fills every output before a call, so that an untouched slot shows. */
#define UNTOUCHED 7

typedef struct {
    int specs[SPEC_COUNT], error;
    double states[STATE_COUNT], props[PROP_COUNT][2];
} host_call;

/* A call in SUPCRT92's units (degC, bar, g/cm3, cal/mol), not yet made. given is an H2O95_GIVEN_ value. */
static inline host_call host_prepare(int given, double t, double p, double d)
{
    bool saturation = given == H2O95_GIVEN_SAT_T || given == H2O95_GIVEN_SAT_P;
    int option = given == H2O95_GIVEN_T_P || given == H2O95_GIVEN_SAT_P ? 2 : 1;
    host_call call = {.specs = {2, 2, 2, 5, 1, saturation, option, 1, 4, UNTOUCHED},
                      .error = UNTOUCHED,
                      .states = {t, p, d, UNTOUCHED}};
    for (int k = 0; k < PROP_COUNT; k++)
        call.props[k][0] = call.props[k][1] = UNTOUCHED;
    return call;
}

static inline host_call host_make(host_call call)
{
    h2o92_(call.specs, call.states, (double *)call.props, &call.error);
    return call;
}

static inline host_call host_ask(int given, double t, double p, double d)
{
    return host_make(host_prepare(given, t, p, d));
}

/* The options of "iapws", "legacy" or "dew". */
static inline h2o95_options water_named(const char *name)
{
    h2o95_options options = {0};
    if (h2o95_options_set(&options, "water", name) != H2O95_OK)
        options.eos = -1;
    return options;
}

static inline bool host_choose(const char *water)
{
    h2o95_options options = water_named(water);
    return h2o92_set_options(&options) == H2O95_OK;
}

#endif
