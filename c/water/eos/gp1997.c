/* Gerya & Perchuk (1997), eq. 22: a fluid as a mixture of liquid-like and gas-like molecules, for H2O, CO2,
 * CH4 and Ar.
 *
 * Their G(T, P, x) becomes a Helmholtz potential in which the liquid-like fraction x has relaxed. The global
 * minimum of G over x is the stable root of that potential, and two equal minima are saturation.
 *
 * Units are the paper's: cal, bar and mol. y = 1 - x, and z = ln(x/y). */
#include "h2o95.h"
#include "numerics/count.h"
#include "water/props/constants.h"
#include "water/solve/general.h"
#include "water/solve/jet_potential.h"

/* g/mol. The equation is molar, so these only turn its results into values per mass. */
#define MASS_H2O IAPWS95_MOLAR_MASS
#define MASS_CO2 44.0098
#define MASS_CH4 16.0428
#define MASS_AR 39.948

#define GAS_CONSTANT 1.987 /* cal/(mol K), as fitted */
#define T0 298.15

typedef struct {
    double H, S, Cp;
} energy_law;

typedef struct {
    double molar_mass;
    energy_law vaporisation, mixing; /* Delta G and W */
    double H0, S0, delta_Hs, delta_theta, c1, theta, lambda, c2;
} parameters;

/* clang-format off */
static const parameters parameters_of[] = {
    [H2O95_FLUID_H2O] = {MASS_H2O, {10717.4, 29.2557, -5.13570}, {-6882.22, -2.79764, 1.21559},
                         340.861, 1.05267, 1096.26, 0.05910, 7.23575, 2.34967, 6208.86, 0.31482},
    [H2O95_FLUID_CO2] = {MASS_CO2, {4925.8228, 33.086146, -2.400152}, {-4985.791, 8.8117827, 0},
                         3550.8439, 17.917433, 1350.55, 0.5724886, 2.1126283, 4.4923383, 6551.3123, 5.7876907},
    [H2O95_FLUID_CH4] = {MASS_CH4, {1479.8541, 28.631362, -0.345089}, {-4982.556, 7.4123812, 1.5429817},
                         3137.3241, 15.925436, 580.55343, 0.6159146, 1.0182855, 4.3967565, 5444.5446, 4.3424714},
    [H2O95_FLUID_AR]  = {MASS_AR, {247.62019, 30.374805, 0.1839337}, {-5467.852, 9.1261191, 3.9236457},
                         1224.7253, 6.6004625, 15.232284, 0.0387218, 0.4177045, 3.4641468, 8385.2962, 2.0115894},
};
/* clang-format on */

/* ---- The Gibbs energy, over RT ---- */

/* What depends on temperature alone. */
typedef struct {
    jet beta;                 /* 1/RT */
    jet vaporisation, mixing; /* Delta G/RT and W/RT */
    jet lattice;              /* the terms of the liquid's G/RT that are free of pressure */
} thermal_terms;

/* (H - T S + Cp (T - T0 - T ln(T/T0)))/RT */
LANE_INLINE jet reduced_energy(const energy_law *law, jet beta, jet ln_T)
{
    jet sum = jet_affine((law->Cp - law->S) / GAS_CONSTANT, law->H - law->Cp * T0, beta);
    return jet_add(sum, -law->Cp / GAS_CONSTANT, ln_T);
}

/* ln(1 - exp(-u)) */
LANE_INLINE jet oscillator(jet u)
{
    return jet_log(jet_scale(-1, jet_expm1(jet_scale(-1, u))));
}

LANE_INLINE thermal_terms thermal_terms_at(const parameters *f, double T)
{
    jet beta = jet_scale(1 / (GAS_CONSTANT * T), jet_in_y(1, 1));
    jet ln_T = jet_log(jet_temperature(T / T0));
    double u0 = f->delta_Hs / (GAS_CONSTANT * T0), N0 = 1 / expm1(u0), c = f->c1 + f->c2;
    jet lattice = jet_affine(c * (u0 * N0 - log(-expm1(-u0))) - f->S0 / GAS_CONSTANT,
                             f->H0 - c * f->delta_Hs * N0, beta);
    lattice = jet_add(lattice, f->c2, oscillator(jet_scale(f->delta_Hs, beta)));
    return (thermal_terms){beta, reduced_energy(&f->vaporisation, beta, ln_T),
                           reduced_energy(&f->mixing, beta, ln_T), lattice};
}

