/* SUPCRT92's dialogue. Piped scripts depend on the order of its questions. */
#ifndef CLI_SUPCRTNE_SUPCRT92_DIALOGUE_H
#define CLI_SUPCRTNE_SUPCRT92_DIALOGUE_H

#include "cli/supcrtne/job.h"
#include "cli/supcrtne/supcrt92/ask.h"

/* Returns an exit status. */
int dialogue_run(void);

/* The typed forms of its second and third parts, up to the question of saving. T_critical, in K, ends the
 * saturation curve. */
bool dialogue_type_conditions(asker *ask, double T_critical, conditions *c);
bool dialogue_type_reactions(asker *ask, const database *db, reaction_list *list);

#endif
