/* Loading databases. Each form is recognised by its content. */
#ifndef REACTION_FILES_DATABASE_READ_H
#define REACTION_FILES_DATABASE_READ_H

#include "reaction/species/database.h"
#include "text/failure.h"

/* Lays one file over what db holds. What is wrong with its records is left as findings, so false means that
 * it is no text, or that memory ran out. */
bool supcrtne_database_read(database *db, const char *name, const void *bytes, size_t size, failure *why);

typedef struct database_file {
    const char *name; /* for messages. Of Berman's tables, the end of it tells the year: Ber88_1988.csv */
    const void *bytes;
    size_t size;
} database_file;

/* The same for several files that go by one name, such as those of OBIGT. Tables of species are laid over
 * each other in their order. Berman's tables and tables of references may stand anywhere, and serve later
 * layers too. */
bool supcrtne_database_read_set(database *db, const char *name, size_t n, const database_file *files,
                                failure *why);

bool supcrtne_database_read_starter(database *db, failure *why);

/* False, with the first of them, if any finding is an error. */
bool supcrtne_database_is_usable(const database *db, failure *why);

#endif
