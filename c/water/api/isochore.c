/* A fluid inclusion keeps the density of the saturated phase to which it homogenised (Mao et al. 2011). */
#include "numerics/range.h"
#include "numerics/root.h"
#include "water/api/request.h"

typedef struct {
    h2o95_options options, quick; /* for the answer, and for the search */
    h2o95_state homogenised;
    double T_max;
    double P; /* the pressure that is sought */
    int status;
    double mismatch;
} inclusion;

static int homogenise(const h2o95_options *options, double Th, int phase, inclusion *fluid)
{
    request asked;
    if (h2o95_open_request(options, &asked) != H2O95_OK)
        return H2O95_BAD_OPTIONS;
    if (!names_a_phase(phase))
        return H2O95_BAD_INPUT;
    fluid->options = *asked.options;
    fluid->options.phase = H2O95_PHASE_STABLE;
    fluid->quick = fluid->options;
    fluid->quick.skip = H2O95_SKIP_DIELECTRIC | H2O95_SKIP_TRANSPORT | H2O95_SKIP_CHEMICAL | H2O95_SKIP_FLAGS;
    fluid->quick.variants &= ~H2O95_VARIANT_SPREADSHEET;
    fluid->T_max = asked.fluid->limits.T_max;
    bool liquid = phase == H2O95_PHASE_LIQUID;
    return h2o95_calsct(&fluid->options, Th, liquid ? &fluid->homogenised : NULL,
                        liquid ? NULL : &fluid->homogenised);
}

/* Settles a temperature or a pressure that is not above that of homogenisation. */
static int at_homogenisation(const inclusion *fluid, int property, double given, h2o95_state *state)
{
    if (!at_most(fluid->homogenised.value[property], given))
        return H2O95_TWO_PHASE;
    *state = fluid->homogenised;
    return H2O95_OK;
}

int h2o95_isochore_at_t(const h2o95_options *options, double Th_K, int phase, double T_K, h2o95_state *state)
{
    inclusion fluid;
    int status =
        state && isfinite(T_K) && T_K > 0 ? homogenise(options, Th_K, phase, &fluid) : H2O95_BAD_INPUT;
    if (status != H2O95_OK)
        return status;
    if (at_most(T_K, Th_K))
        return at_homogenisation(&fluid, H2O95_T, T_K, state);
    return h2o95_caldlt(&fluid.options, T_K, fluid.homogenised.value[H2O95_RHO], state);
}

/* The search runs along the isobar and not the isochore, because a model that joins two equations joins them
 * at a pressure. A state that fails is one too cold for the model. */
static root_sample expansion(void *context, double T)
{
    inclusion *fluid = context;
    h2o95_state state;
    fluid->status = h2o95_calpre(&fluid->quick, T, fluid->P, &state);
    if (fluid->status != H2O95_OK)
        return (root_sample){-1, 0, 0};
    fluid->mismatch = log(fluid->homogenised.value[H2O95_RHO] / state.value[H2O95_RHO]);
    double alpha = state.value[H2O95_ALPHA];
    return (root_sample){fluid->mismatch, isfinite(alpha) ? alpha : 0, 0};
}

int h2o95_isochore_at_p(const h2o95_options *options, double Th_K, int phase, double P_MPa,
                        h2o95_state *state)
{
    inclusion fluid = {.P = P_MPa};
    int status = state && isfinite(P_MPa) ? homogenise(options, Th_K, phase, &fluid) : H2O95_BAD_INPUT;
    if (status != H2O95_OK)
        return status;
    if (at_most(P_MPa, fluid.homogenised.value[H2O95_P]))
        return at_homogenisation(&fluid, H2O95_P, P_MPa, state);
    if (expansion(&fluid, fluid.T_max).value < -1e-12)
        return H2O95_OUT_OF_RANGE;
    double T = root_find_and_evaluate(expansion, &fluid,
                                      (root_search){Th_K, fluid.T_max, 1.2 * Th_K, 0, 1e-13 * fluid.T_max});
    /* What is left over is a jump in the model's density. */
    if (fluid.status != H2O95_OK || fabs(fluid.mismatch) > 1e-5)
        return H2O95_OUT_OF_RANGE;
    return h2o95_calpre(&fluid.options, T, P_MPa, state);
}