LANE_INLINE jet liquid_gibbs(const parameters *f, const thermal_terms *t, jet P)
{
    jet B = jet_affine(-1.25 * pow(1 + f->lambda, 0.8), 1.25, jet_power(jet_affine(f->lambda, 1, P), 0.8));
    jet u1 = jet_multiply(t->beta, jet_affine(f->delta_Hs, f->delta_theta, B));
    return jet_add(jet_add(t->lattice, f->theta, jet_multiply(t->beta, B)), f->c1, oscillator(u1));
}

/* Takes the effective pressure Pe = P + lambda x^2 in place of P, and gives (G - P V)/RT. */
LANE_INLINE jet helmholtz(const parameters *f, const thermal_terms *t, jet V, jet ln_Pe, jet z)
{
    jet y = jet_power(jet_affine(1, 1, jet_exp(z)), -1), x = jet_multiply(y, jet_exp(z));
    jet P = jet_add(jet_exp(ln_Pe), -f->lambda, jet_multiply(x, x));
    jet gas_like = jet_add(jet_add(ln_Pe, 1, t->vaporisation), 1, jet_multiply(x, t->mixing));
    jet sum = jet_add(liquid_gibbs(f, t, P), 1, jet_multiply(y, gas_like));
    sum = jet_add(sum, 1, jet_add(jet_log(y), 1, jet_multiply(x, z))); /* x ln x + y ln y */
    return jet_add(sum, -1, jet_multiply(jet_multiply(P, V), t->beta));
}

/* ---- The liquid-like fraction at a given volume ---- */

typedef struct {
    const parameters *fluid;
    double V; /* cal/bar */
    double z, ln_Pe;
} relaxed_state;

/* From dG/dz = 0: its tangent at x = 1/2, or where that gives a small x, its dilute limit. */
static double guess_z(const parameters *f, double W, double vaporisation, double q)
{
    double pull = 2 * f->lambda * exp(q);
    double middle = (vaporisation - q - M_LN2 - 0.5 * pull) / (1.5 - 0.5 * W + 0.25 * pull);
    if (middle > -1)
        return middle;
    double target = log(2 * f->lambda) + vaporisation - W; /* w + ln w */
    return fmin(-1, vaporisation - W - q - (target > 1 ? target - log(target) : 0));
}

/* No state of the range takes more than eight steps. */
enum {
    MOST_STEPS = 50
};
#define LONGEST_STEP 4.0

/* V = v + the liquid's volume, with v = y RT/Pe, and dG/dz = 0. At each z the second has one solution, along
 * which the volume falls as z rises, so together they have one solution. It is found by Newton's method in z
 * and q = ln(v/RT), in which both are nearly straight, with steps of limited length. */
