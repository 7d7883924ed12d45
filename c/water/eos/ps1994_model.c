#include "water/eos/iapws95/evai95.h"
#include "water/eos/ps1994.h"
#include "water/solve/general.h"

/* The critical point is the equation's own. Its liquid is far too light below 373 K, and is taken down to the
 * melting curve only so that this can be shown. */
static const fluid_facts water = {
    .molar_mass = IAPWS95_MOLAR_MASS,
    .T_critical = 647.1927270982,
    .P_critical = 22.08019340235,
    .rho_critical = 321.7804187056,
    .limits = {273.15, 2500, 1e-20, 25000},
    .valid = {373.15, 2000, 0, 10000},
};

static const equation *equation_at(const h2o95_options *options, double T, double P)
{
    (void)options, (void)T, (void)P;
    static const equation only = {
        .evaluate = h2o95_ps1994_potential,
        .facts = &water,
        .rho_liquid = 900,
        .rho_vapour = 1,
        .rho_max = 3500,
        .T_saturation_min = 350, /* below about 340 K its boiling pressure is not monotonic */
        .T_coldest = 273.15,
    };
    return &only;
}

const model h2o95_ps1994_model = {
    .name = "ps1994",
    .solvent = false, /* the HKF equations refer to water at 25 C, where its cp is negative */
    .n_fluids = 1,
    .fluids = &water,
    .equation = equation_at,
    GENERAL_SOLVERS,
};
