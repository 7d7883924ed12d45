/* The temperatures of a block of states of IAPWS-95 that are given by P with h or s, by Newton's method in T
 * and density, in lanes. A root counts only if it is the stable state at its T and P, above the melting
 * curve. There h and s only rise with T, so it is the only one. The rest is left to the single call:
 * the coldest water and the critical region. */
#ifndef WATER_BATCH_ISOBAR_BLOCK_H
#define WATER_BATCH_ISOBAR_BLOCK_H

#include "water/batch/block.h"
#include "water/props/caloric_input.h"
#include "water/solve/isobar_start.h"

typedef struct {
    bool is_entropy;
    lane P, sought; /* MPa, and h/R or s/R */
} isobar_lanes;

/* Each is 0 where it was not found. */
typedef struct {
    lane T, delta;     /* a root of the equation */
    lane T_boiling, x; /* a mixture, and its vapour fraction */
} isobar_found;

typedef struct {
    int n, index[BATCH_BLOCK];
    double T[BATCH_BLOCK], P[BATCH_BLOCK], x[BATCH_BLOCK];
} mixtures;

typedef struct {
    lane T, ideal[4];
    iapws95_isotherm residual;
} isobar_trial;

LANE_INLINE void isobar_fold(lane T, isobar_trial *trial)
{
    trial->T = T;
    iapws95_fold(IAPWS95_TC / T, 2, &trial->residual);
    iapws95_ideal(trial->residual.tau, trial->ideal);
}

/* In dT and T dln(rho), the surplus has the slopes E and K, and the excess C and -E. */
typedef struct {
    lane surplus; /* of pressure, over rho R */
    lane excess;  /* dh/R or T ds/R */
    lane E, K, C;
} isobar_errors;

LANE_INLINE isobar_errors isobar_evaluate(const isobar_lanes *line, const isobar_trial *trial, lane delta)
{
    lane A[4][4], T = trial->T, Pv = line->P * (1e3 / (IAPWS95_R * IAPWS95_RHOC)) / delta;
    iapws95_residual(&trial->residual, delta, 2, A);
    lane u = trial->ideal[1] + A[0][1];
    lane excess = line->is_entropy ? T * (u - trial->ideal[0] - lane_log(delta) - A[0][0] - line->sought)
                                   : T * u + Pv - line->sought;
    return (isobar_errors){T * (1 + A[1][0]) - Pv, excess, 1 + A[1][0] - A[1][1], 1 + 2 * A[1][0] + A[2][0],
                           -trial->ideal[2] - A[0][2]};
}

/* Narrows the bracket to one side of the boiling point. Returns the lanes that are not boiling. */
static lane_mask isobar_choose_side(const isobar_lanes *line, lane *low, lane *high, isobar_found *found)
{
    const double margin = 1e-7; /* K: keeps rounding from changing the phase */
    lane_mask subcritical = line->P < IAPWS95_PC;
    if (!lane_any(subcritical))
        return lane_not(subcritical);
    lane T = block_boiling_point(line->P), curve[4];
    lane_mask boils = T > 0;
    isobar_trial trial;
    isobar_fold(lane_select(boils, T, lane_of(400)), &trial);
    iapws95_saturated(trial.T, curve);
    lane above_liquid = -isobar_evaluate(line, &trial, curve[SATURATED_LIQUID]).excess;
    lane below_vapour = isobar_evaluate(line, &trial, curve[SATURATED_VAPOUR]).excess;
    lane_mask liquid = boils & (above_liquid < 0), vapour = boils & (below_vapour < 0);
    lane_mask mixed = boils & (above_liquid > margin) & (below_vapour > margin) & (T < IAPWS95_TC - 0.01);
    found->T_boiling = lane_select(mixed, T, lane_of(0));
    found->x = above_liquid / lane_select(mixed, above_liquid + below_vapour, lane_of(1));
    *high = lane_select(liquid, T - margin, *high);
    *low = lane_select(vapour, T + margin, *low);
    return lane_not(subcritical) | liquid | vapour;
}

