/* The 58-term equation of Saul & Wagner (1989), J. Phys. Chem. Ref. Data 18, 1537. */
#include "water/eos/iapws95/evai95.h"
#include "water/solve/general.h"
#include "water/solve/jet_potential.h"

#define REDUCING_T 647.14 /* K: the critical temperature on the scale of 1968 */

/* clang-format off */
static const power_term plain[] = {
    { 1,  0,  0.8216377478},
    { 1,  2, -0.2543894379},
    { 2,  0, -0.08830868648},
    { 5,  9, -8.903097248e-07},
    { 8,  0, -1.241333357e-06},
    {11,  0,  2.895590286e-09},
    {11, 12,  1.403610309e-11},
    {13,  7,  8.183943371e-13},
    {13, 13, -2.397905287e-13},
};
static const power_term damped_1[] = {
    { 1,  0, -0.7519743341},
    { 1,  1, -0.4151278588},
    { 1,  3, -1.03051374},
    { 2,  1, -1.648036888},
    { 2,  5, -0.4686350251},
    { 3,  5,  0.3560258142},
    { 4,  2, -0.6364658294},
    { 4,  3,  0.2227482363},
    { 4,  5, -0.08954849939},
    { 5,  6,  0.001557686788},
    { 6,  4,  0.001347719088},
    { 7,  1, -0.001301353385},
    { 8,  8,  9.987368673e-07},
    { 9,  0,  0.0002263629476},
    {11,  1,  2.89330495e-06},
};
static const power_term damped_2[] = {
    { 1,  0,  0.1995437169},
    { 1,  9, -0.02707767662},
    { 1, 10,  0.01849068216},
    { 1, 11, -0.004402394357},
    { 2,  0, -0.08546876737},
    { 2,  8,  0.1220538576},
    { 4,  5, -0.2562237041},
    { 5,  4,  0.2555034636},
    { 6,  2, -0.06323203907},
    { 6, 12,  3.351397575e-05},
    { 7,  3, -0.06152834985},
    { 7, 10, -0.0003533048208},
    { 8,  3,  0.03146309259},
    {10,  2, -0.002261795983},
    {10,  8,  0.00018689702},
    {11,  0, -0.001384614556},
    {11,  1,  0.002713160073},
    {11,  3, -0.004866118539},
    {11,  4,  0.003751789129},
    {11,  6, -0.0005692669373},
};
static const power_term damped_3[] = {
    { 2, 13, -0.5876414555},
    { 2, 14,  0.5687838346},
    { 2, 15, -0.1642158198},
    { 3, 14,  0.5878635885},
    { 3, 16, -0.2844301931},
    { 4, 13, -0.2049198337},
    { 4, 26, -0.004039233716},
    { 5, 15,  0.05459049594},
    { 5, 23, -0.008914260146},
    { 5, 25,  0.004974411254},
};
static const power_term windowed[] = {
    { 1, 50, -0.00709318338},
    { 2, 40,  0.01718796342},
    { 3, 32, -0.01482653038},
    { 4, 26,  0.004517292884},
};
/* clang-format on */

/* -weight delta^c */
LANE_INLINE jet exponent(double weight, double c, double delta)
{
    return jet_term(-weight, delta, c, 1, 0);
}

LANE_INLINE jet damping(double c, double delta)
{
    return jet_exp(exponent(1, c, delta));
}

LANE_INLINE jet residual(double T, double rho)
{
    double delta = rho / IAPWS95_RHOC, tau = REDUCING_T / T;
    /* exp(-0.4 delta^6) - exp(-2 delta^6), as a product: in the cold vapour both round to 1, while tau^50 is
     * 1e19. */
    jet window =
        jet_multiply(jet_exp(exponent(0.4, 6, delta)), jet_scale(-1, jet_expm1(exponent(1.6, 6, delta))));
    jet sum = JET_TERMS(plain, delta, tau);
    sum = jet_add(sum, 1, jet_multiply(damping(1, delta), JET_TERMS(damped_1, delta, tau)));
    sum = jet_add(sum, 1, jet_multiply(damping(2, delta), JET_TERMS(damped_2, delta, tau)));
    sum = jet_add(sum, 1, jet_multiply(damping(3, delta), JET_TERMS(damped_3, delta, tau)));
    return jet_add(sum, 1, jet_multiply(window, JET_TERMS(windowed, delta, tau)));
}

static void probe(double T, double rho, potential *phi)
{
    jet_set_probe(phi, IAPWS95_R, T, rho, residual(T, rho));
}

/* Its residual part, on the ideal gas of IAPWS-95. */
static void sw1989_potential(double T, double rho, potential *phi)
{
    h2o95_iapws95_ideal(T, rho, phi);
    jet_set_residual(phi, residual(T, rho));
}

/* ---- The model ---- */

/* The critical point is the equation's own: the rounding of its coefficients moves it off 647.14 K. */
static const fluid_facts water = {
    .molar_mass = IAPWS95_MOLAR_MASS,
    .T_critical = 647.1400001079,
    .P_critical = 22.06400001567,
    .rho_critical = 322.000002765,
    .limits = {250, 2500, 1e-20, 25000},
    .valid = {251.165, 1273.15, 0, 25000},
};

static const state_equation *equation_at(const h2o95_options *options, double T, double P)
{
    (void)options, (void)T, (void)P;
    static const state_equation only = {
        .evaluate = sw1989_potential,
        .probe = probe,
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
    .analytic = true,
    .n_fluids = 1,
    .fluids = &water,
    .equation_at = equation_at,
};
