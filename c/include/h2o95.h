/* libh2o95: thermodynamic, transport and electrostatic properties of water.
 *
 * Units are K, MPa, kg/m3 and kJ/kg unless a name says otherwise. No routine prints, exits or keeps anything
 * between calls, so all may be called from many threads at once. A value that does not exist is NaN.
 *
 * The numbers of the constants and the sizes of the structs below never change. Later releases add constants
 * at the end of each list, and use the reserved room in the structs. */
#ifndef H2O95_H
#define H2O95_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define H2O95_API __attribute__((visibility("default")))
#else
#define H2O95_API
#endif

#define H2O95_VERSION "1.1.0"

/* The version of the library that is linked. */
H2O95_API const char *h2o95_version(void);

/* ---- Statuses and flags ---- */

/* What a routine returns. After any status but H2O95_OK its outputs are untouched. */
enum {
    H2O95_OK = 0,
    H2O95_BAD_INPUT = 1,      /* NaN, infinity, a NULL pointer, an unknown property, T or density <= 0 */
    H2O95_BAD_OPTIONS = 2,    /* an unknown model, or models that do not go together */
    H2O95_OUT_OF_RANGE = 3,   /* beyond the limits to which the model is taken */
    H2O95_TWO_PHASE = 4,      /* the density lies between those of the saturated phases */
    H2O95_NO_SUCH_PHASE = 5,  /* the requested phase does not exist here, even as a metastable one */
    H2O95_NO_CONVERGENCE = 6, /* from any routine that iterates; none is known, so please report it */
    H2O95_NOT_AVAILABLE = 7   /* the model has no such thing, such as a saturation curve */
};

/* How far to trust a state that was computed. The bits combine. */
enum {
    H2O95_FLAG_METASTABLE = 1,          /* superheated or stretched liquid, or supersaturated vapour */
    H2O95_FLAG_EXTRAPOLATED = 2,        /* outside the published range of the equation of state */
    H2O95_FLAG_DIELECTRIC_RANGE = 4,    /* outside the published range of the dielectric model */
    H2O95_FLAG_VISCOSITY_RANGE = 8,     /* the same for viscosity */
    H2O95_FLAG_CONDUCTIVITY_RANGE = 16, /* the same for thermal conductivity */
    H2O95_FLAG_PKW_RANGE = 32,          /* the same for the ionization constant */
    H2O95_FLAG_ICE = 64,                /* an ice is the stable phase here */
    H2O95_FLAG_CRITICAL = 128,          /* the critical point: cp, alpha, kappa and others are infinite */
    H2O95_FLAG_NEGATIVE_CV = 256,       /* cv <= 0: the root exists, but no fluid can be in this state */
    H2O95_FLAG_UNSTABLE = 512,      /* on neither the liquid's branch nor the vapour's (H2O95_PHASE_ANY) */
    H2O95_FLAG_STAND_IN = 1024,     /* zd2005 below 100 C or 1 kbar, where IAPWS-95 takes its place */
    H2O95_FLAG_CALORIC_DRIFT = 2048 /* zd2005 above 800 C: G and density hold, but not s, h, cv or cp */
};

/* A phrase for a status, or for one flag. Never NULL. */
H2O95_API const char *h2o95_status_text(int status);
H2O95_API const char *h2o95_flag_text(int flag);

/* ---- Options ---- */

