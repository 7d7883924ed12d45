/* From the command line to the options of libsupcrtne. */
#ifndef CLI_COMMON_REACTION_OPTIONS_H
#define CLI_COMMON_REACTION_OPTIONS_H

#include "cli/common/command.h"
#include "supcrtne.h"

/* The flags of the models, --minerals and --threads, as far as they were given. The caller frees the result.
 * NULL after a failure, which is bad usage. */
supcrtne_options *reaction_options_new(const arguments *args, failure *why);

/* Sets the key of that name from the flag, if it was given. */
bool reaction_options_take(supcrtne_options *options, const arguments *args, const char *name, failure *why);

#endif
