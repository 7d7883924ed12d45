/* A program, as a list of subcommands. */
#ifndef CLI_COMMON_PROGRAM_H
#define CLI_COMMON_PROGRAM_H

#include "cli/common/command.h"

typedef struct {
    const char *name;
    const char *summary;
    const command *const *commands; /* ends with NULL */
    int (*run_bare)(void);          /* what no arguments at all do; NULL makes that bad usage */
    const char *epilogue;           /* the end of --help; may be NULL */
} program;

/* All of main(): --help, --version, dispatch, and a last check that standard output was written. */
int program_main(const program *self, int argc, char **argv);

#endif