static relaxed_state locate(int fluid, double T, double rho)
{
    const parameters *f = &parameters_of[fluid];
    const thermal_terms t = thermal_terms_at(f, T);
    const double beta = t.beta.c[0][0], W = t.mixing.c[0][0], vaporisation = t.vaporisation.c[0][0];
    const double V = 1e3 * f->molar_mass / rho / (10 * JOULES_PER_CALORIE),
                 at_1_bar = pow(1 + f->lambda, 0.8);
    double filled = f->theta * at_1_bar / ((1 + f->lambda) * V);
    double q = log(beta * V / (1 + filled * (2 + 4 * filled * filled))), z = guess_z(f, W, vaporisation, q);
    for (int i = 0; i < MOST_STEPS; i++) {
        double odds = exp(z), y = 1 / (1 + odds), x = y * odds, beta_v = exp(q),
               w = 2 * f->lambda * x * beta_v;
        double Pe = (1 / beta_v) * y, cohesive = Pe + f->lambda * y * (1 + x),
               over_fifth_root = exp(-0.2 * log(cohesive));
        double u1 = beta * (f->delta_Hs + f->delta_theta * 1.25 * (cohesive * over_fifth_root - at_1_bar));
        double decay = exp(-u1), N1 = decay / (1 - decay), thermal = f->delta_theta * over_fifth_root;
        double V_liquid = f->theta * over_fifth_root + f->c1 * N1 * thermal, v = beta_v / beta;
        double softness = 0.2 * V_liquid / cohesive + f->c1 * thermal * thermal * beta * N1 * (1 + N1);

        double F = z + log(1 + odds) + W * (y - x) - vaporisation + q + w;
        double F_z = 1 + x - 2 * W * x * y + w * y, F_q = 1 + w;
        double sum = v + V_liquid, G = (sum - V) * (2 * sum / (sum + V)); /* nearly sum ln(sum/V) */
        double G_z = softness * x * (Pe + 2 * f->lambda * x * y), G_q = v + softness * Pe;
        double over_determinant = 1 / (F_z * G_q - F_q * G_z);
        double step_z = (G * F_q - F * G_q) * over_determinant,
               step_q = (F * G_z - G * F_z) * over_determinant;
        double length = lane_max(fabs(step_z), fabs(step_q)),
               share = length > LONGEST_STEP ? LONGEST_STEP / length : 1;
        z += share * step_z;
        q += share * step_q;
        if (length < 1e-8)
            break;
    }
    return (relaxed_state){f, V, z, -log(1 + exp(z)) - q};
}

static double gp1997_liquid_fraction(int fluid, double T, double rho)
{
    return 1 / (1 + exp(-locate(fluid, T, rho).z));
}

/* ---- The Helmholtz potential ---- */

LANE_INLINE jet frozen(jet a)
{
    return jet_constant(a.c[0][0]);
}

/* How ln Pe and z follow density and tau, to first order: they keep G - P V stationary. */
LANE_INLINE void relax(const relaxed_state *at, const thermal_terms *t, jet V, jet *ln_Pe, jet *z)
{
    thermal_terms fixed = {frozen(t->beta), frozen(t->vaporisation), frozen(t->mixing), frozen(t->lattice)};
    jet moving_Pe = jet_in_x(at->ln_Pe, 1);
    jet Pe_z = helmholtz(at->fluid, &fixed, frozen(V), moving_Pe, jet_in_y(at->z, 1));
    jet Pe_tau = helmholtz(at->fluid, t, frozen(V), moving_Pe, jet_constant(at->z));
    jet z_tau = helmholtz(at->fluid, t, frozen(V), jet_constant(at->ln_Pe), jet_in_x(at->z, 1));

    /* Density enters through -P V/RT alone. */
    double x = 1 / (1 + exp(-at->z)), y = 1 / (1 + exp(at->z)), per_P = at->V * t->beta.c[0][0];
    jet push_Pe = jet_linear(0, per_P * exp(at->ln_Pe), Pe_tau.c[1][1]);
    jet push_z = jet_linear(0, -2 * per_P * at->fluid->lambda * x * x * y, z_tau.c[1][1]);

    double pp = 2 * Pe_z.c[2][0], pz = Pe_z.c[1][1], zz = 2 * Pe_z.c[0][2], determinant = pp * zz - pz * pz;
    *ln_Pe = jet_add(jet_affine(at->ln_Pe, -zz / determinant, push_Pe), pz / determinant, push_z);
    *z = jet_add(jet_affine(at->z, pz / determinant, push_Pe), -pp / determinant, push_z);
}

typedef struct {
    jet ideal, residual;
} helmholtz_parts;

/* At a stationary value an error in ln Pe or z enters squared, so their tangents give the third order. */
LANE_INLINE helmholtz_parts relaxed_helmholtz(int fluid, double T, double rho)
{
    relaxed_state at = locate(fluid, T, rho);
    const parameters *f = at.fluid;
    thermal_terms t = thermal_terms_at(f, T);
    jet V = jet_scale(at.V, jet_power(jet_in_x(1, 1), -1)), ln_Pe, z;
    relax(&at, &t, V, &ln_Pe, &z);

    /* The limit of low pressure, where every molecule is gas-like. */
    jet ideal = jet_add(liquid_gibbs(f, &t, jet_constant(0)), 1, jet_affine(-1, 1, t.vaporisation));
    ideal = jet_add(ideal, -1, jet_log(jet_multiply(t.beta, V)));
    return (helmholtz_parts){ideal, jet_add(helmholtz(f, &t, V, ln_Pe, z), -1, ideal)};
}

