/* A few lanes of states, taken through the work a stage at a time. In one lane the divisions, roots and
 * exponentials wait for each other for longer than a processor looks ahead. A short loop over several lanes
 * lets it work on the next meanwhile. */
#ifndef WATER_BATCH_STRIP_H
#define WATER_BATCH_STRIP_H

#include "water/batch/swaps.h"

enum {
    STRIP_LANES = 4
};

typedef struct {
    int first, n; /* the first state, in its block; how many lanes */
    lane P[STRIP_LANES];
    potential phi[STRIP_LANES];
    partials eps[STRIP_LANES];
    iapws95_isotherm isotherm[STRIP_LANES];
} strip;

static bool is_given_P(const batch_job *job)
{
    return job->kind == GIVEN_T_P || job->kind == GIVEN_P_CALORIC;
}

static void strip_fold(const block *states, int density_row, strip *s)
{
    for (int v = 0, i = s->first; v < s->n; v++, i += LANES) {
        s->P[v] = block_get(states, BLOCK_P, i);
        s->phi[v].R = IAPWS95_R;
        s->phi[v].T = block_get(states, BLOCK_T, i);
        s->phi[v].rho = block_get(states, density_row, i);
        iapws95_fold(IAPWS95_TC / s->phi[v].T, 2, &s->isotherm[v]);
    }
}

static void strip_refine(const block *states, strip *s)
{
    for (int v = 0, i = s->first; v < s->n; v++, i += LANES) {
        density_bracket bracket = {block_get(states, BLOCK_LOW, i), s->phi[v].rho * (1 / IAPWS95_RHOC),
                                   block_get(states, BLOCK_HIGH, i)};
        s->phi[v].rho = IAPWS95_RHOC * iapws95_refine(&s->isotherm[v], s->P[v], bracket);
    }
}

/* Sets aside any state that turns out not to be in order. */
static void strip_residual(const batch_job *job, block *states, const swaps *moved, strip *s)
{
    for (int v = 0, i = s->first; v < s->n; v++, i += LANES) {
        potential *phi = &s->phi[v];
        iapws95_residual(&s->isotherm[v], phi->rho * (1 / IAPWS95_RHOC), 2, phi->A);
        if (job->kind == GIVEN_T_RHO)
            s->P[v] = potential_pressure(phi);
        lane_mask doubtful =
            is_given_P(job) ? lane_not(iapws95_confirms(phi, s->P[v])) : s->P[v] > IAPWS95_P_MAX;
        if (lane_any(doubtful))
            for (int l = 0; l < LANES; l++)
                if (doubtful[l])
                    BLOCK_TAKEN(states, swaps_origin(moved, i + l)) = 0;
    }
}

static void strip_ideal(strip *s)
{
    for (int v = 0; v < s->n; v++) {
        lane ideal[4];
        iapws95_ideal(s->isotherm[v].tau, ideal);
        iapws95_set_ideal(s->phi[v].T, s->phi[v].rho, ideal, &s->phi[v]);
    }
}

static void strip_dielectric(int model, strip *s)
{
    for (int v = 0; v < s->n; v++)
        s->eps[v] = dielectric_constant(model, s->phi[v].T, s->phi[v].rho, s->P[v]);
}

#endif
