/* The subcommands of h2o95. */
#ifndef CLI_H2O95_COMMANDS_H
#define CLI_H2O95_COMMANDS_H

#include "cli/common/command.h"

extern const command state_command;
extern const command sat_command;
extern const command props_command;
extern const command compare_command;
extern const command run_command;
extern const command roots_command;
extern const command limits_command;
extern const command isochore_command;
extern const command ice_command;
extern const command refit_command;

#endif