enum {
    H2O95_EOS_IAPWS95 = 0,
    H2O95_EOS_IAPS84 = 1,
    H2O95_EOS_MAO2011 = 2,
    H2O95_EOS_ZD2005 = 3,
    H2O95_EOS_PS1994 = 4,
    H2O95_EOS_SW1989 = 5,
    H2O95_EOS_GP1997 = 6
};
enum {
    H2O95_DIELECTRIC_FERNANDEZ97 = 0,
    H2O95_DIELECTRIC_JN91 = 1,
    H2O95_DIELECTRIC_AW90 = 2,
    H2O95_DIELECTRIC_DEW = 3
};
enum {
    H2O95_TRANSPORT_IAPWS = 0, /* R12-08, R15-11 and R1-76 */
    H2O95_TRANSPORT_LEGACY = 1 /* the equations of 1983-84 in SUPCRT92 */
};
enum {
    H2O95_SCALE_SUPCRT = 0, /* Helgeson & Kirkham (1974), with which the slop databases were fitted */
    H2O95_SCALE_CODATA = 1  /* Cox et al. (1989), as in H2OI95 */
};
enum {
    H2O95_FLUID_H2O = 0, /* the others need H2O95_EOS_GP1997 */
    H2O95_FLUID_CO2 = 1,
    H2O95_FLUID_CH4 = 2,
    H2O95_FLUID_AR = 3
};
enum {
    H2O95_PHASE_STABLE = 0,        /* request: the stable fluid, and the liquid at exactly saturation */
    H2O95_PHASE_LIQUID = 1,        /* as a request it is followed to its spinodal, and ignored above Tc */
    H2O95_PHASE_VAPOUR = 2,        /* the same. As a result it includes T > Tc with P <= Pc */
    H2O95_PHASE_SUPERCRITICAL = 3, /* result: T >= Tc and P >= Pc */
    H2O95_PHASE_ANY = 4,           /* request, at given density: the equation as it stands, in the dome too */
    H2O95_PHASE_MIXTURE = 5        /* result, at given enthalpy or entropy: saturated liquid and vapour */
};
enum {
    H2O95_WIDTH_AUTO = 0, /* the widest that the processor runs */
    H2O95_WIDTH_BASELINE = 1,
    H2O95_WIDTH_AVX2 = 2,
    H2O95_WIDTH_AVX512 = 3
};
/* Bits of h2o95_options.variants. */
enum {
    H2O95_VARIANT_NO_LVS = 1,     /* iaps84 without its critical-region equation */
    H2O95_VARIANT_UNANCHORED = 2, /* mao2011 as published, with its jump in G at 1 GPa */
    H2O95_VARIANT_SPREADSHEET = 4 /* zd2005 with the two quirks of the DEW spreadsheet */
};
/* Bits of h2o95_options.skip: properties that a single-state call leaves as NaN, to save their time. */
enum {
    H2O95_SKIP_DIELECTRIC = 1,    /* eps, its derivatives, the Born functions and the Debye-Hueckel set */
    H2O95_SKIP_TRANSPORT = 2,     /* viscosity, conductivity, surface tension */
    H2O95_SKIP_DEBYE_HUECKEL = 4, /* Aphi to BH */
    H2O95_SKIP_CHEMICAL = 8,      /* pKw, fugacity and its coefficient */
    H2O95_SKIP_FLAGS = 16         /* the flags for ice and for the companion models' ranges stay unset */
};

/* All zeros, like a NULL pointer, is the default: IAPWS models, the supcrt scale, one thread. */
typedef struct h2o95_options {
    int eos;         /* H2O95_EOS_ */
    int dielectric;  /* H2O95_DIELECTRIC_ */
    int transport;   /* H2O95_TRANSPORT_ */
    int scale;       /* H2O95_SCALE_: the zero of the _app properties */
    int fluid;       /* H2O95_FLUID_ */
    int phase;       /* H2O95_PHASE_ */
    int variants;    /* H2O95_VARIANT_ bits */
    int skip;        /* H2O95_SKIP_ bits. Batch calls work this out for themselves */
    int threads;     /* for batch calls; 0 means 1. Results have the same bits at any count */
    int width;       /* H2O95_WIDTH_ */
    int reserved[6]; /* keep at 0 */
} h2o95_options;

/* Sets an option by name. key is "water", "eos", "dielectric", "transport", "scale", "fluid", "phase" or
 * "width"; "water" sets eos, dielectric and transport together. Letter case does not matter in value.
 * Returns H2O95_OK, or H2O95_BAD_OPTIONS with *options untouched. */
H2O95_API int h2o95_options_set(h2o95_options *options, const char *key, const char *value);

/* The name of value number index of a key, such as "jn91" for ("dielectric", 1). NULL past the last. */
H2O95_API const char *h2o95_option_name(const char *key, int index);

/* H2O95_OK, or H2O95_BAD_OPTIONS: a value is unknown, the fluid needs another equation of state, or this
 * processor cannot run the width. */
H2O95_API int h2o95_options_check(const h2o95_options *options);

/* The width that H2O95_WIDTH_AUTO stands for on this processor. */
H2O95_API int h2o95_best_width(void);

