/* The public call for a state at a temperature and a density. */
#include "numerics/range.h"
#include "water/api/request.h"

int h2o95_caldlt(const h2o95_options *options, double T_K, double rho_kg_m3, h2o95_state *state)
{
    request asked;
    if (h2o95_open_request(options, &asked) != H2O95_OK)
        return H2O95_BAD_OPTIONS;
    if (!state || !isfinite(T_K) || !isfinite(rho_kg_m3) || T_K <= 0 || rho_kg_m3 <= 0)
        return H2O95_BAD_INPUT;
    const state_box *limits = &asked.fluid->limits;
    if (!at_most(T_K, limits->T_max) ||
        (asked.options->phase == H2O95_PHASE_STABLE && !at_most(limits->T_min, T_K)))
        return H2O95_OUT_OF_RANGE;

    solution found;
    int status = solve_at_density(&asked, T_K, rho_kg_m3, &found);
    if (status != H2O95_OK)
        return status;
    /* The margin lets the density found at the highest pressure come back in. */
    if (asked.options->phase != H2O95_PHASE_ANY && found.P > limits->P_max * (1 + 1e-9))
        return H2O95_OUT_OF_RANGE;
    h2o95_finish_state(&asked, &found, state);
    return H2O95_OK;
}
