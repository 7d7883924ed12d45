/* The forms in which a database comes. Each reader adds the records of one file to the database, and reports
 * what is wrong as findings. */
#ifndef FORMATS_DATABASE_FORMS_H
#define FORMATS_DATABASE_FORMS_H

#include "formats/text.h"
#include "species/database.h"

/* Sections under titles: sprons92.dat, the slop files, spronsbl.dat and what "convert" writes. */
void database_read_sequential(database *db, const char *file_name, const text_file *file);

/* Whether that form takes a line for a title, or for the start of the trailer. */
bool database_ends_section(const char *line);

/* The direct-access form. If bytes holds it with no line ends, database_unfold_direct returns a copy that has
 * them, which the caller frees, and updates *size; otherwise NULL. */
char *database_unfold_direct(const char *bytes, size_t *size);
bool database_is_direct(const text_file *file);
void database_read_direct(database *db, const char *file_name, const text_file *file);

/* The layout of the starter table, whose text the build puts into starter_table_text. */
bool database_is_species_table(const text_file *file);
void database_read_species_table(database *db, const char *file_name, const text_file *file);
extern const unsigned char starter_table_text[];
extern const size_t starter_table_size;

#endif
