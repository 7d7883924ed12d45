/* What goes to standard error: errors, warnings and progress. */
#ifndef CLI_COMMON_MESSAGE_H
#define CLI_COMMON_MESSAGE_H

#include "supcrtne.h"
#include "text/failure.h"

/* A program's exit status. */
enum {
    STATUS_DONE = 0,
    STATUS_FAILED = 1, /* bad input, or a failure */
    STATUS_USAGE = 2
};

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

/* As message_failure and message_bad_usage, for an error of libsupcrtne. */
int message_error(const supcrtne_error *error);
int message_usage_error(const supcrtne_error *error);

/* Hands such an error on as a failure, and is false. place, such as a flag, may be NULL. */
bool fail_from_error(failure *why, const char *place, const supcrtne_error *error);

/* Shows how far a run is, once it has taken two seconds, if standard error is a terminal. Call it once a
 * block of rows. A message, or progress_end, wipes it. */
void progress(size_t done, size_t total);
void progress_end(void);

#endif
