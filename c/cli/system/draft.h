/* A draft is a new file beside its target, whose place it takes once it is complete. An exit or a fatal
 * signal removes it. A function that fails leaves the cause in errno. */
#ifndef CLI_SYSTEM_DRAFT_H
#define CLI_SYSTEM_DRAFT_H

#include <stdbool.h>
#include <stdio.h>

typedef struct draft draft;
draft *draft_open(const char *path, FILE **stream);

/* Sends a flushed stream to the disk, if the draft will replace a file. */
bool draft_sync(const draft *file, FILE *stream);

/* Puts all n closed drafts in place or none, skipping NULLs. Returns n, or the index of the one that failed.
 */
size_t draft_place_all(draft *const *files, size_t n);

/* Removes what is left of it. NULL is allowed. */
void draft_free(draft *file);

#endif
