#include "water/eos/iapws95/evai95.h"
#include "water/eos/sw1989.h"
#include "water/solve/general.h"

/* The critical point is the equation's own: the rounding of its coefficients moves it off 647.14 K. */
static const fluid_facts water = {
    .molar_mass = IAPWS95_MOLAR_MASS,
    .T_critical = 647.1400001079,
    .P_critical = 22.06400001567,
    .rho_critical = 322.000002765,
    .limits = {250, 2500, 1e-20, 25000},
    .valid = {251.165, 1273.15, 0, 25000},
};

static const equation *equation_at(const h2o95_options *options, double T, double P)
{
    (void)options, (void)T, (void)P;
    static const equation only = {
        .evaluate = h2o95_sw1989_potential,
        .facts = &water,
        .rho_liquid = 1020,
        .rho_vapour = 0.01,
        .rho_max = 3500,
        .T_saturation_min = WATER_TRIPLE_T,
        .T_coldest = 200,
    };
    return &only;
}

const model h2o95_sw1989_model = {
    .name = "sw1989",
    .solvent = true,
    .n_fluids = 1,
    .fluids = &water,
    .equation = equation_at,
    GENERAL_SOLVERS,
};
