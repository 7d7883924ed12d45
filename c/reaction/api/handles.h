/* What the handles of supcrtne.h hold. */
#ifndef REACTION_API_HANDLES_H
#define REACTION_API_HANDLES_H

#include "reaction/calc/row.h"
#include "reaction/species/database.h"
#include "reaction/thermo/thermo_model.h"
#include "supcrtne.h"
#include "text/failure.h"

#include <stdatomic.h>

struct supcrtne_db {
    atomic_size_t references;
    database *contents;
    thermo_model usual; /* that of NULL options, so that a call for one state need not prepare it */
};

struct supcrtne_reaction {
    supcrtne_db *db; /* one of its references */
    reaction contents;

    /* By mineral_variant: what a call would otherwise work out each time. The rules are not yet bound. */
    row_rules rules[N_MINERAL_VARIANTS];
    int flags[N_MINERAL_VARIANTS];
};

/* One more reference, which supcrtne_db_free gives back. */
static inline supcrtne_db *db_retain(const supcrtne_db *db)
{
    supcrtne_db *shared = (supcrtne_db *)db;
    atomic_fetch_add(&shared->references, 1);
    return shared;
}

/* Between a species and its id. NULL for an id that the database does not have. */
const species *supcrtne_species_of(const supcrtne_db *db, int id);
int supcrtne_species_id(const supcrtne_db *db, const species *s);

/* The models that the options, which may be NULL, stand for. */
bool supcrtne_options_model(const supcrtne_options *options, thermo_model *model, failure *why);

#endif
