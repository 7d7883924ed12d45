/* What the subcommands that develop a database share: from flags to a study of supcrtne.h, and from
 * its results to a report, a database and a plot. */
#ifndef CLI_SUPCRTNE_STUDY_H
#define CLI_SUPCRTNE_STUDY_H

#include "cli/common/command.h"
#include "supcrtne.h"

typedef struct {
    /* A job of supcrtne.h. */
    int (*run)(const supcrtne_options *options, const supcrtne_db *db, supcrtne_study *study,
               supcrtne_db **made, supcrtne_error *error);
    const char *hidden; /* a table that the text form leaves out unless it is asked for */
    const char *title;  /* of the plot */
} study_command;

/* Returns an exit status, and has printed any error. */
int study_run(const arguments *args, const study_command *job);

#endif
