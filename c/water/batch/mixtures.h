/* The boiling states of a block, gathered into lanes of their own. */
#ifndef WATER_BATCH_MIXTURES_H
#define WATER_BATCH_MIXTURES_H

#include "water/batch/isobar_block.h"
#include "water/props/derive.h"
#include "water/props/mixture.h"

static void mixture_phase(const batch_job *job, const isobar_trial *trial, lane delta, lane P, lane *value)
{
    potential phi;
    iapws95_set_ideal(trial->T, IAPWS95_RHOC * delta, trial->ideal, &phi);
    iapws95_residual(&trial->residual, delta, 2, phi.A);
    derive_properties(&job->options, job->need & (NEED_CALORIC | NEED_FORMATION | NEED_CHEMICAL),
                      IAPWS95_MOLAR_MASS, &phi, P, value);
}

/* Writes their columns, and takes them back from the states that were set aside. */
static void mixtures_write(const batch_job *job, size_t begin, const mixtures *boiling, block *states)
{
    for (int i = 0; i < boiling->n; i += LANES) {
        const int n = boiling->n - i < LANES ? boiling->n - i : LANES;
        lane T = block_read(boiling->T + i, n), P = block_read(boiling->P + i, n),
             x = block_read(boiling->x + i, n);
        lane curve[4], liquid[PROPERTY_COUNT], vapour[PROPERTY_COUNT];
        isobar_trial trial;
        isobar_fold(T, &trial);
        iapws95_saturated(T, curve);
        mixture_phase(job, &trial, curve[SATURATED_LIQUID], P, liquid);
        mixture_phase(job, &trial, curve[SATURATED_VAPOUR], P, vapour);
        for (size_t k = 0; k < job->n_props; k++) {
            const int id = job->props[k];
            lane value = id == H2O95_STATE_FLAGS
                             ? lane_of_flags(block_flags(job, liquid) | block_flags(job, vapour))
                         : id == H2O95_DPSAT_DT ? curve[SATURATED_SLOPE]
                                                : mixture_property(id, liquid, vapour, x);
            for (int l = 0; l < n; l++)
                job->out[0][k * job->n + begin + boiling->index[i + l]] =
                    id == H2O95_SIGMA ? surface_tension(job->options.transport, T[l]) : value[l];
        }
        for (int l = 0; l < n; l++)
            BLOCK_TAKEN(states, boiling->index[i + l]) = -1;
    }
}

#endif
