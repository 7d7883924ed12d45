/* A record for a solute that the database lacks, from its formula and its properties at 25 C. */
#ifndef REACTION_FIT_NEW_SOLUTE_H
#define REACTION_FIT_NEW_SOLUTE_H

#include "reaction/fit/study.h"

/* A fitted or estimated parameter has so many decimals in its file. More would not fit between the columns.
 */
enum {
    FITTED_DECIMALS = 7
};

/* Whether any of the job's settings for a new solute is given. */
bool supcrtne_new_solute_is_asked(const study_inputs *given);

/* The job's database with the estimate laid over it. The caller frees it; NULL after a failure. */
database *supcrtne_new_solute_lay_over(const study_job *job);

#endif
