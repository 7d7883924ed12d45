/* The choices under which species are computed, and what follows from them. */
#ifndef REACTION_THERMO_THERMO_MODEL_H
#define REACTION_THERMO_THERMO_MODEL_H

#include "h2o95.h"
#include "numerics/conversions.h"
#include "numerics/kernel.h"
#include "reaction/species/species.h"

#include <math.h>
#include <stdbool.h>

#define REFERENCE_T 298.15 /* K */
#define REFERENCE_P 1.0    /* bar */
#define TRIPLE_POINT_T 273.16
#define BOILING_POINT_C 99.6324 /* at 1 bar, in SUPCRT92 */

enum {
    N_DIELECTRICS = H2O95_DIELECTRIC_DEW + 1
};

typedef enum mineral_variant {
    MINERALS_CONSISTENT, /* S, V and Cp are the derivatives of G */
    MINERALS_ORIGINAL    /* as SUPCRT92 and SUPCRTBL compute them */
} mineral_variant;

enum {
    N_MINERAL_VARIANTS = MINERALS_ORIGINAL + 1
};

/* Whether the variant denies the record its model, as SUPCRT92 does under any other spelling. */
static inline bool special_is_denied(const species *s, mineral_variant variant)
{
    return s->respelt && s->special != SPECIAL_PROTON && variant == MINERALS_ORIGINAL;
}

static inline species_special special_in_use(const species *s, mineral_variant variant)
{
    return special_is_denied(s, variant) ? SPECIAL_NONE : s->special;
}

/* What the HKF equations take from the dielectric model that they are used with. */
typedef struct solute_frame {
    double Z_r, Y_r;         /* the Born functions at 25 C and 1 bar */
    double t_max, P_max;     /* C and bar */
    double g_t_max, g_P_max; /* the solvent function is zero beyond these */
} solute_frame;

typedef struct thermo_model {
    h2o95_options water;
    mineral_variant minerals;
    h2o95_model_info info;
    bool supcrt_range;     /* water is taken over SUPCRT92's range, and not over its model's own */
    h2o95_options ambient; /* the water for 1 bar: the same, unless that is a model for high pressure */
    solute_frame frames[N_DIELECTRICS];
} thermo_model;

#define FRAME_SLACK 1e-5 /* beyond t_max and P_max */

/* DEW's own frame holds from these up, in K and bar. Elsewhere frames has that of its stand-in. */
#define DEW_FRAME_T (373.15 * (1 - 1e-12))
#define DEW_FRAME_P (1000 * (1 - 1e-12))
const solute_frame *supcrtne_solute_frame_of_dew(void);

/* That of the dielectric model in use. */
static inline const solute_frame *solute_frame_at(const thermo_model *model, double t_C, double P_bar)
{
    bool deep = isgreaterequal(t_C + ZERO_CELSIUS, DEW_FRAME_T) && isgreaterequal(P_bar, DEW_FRAME_P);
    return model->water.dielectric == H2O95_DIELECTRIC_DEW && deep ? supcrtne_solute_frame_of_dew()
                                                                   : &model->frames[model->water.dielectric];
}

/* The version of a kernel that this model runs. */
#define MODEL_KERNEL(name, model) KERNEL_CHOOSE(name, kernel_width((model)->water.width))

/* Returns false if these options cannot serve as a solvent. */
bool supcrtne_thermo_model_init(thermo_model *model, const h2o95_options *water, mineral_variant minerals);

/* The same for a change of the dielectric model alone, which is far quicker. */
bool supcrtne_thermo_model_set_dielectric(thermo_model *model, int dielectric);

/* "consistent" or "original". */
const char *supcrtne_mineral_variant_name(mineral_variant minerals);

/* RT ln 10 in J/mol, with SUPCRT92's values of R and ln 10. */
static inline double G_per_log_K(double T_K)
{
    return 2.302585 * 1.9872 * JOULES_PER_CALORIE * T_K;
}

/* From the Gibbs energy of a reaction in J/mol. */
static inline double log_K_of(double dG, double T_K)
{
    return -dG / G_per_log_K(T_K);
}

#endif
