/* The public call for saturation at a pressure. */
#include "water/api/request.h"

int h2o95_calscp(const h2o95_options *options, double P_MPa, h2o95_state *liquid, h2o95_state *vapour)
{
    request asked;
    if (h2o95_open_request(options, &asked) != H2O95_OK)
        return H2O95_BAD_OPTIONS;
    if (!isfinite(P_MPa))
        return H2O95_BAD_INPUT;
    if (P_MPa <= 0)
        return H2O95_OUT_OF_RANGE;

    solution found[2];
    int status = solve_saturation_at_P(&asked, P_MPa, &found[0], &found[1]);
    if (status == H2O95_OK)
        h2o95_finish_saturation(&asked, found, liquid, vapour);
    return status;
}