/* Facts about the chosen equation of state. */
typedef struct h2o95_model_info {
    double molar_mass;                 /* g/mol */
    double scale_molar_mass;           /* g/mol: turns per-mass values into molar ones on the chosen scale */
    double T_critical, P_critical;     /* K, MPa; NaN if the model has no saturation curve */
    double rho_critical;               /* kg/m3 */
    double T_min, T_max, P_min, P_max; /* K, MPa: a stable state beyond these is refused */
    double T_valid_min, T_valid_max;   /* K: a state beyond these is flagged as extrapolated */
    double P_valid_min, P_valid_max;   /* MPa: the same */
    int solvent;                       /* 1 if it can serve as the solvent of the HKF equations */
    int reserved_int;
    double reserved[10];
} h2o95_model_info;

/* Returns H2O95_OK, or H2O95_BAD_OPTIONS, as also for a NULL info. */
H2O95_API int h2o95_model(const h2o95_options *options, h2o95_model_info *info);

/* ---- Properties ---- */

/* Indices of h2o95_state.value, and columns of the batch calls. Derivatives are at constant T or P. */
enum {
    H2O95_T = 0,           /* K */
    H2O95_P = 1,           /* MPa */
    H2O95_RHO = 2,         /* kg/m3 */
    H2O95_ENERGY = 3,      /* u, kJ/kg. u and s are zero for the triple-point liquid */
    H2O95_ENTHALPY = 4,    /* h, kJ/kg */
    H2O95_ENTROPY = 5,     /* s, kJ/(kg K) */
    H2O95_HELMHOLTZ = 6,   /* a, kJ/kg */
    H2O95_GIBBS = 7,       /* g, kJ/kg */
    H2O95_CV = 8,          /* kJ/(kg K) */
    H2O95_CP = 9,          /* kJ/(kg K) */
    H2O95_SOUND = 10,      /* m/s */
    H2O95_ALPHA = 11,      /* expansivity, 1/K */
    H2O95_KAPPA = 12,      /* compressibility, 1/MPa */
    H2O95_DALPHA_DT = 13,  /* 1/K2 */
    H2O95_D2RHO_DT2 = 14,  /* kg/(m3 K2) */
    H2O95_D2RHO_DTDP = 15, /* kg/(m3 K MPa) */
    H2O95_D2RHO_DP2 = 16,  /* kg/(m3 MPa2) */
    H2O95_MU_JT = 17,      /* Joule-Thomson coefficient, K/MPa */
    H2O95_DELTA_T = 18,    /* isothermal throttling coefficient, kJ/(kg MPa) */
    H2O95_BETA_S = 19,     /* isentropic dT/dP, K/MPa */
    H2O95_LN_FUGACITY_COEFF = 20,
    H2O95_VISCOSITY = 21,       /* Pa s */
    H2O95_CONDUCTIVITY = 22,    /* W/(m K) */
    H2O95_EPS = 23,             /* static dielectric constant */
    H2O95_DEPS_DT = 24,         /* 1/K */
    H2O95_DEPS_DP = 25,         /* 1/MPa */
    H2O95_D2EPS_DT2 = 26,       /* 1/K2 */
    H2O95_D2EPS_DTDP = 27,      /* 1/(K MPa) */
    H2O95_D2EPS_DP2 = 28,       /* 1/MPa2 */
    H2O95_BORN_Z = 29,          /* -1/eps */
    H2O95_BORN_Y = 30,          /* 1/K */
    H2O95_BORN_Q = 31,          /* 1/MPa */
    H2O95_BORN_X = 32,          /* 1/K2 */
    H2O95_BORN_U = 33,          /* 1/(K MPa) */
    H2O95_BORN_N = 34,          /* 1/MPa2 */
    H2O95_DH_APHI = 35,         /* Debye-Hueckel slopes: (kg/mol)^0.5 */
    H2O95_DH_AV = 36,           /* cm3 kg^0.5/mol^1.5 */
    H2O95_DH_AH = 37,           /* J kg^0.5/mol^1.5 */
    H2O95_DH_AC = 38,           /* J kg^0.5/(mol^1.5 K) */
    H2O95_DH_AK = 39,           /* cm3 kg^0.5/(mol^1.5 MPa) */
    H2O95_DH_BGAMMA = 40,       /* (kg/mol)^0.5/Angstrom */
    H2O95_DH_BV = 41,           /* cm3 kg^0.5/(mol^1.5 Angstrom) */
    H2O95_DH_BH = 42,           /* J kg^0.5/(mol^1.5 Angstrom) */
    H2O95_PKW = 43,             /* molality scale, IAPWS R11-24 */
    H2O95_G_CODATA = 44,        /* kJ/mol */
    H2O95_H_CODATA = 45,        /* kJ/mol */
    H2O95_S_CODATA = 46,        /* J/(mol K) */
    H2O95_VOLUME = 47,          /* cm3/mol */
    H2O95_FUGACITY = 48,        /* MPa */
    H2O95_DP_DT = 49,           /* alpha/kappa: dP/dT at constant density, MPa/K */
    H2O95_G_APP = 50,           /* apparent formation properties on the chosen scale: kJ/mol */
    H2O95_H_APP = 51,           /* kJ/mol */
    H2O95_S_APP = 52,           /* J/(mol K) */
    H2O95_U_APP = 53,           /* kJ/mol */
    H2O95_A_APP = 54,           /* kJ/mol */
    H2O95_X_LIQUID = 55,        /* liquid-like fraction; gp1997 only */
    H2O95_SIGMA = 56,           /* surface tension, mN/m; saturation only */
    H2O95_DPSAT_DT = 57,        /* slope of the saturation curve, MPa/K; saturation only */
    H2O95_STATE_PHASE = 58,     /* h2o95_state.phase, as a column for the batch calls */
    H2O95_STATE_FLAGS = 59,     /* h2o95_state.flags, likewise */
    H2O95_SPECIFIC_VOLUME = 60, /* m3/kg */
    H2O95_VAPOUR_FRACTION = 61, /* by mass: 0 for liquid, 1 for vapour, NaN if supercritical */
    H2O95_STATE_CAPACITY = 96   /* room in h2o95_state.value */
};

