/* One batch call, as its threads and kernels see it. */
#ifndef WATER_BATCH_JOB_H
#define WATER_BATCH_JOB_H

#include "h2o95.h"
#include "numerics/kernel.h"

#include <stdbool.h>

/* Kernels work a block of states at a time, and threads take whole blocks. */
enum {
    BATCH_BLOCK = 256
};

typedef enum {
    GIVEN_T_P,
    GIVEN_T_RHO,
    GIVEN_P_CALORIC, /* a pressure, and an enthalpy or an entropy */
    SATURATED_AT_T,
    SATURATED_AT_P
} batch_kind;

typedef struct {
    h2o95_options options; /* checked; skip is set from need */
    int need;              /* NEED_ bits */
    batch_kind kind;
    size_t n;
    const double *first, *second; /* the inputs; saturation has only the first */
    size_t n_props;
    const int *props;
    double *out[2]; /* the only phase or the liquid, then the vapour; either may be NULL */
    int *status;    /* may be NULL */
    int property;   /* what the second input of GIVEN_P_CALORIC is */
} batch_job;

/* Computes the states from begin to end, at most a block, and returns how many failed. */
typedef size_t batch_kernel(const batch_job *job, size_t begin, size_t end);

/* IAPWS-95 in lanes. */
KERNEL_DECLARE(batch_kernel, h2o95_batch_lanes);

/* One state at a time, through the single calls: other equations of state, and what the lanes leave aside. */
batch_kernel h2o95_batch_singly;

/* Runs a kernel over the whole job, on options.threads threads. Returns how many states failed. */
size_t h2o95_batch_run(const batch_job *job, batch_kernel *kernel);

/* Gives a state its status, and NaN in every column. */
void h2o95_batch_fail(const batch_job *job, size_t i, int status);

/* The work of h2o95_batch_dielectric. */
typedef size_t dielectric_kernel(int model, size_t n, const double *T_K, const double *rho_kg_m3,
                                 const double *P_MPa, double *eps);
KERNEL_DECLARE(dielectric_kernel, h2o95_dielectric_lanes);

#endif
