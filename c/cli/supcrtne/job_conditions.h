/* Conditions from the command line. A failure is bad usage. */
#ifndef CLI_SUPCRTNE_JOB_CONDITIONS_H
#define CLI_SUPCRTNE_JOB_CONDITIONS_H

#include "cli/common/command.h"
#include "supcrtne.h"

/* From -T, -P and the like. With --con or --grid it only checks that none of those is given. */
bool job_conditions(const arguments *args, supcrtne_conditions **made, failure *why);

/* Takes --grid, if it was given, now that the database is known. */
bool job_standard_conditions(const arguments *args, const supcrtne_db *db, supcrtne_conditions **made,
                             failure *why);

#endif