/* The id of a property, by its header ("X_1/K2") or its bare name ("X"); -1 if none. Case matters: "u" is the
 * internal energy and "U" a Born function. */
H2O95_API int h2o95_property_id(const char *name);

/* Ids run from 0 to this count less one. The four below return NULL for any other. */
H2O95_API int h2o95_property_count(void);
H2O95_API const char *h2o95_property_name(int id);    /* "X" */
H2O95_API const char *h2o95_property_header(int id);  /* "X_1/K2" */
H2O95_API const char *h2o95_property_unit(int id);    /* "1/K2"; "" for a pure number */
H2O95_API const char *h2o95_property_meaning(int id); /* a phrase */

/* ---- One state ---- */

typedef struct h2o95_state {
    int phase;                          /* H2O95_PHASE_LIQUID, _VAPOUR, _SUPERCRITICAL or _MIXTURE */
    int flags;                          /* H2O95_FLAG_ bits */
    double value[H2O95_STATE_CAPACITY]; /* by property id; NaN where there is none */
} h2o95_state;

/* IAPWS-95's phi = a/RT, with delta = rho/(322 kg/m3) and tau = (647.096 K)/T. Element [j][k] is
 * delta^j tau^k d^(j+k) phi / d delta^j d tau^k for j + k <= 3, and NaN beyond. */
typedef struct h2o95_helmholtz {
    double ideal[4][4];
    double residual[4][4];
} h2o95_helmholtz;

/* The IAPWS-95 potential and its derivatives. At delta = tau = 1, residual[0][2] is minus infinity, and
 * [1][2] and [0][3], which have no limit, are NaN.
 *
 * Returns H2O95_OK, H2O95_BAD_INPUT, or H2O95_OUT_OF_RANGE unless delta <= 20 and 0.1 <= tau <= 5.
 * Wagner & Pruss (2002), eqs. 6.5 and 6.6. */
H2O95_API int h2o95_evai95(double delta, double tau, h2o95_helmholtz *phi);

/* The fluid at a temperature and density. Inside the dome it returns H2O95_TWO_PHASE, unless options->phase
 * asks for a phase. Other failures: H2O95_BAD_INPUT, _BAD_OPTIONS, _OUT_OF_RANGE, _NO_SUCH_PHASE. */
