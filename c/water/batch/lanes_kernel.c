/* IAPWS-95 for a block of states, a lane at a time. This one source is compiled for every width. */
#define LANE_VECTOR
#include "water/batch/mixtures.h"
#include "water/batch/strip.h"
#include "water/props/derive.h"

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

/* Writes the columns of a lane of states from i on, of which n are left. */
LANE_INLINE void write_columns(const batch_job *job, const block *states, int i, int n, const lane *value,
                               double *out)
{
    for (size_t k = 0; k < job->n_props; k++) {
        const int id = job->props[k];
        const bool derived = id < H2O95_X_LIQUID || id == H2O95_SPECIFIC_VOLUME;
        block_write(derived ? value[id] : other_column(job, states, i, id, value), n, out + k * job->n + i);
    }
}

/* A processor does not follow so many streams by itself, and would wait for each line as it was written. */
LANE_INLINE void prefetch_columns(const batch_job *job, const block *states, const strip *s,
                                  const double *out)
{
    const int line = 8, end = s->first + STRIP_LANES * LANES;
    for (size_t k = 0; end <= states->n && k < job->n_props; k++) {
        LANE_UNROLL
        for (int back = STRIP_LANES * LANES - line; back >= 0; back -= line)
            __builtin_prefetch(out + k * job->n + end - 1 - back, 1);
    }
}

static void write_strip(const batch_job *job, const block *states, const strip *s, double *out)
{
    for (int v = 0, i = s->first; v < s->n; v++, i += LANES) {
        lane value[PROPERTY_COUNT];
        mechanics m =
            derive_from_potential(&job->options, job->need, IAPWS95_MOLAR_MASS, &s->phi[v], s->P[v], value);
        if (job->need & NEED_DIELECTRIC)
            derive_from_dielectric(&job->options, job->need, &m, s->eps[v], value);
        write_columns(job, states, i, states->n - i, value, out);
    }
}

static void compute_phase(const batch_job *job, block *states, int density_row, double *out)
{
    swaps moved;
    swaps_find(states, density_row, &moved);
    swaps_apply_to_rows(&moved, states);
    strip s;
    for (s.first = 0; s.first < states->n; s.first += STRIP_LANES * LANES) {
        const int lanes_left = (states->n - s.first + LANES - 1) / LANES;
        s.n = lanes_left < STRIP_LANES ? lanes_left : STRIP_LANES;
        prefetch_columns(job, states, &s, out);
        strip_fold(states, density_row, &s);
        if (is_given_P(job))
            strip_refine(states, &s);
        strip_residual(job, states, &moved, &s);
        if (job->need & NEED_CALORIC)
            strip_ideal(&s);
        if (job->need & NEED_DIELECTRIC)
            strip_dielectric(job->options.dielectric, &s);
        write_strip(job, states, &s, out);
    }
    for (size_t k = 0; k < job->n_props; k++)
        swaps_apply(&moved, out + k * job->n);
    if (job->out[1]) /* the rows serve the vapour too */
        swaps_apply_to_rows(&moved, states);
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

    size_t failed = 0;
    for (int i = 0; job->status && i < states.n; i++)
        job->status[begin + i] = H2O95_OK;
    for (int first = 0; first < states.n; first += LANES) {
        if (!lane_any(lane_not(states.taken[first / LANES])))
            continue;
        kernel_leave();
        for (int i = first; i < first + LANES && i < states.n; i++)
            if (!BLOCK_TAKEN(&states, i))
                failed += h2o95_batch_singly(job, begin + i, begin + i + 1);
    }
    kernel_leave();
    return failed;
}
