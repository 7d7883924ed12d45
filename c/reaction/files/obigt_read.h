/* CSV databases: OBIGT, WORM and DEW. */
#ifndef REACTION_FILES_OBIGT_READ_H
#define REACTION_FILES_OBIGT_READ_H

#include "reaction/files/obigt_table.h"

/* Reads n tables, none of the form OBIGT_NONE, as one layer. What is wrong is left as findings, so false
 * means that memory ran out. */
bool supcrtne_obigt_read(database *db, size_t n, obigt_table *tables);

#endif
