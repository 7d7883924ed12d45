/* From the library's properties to the units and headings of H2OI95's files. */
#include "cli/h2o95/h2oi95/quantities.h"

#include <math.h>

#define LN_10 2.30258509299404568402

typedef enum {
    AS_IT_IS,
    OR_ZERO, /* 0 where there is none */
    INVERSE,
    MOLAR_INVERSE,
    TIMES_MOLAR_MASS, /* in g/mol */
    OVER_RT,
    REDUCED_DENSITY,
    REDUCED_COMPRESSIBILITY,
    TENSION,
    MELTING_P,
    MELTING_T
} conversion;

/* clang-format off */
static const struct {
    const char *heading;
    int id;
    conversion how;
    double factor;
} quantities[H2OI95_QUANTITY_COUNT] = {
    [MASS_U]        = {"u(kJ/kg)",                     H2O95_ENERGY,       AS_IT_IS,         1},
    [MASS_H]        = {"h(kJ/kg)",                     H2O95_ENTHALPY,     AS_IT_IS,         1},
    [MASS_S]        = {"s(kJ/kg/K)",                   H2O95_ENTROPY,      AS_IT_IS,         1},
    [MASS_A]        = {"a(kJ/kg)",                     H2O95_HELMHOLTZ,    AS_IT_IS,         1},
    [MASS_G]        = {"g(kJ/kg)",                     H2O95_GIBBS,        AS_IT_IS,         1},
    [MASS_V]        = {"v(m3/kg)",                     H2O95_RHO,          INVERSE,          1},
    [MASS_CV]       = {"cv(kJ/kg/K)",                  H2O95_CV,           AS_IT_IS,         1},
    [MASS_CP]       = {"cp(kJ/kg/K)",                  H2O95_CP,           AS_IT_IS,         1},
    [MASS_W]        = {"w(m/s)",                       H2O95_SOUND,        OR_ZERO,          1},
    [MASS_MU]       = {"mu(K/MPa)",                    H2O95_MU_JT,        AS_IT_IS,         1},
    [MASS_DT]       = {"dt(kJ/kg/MPa)",                H2O95_DELTA_T,      AS_IT_IS,         1},
    [MASS_BS]       = {"bs(K/MPa)",                    H2O95_BETA_S,       AS_IT_IS,         1},
    [MOLAR_U]       = {"u(kJ/mol)",                    H2O95_U_APP,        AS_IT_IS,         1},
    [MOLAR_H]       = {"h(kJ/mol)",                    H2O95_H_APP,        AS_IT_IS,         1},
    [MOLAR_S]       = {"s(J/mol/K)",                   H2O95_S_APP,        AS_IT_IS,         1},
    [MOLAR_A]       = {"a(kJ/mol)",                    H2O95_A_APP,        AS_IT_IS,         1},
    [MOLAR_G]       = {"g(kJ/mol)",                    H2O95_G_APP,        AS_IT_IS,         1},
    [MOLAR_V]       = {"v(m3/mol)",                    H2O95_RHO,          MOLAR_INVERSE,    1e-3},
    [MOLAR_CV]      = {"cv(J/mol/K)",                  H2O95_CV,           TIMES_MOLAR_MASS, 1},
    [MOLAR_CP]      = {"cp(J/mol/K)",                  H2O95_CP,           TIMES_MOLAR_MASS, 1},
    [MOLAR_W]       = {"w(m/s)",                       H2O95_SOUND,        OR_ZERO,          1},
    [MOLAR_MU]      = {"mu(K/MPa)",                    H2O95_MU_JT,        AS_IT_IS,         1},
    [MOLAR_DT]      = {"dt(kJ/mol/MPa)",               H2O95_DELTA_T,      TIMES_MOLAR_MASS, 1e-3},
    [MOLAR_BS]      = {"bs(K/MPa)",                    H2O95_BETA_S,       AS_IT_IS,         1},
    [EXTRA_AV]      = {"av(/K)",                       H2O95_ALPHA,        AS_IT_IS,         1},
    [EXTRA_KT]      = {"kt(/MPa)",                     H2O95_KAPPA,        AS_IT_IS,         1},
    [EXTRA_ZT]      = {"zt()",                         H2O95_KAPPA,        REDUCED_COMPRESSIBILITY, 1},
    [EXTRA_VS]      = {"vs(Pa-s)",                     H2O95_VISCOSITY,    AS_IT_IS,         1},
    [EXTRA_THC]     = {"thc(W/K-m)",                   H2O95_CONDUCTIVITY, AS_IT_IS,         1},
    [EXTRA_ST]      = {"st(mN/m)",                     H2O95_SIGMA,        TENSION,          1},
    [EXTRA_EPS]     = {"eps()",                        H2O95_EPS,          AS_IT_IS,         1},
    [EXTRA_DEPTP]   = {"deptp(/K)",                    H2O95_DEPS_DT,      AS_IT_IS,         1},
    [EXTRA_DEPPT]   = {"deppt(/MPa)",                  H2O95_DEPS_DP,      AS_IT_IS,         1},
    [EXTRA_AGME]    = {"agme((kg/mol)^0.5)",           H2O95_DH_APHI,      AS_IT_IS,         3},
    [EXTRA_AGM10]   = {"agm10((kg/mol)^0.5)",          H2O95_DH_APHI,      AS_IT_IS,         3 / LN_10},
    [EXTRA_APHI]    = {"aphi((kg/mol)^0.5)",           H2O95_DH_APHI,      AS_IT_IS,         1},
    [EXTRA_DH_AV]   = {"AV(cm^3-kg^0.5-mol^-1.5)",     H2O95_DH_AV,        AS_IT_IS,         1},
    [EXTRA_DH_AH]   = {"AH/RT((kg/mol)^0.5)",          H2O95_DH_AH,        OVER_RT,          1},
    [EXTRA_BGM]     = {"bgm((kg/mol)^0.5 A^-1)",       H2O95_DH_BGAMMA,    AS_IT_IS,         1},
    [EXTRA_DH_BV]   = {"BV(cm^3 kg^0.5 mol^-1.5 A^-1)", H2O95_DH_BV,       AS_IT_IS,         1},
    [EXTRA_DH_BH]   = {"BH/RT(kg^0.5 mol^-0.5 A^-1)",  H2O95_DH_BH,        OVER_RT,          1},
    [EXTRA_PMELT]   = {"Pmelt(MPa)",                   H2O95_P,            MELTING_P,        1},
    [EXTRA_TMELT]   = {"Tmelt(K)",                     H2O95_T,            MELTING_T,        1},
    [DENSITY_DELTA] = {"delta",                        H2O95_RHO,          REDUCED_DENSITY,  1},
    [DENSITY_RHO]   = {"rho(kg/m3)",                   H2O95_RHO,          AS_IT_IS,         1},
};
/* clang-format on */

