/* A whole database as reactions and log K, for a speciation code. export_plan works out everything that the
 * formats share, and a target's writer then only prints. */
#ifndef REACTION_EXPORT_EXPORT_H
#define REACTION_EXPORT_EXPORT_H

#include "reaction/calc/reaction.h"
#include "reaction/export/path.h"
#include "reaction/export/target.h"
#include "reaction/species/database.h"
#include "text/sink.h"

enum {
    EXPORT_GRID = 8,      /* temperatures in a table of log K */
    EXPORT_FIT_TERMS = 6, /* in PHREEQC's formula */
    EXPORT_MAX_TERMS = COMPOSITION_CAPACITY + 4
};

typedef enum {
    ROLE_PLAIN,
    ROLE_BASIS,    /* stands for an element, or is O2; it has no reaction */
    ROLE_AUXILIARY /* stands for another oxidation state or a family, and has a reaction in basis species */
} export_role;

/* What a master species stands for. */
typedef enum {
    STATE_ORDINARY, /* that of LLNL's basis species, such as S(6) */
    STATE_COMMON,   /* another that is often measured: S(-2), Fe(3) */
    STATE_RARE,     /* S(4), Cl(7) */
    STATE_SPARE,    /* one that is there to keep its solutes out of the measured totals: S(-1), C(2) */
    STATE_FAMILY    /* a compound with its ions and complexes: acetic acid, CN- */
} export_state;

typedef struct {
    const export_entry *entry;
    double coefficient; /* positive for a product */
} export_term;

struct export_entry {
    const species *species;
    char *left_out; /* the reason; NULL if it is exported */
    char *name;     /* in the target's spelling */
    bool clashed;   /* the usual spelling was taken */

    /* Of a basis or auxiliary species. */
    export_role role;
    export_state state;
    int element;
    double valence; /* the mean over the element's atoms */
    bool has_ions;  /* of a family */
    double alkalinity;
    double *G; /* J/mol along the path */
    double S;  /* J/(mol K) at the path's reference state */

    /* The dissociation of one mole of the species. */
    int n_terms;
    export_term terms[EXPORT_MAX_TERMS];
    double log_K[EXPORT_GRID];        /* for a target with tables */
    double fit[EXPORT_SURFACE_TERMS]; /* of the target's formula, rounded as they are printed */
    double log_K_25, enthalpy_25;     /* J/mol; NaN if the water model has no such state */
    double residual;                  /* the target's worst error in log K along the path */
    export_error
        errors[EXPORT_MOST_CURVES]; /* of each curve that the program draws; residual is the largest */
};

/* A master species that we make up for a state which the database has only in complexes. It is too unstable
 * ever to count, and its log K is log_K_25 at every temperature. */
typedef struct export_placeholder {
    export_entry entry;
    species species;
    struct export_placeholder *next;
} export_placeholder;

typedef struct {
    const export_target *target;
    const database *db;
    const char *origin; /* the program, its version, the models and the database */
    bool limited, elements[ELEMENT_END];
    bool no_organics;
    reaction basis; /* its terms are the species that the user has named */
} export_request;

struct export_plan {
    const export_request *request;
    const export_path *path;
    export_entry *entries; /* H2O, then the database's species in their order */
    size_t n_entries;
    export_entry *basis[ELEMENT_END]; /* by element; NULL for one that is not exported */
    export_entry **masters; /* basis and auxiliary species but O2, each element's basis species first */
    size_t n_masters;
    export_placeholder *placeholders; /* among the masters, but not the entries; for PHREEQC only */
    export_entry *oxygen;             /* the O2 that reactions use */
    export_entry *oxygen_gas, *oxygen_solute, *hydrogen_solute; /* any may be NULL, unless required */
    export_entry electron_gas,
        electron_solute; /* the log K fields of 2 H2O = O2 + 4 H+ + 4 e-, for each O2 */
};

/* The request and the path must outlive the plan, which needs supcrtne_export_plan_free even after a failure.
 */
bool supcrtne_export_plan_make(export_plan *plan, const export_request *request, const export_path *path,
                               failure *why);
void supcrtne_export_plan_free(export_plan *plan);

/* What was renamed, mended and left out, and how well the curves fit. */
void supcrtne_export_write_report(sink *stream, const export_plan *plan);

/* "1500 of 1557 species exported ...". The caller frees it. */
char *supcrtne_export_summary(const export_plan *plan);

#endif
