/* The part of a batch that is done one state at a time. */
#include "water/api/request.h"
#include "water/batch/job.h"

void h2o95_batch_fail(const batch_job *job, size_t i, int status)
{
    for (int side = 0; side < 2; side++)
        for (size_t k = 0; job->out[side] && k < job->n_props; k++)
            job->out[side][k * job->n + i] = NAN;
    if (job->status)
        job->status[i] = status;
}

static int compute(const batch_job *job, size_t i, h2o95_state state[2])
{
    h2o95_state *liquid = job->out[0] ? &state[0] : NULL, *vapour = job->out[1] ? &state[1] : NULL;
    switch (job->kind) {
    case GIVEN_T_P:
        return h2o95_calpre(&job->options, job->first[i], job->second[i], state);
    case GIVEN_T_RHO:
        return h2o95_caldlt(&job->options, job->first[i], job->second[i], state);
    case GIVEN_P_CALORIC:
        return h2o95_isobar_at(&job->options, job->first[i], job->property, job->second[i], state);
    case SATURATED_AT_T:
        return h2o95_calsct(&job->options, job->first[i], liquid, vapour);
    default:
        return h2o95_calscp(&job->options, job->first[i], liquid, vapour);
    }
}

size_t h2o95_batch_singly(const batch_job *job, size_t begin, size_t end)
{
    size_t failed = 0;
    for (size_t i = begin; i < end; i++) {
        h2o95_state state[2];
        int status = compute(job, i, state);
        if (status != H2O95_OK) {
            h2o95_batch_fail(job, i, status);
            failed++;
            continue;
        }
        for (int side = 0; side < 2; side++)
            for (size_t k = 0; job->out[side] && k < job->n_props; k++)
                job->out[side][k * job->n + i] = state[side].value[job->props[k]];
        if (job->status)
            job->status[i] = H2O95_OK;
    }
    return failed;
}
