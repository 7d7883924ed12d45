/* One species as an export holds it: its name, its role and its reaction. */
#ifndef REACTION_EXPORT_ENTRY_H
#define REACTION_EXPORT_ENTRY_H

#include "reaction/export/curve.h"
#include "reaction/species/species.h"

enum {
    EXPORT_MAX_TERMS = COMPOSITION_CAPACITY + 4
};

typedef struct export_entry export_entry;

typedef enum {
    ROLE_PLAIN,
    ROLE_BASIS,    /* stands for an element, or is O2; it has no reaction */
    ROLE_AUXILIARY /* stands for another oxidation state or a family, and has a reaction in basis species */
} export_role;

/* What a master species stands for. */
typedef enum {
    MASTER_ORDINARY, /* that of LLNL's basis species, such as S(6) */
    MASTER_COMMON,   /* another that is often measured: S(-2), Fe(3) */
    MASTER_RARE,     /* S(4), Cl(7) */
    MASTER_SPARE,    /* one that is there to keep its solutes out of the measured totals: S(-1), C(2) */
    MASTER_FAMILY    /* a compound with its ions and complexes: acetic acid, CN- */
} master_kind;

typedef struct {
    const export_entry *entry;
    double coefficient; /* positive for a product */
} export_term;

struct export_entry {
    const species *species;
    const char *left_out; /* the reason; NULL if it is exported */
    const char *name;     /* in the target's spelling */
    const char *replaced; /* what stands in for the record's own numbers, and why; usually NULL */
    bool clashed;         /* the usual spelling was taken */

    /* Of a basis or auxiliary species. */
    export_role role;
    master_kind kind;
    int element;
    double valence; /* the mean over the element's atoms */
    bool has_ions;  /* of a family */
    double alkalinity;
    double *G; /* J/mol along the path */
    double S;  /* J/(mol K) at the path's reference state */

    /* The dissociation of one mole of the species. */
    int n_terms;
    export_term terms[EXPORT_MAX_TERMS];
    log_K_curve log_K;
};

/* An entry keeps the first reason that it is given. */
#define export_leave_out(pool, entry, ...)                                                                   \
    ((entry)->left_out = (entry)->left_out ? (entry)->left_out : supcrtne_pool_print(pool, __VA_ARGS__))

/* Whether the species is the solute of this formula, such as "HCO3-". */
bool supcrtne_export_is_solute(const species *s, const char *formula);

/* An entry with a text to sort by. Among equal keys the lower rank comes first, then the database's order. */
typedef struct {
    const char *key;
    int rank;
    export_entry *entry;
} keyed_entry;
void supcrtne_export_sort(keyed_entry *list, size_t n);

#endif