H2O95_API int h2o95_caldlt(const h2o95_options *options, double T_K, double rho_kg_m3, h2o95_state *state);

/* The stable fluid at a temperature and pressure, or the one that options->phase asks for. Only the liquid
 * can have P_MPa <= 0. Failures: H2O95_BAD_INPUT, _BAD_OPTIONS (H2O95_PHASE_ANY too), _OUT_OF_RANGE,
 * _NO_SUCH_PHASE. */
H2O95_API int h2o95_calpre(const h2o95_options *options, double T_K, double P_MPa, h2o95_state *state);

/* The fluid at a pressure and an enthalpy or an entropy. property says which value is: H2O95_ENTHALPY or
 * H2O95_ENTROPY, or for water H2O95_H_APP, _S_APP, _H_CODATA or _S_CODATA, each in its own unit.
 *
 * Between the saturated phases the state is H2O95_PHASE_MIXTURE, unless options->phase asks for a metastable
 * one. A mixture has T, P, H2O95_VAPOUR_FRACTION, the density, volumes, energies, entropies and fugacity of
 * the whole, H2O95_SIGMA and H2O95_DPSAT_DT. The rest is NaN; h2o95_calscp gives it for each phase.
 *
 * Failures: H2O95_BAD_INPUT, _BAD_OPTIONS (H2O95_PHASE_ANY too), _NO_SUCH_PHASE, and _OUT_OF_RANGE, also for
 * a value that the model jumps past where it joins two equations. */
H2O95_API int h2o95_isobar_at(const h2o95_options *options, double P_MPa, int property, double value,
                              h2o95_state *state);

/* The saturated phases at a temperature, or at a pressure, from the triple point to the critical point
 * itself. Either state may be NULL. Failures: H2O95_BAD_INPUT, _BAD_OPTIONS, _OUT_OF_RANGE, and
 * _NOT_AVAILABLE for a model that has no saturation curve. */
H2O95_API int h2o95_calsct(const h2o95_options *options, double T_K, h2o95_state *liquid,
                           h2o95_state *vapour);
H2O95_API int h2o95_calscp(const h2o95_options *options, double P_MPa, h2o95_state *liquid,
                           h2o95_state *vapour);

/* The saturation pressure alone, which is far quicker. Fails as h2o95_calsct does. */
H2O95_API int h2o95_saturation_pressure(const h2o95_options *options, double T_K, double *P_MPa);

/* ---- Melting and sublimation (IAPWS R14-08) ---- */

enum {
    H2O95_ICE_IH = 0,  /* melts from 273.16 K down to 251.165 K */
    H2O95_ICE_III = 1, /* 251.165 to 256.164 K */
    H2O95_ICE_V = 2,   /* 256.164 to 273.31 K */
    H2O95_ICE_VI = 3,  /* 273.31 to 355 K */
    H2O95_ICE_VII = 4  /* 355 to 715 K */
};

/* All four return H2O95_OK, H2O95_BAD_INPUT, or H2O95_OUT_OF_RANGE off the end of the curve.
 *
 * Below 273.16 K two ices melt at each temperature, so the pressure is that of the ice named. The temperature
 * is single-valued, from 611.657 Pa to 20.6 GPa; *ice, unless NULL, gets the ice that melts there. */
H2O95_API int h2o95_melting_pressure(int ice, double T_K, double *P_MPa);
H2O95_API int h2o95_melting_temperature(double P_MPa, double *T_K, int *ice);

/* Ice Ih and vapour, from 50 K to 273.16 K. */
H2O95_API int h2o95_sublimation_pressure(double T_K, double *P_MPa);
H2O95_API int h2o95_sublimation_temperature(double P_MPa, double *T_K);

/* ---- Every root of an isotherm ---- */

