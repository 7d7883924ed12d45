/* The reference state and the range of solutes under each dielectric model. */
#include "reaction/thermo/thermo_model.h"

#include <math.h>

const solute_frame *supcrtne_solute_frame_of_dew(void)
{
    /* Sverjensky et al. (2014), with the constants of their spreadsheet. */
    static const solute_frame dew = {.Z_r = -1 / 78.47,
                                     .Y_r = -5.79865e-5,
                                     .t_max = 1200,
                                     .P_max = 60000,
                                     .g_t_max = 1200.0001,
                                     .g_P_max = 6000};
    return &dew;
}

/* DEW's dielectric model does not reach 25 C and 1 bar. */
static int ambient_dielectric(int dielectric)
{
    return dielectric == H2O95_DIELECTRIC_DEW ? H2O95_DIELECTRIC_FERNANDEZ97 : dielectric;
}

static bool reference_state(const h2o95_options *options, h2o95_state *state)
{
    return h2o95_calpre(options, REFERENCE_T, REFERENCE_P / 10, state) == H2O95_OK &&
           !(state->flags & (H2O95_FLAG_EXTRAPOLATED | H2O95_FLAG_STAND_IN));
}

bool supcrtne_thermo_model_init(thermo_model *model, const h2o95_options *water, mineral_variant minerals)
{
    *model = (thermo_model){
        .water = *water,
        .minerals = minerals,
        .supcrt_range = water->eos == H2O95_EOS_IAPWS95 || water->eos == H2O95_EOS_IAPS84,
        .ambient = *water,
    };
    if (h2o95_model(water, &model->info) != H2O95_OK || !model->info.solvent)
        return false;
    model->ambient.phase = H2O95_PHASE_STABLE;
    model->ambient.dielectric = ambient_dielectric(water->dielectric);
    h2o95_state reference;
    if (!reference_state(&model->ambient, &reference)) {
        model->ambient.eos = H2O95_EOS_IAPWS95;
        model->ambient.variants = 0;
    }
    for (int dielectric = 0; dielectric < N_DIELECTRICS; dielectric++) {
        h2o95_options options = model->ambient;
        options.dielectric = ambient_dielectric(dielectric);
        if (!reference_state(&options, &reference))
            return false;
        /* The range of Shock et al. (1992), with SUPCRT92's margin for g. */
        model->frames[dielectric] = (solute_frame){.Z_r = reference.value[H2O95_BORN_Z],
                                                   .Y_r = reference.value[H2O95_BORN_Y],
                                                   .t_max = 1000,
                                                   .P_max = 5000,
                                                   .g_t_max = 1000.0001,
                                                   .g_P_max = 5000.0001};
    }
    return true;
}

bool supcrtne_thermo_model_set_dielectric(thermo_model *model, int dielectric)
{
    model->water.dielectric = dielectric;
    model->ambient.dielectric = ambient_dielectric(dielectric);
    return h2o95_model(&model->water, &model->info) == H2O95_OK && model->info.solvent;
}

const char *supcrtne_mineral_variant_name(mineral_variant minerals)
{
    return minerals == MINERALS_ORIGINAL ? "original" : "consistent";
}
