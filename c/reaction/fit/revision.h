/* What "revise" is asked: new values for key species, and the reaction that each dependent species follows.
 */
#ifndef REACTION_FIT_REVISION_H
#define REACTION_FIT_REVISION_H

#include "reaction/calc/reaction.h"
#include "reaction/fit/study.h"

enum {
    ENERGY_G,
    ENERGY_H,
    ENERGY_S,
    N_ENERGIES
};

typedef struct {
    bool is_key;
    unsigned fixed;           /* bits of ENERGY_: those that are given, or that follow the reaction */
    double value[N_ENERGIES]; /* of a key species, where given */
    reaction defining;        /* no terms if it has none */
    const char *file;         /* with line, where it was given; NULL if it comes from the basis */
    size_t line;
    const char *stays; /* why the basis gives it no reaction, or NULL */
} species_revision;

/* One for each id of the database, so H2O is first. NULL after a failure. */
species_revision *supcrtne_revisions_read(const study_job *job);
void supcrtne_revisions_free(species_revision *all, const database *db);

#endif
