/* Explicit volumes: of cold liquid water, and of ices VI and VII. */
#include "h2o95.h"
#include "numerics/count.h"
#include "numerics/lane.h"
#include "numerics/range.h"
#include "numerics/root.h"
#include "water/props/constants.h"

/* A refit to IAPWS-95: the coefficients of Nagornov & Chizhov (1990) were not available. The volume and the
 * compressibility at 0.1 MPa are parameters of the fit, not properties of water. */
int h2o95_nagornov_chizhov_refit(double T_K, double P_MPa, double *v_m3_kg)
{
    static const double m = 7.090648, numerator[] = {1.001382, 1.456569, 0.084426},
                        denominator[] = {1, 1.452262};
    static const double compressibility[] = {5.503801, -2.200322, 3.909698, -5.552501, 21.783667, -46.828687};
    if (!v_m3_kg || !isfinite(T_K) || !isfinite(P_MPa) || T_K <= 0)
        return H2O95_BAD_INPUT;
    if (!within(T_K, 240, 300) || !within(P_MPa, 0, 1000))
        return H2O95_OUT_OF_RANGE;
    double x = (T_K - ZERO_CELSIUS) / 100, beta = 1e-4 * lane_polynomial(x, compressibility, 6);
    double v0 = 1e-3 * lane_polynomial(x, numerator, 3) / lane_polynomial(x, denominator, 2);
    *v_m3_kg = v0 * pow(1 + m * beta * (P_MPa - 0.1), -1 / m);
    return H2O95_OK;
}

typedef struct {
    double V0, K0, K_prime; /* cm3/mol, MPa: at 300 K */
    double a0, a1, eta;     /* the expansivity a0 + a1 T, and how pressure damps it */
    double T_min, T_max, P_min, P_max;
} ice_equation;

/* clang-format off */
static const ice_equation ices[] = {
    [H2O95_ICE_EOS_VI_BEZACIER2014] = {14.17, 14050, 4,   1.46e-4, 0,       0,   250, 360, 600,  2300},
    [H2O95_ICE_EOS_VII_FEI1993]     = {12.3,  23900, 4.2, -3.9e-4, 1.5e-6,  0.9, 273, 720, 2100, 21000},
    [H2O95_ICE_EOS_VII_FRANK2004]   = {12.4,  21100, 4.4, -4.2e-4, 1.56e-6, 1.1, 273, 720, 2100, 21000},
};
/* clang-format on */

typedef struct {
    const ice_equation *ice;
    double P;
} compression;

/* The third-order Birch-Murnaghan equation, in x = (V0/V)^(1/3). */
static root_sample pressure_excess(void *context, double x)
{
    const compression *c = context;
    double strain = x * x - 1, bend = 0.75 * (c->ice->K_prime - 4), lead = 1.5 * c->ice->K0 * pow(x, 5);
    double P = lead * strain * (1 + bend * strain);
    return (root_sample){P - c->P, 5 * P / x + 2 * x * lead * (1 + 2 * bend * strain), 0};
}

int h2o95_ice_density(int ice_eos, double T_K, double P_MPa, double *rho_kg_m3)
{
    if (!is_index(ice_eos, COUNT(ices)) || !rho_kg_m3 || !isfinite(T_K) || !isfinite(P_MPa) || T_K <= 0)
        return H2O95_BAD_INPUT;
    const ice_equation *ice = &ices[ice_eos];
    if (!within(T_K, ice->T_min, ice->T_max) || !within(P_MPa, ice->P_min, ice->P_max))
        return H2O95_OUT_OF_RANGE;
    compression c = {ice, P_MPa};
    double x = root_find(pressure_excess, &c, (root_search){1, 1.5, 1.1, 0, 1e-12});
    double expansion = (T_K - 300) * (ice->a0 + ice->a1 * (T_K + 300) / 2);
    double damping = pow(1 + ice->K_prime * P_MPa / ice->K0, -ice->eta);
    *rho_kg_m3 = 1e3 * IAPWS95_MOLAR_MASS * x * x * x / (ice->V0 * exp(damping * expansion));
    return H2O95_OK;
}
