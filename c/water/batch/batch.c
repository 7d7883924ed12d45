/* The public batch calls: checking the arguments, and choosing the kernel. */
#include "water/batch/job.h"
#include "water/props/caloric_input.h"
#include "water/props/need.h"

static int check(const h2o95_options *options, batch_job *job)
{
    bool single_phase = job->kind != SATURATED_AT_T && job->kind != SATURATED_AT_P;
    if (options)
        job->options = *options;
    if (h2o95_options_check(options) != H2O95_OK ||
        (job->kind == GIVEN_T_P && job->options.phase == H2O95_PHASE_ANY))
        return H2O95_BAD_OPTIONS;
    if (job->kind == GIVEN_P_CALORIC && !caloric_input_of(&job->options, job->property, 0).valid)
        return H2O95_BAD_INPUT;
    if (!job->first || (single_phase && !job->second))
        return H2O95_BAD_INPUT;
    if (job->n_props > 0 && (!job->props || (single_phase && !job->out[0])))
        return H2O95_BAD_INPUT;
    job->need = h2o95_properties_need(job->n_props, job->props);
    if (job->need < 0)
        return H2O95_BAD_INPUT;
    job->options.skip = NEED_SKIPPABLE & ~job->need;
    return H2O95_OK;
}

static size_t run(const h2o95_options *options, batch_job job)
{
    int status = check(options, &job);
    if (status != H2O95_OK) {
        for (size_t i = 0; i < job.n; i++)
            h2o95_batch_fail(&job, i, status);
        return job.n;
    }
    if (job.options.eos != H2O95_EOS_IAPWS95 || job.n_props == 0 ||
        (job.kind == GIVEN_P_CALORIC && job.options.phase != H2O95_PHASE_STABLE))
        return h2o95_batch_run(&job, h2o95_batch_singly);
    return h2o95_batch_run(&job, KERNEL_CHOOSE(h2o95_batch_lanes, kernel_width(job.options.width)));
}

size_t h2o95_batch_tp(const h2o95_options *options, size_t n, const double *T_K, const double *P_MPa,
                      size_t n_props, const int *props, double *out, int *status)
{
    return run(options,
               (batch_job){{0}, 0, GIVEN_T_P, n, T_K, P_MPa, n_props, props, {out, NULL}, status, 0});
}

size_t h2o95_batch_trho(const h2o95_options *options, size_t n, const double *T_K, const double *rho_kg_m3,
                        size_t n_props, const int *props, double *out, int *status)
{
    return run(options,
               (batch_job){{0}, 0, GIVEN_T_RHO, n, T_K, rho_kg_m3, n_props, props, {out, NULL}, status, 0});
}

size_t h2o95_batch_isobar(const h2o95_options *options, size_t n, const double *P_MPa, int property,
                          const double *values, size_t n_props, const int *props, double *out, int *status)
{
    return run(options,
               (batch_job){
                   {0}, 0, GIVEN_P_CALORIC, n, P_MPa, values, n_props, props, {out, NULL}, status, property});
}

size_t h2o95_batch_sat_t(const h2o95_options *options, size_t n, const double *T_K, size_t n_props,
                         const int *props, double *liquid, double *vapour, int *status)
{
    return run(
        options,
        (batch_job){{0}, 0, SATURATED_AT_T, n, T_K, NULL, n_props, props, {liquid, vapour}, status, 0});
}

size_t h2o95_batch_sat_p(const h2o95_options *options, size_t n, const double *P_MPa, size_t n_props,
                         const int *props, double *liquid, double *vapour, int *status)
{
    return run(
        options,
        (batch_job){{0}, 0, SATURATED_AT_P, n, P_MPa, NULL, n_props, props, {liquid, vapour}, status, 0});
}

size_t h2o95_batch_dielectric(const h2o95_options *options, size_t n, const double *T_K,
                              const double *rho_kg_m3, const double *P_MPa, double *eps)
{
    const h2o95_options chosen = options ? *options : (h2o95_options){0};
    if (h2o95_options_check(options) == H2O95_OK && chosen.fluid == H2O95_FLUID_H2O && T_K && rho_kg_m3 &&
        P_MPa && eps)
        return KERNEL_CHOOSE(h2o95_dielectric_lanes, kernel_width(chosen.width))(chosen.dielectric, n, T_K,
                                                                                 rho_kg_m3, P_MPa, eps);
    for (size_t i = 0; eps && i < n; i++)
        eps[i] = NAN;
    return n;
}
