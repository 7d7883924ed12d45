/* The memory of a set of states: one block, divided into its arrays. */
#include "reaction/thermo/state_set.h"

#include <stdlib.h>

enum {
    BASIC_ARRAYS = 6,
    WATER_ARRAYS = THERMO_ARRAYS + 4,
    SOLVENT_ARRAYS = sizeof(solvent_arrays) / sizeof(double *)
};

state_request supcrtne_state_on_saturation(double t_C)
{
    if (t_C <= BOILING_POINT_C)
        return (state_request){.given = AT_T_P_LIQUID, .t = t_C, .P = REFERENCE_P};
    return (state_request){.given = AT_SATURATION_T, .t = t_C};
}

size_t supcrtne_state_set_bytes(size_t capacity, unsigned needs)
{
    size_t arrays = BASIC_ARRAYS;
    arrays += needs & (NEEDS_WATER | NEEDS_SOLVENT) ? WATER_ARRAYS : 0;
    arrays += needs & NEEDS_SOLVENT ? SOLVENT_ARRAYS : 0;
    arrays += needs & NEEDS_STEAM ? THERMO_ARRAYS : 0;
    for (int dielectric = 0; dielectric < N_DIELECTRICS; dielectric++)
        arrays += (needs & needs_born_of(dielectric)) != 0;
    return arrays * capacity * sizeof(double);
}

/* Points each of the arrays at the next capacity values, and returns what follows them. */
static double *place_arrays(double *next, size_t capacity, double **const *arrays, size_t n_arrays)
{
    for (size_t k = 0; k < n_arrays; k++, next += capacity)
        *arrays[k] = next;
    return next;
}

static double *place_thermo(double *next, size_t capacity, thermo_arrays *a)
{
    double **const arrays[THERMO_ARRAYS] = {&a->G, &a->H, &a->S, &a->V, &a->Cp};
    return place_arrays(next, capacity, arrays, THERMO_ARRAYS);
}

static double *place_solvent(double *next, size_t capacity, solvent_arrays *a)
{
    double **const arrays[SOLVENT_ARRAYS] = {&a->Z,           &a->Y,       &a->Q,           &a->X,
                                             &a->omega_G,     &a->omega_S, &a->g,           &a->g_T,
                                             &a->g_TT,        &a->g_P,     &a->inverse_r_H, &a->inverse_theta,
                                             &a->inverse_psi, &a->ln_psi,  &a->c2_G,        &a->c2_S};
    return place_arrays(next, capacity, arrays, SOLVENT_ARRAYS);
}

state_set *supcrtne_state_set_new(size_t capacity, unsigned needs)
{
    capacity += capacity == 0;
    state_set *set = calloc(1, sizeof *set);
    double *next = malloc(supcrtne_state_set_bytes(capacity, needs));
    if (!set || !next) {
        free(set);
        free(next);
        return NULL;
    }
    set->storage = next;
    set->capacity = capacity;
    set->needs = needs & NEEDS_SOLVENT ? needs | NEEDS_WATER : needs;
    double **const basic[BASIC_ARRAYS] = {&set->t,    &set->T,      &set->P,
                                          &set->ln_T, &set->sqrt_T, &set->inverse_T};
    next = place_arrays(next, capacity, basic, BASIC_ARRAYS);
    if (set->needs & NEEDS_SOLVENT)
        next = place_solvent(next, capacity, &set->solvent);
    for (int dielectric = 0; dielectric < N_DIELECTRICS; dielectric++)
        if (set->needs & needs_born_of(dielectric))
            next = place_arrays(next, capacity, &(double **){&set->Z_of[dielectric]}, 1);
    if (set->needs & NEEDS_STEAM)
        next = place_thermo(next, capacity, &set->steam);
    if (set->needs & NEEDS_WATER) {
        set->rho = place_thermo(next, capacity, &set->water);
        set->status = (int *)(set->rho + capacity);
        set->flags = set->status + capacity;
        set->phase = set->flags + capacity;
    }
    return set;
}

void supcrtne_state_set_free(state_set *set)
{
    if (set)
        free(set->storage);
    free(set);
}

bool supcrtne_thermo_arrays_new(thermo_arrays *arrays, size_t capacity)
{
    *arrays = (thermo_arrays){0};
    double *storage = malloc((THERMO_ARRAYS * capacity + 1) * sizeof(double));
    if (storage)
        place_thermo(storage, capacity, arrays);
    return storage != NULL;
}

void supcrtne_thermo_arrays_free(thermo_arrays *arrays)
{
    free(arrays->G);
    *arrays = (thermo_arrays){0};
}