enum {
    H2O95_ROOT_STABLE = 0,
    H2O95_ROOT_METASTABLE = 1,
    H2O95_ROOT_UNSTABLE = 2,   /* dP/drho <= 0 */
    H2O95_ROOT_NONPHYSICAL = 3 /* dP/drho > 0, but it fails another test */
};
/* Why a root is not stable. The bits combine. The first four are the tests of Wolery (2018). */
enum {
    H2O95_REASON_SLOPE = 1,         /* dP/drho <= 0 */
    H2O95_REASON_SOUND = 2,         /* the square of the speed of sound <= 0 */
    H2O95_REASON_CP = 4,            /* cp <= 0 */
    H2O95_REASON_ENTROPY = 8,       /* absolute entropy <= 0 */
    H2O95_REASON_CV = 16,           /* cv <= 0 */
    H2O95_REASON_FALSE_BRANCH = 32, /* dP/drho > 0, on a branch that joins neither liquid nor vapour */
    H2O95_REASON_OTHER_PHASE = 64,  /* the other fluid phase has the lower Gibbs energy */
    H2O95_REASON_ICE = 128          /* an ice has */
};
enum {
    H2O95_ROOTS_MAX = 16 /* room for the roots of any isotherm */
};

typedef struct h2o95_root {
    int kind;             /* H2O95_ROOT_ */
    int reasons;          /* H2O95_REASON_ bits */
    int phase;            /* H2O95_PHASE_LIQUID, _VAPOUR or _SUPERCRITICAL; _ANY on any other branch */
    int flags;            /* H2O95_FLAG_EXTRAPOLATED, or 0 */
    double rho;           /* kg/m3 */
    double dP_drho;       /* MPa m3/kg */
    double sound_squared; /* m2/s2 */
    double cv, cp;        /* kJ/(kg K) */
    double entropy;       /* absolute, J/(mol K); for water on the codata scale */
    double gibbs;         /* g, kJ/kg */
    double reserved[7];
} h2o95_root;

/* Every density at which the equation gives this pressure, densest first. *count gets how many there are,
 * which may be 0, and the first capacity of them are stored. Of mao2011 and zd2005 it takes the equation that
 * holds at T and P. Failures: H2O95_BAD_INPUT, _BAD_OPTIONS, _OUT_OF_RANGE, and _NOT_AVAILABLE in the
 * critical region of iaps84. */
H2O95_API int h2o95_roots(const h2o95_options *options, double T_K, double P_MPa, size_t capacity,
                          h2o95_root *roots, size_t *count);

/* The pressures of that same equation at n densities, whatever their branch; NaN for a density at which it
 * cannot be evaluated. Fails as h2o95_roots does. */
H2O95_API int h2o95_isotherm(const h2o95_options *options, double T_K, double P_MPa, size_t n,
                             const double *rho_kg_m3, double *pressures_MPa);

/* A word for an H2O95_ROOT_ value, and a phrase for one H2O95_REASON_ bit. Never NULL. */
H2O95_API const char *h2o95_root_kind_text(int kind);
H2O95_API const char *h2o95_root_reason_text(int reason);

/* ---- The limits of metastable states ---- */

/* Where the superheated liquid or the supersaturated vapour ends: the first dP/drho = 0 inward from the
 * saturated phase. phase is H2O95_PHASE_LIQUID or _VAPOUR. The second routine takes the liquid's spinodal
 * from about 330 K up, where its pressure rises with T. Those of iaps84 are without its critical-region
 * equation. Failures: H2O95_BAD_INPUT, _BAD_OPTIONS, _OUT_OF_RANGE, also where the spinodal jumps past P. */
H2O95_API int h2o95_spinodal_at_t(const h2o95_options *options, int phase, double T_K, double *P_MPa,
                                  double *rho_kg_m3);
H2O95_API int h2o95_spinodal_at_p(const h2o95_options *options, int phase, double P_MPa, double *T_K,
                                  double *rho_kg_m3);

typedef struct h2o95_liquid_limit {
    double T, rho;    /* K, kg/m3: the coldest liquid on the isobar */
    double T_cv_zero; /* K: where cv first falls to zero on the way there; NaN if it does not */
    int spinodal;     /* 1, or 0 for IAPWS-95 above 18805 MPa, which has none and is cut off at 254 K */
    int reserved_int;
    double reserved[4];
} h2o95_liquid_limit;

/* How far the liquid can be cooled at a pressure (Vargas Torres et al.). IAPWS-95's limit jumps from 176 to
 * 208 K near 665 MPa, so do not interpolate it. Failures: H2O95_BAD_INPUT, _BAD_OPTIONS, _OUT_OF_RANGE,
 * _NO_SUCH_PHASE under too much tension, and _NOT_AVAILABLE if no spinodal lies within the model's range. */
