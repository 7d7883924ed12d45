/* Output files that appear whole or not at all. A regular file is written under a temporary name beside its
 * own, and renamed at the end; an exit or a fatal signal removes the temporary file. Standard output, devices
 * and FIFOs are written directly. Use from one thread. */
#ifndef CLI_SYSTEM_OUTPUT_H
#define CLI_SYSTEM_OUTPUT_H

#include "text/failure.h"
#include "text/sink.h"

#include <stdio.h>

typedef struct output output;

/* Round a whole run of a program. In between, a closed pipe is no error and ends nothing, so that it cannot
 * cost a file. After a run that succeeded, the end checks that standard output was written; and if a pipe was
 * closed and the run wrote no file, it ends the program by SIGPIPE. */
void output_begin_run(void);
bool output_end_run(bool succeeded, failure *why);

/* Keeps a file for an output that will be opened later, so that a clash shows before anything is written.
 * Fails as output_open does for another output's file. Release it by the same path, just before opening it.
 */
bool output_reserve(const char *path, failure *why);
void output_release(const char *path);

/* Whether path is NULL, "-", or another name of standard output. */
bool output_is_standard(const char *path);

/* path NULL or "-" is standard output. Refuses a file that this run has read (so read the inputs first), or
 * has reserved, opened or written as another output, under any name or link. Returns NULL on failure. */
output *output_open(const char *path, failure *why);

/* Write with stdio, and ignore its results: any error is reported on closing. Do not fclose it. */
FILE *output_stream(output *out);

/* The same stream as a sink, which lasts as long as the output. */
sink *output_sink(output *out);

/* True once a write has failed, or a pipe was closed in a run that writes no file, so that a long run can
 * stop early. */
bool output_failed(output *out);

/* Ends the writing and gives back the descriptor, for a set of very many files. The file still appears only
 * when it is closed. */
void output_finish(output *out);

/* Put the file, or all n files or none, in place. Both free the outputs whatever happens, and skip NULLs. */
bool output_close(output *out, failure *why);
bool output_close_all(output *const *outs, size_t n, failure *why);

/* Drops what was written, and leaves any earlier file. NULL is allowed. */
void output_discard(output *out);

#endif
