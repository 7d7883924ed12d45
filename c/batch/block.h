/* The first pass over a block of states: placing each on its isotherm, and setting aside what the lanes
 * cannot take. Those are bad input, metastable requests, the coldest water and the critical point; the single
 * calls deal with them, and so decide every status. */
#ifndef H2O95_BATCH_BLOCK_H
#define H2O95_BATCH_BLOCK_H

#include "batch/job.h"
#include "solve/iapws95_model.h"

typedef double block_row[BATCH_BLOCK];

typedef struct {
    int n;
    block_row T, P, rho;
    block_row low, high; /* with T and P given: the bracket, in delta, and then rho is the start */
    block_row vapour_rho, slope;
    bool aside[BATCH_BLOCK];
} block;

/* Reads up to a lane of numbers. Missing ones repeat the last. */
LANE_INLINE lane block_read(const double *input, int n)
{
    lane x = lane_of(0);
    if (n >= LANES)
        memcpy(&x, input, sizeof x);
    else
        for (int i = 0; i < LANES; i++)
            x[i] = input[i < n ? i : n - 1];
    return x;
}

LANE_INLINE void block_write(double *row, lane x)
{
    memcpy(row, &x, sizeof x);
}

/* Zero for NaN and infinity. It goes by the bits, since comparing a NaN would trap in some hosts. */
LANE_INLINE lane block_finite(lane x)
{
    lane exponent = (lane)((lane_bits)x & (lane_bits)lane_of(INFINITY));
    return lane_select(exponent < INFINITY, x, lane_of(0));
}

LANE_INLINE void block_set_aside(block *states, int i, lane_mask taken)
{
    LANE_UNROLL
    for (int l = 0; l < LANES; l++)
        states->aside[i + l] = !taken[l];
}

LANE_INLINE lane_mask block_takes_T(lane T)
{
    return (T >= IAPWS95_COLD_T) & (T <= IAPWS95_T_MAX) & lane_not(iapws95_at_critical_T(T));
}

/* Whether the stable phase is the one requested. */
LANE_INLINE lane_mask block_takes_phase(int phase, lane T, lane_mask dense)
{
    if (phase == H2O95_PHASE_LIQUID || phase == H2O95_PHASE_VAPOUR)
        return (T > IAPWS95_TC) | (phase == H2O95_PHASE_LIQUID ? dense : lane_not(dense));
    return T > 0;
}

/* A lane that is set aside still goes through this pass, at a harmless temperature. */
#define BLOCK_IDLE_T 1000.0

static void block_place_T_P(const batch_job *job, size_t begin, block *states)
{
    for (int i = 0; i < states->n; i += LANES) {
        lane T = block_finite(block_read(job->first + begin + i, states->n - i));
        lane P = block_finite(block_read(job->second + begin + i, states->n - i));
        lane_mask taken = block_takes_T(T) & (P >= IAPWS95_P_MIN) & (P <= IAPWS95_P_MAX);
        T = lane_select(taken, T, lane_of(BLOCK_IDLE_T));
        P = lane_select(taken, P, lane_of(1));
        lane curve[4];
        iapws95_saturated(T, curve);
        density_bracket bracket = iapws95_stable_bracket(T, P, curve);
        block_set_aside(states, i, taken & block_takes_phase(job->options.phase, T, P >= curve[SATURATED_P]));
        block_write(states->T + i, T);
        block_write(states->P + i, P);
        block_write(states->rho + i, IAPWS95_RHOC * bracket.start);
        block_write(states->low + i, bracket.low);
        block_write(states->high + i, bracket.high);
    }
}

static void block_place_T_rho(const batch_job *job, size_t begin, block *states)
{
    for (int i = 0; i < states->n; i += LANES) {
        lane T = block_finite(block_read(job->first + begin + i, states->n - i));
        lane rho = block_finite(block_read(job->second + begin + i, states->n - i));
        lane delta = rho / IAPWS95_RHOC, curve[4];
        lane_mask taken = block_takes_T(T) & (delta >= IAPWS95_LEAST_DELTA) & (delta <= iapws95_densest(T));
        T = lane_select(taken, T, lane_of(BLOCK_IDLE_T));
        iapws95_saturated(T, curve);
        taken &=
            lane_not(iapws95_in_dome(T, delta, curve)) & block_takes_phase(job->options.phase, T, delta > 1);
        block_set_aside(states, i, taken);
        block_write(states->T + i, T);
        block_write(states->rho + i, lane_select(taken, rho, lane_of(1)));
    }
}

static void block_place_saturated(const batch_job *job, size_t begin, block *states)
{
    for (int i = 0; i < states->n; i++) {
        double given = job->first[begin + i], T = given, curve[4];
        bool taken = isfinite(given) && given > 0 &&
                     (job->kind == SATURATED_AT_T || h2o95_iapws95_boiling_point(given, &T) == H2O95_OK) &&
                     T >= SATURATION_T_MIN && T <= IAPWS95_TC - SATURATION_LEAST_GAP;
        states->aside[i] = !taken;
        states->T[i] = taken ? T : BLOCK_IDLE_T;
        saturation_curve(states->T[i], curve);
        states->P[i] = job->kind == SATURATED_AT_P ? given : curve[SATURATED_P];
        states->slope[i] = curve[SATURATED_SLOPE];
        states->rho[i] = IAPWS95_RHOC * curve[SATURATED_LIQUID];
        states->vapour_rho[i] = IAPWS95_RHOC * curve[SATURATED_VAPOUR];
    }
}

#endif
