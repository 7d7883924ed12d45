/* A reaction at one state: its properties, which of them may be shown, and why not the others. */
#ifndef REACTION_CALC_ROW_H
#define REACTION_CALC_ROW_H

#include "reaction/calc/conditions.h"
#include "reaction/calc/fitted_water.h"
#include "reaction/calc/model_limits.h"
#include "reaction/calc/reaction.h"
#include "reaction/thermo/thermo.h"

/* The low end of SUPCRT92's water. Heat capacities are fitted from 25 C up, and their 1/T^2 term diverges. */
#define COLD_LIMIT_C (-20.0)

#define TRANSITION_MARGIN 25 /* K */
#define FARADAY 96485.33212  /* C/mol: e times Avogadro's number, as the SI fixes them */

typedef enum row_kind {
    ROW_VALUES,
    ROW_NO_WATER,  /* or an impossible state: see status */
    ROW_TWO_PHASE, /* inside the dome, or on the saturation curve */
    ROW_SOLUTE,    /* beyond the HKF equations: see limit */
    ROW_NOT_FOUND, /* a univariant search; value[PROPERTY_LOG_K] is its target */
    ROW_TRANSITION /* not one of the requested states, but where a mineral changes phase before the next */
} row_kind;

typedef enum reaction_property {
    PROPERTY_LOG_K,
    PROPERTY_G,  /* J/mol */
    PROPERTY_H,  /* J/mol */
    PROPERTY_S,  /* J/(mol K) */
    PROPERTY_V,  /* cm3/mol */
    PROPERTY_CP, /* J/(mol K) */
    N_PROPERTIES
} reaction_property;

/* The HAS_ bit of a property. */
static inline unsigned property_bit(int property)
{
    return property == PROPERTY_LOG_K ? HAS_G : 1U << (unsigned)(property - 1);
}

enum {
    REMARK_HOT = 1,             /* above the T limit of a mineral or gas */
    REMARK_DEEP = 2,            /* above the pressure to which minerals and gases are meant */
    REMARK_NEAR_TRANSITION = 4, /* within 25 K of one, where SUPCRT's records withhold Cp */
    REMARK_STEAM = 8,           /* H2O,g is real steam at 1 bar, and so not quite the ideal gas */
    REMARK_NOT_FINITE = 16,     /* an equation has no value */
    REMARK_PART_SEARCHED = 32,  /* log K is withheld in a part of the interval */
    REMARK_COLD = 64,           /* a mineral or gas below COLD_LIMIT_C */
    REMARK_IN_STEAM = SOLVENT_STEAM,
    REMARK_THIN = SOLVENT_THIN,
    REMARK_NEAR_CRITICAL = SOLVENT_NEAR_CRITICAL,
    REMARK_DIELECTRIC = 1024 /* see fitted_log_K */
};

typedef struct reaction_row {
    row_kind kind;
    size_t index;           /* in the conditions; the roots of one search share theirs */
    double at[N_VARIABLES]; /* C, bar, g/cm3; NaN where there is none */
    double T_K;
    double value[N_PROPERTIES];
    double fitted_log_K; /* with REMARK_DIELECTRIC: log K under the solutes' own dielectric model */
    unsigned known;      /* HAS_ bits: the values that mean something */
    unsigned computed;   /* those, and the ones that SUPCRT92 computes with zeros for missing data */
    unsigned remarks;
    solute_limit limit;
    int status, flags, phase; /* of water; 0 if it was not used */
    const species *mineral;   /* that is at, or near, a transition */
    int transition;           /* from 1 */
} reaction_row;

/* What holds for a reaction at every state. */
typedef struct row_rules {
    const reaction *reaction;
    const thermo_model *model;
    unsigned needs; /* NEEDS_ bits */
    bool has_water, has_steam, charged, has_transitions, has_gaps;
    bool has_others;   /* species that are neither water nor in the linear sum */
    linear_sum linear; /* of all the species that can be in one */
    int fitted;        /* see fitted_dielectric */
    model_limits limits;
    double electrons;    /* the coefficient of e- */
    double T_max, P_max; /* K and bar: where the cautions for minerals and gases start */
} row_rules;

unsigned supcrtne_reaction_needs(const reaction *r);

/* with_water gives a reaction water's density and limits even if it has no use for water. */
row_rules supcrtne_row_rules_of(const reaction *r, const thermo_model *model, bool with_water);

/* The same in two steps. The first does nearly all the work, and needs no model. */
row_rules supcrtne_row_rules_prepare(const reaction *r, mineral_variant variant);
void supcrtne_row_rules_bind(row_rules *rules, const thermo_model *model, bool with_water);

/* The mineral that is within the margin of a transition, whose number, from 1, goes to *transition; or NULL.
 */
const species *supcrtne_near_transition(const reaction *r, double T, double P, int *transition);

/* A property if it is known, or else NaN. */
double supcrtne_row_value(const reaction_row *row, int property);

/* In volts, from a Gibbs energy of the reaction in J/mol. NaN if it has no e-. */
double supcrtne_potential_of(const row_rules *rules, double dG);

/* Water's flags that never bear on this reaction. */
static inline int water_flags_irrelevant(const row_rules *rules)
{
    return H2O95_FLAG_VISCOSITY_RANGE | H2O95_FLAG_CONDUCTIVITY_RANGE | H2O95_FLAG_PKW_RANGE |
           (rules->needs & NEEDS_SOLVENT ? 0 : H2O95_FLAG_DIELECTRIC_RANGE) |
           (rules->has_water ? 0 : H2O95_FLAG_CALORIC_DRIFT | H2O95_FLAG_NEGATIVE_CV);
}

static inline int water_flags_that_bear(int flags, row_kind kind, int irrelevant)
{
    irrelevant |= (flags & H2O95_FLAG_CALORIC_DRIFT ? H2O95_FLAG_NEGATIVE_CV : 0) |
                  (flags & WATER_KEPT_PHASE ? H2O95_FLAG_METASTABLE : 0);
    return flags & (kind == ROW_VALUES ? ~irrelevant : WATER_KEPT_PHASE);
}

/* The flags of water that bear on the row's values. */
int supcrtne_row_water_flags(const reaction_row *row, const row_rules *rules);

#endif
