/* The first pass over a block of states: placing each on its isotherm, and setting aside what the lanes
 * cannot take. Those are bad input, metastable requests, the coldest water and the critical point; the single
 * calls deal with them, and so decide every status. */
#ifndef WATER_BATCH_BLOCK_H
#define WATER_BATCH_BLOCK_H

#include "water/batch/input.h"
#include "water/batch/job.h"
#include "water/eos/iapws95/iapws95_model.h"
#include "water/props/validity.h"

/* What is known of a state after this pass. */
enum {
    BLOCK_T,
    BLOCK_P,
    BLOCK_RHO, /* the start, if P is given; the liquid's, on saturation */
    BLOCK_LOW, /* if P is given: the bracket, in delta */
    BLOCK_HIGH,
    BLOCK_VAPOUR_RHO = BLOCK_LOW, /* on saturation */
    BLOCK_SLOPE = BLOCK_HIGH,
    BLOCK_BOILING_P = BLOCK_RHO, /* on the way to the bracket: the saturation curve */
    BLOCK_LIQUID,
    BLOCK_VAPOUR,
    BLOCK_ROWS
};

/* Each row is filled to a whole number of lanes. */
typedef struct {
    int n;
    _Alignas(lane) double row[BLOCK_ROWS][BATCH_BLOCK];
    lane_mask taken[BATCH_BLOCK / LANES]; /* the others are set aside */
} block;

/* The element of taken for one state: all bits set, or none. */
#define BLOCK_TAKEN(states, i) (states)->taken[(unsigned)(i) / LANES][(unsigned)(i) % LANES]

LANE_INLINE lane block_get(const block *states, int row, int i)
{
    return block_read(&states->row[row][i], LANES);
}

