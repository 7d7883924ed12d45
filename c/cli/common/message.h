/* What goes to standard error: errors, warnings and progress. */
#ifndef CLI_COMMON_MESSAGE_H
#define CLI_COMMON_MESSAGE_H

#include "text/failure.h"

/* Set by program_main; subcommand may be NULL. */
void message_set_names(const char *program_name, const char *subcommand);
const char *message_program(void);

/* "program: text" and a newline. */
void message(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Prints "program: place: cause", and returns STATUS_FAILED. */
int message_failure(const failure *why);

/* These two also point to --help, and return STATUS_USAGE. */
int message_bad_usage(const failure *why);
int message_usage(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Shows how far a run is, once it has taken two seconds, if standard error is a terminal. Call it once a
 * block of rows. A message, or progress_end, wipes it. */
void progress(size_t done, size_t total);
void progress_end(void);

#endif
