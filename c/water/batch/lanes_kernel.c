/* IAPWS-95 for a block of states, a lane at a time. This one source is compiled for every width. */
#define LANE_VECTOR
#include "water/batch/mixtures.h"
#include "water/batch/swaps.h"
#include "water/props/derive.h"

/* Finds the potential of a lane of states, and sets aside any that turn out not to be in order. Returns P. */
LANE_INLINE lane find_potential(const batch_job *job, block *states, int density_row, int i, potential *phi)
{
    lane T = block_get(states, BLOCK_T, i), rho = block_get(states, density_row, i), tau = IAPWS95_TC / T;
    iapws95_isotherm isotherm;
    iapws95_fold(tau, 2, &isotherm);
    bool given_P = job->kind == GIVEN_T_P || job->kind == GIVEN_P_CALORIC;
    if (given_P) {
        density_bracket bracket = {block_get(states, BLOCK_LOW, i), rho * (1 / IAPWS95_RHOC),
                                   block_get(states, BLOCK_HIGH, i)};
        rho = IAPWS95_RHOC * iapws95_refine(&isotherm, block_get(states, BLOCK_P, i), bracket);
    }
    iapws95_residual(&isotherm, rho * (1 / IAPWS95_RHOC), 2, phi->A);
    phi->R = IAPWS95_R;
    phi->T = T;
    phi->rho = rho;
    if (job->need & NEED_CALORIC) {
        lane ideal[4];
        iapws95_ideal(tau, ideal);
        iapws95_set_ideal(T, rho, ideal, phi);
    }
    lane P = job->kind == GIVEN_T_RHO ? potential_pressure(phi) : block_get(states, BLOCK_P, i);
    lane_mask doubtful = given_P ? lane_not(iapws95_confirms(phi, P)) : P > IAPWS95_P_MAX;
    if (lane_any(doubtful))
        for (int l = 0; l < LANES; l++)
            states->aside[i + l] |= doubtful[l] != 0;
    return P;
}

/* The columns that do not follow from the potential. */
static lane other_column(const batch_job *job, const block *states, int i, int id, const lane *value)
{
    lane T = value[H2O95_T], column = lane_of(NAN);
    bool saturated = job->kind == SATURATED_AT_T || job->kind == SATURATED_AT_P;
    if (id == H2O95_STATE_FLAGS)
        return lane_of_flags(block_flags(job, value));
    if (id == H2O95_STATE_PHASE || id == H2O95_VAPOUR_FRACTION) {
        lane phase = iapws95_phase(T, value[H2O95_P], value[H2O95_RHO]);
        return id == H2O95_STATE_PHASE ? phase : phase_vapour_fraction(phase);
    }
    for (int l = 0; id == H2O95_SIGMA && saturated && l < LANES; l++)
        column[l] = surface_tension(job->options.transport, T[l]);
    return id == H2O95_DPSAT_DT && saturated ? block_get(states, BLOCK_SLOPE, i) : column;
}

/* Writes the columns of the n states from i on. */
LANE_INLINE void write_columns(const batch_job *job, const block *states, int i, int n, const lane *value,
                               double *out)
{
    for (size_t k = 0; k < job->n_props; k++) {
        const int id = job->props[k];
        const bool derived = id < H2O95_X_LIQUID || id == H2O95_SPECIFIC_VOLUME;
        const lane column = derived ? value[id] : other_column(job, states, i, id, value);
        double *cell = out + k * job->n + i;
        if (n == LANES)
            memcpy(cell, &column, sizeof column);
        else
            for (int l = 0; l < n; l++)
                cell[l] = column[l];
    }
}

static void compute_phase(const batch_job *job, block *states, int density_row, double *out)
{
    swaps moved;
    swaps_find(states, density_row, &moved);
    swaps_apply_to_block(&moved, states);
    for (int i = 0; i < states->n; i += LANES) {
        potential phi;
        lane value[PROPERTY_COUNT], P = find_potential(job, states, density_row, i, &phi);
        derive_properties(&job->options, job->need, IAPWS95_MOLAR_MASS, &phi, P, value);
        write_columns(job, states, i, states->n - i < LANES ? states->n - i : LANES, value, out);
    }
    for (size_t k = 0; k < job->n_props; k++)
        swaps_apply(&moved, out + k * job->n);
    swaps_apply_to_block(&moved, states);
}

size_t KERNEL_NAME(h2o95_batch_lanes)(const batch_job *job, size_t begin, size_t end)
{
    block states;
    mixtures boiling;
    boiling.n = 0;
    states.n = (int)(end - begin);
    if (job->kind == GIVEN_T_P)
        block_place_T_P(job, job->first + begin, job->second + begin, &states);
    else if (job->kind == GIVEN_P_CALORIC)
        block_place_isobar(job, begin, &states, &boiling);
    else if (job->kind == GIVEN_T_RHO)
        block_place_T_rho(job, begin, &states);
    else
        block_place_saturated(job, begin, &states);

    if (job->out[0] && boiling.n < states.n)
        compute_phase(job, &states, BLOCK_RHO, job->out[0] + begin);
    if (job->out[1])
        compute_phase(job, &states, BLOCK_VAPOUR_RHO, job->out[1] + begin);
    mixtures_write(job, begin, &boiling, &states);
    kernel_leave();

    size_t failed = 0;
    for (int i = 0; i < states.n; i++)
        if (states.aside[i])
            failed += h2o95_batch_singly(job, begin + i, begin + i + 1);
        else if (job->status)
            job->status[begin + i] = H2O95_OK;
    return failed;
}
