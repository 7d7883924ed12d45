/* One species of a database. Every number is a true value, free of the files' scale factors, in J, K, bar and
 * cm3 per mole, whatever the file used. */
#ifndef REACTION_SPECIES_SPECIES_H
#define REACTION_SPECIES_SPECIES_H

#include "numerics/conversions.h"
#include "reaction/species/composition.h"

enum {
    SPECIES_MAX_TRANSITIONS = 3
};

typedef enum species_kind {
    SPECIES_MINERAL,
    SPECIES_GAS,
    SPECIES_AQUEOUS,
    SPECIES_WATER /* the built-in H2O, which has no parameters */
} species_kind;

/* Sets of kinds, to narrow a look-up. */
#define KIND_BIT(kind) (1u << (unsigned)(kind))
#define ANY_KIND 15u

/* Whose conventions a record follows. A mineral is of Maier-Kelley form in the first, where QUARTZ and
 * COESITE are special, and of Holland-Powell form in the second. */
typedef enum species_family {
    FAMILY_SUPCRT92,
    FAMILY_SUPCRTBL
} species_family;

/* The equations of a record. Those of OBIGT's HKF and DEW rows are SUPCRT92's. */
typedef enum species_model {
    MODEL_OF_FAMILY, /* HKF, Maier-Kelley or Holland-Powell, by its kind and family */
    MODEL_CGL,       /* a six-term heat capacity and a constant volume, for each polymorph */
    MODEL_BERMAN,
    MODEL_AKINFIEV_DIAMOND
} species_model;

/* A model that belongs to one substance, and replaces that of its kind: see reaction/species/special.h. */
typedef enum species_special {
    SPECIAL_NONE,
    SPECIAL_QUARTZ,
    SPECIAL_COESITE,
    SPECIAL_STEAM,
    SPECIAL_PROTON
} species_special;

typedef enum species_ordering {
    ORDERING_NONE,
    ORDERING_LANDAU,
    ORDERING_BRAGG_WILLIAMS
} species_ordering;

/* Bits of species.unknown. The values in question are 0, except under UNKNOWN_FILLER. */
enum {
    UNKNOWN_G = 1,           /* G was 999999: G and H mean nothing. Comes with UNKNOWN_H */
    UNKNOWN_H = 2,           /* H was 999999, or a 0 that stands for no value */
    UNKNOWN_S = 4,           /* likewise S, so that G is known at 25 C only */
    UNKNOWN_HKF_VOLUME = 8,  /* a3 was 999: a1 to a4 are not known */
    UNKNOWN_FILLER = 16,     /* all but G is filler, kept as written: only G at 25 C and 1 bar is known */
    UNKNOWN_V = 32,          /* V was 999999 */
    UNKNOWN_CP = 64,         /* a heat-capacity coefficient was 999999 */
    UNKNOWN_V_AS_ZERO = 128, /* V is withheld, and counts as 0 in G and H */
    UNKNOWN_ASSUMED = 256    /* something stands in for a missing value, and nothing is withheld for it */
};

/* species.T_max of a record that states no limit. */
#define NO_T_LIMIT 1e300

/* Cp = a + b T + c/T^2 + d/sqrt(T) + e T^2 + f T^lambda, in J/(mol K). Only MODEL_CGL has e and f. */
typedef struct species_heat_capacity {
    double a, b, c, d, e, f, lambda;
} species_heat_capacity;

/* A value that is not known is 0. */
typedef struct species_transition {
    double T;     /* K, at 1 bar */
    double H;     /* J/mol */
    double V;     /* cm3/mol */
    double slope; /* dP/dT, bar/K */
    bool H_unknown, V_unknown, slope_unknown;
} species_transition;

/* Holland & Powell (2011). The volume is constant unless K2 < 0. */
typedef struct species_tait {
    double alpha; /* 1/K */
    double K0;    /* bar */
    double K1;    /* K' */
    double K2;    /* K'', 1/bar */
    double atoms;
} species_tait;

typedef struct species_landau {
    double T_c; /* K */
    double S;   /* J/(mol K) */
    double V;   /* J/(mol bar) */
} species_landau;

typedef struct species_bragg_williams {
    double H, W_H; /* J/mol */
    double V, W_V; /* J/(mol bar) */
    double n, factor;
} species_bragg_williams;

/* Tanger & Helgeson (1988). */
typedef struct species_hkf {
    double a1;       /* J/(mol bar) */
    double a2;       /* J/mol */
    double a3;       /* J K/(mol bar) */
    double a4;       /* J K/mol */
    double c1;       /* J/(mol K) */
    double c2;       /* J K/mol */
    double omega;    /* J/mol */
    double z;        /* the charge field as written, which the original programs use */
    double z_mended; /* z, unless the name and the formula agree on another charge */
} species_hkf;

/* Berman (1988), in J and bar. */
typedef struct species_berman {
    double H, S, V; /* V in J/bar */
    double k[7];    /* Cp = k0 + k1/sqrt(T) + k2/T^2 + k3/T^3 + k4/T + k5 T + k6 T^2 */
    double v[4];    /* of T, T^2, P and P^2 */
    double T_lambda, T_0, slope, l1, l2, H_t; /* the lambda transition, if T_lambda > 0; slope in K/bar */
    double T_D, T_d, d[6];                    /* disorder from T_d to T_D, if T_D > 0 */
    const char *file;
    long line;
} species_berman;

