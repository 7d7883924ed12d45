/* The public calls for saturation at a temperature. */
#include "water/api/request.h"

static int open_at_T(const h2o95_options *options, double T, request *asked)
{
    if (h2o95_open_request(options, asked) != H2O95_OK)
        return H2O95_BAD_OPTIONS;
    if (!isfinite(T) || T <= 0)
        return H2O95_BAD_INPUT;
    return H2O95_OK;
}

int h2o95_calsct(const h2o95_options *options, double T_K, h2o95_state *liquid, h2o95_state *vapour)
{
    request asked;
    solution found[2];
    int status = open_at_T(options, T_K, &asked);
    if (status == H2O95_OK)
        status = solve_saturation_at_T(&asked, T_K, &found[0], &found[1]);
    if (status == H2O95_OK)
        h2o95_finish_saturation(&asked, found, liquid, vapour);
    return status;
}

int h2o95_saturation_pressure(const h2o95_options *options, double T_K, double *P_MPa)
{
    request asked;
    int status = P_MPa ? open_at_T(options, T_K, &asked) : H2O95_BAD_INPUT;
    if (status != H2O95_OK)
        return status;
    if (asked.model->saturation_pressure)
        return asked.model->saturation_pressure(asked.options, T_K, P_MPa);
    solution liquid, vapour;
    status = solve_saturation_at_T(&asked, T_K, &liquid, &vapour);
    if (status == H2O95_OK)
        *P_MPa = vapour.P;
    return status;
}
