/* Water in the Deep Earth Water model (Sverjensky, Harrison & Azzolini 2014): the density of Zhang & Duan
 * (2005), and a Gibbs energy that is a polynomial in T at 1 kbar.
 *
 * It holds from 100 C and 1 kbar up. Below either, IAPWS-95 stands in, so that a table keeps its reference
 * row and its saturation curve. */
#include "numerics/conversions.h"
#include "numerics/range.h"
#include "water/eos/iapws95/iapws95_model.h"
#include "water/props/scales.h"
#include "water/solve/branch.h"
#include "water/solve/general.h"
#include "water/solve/jet_potential.h"
#include "water/solve/relations.h"

#define ZD2005_MOLAR_MASS 18.01528 /* g/mol */
#define GAS_CONSTANT 8.3144        /* J/(mol K): the spreadsheet's value */
#define REDUCING_T 647.25          /* K */
#define REDUCING_VOLUME 55.9480373 /* cm3/mol */
#define GAMMA 0.0105999998
#define F2 (-0.100358152)
#define F4 (-0.00182674744)

/* The integral of (Z - 1)/y over y for the virial terms B y, C y^2, D y^4 and E y^5. */
/* clang-format off */
static const power_term virial[] = {
    {1, 0,  0.349824207},         {1, 2, -2.91046273},         {1, 3,  2.00914688},
    {2, 0,  0.112819964 / 2},     {2, 2,  0.748997714 / 2},    {2, 3, -0.87320704 / 2},
    {4, 0,  0.0170609505 / 4},    {4, 2, -0.0146355822 / 4},   {4, 3,  0.0579768283 / 4},
    {5, 0, -0.000841246372 / 5},  {5, 2,  0.00495186474 / 5},  {5, 3, -0.00916248538 / 5},
};
/* clang-format on */

#define SPECIFIC_R (GAS_CONSTANT / ZD2005_MOLAR_MASS)

LANE_INLINE jet residual(double T, double rho, double f4)
{
    double y = rho * (1e-3 * REDUCING_VOLUME / ZD2005_MOLAR_MASS), tau = REDUCING_T / T;
    jet minus_u = jet_term(-GAMMA, y, 2, tau, 0);
    jet rise = jet_scale(-1, jet_expm1(minus_u)); /* 1 - exp(-u) */
    jet late_rise =
        jet_add(rise, 1, jet_multiply(minus_u, jet_affine(1, -1, rise))); /* 1 - (1 + u) exp(-u) */

    jet sum = JET_TERMS(virial, y, tau);
    sum = jet_add(sum, 1, jet_multiply(jet_term(F2 / (2 * GAMMA), y, 0, tau, 1), rise));
    return jet_add(sum, 1, jet_multiply(jet_term(f4 / (2 * GAMMA * GAMMA), y, 0, tau, -1), late_rise));
}

static void probe(double T, double rho, potential *phi)
{
    jet_set_probe(phi, SPECIFIC_R, T, rho, residual(T, rho, F4));
}

/* The residual part. The ideal part is ln(rho) alone, until it is anchored to DEW's Gibbs energy. */
static void zd2005_potential(double T, double rho, potential *phi)
{
    *phi = (potential){.R = SPECIFIC_R, .T = T, .rho = rho, .ideal = {log(rho)}};
    jet_set_residual(phi, residual(T, rho, F4));
}

/* DEW's apparent Gibbs energy of formation at 1 kbar, J/mol. */
LANE_INLINE jet dew_gibbs_at_1_kbar(double T)
{
    static const double calories[] = {-55769.287, -16.945093, -0.019372355, 6.3163061e-7, 2.6880734e-9};
    jet celsius = jet_affine(-ZERO_CELSIUS, 1, jet_temperature(T));
    jet sum = JET_ZERO;
    LANE_UNROLL
    for (int i = 4; i >= 0; i--)
        sum = jet_affine(JOULES_PER_CALORIE * calories[i], 1, jet_multiply(sum, celsius));
    return sum;
}

enum {
    MOST_HALVINGS = 50
};

/* The last bisection on an isotherm. The next takes the same path for most of the way. */
typedef struct {
    double T, rho[MOST_HALVINGS], P[MOST_HALVINGS];
} bisection;

/* The density that the spreadsheet integrates: a bisection that stops within 100 bar. */
static double rough_density(bisection *path, double P)
{
    double low = 0.01, high = 2500, rho = low;
    for (int i = 0; i < MOST_HALVINGS; i++) {
        if (path->rho[i] != rho) {
            potential phi;
            probe(path->T, rho, &phi);
            path->rho[i] = rho;
            path->P[i] = potential_pressure(&phi);
        }
        double excess = path->P[i] - P;
        if (fabs(excess) <= 10)
            break;
        *(excess > 0 ? &high : &low) = rho;
        rho = (low + high) / 2;
    }
    return rho;
}

