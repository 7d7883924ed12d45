/* Running another program, with no shell between. */
#ifndef CLI_SYSTEM_CHILD_H
#define CLI_SYSTEM_CHILD_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* The full path of the program that PATH gives for a name, or NULL. The caller frees it. */
char *child_find_program(const char *name);

typedef struct {
    int error;      /* an errno if it could not be started, and otherwise 0 */
    bool succeeded; /* by its exit status */
    size_t n_bytes; /* that it wrote to standard output */
} child_result;

/* Runs a program in a folder, with nothing to read, and waits for its end. words starts with its name and
 * ends with NULL. Its standard output is copied to out; its standard error is the file errors. Once it has
 * written more than most bytes, its standard output is closed, and it has not succeeded. */
child_result child_run_limited(const char *program, const char *const *words, const char *folder, FILE *out,
                               FILE *errors, size_t most);

#define child_run(program, words, folder, out, errors)                                                       \
    child_run_limited(program, words, folder, out, errors, SIZE_MAX)

#endif
