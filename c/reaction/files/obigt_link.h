/* What a record of a CSV database takes from other rows: a mineral its polymorphs, a Berman mineral its
 * numbers, and an Akinfiev-Diamond solute its gas. */
#ifndef REACTION_FILES_OBIGT_LINK_H
#define REACTION_FILES_OBIGT_LINK_H

#include "reaction/species/database.h"

/* Call it after each file of any form, since a later file may replace any of those. False without memory. */
bool supcrtne_obigt_link(database *db);

#endif
