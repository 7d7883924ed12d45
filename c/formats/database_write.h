/* Writing a database in the sequential form. */
#ifndef FORMATS_DATABASE_WRITE_H
#define FORMATS_DATABASE_WRITE_H

#include "formats/failure.h"
#include "species/database.h"

#include <stdio.h>

/* False if the species do not fit one file, being of both families, or one would not read back. */
bool database_can_write(const database *db, failure *why);

/* energy is the joules in the file's energy unit: 1 or SPECIES_CALORIE. The file is marked with its unit, and
 * every number reads back with the same bits. */
void database_write(FILE *stream, const database *db, double energy);

#endif
