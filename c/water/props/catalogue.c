/* The name, unit and meaning of each property. */
#include "water/props/need.h"

#include <string.h>

enum {
    CALORIC = NEED_CALORIC,
    ADIABATIC = NEED_ADIABATIC | CALORIC,
    FORMATION = NEED_FORMATION | CALORIC,
    TRANSPORT = NEED_TRANSPORT | CALORIC,
    FLAGS = NEED_FLAGS | CALORIC,
    CHEMICAL = NEED_CHEMICAL,
    DIELECTRIC = NEED_DIELECTRIC,
    SLOPES = NEED_DEBYE_HUECKEL | DIELECTRIC
};

/* clang-format off */
#define ROW(name, unit, need, meaning) {name, name "_" unit, unit, meaning, need}
#define PURE(name, need, meaning) {name, name, "", meaning, need}

static const struct {
    const char *name, *header, *unit, *meaning;
    int need;
} catalogue[PROPERTY_COUNT] = {
    [H2O95_T] = ROW("T", "K", 0, "temperature"),
    [H2O95_P] = ROW("P", "MPa", 0, "pressure"),
    [H2O95_RHO] = ROW("rho", "kg/m3", 0, "density"),
    [H2O95_ENERGY] = ROW("u", "kJ/kg", CALORIC, "internal energy, zero for water's triple-point liquid"),
    [H2O95_ENTHALPY] = ROW("h", "kJ/kg", CALORIC, "enthalpy"),
    [H2O95_ENTROPY] = ROW("s", "kJ/kg/K", CALORIC, "entropy, zero for water's triple-point liquid"),
    [H2O95_HELMHOLTZ] = ROW("a", "kJ/kg", CALORIC, "Helmholtz energy"),
    [H2O95_GIBBS] = ROW("g", "kJ/kg", CALORIC, "Gibbs energy"),
    [H2O95_CV] = ROW("cv", "kJ/kg/K", CALORIC, "isochoric heat capacity"),
    [H2O95_CP] = ROW("cp", "kJ/kg/K", CALORIC, "isobaric heat capacity"),
    [H2O95_SOUND] = ROW("w", "m/s", ADIABATIC, "speed of sound"),
    [H2O95_ALPHA] = ROW("alpha", "1/K", 0, "isobaric expansivity"),
    [H2O95_KAPPA] = ROW("kappa", "1/MPa", 0, "isothermal compressibility"),
    [H2O95_DALPHA_DT] = ROW("dalpha_dT", "1/K2", 0, "d(alpha)/dT at constant P"),
    [H2O95_D2RHO_DT2] = ROW("d2rho_dT2", "kg/m3/K2", 0, "second derivative of density in T"),
    [H2O95_D2RHO_DTDP] = ROW("d2rho_dTdP", "kg/m3/K/MPa", 0, "derivative of density in T and P"),
    [H2O95_D2RHO_DP2] = ROW("d2rho_dP2", "kg/m3/MPa2", 0, "second derivative of density in P"),
    [H2O95_MU_JT] = ROW("muJT", "K/MPa", ADIABATIC, "Joule-Thomson coefficient"),
    [H2O95_DELTA_T] = ROW("deltaT", "kJ/kg/MPa", ADIABATIC, "isothermal throttling coefficient, dh/dP"),
    [H2O95_BETA_S] = ROW("betaS", "K/MPa", ADIABATIC, "dT/dP at constant entropy"),
    [H2O95_LN_FUGACITY_COEFF] = PURE("ln_fugacity_coeff", CHEMICAL, "ln(fugacity/P)"),
    [H2O95_VISCOSITY] = ROW("viscosity", "Pa.s", TRANSPORT, "dynamic viscosity"),
    [H2O95_CONDUCTIVITY] = ROW("conductivity", "W/m/K", TRANSPORT, "thermal conductivity"),
    [H2O95_EPS] = PURE("eps", DIELECTRIC, "static dielectric constant"),
    [H2O95_DEPS_DT] = ROW("deps_dT", "1/K", DIELECTRIC, "d(eps)/dT at constant P"),
    [H2O95_DEPS_DP] = ROW("deps_dP", "1/MPa", DIELECTRIC, "d(eps)/dP at constant T"),
    [H2O95_D2EPS_DT2] = ROW("d2eps_dT2", "1/K2", DIELECTRIC, "second derivative of eps in T"),
    [H2O95_D2EPS_DTDP] = ROW("d2eps_dTdP", "1/K/MPa", DIELECTRIC, "derivative of eps in T and P"),
    [H2O95_D2EPS_DP2] = ROW("d2eps_dP2", "1/MPa2", DIELECTRIC, "second derivative of eps in P"),
    [H2O95_BORN_Z] = PURE("Z", DIELECTRIC, "Born function -1/eps"),
    [H2O95_BORN_Y] = ROW("Y", "1/K", DIELECTRIC, "Born function dZ/dT"),
    [H2O95_BORN_Q] = ROW("Q", "1/MPa", DIELECTRIC, "Born function dZ/dP"),
    [H2O95_BORN_X] = ROW("X", "1/K2", DIELECTRIC, "Born function dY/dT"),
    [H2O95_BORN_U] = ROW("U", "1/K/MPa", DIELECTRIC, "Born function dQ/dT"),
    [H2O95_BORN_N] = ROW("N", "1/MPa2", DIELECTRIC, "Born function dQ/dP"),
    [H2O95_DH_APHI] = ROW("Aphi", "kg0.5/mol0.5", SLOPES, "Debye-Hueckel osmotic slope"),
    [H2O95_DH_AV] = ROW("AV", "cm3.kg0.5/mol1.5", SLOPES, "slope for volume, -4RT d(Aphi)/dP"),
    [H2O95_DH_AH] = ROW("AH", "J.kg0.5/mol1.5", SLOPES, "slope for enthalpy, 4RT^2 d(Aphi)/dT"),
    [H2O95_DH_AC] = ROW("AC", "J.kg0.5/mol1.5/K", SLOPES, "slope for heat capacity, d(AH)/dT"),
    [H2O95_DH_AK] = ROW("AK", "cm3.kg0.5/mol1.5/MPa", SLOPES, "slope for compressibility, d(AV)/dP"),
    [H2O95_DH_BGAMMA] = ROW("Bgamma", "kg0.5/mol0.5/Angstrom", SLOPES, "Debye-Hueckel B"),
    [H2O95_DH_BV] = ROW("BV", "cm3.kg0.5/mol1.5/Angstrom", SLOPES, "2 ln(10) RT d(Bgamma)/dP"),
    [H2O95_DH_BH] = ROW("BH", "J.kg0.5/mol1.5/Angstrom", SLOPES, "2 ln(10) RT^2 d(Bgamma)/dT"),
    [H2O95_PKW] = PURE("pKw", CHEMICAL, "-log10 of the ionization constant, molality scale"),
    [H2O95_G_CODATA] = ROW("G_codata", "kJ/mol", FORMATION, "apparent Gibbs energy of formation, CODATA"),
    [H2O95_H_CODATA] = ROW("H_codata", "kJ/mol", FORMATION, "apparent enthalpy of formation, CODATA"),
    [H2O95_S_CODATA] = ROW("S_codata", "J/mol/K", FORMATION, "third-law entropy, CODATA"),
    [H2O95_VOLUME] = ROW("V", "cm3/mol", 0, "molar volume"),
    [H2O95_FUGACITY] = ROW("fugacity", "MPa", CHEMICAL, "fugacity"),
    [H2O95_DP_DT] = ROW("dP_dT", "MPa/K", 0, "dP/dT at constant density, alpha/kappa"),
    [H2O95_G_APP] = ROW("G_app", "kJ/mol", FORMATION, "apparent Gibbs energy of formation, chosen scale"),
    [H2O95_H_APP] = ROW("H_app", "kJ/mol", FORMATION, "apparent enthalpy of formation, chosen scale"),
    [H2O95_S_APP] = ROW("S_app", "J/mol/K", FORMATION, "third-law entropy, chosen scale"),
    [H2O95_U_APP] = ROW("U_app", "kJ/mol", FORMATION, "apparent energy of formation, chosen scale"),
    [H2O95_A_APP] = ROW("A_app", "kJ/mol", FORMATION, "apparent Helmholtz energy of formation, chosen scale"),
    [H2O95_X_LIQUID] = PURE("x_liq", 0, "liquid-like fraction (gp1997)"),
    [H2O95_SIGMA] = ROW("sigma", "mN/m", TRANSPORT, "surface tension (saturation)"),
    [H2O95_DPSAT_DT] = ROW("dPsat_dT", "MPa/K", 0, "slope of the saturation curve (saturation)"),
    [H2O95_STATE_PHASE] = PURE("phase", 0, "the phase"),
    [H2O95_STATE_FLAGS] = PURE("flags", FLAGS, "how far to trust the state"),
    [H2O95_SPECIFIC_VOLUME] = ROW("v", "m3/kg", 0, "specific volume"),
    [H2O95_VAPOUR_FRACTION] = PURE("x_vap", 0, "vapour fraction by mass"),
};
/* clang-format on */

_Static_assert((int)PROPERTY_COUNT <= (int)H2O95_STATE_CAPACITY, "h2o95_state cannot grow");

int h2o95_property_id(const char *name)
{
    for (int id = 0; name && id < PROPERTY_COUNT; id++)
        if (strcmp(name, catalogue[id].name) == 0 || strcmp(name, catalogue[id].header) == 0)
            return id;
    return -1;
}

int h2o95_property_count(void)
{
    return PROPERTY_COUNT;
}

#define FIELD(id, field) ((id) >= 0 && (id) < PROPERTY_COUNT ? catalogue[id].field : NULL)

const char *h2o95_property_name(int id)
{
    return FIELD(id, name);
}

const char *h2o95_property_header(int id)
{
    return FIELD(id, header);
}

const char *h2o95_property_unit(int id)
{
    return FIELD(id, unit);
}

const char *h2o95_property_meaning(int id)
{
    return FIELD(id, meaning);
}

int h2o95_properties_need(size_t n, const int *ids)
{
    int need = 0;
    for (size_t k = 0; k < n; k++) {
        if (ids[k] < 0 || ids[k] >= PROPERTY_COUNT)
            return -1;
        need |= catalogue[ids[k]].need;
    }
    return need;
}
