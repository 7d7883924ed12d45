/* The library's table of a job, with the activities of --loga, --pH and a sheet. */
#ifndef CLI_SUPCRTNE_JOB_TABLE_H
#define CLI_SUPCRTNE_JOB_TABLE_H

#include "cli/supcrtne/job.h"

/* Of all the reactions at the job's conditions. It computes nothing yet, and checks the job. Returns an exit
 * status, and has printed any error. Free the table either way. */
int job_table(const arguments *args, const job *work, supcrtne_table **table);

/* The same for one reaction at the present block of the job's sheet. */
int job_table_of_block(const arguments *args, const job *work, size_t reaction_index, supcrtne_table **table);

#endif
