/* Judging a record that has just been read. */
#ifndef REACTION_FILES_AUDIT_H
#define REACTION_FILES_AUDIT_H

#include "reaction/species/database.h"

/* Works out the record's composition and charge, reports what is wrong with it, and adds it to the database.
 */
void supcrtne_audit_and_add(database *db, species *s);

/* The last of those checks alone: G against H and S, and whether its file has the name twice. */
void supcrtne_audit_energies_and_add(database *db, species *s);

#endif