/* k N_A of 1986, with which the library forms the Debye-Hueckel slopes (Fernandez et al. 1997). */
static const double slope_gas_constant = 8.3145112119486;

const char *h2oi95_heading(h2oi95_quantity which)
{
    return quantities[which].heading;
}

double h2oi95_value(h2oi95_quantity which, const h2oi95_answer *answer, const h2oi95_row *row)
{
    const h2o95_model_info *model = &answer->model;
    const double *state = row->state.value;
    double value = state[quantities[which].id], factor = quantities[which].factor;
    switch (quantities[which].how) {
    case OR_ZERO:
        return isnan(value) ? 0 : value;
    case INVERSE:
        return 1 / value;
    case MOLAR_INVERSE:
        return factor * model->scale_molar_mass / value;
    case TIMES_MOLAR_MASS:
        return factor * model->scale_molar_mass * value;
    case OVER_RT:
        return value / (slope_gas_constant * state[H2O95_T]);
    case REDUCED_DENSITY:
        return value / model->rho_critical;
    case REDUCED_COMPRESSIBILITY:
        return value * model->P_critical * state[H2O95_RHO] / model->rho_critical;
    case TENSION:
        return row->tension;
    case MELTING_P:
        return row->P_melt;
    case MELTING_T:
        return row->T_melt;
    default:
        return factor * value;
    }
}

const char *h2oi95_not_finite(double value)
{
    return isnan(value) ? "" : value < 0 ? "-Infinity" : "Infinity";
}