static double specific_R(int fluid)
{
    return GAS_CONSTANT * JOULES_PER_CALORIE / parameters_of[fluid].molar_mass;
}

static void gp1997_probe(int fluid, double T, double rho, potential *phi)
{
    jet_set_probe(phi, specific_R(fluid), T, rho, relaxed_helmholtz(fluid, T, rho).residual);
}

static void gp1997_potential(int fluid, double T, double rho, potential *phi)
{
    helmholtz_parts parts = relaxed_helmholtz(fluid, T, rho);
    *phi = (potential){.R = specific_R(fluid), .T = T, .rho = rho};
    jet_add_thermal(phi->ideal, parts.ideal);
    jet_set_residual(phi, parts.residual);
}

/* ---- The model ---- */

#define POTENTIAL_OF(name, fluid)                                                                            \
    static void name(double T, double rho, potential *phi)                                                   \
    {                                                                                                        \
        gp1997_potential(fluid, T, rho, phi);                                                                \
    }                                                                                                        \
    static void name##_probe(double T, double rho, potential *phi)                                           \
    {                                                                                                        \
        gp1997_probe(fluid, T, rho, phi);                                                                    \
    }
POTENTIAL_OF(water, H2O95_FLUID_H2O)
POTENTIAL_OF(carbon_dioxide, H2O95_FLUID_CO2)
POTENTIAL_OF(methane, H2O95_FLUID_CH4)
POTENTIAL_OF(argon, H2O95_FLUID_AR)

/* The critical points are the equation's own, and lie above the real ones. The valid ranges are those of the
 * fit. Below 1 Pa the departure from the ideal gas is lost in rounding. */
/* clang-format off */
static const fluid_facts fluids[] = {
    [H2O95_FLUID_H2O] = {MASS_H2O, 669.1897676391, 27.34417452802, 293.7941963031,
                         {250, 2500, 1e-6, 20000},    {ZERO_CELSIUS, 1273.15, 0, 1000}},
    [H2O95_FLUID_CO2] = {MASS_CO2, 310.7127116213, 8.342570836851, 425.6867408351,
                         {200, 2500, 1e-6, 20000},    {223.15, 1273.15, 0, 800}},
    [H2O95_FLUID_CH4] = {MASS_CH4, 194.4984575338, 5.061265682194, 149.1822111854,
                         {85, 2500, 1e-6, 20000},     {98.15, 673.15, 0, 1000}},
    [H2O95_FLUID_AR]  = {MASS_AR,  154.8281325225, 5.537940245100, 499.0526012895,
                         {80, 2500, 1e-6, 20000},     {98.15, 1273.15, 0, 1000}},
};

static const state_equation equations[] = {
    /*                                              rho_liquid _vapour _max  T_sat    _coldest */
    [H2O95_FLUID_H2O] = {water,          &fluids[0], 1000,     5,      3000, ZERO_CELSIUS,  250, 0, water_probe},
    [H2O95_FLUID_CO2] = {carbon_dioxide, &fluids[1], 1200,     5,      4000, 216.55,  200, 0, carbon_dioxide_probe},
    [H2O95_FLUID_CH4] = {methane,        &fluids[2], 450,      5,      1400, 90.65,   85,  0, methane_probe},
    [H2O95_FLUID_AR]  = {argon,          &fluids[3], 1400,     5,      4700, 83.75,   80,  0, argon_probe},
};
/* clang-format on */

static const state_equation *equation_at(const h2o95_options *options, double T, double P)
{
    (void)T, (void)P;
    return &equations[options->fluid];
}

static void add_liquid_fraction(const h2o95_options *options, const solution *found, double *value)
{
    value[H2O95_X_LIQUID] = gp1997_liquid_fraction(options->fluid, found->phi.T, found->phi.rho);
}

const model h2o95_gp1997_model = {
    .name = "gp1997",
    .solvent = false,
    .analytic = true,
    .n_fluids = COUNT(fluids),
    .fluids = fluids,
    .equation_at = equation_at,
    .amend = add_liquid_fraction,
};
