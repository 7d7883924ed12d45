/* Output files that appear whole or not at all. A regular file is written under a temporary name beside its
 * own, and renamed at the end; an exit or a fatal signal removes the temporary file. Standard output, devices
 * and FIFOs are written directly. Use from one thread. */
#ifndef FORMATS_OUTPUT_H
#define FORMATS_OUTPUT_H

#include "formats/failure.h"

#include <stdio.h>

typedef struct output output;

/* path NULL or "-" is standard output. Refuses a file that this run has read (so read the inputs first), or
 * has open as another output. Returns NULL on failure. */
output *output_open(const char *path, failure *why);

/* Write with stdio, and ignore its results: any error is reported on closing. Do not fclose it. */
FILE *output_stream(output *out);

/* True once a write has failed, so that a long run can stop early. */
bool output_failed(output *out);

/* Ends the writing and gives back the descriptor, for a set of very many files. The file still appears only
 * when it is closed. */
void output_park(output *out);

/* Put the file, or all n files or none, in place. Both free the outputs whatever happens, and skip NULLs. */
bool output_close(output *out, failure *why);
bool output_close_all(output *const *outs, size_t n, failure *why);

/* Drops what was written, and leaves any earlier file. NULL is allowed. */
void output_discard(output *out);

#endif
