/* The reactions of an export. */
#ifndef REACTION_EXPORT_DISSOCIATION_H
#define REACTION_EXPORT_DISSOCIATION_H

#include "reaction/export/export.h"

/* Sets the terms of the entries that are still in, and makes auxiliary species of the solutes that would need
 * O2. Every element must have its basis species. */
void supcrtne_export_make_reactions(export_plan *plan);

#endif
