/* The equation of Pitzer & Sterner (1994), J. Chem. Phys. 101, 3111, for water. */
#include "numerics/conversions.h"
#include "water/eos/iapws95/evai95.h"
#include "water/solve/general.h"
#include "water/solve/jet_potential.h"

#define GAS_CONSTANT 8.31451 /* J/(mol K) */

enum {
    N_COEFFICIENTS = 10,
    N_POWERS = 6
};

/* c1 to c10, each a sum over these powers of T. */
/* clang-format off */
static const double powers[N_POWERS] =
    {-4,             -2,            -1,            0,              1,              2};
static const double table[N_COEFFICIENTS][N_POWERS] = {
    {0,              0,             0.24657688e6,  51.359951,      0,              0},
    {0,              0,             0.58638965,    -0.28646939e-2, 0.31375577e-4,  0},
    {0,              0,             -6.2783840,    0.14791599e-1,  0.35779579e-3,  0.15432925e-7},
    {0,              0,             0,             -0.42719875,    -0.16325155e-4, 0},
    {0,              0,             5665.4978,     -16.580167,     0.76560762e-1,  0},
    {0,              0,             0,             0.10917883,     0,              0},
    {0.38878656e13,  -0.13494878e9, 0.30916564e6,  7.5591105,      0,              0},
    {0,              0,             -65537.898,    188.10675,      0,              0},
    {-0.14182435e14, 0.18165390e9,  -0.19769068e6, -23.530318,     0,              0},
    {0,              0,             92093.375,     122.46777,      0,              0},
};
/* clang-format on */

/* c[1] to c[10] */
static void coefficients(double T, jet c[N_COEFFICIENTS + 1])
{
    for (int i = 0; i <= N_COEFFICIENTS; i++)
        c[i] = jet_constant(0);
    for (int k = 0; k < N_POWERS; k++) {
        const power_term term[] = {{0, -powers[k], 1}};
        jet power = JET_TERMS(term, 1, 1 / T);
        for (int i = 0; i < N_COEFFICIENTS; i++)
            c[i + 1] = jet_add(c[i + 1], table[i][k], power);
    }
}

/* (1 - exp(-rate r))/rate. The rate c8 passes through zero at 348.4 K, so a small product takes the series.
 */
static jet saturating(jet rate, jet r)
{
    jet u = jet_multiply(rate, r);
    if (fabs(u.c[0][0]) > 0.25)
        return jet_divide(jet_expm1(jet_scale(-1, u)), jet_scale(-1, rate));
    jet sum = jet_constant(1);
    for (int n = 16; n >= 2; n--)
        sum = jet_affine(1, -1.0 / n, jet_multiply(u, sum));
    return jet_multiply(r, sum);
}

/* Its residual part, on the ideal gas of IAPWS-95. */
static void ps1994_potential(double T, double rho, potential *phi)
{
    jet c[N_COEFFICIENTS + 1];
    coefficients(T, c);
    jet r = jet_scale(1e-3 * rho / IAPWS95_MOLAR_MASS, jet_linear(1, 1, 0)); /* mol/cm3 */

    /* 1/Q - 1/c2 is formed from Q - c2, which keeps its digits at low density. */
    jet excess = jet_constant(0);
    for (int i = 6; i >= 3; i--)
        excess = jet_multiply(r, jet_add(c[i], 1, excess));
    jet sum = jet_multiply(c[1], r);
    sum = jet_add(sum, -1, jet_divide(excess, jet_multiply(c[2], jet_add(c[2], 1, excess))));
    sum = jet_add(sum, 1, jet_multiply(c[7], saturating(c[8], r)));
    sum = jet_add(sum, 1, jet_multiply(c[9], saturating(c[10], r)));

    h2o95_iapws95_ideal(T, rho, phi);
    phi->R = GAS_CONSTANT / IAPWS95_MOLAR_MASS;
    h2o95_jet_set_residual(phi, sum);
}

/* ---- The model ---- */

/* The critical point is the equation's own. Its liquid is far too light below 373 K, and is taken down to the
 * melting curve only so that this can be shown. */
static const fluid_facts water = {
    .molar_mass = IAPWS95_MOLAR_MASS,
    .T_critical = 647.1927270982,
    .P_critical = 22.08019340235,
    .rho_critical = 321.7804187056,
    .limits = {ZERO_CELSIUS, 2500, 1e-20, 25000},
    .valid = {373.15, 2000, 0, 10000},
};

static const state_equation *equation_at(const h2o95_options *options, double T, double P)
{
    (void)options, (void)T, (void)P;
    static const state_equation only = {
        .evaluate = ps1994_potential,
        .facts = &water,
        .rho_liquid = 900,
        .rho_vapour = 1,
        .rho_max = 3500,
        .T_saturation_min = 350, /* below about 340 K its boiling pressure is not monotonic */
        .T_coldest = ZERO_CELSIUS,
    };
    return &only;
}

const model h2o95_ps1994_model = {
    .name = "ps1994",
    .solvent = false, /* the HKF equations refer to water at 25 C, where its cp is negative */
    .analytic = true,
    .n_fluids = 1,
    .fluids = &water,
    .equation_at = equation_at,
};
