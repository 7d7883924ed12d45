/* A whole database as reactions and log K, for a speciation code. The plan holds everything that the formats
 * share: planner.c makes it, and a target's writer then only prints. */
#ifndef REACTION_EXPORT_PLAN_H
#define REACTION_EXPORT_PLAN_H

#include "reaction/calc/reaction.h"
#include "reaction/export/target.h"
#include "reaction/species/database.h"

/* A master species that we make up for a state which the database has only in complexes. It is too unstable
 * ever to count, and its log K is that of 25 C at every temperature. */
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
    memory_pool *pool; /* holds all of the plan */
    const export_path *path;
    export_entry *entries; /* H2O, then the database's species in their order */
    size_t n_entries;
    export_entry *basis[ELEMENT_END]; /* by element; NULL for one that is not exported */
    export_entry **masters; /* basis and auxiliary species but O2, each element's basis species first */
    size_t n_masters;
    export_placeholder *placeholders; /* among the masters, but not the entries; for PHREEQC only */
    export_entry *oxygen;             /* the O2 that reactions use */
    export_entry *oxygen_gas, *oxygen_solute, *hydrogen_solute; /* any may be NULL, unless required */
    export_entry electron_gas, electron_solute;                 /* 2 H2O = O2 + 4 H+ + 4 e-, for each O2 */
};

#endif
