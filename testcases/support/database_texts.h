/* Databases that a test writes out as text. */
#ifndef TESTCASES_DATABASE_TEXTS_H
#define TESTCASES_DATABASE_TEXTS_H

#include "reaction/species/database.h"
#include "text/failure.h"

/* Loads them as the file own.dat. The caller frees the database. A refusal fails the test in load_text. */
database *load_bytes(const void *bytes, size_t size, failure *why);
database *load_text(const char *text);

/* A copy that outlives its database, but for its texts. If there is no such species, the test fails. */
species record_of(const database *db, const char *name);

/* The highest level among the findings on this topic; -1 if there are none. */
int worst_finding(const database *db, const char *topic);

/* The lines as records of this length. */
const char *direct_access(int length, const char *lines, const char *line_end);

#endif