H2O95_API int h2o95_metastable_limit(const h2o95_options *options, double P_MPa, h2o95_liquid_limit *limit);

/* The volume of cold liquid water, explicit in T and P: the form of Nagornov & Chizhov (1990), REFITTED to
 * IAPWS-95. These are not their coefficients. Returns H2O95_OK, H2O95_BAD_INPUT, or H2O95_OUT_OF_RANGE beyond
 * 240 to 300 K and 0 to 1000 MPa. */
H2O95_API int h2o95_nagornov_chizhov_refit(double T_K, double P_MPa, double *v_m3_kg);

enum {
    H2O95_ICE_EOS_VI_BEZACIER2014 = 0, /* 250 to 360 K, 600 to 2300 MPa */
    H2O95_ICE_EOS_VII_FEI1993 = 1,     /* 273 to 720 K, 2100 to 21000 MPa */
    H2O95_ICE_EOS_VII_FRANK2004 = 2    /* the same */
};

/* The density of an ice. Returns H2O95_OK, H2O95_BAD_INPUT or H2O95_OUT_OF_RANGE. */
H2O95_API int h2o95_ice_density(int ice_eos, double T_K, double P_MPa, double *rho_kg_m3);

/* ---- Fluid inclusions ---- */

/* The fluid in an inclusion that homogenises at Th_K to phase, H2O95_PHASE_LIQUID or _VAPOUR: at a
 * temperature, or at a pressure. At Th_K itself it is the saturated phase. options->phase is ignored.
 * Failures: those of h2o95_calsct at Th_K; H2O95_BAD_INPUT; H2O95_TWO_PHASE below Th_K or its pressure;
 * H2O95_OUT_OF_RANGE beyond the model's limits, or where its density jumps past that of the inclusion. */
H2O95_API int h2o95_isochore_at_t(const h2o95_options *options, double Th_K, int phase, double T_K,
                                  h2o95_state *state);
H2O95_API int h2o95_isochore_at_p(const h2o95_options *options, double Th_K, int phase, double P_MPa,
                                  h2o95_state *state);

/* ---- Arrays of states ---- */

/* out holds n_props columns of n values: property k of state i is out[k * n + i]. It must not overlap the
 * inputs. options NULL: default models, one thread. status may be NULL; otherwise it gets each state's
 * status, as from the single call. A state that fails gets NaN, and so does every state if the options, a
 * property id or an array is bad. Returns how many failed. */
H2O95_API size_t h2o95_batch_tp(const h2o95_options *options, size_t n, const double *T_K,
                                const double *P_MPa, size_t n_props, const int *props, double *out,
                                int *status);
H2O95_API size_t h2o95_batch_trho(const h2o95_options *options, size_t n, const double *T_K,
                                  const double *rho_kg_m3, size_t n_props, const int *props, double *out,
                                  int *status);

/* Pressures with enthalpies or entropies. property says which values are, as for h2o95_isobar_at. */
H2O95_API size_t h2o95_batch_isobar(const h2o95_options *options, size_t n, const double *P_MPa, int property,
                                    const double *values, size_t n_props, const int *props, double *out,
                                    int *status);

/* Saturation by temperature, or by pressure. liquid and vapour are laid out as out is; either may be NULL. */
H2O95_API size_t h2o95_batch_sat_t(const h2o95_options *options, size_t n, const double *T_K, size_t n_props,
                                   const int *props, double *liquid, double *vapour, int *status);
H2O95_API size_t h2o95_batch_sat_p(const h2o95_options *options, size_t n, const double *P_MPa,
                                   size_t n_props, const int *props, double *liquid, double *vapour,
                                   int *status);

/* The dielectric constant of options->dielectric where the density is already known. No equation of state is
 * solved, and one thread is used. aw90 depends on P, and dew takes its range from it. The formula is taken as
 * it stands, even below 1. A state gets NaN where it is undefined or not positive, and beyond 130 to 5000 K,
 * 1e-30 to 6440 kg/m3 or 100 GPa; so does every state if the options or an array is bad, or the fluid is not
 * water. Returns how many failed. */
H2O95_API size_t h2o95_batch_dielectric(const h2o95_options *options, size_t n, const double *T_K,
                                        const double *rho_kg_m3, const double *P_MPa, double *eps);

/* ---- The conventions of SUPCRT92 ---- */

