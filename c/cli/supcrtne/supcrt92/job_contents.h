/* What SUPCRT92's files need from inside a job's handles. */
#ifndef CLI_SUPCRTNE_SUPCRT92_JOB_CONTENTS_H
#define CLI_SUPCRTNE_SUPCRT92_JOB_CONTENTS_H

#include "cli/supcrtne/job.h"
#include "reaction/api/conditions.h"
#include "reaction/api/handles.h"

/* The reactions side by side. They are borrowed, so the caller frees only the list's items. */
reaction_list job_borrow_reactions(const job *work);

/* Whether SUPCRT92 would compute water, which it does for all reactions or for none. */
bool job_needs_water(const job *work);

#endif
