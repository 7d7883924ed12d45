/* Gerya & Perchuk (1997). The global minimum of their G over the liquid-like fraction is the stable root of
 * the Helmholtz potential, and two equal minima are saturation. */
#include "numerics/count.h"
#include "water/eos/gp1997.h"
#include "water/solve/general.h"

#define POTENTIAL_OF(name, fluid)                                                                            \
    static void name(double T, double rho, potential *phi)                                                   \
    {                                                                                                        \
        h2o95_gp1997_potential(fluid, T, rho, phi);                                                          \
    }
POTENTIAL_OF(water, H2O95_FLUID_H2O)
POTENTIAL_OF(carbon_dioxide, H2O95_FLUID_CO2)
POTENTIAL_OF(methane, H2O95_FLUID_CH4)
POTENTIAL_OF(argon, H2O95_FLUID_AR)

/* The critical points are the equation's own, and lie above the real ones. The valid ranges are those of the
 * fit. Below 1 Pa the departure from the ideal gas is lost in rounding. */
/* clang-format off */
static const fluid_facts fluids[] = {
    [H2O95_FLUID_H2O] = {GP1997_MASS_H2O, 669.1897676391, 27.34417452802, 293.7941963031,
                         {250, 2500, 1e-6, 20000},    {273.15, 1273.15, 0, 1000}},
    [H2O95_FLUID_CO2] = {GP1997_MASS_CO2, 310.7127116213, 8.342570836851, 425.6867408351,
                         {200, 2500, 1e-6, 20000},    {223.15, 1273.15, 0, 800}},
    [H2O95_FLUID_CH4] = {GP1997_MASS_CH4, 194.4984575338, 5.061265682194, 149.1822111854,
                         {85, 2500, 1e-6, 20000},     {98.15, 673.15, 0, 1000}},
    [H2O95_FLUID_AR]  = {GP1997_MASS_AR,  154.8281325225, 5.537940245100, 499.0526012895,
                         {80, 2500, 1e-6, 20000},     {98.15, 1273.15, 0, 1000}},
};

static const equation equations[] = {
    /*                                              rho_liquid _vapour _max  T_sat    _coldest */
    [H2O95_FLUID_H2O] = {water,          &fluids[0], 1000,     5,      3000, 273.15,  250, 0},
    [H2O95_FLUID_CO2] = {carbon_dioxide, &fluids[1], 1200,     5,      4000, 216.55,  200, 0},
    [H2O95_FLUID_CH4] = {methane,        &fluids[2], 450,      5,      1400, 90.65,   85,  0},
    [H2O95_FLUID_AR]  = {argon,          &fluids[3], 1400,     5,      4700, 83.75,   80,  0},
};
/* clang-format on */

static const equation *equation_at(const h2o95_options *options, double T, double P)
{
    (void)T, (void)P;
    return &equations[options->fluid];
}

static void add_liquid_fraction(const h2o95_options *options, const root *found, double *value)
{
    value[H2O95_X_LIQUID] = h2o95_gp1997_liquid_fraction(options->fluid, found->phi.T, found->phi.rho);
}

const model h2o95_gp1997_model = {
    .name = "gp1997",
    .solvent = false,
    .n_fluids = COUNT(fluids),
    .fluids = fluids,
    .equation = equation_at,
    .amend = add_liquid_fraction,
    GENERAL_SOLVERS,
};
