/* Making the plan of an export. */
#ifndef REACTION_EXPORT_PLANNER_H
#define REACTION_EXPORT_PLANNER_H

#include "reaction/export/plan.h"

/* The plan lasts as long as the pool, the request and the path. */
bool supcrtne_export_plan_make(export_plan *plan, memory_pool *pool, const export_request *request,
                               const export_path *path, failure *why);

#endif
