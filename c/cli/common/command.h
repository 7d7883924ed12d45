/* Subcommands and their flags. A subcommand is a table, from which its parsing and its --help both come:
 *
 *     static const flag flags[] = {{"temperature", 'T', "VALUES", "such as 25C", false}, {0}};
 *     const command sat_command = {.name = "sat", ..., .flags = flags, .common = COMMON_MODELS, .run = run};
 */
#ifndef CLI_COMMON_COMMAND_H
#define CLI_COMMON_COMMAND_H

#include "cli/common/arguments.h"
#include "cli/common/message.h"
#include "text/failure.h"

/* The order is the one in which a table reads best.
 * NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding) */
typedef struct {
    const char *name;  /* without the dashes; NULL ends a table */
    char letter;       /* or 0 */
    const char *value; /* what --help calls its value; NULL for a switch */
    const char *help;
    bool repeats; /* otherwise a second use is bad usage */
} flag;

/* The groups of common flags that a subcommand takes. */
enum {
    COMMON_MODELS = 1,    /* --water --eos --dielectric --scale --unanchored --dew-spreadsheet */
    COMMON_FLUID = 2,     /* --fluid */
    COMMON_THREADS = 4,   /* --threads */
    COMMON_OUTPUT = 8,    /* -o, --output */
    COMMON_FORMAT = 16,   /* --format text|csv|json */
    COMMON_TAB = 32,      /* --format also takes tab */
    COMMON_PLOT = 64,     /* --plot */
    COMMON_OWN_CSV = 128, /* with no --format, it writes CSV all the same to a file named so */
    COMMON_TABLE = COMMON_OUTPUT | COMMON_FORMAT
};

typedef struct {
    const char *name;
    const char *summary;               /* one line */
    const char *usage;                 /* what follows "program name"; one form a line */
    const char *description;           /* may be NULL */
    const char *examples;              /* whole commands, one a line */
    const flag *flags;                 /* may be NULL */
    unsigned common;                   /* COMMON_ bits */
    size_t max_operands;               /* SIZE_MAX for any number */
    int (*run)(const arguments *args); /* returns the exit status */
} command;

#endif
