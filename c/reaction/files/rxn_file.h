/* Files of reactions: SUPCRT92's .rxn, or plain equations, told apart by their content. */
#ifndef REACTION_FILES_RXN_FILE_H
#define REACTION_FILES_RXN_FILE_H

#include "reaction/calc/reaction.h"
#include "reaction/species/database.h"
#include "text/sink.h"
#include "text/text.h"

/* Appends at least one reaction. Sets *iwet if the file has iwet = 1, and otherwise leaves it. After success
 * *why is a warning about what was not read, or has an empty cause. */
bool supcrtne_rxn_parse(const text_file *file, const database *db, reaction_list *list, bool *iwet,
                        failure *why);

void supcrtne_rxn_write(sink *out, const reaction_list *list, bool iwet);

#endif
