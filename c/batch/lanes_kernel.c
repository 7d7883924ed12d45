/* IAPWS-95 for a block of states, a lane at a time. This one source is compiled for every width. */
#define LANE_VECTOR
#include "batch/block.h"
#include "props/derive.h"

/* Lists the states that were not set aside, and pads the list to whole lanes. Those near the critical point
 * take several times the work, so they go last, where they hold up no others. Returns how many there are. */
static int sort_states(const block *states, const double *rho, int *order)
{
    int near[BATCH_BLOCK], n_plain = 0, n_near = 0;
    for (int i = 0; i < states->n; i += LANES) {
        lane delta = block_read(rho + i, states->n - i) * (1 / IAPWS95_RHOC);
        lane_mask is_near =
            iapws95_near_critical(delta, IAPWS95_TC / block_read(states->T + i, states->n - i));
        for (int l = 0; l < LANES && i + l < states->n; l++) {
            int taken = !states->aside[i + l], slow = is_near[l] != 0;
            order[n_plain] = near[n_near] = i + l;
            n_plain += taken & !slow;
            n_near += taken & slow;
        }
    }
    memcpy(order + n_plain, near, (size_t)n_near * sizeof *near);
    int n = n_plain + n_near;
    for (int i = n; n > 0 && i < n + LANES; i++)
        order[i] = order[n - 1];
    return n;
}

LANE_INLINE lane gather(const double *row, const int *index)
{
    lane x = lane_of(0);
    LANE_UNROLL
    for (int l = 0; l < LANES; l++)
        x[l] = row[index[l]];
    return x;
}

/* Finds the potential of a lane of states, and sets aside any that turn out not to be in order. Returns P. */
LANE_INLINE lane find_potential(const batch_job *job, block *states, const double *given_rho,
                                const int *index, potential *phi)
{
    lane T = gather(states->T, index), rho = gather(given_rho, index), tau = IAPWS95_TC / T;
    iapws95_isotherm isotherm;
    iapws95_fold(tau, 2, &isotherm);
    if (job->kind == GIVEN_T_P) {
        density_bracket bracket = {gather(states->low, index), rho * (1 / IAPWS95_RHOC),
                                   gather(states->high, index)};
        rho = IAPWS95_RHOC * iapws95_refine(&isotherm, gather(states->P, index), bracket);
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
    lane P = job->kind == GIVEN_T_RHO ? potential_pressure(phi) : gather(states->P, index);
    lane_mask doubtful = job->kind == GIVEN_T_P ? lane_not(iapws95_confirms(phi, P)) : P > IAPWS95_P_MAX;
    if (lane_any(doubtful))
        for (int l = 0; l < LANES; l++)
            states->aside[index[l]] |= doubtful[l] != 0;
    return P;
}

/* The columns that no formula in lanes gives. */
static double other_column(const batch_job *job, int id, const lane *value, int l, const double *slope)
{
    double T = value[H2O95_T][l], P = value[H2O95_P][l], rho = value[H2O95_RHO][l];
    bool saturated = job->kind == SATURATED_AT_T || job->kind == SATURATED_AT_P;
    if (id == H2O95_STATE_PHASE)
        return iapws95_phase(T, P, rho);
    if (id == H2O95_STATE_FLAGS)
        return h2o95_batch_flags(job, T, P, rho, value[H2O95_CV][l]);
    if (id == H2O95_SIGMA && saturated)
        return surface_tension(job->options.transport, T);
    return id == H2O95_DPSAT_DT && saturated ? *slope : NAN;
}

static void compute_phase(const batch_job *job, block *states, const double *rho, double *out)
{
    int order[BATCH_BLOCK + LANES];
    int n = sort_states(states, rho, order);
    for (int i = 0; i < n; i += LANES) {
        const int *index = order + i;
        potential phi;
        lane value[PROPERTY_COUNT], P = find_potential(job, states, rho, index, &phi);
        derive_properties(&job->options, job->need, IAPWS95_MOLAR_MASS, &phi, P, value);
        for (size_t k = 0; k < job->n_props; k++) {
            const int id = job->props[k];
            double *column = out + k * job->n;
            if (id >= H2O95_X_LIQUID) {
                for (int l = 0; l < LANES; l++)
                    column[index[l]] = other_column(job, id, value, l, &states->slope[index[l]]);
                continue;
            }
            LANE_UNROLL
            for (int l = 0; l < LANES; l++)
                column[index[l]] = value[id][l];
        }
    }
}

size_t KERNEL_NAME(h2o95_batch_lanes)(const batch_job *job, size_t begin, size_t end)
{
    block states;
    states.n = (int)(end - begin);
    if (job->kind == GIVEN_T_P)
        block_place_T_P(job, begin, &states);
    else if (job->kind == GIVEN_T_RHO)
        block_place_T_rho(job, begin, &states);
    else
        block_place_saturated(job, begin, &states);

    if (job->out[0])
        compute_phase(job, &states, states.rho, job->out[0] + begin);
    if (job->out[1])
        compute_phase(job, &states, states.vapour_rho, job->out[1] + begin);

    size_t failed = 0;
    for (int i = 0; i < states.n; i++)
        if (states.aside[i])
            failed += h2o95_batch_singly(job, begin + i, begin + i + 1);
        else if (job->status)
            job->status[begin + i] = H2O95_OK;
    return failed;
}
