/* A whole database in another format of parameters. A record that the format cannot hold is left out, and the
 * report says why. It is empty if there is nothing to say. */
#ifndef REACTION_EXPORT_CONVERT_H
#define REACTION_EXPORT_CONVERT_H

#include "reaction/export/entry.h"
#include "reaction/species/database.h"
#include "text/failure.h"
#include "text/sink.h"

typedef struct {
    const database *db;
    double energy; /* the joules in the unit to write; 0 for that of each record's own format */
    memory_pool *pool;
    export_entry *entries; /* the database's species, in their order */
    size_t n;
} conversion;

typedef struct {
    const char *name, *title;                     /* "obigt", "OBIGT's CSV" */
    bool (*plan)(conversion *work, failure *why); /* leaves entries out, and may name them anew */
    void (*write)(sink *out, const conversion *work);
    const char *(*caution)(const conversion *work,
                           const species *s); /* about one that is written, or NULL. May be NULL */
} convert_target;

extern const convert_target supcrtne_convert_slop, supcrtne_convert_obigt;

/* report may be NULL. It fails if no record is left. */
bool supcrtne_convert(const convert_target *target, const database *db, double energy, sink *text,
                      sink *report, failure *why);

#endif
