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

/* ---- For files whose records are not simply those of a database ---- */

typedef struct {
    size_t n;
    const species *(*record)(const void *context, size_t index); /* NULL leaves one out */
    const void *context;
    species_family family; /* of all the records */
    double energy;
    int label;            /* an H2O95_DIELECTRIC_, or NO_LABEL */
    const char *comments; /* whole lines for the header, without their asterisks; or NULL, and then */
    const char *origin;   /* the name of the database that was converted */
} database_draft;

/* Whether supcrtne_database_write takes this one of the database's records. */
bool supcrtne_database_writes_record(const database *db, const species *s);

/* False if this record would not read back. */
bool supcrtne_record_can_write(const species *s, failure *why);

void supcrtne_database_write_draft(sink *out, const database_draft *draft);

#endif
