/* The forms in which a database comes. Each reader adds the records of one file to the database, and reports
 * what is wrong as findings. */
#ifndef REACTION_FILES_DATABASE_FORMS_H
#define REACTION_FILES_DATABASE_FORMS_H

#include "reaction/species/database.h"
#include "text/sink.h"
#include "text/text.h"

/* Sections under titles: sprons92.dat, the slop files, spronsbl.dat and what "convert" writes. */
void supcrtne_database_read_sequential(database *db, const char *file_name, const text_file *file);

/* Whether that form takes a line for a title, or for the start of the trailer. */
bool supcrtne_database_ends_section(const char *line);

/* The direct-access form. If bytes holds it with no line ends, supcrtne_database_unfold_direct writes it to
 * lines with them; otherwise it is false. */
bool supcrtne_database_unfold_direct(const char *bytes, size_t size, sink *lines);
bool supcrtne_database_is_direct(const text_file *file);
void supcrtne_database_read_direct(database *db, const char *file_name, const text_file *file);

/* The layout of the starter table, whose text the build puts into supcrtne_starter_table_text. */
bool supcrtne_database_is_species_table(const text_file *file);
void supcrtne_database_read_species_table(database *db, const char *file_name, const text_file *file);
extern const unsigned char supcrtne_starter_table_text[];
extern const size_t supcrtne_starter_table_size;

#endif
