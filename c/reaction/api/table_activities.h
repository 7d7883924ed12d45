/* Whether a table has all the activities that it needs. */
#ifndef REACTION_API_TABLE_ACTIVITIES_H
#define REACTION_API_TABLE_ACTIVITIES_H

#include "reaction/api/table_handle.h"

/* If any is given, it fails with the solutes and gases that have none. */
bool supcrtne_table_has_activities(const supcrtne_table *table, failure *why);

#endif
