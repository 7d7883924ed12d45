#include "species/thermo_model.h"

/* The DEW model's reference values, and its range (Sverjensky et al. 2014). */
static void take_dew_constants(thermo_model *model)
{
    model->Z_r = -1 / 78.47;
    model->Y_r = -5.79865e-5;
    model->solute_t_max = 1200;
    model->solute_P_max = 60000;
    model->g_t_max = 1200.0001;
    model->g_P_max = 6000;
}

static h2o95_options ambient_water(const h2o95_options *water)
{
    h2o95_options ambient = *water;
    if (water->eos != H2O95_EOS_IAPS84 && water->eos != H2O95_EOS_IAPWS95) {
        ambient.eos = H2O95_EOS_IAPWS95;
        ambient.variants = 0;
    }
    if (water->dielectric == H2O95_DIELECTRIC_DEW)
        ambient.dielectric = H2O95_DIELECTRIC_JN91;
    return ambient;
}

bool thermo_model_init(thermo_model *model, const h2o95_options *water, mineral_variant minerals)
{
    *model = (thermo_model){
        .water = *water,
        .minerals = minerals,
        .supcrt_range = water->eos == H2O95_EOS_IAPWS95 || water->eos == H2O95_EOS_IAPS84,
        .ambient = ambient_water(water),
        .solute_t_max = 1000,
        .solute_P_max = 5000,
        .g_t_max = 1000.0001,
        .g_P_max = 5000.0001,
    };
    h2o95_state reference;
    if (h2o95_model(water, &model->info) != H2O95_OK || !model->info.solvent ||
        h2o95_calpre(&model->ambient, REFERENCE_T, REFERENCE_P / 10, &reference) != H2O95_OK)
        return false;
    model->Z_r = reference.value[H2O95_BORN_Z];
    model->Y_r = reference.value[H2O95_BORN_Y];
    if (water->dielectric == H2O95_DIELECTRIC_DEW)
        take_dew_constants(model);
    return true;
}

const char *mineral_variant_name(mineral_variant minerals)
{
    return minerals == MINERALS_ORIGINAL ? "original" : "consistent";
}

mineral_variant mineral_variant_for(const h2o95_options *water)
{
    /* Only "--water legacy" brings the old transport equations, whatever then overrides the other models. */
    return water->transport == H2O95_TRANSPORT_LEGACY ? MINERALS_ORIGINAL : MINERALS_CONSISTENT;
}
