/* A collection of species, read from one file or laid over each other from several. */
#ifndef SPECIES_DATABASE_H
#define SPECIES_DATABASE_H

#include "species/species.h"

typedef struct database database;

/* Sets of kinds, to narrow a look-up. */
#define KIND_BIT(kind) (1u << (unsigned)(kind))
#define ANY_KIND 15u

/* Returns NULL if memory runs out. Every pointer that a database gives out lives until database_free. */
database *database_new(void);
void database_free(database *db);

/* The species in use, in file order, without H2O. Within a file the first of two records of one name is used.
 * A later file's record takes the place of an earlier file's. */
size_t database_size(const database *db);
const species *database_species(const database *db, size_t index);

/* The files' names as given, joined by " + "; "starter table" for the built-in one. */
const char *database_name(const database *db);

/* The family of the first file. */
species_family database_family(const database *db);

/* The species of exactly this name, "H2O" included; NULL if there is none. Takes constant time. */
const species *database_find(const database *db, const char *name);

/* The species that a user means by name, among the given kinds: an exact match, or else the only one that
 * differs just in letter case or in spelling, as CO2(aq) does from CO2,AQ and Ca++ from Ca+2. NULL if there
 * is none, or more than one. */
const species *database_match(const database *db, const char *name, unsigned kinds);

/* Says why database_match failed, with suggestions:
 *     no species "CALCIT" in slop16.dat; did you mean "CALCITE"? */
void database_explain_miss(const database *db, const char *name, unsigned kinds, char *message, size_t size);

#endif