/* Akinfiev & Diamond (2003). */
typedef struct species_hydration {
    double a, b, xi;           /* cm3/g, cm3 sqrt(K)/g, and a pure number */
    const struct species *gas; /* NULL if the database has none for it */
} species_hydration;

/* What only a row of a CSV database has. Other records have all zeros, so name is NULL. */
typedef struct species_row {
    const char *name;  /* as in the file: "benzene", where species.name is "benzene(liq)" */
    const char *state; /* "aq", "gas", "liq", "cr", "cr2" ... "cr9" */
    const char *model; /* "HKF", "DEW", "CGL", "CGL_Ttr", "Berman" or "AD" */
    const char *ref1, *ref2;
    const char *citation; /* what the keys stand for; "" if no table of references has them */
    int polymorph;        /* 1 for cr, 2 for cr2 and so on; otherwise 0 */
    bool liquid;          /* a pure liquid, whose kind is SPECIES_MINERAL */
    bool dew_only;        /* an HKF row that holds in DEW's water alone */
    bool breaks_down;     /* it melts, boils or decomposes at T_max */
    double T_max;         /* K: the row's own, where species.T_max is that of the last polymorph */
    unsigned unknown;     /* the row's own, likewise */
    const char *lack;     /* the row's own, likewise */
    bool linked;          /* to other rows; see reaction/files/obigt_link.h */
    const char *suspect;  /* the row's own, once it is linked */
    double numbers[13];   /* G to z.T in the row's unit, scaled as in a file with models; NaN where missing */
    double joules;        /* in that unit of energy */
} species_row;

/* The texts are never NULL, have no blanks at their ends, and belong to the database. */
typedef struct species {
    const char *name;         /* "CO2,g" */
    const char *formula;      /* free text: "CaCO3"; for most gases a word, "CARBON-DIOXIDE" */
    int formula_indent;       /* blanks before the formula in its field, which SUPCRT92's tables keep */
    const char *abbreviation; /* "Cc" */
    const char *elemental;    /* as written: "Ca(1)C(1)O(3)" */
    const char *plain;        /* the composition, without its charge: "CaCO3"; set by supcrtne_database_add */
    const char *reference;
    const char *date;
    const char *file;
    long line; /* of the name; in a direct-access file, the number of that record */

    int id; /* its place in the database, from 1, while it is in use; 0 for H2O */
    species_kind kind;
    species_family family;
    species_model model;
    species_special special; /* set by supcrtne_database_add */
    bool respelt;            /* it is special, and its name is not the very one that SUPCRT92 knows */
    composition composition; /* repaired where that is certain; its charge is the one to balance with */
    unsigned unknown;        /* UNKNOWN_ bits */
    const char *lack;        /* unless NULL, says it in words that follow "it has": "no V" */
    const char *suspect;     /* why numbers computed from this record are in doubt; NULL if they are not */

    unsigned long long lost; /* bit k: the file had asterisks for the record's number k, counted from 0 */

    double G, H; /* J/mol, of formation at 25 C and 1 bar */
    double S;    /* J/(mol K) */
    double V;    /* cm3/mol; minerals and gases */

    /* Minerals and gases. heat_capacity[i] holds below transition[i]. */
    int n_transitions;
    species_heat_capacity heat_capacity[SPECIES_MAX_TRANSITIONS + 1];
    species_transition transition[SPECIES_MAX_TRANSITIONS];
    double T_max; /* K */

    /* Minerals of FAMILY_SUPCRTBL. */
    species_tait tait;
    species_ordering ordering;
    species_landau landau;
    species_bragg_williams bragg_williams;

    species_hkf hkf;
    int fitted_with; /* the H2O95_DIELECTRIC_ that hkf belongs to; set by supcrtne_database_add */

    species_row row;

    /* MODEL_CGL: the record that holds above transition[i]. Each is complete, and is also a species of its
     * own, such as "iron(cr2)". Of a transition only T and slope are set. */
    const struct species *above[SPECIES_MAX_TRANSITIONS];
    const species_berman *berman; /* MODEL_BERMAN; NULL if the database has no numbers for it */
    species_hydration hydration;  /* MODEL_AKINFIEV_DIAMOND */
} species;

/* Why SUPCRT's files, and their tables of parameters, cannot hold the record as it is: "its model is
 * Berman's". NULL if they can. */
const char *supcrtne_species_beyond_supcrt(const species *s);

/* The built-in solvent, named "H2O". */
const species *supcrtne_species_water(void);

/* "mineral", "gas", "aqueous" or "water". */
const char *supcrtne_species_kind_name(species_kind kind);

/* G - H + T (S - the entropy of the elements) at 25 C, in J/mol, which is 0 in a sound record. NaN if the
 * composition, or an element's entropy, is not known. */
double supcrtne_species_formation_gap(const species *s, const composition *made_of);

/* value/unit to 14 digits. That gives back the very number that a file held, so that it rounds alike when
 * printed: supcrtne_species_as_written(a1, 0.1 * JOULES_PER_CALORIE). */
double supcrtne_species_as_written(double value, double unit);

#endif
