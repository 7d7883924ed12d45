/* Conditions and reactions that are typed in the dialogue, each up to the question of saving them. */
#ifndef CLI_SUPCRTNE_SUPCRT92_TYPED_INPUT_H
#define CLI_SUPCRTNE_SUPCRT92_TYPED_INPUT_H

#include "cli/supcrtne/job.h"
#include "cli/supcrtne/supcrt92/ask.h"
#include "reaction/calc/conditions.h"

/* T_critical, in K, ends the saturation curve. The caller clears *c, also after a failure. */
bool dialogue_type_conditions(asker *ask, double T_critical, conditions *c);

/* Adds them to the job, which has its database. */
bool dialogue_type_reactions(asker *ask, job *work);

#endif
