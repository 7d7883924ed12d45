/* Running the programs as a user would. Each test has its own empty scratch directory. All text returned here
 * lasts until the test ends. */
#ifndef TESTCASES_COMMAND_H
#define TESTCASES_COMMAND_H

#include <stddef.h>

typedef struct {
    int status; /* the exit status; -1 after a signal */
    char *out;  /* standard output */
    char *err;  /* standard error */
} command_result;

/* Runs a shell command in the scratch directory, with no standard input. The built programs are on PATH, and
 * $SOURCE, $BUILD and $DATA name the source tree, the build directory and the reference data set. */
command_result run(const char *format, ...) __attribute__((format(printf, 1, 2)));

const char *scratch_path(const char *name);

/* Write a file in the scratch directory, and return its path. */
const char *scratch_write(const char *name, const char *text);
const char *scratch_write_bytes(const char *name, const void *bytes, size_t size);

/* A whole file, or NULL if it cannot be read. */
char *read_whole(const char *path);

/* A whole file of the scratch directory, or "" if it cannot be read. */
const char *scratch_text(const char *name);

/* For the runner. */
void scratch_remove(void);

#endif
