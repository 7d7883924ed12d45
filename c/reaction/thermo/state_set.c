/* The memory of a set of states: one block, divided into its arrays. */
#include "reaction/thermo/state_set.h"

#include <stdlib.h>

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
        arrays += needs & needs_born_of(dielectric) ? BORN_ARRAYS : 0;
    return ARRAYS_BYTES(arrays, capacity);
}

static solvent_arrays take_solvent(array_memory *m)
{
    solvent_arrays a;
    a.Z = array_take(m);
    a.Y = array_take(m);
    a.Q = array_take(m);
    a.X = array_take(m);
    a.omega_G = array_take(m);
    a.omega_S = array_take(m);
    a.g = array_take(m);
    a.g_T = array_take(m);
    a.g_TT = array_take(m);
    a.g_P = array_take(m);
    a.inverse_r_H = array_take(m);
    a.inverse_theta = array_take(m);
    a.inverse_psi = array_take(m);
    a.ln_psi = array_take(m);
    a.c2_G = array_take(m);
    a.c2_S = array_take(m);
    return a;
}

void supcrtne_state_set_place(state_set *set, size_t capacity, unsigned needs, void *memory)
{
    array_memory m = array_memory_in(memory, capacity);
    set->n = 0;
    set->needs = needs & NEEDS_SOLVENT ? needs | NEEDS_WATER : needs;
    set->given = array_take(&m);
    set->t = array_take(&m);
    set->T = array_take(&m);
    set->P = array_take(&m);
    set->rho = array_take(&m);
    set->ln_T = array_take(&m);
    set->sqrt_T = array_take(&m);
    set->inverse_T = array_take(&m);
    if (set->needs & NEEDS_WATER) {
        set->status = array_take(&m);
        set->flags = array_take(&m);
        set->phase = array_take(&m);
        set->water = thermo_arrays_take(&m);
    }
    if (needs & NEEDS_SOLVENT) {
        set->solvent = take_solvent(&m);
        set->verdict_of[0] = array_take(&m);
        set->verdict_of[1] = array_take(&m);
    }
    for (int dielectric = 0; dielectric < N_DIELECTRICS; dielectric++)
        if (needs & needs_born_of(dielectric)) {
            set->born_of[dielectric].Z = array_take(&m);
            set->born_of[dielectric].omega_G = array_take(&m);
        }
    if (needs & NEEDS_STEAM)
        set->steam = thermo_arrays_take(&m);
}

state_set *supcrtne_state_set_new(size_t capacity, unsigned needs)
{
    state_set *set = malloc(sizeof *set + supcrtne_state_set_bytes(capacity, needs));
    if (set) {
        *set = (state_set){0};
        supcrtne_state_set_place(set, capacity, needs, set + 1);
    }
    return set;
}

void supcrtne_state_set_free(state_set *set)
{
    free(set);
}

bool supcrtne_thermo_arrays_new(thermo_arrays *arrays, size_t capacity)
{
    double *storage = calloc(THERMO_ARRAYS * ARRAY_STRIDE(capacity), sizeof *storage);
    array_memory m = {(char *)storage, ARRAY_STRIDE(capacity)};
    *arrays = m.next ? thermo_arrays_take(&m) : (thermo_arrays){0};
    return arrays->G != NULL;
}

void supcrtne_thermo_arrays_free(thermo_arrays *arrays)
{
    free(arrays->G);
    *arrays = (thermo_arrays){0};
}
