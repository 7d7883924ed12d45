/* Writing a database in the sequential form. */
#ifndef REACTION_FILES_DATABASE_WRITE_H
#define REACTION_FILES_DATABASE_WRITE_H

#include "reaction/species/database.h"
#include "text/failure.h"
#include "text/sink.h"

/* False if the species do not fit one file, being of both families, or one would not read back. */
bool supcrtne_database_can_write(const database *db, failure *why);

/* energy is the joules in the file's energy unit: 1 or JOULES_PER_CALORIE. The file is marked with its unit,
 * and every number reads back with the same bits. */
void supcrtne_database_write(sink *out, const database *db, double energy);

#endif
