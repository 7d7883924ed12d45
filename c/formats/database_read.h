/* Loading databases. Each form is recognised by its content. */
#ifndef FORMATS_DATABASE_READ_H
#define FORMATS_DATABASE_READ_H

#include "formats/failure.h"
#include "species/database.h"

/* Reads the files in order, each laid over those before it; with none, the starter table. The path "starter"
 * also stands for that table, unless such a file exists. Returns NULL, with *why set, on failure. */
database *database_load(const char *const *paths, size_t n_paths, failure *why);

/* The same, but malformed records and files are left as findings, so that all of them can be listed. */
database *database_load_for_audit(const char *const *paths, size_t n_paths, failure *why);

/* The failure that database_load gives for a finding. */
void database_describe_error(const finding *fault, failure *why);

#endif
