/* The subcommands that develop a database. */
#ifndef CLI_SUPCRTNE_STUDY_COMMANDS_H
#define CLI_SUPCRTNE_STUDY_COMMANDS_H

#include "cli/common/command.h"

extern const command score_command, fit_command, refit_command, revise_command;

#endif
