/* The public call for a state at a temperature and a pressure. */
#include "numerics/range.h"
#include "water/api/request.h"

int h2o95_calpre(const h2o95_options *options, double T_K, double P_MPa, h2o95_state *state)
{
    request asked;
    if (h2o95_open_request(options, &asked) != H2O95_OK || asked.options->phase == H2O95_PHASE_ANY)
        return H2O95_BAD_OPTIONS;
    if (!state || !isfinite(T_K) || !isfinite(P_MPa) || T_K <= 0)
        return H2O95_BAD_INPUT;
    const state_box *limits = &asked.fluid->limits;
    if (!at_most(T_K, limits->T_max) || !at_most(fabs(P_MPa), limits->P_max))
        return H2O95_OUT_OF_RANGE;
    if (asked.options->phase == H2O95_PHASE_STABLE &&
        (!at_most(limits->T_min, T_K) || !at_most(limits->P_min, P_MPa)))
        return H2O95_OUT_OF_RANGE;

    solution found;
    int status = solve_at_pressure(&asked, T_K, P_MPa, &found);
    if (status == H2O95_OK)
        h2o95_finish_state(&asked, &found, state);
    return status;
}