/* Its integral of v dP from 1 kbar, kJ/kg: rectangles, with both ends counted in full. */
static double rough_integral(double T, double P)
{
    double span = P - DEW_LEAST_P, step = fmax(2, span / 500), sum = 0;
    if (span <= 0)
        return 0;
    bisection path = {.T = T};
    int last = (int)(span / step + 1e-9);
    for (int i = 0; i <= last; i++)
        sum += 1e3 * step / rough_density(&path, DEW_LEAST_P + i * step);
    return sum;
}

/* Multiplies every derivative of pressure by the factor. The compressibility is divided by it, while cp and
 * the derivatives of density at constant P stay as they are. */
static void stiffen(potential *phi, double factor)
{
    double(*A)[4] = phi->A;
    double K = potential_stiffness(phi), E = 1 + A[1][0] - A[1][1];
    double curvature = 2 * A[1][0] + 4 * A[2][0] + A[3][0], cross = K - 2 * A[1][1] - A[2][1];
    A[2][0] += (factor - 1) * K;
    A[1][1] -= (factor - 1) * E;
    A[3][0] = factor * curvature - 2 * A[1][0] - 4 * A[2][0];
    A[2][1] = factor * (K - cross) - 2 * A[1][1];
    A[1][2] *= factor;
    A[0][2] += (factor - 1) * E * E / K;
}

/* g/RT, but for a function of T alone. */
static double gibbs_less_thermal_part(const potential *phi)
{
    return log(phi->rho) + phi->A[0][0] + phi->A[1][0];
}

/* Turns an exact state at pressure P into that of the DEW spreadsheet of May 2017, which has another
 * compressibility and another G. base is the exact state at the same T and 1 kbar. */
static void dew_imitate_spreadsheet(potential *phi, double P, const potential *base)
{
    /* The error of the integral goes in as an energy, which leaves the entropy alone. */
    double error = rough_integral(phi->T, P) / (phi->R * phi->T) -
                   (gibbs_less_thermal_part(phi) - gibbs_less_thermal_part(base));
    jet_add_thermal(phi->ideal, jet_in_y(error, error));

    /* Its dP/drho has gamma where F4 belongs. */
    potential mistyped;
    jet_set_probe(&mistyped, SPECIFIC_R, phi->T, phi->rho, residual(phi->T, phi->rho, GAMMA));
    stiffen(phi, potential_stiffness(&mistyped) / potential_stiffness(phi));
}

/* ---- The model ---- */

/* K. Above it the second derivative of DEW's polynomial for G parts from water's heat capacity. */
#define CALORIC_MOST_T 1073.15

/* The isotherms turn over beyond 80 kbar, the coldest at 1910 kg/m3. Short of that each passes
 * 1 kbar, and every higher pressure, just once. */
#define ZHANG_DUAN_RANGE .probe = probe, .rho_liquid = 1000, .rho_max = 1900, .T_coldest = DEW_LEAST_T

static const state_equation volumetric = {.evaluate = zd2005_potential, ZHANG_DUAN_RANGE};

/* A curve through the densities at 1 kbar, which bends over to those at 60 kbar. */
static double guess_density(double T, double P)
{
    double t = (T - ZERO_CELSIUS) * (1.0 / 500), stiffness = P * (1 / DEW_LEAST_P);
    double hot = 1.15 * (t * t) * (t * t) / (stiffness * stiffness);
    return 110 + (900 + 60 * (sqrt(stiffness) - 1) * (1.6 - 0.2 * t)) / (1 + hot);
}

static potential at_1_kbar(double T)
{
    potential base;
    h2o95_sole_root(&volumetric, T, DEW_LEAST_P, guess_density(T, DEW_LEAST_P), &base);
    return base;
}

/* Supplies the ideal part with which G on the supcrt scale is DEW's at 1 kbar, and so at every pressure. */
static void anchor(potential *phi, const potential *base)
{
    const energy_scale *scale = &energy_scales[H2O95_SCALE_SUPCRT];
    jet T = jet_temperature(phi->T);
    jet g =
        jet_add(jet_affine(-scale->k_g, scale->k_s, T), 1 / ZD2005_MOLAR_MASS, dew_gibbs_at_1_kbar(phi->T));
    jet_add_thermal(phi->ideal,
                    jet_add(jet_divide(g, jet_scale(phi->R, T)), -1, jet_gibbs_on_isobar(base, DEW_LEAST_P)));
}

/* Zhang & Duan's equation does not hold on the way down to the dilute gas: at 100 C its own fugacity is 400
 * times too high. So the ideal part becomes that of IAPWS-95 and the rest counts as residual, which leaves G
 * as it is and makes the fugacity follow from it. */
static void refer_to_ideal_gas(potential *phi)
{
    potential gas;
    h2o95_iapws95_ideal(phi->T, phi->rho, &gas);
    for (int k = 0; k < 4; k++) {
        phi->A[0][k] += phi->ideal[k] - gas.ideal[k];
        phi->ideal[k] = gas.ideal[k];
    }
}

