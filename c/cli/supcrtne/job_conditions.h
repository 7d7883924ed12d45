/* Conditions from the command line. */
#ifndef CLI_SUPCRTNE_JOB_CONDITIONS_H
#define CLI_SUPCRTNE_JOB_CONDITIONS_H

#include "cli/supcrtne/job.h"
#include "reaction/calc/conditions.h"
#include "reaction/species/species.h"

/* Returns an exit status, and has printed any error. Of --grid it checks only the name. */
int job_conditions(const arguments *args, conditions *c);

/* Takes --grid, if it was given, now that the database is known. */
void job_standard_conditions(const arguments *args, species_family family, conditions *c);

/* Refuses conditions beyond the limit on the size of a grid. */
bool job_check_size(const conditions *c, failure *why);

/* Read a .con or .rxn file, and print its warning, if it has one. */
bool job_read_con(const char *path, conditions *c, failure *why);
bool job_read_rxn(const char *path, job *work, failure *why);

#endif
