/* A collection of species, read from one file or laid over each other from several. */
#ifndef REACTION_SPECIES_DATABASE_H
#define REACTION_SPECIES_DATABASE_H

#include "reaction/species/species.h"

typedef struct database database;

/* Starts with what base holds, or empty if base is NULL. The base never changes, and must outlive the result.
 * Returns NULL if memory runs out. Every pointer that a database gives out lives until it is freed. */
database *supcrtne_database_new(const database *base);
void supcrtne_database_free(database *db);

/* The species in use, in file order, without H2O. Within a file the first of two records of one name is used.
 * A later file's record takes the place of an earlier file's. */
size_t supcrtne_database_size(const database *db);
const species *supcrtne_database_species(const database *db, size_t index);

/* The files' names as given, joined by " + ". The built-in one is DATABASE_STARTER_NAME. */
#define DATABASE_STARTER_NAME "starter table"
const char *supcrtne_database_name(const database *db);

/* The H2O95_DIELECTRIC_ of the last label in its files; -1 if none has one. */
int supcrtne_database_label(const database *db);

/* The family of the first file. */
species_family supcrtne_database_family(const database *db);

/* The species of exactly this name, "H2O" included; NULL if there is none. Takes constant time. */
const species *supcrtne_database_find(const database *db, const char *name);

/* The species that a user means by name, among the given kinds: an exact match, or else the only one that
 * differs just in letter case or in spelling, as CO2(aq) does from CO2,AQ and Ca++ from Ca+2. NULL if there
 * is none, or more than one. */
const species *supcrtne_database_match(const database *db, const char *name, unsigned kinds);

/* Says why supcrtne_database_match failed, with suggestions:
 *     no species "CALCIT" in slop16.dat; did you mean "CALCITE"? */
void supcrtne_database_explain_miss(const database *db, const char *name, unsigned kinds, char *message,
                                    size_t size);

/* ---- What is wrong with the records ---- */

typedef enum finding_level {
    FINDING_NOTE,    /* results are not affected */
    FINDING_SUSPECT, /* results from the record, or from the file if it has no species, are in doubt */
    FINDING_ERROR    /* the file cannot be used */
} finding_level;

typedef struct finding {
    const char *file;
    long line;
    const char *name;  /* of the species; "" for the file as a whole */
    const char *topic; /* one word, such as "charge" */
    finding_level level;
    const char *text;
} finding;

size_t supcrtne_database_finding_count(const database *db);
const finding *supcrtne_database_finding(const database *db, size_t index);

/* Every record that was read, with those that are not in use. */
size_t supcrtne_database_record_count(const database *db);
const species *supcrtne_database_record(const database *db, size_t index);

/* ---- For the readers. If memory runs out these do nothing, and supcrtne_database_exhausted is true from
 * then on ----
 */

bool supcrtne_database_exhausted(const database *db);

/* Memory that belongs to the database; NULL if there is none. */
void *supcrtne_database_reserve(database *db, size_t size);

/* A copy of length bytes of text, which belongs to the database. */
const char *supcrtne_database_keep(database *db, const char *text, size_t length);

/* Starts a file, and returns the text for species.file. */
const char *supcrtne_database_begin_file(database *db, const char *name);

/* Goes back to a file that was begun, for its findings. */
void supcrtne_database_resume_file(database *db, const char *file);

/* Calls the files that were begun since the database's name was before by one name. */
void supcrtne_database_rename(database *db, const char *before, const char *name);

/* The tables of reaction/files/obigt_keyed.h, the latest first; NULL for none. */
const struct keyed_table *supcrtne_database_keyed(const database *db);
void supcrtne_database_set_keyed(database *db, const struct keyed_table *tables);

/* A label, which holds for the records that follow in this file. */
void supcrtne_database_set_label(database *db, int dielectric);

/* Copies a record in, and returns the copy. If its file already has that name, *earlier is the record that
 * stays in use; otherwise NULL. */
species *supcrtne_database_add(database *db, const species *record, species **earlier);

/* A record in use, to be changed: itself, or a copy in its place if it is the base's. It resumes the record's
 * file. Its names, formula and composition must stay. NULL if memory runs out. */
species *supcrtne_database_amend(database *db, const species *in_use);

/* Notes a finding. At FINDING_SUSPECT it also adds to s->suspect. */
void supcrtne_database_report(database *db, species *s, long line, const char *topic, finding_level level,
                              const char *format, ...) __attribute__((format(printf, 6, 7)));

/* Ends a file. From then on its species are found by formula, and its hydrogen gas serves for e-. */
void supcrtne_database_end_file(database *db);

/* ---- For the name matcher ---- */

const struct name_index *supcrtne_database_index(const database *db);

/* Steps through the species in use, and H2O, whose names have this stem (see reaction/species/name.h). Start
 * with *cursor at 0. Returns NULL after the last. */
const species *supcrtne_database_next_with_stem(const database *db, const char *stem, size_t *cursor);

#endif
