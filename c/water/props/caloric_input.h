/* An enthalpy or an entropy as an input: the way back from the scales of scales.h to h or s. */
#ifndef WATER_PROPS_CALORIC_INPUT_H
#define WATER_PROPS_CALORIC_INPUT_H

#include "water/props/scales.h"

/* h or s is factor * value - zero. */
typedef struct {
    bool valid; /* the property is one that can be given for this fluid */
    bool is_entropy;
    double factor, zero;
} caloric_input;

/* apparent_M is the molar mass of the _app properties, or 0 for that of their scale. */
static inline caloric_input caloric_input_of(const h2o95_options *options, int property, double apparent_M)
{
    bool is_entropy = property == H2O95_ENTROPY || property == H2O95_S_APP || property == H2O95_S_CODATA;
    if (property == H2O95_ENTHALPY || property == H2O95_ENTROPY)
        return (caloric_input){true, is_entropy, 1, 0};
    bool apparent = property == H2O95_H_APP || property == H2O95_S_APP;
    bool molar = apparent || property == H2O95_H_CODATA || property == H2O95_S_CODATA;
    const energy_scale *scale = &energy_scales[apparent ? options->scale : H2O95_SCALE_CODATA];
    double M = apparent && apparent_M > 0 ? apparent_M : scale->M;
    return (caloric_input){molar && options->fluid == H2O95_FLUID_H2O, is_entropy, (is_entropy ? 1 : 1e3) / M,
                           is_entropy ? scale->k_s : scale->k_h};
}

/* In kJ/kg or kJ/(kg K). A value beyond that of any state is cut, to keep the arithmetic finite. */
LANE_INLINE lane caloric_input_value(caloric_input input, lane value)
{
    return input.factor * lane_clamp(value, -1e9, 1e9) - input.zero;
}

#endif
