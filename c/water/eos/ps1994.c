/* The equation of Pitzer & Sterner (1994), J. Chem. Phys. 101, 3111, for water. */
#include "numerics/conversions.h"
#include "water/eos/iapws95/evai95.h"
#include "water/solve/general.h"
#include "water/solve/jet_potential.h"

#define GAS_CONSTANT 8.31451 /* J/(mol K) */
#define SPECIFIC_R (GAS_CONSTANT / IAPWS95_MOLAR_MASS)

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

/* c1 to c10 */
LANE_INLINE jet coefficient(int i, double T)
{
    jet sum = JET_ZERO;
    LANE_UNROLL
    for (int k = 0; k < N_POWERS; k++)
        if (table[i - 1][k] != 0)
            sum = jet_add(sum, 1, jet_term(table[i - 1][k], 1, 0, 1 / T, -powers[k]));
    return sum;
}

/* The Taylor coefficients of f(u) = (1 - exp(-u))/u. Since u f = 1 - exp(-u), each follows from the one
 * before; for small u that is unstable, so there the last is summed as a series, and gives the others. */
static void saturating_series(double u, double f[4])
{
    double decay = exp(-u), of_decay[4] = {1 - decay, decay, -0.5 * decay, decay * (1.0 / 6)};
    if (fabs(u) > 1) {
        double over_u = 1 / u;
        for (int n = 0; n < 4; n++)
            f[n] = (of_decay[n] - (n > 0 ? f[n - 1] : 0)) * over_u;
        return;
    }
    double series[18], term = 1.0 / 24; /* f3 = -exp(-u) times the sum of u^n/(n + 4)! */
    LANE_UNROLL
    for (int n = 0; n < 18; n++) {
        series[n] = term;
        term /= n + 5;
    }
    f[3] = -decay * lane_polynomial(u, series, 18);
    for (int n = 3; n > 0; n--)
        f[n - 1] = of_decay[n] - u * f[n];
}

/* (1 - exp(-rate r))/rate. The rate c8 passes through zero at 348.4 K, so it must not be a divisor. */
LANE_INLINE jet saturating(jet rate, jet r)
{
    jet u = jet_multiply(rate, r);
    double f[4];
    saturating_series(u.c[0][0], f);
    return jet_multiply(r, jet_compose(u, f[0], f[1], f[2], f[3]));
}

LANE_INLINE jet residual(double T, double rho)
{
    jet r = jet_term(1e-3 / IAPWS95_MOLAR_MASS, rho, 1, 1, 0); /* mol/cm3 */

    /* 1/Q - 1/c2 is formed from Q - c2, which keeps its digits at low density. */
    jet excess = jet_multiply(r, jet_add(coefficient(5, T), 1, jet_multiply(r, coefficient(6, T))));
    excess = jet_multiply(r, jet_add(coefficient(4, T), 1, excess));
    excess = jet_multiply(r, jet_add(coefficient(3, T), 1, excess));
    jet c2 = coefficient(2, T), sum = jet_multiply(coefficient(1, T), r);
    sum = jet_add(sum, -1, jet_divide(excess, jet_multiply(c2, jet_add(c2, 1, excess))));
    sum = jet_add(sum, 1, jet_multiply(coefficient(7, T), saturating(coefficient(8, T), r)));
    return jet_add(sum, 1, jet_multiply(coefficient(9, T), saturating(coefficient(10, T), r)));
}

static void probe(double T, double rho, potential *phi)
{
    jet_set_probe(phi, SPECIFIC_R, T, rho, residual(T, rho));
}

/* Its residual part, on the ideal gas of IAPWS-95. */
static void ps1994_potential(double T, double rho, potential *phi)
{
    h2o95_iapws95_ideal(T, rho, phi);
    phi->R = SPECIFIC_R;
    jet_set_residual(phi, residual(T, rho));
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
        .probe = probe,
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