/* How a state is given. The routines below ignore the arguments that it does not name. */
enum {
    H2O95_GIVEN_T_P = 0,
    H2O95_GIVEN_T_RHO = 1,
    H2O95_GIVEN_SAT_T = 2, /* saturation at a temperature */
    H2O95_GIVEN_SAT_P = 3  /* saturation at a pressure */
};

/* 1 if SUPCRT92's water takes this input, else 0. It refuses the ices' fields, and anything beyond -20 to
 * 2250 C or 0.001 to 30000 bar. Saturation reaches the critical point of the model in options. Each limit has
 * a slack of 1e-7 in C, bar or g/cm3, so clamp a saturation input to the model's range before using it. */
H2O95_API int h2o95_supcrt_accepts(const h2o95_options *options, int given, double T_K, double P_MPa,
                                   double rho_kg_m3);

/* What to compute for a (T, P) input, so that it keeps the phase that SUPCRT92 gave it. */
enum {
    H2O95_KEEP_STABLE = 0,      /* the stable phase: nearly every state */
    H2O95_KEEP_LIQUID = 1,      /* between the old and new curves: ask for H2O95_PHASE_LIQUID */
    H2O95_KEEP_VAPOUR = 2,      /* the same: ask for H2O95_PHASE_VAPOUR */
    H2O95_KEEP_SATURATED_T = 3, /* within 1e-6 MPa of either curve: h2o95_calsct, and P is replaced */
    H2O95_KEEP_SATURATED_P = 4  /* iaps84's critical region, within 0.01 K: h2o95_calscp, and T is replaced */
};

/* Returns an H2O95_KEEP_ value, in a few nanoseconds away from the saturation curve. The old curve counts
 * below 643 K. The saturated answers come only within the range of h2o95_calsct or h2o95_calscp, but for
 * rounding at 273.16 K, which h2o95_supcrt_accepts allows too. */
H2O95_API int h2o95_supcrt_phase(const h2o95_options *options, double T_K, double P_MPa);

/* The fault that spoils the water of the original SUPCRT92 at this input, as its number in
 * docs/faults.md (5 for F5), or 0. Only faults that can reach a printed table are reported, and only
 * the worst of them. */
H2O95_API int h2o95_supcrt_fault(int given, double T_K, double P_MPa, double rho_kg_m3);

/* A phrase for a fault, such as "SUPCRT92 clamps the density here (F5)"; "" for 0. Never NULL. */
H2O95_API const char *h2o95_supcrt_fault_text(int fault);

/* ---- For Fortran callers ---- */

/* Copies a text that this library returned into a buffer of the given length, cut or padded with blanks and
 * with no terminator. NULL gives blanks. */
H2O95_API void h2o95_copy_text(const char *text, char *buffer, int length);

/* ---- The models behind H2O92 (in libh2o92 only) ---- */

/* Makes H2O92 use the eos, dielectric, transport, scale, variants and width of options, in every thread,
 * whatever the models' variables say. Returns H2O95_OK, or H2O95_BAD_OPTIONS with nothing changed, as for an
 * equation of state that cannot be a solvent. */
H2O95_API int h2o92_set_options(const h2o95_options *options);

/* The models that H2O92 uses. Returns H2O95_OK, or H2O95_BAD_OPTIONS if a variable is bad. */
H2O95_API int h2o92_get_options(h2o95_options *options);

/* Whose ranges H2O92 keeps. */
enum {
    H2O95_HOST_SUPCRT = 0,
    H2O95_HOST_CHNOSZ = 1 /* liquid down to -20 C, and zeros beyond the old dielectric and transport ranges */
};

/* Makes H2O92 keep the ranges of an H2O95_HOST_ value, in every thread, whatever H2O95_HOST says. The models
 * stay as they are. Returns H2O95_OK, or H2O95_BAD_OPTIONS with nothing changed. */
H2O95_API int h2o92_set_host(int host);

/* The H2O95_HOST_ value in force. Returns H2O95_OK, or H2O95_BAD_OPTIONS if the variable is bad. */
H2O95_API int h2o92_get_host(int *host);

/* Forgets the choice of models and of host, so that the next call reads the variables again. */
H2O95_API void h2o92_reset_options(void);

#ifdef __cplusplus
}
#endif

#endif
