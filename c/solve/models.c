/* The table of equations of state. */
#include "solve/iapws95_model.h"

static const model *const models[] = {
    [H2O95_EOS_IAPWS95] = &h2o95_iapws95_model,
};

const model *h2o95_model_row(int eos)
{
    return eos >= 0 && (size_t)eos < sizeof models / sizeof models[0] ? models[eos] : NULL;
}
