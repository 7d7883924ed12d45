/* Loading databases. Each form is recognised by its content. */
#ifndef FORMATS_DATABASE_READ_H
#define FORMATS_DATABASE_READ_H

#include "formats/failure.h"
#include "species/database.h"

/* Reads the files in order, each laid over those before it; with none, the starter table. The path "starter"
 * also stands for that table, unless such a file exists. Returns NULL, with *why set, on failure. */
database *database_load(const char *const *paths, size_t n_paths, failure *why);

#endif
