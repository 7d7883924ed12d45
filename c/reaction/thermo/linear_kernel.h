/* Sums of species across a set of states. The properties of solutes, and of minerals and gases that have one
 * phase and a constant volume, are linear in their parameters. So the parameters of a reaction are added up
 * once, and cost as much as one species. Only the change of an ion's omega takes a division of its own. */
#ifndef REACTION_THERMO_LINEAR_KERNEL_H
#define REACTION_THERMO_LINEAR_KERNEL_H

#include "numerics/kernel.h"
#include "reaction/thermo/state_set.h"

/* As in species_hkf. z is that of the ions whose omega changes. */
typedef struct solute_sum {
    double a1, a2, a3, a4, c2, omega, z;
} solute_sum;

/* All zeros is the empty sum. */
typedef struct linear_sum {
    double G, H, S;
    double V;                 /* cm3/mol, of minerals and gases */
    double work;              /* J/(mol bar): the part of V that pressure acts on, and a1 */
    species_heat_capacity cp; /* with c1 in a */
    solute_sum hkf;
    double to_cm3; /* from J/bar, for solutes */
    double size;   /* the sum of the magnitudes that went in */
    bool has_heating, has_solutes, has_ions;
} linear_sum;

static inline void linear_add(linear_sum *sum, double *parameter, double term)
{
    *parameter += term;
    sum->size += fabs(term);
}

static inline void linear_add_reference(linear_sum *sum, const species *s, double coefficient)
{
    linear_add(sum, &sum->G, coefficient * s->G);
    linear_add(sum, &sum->H, coefficient * s->H);
    linear_add(sum, &sum->S, coefficient * s->S);
}

/* An ion whose omega is eta [z^2/(r + |z| g) - z/(r_H + g)]. */
typedef struct ion_term {
    double weight;         /* its coefficient times eta |z| */
    double inverse_radius; /* |z|/r */
} ion_term;

typedef struct linear_output {
    thermo_arrays values;
    double *omega_change; /* omega less that at 25 C and 1 bar; set if the sum has ions. It may be values.H */
    bool only_G;          /* the other values are left alone. G has the same bits either way */
} linear_output;

/* Each ion of a sum goes through this first. The values are its scratch memory. */
typedef void ion_kernel(ion_term ion, bool first, const state_set *set, const linear_output *out);
KERNEL_DECLARE(ion_kernel, supcrtne_linear_ion);

typedef void linear_kernel(const linear_sum *sum, const state_set *set, const linear_output *out);
KERNEL_DECLARE(linear_kernel, supcrtne_linear_values);

/* Adds a species of any other model afterwards. */
typedef void term_kernel(double coefficient, const thermo_arrays *term, size_t n, const linear_output *out);
KERNEL_DECLARE(term_kernel, supcrtne_linear_add);

#endif
