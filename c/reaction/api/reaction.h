/* A handle for a reaction that was built inside the library, or by SUPCRT92's dialogue. */
#ifndef REACTION_API_REACTION_H
#define REACTION_API_REACTION_H

#include "reaction/api/handles.h"

/* Moves *contents, which must have a title, into a new handle. Without memory they are still the caller's. */
bool supcrtne_reaction_adopt(const supcrtne_db *db, reaction *contents, supcrtne_reaction **handle,
                             failure *why);

#endif