static isobar_found isobar_solve(caloric_input input, lane P, lane value)
{
    /* Ice melts at 300.2 K at 1000 MPa, and below 273.16 K up to 630 MPa. */
    lane_mask busy = (P >= WATER_TRIPLE_P) & (P <= 1000);
    P = lane_select(busy, P, lane_of(100));
    const isobar_lanes line = {input.is_entropy, P, value * (1 / IAPWS95_R)};
    lane low = lane_select(P < 600, lane_of(ZERO_CELSIUS), lane_of(301)), high = lane_of(IAPWS95_T_MAX);
    isobar_found found = {0};
    busy &= isobar_choose_side(&line, &low, &high, &found);

    lane T = lane_min(high, lane_max(low, isobar_start(input.is_entropy, P, value)));
    lane delta = lane_of(1);
    lane_mask far = busy;
    for (int i = 0; i < 10 && lane_any(busy); i++) {
        /* After a long step the fitted start is a better density than Newton's. */
        if (lane_any(far)) {
            lane curve[4];
            iapws95_saturated(T, curve);
            delta = lane_select(far, iapws95_stable_bracket(T, P, curve).start, delta);
        }
        T = lane_select(busy, T, lane_of(BLOCK_IDLE_T));
        delta = lane_select(busy, delta, lane_of(0.01));
        isobar_trial trial;
        isobar_fold(T, &trial);
        isobar_errors at = isobar_evaluate(&line, &trial, delta);
        lane determinant = at.E * at.E + at.K * at.C; /* K cp/R */
        busy &= (at.K > 0) & (at.C > 0);
        lane over = 1 / lane_select(busy, determinant, lane_of(1));
        lane step = -(at.E * at.surplus + at.K * at.excess) * over;
        lane change = (at.E * at.excess - at.C * at.surplus) * over / T;

        /* The error left is of the order of the square of these. Where cp/R passes 200, T and P fix the state
         * too loosely. */
        lane_mask last = (lane_abs(step) < 2e-7 * T) & (lane_abs(change) < 2e-7);
        T += step;
        found.T =
            lane_select(busy & last & (T >= low) & (T <= high) & (determinant < 200 * at.K), T, found.T);
        found.delta = lane_select(busy & last, delta, found.delta);
        busy &= lane_not(last);
        far = busy & ((lane_abs(step) > 0.01 * T) | (lane_abs(change) > 0.05));
        T = lane_min(high, lane_max(low, T));
        delta *= 1 + lane_clamp(change, -0.05, 0.05);
    }
    return found;
}

static void block_place_isobar(const batch_job *job, size_t begin, block *states, mixtures *boiling)
{
    double T[BATCH_BLOCK] = {0}, delta[BATCH_BLOCK] = {0};
    const int n = states->n;
    const caloric_input input = caloric_input_of(&job->options, job->property, 0);
    for (int i = 0; i < n; i += LANES) {
        lane P = block_finite(block_read(job->first + begin + i, n - i));
        lane given = block_read(job->second + begin + i, n - i);
        isobar_found found = isobar_solve(input, lane_select(block_is_finite(given), P, lane_of(0)),
                                          caloric_input_value(input, block_finite(given)));
        memcpy(T + i, &found.T, sizeof found.T);
        memcpy(delta + i, &found.delta, sizeof found.delta);
        for (int l = 0; l < LANES && i + l < n; l++)
            if (found.T_boiling[l] > 0) {
                boiling->index[boiling->n] = i + l;
                boiling->T[boiling->n] = found.T_boiling[l];
                boiling->P[boiling->n] = P[l];
                boiling->x[boiling->n++] = found.x[l];
            }
    }
    block_place_T_P(job, T, job->first + begin, states);
    for (int i = 0; i < n; i++)
        if (delta[i] < states->row[BLOCK_LOW][i] || delta[i] > states->row[BLOCK_HIGH][i])
            BLOCK_TAKEN(states, i) = 0;
}

#endif
