/* The files of one database, read from the disk into memory. */
#ifndef REACTION_API_FILE_SET_H
#define REACTION_API_FILE_SET_H

#include "reaction/files/database_read.h"

/* All zeros is an empty set. It owns the names and the bytes. */
typedef struct {
    database_file *files;
    size_t n, capacity;
    size_t total_size;
} file_set;

/* Adds the file at path, which is below folder unless that is NULL. */
bool supcrtne_file_set_read(file_set *set, const char *folder, const char *path, failure *why);
void supcrtne_file_set_free(file_set *set);

/* The caller frees it. NULL if memory runs out. */
char *supcrtne_path_join(const char *folder, const char *path);

#endif
