/* Writing a database in the sequential form. */
#ifndef REACTION_FILES_DATABASE_WRITE_H
#define REACTION_FILES_DATABASE_WRITE_H

#include "reaction/species/database.h"
#include "text/failure.h"
#include "text/sink.h"

typedef struct {
    size_t n;
    const species *(*record)(const void *context, size_t index); /* NULL leaves one out */
    const void *context;
    species_family family; /* of all the records */
    double energy;         /* the joules in the file's unit: 1 or JOULES_PER_CALORIE */
    int label;             /* an H2O95_DIELECTRIC_, or NO_LABEL */
    const char *comments;  /* whole lines for the header, without their asterisks; or NULL, and then */
    const char *origin;    /* the name of the database that was converted */
} database_draft;

/* Whether a converted file keeps this one of the database's records. */
bool supcrtne_database_writes_record(const database *db, const species *s);

/* False if this record would not read back. */
bool supcrtne_record_can_write(const species *s, failure *why);

/* The file is marked with its unit, and every number reads back with the same bits. */
void supcrtne_database_write_draft(sink *out, const database_draft *draft);

#endif
