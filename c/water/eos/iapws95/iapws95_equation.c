/* IAPWS-95 as an equation, for its spinodals, its cold liquid and its false roots. */
#include "water/eos/iapws95/iapws95_model.h"
#include "water/eos/iapws95/iapws95_states.h"
#include "water/solve/equation.h"

static void evaluate(double T, double rho, potential *phi)
{
    KERNEL_CHOOSE(h2o95_iapws95_densities, kernel_widest())(T, &rho, phi, NULL);
}

/* Below 254 K the isotherms turn over at high pressure, and the liquid is found by cooling. That spinodal
 * ends at 18805 MPa; beyond it the density runs away just below 254 K. */
static const fluid_facts iapws95_facts = {IAPWS95_CRITICAL_POINT, .limits.T_min = IAPWS95_COLD_T};

static const equation iapws95 = {
    .evaluate = evaluate,
    .facts = &iapws95_facts,
    .rho_liquid = 1020,
    .rho_vapour = 1e-8,
    .rho_max = IAPWS95_MOST_DELTA * IAPWS95_RHOC,
    .T_saturation_min = WATER_TRIPLE_T,
    .T_coldest = 170,
    .P_runaway = 18805,
};

const equation *h2o95_iapws95_equation(const h2o95_options *options, double T, double P)
{
    (void)options, (void)T, (void)P;
    return &iapws95;
}
