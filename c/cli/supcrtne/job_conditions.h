/* Conditions from the command line. A failure is bad usage. */
#ifndef CLI_SUPCRTNE_JOB_CONDITIONS_H
#define CLI_SUPCRTNE_JOB_CONDITIONS_H

#include "cli/common/command.h"
#include "cli/common/units.h"
#include "supcrtne.h"

typedef struct job_variable {
    const char *name, *place; /* of its flag */
    quantity kind;
    unit used; /* by the library's tables */
} job_variable;

/* By SUPCRTNE_T, _P and _RHO. */
extern const job_variable job_variables[SUPCRTNE_RHO + 1];

/* text may be NULL. */
bool job_is_sat(const char *text);

/* The layout that -P sat stands for. */
int job_saturation_by_T(const arguments *args);

/* From -T, -P and the like. With --con, --grid or --from it only checks that the flags go together. */
bool job_conditions(const arguments *args, supcrtne_conditions **made, failure *why);

/* Takes --grid, if it was given, now that the database is known. */
bool job_standard_conditions(const arguments *args, const supcrtne_db *db, supcrtne_conditions **made,
                             failure *why);

#endif
