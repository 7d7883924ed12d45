/* Which flag a long option stands for. */
#ifndef CLI_COMMON_ABBREVIATIONS_H
#define CLI_COMMON_ABBREVIATIONS_H

#include "cli/common/command.h"

/* The flag that a name, without its dashes, gives in full or abbreviates. NULL if it is unknown or ambiguous.
 */
const flag *abbreviation_resolve(const char *program_name, const command *subcommand, const char *name,
                                 size_t length, failure *why);

#endif
