/* The flags of a subcommand, its own and the common ones: for the parser and for --help. */
#ifndef CLI_COMMON_FLAGS_H
#define CLI_COMMON_FLAGS_H

#include "cli/common/command.h"

/* Flag number index of all that the subcommand takes; NULL past the last. */
const flag *flags_at(const command *subcommand, size_t index);

/* Reads the common flags from args->given into the other fields. A failure is bad usage. */
bool flags_apply_common(const command *subcommand, arguments *args, failure *why);

/* The flag that a name, without its dashes, gives in full or abbreviates. NULL if it is unknown or ambiguous.
 */
const flag *abbreviation_resolve(const char *program_name, const command *subcommand, const char *name,
                                 size_t length, failure *why);

/* Prints the usage, the flags and the examples. */
void help_command(const char *program_name, const command *subcommand);

#endif
