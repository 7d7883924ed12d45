/* All that output files need from the operating system. A function that fails leaves the cause in errno. */
#ifndef CLI_SYSTEM_OUTPUT_SYSTEM_H
#define CLI_SYSTEM_OUTPUT_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef enum {
    FILE_ABSENT, /* or out of reach */
    FILE_REGULAR,
    FILE_PIPE,
    FILE_DEVICE /* or anything else */
} file_kind;

typedef struct {
    file_kind kind;
    uintmax_t device, inode;
    FILE *stream;  /* stdout or stderr, if that goes to this file */
    bool is_stdin; /* a regular file that standard input comes from */
    bool direct;   /* to be written as it is, and not replaced */
} file_facts;

/* NULL is standard output. */
file_facts file_inspect(const char *path);
bool file_is_same(const file_facts *a, const file_facts *b);

/* Where a write to path would land, though the file need not exist, or NULL. The caller frees it. */
char *file_real_path(const char *path);

/* Opens a file whose facts say direct. */
FILE *file_open_direct(const char *path, const file_facts *facts);

/* Whether a stream is a pipe that nobody reads any more. */
bool file_reader_has_gone(FILE *stream);

/* A draft is a new file beside its target. An exit or a fatal signal removes it. */
typedef struct draft draft;
draft *draft_open(const char *path, FILE **stream);

/* Sends a flushed stream to the disk, if the draft will replace a file. */
bool draft_sync(const draft *file, FILE *stream);

/* Puts all n closed drafts in place or none, skipping NULLs. Returns n, or the index of the one that failed.
 */
size_t draft_place_all(draft *const *files, size_t n);

/* Removes what is left of it. NULL is allowed. */
void draft_free(draft *file);

/* From here on a closed pipe or a limit on file size fails the write, instead of ending the program. */
void system_hold_write_signals(void);

/* Ends the program as a closed pipe would have. It returns if the program's parent had that ignored. */
void system_end_by_closed_pipe(void);

#endif
