/* The reactions of an export. */
#ifndef FORMATS_EXPORT_DISSOCIATION_H
#define FORMATS_EXPORT_DISSOCIATION_H

#include "formats/export/export.h"

/* Sets the terms of the entries that are still in, and makes auxiliary species of the solutes that would need
 * O2. Every element must have its basis species. */
void export_make_reactions(export_plan *plan);

#endif