static void anchored_potential(double T, double rho, potential *phi)
{
    potential base = at_1_kbar(T);
    zd2005_potential(T, rho, phi);
    anchor(phi, &base);
}

static const state_equation anchored = {.evaluate = anchored_potential, ZHANG_DUAN_RANGE};

static bool is_deep(double T, double P)
{
    return at_most(DEW_LEAST_T, T) && at_most(DEW_LEAST_P, P);
}

static const state_equation *equation_at(const h2o95_options *options, double T, double P)
{
    return is_deep(T, P) ? &anchored : h2o95_iapws95_equation(options, T, P);
}

static void complete(const h2o95_options *options, const potential *base, solution *found)
{
    anchor(&found->phi, base);
    if (options->variants & H2O95_VARIANT_SPREADSHEET)
        dew_imitate_spreadsheet(&found->phi, found->P, base);
    refer_to_ideal_gas(&found->phi);
    if (!at_most(found->phi.T, CALORIC_MOST_T))
        found->flags |= H2O95_FLAG_CALORIC_DRIFT;
}

static int stand_in(int status, solution *found)
{
    if (status == H2O95_OK)
        found->flags |= H2O95_FLAG_STAND_IN;
    return status;
}

static int at_pressure(const h2o95_options *options, double T, double P, solution *found)
{
    if (!is_deep(T, P))
        return stand_in(h2o95_iapws95_model.at_pressure(options, T, P, found), found);
    int status = h2o95_dense_at_pressure(&volumetric, options, T, P, guess_density(T, P), found);
    if (status == H2O95_OK) {
        potential base = at_1_kbar(T);
        complete(options, &base, found);
    }
    return status;
}

/* The density jumps at 1 kbar. Zhang & Duan are taken for as long as they give that or more. */
static int at_density(const h2o95_options *options, double T, double rho, solution *found)
{
    potential base = at_1_kbar(fmax(T, DEW_LEAST_T - 1));
    if (!at_most(DEW_LEAST_T, T) || !at_most(base.rho, rho))
        return stand_in(h2o95_iapws95_model.at_density(options, T, rho, found), found);
    if (rho > volumetric.rho_max)
        return H2O95_OUT_OF_RANGE;
    zd2005_potential(T, rho, &found->phi);
    int status = h2o95_dense_describe(options, fmax(potential_pressure(&found->phi), DEW_LEAST_P), found);
    complete(options, &base, found);
    return status;
}

static int saturation_at_T(const h2o95_options *options, double T, solution *liquid, solution *vapour)
{
    return stand_in(stand_in(h2o95_iapws95_saturation_at_T(options, T, liquid, vapour), liquid), vapour);
}

static int saturation_at_P(const h2o95_options *options, double P, solution *liquid, solution *vapour)
{
    return stand_in(stand_in(h2o95_iapws95_saturation_at_P(options, P, liquid, vapour), liquid), vapour);
}

/* The spreadsheet's compressibility would carry its error into these two, which it does not give. */
static void restore_cv_and_sound(double *value)
{
    potential exact;
    anchored_potential(value[H2O95_T], value[H2O95_RHO], &exact);
    value[H2O95_CV] = exact.R * reduced_cv(&exact);
    value[H2O95_SOUND] = sound_squared(&exact) > 0 ? sqrt(sound_squared(&exact)) : NAN;
}

static void amend(const h2o95_options *options, const solution *found, double *value)
{
    if (found->flags & H2O95_FLAG_STAND_IN)
        return;
    /* DEW's energies are molar, so they are not to pass through a scale's rounded molar mass. */
    for (int id = H2O95_G_APP; id <= H2O95_A_APP; id++)
        value[id] *= ZD2005_MOLAR_MASS / energy_scales[options->scale].M;
    if (options->variants & H2O95_VARIANT_SPREADSHEET)
        restore_cv_and_sound(value);
}

static const fluid_facts water = {
    .molar_mass = ZD2005_MOLAR_MASS,
    IAPWS95_CRITICAL_POINT,
    .limits = {IAPWS95_T_MIN, DEW_MOST_T, IAPWS95_P_MIN, DEW_MOST_P},
    .valid = {DEW_LEAST_T, DEW_MOST_T, DEW_LEAST_P, DEW_MOST_P},
};

const model h2o95_zd2005_model = {
    .name = "zd2005",
    .solvent = true,
    .molar = true,
    .n_fluids = 1,
    .fluids = &water,
    .at_pressure = at_pressure,
    .at_density = at_density,
    .saturation_at_T = saturation_at_T,
    .saturation_at_P = saturation_at_P,
    .saturation_pressure = h2o95_iapws95_saturation_pressure,
    .equation_at = equation_at,
    .amend = amend,
};
