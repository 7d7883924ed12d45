/* The files that a program reads. Each is remembered, so that no output of the run can replace it. The path
 * "-" is standard input. Use from one thread. */
#ifndef CLI_SYSTEM_INPUT_H
#define CLI_SYSTEM_INPUT_H

#include "text/text_stream.h"

/* After a failure *file is empty, and supcrtne_text_file_free is harmless. */
bool input_read_text(const char *path, text_file *file, failure *why);

/* The file as it stands, for a format that may be binary. A NUL follows *bytes, which the caller frees. */
bool input_read_bytes(const char *path, char **bytes, size_t *size, failure *why);

/* A file of any length, to be read more than once. What comes through a pipe is kept in a temporary file for
 * that. The path must outlast the source. Close it either way. */
bool input_open(const char *path, byte_source *source, failure *why);
void input_close(byte_source *source);

/* What messages call the file at path. */
const char *input_name(const char *path);

/* Counts a file as read, where the library has read it. */
void input_remember(const char *path);

/* The name under which this run has read the file at path, through any link; NULL if it has not. */
const char *input_was_read(const char *path);

#endif
