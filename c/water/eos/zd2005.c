#include "water/eos/zd2005.h"

#define GAS_CONSTANT 8.3144        /* J/(mol K): the spreadsheet's value */
#define REDUCING_T 647.25          /* K */
#define REDUCING_VOLUME 55.9480373 /* cm3/mol */
#define GAMMA 0.0105999998
#define F2 (-0.100358152)
#define F4 (-0.00182674744)
#define CALORIE 4.184

/* The integral of (Z - 1)/y over y for the virial terms B y, C y^2, D y^4 and E y^5. */
/* clang-format off */
static const power_term virial[] = {
    {1, 0,  0.349824207},         {1, 2, -2.91046273},         {1, 3,  2.00914688},
    {2, 0,  0.112819964 / 2},     {2, 2,  0.748997714 / 2},    {2, 3, -0.87320704 / 2},
    {4, 0,  0.0170609505 / 4},    {4, 2, -0.0146355822 / 4},   {4, 3,  0.0579768283 / 4},
    {5, 0, -0.000841246372 / 5},  {5, 2,  0.00495186474 / 5},  {5, 3, -0.00916248538 / 5},
};
/* clang-format on */

static void evaluate(double T, double rho, double f4, potential *phi)
{
    double y = 1e-3 * rho * REDUCING_VOLUME / ZD2005_MOLAR_MASS, tau = REDUCING_T / T;
    const power_term exponent[] = {{2, 0, -GAMMA}};
    const power_term f2_term[] = {{0, 1, F2 / (2 * GAMMA)}}, f4_term[] = {{0, -1, f4 / (2 * GAMMA * GAMMA)}};
    jet minus_u = JET_TERMS(exponent, y, tau);
    jet rise = jet_scale(-1, jet_expm1(minus_u)); /* 1 - exp(-u) */
    jet late_rise =
        jet_add(rise, 1, jet_multiply(minus_u, jet_affine(1, -1, rise))); /* 1 - (1 + u) exp(-u) */

    jet sum = JET_TERMS(virial, y, tau);
    sum = jet_add(sum, 1, jet_multiply(JET_TERMS(f2_term, y, tau), rise));
    sum = jet_add(sum, 1, jet_multiply(JET_TERMS(f4_term, y, tau), late_rise));
    *phi = (potential){.R = GAS_CONSTANT / ZD2005_MOLAR_MASS, .T = T, .rho = rho, .ideal = {log(rho)}};
    h2o95_jet_set_residual(phi, sum);
}

void h2o95_zd2005_potential(double T, double rho, potential *phi)
{
    evaluate(T, rho, F4, phi);
}

jet h2o95_dew_gibbs_at_1_kbar(double T)
{
    static const double calories[] = {-55769.287, -16.945093, -0.019372355, 6.3163061e-7, 2.6880734e-9};
    jet celsius = jet_affine(-273.15, 1, jet_temperature(T));
    jet sum = jet_constant(0);
    for (int i = 4; i >= 0; i--)
        sum = jet_affine(CALORIE * calories[i], 1, jet_multiply(sum, celsius));
    return sum;
}

/* The density that the spreadsheet integrates: a bisection that stops within 100 bar. */
static double rough_density(double T, double P)
{
    double low = 0.01, high = 2500, rho = low;
    for (int i = 0; i < 50; i++) {
        potential phi;
        h2o95_zd2005_potential(T, rho, &phi);
        double excess = potential_pressure(&phi) - P;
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
    int last = (int)(span / step + 1e-9);
    for (int i = 0; i <= last; i++)
        sum += 1e3 * step / rough_density(T, DEW_LEAST_P + i * step);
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

static double reduced_gibbs(const potential *phi)
{
    return log(phi->rho) + phi->A[0][0] + phi->A[1][0];
}

void h2o95_dew_imitate_spreadsheet(potential *phi, double P, const potential *base)
{
    /* The error of the integral goes in as an energy, which leaves the entropy alone. */
    double error = rough_integral(phi->T, P) / (phi->R * phi->T) - (reduced_gibbs(phi) - reduced_gibbs(base));
    h2o95_jet_add_ideal(phi, jet_linear(error, 0, error));

    /* Its dP/drho has gamma where F4 belongs. */
    potential mistyped;
    evaluate(phi->T, phi->rho, GAMMA, &mistyped);
    stiffen(phi, potential_stiffness(&mistyped) / potential_stiffness(phi));
}
