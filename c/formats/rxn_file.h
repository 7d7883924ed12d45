/* Files of reactions: SUPCRT92's .rxn, or plain equations, told apart by their content. */
#ifndef FORMATS_RXN_FILE_H
#define FORMATS_RXN_FILE_H

#include "formats/failure.h"
#include "species/database.h"
#include "species/reaction.h"

#include <stdio.h>

/* Appends at least one reaction. Sets *wet if the file has iwet = 1, and otherwise leaves it. After success
 * *why is a warning about what was not read, or has an empty cause. */
bool rxn_read(const char *path, const database *db, reaction_list *list, bool *wet, failure *why);

void rxn_write(FILE *stream, const reaction_list *list, bool wet);

#endif
