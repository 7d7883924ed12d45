/* The tables that rows of species refer to by a key: Berman's numbers, and references. A database keeps them,
 * so they serve the files that are laid over it too. */
#ifndef REACTION_FILES_OBIGT_KEYED_H
#define REACTION_FILES_OBIGT_KEYED_H

#include "reaction/files/obigt_table.h"

/* Reads a table of the form OBIGT_BERMAN or OBIGT_REFERENCES. It takes precedence over those read before. */
void supcrtne_obigt_read_keyed(obigt_table *table, const char *file_name);

/* NULL if no table has the key. */
const species_berman *supcrtne_obigt_berman(const database *db, const char *name);
const char *supcrtne_obigt_citation(const database *db, const char *key);

#endif
