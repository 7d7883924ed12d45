/* Making a database's handle, for each routine that opens one. */
#ifndef REACTION_API_DATABASE_H
#define REACTION_API_DATABASE_H

#include "reaction/files/database_read.h"
#include "supcrtne.h"

bool supcrtne_db_check_request(int flags, supcrtne_db **db, failure *why);

/* With no files, it is the starter table. */
bool supcrtne_db_lay_over(const supcrtne_db *base, const char *name, size_t n, const database_file *files,
                          int flags, supcrtne_db **db, failure *why);

#endif
