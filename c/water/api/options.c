/* Options: their names, and which go together. */
#include "numerics/count.h"
#include "numerics/kernel.h"
#include "water/api/request.h"
#include "water/props/dielectric.h"
#include "water/props/need.h"
#include "water/props/scales.h"
#include "water/props/transport.h"

_Static_assert((int)H2O95_WIDTH_AUTO == KERNEL_AUTO && (int)H2O95_WIDTH_BASELINE == KERNEL_BASELINE &&
                   (int)H2O95_WIDTH_AVX2 == KERNEL_AVX2 && (int)H2O95_WIDTH_AVX512 == KERNEL_AVX512,
               "a width is handed to numerics/kernel.h as it is");

#define NAME_IN(array, index) (is_index(index, COUNT(array)) ? (array)[index] : NULL)

#define ROW(id, name) [id] = #name,
static const char *const dielectrics[] = {DIELECTRIC_MODELS(ROW)};
static const char *const transports[] = {TRANSPORT_MODELS(ROW)};
#undef ROW
static const char *const fluids[] = {"H2O", "CO2", "CH4", "Ar"};
static const char *const phases[] = {"stable", "liquid", "vapour", "supercritical", "any"};
static const char *const widths[] = {"auto", "baseline", "avx2", "avx512"};

static const struct {
    const char *name;
    int eos, dielectric, transport;
} waters[] = {
    {"iapws", H2O95_EOS_IAPWS95, H2O95_DIELECTRIC_FERNANDEZ97, H2O95_TRANSPORT_IAPWS},
    {"legacy", H2O95_EOS_IAPS84, H2O95_DIELECTRIC_JN91, H2O95_TRANSPORT_LEGACY},
    {"dew", H2O95_EOS_ZD2005, H2O95_DIELECTRIC_DEW, H2O95_TRANSPORT_IAPWS},
};

enum key {
    WATER,
    EOS,
    DIELECTRIC,
    TRANSPORT,
    SCALE,
    FLUID,
    PHASE,
    WIDTH,
    NO_KEY
};

static enum key key_named(const char *name)
{
    static const char *const keys[NO_KEY] = {"water", "eos",   "dielectric", "transport",
                                             "scale", "fluid", "phase",      "width"};
    for (enum key key = WATER; name && key < NO_KEY; key++)
        if (strcmp(name, keys[key]) == 0)
            return key;
    return NO_KEY;
}

const char *h2o95_option_name(const char *key, int index)
{
    switch (key_named(key)) {
    case WATER:
        return is_index(index, COUNT(waters)) ? waters[index].name : NULL;
    case EOS:
        return h2o95_model_row(index) ? h2o95_model_row(index)->name : NULL;
    case DIELECTRIC:
        return NAME_IN(dielectrics, index);
    case TRANSPORT:
        return NAME_IN(transports, index);
    case SCALE:
        return is_index(index, SCALE_COUNT) ? energy_scales[index].name : NULL;
    case FLUID:
        return NAME_IN(fluids, index);
    case PHASE:
        return NAME_IN(phases, index);
    case WIDTH:
        return NAME_IN(widths, index);
    default:
        return NULL;
    }
}

/* strcasecmp would follow the locale. */
static bool same_word(const char *a, const char *b)
{
    for (; *a && *b; a++, b++)
        if (*a != *b && !((*a ^ *b) == 0x20 && (*a | 0x20) >= 'a' && (*a | 0x20) <= 'z'))
            return false;
    return *a == *b;
}

int h2o95_options_set(h2o95_options *options, const char *key, const char *value)
{
    enum key which = key_named(key);
    if (!options || !value || which == NO_KEY)
        return H2O95_BAD_OPTIONS;
    value = same_word(value, "vapor") ? phases[H2O95_PHASE_VAPOUR] : value;
    int index = 0;
    while (h2o95_option_name(key, index) && !same_word(value, h2o95_option_name(key, index)))
        index++;
    if (!h2o95_option_name(key, index) || (which == PHASE && index == H2O95_PHASE_SUPERCRITICAL))
        return H2O95_BAD_OPTIONS;
    int *const field[NO_KEY] = {NULL,
                                &options->eos,
                                &options->dielectric,
                                &options->transport,
                                &options->scale,
                                &options->fluid,
                                &options->phase,
                                &options->width};
    if (which == WATER) {
        options->eos = waters[index].eos;
        options->dielectric = waters[index].dielectric;
        options->transport = waters[index].transport;
    } else {
        *field[which] = index;
    }
    return H2O95_OK;
}

int h2o95_open_request(const h2o95_options *options, request *opened)
{
    static const h2o95_options defaults;
    const int known_variants = H2O95_VARIANT_NO_LVS | H2O95_VARIANT_UNANCHORED | H2O95_VARIANT_SPREADSHEET;
    options = options ? options : &defaults;
    const model *row = h2o95_model_row(options->eos);
    if (!row || !is_index(options->fluid, row->n_fluids) ||
        !is_index(options->dielectric, COUNT(dielectrics)) ||
        !is_index(options->transport, COUNT(transports)) || !is_index(options->scale, SCALE_COUNT) ||
        !is_index(options->phase, COUNT(phases)) || options->phase == H2O95_PHASE_SUPERCRITICAL ||
        (options->variants & ~known_variants) || (options->skip & ~NEED_SKIPPABLE) || options->threads < 0 ||
        (options->width != H2O95_WIDTH_AUTO && !is_index(options->width, kernel_widest() + 1)))
        return H2O95_BAD_OPTIONS;
    *opened = (request){options, row, &row->fluids[options->fluid]};
    return H2O95_OK;
}

int h2o95_options_check(const h2o95_options *options)
{
    request asked;
    return h2o95_open_request(options, &asked);
}

int h2o95_best_width(void)
{
    return kernel_widest();
}

int h2o95_model(const h2o95_options *options, h2o95_model_info *info)
{
    request asked;
    if (!info || h2o95_open_request(options, &asked) != H2O95_OK)
        return H2O95_BAD_OPTIONS;
    const fluid_facts *fluid = asked.fluid;
    bool water = asked.options->fluid == H2O95_FLUID_H2O;
    *info = (h2o95_model_info){
        .molar_mass = fluid->molar_mass,
        .scale_molar_mass = water ? energy_scales[asked.options->scale].M : fluid->molar_mass,
        .T_critical = fluid->T_critical,
        .P_critical = fluid->P_critical,
        .rho_critical = fluid->rho_critical,
        .T_min = fluid->limits.T_min,
        .T_max = fluid->limits.T_max,
        .P_min = fluid->limits.P_min,
        .P_max = fluid->limits.P_max,
        .T_valid_min = fluid->valid.T_min,
        .T_valid_max = fluid->valid.T_max,
        .P_valid_min = fluid->valid.P_min,
        .P_valid_max = fluid->valid.P_max,
        .solvent = water && asked.model->solvent,
    };
    return H2O95_OK;
}
