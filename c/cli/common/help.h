/* The text of --help. */
#ifndef CLI_COMMON_HELP_H
#define CLI_COMMON_HELP_H

#include "cli/common/command.h"

void help_program(const program *self, FILE *stream);
void help_command(const program *self, const command *subcommand);

#endif
