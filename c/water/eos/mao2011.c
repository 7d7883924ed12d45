/* IAPWS-95 up to 1 GPa, and from there to 20 GPa the nine-term equation of Mao, Duan, Hu, Zhang & Shi (2011).
 */
#include "numerics/range.h"
#include "water/eos/iapws95/evai95.h"
#include "water/eos/iapws95/iapws95_model.h"
#include "water/solve/branch.h"
#include "water/solve/general.h"
#include "water/solve/jet_potential.h"

/* clang-format off */
static const power_term plain[] = {
    {1, -0.5,   0.081716378},
    {1, 0.875,  3.4878201},
    {1, 1,     -4.2402332},
    {2, 0.5,    0.45283988},
    {2, 0.75,  -0.43145525},
    {3, 0.375, -0.0025288211},
    {4, 1,      0.0082906020},
};
static const power_term damped[] = {
    {1, 4,     -0.56101024},
    {1, 6,      0.054697978},
};
/* clang-format on */

LANE_INLINE jet residual(double T, double rho)
{
    double delta = rho * (1 / IAPWS95_RHOC), tau = IAPWS95_TC / T;
    jet damping = jet_exp(jet_in_x(-delta, -delta));
    return jet_add(JET_TERMS(plain, delta, tau), 1, jet_multiply(damping, JET_TERMS(damped, delta, tau)));
}

static void probe(double T, double rho, potential *phi)
{
    jet_set_probe(phi, IAPWS95_R, T, rho, residual(T, rho));
}

/* As published: IAPWS-95's ideal part, with its whole residual part replaced. */
static void mao2011_potential(double T, double rho, potential *phi)
{
    h2o95_iapws95_ideal(T, rho, phi);
    jet_set_residual(phi, residual(T, rho));
}

/* ---- The model ---- */

#define SEAM_P 1000.0 /* MPa */

/* Every state above the seam is denser than this, in kg/m3, and no dilute one comes near. */
#define SEAM_LEAST_RHO 250.0

/* Each isotherm passes the seam, and every higher pressure, just once. */
#define NINE_TERM_RANGE .probe = probe, .rho_liquid = 1200, .rho_max = 3000, .T_coldest = 273

static const state_equation as_published = {.evaluate = mao2011_potential, NINE_TERM_RANGE};

/* The nine terms were fitted to volumes alone, so their G has the wrong constant of integration. This adds
 * the function of T that makes G, and with it H, S and cp, those of IAPWS-95 at the seam. It belongs to the
 * residual part, since the fugacity moves with it. */
static void anchor(potential *phi, bool to_third_order)
{
    static const h2o95_options defaults;
    solution old;
    potential new;
    h2o95_iapws95_model.at_pressure(&defaults, phi->T, SEAM_P, &old);
    if (to_third_order) /* no property needs A[0][3], so the solver leaves it out */
        h2o95_iapws95_potential(phi->T, old.phi.rho, &old.phi);
    h2o95_sole_root(&as_published, phi->T, SEAM_P, old.phi.rho, &new);
    jet_add_thermal(phi->A[0],
                    jet_add(jet_gibbs_on_isobar(&old.phi, SEAM_P), -1, jet_gibbs_on_isobar(&new, SEAM_P)));
}

static void anchored_potential(double T, double rho, potential *phi)
{
    mao2011_potential(T, rho, phi);
    anchor(phi, true);
}

static const state_equation anchored = {.evaluate = anchored_potential, NINE_TERM_RANGE};

static bool is_anchored(const h2o95_options *options)
{
    return !(options->variants & H2O95_VARIANT_UNANCHORED);
}

/* On the seam itself the paper's tables take the nine terms wherever IAPWS-95 is extrapolated. */
static bool takes_nine_terms(const h2o95_options *options, double T, double P)
{
    return !at_most(P, SEAM_P) || (!is_anchored(options) && at_most(SEAM_P, P) && !at_most(T, 1273.15));
}

static const state_equation *equation_at(const h2o95_options *options, double T, double P)
{
    if (!takes_nine_terms(options, T, P))
        return h2o95_iapws95_equation(options, T, P);
    return is_anchored(options) ? &anchored : &as_published;
}

static double guess_density(double T, double P)
{
    double root = sqrt(sqrt(P * (1 / SEAM_P)));
    return (580 + 760 * root) / (1 + 3.4e-4 * T / (root * root));
}

static int at_pressure(const h2o95_options *options, double T, double P, solution *found)
{
    if (!takes_nine_terms(options, T, P))
        return h2o95_iapws95_model.at_pressure(options, T, P, found);
    int status = h2o95_dense_at_pressure(&as_published, options, T, P, guess_density(T, P), found);
    if (status == H2O95_OK && is_anchored(options))
        anchor(&found->phi, false);
    return status;
}

/* The volume jumps at the seam, so a density near it may have two pressures or none. The rule of the paper's
 * Table 6 decides: IAPWS-95 for as long as that gives 1 GPa or less. */
static int at_density(const h2o95_options *options, double T, double rho, solution *found)
{
    int status = h2o95_iapws95_model.at_density(options, T, rho, found);
    bool compressed = status == H2O95_OK ? found->P > SEAM_P * (1 + 1e-9) && (T > IAPWS95_TC || rho > 1000)
                                         : status == H2O95_OUT_OF_RANGE && rho > SEAM_LEAST_RHO;
    if (!compressed)
        return status;
    if (!at_most(as_published.T_coldest, T) || rho > as_published.rho_max)
        return H2O95_OUT_OF_RANGE;
    (is_anchored(options) ? &anchored : &as_published)->evaluate(T, rho, &found->phi);
    return h2o95_dense_describe(options, potential_pressure(&found->phi), found);
}

static const fluid_facts water = {
    .molar_mass = IAPWS95_MOLAR_MASS,
    IAPWS95_CRITICAL_POINT,
    .limits = {IAPWS95_T_MIN, IAPWS95_T_MAX, IAPWS95_P_MIN, 25000},
    .valid = {251.165, 4273.15, 0, 20000},
};

const model h2o95_mao2011_model = {
    .name = "mao2011",
    .solvent = true,
    .n_fluids = 1,
    .fluids = &water,
    .at_pressure = at_pressure,
    .at_density = at_density,
    IAPWS95_SATURATION,
    .equation_at = equation_at,
};
