/* Loading databases. Each form is recognised by its content. */
#ifndef REACTION_FILES_DATABASE_READ_H
#define REACTION_FILES_DATABASE_READ_H

#include "reaction/species/database.h"
#include "text/failure.h"

/* Lays one file over what db holds. What is wrong with its records is left as findings, so false means that
 * it is no text, or that memory ran out. */
bool supcrtne_database_read(database *db, const char *name, const void *bytes, size_t size, failure *why);

bool supcrtne_database_read_starter(database *db, failure *why);

/* False, with the first of them, if any finding is an error. */
bool supcrtne_database_is_usable(const database *db, failure *why);

#endif
