/* The C behind the external subroutines of subroutines.f90. docs/drop-in.md has the contract. */
#ifndef H2O92_H
#define H2O92_H

#include "h2o95.h"

#include <stdbool.h>

/* The elements of specs. */
enum {
    SPEC_TEMPERATURE_UNIT,
    SPEC_DENSITY_UNIT,
    SPEC_PRESSURE_UNIT,
    SPEC_ENERGY_UNIT,
    SPEC_FORMATION,  /* itripl */
    SPEC_SATURATION, /* isat, in and out */
    SPEC_GIVEN,      /* iopt */
    SPEC_USE_LVS,
    SPEC_DIELECTRIC, /* epseqn */
    SPEC_CRITICAL,   /* icrit, out */
    SPEC_COUNT
};

/* The elements of states. */
enum {
    STATE_T,
    STATE_P,
    STATE_DENSITY, /* of the only phase, or of the saturated vapour */
    STATE_LIQUID_DENSITY,
    STATE_COUNT
};

/* Property k is props[2 k] for the only phase or the saturated vapour, and props[2 k + 1] for the liquid. */
enum {
    PROP_A,
    PROP_G,
    PROP_S,
    PROP_U,
    PROP_H,
    PROP_CV,
    PROP_CP,
    PROP_SOUND,
    PROP_ALPHA,
    PROP_KAPPA,
    PROP_EPS,
    PROP_VISCOSITY,
    PROP_CONDUCTIVITY,
    PROP_TENSION,
    PROP_DIFFUSIVITY,
    PROP_PRANDTL,
    PROP_KINEMATIC_VISCOSITY,
    PROP_DP_DT,
    PROP_Z,
    PROP_Y,
    PROP_Q,
    PROP_DALPHA_DT,
    PROP_X,
    PROP_COUNT
};

/* Returns false on an error, having written nothing. */
bool h2o92_compute(int *specs, double *states, double *props);

/* As h2o95_woolley, but NaN unless 1 <= T_K <= 1e5. */
void h2o92_ideal_gas(double T_K, double phi[4]);

#endif
