/* What a path or a stream leads to. A function that fails leaves the cause in errno. */
#ifndef CLI_SYSTEM_FILE_H
#define CLI_SYSTEM_FILE_H

#include "text/path.h"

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
    uintmax_t volume, number; /* together, they tell one file from another */
    uintmax_t size;
    FILE *stream;  /* stdout or stderr, if that goes to this file */
    bool is_stdin; /* a regular file that standard input comes from */
    bool direct;   /* to be written as it is, and not replaced */
} file_facts;

/* NULL is standard output. */
file_facts file_inspect(const char *path);
file_facts file_inspect_stream(FILE *stream);

static inline bool file_is_same(const file_facts *a, const file_facts *b)
{
    return a->kind != FILE_ABSENT && b->kind != FILE_ABSENT && a->volume == b->volume &&
           a->number == b->number;
}

/* Where a write to path would land, though the file need not exist, or NULL. The caller frees it. */
char *file_real_path(const char *path);

/* Whether two results of file_real_path name one file, by the system's rule for capitals. */
bool file_is_same_path(const char *a, const char *b);

/* Opens a file whose facts say direct. */
FILE *file_open_direct(const char *path, const file_facts *facts);

/* Whether a stream is a pipe that nobody reads any more. */
bool file_reader_has_gone(FILE *stream);

bool file_exists(const char *path);
bool file_is_readable(const char *path);
bool file_is_folder(const char *path);

/* Makes a folder, and those above it that are missing. One that exists is no failure. */
bool file_make_folders(const char *path);

/* The system's folder for this user's caches, which need not exist, or NULL. The caller frees it. */
char *file_cache_folder(void);

/* In place of tmpfile(), which on Windows needs the right to write to the top of the drive. */
FILE *file_open_temporary(void);

/* Where the last part of a path starts, after any folders. */
#define file_base_name supcrtne_base_name

#endif
