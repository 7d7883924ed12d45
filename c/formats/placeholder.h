/* Numbers such as 555555.5 and -9999, which people type where they have no value. */
#ifndef FORMATS_PLACEHOLDER_H
#define FORMATS_PLACEHOLDER_H

#include "species/database.h"

/* Whether a G or an H, as a file has it, looks like one. */
bool placeholder_energy(double written);

/* Marks the record's placeholders as unknown, and reports them. Its composition must be set. */
void placeholders_remove(database *db, species *s);

#endif