LANE_INLINE void block_put(block *states, int row, int i, lane x)
{
    memcpy(&states->row[row][i], &x, sizeof x);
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

/* The column H2O95_STATE_FLAGS of states that the lanes have computed. */
LANE_INLINE lane_flags block_flags(const batch_job *job, const lane *value)
{
    return range_flags(&job->options, &h2o95_iapws95_model.fluids->valid, value[H2O95_T], value[H2O95_P],
                       value[H2O95_RHO]) |
           lane_flag(value[H2O95_CV] <= 0, H2O95_FLAG_NEGATIVE_CV);
}

/* For the saturation curve and for the start, each state reads a table at a place of its own. That is
 * quickest in a plain loop, between loops in lanes. Only the states below Tc need the curve. */
static void block_saturate(block *states)
{
    const double *T = states->row[BLOCK_T];
    int cold[BATCH_BLOCK], n_cold = 0;
    for (int i = 0; i < states->n; i++) {
        cold[n_cold] = i;
        n_cold += T[i] < IAPWS95_TC;
    }
    for (int c = 0; c < n_cold; c++) {
        double curve[4];
        saturation_curve(T[cold[c]], curve);
        states->row[BLOCK_BOILING_P][cold[c]] = curve[SATURATED_P];
        states->row[BLOCK_LIQUID][cold[c]] = curve[SATURATED_LIQUID];
        states->row[BLOCK_VAPOUR][cold[c]] = curve[SATURATED_VAPOUR];
    }
}

static void block_start(block *states, const start_place *places)
{
    const int n = states->n;
    for (int i = 0; i < n; i += LANES, places++)
        for (int l = 0; l < LANES && i + l < n; l++)
            states->row[BLOCK_RHO][i + l] =
                start_interpolate(places->node[l], places->down[l], places->across[l]);
}

static void block_place_T_P(const batch_job *job, const double *T_K, const double *P_MPa, block *states)
{
    const int n = states->n;
    for (int i = 0; i < n; i += LANES) {
        lane T = block_finite(block_read(T_K + i, n - i)), P = block_finite(block_read(P_MPa + i, n - i));
        lane_mask taken = block_takes_T(T) & (P >= IAPWS95_P_MIN) & (P <= IAPWS95_P_MAX);
        states->taken[i / LANES] = taken;
        block_put(states, BLOCK_T, i, lane_select(taken, T, lane_of(BLOCK_IDLE_T)));
        block_put(states, BLOCK_P, i, lane_select(taken, P, lane_of(1)));
        for (int row = BLOCK_BOILING_P; row <= BLOCK_VAPOUR; row++)
            block_put(states, row, i, lane_of(1));
    }
    block_saturate(states);

    start_place places[BATCH_BLOCK / LANES];
    for (int i = 0; i < n; i += LANES) {
        lane T = block_get(states, BLOCK_T, i), P = block_get(states, BLOCK_P, i);
        lane curve[4] = {[SATURATED_P] = block_read(&states->row[BLOCK_BOILING_P][i], n - i),
                         [SATURATED_LIQUID] = block_read(&states->row[BLOCK_LIQUID][i], n - i),
                         [SATURATED_VAPOUR] = block_read(&states->row[BLOCK_VAPOUR][i], n - i)};
        density_bracket bracket = iapws95_stable_limits(T, P, curve);
        places[i / LANES] = iapws95_start_place(T, P, curve);
        states->taken[i / LANES] &=
            block_takes_phase(job->options.phase, T, P >= iapws95_least_liquid_pressure(curve));
        block_put(states, BLOCK_LOW, i, bracket.low);
        block_put(states, BLOCK_HIGH, i, bracket.high);
    }
    block_start(states, places);
    for (int i = 0; i < n; i += LANES) {
        lane start = block_read(&states->row[BLOCK_RHO][i], n - i) * places[i / LANES].unit;
        start = lane_min(block_get(states, BLOCK_HIGH, i), lane_max(block_get(states, BLOCK_LOW, i), start));
        block_put(states, BLOCK_RHO, i, IAPWS95_RHOC * start);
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
        states->taken[i / LANES] = taken;
        block_put(states, BLOCK_T, i, lane_select(taken, T, lane_of(BLOCK_IDLE_T)));
        block_put(states, BLOCK_RHO, i, lane_select(taken, rho, lane_of(1)));
        block_put(states, BLOCK_P, i, lane_of(0));
        block_put(states, BLOCK_LOW, i, lane_of(0));
        block_put(states, BLOCK_HIGH, i, lane_of(0));
    }
}

/* 0 where it is left to the single call. */
LANE_INLINE lane block_boiling_point(lane P)
{
    lane_mask busy = (P >= WATER_TRIPLE_P) & (P < IAPWS95_PC);
    P = lane_select(busy, P, lane_of(1));
    lane T = boiling_start(P), found = lane_of(0), curve[4];
    for (int i = 0; i < 6 && lane_any(busy); i++) {
        iapws95_saturated(T, curve);
        lane step = boiling_step(P, T, curve);
        T /= 1 - step;
        lane_mask last = lane_abs(step) < BOILING_LAST_STEP;
        found = lane_select(busy & last, T, found);
        busy &= lane_not(last);
    }
    return found;
}

static void block_place_saturated(const batch_job *job, size_t begin, block *states)
{
    for (int i = 0; i < states->n; i += LANES) {
        lane given = block_finite(block_read(job->first + begin + i, states->n - i)), curve[4];
        lane T = job->kind == SATURATED_AT_T ? given : block_boiling_point(given);
        lane_mask taken = (T >= SATURATION_T_MIN) & (T <= IAPWS95_TC - SATURATION_LEAST_GAP);
        T = lane_select(taken, T, lane_of(BLOCK_IDLE_T));
        iapws95_saturated(T, curve);
        lane P = curve[SATURATED_P];
        states->taken[i / LANES] = taken;
        block_put(states, BLOCK_T, i, T);
        block_put(states, BLOCK_P, i, job->kind == SATURATED_AT_P ? lane_select(taken, given, P) : P);
        block_put(states, BLOCK_RHO, i, IAPWS95_RHOC * curve[SATURATED_LIQUID]);
        block_put(states, BLOCK_VAPOUR_RHO, i, IAPWS95_RHOC * curve[SATURATED_VAPOUR]);
        block_put(states, BLOCK_SLOPE, i, curve[SATURATED_SLOPE]);
    }
}

#endif
