/* Numbers such as 555555.5 and -9999, which people type where they have no value. */
#ifndef REACTION_FILES_PLACEHOLDER_H
#define REACTION_FILES_PLACEHOLDER_H

#include "reaction/species/database.h"

/* Whether a G or an H, as a file has it, looks like one. */
bool supcrtne_placeholder_energy(double written);

/* Marks the record's placeholders as unknown, and reports them. Its composition must be set. */
void supcrtne_placeholders_remove(database *db, species *s);

#endif
