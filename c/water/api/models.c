/* The table of equations of state. */
#include "numerics/count.h"
#include "water/api/request.h"
#include "water/eos/iaps84/iaps84_model.h"
#include "water/eos/iapws95/iapws95_model.h"

extern const model h2o95_mao2011_model, h2o95_zd2005_model, h2o95_ps1994_model, h2o95_sw1989_model,
    h2o95_gp1997_model;

static const model *const models[] = {
    [H2O95_EOS_IAPWS95] = &h2o95_iapws95_model, [H2O95_EOS_MAO2011] = &h2o95_mao2011_model,
    [H2O95_EOS_ZD2005] = &h2o95_zd2005_model,   [H2O95_EOS_PS1994] = &h2o95_ps1994_model,
    [H2O95_EOS_SW1989] = &h2o95_sw1989_model,   [H2O95_EOS_GP1997] = &h2o95_gp1997_model,
    [H2O95_EOS_IAPS84] = &h2o95_iaps84_model,
};

const model *h2o95_model_row(int eos)
{
    return is_index(eos, COUNT(models)) ? models[eos] : NULL;
}
