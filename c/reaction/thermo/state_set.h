/* A set of states, with everything at them that all species share: water, the solvent function and the
 * logarithms. Each quantity is an array across the states. Units are J, K, bar and cm3 per mole. */
#ifndef REACTION_THERMO_STATE_SET_H
#define REACTION_THERMO_STATE_SET_H

#include "reaction/thermo/arrays.h"
#include "reaction/thermo/thermo_model.h"
#include "reaction/thermo/verdict.h"

typedef enum state_given {
    AT_T_P,          /* exactly on the saturation curve this is H2O95_TWO_PHASE */
    AT_T_P_LIQUID,   /* the same, but on the curve it is the saturated liquid */
    AT_T_RHO,        /* the pressure is computed */
    AT_SATURATION_T, /* the saturated liquid */
    AT_SATURATION_P
} state_given;

/* The values that given does not name are ignored. */
typedef struct state_request {
    state_given given;
    double t;   /* C */
    double P;   /* bar */
    double rho; /* g/cm3 */
} state_request;

/* SUPCRT92's saturation curve: the liquid at 1 bar up to the boiling point, and the true curve above it. */
state_request supcrtne_state_on_saturation(double t_C);

/* What species need of a set. */
enum {
    NEEDS_WATER = 1,
    NEEDS_SOLVENT = 2,       /* the Born functions and g. Comes with NEEDS_WATER */
    NEEDS_STEAM = 4,         /* steam at 1 bar */
    SPARES_WATER_THERMO = 8, /* no species reads the arrays of H2O itself, so they need not be set */
    NEEDS_FIRST_BORN = 16
};

/* Beside NEEDS_SOLVENT: what another dielectric model would change, in the same water. */
static inline unsigned needs_born_of(int dielectric)
{
    return (unsigned)NEEDS_FIRST_BORN << (unsigned)dielectric;
}

/* Beside the library's statuses and flags. */
enum {
    WATER_BEYOND_SUPCRT = -1,  /* outside the range that SUPCRT92 accepts */
    WATER_KEPT_PHASE = 1 << 20 /* between the old and new saturation curves, and given its old phase */
};

/* K and bar: the HKF equations' own constants. */
#define HKF_THETA 228.0
#define HKF_PSI 2600.0
#define HKF_ETA (166027 * JOULES_PER_CALORIE) /* Angstrom J/mol */
#define HKF_R_H 3.082                         /* Angstrom: the effective radius of H+ */

/* No property overflows where the parameters and the functions of the state are all smaller than this. */
#define EXTREME 1e30

/* The parts of the HKF equations that do not depend on the species. */
typedef struct solvent_arrays {
    double *Z, *Y, *Q, *X;
    double *omega_G, *omega_S; /* the factors of a constant omega */
    double *g, *g_T, *g_TT, *g_P;
    double *inverse_r_H;          /* 1/(r_H + g) */
    double *inverse_theta;        /* 1/(T - Theta) */
    double *inverse_psi, *ln_psi; /* 1/(Psi + P), and ln[(Psi + P)/(Psi + Pr)] */
    double *c2_G, *c2_S;          /* the factors of c2 */
} solvent_arrays;

/* What another dielectric model adds to Z and omega_G; 0 beyond the range of its solutes. */
typedef struct born_change {
    double *Z, *omega_G;
} born_change;

typedef struct state_set {
    size_t n;
    unsigned needs;
    bool extreme;                      /* some state may have a G, and yet no finite H, S, V or Cp */
    unsigned char *given;              /* a state_given */
    double *t, *T, *P;                 /* C, K, bar. NaN if water should have given it and failed */
    double *rho;                       /* g/cm3; NaN if it was neither given nor found */
    double *ln_T, *sqrt_T, *inverse_T; /* ln(T/Tr), sqrt(T), 1/T */

    /* With NEEDS_WATER. Where status is not H2O95_OK, the values are NaN. */
    int *status, *flags, *phase;
    thermo_arrays water;

    /* With NEEDS_SOLVENT. */
    solvent_arrays solvent;
    uint64_t *verdict_of[2]; /* of neutral solutes, and of ions */

    born_change born_of[N_DIELECTRICS]; /* with needs_born_of */
    thermo_arrays steam;                /* with NEEDS_STEAM, where it replaces the record; V is not set */
} state_set;

/* How many arrays each need takes. */
enum {
    BASIC_ARRAYS = 8,
    WATER_ARRAYS = 3 + THERMO_ARRAYS,
    SOLVENT_ARRAYS = sizeof(solvent_arrays) / sizeof(double *) + 2,
    BORN_ARRAYS = sizeof(born_change) / sizeof(double *),
    MOST_SET_ARRAYS =
        BASIC_ARRAYS + WATER_ARRAYS + SOLVENT_ARRAYS + N_DIELECTRICS * BORN_ARRAYS + THERMO_ARRAYS
};

/* Room for capacity states. Returns NULL if memory runs out. */
state_set *supcrtne_state_set_new(size_t capacity, unsigned needs);
void supcrtne_state_set_free(state_set *set);

/* The same in the caller's memory, of so many bytes. */
size_t supcrtne_state_set_bytes(size_t capacity, unsigned needs);
void supcrtne_state_set_place(state_set *set, size_t capacity, unsigned needs, void *memory);

/* With NEEDS_SOLVENT, where there is water. */
static inline solute_limit solute_limit_at(const state_set *set, size_t i, bool charged)
{
    return verdict_limit((unsigned)set->verdict_of[charged][i]);
}

/* Five padded arrays of capacity values in one allocation. Returns false if memory runs out. */
bool supcrtne_thermo_arrays_new(thermo_arrays *arrays, size_t capacity);
void supcrtne_thermo_arrays_free(thermo_arrays *arrays);

#endif
